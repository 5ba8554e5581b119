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
    /// <remarks>
    /// Only a miter reaches more than a width. Like the next method this runs in every strip,
    /// so it reads the values and not their properties.
    /// </remarks>
    internal int StyledReach(bool hasCorners)
    {
        Style style = _tools.Style;
        int[] values = style.Values;
        int widths = hasCorners && values[(int)Setting.LineJoin] == (int)LineJoin.Miter
            ? (values[(int)Setting.MiterLimit] >> 1) + 1
            : 1;
        int pixels = style.Objects[Style.PenAt] != null ? Stencil.MaxSide : (values[(int)Setting.LineWidth] * widths) + 2;
        return pixels << Subpixel.Bits;
    }

    internal IPathSink Styled()
    {
        int[] values = _tools.Style.Values;
        object?[] objects = _tools.Style.Objects;
        Stencil? pen = (Stencil?)objects[Style.PenAt];
        Dashes.Set((int[]?)objects[Style.DashesAt], (LineType)values[(int)Setting.LineType], values[(int)Setting.LineWidth]);
        return Choose(
            pen == null ? values[(int)Setting.LineWidth] : 1, pen,
            (LineCap)values[(int)Setting.LineCap], (LineJoin)values[(int)Setting.LineJoin], values[(int)Setting.Antialias] != 0);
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
        pieces.MiterLimit = _tools.Style.Values[(int)Setting.MiterLimit];
        pieces.Smooth = smooth;
        return _wide ??= new WideStroker(_tools.Plotter, Dashes, pieces);
    }
}
