namespace PanelFw.Raster;

/// <summary>How a wide stroke ends.</summary>
public enum LineCap
{
    /// <summary>Square, at the end point.</summary>
    Butt,

    /// <summary>With a half disc.</summary>
    Round,

    /// <summary>Square, half a width past the end point.</summary>
    Square,
}

/// <summary>How a wide stroke turns a corner.</summary>
public enum LineJoin
{
    /// <summary>The outer edges run on until they meet.</summary>
    Miter,

    /// <summary>With a slice of a disc.</summary>
    Round,

    /// <summary>Cut straight across.</summary>
    Bevel,
}

/// <summary>The shapes of markers.</summary>
public enum Marker
{
    /// <summary>A disc.</summary>
    Dot,

    /// <summary>An upright cross.</summary>
    Plus,

    /// <summary>Both crosses.</summary>
    Asterisk,

    /// <summary>A circle.</summary>
    Circle,

    /// <summary>A diagonal cross.</summary>
    Cross,
}
