namespace PanelFw.Raster;

/// <summary>
/// A quicker way to draw smooth text. The typesetter knows it only as this, so a program whose canvases have no screen links
/// none.
/// </summary>
internal interface IGlyphCopier
{
    /// <summary>
    /// Draws the same pixels as <see cref="BitmapGlyphs.Unscaled"/>. The ground is the pixel that most of it lies on. False,
    /// with nothing drawn, if it cannot be quicker.
    /// </summary>
    bool TryDraw(
        BitmapGlyphs glyphs, TextLayout layout, Shades shades, int ground, char[] text, int start, int end, int x, int y);

    /// <summary>Call before a repaint.</summary>
    void BeginRepaint();
}
