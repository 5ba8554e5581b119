namespace PanelFw.Raster;

/// <summary>Draws each character upright and at its own size, with the middle of its cell where the frame puts it.</summary>
internal sealed class UprightGlyphs(Toolkit tools, TextLayout layout) : TurnedFrame(tools, layout)
{
    private readonly BitmapGlyphs _bitmaps = new(tools.Plotter, layout);
    private readonly StrokeGlyphs _strokes = new(tools, layout) { StaysUpright = true };

    public override bool Holds(Clip clip, int left, int top, int right, int bottom)
    {
        // The frame checks the limits. It also answers for a whole text, which is not one cell.
        bool holdsTurned = base.Holds(clip, left, top, right, bottom);
        if (Tools.Style.Values[(int)Setting.TextClip] == (int)TextClip.Whole)
        {
            return holdsTurned;
        }

        int width = right - left, height = bottom - top;
        PlaceCell(left, top, width, height);
        int x = X - ShiftX, y = Y - ShiftY;
        return clip.Holds(x, y) && clip.Holds(x + width - 1, y + height - 1);
    }

    public override void Draw(char[] text, int start, int end, int x, int y)
    {
        // A character may stand out of its turned background, so it must be blended with what is really under it.
        Plotter plotter = Tools.Plotter;
        int backdrop = plotter.Backdrop;
        plotter.Backdrop = -1;
        IGlyphPainter upright = Layout.Font.Bits == 0 ? _strokes : _bitmaps;
        while (start != end)
        {
            int width = Layout.Advance(text, start, end), next = Layout.Next;
            if (width >= 0)
            {
                PlaceCell(x, y, width, Layout.LineHeight);
                upright.Begin(X, Y, Effects);
                if (upright.MayShow(0, Layout.LineHeight))
                {
                    upright.Draw(text, start, next, 0, 0);
                }

                x += width + Layout.Spacing;
            }

            start = next;
        }

        plotter.Backdrop = backdrop;
    }

    /// <summary>Leaves in X and Y the top left pixel of an upright cell whose middle is that of a cell of the frame.</summary>
    private void PlaceCell(int left, int top, int width, int height)
    {
        int toMiddleX = (width - 1) * Subpixel.Half, toMiddleY = (height - 1) * Subpixel.Half;
        Place((left << Subpixel.Bits) + toMiddleX, (top << Subpixel.Bits) + toMiddleY, false);
        X = (X - toMiddleX + Subpixel.Half) >> Subpixel.Bits;
        Y = (Y - toMiddleY + Subpixel.Half) >> Subpixel.Bits;
    }
}
