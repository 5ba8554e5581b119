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

    internal void Clear()
    {
        _used = 0;
        AnySlanted = AnySmooth = false;
    }

    /// <summary>Adds the side of a line that a normal points to. The line lies <paramref name="margin"/> behind a point; both are in subpixels.</summary>
    internal void Add(long normalX, long normalY, long length, int x, int y, long margin, Edge edge)
    {
        long[] planes = _planes;
        int at = _used;
        if (at == planes.Length)
        {
            System.Array.Copy(planes, planes = _planes = new long[at + at], at);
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

    /// <summary>Cuts a range of columns to the area, with its smooth edges moved out by <paramref name="grow"/> subpixels. False if none is left.</summary>
    internal bool Narrow(int y, int first, int last, int grow)
    {
        long[] planes = _planes;
        for (int at = _used; at != 0;)
        {
            long a = planes[at -= 4], value = (planes[at + 1] * y) + planes[at + 2];
            if (grow != 0)
            {
                value += planes[at + 3] * grow;
            }

            // Only a plane that cuts the range costs a division.
            if ((a * (a > 0 ? last : first)) + value < 0)
            {
                return false;
            }

            if (a > 0)
            {
                if ((value += a * first) < 0)
                {
                    first += (int)((a - 1 - value) / a);
                }
            }
            else if ((value += a * last) < 0)
            {
                last -= (int)((value + a + 1) / a);
            }
        }

        First = first;
        Last = last;
        return true;
    }

    /// <summary>How much of a pixel is inside the smooth edges, in 256ths.</summary>
    internal int Coverage(int x, int y)
    {
        long[] planes = _planes;
        int coverage = Subpixel.One;
        for (int at = _used - 4; at >= 0; at -= 4)
        {
            long length = planes[at + 3], inside;
            if (length != 0 && (inside = ((planes[at] * x) + (planes[at + 1] * y) + planes[at + 2]) / length) < Subpixel.Half)
            {
                coverage = inside <= -Subpixel.Half ? 0 : (coverage * ((int)inside + Subpixel.Half)) >> Subpixel.Bits;
            }
        }

        return coverage;
    }
}
