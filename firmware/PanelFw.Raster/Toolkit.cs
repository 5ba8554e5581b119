using PanelFw.Geometry;

namespace PanelFw.Raster;

/// <summary>A canvas's scan converters. Those beyond the plain shapes are made on first use, so that a program pays only for what it draws.</summary>
internal sealed class Toolkit
{
    internal readonly Plotter Plotter;
    internal readonly Style Style;
    internal readonly Transform Transform;
    internal readonly OvalOutline OvalOutline;
    internal readonly OvalFill OvalFill;
    internal readonly ScanLineFill ScanLineFill;

    internal Toolkit(Plotter plotter, Style style, Transform transform)
    {
        Plotter = plotter;
        Style = style;
        Transform = transform;
        HalfWidths widths = new(plotter.Height);
        OvalOutline = new OvalOutline(plotter, widths);
        OvalFill = new OvalFill(plotter, widths);
        ScanLineFill = new ScanLineFill(plotter);
    }

    internal Placement Placement => field ??= new Placement(Transform);

    internal CurveTracer Tracer => field ??= new CurveTracer(Plotter);

    internal RegionFill Region => field ??= new RegionFill(Plotter);

    internal Strokers Strokers => field ??= new Strokers(this);

    internal StyledOutlines Outlines => field ??= new StyledOutlines(this);

    internal StyledAreas Areas => field ??= new StyledAreas(this);

    internal Cutouts Cutouts => field ??= new Cutouts(Plotter);

    internal SeedFill SeedFill => field ??= new SeedFill(Plotter);

    internal PictureFill Picture => field ??= new PictureFill();

    internal Typesetter Typesetter => field ??= new Typesetter(this);
}
