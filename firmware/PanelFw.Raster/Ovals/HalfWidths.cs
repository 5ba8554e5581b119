namespace PanelFw.Raster;

/// <summary>Tables of the last x on each row of a quarter ellipse, outermost row first.</summary>
internal sealed class HalfWidths(int height)
{
    /// <summary>Circles up to this radius are worked out once, and cached. They are most corners, dots and knobs.</summary>
    internal const int LargestCached = 31;

    /// <summary>
    /// The circle of radius r has all its 2r + 1 rows from index r², top first.
    /// They are 0 until <see cref="CacheCircle"/> is called.
    /// </summary>
    internal readonly byte[] Circles = new byte[(LargestCached + 1) * (LargestCached + 1)];

    private readonly ushort[] _rows = new ushort[IntegerMath.Max(height, LargestCached + 1)];

    // If the rows are those of a whole quarter, its radii; otherwise 0.
    private int _a;
    private int _b;

    internal void CacheCircle(int radius)
    {
        ushort[] rows = Of(radius, radius, 0, radius, radius, radius + 1);
        for (int row = 0, start = radius * radius; row <= radius; row++)
        {
            Circles[start + row] = Circles[start + radius + radius - row] = (byte)rows[row];
        }
    }

    /// <summary>
    /// The half-widths of so many rows, from row y inward, cut to <paramref name="lastX"/>. They last until the next call.
    /// Every one of the rows must reach <paramref name="firstX"/>.
    /// </summary>
    internal ushort[] Of(int a, int b, int firstX, int lastX, int y, int rows)
    {
        bool whole = rows > b && lastX == a;
        if (!whole || a != _a || b != _b)
        {
            int x = IntegerMath.Max(firstX, QuarterEllipse.FirstColumn(a, b, y));
            x = x < lastX ? x : lastX;

            // Each pixel stores its x in its row's entry, so the last one stays. An oval of one row has nothing to walk.
            int lastWalked = b == 0 ? -1 : MidpointEllipse.Walk(
                _rows, ink: 0, a, b, x, y, lastX, lastY: y - rows + 1, address: 0, outward: 0, inward: 1);

            // If the walk stopped at the last column, the rows inward of there reach that column too.
            for (int row = lastWalked + 1; row != rows; row++)
            {
                _rows[row] = (ushort)lastX;
            }

            _a = whole ? a : 0;
            _b = b;
        }

        return _rows;
    }
}
