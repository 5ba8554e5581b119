using PanelFw.Geometry;

namespace PanelFw.Raster;

/// <summary>
/// One quarter of the two-region midpoint ellipse, from (0, b) to (a, 0), with the midpoint tests solved for x so that
/// a walk can start on any row. Row 0 runs on to the tip, which the textbook loop misses on flat ellipses.
/// With equal radii these are the midpoint circle's pixels.
/// </summary>
internal static class QuarterEllipse
{
    /// <summary>The last x on a row, or -1 above the top.</summary>
    internal static int HalfWidth(int a, int b, int y)
    {
        if (y == 0)
        {
            return a;
        }

        if (y > b)
        {
            return -1;
        }

        // The regions meet within two rows of y = b² / √(a² + b²). Below that, only region 2 can apply.
        long aa = a * a, bb = b * b;
        if ((y + 2) * (y + 2) * (aa + bb) >= bb * bb)
        {
            int row = y;
            while (row < b && (row < 2 || (row - 2) * (row - 2) * (aa + bb) <= bb * bb))
            {
                row++;
            }

            // Come down region 1 from a row that is surely in it.
            for (int above = -1; ; row--)
            {
                int x = Fixed.Sqrt(((aa * ((4 * bb) - (((2 * row) - 1) * ((2 * row) - 1)))) - 1) / (4 * bb), a);
                if (x <= above || bb * x >= aa * row)
                {
                    if (row != y)
                    {
                        break;
                    }

                    x = (int)(((aa * row) + bb - 1) / bb);
                    return x > above ? x : above + 1;
                }

                if (row == y)
                {
                    return x;
                }

                above = x;
            }
        }

        // Region 1 always takes one step, so no row of region 2 is narrower than that.
        y = (Fixed.Sqrt(4 * aa * (bb - (y * y)) / bb, a + a) + 1) >> 1;
        return y == 0 ? 1 : y;
    }

    /// <summary>
    /// The first pixel with x at least <paramref name="minX"/> and y at most <paramref name="maxY"/>, as
    /// <c>x &lt;&lt; 16 | y</c>. Both bounds must lie within the radii.
    /// </summary>
    internal static int Seek(int a, int b, int minX, int maxY)
    {
        if (minX > 1)
        {
            // No row more than two above the true curve, half a pixel before that column, reaches the column.
            int row = Fixed.Sqrt((long)(b * b) * ((4 * a * a) - (((2 * minX) - 1) * ((2 * minX) - 1))) / (4 * a * a), b) + 2;
            if (row < maxY)
            {
                maxY = row;
            }
        }

        int above = HalfWidth(a, b, maxY + 1), width;
        for (; (width = HalfWidth(a, b, maxY)) < minX; maxY--)
        {
            above = width;
        }

        if (above < width)
        {
            above++;
        }

        return ((above < minX ? minX : above) << 16) | maxY;
    }
}
