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
            DrawRow(plotter, rows[row], plotter.Origin + (y * stride), left, scale, from, from + width);
        }
    }

    // A call for each run would cost as much as all the rest.
    private static void DrawRow(Plotter plotter, long bits, int address, int x, int scale, int from, int to)
    {
        ushort[] pixels = plotter.Pixels, ink = plotter.InkFor(to - from);
        while (bits != 0)
        {
            for (; (bits & 1) == 0; bits >>= 1)
            {
                x += scale;
            }

            int start = x > from ? x : from;
            do
            {
                x += scale;
            }
            while (((bits >>= 1) & 1) != 0);

            int length = (x < to ? x : to) - start;
            if (length > 0)
            {
                Array.Copy(ink, 0, pixels, address + start, length);
            }
        }
    }
}
