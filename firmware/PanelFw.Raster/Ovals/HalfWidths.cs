namespace PanelFw.Raster;

/// <summary>Tables of the last x on each row of a quarter ellipse, outermost row first.</summary>
internal sealed class HalfWidths(int height)
{
    /// <summary>Circles up to this radius are worked out once, and kept. They are most corners, dots and knobs.</summary>
    internal const int LargestKept = 31;

    /// <summary>
    /// The circle of radius r has all its 2r + 1 rows from index r², top first. They are 0 until <see cref="Keep"/> is called.
    /// </summary>
    internal readonly byte[] Circles = new byte[(LargestKept + 1) * (LargestKept + 1)];

    private readonly short[] _rows = new short[IntegerMath.Max(height, LargestKept + 1)];

    // If the rows are those of a whole quarter, its radii; otherwise 0.
    private int _a;
    private int _b;

    internal void Keep(int radius)
    {
        short[] rows = Of(radius, radius, 0, radius, radius, radius + 1);
        for (int row = 0, start = radius * radius; row <= radius; row++)
        {
            Circles[start + row] = Circles[start + radius + radius - row] = (byte)rows[row];
        }
    }

    /// <summary>
    /// So many rows from row y inward, which all reach <paramref name="firstX"/>, cut to <paramref name="lastX"/>. They last until the next
    /// call.
    /// </summary>
    internal short[] Of(int a, int b, int firstX, int lastX, int y, int rows)
    {
        bool whole = rows > b && lastX == a;
        if (!whole || a != _a || b != _b)
        {
            int x = IntegerMath.Max(firstX, QuarterEllipse.FirstColumn(a, b, y));
            EllipseWalk.Record(_rows, a, b, x < lastX ? x : lastX, y, lastX, rows);
            _a = whole ? a : 0;
            _b = b;
        }

        return _rows;
    }
}
