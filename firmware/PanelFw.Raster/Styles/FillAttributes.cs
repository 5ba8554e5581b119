namespace PanelFw.Raster;

/// <summary>Which points count as inside a polygon that crosses itself or has holes.</summary>
public enum FillRule
{
    /// <summary>Those from which a ray crosses an odd number of edges.</summary>
    EvenOdd,

    /// <summary>Those that the outline winds round, in total, any number of times but zero.</summary>
    NonZero,
}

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

/// <summary>Which pixels are neighbours when a fill spreads.</summary>
public enum Connectivity
{
    /// <summary>Those that share a side.</summary>
    Four,

    /// <summary>Those that share a side or a corner.</summary>
    Eight,
}
