namespace PanelFw.Raster;

/// <summary>
/// <see cref="BresenhamLine"/> for the usual case: a line within the visible columns, when the visible rectangle starts at column
/// 0 and at address 0, as a whole strip does. Then only its top and bottom can cut the line,
/// and a column is also an address on its top row.
/// </summary>
/// <remarks>
/// A long line comes here once for each strip, and to enter it costs as much as a dozen pixels. So this is
/// <see cref="BresenhamLine.Draw"/> and <see cref="Runs.Slant"/> in one, less what the case does not need.
/// </remarks>
internal static class StripLine
{
    /// <summary>
    /// A line may be drawn here if both its x's are from 0 to just under this.
    /// It is 0 for a buffer in which a position could overflow.
    /// </summary>
    internal static uint Columns(Plotter plotter) =>
        (plotter.Left | (plotter.Origin + (plotter.Top * plotter.Stride))) == 0 && plotter.LargestUnit >= Limits.Span
            ? (uint)plotter.Right + 1
            : 0;

    /// <summary>
    /// Draws a line that runs down, or level, and shares a row with the strip.
    /// It starts on row y, in the column of an address on the top row.
    /// </summary>
    internal static void Draw(Plotter plotter, int address, int y, int dx, int dy)
    {
        // Leave out the rows below the strip, and then those above it.
        int count = plotter.Bottom - y + 1, rowsAbove = plotter.Top - y;
        if (count > dy)
        {
            count = dy + 1;
        }

        if (rowsAbove <= 0)
        {
            // It starts within the strip, so go down to that row.
            address -= rowsAbove * plotter.Stride;
            rowsAbove = 0;
        }
        else
        {
            count -= rowsAbove;
        }

        // |dx| > dy, in one test.
        if ((uint)(dx + dy) > (uint)(dy + dy))
        {
            ShallowLine.DrawInStrip(plotter, address, rowsAbove, count, dx, dy);
            return;
        }

        // There is a pixel on each row.
        if (dx == 0)
        {
            Runs.Stripe(plotter.Pixels, plotter.Ink, address, plotter.Stride, count);
            return;
        }

        // The position has the rounding, in which dx >> 31 is -1 for a leftward line,
        // and what the rows above the strip have moved sideways.
        ushort[] pixels = plotter.Pixels;
        ushort ink = plotter.Ink;
        int position = (address * dy) + ((dy + (dx >> 31)) >> 1) + (rowsAbove * dx), step = (plotter.Stride * dy) + dx;

        // Runs.Slant, written out to save the call.
        int step3 = 3 * step;
        while (true)
        {
            switch (count)
            {
                default:
                    pixels[position / dy] = ink;
                    pixels[(position + step) / dy] = ink;
                    position += step3;
                    pixels[(position - step) / dy] = ink;
                    pixels[position / dy] = ink;
                    pixels[(position + step) / dy] = ink;
                    position += step3;
                    pixels[(position - step) / dy] = ink;
                    pixels[position / dy] = ink;
                    pixels[(position + step) / dy] = ink;
                    position += step3;
                    pixels[(position - step) / dy] = ink;
                    count -= 9;
                    continue;
                case 8: pixels[position / dy] = ink; position += step; goto case 7;
                case 7: pixels[position / dy] = ink; position += step; goto case 6;
                case 6: pixels[position / dy] = ink; position += step; goto case 5;
                case 5: pixels[position / dy] = ink; position += step; goto case 4;
                case 4: pixels[position / dy] = ink; position += step; goto case 3;
                case 3: pixels[position / dy] = ink; position += step; goto case 2;
                case 2: pixels[position / dy] = ink; position += step; goto case 1;
                case 1: pixels[position / dy] = ink; return;
                case 0: return;
            }
        }
    }
}
