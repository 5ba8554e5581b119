namespace PanelFw.Raster;

/// <summary>Sets up the stroker that a set of line attributes calls for.</summary>
internal sealed class Strokers
{
    internal readonly DashPattern Dashes = new();
    internal readonly ThinStroker Thin;

    private readonly Toolkit _tools;
    private WideStroker? _wide;

    internal Strokers(Toolkit tools)
    {
        _tools = tools;
        Thin = new ThinStroker(tools.Plotter, Dashes);
    }

    internal StrokePieces Pieces => field ??= new StrokePieces(_tools.Region);

    internal ThinOval Oval => field ??= new ThinOval(_tools.Plotter, Thin);

    /// <summary>How far from its path, in subpixels, a stroke in the current style may draw.</summary>
    internal int StyledReach
    {
        get
        {
            Style style = _tools.Style;
            return (style.Pen != null ? Stencil.MaxSide : (style.LineWidth * style.MiterLimit) + 2) << Subpixel.Bits;
        }
    }

    internal IPathSink Styled()
    {
        Style style = _tools.Style;
        int width = style.LineWidth;
        Dashes.Set(style.Dashes, style.LineType, width);
        return Choose(style.Pen == null ? width : 1, style.Pen, style.LineCap, style.LineJoin, style.Antialias);
    }

    /// <summary>A stroker with no dashes and no pen, for markers and characters.</summary>
    internal IPathSink Solid(int width, LineCap cap, bool smooth)
    {
        Dashes.Set(null, LineType.Solid, width);
        return Choose(width, null, cap, LineJoin.Round, smooth);
    }

    private IPathSink Choose(int width, Stencil? pen, LineCap cap, LineJoin join, bool smooth)
    {
        if (width == 1)
        {
            Thin.Set(pen, smooth);
            return Thin;
        }

        StrokePieces pieces = Pieces;
        pieces.HalfWidth = width * Subpixel.Half;
        pieces.Cap = cap;
        pieces.Join = join;
        pieces.MiterLimit = _tools.Style.MiterLimit;
        pieces.Smooth = smooth;
        return _wide ??= new WideStroker(_tools.Plotter, Dashes, pieces);
    }
}
