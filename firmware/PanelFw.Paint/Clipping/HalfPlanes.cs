namespace PanelFw.Raster;

/// <summary>How a half-plane treats the pixels on its edge.</summary>
internal enum Edge
{
    /// <summary>By the polygon rule, so that the opposite half-plane has exactly the others.</summary>
    Tiling,

    /// <summary>It has those whose centres are on the edge.</summary>
    Inclusive,

    /// <summary>It has a share of each pixel within half a pixel of the edge.</summary>
    Smooth,
}

/// <summary>How much of a box an area has.</summary>
internal enum Overlap
{
    None,
    Part,
    All,
}

/// <summary>
/// A convex area, as the points where several values <c>a x + b y + c</c> are all at least 0. Solving each for x gives a
/// row's pixels exactly, with no vertices to round.
/// </summary>
internal sealed class HalfPlanes
{
    /// <summary>The columns that the last <see cref="Narrow"/> left.</summary>
    internal int First;

    /// <inheritdoc cref="First"/>
    internal int Last;

    internal bool AnySlanted;
    internal bool AnySmooth;

    // a, b, c, and the normal's length if the edge is smooth.
    private long[] _planes = new long[4 * 4];
    private int _used;

    internal bool IsEmpty => _used == 0;

    internal void Clear()
    {
        _used = 0;
        AnySlanted = AnySmooth = false;
    }

    /// <summary>
    /// Adds the side of a line that a normal points to.
    /// The line lies <paramref name="margin"/> behind a point; both are in subpixels.
    /// </summary>
    internal void Add(long normalX, long normalY, long length, int x, int y, long margin, Edge edge)
    {
        long[] planes = _planes;
        int at = _used;
        if (at == planes.Length)
        {
            _planes = new long[at + at];
            System.Array.Copy(planes, _planes, at);
            planes = _planes;
        }

        bool ownsEdge = edge != Edge.Tiling || normalX > 0 || (normalX == 0 && normalY > 0);
        planes[at] = normalX << Subpixel.Bits;
        planes[at + 1] = normalY << Subpixel.Bits;
        planes[at + 2] = (margin * length) - (normalX * x) - (normalY * y) - (ownsEdge ? 0 : 1);
        planes[at + 3] = edge == Edge.Smooth ? length : 0;
        _used = at + 4;
        AnySlanted |= normalX != 0 && normalY != 0;
        AnySmooth |= edge == Edge.Smooth;
    }

    /// <summary>
    /// Cuts a range of columns to the area, with its smooth edges moved out by <paramref name="grow"/> subpixels.
    /// False if none is left.
    /// </summary>
    internal bool Narrow(int y, int first, int last, int grow)
    {
        long[] planes = _planes;
        for (int at = _used - 4; at >= 0; at -= 4)
        {
            // The value is least at the range's first column if it rises with x, and otherwise at its last.
            long a = planes[at], atColumn0 = (planes[at + 1] * y) + planes[at + 2] + (grow == 0 ? 0 : planes[at + 3] * grow);
            long least = atColumn0 + (a * (a > 0 ? first : last));
            if (least >= 0)
            {
                continue;
            }

            if (a > 0)
            {
                if (atColumn0 + (a * last) < 0)
                {
                    return false;
                }

                first += (int)((a - 1 - least) / a);
            }
            else
            {
                if (atColumn0 + (a * first) < 0)
                {
                    return false;
                }

                last -= (int)((least + a + 1) / a);
            }
        }

        First = first;
        Last = last;
        return true;
    }

    /// <summary>Judges a box of pixels by each half-plane alone, so a part may yet prove empty.</summary>
    internal Overlap Meet(int left, int top, int right, int bottom)
    {
        long[] planes = _planes;
        Overlap overlap = Overlap.All;
        for (int at = _used - 4; at >= 0; at -= 4)
        {
            long a = planes[at], b = planes[at + 1], fringe = planes[at + 3] * Subpixel.Half;
            if ((a * (a > 0 ? right : left)) + (b * (b > 0 ? bottom : top)) + planes[at + 2] + fringe < 0)
            {
                return Overlap.None;
            }

            if ((a * (a > 0 ? left : right)) + (b * (b > 0 ? top : bottom)) + planes[at + 2] < fringe)
            {
                overlap = Overlap.Part;
            }
        }

        return overlap;
    }

    /// <summary>How much of a pixel is inside the smooth edges, in 256ths.</summary>
    internal int Coverage(int x, int y)
    {
        long[] planes = _planes;
        int coverage = Subpixel.One;
        for (int at = _used - 4; at >= 0; at -= 4)
        {
            long length = planes[at + 3];
            long inside = length == 0 ? Subpixel.Half : ((planes[at] * x) + (planes[at + 1] * y) + planes[at + 2]) / length;
            if (inside < Subpixel.Half)
            {
                coverage = inside <= -Subpixel.Half ? 0 : (coverage * ((int)inside + Subpixel.Half)) >> Subpixel.Bits;
            }
        }

        return coverage;
    }
}
