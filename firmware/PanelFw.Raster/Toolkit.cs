using PanelFw.Geometry;

namespace PanelFw.Raster;

/// <summary>A canvas's scan converters. Each is made on first use, so that a program pays only for what it draws.</summary>
internal sealed class Toolkit(Plotter plotter, Style style, Transform transform)
{
    internal readonly Plotter Plotter = plotter;
    internal readonly Style Style = style;
    internal readonly Transform Transform = transform;

    /// <summary>Only a canvas that has a screen has one.</summary>
    internal IGlyphCopier? Copier;

    /// <summary>The glyph painter that each <see cref="TextPrecision"/> has needed.</summary>
    internal TurnedFrame?[]? PrecisePainters;

    internal CircleOutline CircleOutline => field ??= new CircleOutline(Plotter, HalfWidths);

    internal OvalFill OvalFill => field ??= new OvalFill(Plotter, HalfWidths);

    internal ScanLineFill ScanLineFill => field ??= new ScanLineFill(Plotter);

    internal Placement Placement => field ??= new Placement(Transform);

    internal CurveTracer Tracer => field ??= new CurveTracer(Plotter);

    internal RegionFill Region => field ??= new RegionFill(Plotter);

    internal Strokers Strokers => field ??= new Strokers(this);

    internal StyledOutlines Outlines => field ??= new StyledOutlines(this);

    internal StyledAreas Areas => field ??= new StyledAreas(this);

    internal Cutouts Cutouts => field ??= new Cutouts(Plotter);

    internal SeedFill SeedFill => field ??= new SeedFill(Plotter);

    internal PictureFill Picture => field ??= new PictureFill();

    internal StyledText Text => field ??= new StyledText(this);

    private HalfWidths HalfWidths => field ??= new HalfWidths(Plotter.Height);
}
