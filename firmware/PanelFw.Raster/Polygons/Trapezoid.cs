using System;

namespace PanelFw.Raster;

/// <summary>
/// Fills visible rows between two edges that do not cross. Each is its x on the first row, and its slope, in
/// <see cref="EdgeTable"/>'s fixed point.
/// </summary>
internal static class Trapezoid
{
    private const int Fraction = EdgeTable.Fraction;

    internal static void Fill(Plotter plotter, int y, int rows, long left, long leftSlope, long right, long rightSlope)
    {
        int leftmost = (int)((leftSlope < 0 ? left + ((rows - 1) * leftSlope) : left) >> Fraction);
        int rightmost = (int)((rightSlope > 0 ? right + ((rows - 1) * rightSlope) : right) >> Fraction) - 1;
        if (leftmost < plotter.Left || rightmost > plotter.Right || !plotter.Direct)
        {
            for (int end = y + rows; y != end && leftmost <= plotter.Right && rightmost >= plotter.Left;
                y++, left += leftSlope, right += rightSlope)
            {
                plotter.Span(y, (int)(left >> Fraction), (int)(right >> Fraction) - 1);
            }

            return;
        }

        // With the row's address added, one addition a side moves an edge to the next row.
        ushort[] pixels = plotter.Pixels;
        ushort[] inkRow = rightmost - leftmost < plotter.InkLength ? plotter.InkRow : plotter.InkFor(rightmost - leftmost + 1);
        long row = (long)(plotter.Origin + (y * plotter.Stride)) << Fraction, stride = (long)plotter.Stride << Fraction;
        long from = row + left, to = row + right, fromStep = stride + leftSlope, toStep = stride + rightSlope;
        do
        {
            int address = (int)(from >> Fraction);
            Array.Copy(inkRow, 0, pixels, address, (int)(to >> Fraction) - address);
            from += fromStep;
            to += toStep;
            rows--;
        }
        while (rows != 0);
    }
}
