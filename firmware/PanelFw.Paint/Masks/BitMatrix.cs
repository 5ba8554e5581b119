using System;

namespace PanelFw.Raster;

/// <summary>A square of bits, such as a QR code, enlarged. Each row is a long, whose lowest bit is its first column.</summary>
internal static class BitMatrix
{
    /// <summary>Draws each set bit as a square of the plotter's ink.</summary>
    /// <remarks>On one colour, a row of bits is drawn one pixel high and then copied down.</remarks>
    internal static void Draw(Plotter plotter, long[] rows, int left, int top, int scale, bool onOneColor)
    {
        int side = rows.Length * scale, stride = plotter.Stride;
        int from = left > plotter.Left ? left : plotter.Left, width = IntegerMath.Min(left + side, plotter.Right + 1) - from;
        int end = IntegerMath.Min(top + side, plotter.Bottom + 1);
        for (int y = top > plotter.Top ? top : plotter.Top, drawn = -1; y < end && width > 0; y++)
        {
            int row = (y - top) / scale;
            if (row == drawn && onOneColor)
            {
                int address = plotter.Origin + (y * stride) + from;
                Array.Copy(plotter.Pixels, address - stride, plotter.Pixels, address, width);
                continue;
            }

            drawn = row;
            int x = left;
            for (long bits = rows[row]; bits != 0;)
            {
                for (; (bits & 1) == 0; bits >>= 1)
                {
                    x += scale;
                }

                int start = x;
                for (; (bits & 1) != 0; bits >>= 1)
                {
                    x += scale;
                }

                plotter.Span(y, start, x - 1);
            }
        }
    }
}
