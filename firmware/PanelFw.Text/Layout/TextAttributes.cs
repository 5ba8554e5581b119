namespace PanelFw.Raster;

/// <summary>Changes to any font.</summary>
[System.Flags]
public enum TextEffects
{
    /// <summary>As it is.</summary>
    None = 0,

    /// <summary>A pixel thicker.</summary>
    Bold = 1,

    /// <summary>Leaning one in four.</summary>
    Italic = 2,

    /// <summary>With a line just under the base.</summary>
    Underline = 4,

    /// <summary>With a border of one pixel.</summary>
    Outline = 8,

    /// <summary>With a copy behind it, down and to the right.</summary>
    Shadow = 16,
}

/// <summary>The way from one character to the next. The characters stay upright.</summary>
public enum TextPath
{
    /// <summary>As English is read.</summary>
    Right,

    /// <summary>From right to left.</summary>
    Left,

    /// <summary>In a column, from the bottom.</summary>
    Up,

    /// <summary>In a column, from the top.</summary>
    Down,
}

/// <summary>Which side of text is at its x.</summary>
public enum TextAlign
{
    /// <summary>Its left edge.</summary>
    Left,

    /// <summary>Its middle.</summary>
    Center,

    /// <summary>Its right edge.</summary>
    Right,
}

/// <summary>Which line of text is at its y.</summary>
public enum TextAnchor
{
    /// <summary>The top of the first line's cell.</summary>
    Top,

    /// <summary>The top of the first line's capitals.</summary>
    Cap,

    /// <summary>Midway between the first line's capitals and the last line's base.</summary>
    Half,

    /// <summary>The row just under the first line's capitals.</summary>
    Base,

    /// <summary>The row just under the last line's cell.</summary>
    Bottom,
}

/// <summary>How much of text that crosses the clip rectangle, or the screen's edge, is left out.</summary>
public enum TextClip
{
    /// <summary>Only the pixels outside.</summary>
    Pixel,

    /// <summary>Each character that is not wholly inside.</summary>
    Character,

    /// <summary>All of it.</summary>
    Whole,
}

/// <summary>
/// How closely text follows its attributes, as in GKS and PHIGS. A coarser <see cref="TextClip"/> still applies.
/// </summary>
public enum TextPrecision
{
    /// <summary>
    /// As closely as is cheap: the stroke font follows everything, and a bitmap font all but the up vector and the transform.
    /// </summary>
    Font,

    /// <summary>Upright and rightward, with no added spacing. Text that crosses the clip is left out whole.</summary>
#pragma warning disable CA1720 // It is the standards' name.
    String,
#pragma warning restore CA1720

    /// <summary>
    /// Each character stays upright, but is placed by every attribute and the transform. One that crosses the clip is left out.
    /// </summary>
    Character,

    /// <summary>Any font follows every attribute and the transform, and is clipped by the pixel.</summary>
    Stroke,
}
