namespace PanelFw.Raster;

/// <summary>The lines of a hatch.</summary>
public enum Hatch
{
    /// <summary>Level.</summary>
    Horizontal,

    /// <summary>Upright.</summary>
    Vertical,

    /// <summary>Up to the right.</summary>
    Rising,

    /// <summary>Down to the right.</summary>
    Falling,

    /// <summary>Level and upright.</summary>
    Cross,

    /// <summary>Rising and falling.</summary>
    DiagonalCross,
}
