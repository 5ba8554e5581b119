namespace PanelFw.Raster;

/// <summary>Where the glyphs of a font are kept that is not on the heap.</summary>
internal interface IGlyphSource
{
    /// <summary>Brings a glyph into the font's data, and says where its record is; or 0 if there is no such glyph.</summary>
    int Fetch(int code);

    /// <summary>A text as it was shaped for the font, or null if it was not.</summary>
    Phrase? Shaped(string text);
}
