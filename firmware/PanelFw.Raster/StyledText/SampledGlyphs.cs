namespace PanelFw.Raster;

/// <summary>
/// Turns and stretches a bitmap font: each pixel of the screen takes the glyph's pixel that its centre falls on.
/// </summary>
internal sealed class SampledGlyphs(Toolkit tools, TextLayout layout) : TurnedFrame(tools, layout)
{
    private const int ScaleBits = TextLayout.ScaleBits;

    public override void Draw(char[] text, int start, int end, int x, int y)
    {
        TextLayout layout = Layout;
        for (; start != end; start = layout.Next)
        {
            int glyph = layout.Glyph(text, start, end);
            if (glyph == TextLayout.Invisible)
            {
                continue;
            }

            // Bold is the glyph again, a pixel along.
            for (int along = 0; along <= layout.Extra; along++)
            {
                Glyph(glyph, x + along, y);
            }

            x += layout.ScaledX(layout.Font.Data[glyph + Font.AdvanceAt]) + layout.Extra + layout.Spacing;
        }
    }

    private void Glyph(int glyph, int cellX, int cellY)
    {
        Plotter plotter = Tools.Plotter;
        TextLayout layout = Layout;
        Font font = layout.Font;
        byte[] data = font.Data;
        int firstColumn = data[glyph + Font.LeftAt] - Font.Bias, columns = data[glyph + Font.WidthAt];
        int firstRow = data[glyph + Font.TopAt] - Font.Bias, rows = data[glyph + Font.HeightAt];

        // The ink's bounds on the screen: about its middle, by as much as its box in the frame can reach.
        int inkLeft = cellX + layout.ScaledX(firstColumn) + ItalicShift(firstRow + rows - 1);
        int inkTop = cellY + layout.ScaledY(firstRow);
        int inkWidth = cellX + layout.ScaledX(firstColumn + columns) + ItalicShift(firstRow) - inkLeft;
        int inkHeight = layout.ScaledY(rows);
        Place(((2 * inkLeft) + inkWidth - 1) * Subpixel.Half, ((2 * inkTop) + inkHeight - 1) * Subpixel.Half, false);
        int reachX = Reach(XX, XY, inkWidth, inkHeight), reachY = Reach(YX, YY, inkWidth, inkHeight);
        int left = IntegerMath.Max((X >> Subpixel.Bits) - reachX, plotter.Left);
        int right = IntegerMath.Min((X >> Subpixel.Bits) + reachX, plotter.Right);
        int top = IntegerMath.Max((Y >> Subpixel.Bits) - reachY, plotter.Top);
        int bottom = IntegerMath.Min((Y >> Subpixel.Bits) + reachY, plotter.Bottom);
        long area = ((XX * YY) - (XY * YX)) >> Bits;
        if (area == 0)
        {
            return;
        }

        // The ink's corner in the frame, in the scale's fixed point. A centre on the line between two pixels takes the first.
        int corner = 1 - (TextLayout.Unscaled / 2), scaleX = layout.ScaleX, scaleY = layout.ScaleY;
        long startU = ((long)cellX << ScaleBits) + (firstColumn * scaleX) + corner;
        long startV = ((long)cellY << ScaleBits) + (firstRow * scaleY) + corner;
        int bits = font.Bits, full = (1 << bits) - 1, pitch = ((columns * bits) + 7) >> 3, shape = font.ShapeOf(glyph);
        for (int y = top; y <= bottom; y++)
        {
            for (int x = left; x <= right; x++)
            {
                int dx = x - OriginX - ShiftX, dy = y - OriginY - ShiftY;
                long v = ((((dy * XX) - (dx * YX)) << ScaleBits) / area) - startV;
                if (v < 0 || v >= rows * scaleY)
                {
                    continue;
                }

                int row = (int)v / scaleY;
                long u = ((((dx * YY) - (dy * XY)) << ScaleBits) / area) - startU - (ItalicShift(firstRow + row) << ScaleBits);
                if (u >= 0 && u < columns * scaleX)
                {
                    int bit = (int)u / scaleX * bits, level = (data[shape + (row * pitch) + (bit >> 3)] >> (bit & 7)) & full;
                    plotter.Dot(x, y, ((level * Blend.Opaque) + (full >> 1)) / full);
                }
            }
        }
    }

    /// <summary>How far italics move one of the font's rows.</summary>
    private int ItalicShift(int row) =>
        (Effects & TextEffects.Italic) == 0 ? 0 : (Layout.ScaledY(Layout.Font.Base - row - 1) + 1) >> 2;

    /// <summary>Half of what a box spans along one axis of the screen, with room for rounding.</summary>
    private static int Reach(long perU, long perV, int inkWidth, int inkHeight) =>
        (int)((((perU < 0 ? -perU : perU) * (inkWidth + 2)) + ((perV < 0 ? -perV : perV) * (inkHeight + 2))) >> (Bits + 1)) + 1;
}
