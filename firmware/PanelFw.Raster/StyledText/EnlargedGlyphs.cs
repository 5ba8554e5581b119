using System;

namespace PanelFw.Raster;

/// <summary>
/// <see cref="GlyphRuns"/> for the usual large text: a font whose rows are single bytes of 1-bit pixels, enlarged a whole number
/// of times. Nothing then needs rounding, and a byte's runs can be found without stepping through its bits.
/// </summary>
internal sealed class EnlargedGlyphs(Plotter plotter, TextLayout layout)
{
    // The powers of two up to 256 all leave different remainders by this.
    private const int Modulus = 11;

    private readonly Plotter _plotter = plotter;
    private readonly TextLayout _layout = layout;

    // The column of each single bit, by its remainder.
    private readonly byte[] _columns = ListColumns();

    /// <summary>Draws a line of text straight into the pixels. Its first cell has its top left at (x, y).</summary>
    internal void Draw(char[] text, int count, int x, int y, int scale)
    {
        Plotter plotter = _plotter;
        TextLayout layout = _layout;
        byte[] data = layout.Font.Data, columns = _columns;
        ushort[] pixels = plotter.Pixels, inkRow = plotter.InkFor(IntegerMath.Min(8 * scale, plotter.Width));

        // Rows are known by their addresses in column 0, so these bound the visible ones.
        int stride = plotter.Stride, rowStep = scale * stride;
        int stripTop = plotter.Origin + (plotter.Top * stride), stripEnd = plotter.Origin + ((plotter.Bottom + 1) * stride);

        // The rows of the cell that show, from the first up to the end.
        int firstRow = y < plotter.Top ? (plotter.Top - y) / scale : 0, endRow = ((plotter.Bottom - y) / scale) + 1;
        for (int i = 0; i != count; i = layout.Next)
        {
            int glyph = layout.Glyph(text, i, count);
            if (glyph == TextLayout.Invisible)
            {
                continue;
            }

            int advance = scale * data[glyph + Font.AdvanceAt];
            if (x < plotter.Left || x + advance - 1 > plotter.Right)
            {
                if (x <= plotter.Right && x + advance > plotter.Left)
                {
                    GlyphRuns.Draw(plotter, layout, glyph, x, y, false, null);
                }

                x += advance + layout.Spacing;
                continue;
            }

            int top = data[glyph + Font.TopAt] - Font.Bias, bottom = top + data[glyph + Font.HeightAt];
            int left = x + (scale * (data[glyph + Font.LeftAt] - Font.Bias)), row = top < firstRow ? firstRow : top;
            int at = layout.Font.ShapeOf(glyph) + row - top, end = at + (bottom < endRow ? bottom : endRow) - row;
            for (int below = plotter.Origin + ((y + (scale * row)) * stride); at < end;)
            {
                // Equal rows are drawn as one.
                int bits = data[at], from = below < stripTop ? stripTop : below;
                do
                {
                    below += rowStep;
                }
                while (++at != end && data[at] == bits);

                // Adding the lowest bit carries through the first run, and leaves one bit just past it.
                for (int height = (below < stripEnd ? below : stripEnd) - from; bits != 0; bits &= bits - 1)
                {
                    int first = columns[(bits & -bits) % Modulus];
                    bits += 1 << first;
                    int length = scale * (columns[(bits & -bits) % Modulus] - first);
                    int address = from + left + (scale * first), past = address + height;
                    do
                    {
                        Array.Copy(inkRow, 0, pixels, address, length);
                    }
                    while ((address += stride) != past);
                }
            }

            x += advance + layout.Spacing;
        }
    }

    private static byte[] ListColumns()
    {
        byte[] columns = new byte[Modulus];
        for (int column = 0; column <= 8; column++)
        {
            columns[(1 << column) % Modulus] = (byte)column;
        }

        return columns;
    }
}
