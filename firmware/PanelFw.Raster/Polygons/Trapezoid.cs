using System;

namespace PanelFw.Raster;

/// <summary>Fills visible rows between two edges that do not cross, given in <see cref="EdgeTable"/>'s fixed point.</summary>
internal static class Trapezoid
{
    private const int Fraction = EdgeTable.Fraction;

    internal static void Fill(Plotter plotter, int y, int rows, long left, long leftSlope, long right, long rightSlope)
    {
        int first = (int)((leftSlope < 0 ? left + ((rows - 1) * leftSlope) : left) >> Fraction);
        int end = (int)((rightSlope > 0 ? right + ((rows - 1) * rightSlope) : right) >> Fraction);
        if (first < plotter.Left || end - 1 > plotter.Right || !plotter.Direct)
        {
            for (rows += y; y != rows && first <= plotter.Right && end > plotter.Left; y++, left += leftSlope, right += rightSlope)
            {
                plotter.Span(y, (int)(left >> Fraction), (int)(right >> Fraction) - 1);
            }

            return;
        }

        // The edges carry the row's address too, so one addition a side moves them to the next row.
        ushort[] ink = end - first > plotter.InkLength ? plotter.InkFor(end - first) : plotter.InkRow;
        ushort[] pixels = plotter.Pixels;
        long shift = (long)(plotter.Origin + (y * plotter.Stride)) << Fraction;
        left += shift;
        right += shift;
        leftSlope += shift = (long)plotter.Stride << Fraction;
        rightSlope += shift;
        Array.Copy(ink, 0, pixels, first = (int)(left >> Fraction), (int)(right >> Fraction) - first);
        while (--rows != 0)
        {
            Array.Copy(ink, 0, pixels, first = (int)((left += leftSlope) >> Fraction), (int)((right += rightSlope) >> Fraction) - first);
        }
    }
}
