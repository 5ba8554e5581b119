namespace PanelFw.Raster;

/// <summary>
/// Draws one kind of font in the text's own frame. Boxes run from their first edges up to, but without, their second.
/// </summary>
internal interface IGlyphPainter
{
    /// <summary>Puts the frame's origin at a point of the screen.</summary>
    void Begin(int x, int y, TextEffects effects);

    /// <summary>Moves what is drawn next by some pixels of the screen, for an outline or a shadow.</summary>
    void Shift(int x, int y);

    /// <summary>False only if text whose cells lie between these rows cannot show.</summary>
    bool MayShow(int top, int bottom);

    /// <summary>
    /// Whether a box is wholly inside the clip rectangle. It throws if the box is beyond the limits of drawing.
    /// </summary>
    bool Holds(Clip clip, int left, int top, int right, int bottom);

    /// <summary>
    /// Narrows the visible rectangle to the bounds of a box at the origin. False if the box is slanted, and so does not fill
    /// them.
    /// </summary>
    bool Confine(int width, int height);

    void Box(int left, int top, int right, int bottom);

    /// <summary>Draws characters rightward from the top left of the first one's cell.</summary>
    void Draw(char[] text, int start, int end, int x, int y);
}
