using System;

namespace PanelFw.Raster;

/// <summary>
/// The edges of one polygon that cross the visible rows, sorted into a bucket for the row on which each first shows.
/// An edge covers the rows from its upper end down to, but without, its lower end.
/// </summary>
/// <remarks>
/// On row y, the first pixel at or right of an edge is <c>(XOnRow0[edge] + y * Slopes[edge]) >> Fraction</c>. The slope is
/// rounded down by less than 2^-36 a row, so by less than 2^-20 over the longest edge. Between whole pixels, a crossing that is
/// not a whole number misses one by at least 2^-16. The pixel is therefore exact, on any row, without walking to it.
/// An x on row 0 may wrap 64 bits, but adding the rows of a visible one unwraps it.
/// Edges are numbered from 1, so that 0 ends a bucket.
/// </remarks>
internal sealed class EdgeTable
{
    internal const int Fraction = 36;

    /// <summary>Added to an edge's x, so that rounding down gives the first pixel at or right of it.</summary>
    internal const long NearlyOne = (1L << Fraction) - 1;

    private const int FirstCapacity = 16;

    /// <summary>
    /// For each row, the first of the edges that start to show on it. <see cref="NextInBucket"/> leads to the others.
    /// </summary>
    internal readonly ushort[] Buckets;

    // For each edge: its x on row 0, what a row adds to that, the row past its last, and 1 if it runs down or -1 if up.
    internal long[] XOnRow0 = null!;
    internal long[] Slopes = null!;
    internal short[] EndRows = null!;
    internal sbyte[] Windings = null!;
    internal ushort[] NextInBucket = null!;

    internal int Count;
    internal int FirstRow;

    private readonly Plotter _plotter;

    internal EdgeTable(Plotter plotter)
    {
        _plotter = plotter;
        Buckets = new ushort[plotter.Height];
        Reserve(FirstCapacity);
    }

    /// <summary>dx / dy in fixed point, rounded down.</summary>
    internal static long Slope(long dx, long dy) => (dx < 0 ? (dx << Fraction) - dy + 1 : dx << Fraction) / dy;

    /// <summary>Makes room for this many edges, keeping those already added.</summary>
    internal void Reserve(int edges)
    {
        if (XOnRow0 == null || edges >= XOnRow0.Length)
        {
            // Allocate all before replacing any, so that a full heap leaves the table whole.
            int length = edges + 1;
            long[] xOnRow0 = new long[length], slopes = new long[length];
            short[] endRows = new short[length];
            sbyte[] windings = new sbyte[length];
            ushort[] next = new ushort[length];
            if (XOnRow0 != null)
            {
                Array.Copy(XOnRow0, xOnRow0, Count + 1);
                Array.Copy(Slopes, slopes, Count + 1);
                Array.Copy(EndRows, endRows, Count + 1);
                Array.Copy(Windings, windings, Count + 1);
                Array.Copy(NextInBucket, next, Count + 1);
            }

            XOnRow0 = xOnRow0;
            Slopes = slopes;
            EndRows = endRows;
            Windings = windings;
            NextInBucket = next;
        }
    }

    internal void Clear()
    {
        if (Count != 0)
        {
            Array.Clear(Buckets, 0, Buckets.Length);
            Count = 0;
        }

        FirstRow = int.MaxValue;
    }

    /// <summary>
    /// Adds a closed outline of whole-pixel x, y pairs, from index <paramref name="start"/> up to <paramref name="end"/>.
    /// </summary>
    internal void AddOutline(int[] points, int start, int end)
    {
        const int Bits = Subpixel.Bits;
        int top = _plotter.Top, bottom = _plotter.Bottom, from = end - 2, fromY = points[end - 1];
        for (int to = start; to != end; to += 2)
        {
            int toY = points[to + 1];
            if (fromY < toY)
            {
                if (fromY <= bottom && toY > top)
                {
                    AddDownward(points[from] << Bits, fromY << Bits, points[to] << Bits, toY << Bits, 1);
                }
            }
            else if (toY <= bottom && fromY > top && fromY != toY)
            {
                AddDownward(points[to] << Bits, toY << Bits, points[from] << Bits, fromY << Bits, -1);
            }

            from = to;
            fromY = toY;
        }
    }

    /// <summary>Adds an edge in subpixels.</summary>
    internal void Add(int x0, int y0, int x1, int y1)
    {
        if (y0 <= y1)
        {
            AddDownward(x0, y0, x1, y1, 1);
        }
        else
        {
            AddDownward(x1, y1, x0, y0, -1);
        }
    }

    private void AddDownward(int upperX, int upperY, int lowerX, int lowerY, sbyte winding)
    {
        // The first row whose centre the edge reaches; and of its rows, the first that is visible and the one past the last.
        Plotter plotter = _plotter;
        int upperRow = (upperY + (Subpixel.One - 1)) >> Subpixel.Bits;
        int firstRow = upperRow < plotter.Top ? plotter.Top : upperRow;
        int endRow = (lowerY + (Subpixel.One - 1)) >> Subpixel.Bits;
        if (endRow > plotter.Bottom)
        {
            endRow = plotter.Bottom + 1;
        }

        if (firstRow >= endRow)
        {
            return;
        }

        int edge = Count + 1;
        if (edge == XOnRow0.Length)
        {
            Reserve(edge + (edge >> 1));
        }

        long slope = Slope(lowerX - upperX, lowerY - upperY);
        long xOnUpperRow = ((long)upperX << (Fraction - Subpixel.Bits))
            + ((((upperRow << Subpixel.Bits) - upperY) * slope) >> Subpixel.Bits);
        XOnRow0[edge] = xOnUpperRow - (upperRow * slope) + NearlyOne;
        Slopes[edge] = slope;
        EndRows[edge] = (short)endRow;
        Windings[edge] = winding;
        NextInBucket[edge] = Buckets[firstRow];
        Buckets[firstRow] = (ushort)edge;
        Count = edge;
        if (firstRow < FirstRow)
        {
            FirstRow = firstRow;
        }
    }
}
