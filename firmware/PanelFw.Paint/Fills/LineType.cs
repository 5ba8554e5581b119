namespace PanelFw.Raster;

/// <summary>The usual dash patterns, in line widths.</summary>
public enum LineType
{
    /// <summary>No gaps.</summary>
    Solid,

    /// <summary>Five on, three off.</summary>
    Dashed,

    /// <summary>One on, two off.</summary>
    Dotted,

    /// <summary>Five on, two off, one on, two off.</summary>
    DashDot,
}
