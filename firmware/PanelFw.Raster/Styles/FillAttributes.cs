namespace PanelFw.Raster;

/// <summary>Which points count as inside a polygon that crosses itself or has holes.</summary>
public enum FillRule
{
    /// <summary>Those from which a ray crosses an odd number of edges.</summary>
    EvenOdd,

    /// <summary>Those that the outline winds round, in total, any number of times but zero.</summary>
    NonZero,
}

/// <summary>Which pixels are neighbours when a fill spreads.</summary>
public enum Connectivity
{
    /// <summary>Those that share a side.</summary>
    Four,

    /// <summary>Those that share a side or a corner.</summary>
    Eight,
}
