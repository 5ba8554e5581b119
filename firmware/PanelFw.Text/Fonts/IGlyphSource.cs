namespace PanelFw.Raster;

/// <summary>Where the glyphs of a font are kept that is not on the heap.</summary>
internal interface IGlyphSource
{
    /// <summary>Brings a glyph into the font's data, and says where its record is; or 0 if there is no such glyph.</summary>
    int Fetch(int code);

    /// <summary>Makes one glyph of several, to show for a character, and says where its record is; or 0 if it cannot.</summary>
    /// <param name="code">The character.</param>
    /// <param name="letters">ASCII, a byte each, with the first in the lowest.</param>
    int Join(int code, long letters);

    /// <summary>A text as it was shaped for the font, or null if it was not.</summary>
    Phrase? Shaped(string text);
}
