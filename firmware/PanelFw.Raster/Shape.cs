namespace PanelFw.Raster;

/// <summary>The kinds of filled shape, each with the numbers that follow its x and y.</summary>
internal enum Shape
{
    /// <summary>None: its outlines have been given already.</summary>
    Polygon,

    /// <summary>Width, height and radius.</summary>
    RoundedRectangle,

    /// <summary>The two radii.</summary>
    Ellipse,

    /// <summary>Inner and outer radius, start and sweep.</summary>
    Slice,
}
