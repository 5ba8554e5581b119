using System;

namespace PanelFw.Raster;

/// <summary>A two-colour pattern at another size. Each run of the stencil's row is one copy of ink in each tile.</summary>
internal sealed class StretchedStencil(Stencil tile, int x, int y, int width, int height) : StretchedFill(x, y, width, height)
{
    internal override void Paint(Plotter plotter, int y, int x, int count, ushort[] pixels, int address)
    {
        // On a background nothing shows through, so one tile's width is painted and the rest copied.
        int period = Width, painted = count;
        if (plotter.Backdrop >= 0)
        {
            painted = period < count ? period : count;
            pixels[address] = (ushort)plotter.Backdrop;
            Runs.Repeat(pixels, address, 1, painted);
        }

        ushort[] ink = plotter.InkFor(painted);
        int columns = tile.Width, hidden = IntegerMath.Wrap(x - X, period), column = 0;
        for (int bits = tile.Rows[RowAt(y, tile.Rows.Length)]; bits != 0;)
        {
            for (; (bits & 1) == 0; bits >>>= 1)
            {
                column++;
            }

            // A column starts at the first pixel whose centre is not before it.
            int start = ((2 * column * period) + columns - 1) / (2 * columns);
            for (; (bits & 1) != 0; bits >>>= 1)
            {
                column++;
            }

            int length = (((2 * column * period) + columns - 1) / (2 * columns)) - start;
            for (int at = start - hidden; at < painted; at += period)
            {
                int first = at < 0 ? 0 : at, end = at + length < painted ? at + length : painted;
                if (first < end)
                {
                    Array.Copy(ink, 0, pixels, address + first, end - first);
                }
            }
        }

        if (painted != count)
        {
            Runs.Repeat(pixels, address, painted, count);
        }
    }
}
