namespace PanelFw.Raster;

/// <summary>The last x on each row of a quarter ellipse, outermost row first. A whole quarter is kept, for the next shape of its radii.</summary>
internal sealed class HalfWidths(int height)
{
    /// <summary>Up to this radius, walking the whole quarter once is cheaper than entering it for each strip.</summary>
    internal const int SmallRadius = 16;

    internal readonly short[] Table = new short[height + SmallRadius];
    internal readonly EllipseWalk Walk = new();

    /// <summary>The radii of the whole quarter in the table, as <c>a &lt;&lt; 16 | b</c>, or 0.</summary>
    internal int Radii;

    internal short[] Whole(int a, int b)
    {
        Walk.Enter(a, b, 0, a, 0, b);
        Walk.Record(Table);
        Radii = (a << 16) | b;
        return Table;
    }

    /// <summary>
    /// Makes the table hold rows <paramref name="maxY"/> down to <paramref name="minY"/>, and gives the row that entry 0 stands for.
    /// Rows that do not reach column <paramref name="near"/> may be left out, and widths may be cut to <paramref name="far"/>.
    /// </summary>
    internal int Cover(int a, int b, int near, int far, int minY, int maxY)
    {
        if (Radii == ((a << 16) | b))
        {
            return b;
        }

        if (a <= SmallRadius && b <= SmallRadius)
        {
            Whole(a, b);
            return b;
        }

        Radii = 0;
        EllipseWalk walk = Walk;
        if (walk.Enter(a, b, near, far, minY, maxY))
        {
            walk.Record(Table);
        }
        else
        {
            // The curve passes beyond the far column, or not through these rows at all.
            for (int i = walk.Y - minY; i >= 0; i--)
            {
                Table[i] = (short)far;
            }
        }

        return walk.Y;
    }
}
