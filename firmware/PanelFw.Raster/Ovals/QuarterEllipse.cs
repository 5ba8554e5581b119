using PanelFw.Geometry;

namespace PanelFw.Raster;

/// <summary>
/// Where the pixels of <see cref="MidpointEllipse"/> lie, without walking there: its midpoint tests are solved for x, so that
/// the walk can start on any row. With equal radii these are the midpoint circle's pixels.
/// </summary>
/// <remarks>
/// Region 1 is the flatter part, which has a pixel in each column, and region 2 the steeper, with one on each row. They meet
/// within two rows of y = b² / √(a² + b²), so comparing (y ± a margin)² (a² + b²) with b⁴ tells a row that is surely in one.
/// Row 0 runs on to the tip, which the textbook loop misses on flat ellipses.
/// In the names here, aa is a² and bb is b².
/// </remarks>
internal static class QuarterEllipse
{
    /// <summary>The first x on a row from 0 to b.</summary>
    internal static int FirstColumn(int a, int b, int y)
    {
        if (y == b)
        {
            return 0;
        }

        long aa = a * a, bb = b * b;
        if (y != 0 && (y + 3) * (y + 3) * (aa + bb) < bb * bb)
        {
            return InRegion2(a, aa, bb, y);
        }

        if (y > 2 && (y - 2) * (y - 2) * (aa + bb) > bb * bb)
        {
            return InRegion1(a, aa, bb, y + 1) + 1;
        }

        // A row starts a column past the end of the one above. Only in region 2 can it be no wider than that one.
        int above = HalfWidth(a, b, y + 1);
        return bb * above < aa * (y + 1) ? above + 1 : IntegerMath.Min(above + 1, HalfWidth(a, b, y));
    }

    /// <summary>The last x on a row, or -1 above the top.</summary>
    internal static int HalfWidth(int a, int b, int y)
    {
        if (y == 0 || y > b)
        {
            return y == 0 ? a : -1;
        }

        long aa = a * a, bb = b * b;
        if ((y + 2) * (y + 2) * (aa + bb) < bb * bb)
        {
            return InRegion2(a, aa, bb, y);
        }

        // Go up to a row that is surely in region 1, and come down again while the region lasts.
        int row = y;
        while (row < b && (row < 2 || (row - 2) * (row - 2) * (aa + bb) <= bb * bb))
        {
            row++;
        }

        for (int xAbove = -1; ; row--)
        {
            int x = InRegion1(a, aa, bb, row);
            if (x <= xAbove || bb * x >= aa * row)
            {
                // It ends on this row, at the least x with b²x ≥ a²y, where the slope has passed -1.
                return row == y ? IntegerMath.Max((int)(((aa * row) + bb - 1) / bb), xAbove + 1) : InRegion2(a, aa, bb, y);
            }

            if (row == y)
            {
                return x;
            }

            xAbove = x;
        }
    }

    /// <summary>
    /// The outermost row, up to <paramref name="maxY"/>, that reaches a column. Both bounds must lie within the radii.
    /// </summary>
    internal static int LastRowReaching(int a, int b, int column, int maxY)
    {
        int row = maxY;
        if (column > 1)
        {
            // No row more than two above the true curve, half a pixel before that column, reaches the column.
            long fourAa = 4 * a * a, twiceX = (2 * column) - 1;
            row = IntegerMath.Min(row, Fixed.Sqrt(b * b * (fourAa - (twiceX * twiceX)) / fourAa, b) + 2);
        }

        while (column > 0 && HalfWidth(a, b, row) < column)
        {
            row--;
        }

        return row;
    }

    /// <summary>The last x for which the midpoint (x, y - ½) is inside.</summary>
    private static int InRegion1(int a, long aa, long bb, int y) =>
        Fixed.Sqrt(((aa * ((4 * bb) - ((y + y - 1) * (y + y - 1)))) - 1) / (4 * bb), a);

    /// <summary>
    /// The last x for which the midpoint (x - ½, y) is not outside. Region 1 always takes one step, so that is at least 1.
    /// </summary>
    private static int InRegion2(int a, long aa, long bb, int y)
    {
        int x = (Fixed.Sqrt(4 * aa * (bb - (y * y)) / bb, a + a) + 1) >> 1;
        return x == 0 ? 1 : x;
    }
}
