using System;

namespace PanelFw.Raster;

/// <summary>
/// The edges of one polygon that cross the visible rows, sorted into a bucket for the row on which each first shows.
/// An edge covers the rows from its upper end down to, but without, its lower end.
/// </summary>
/// <remarks>
/// On row y, the first pixel at or right of an edge is <c>(Starts[edge] + y * Slopes[edge]) >> Fraction</c>. The slope is
/// rounded down by less than 2^-36 a row, so by less than 2^-20 over the longest edge; a crossing that is not a whole
/// number misses one by at least 2^-16. The pixel is therefore exact, on any row, without walking to it.
/// Edges are numbered from 1, so that 0 ends a bucket.
/// </remarks>
internal sealed class EdgeTable
{
    internal const int Fraction = 36;

    private const int FirstCapacity = 16;

    internal readonly ushort[] Buckets;
    internal long[] Starts = null!;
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

    /// <summary>Makes room for this many edges, keeping those already added.</summary>
    internal void Reserve(int edges)
    {
        if (Starts == null || edges >= Starts.Length)
        {
            // Allocate all before replacing any, so that a full heap leaves the table whole.
            edges++;
            long[] starts = new long[edges], slopes = new long[edges];
            short[] endRows = new short[edges];
            sbyte[] windings = new sbyte[edges];
            ushort[] next = new ushort[edges];
            if (Starts != null)
            {
                Array.Copy(Starts, starts, Count + 1);
                Array.Copy(Slopes, slopes, Count + 1);
                Array.Copy(EndRows, endRows, Count + 1);
                Array.Copy(Windings, windings, Count + 1);
                Array.Copy(NextInBucket, next, Count + 1);
            }

            Starts = starts;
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

    /// <summary>Adds a closed outline of whole-pixel x, y pairs, from index <paramref name="start"/> up to <paramref name="end"/>.</summary>
    internal void AddOutline(int[] points, int start, int end)
    {
        int top = _plotter.Top, bottom = _plotter.Bottom;
        for (int before = end - 2, y0 = points[end - 1], y1; start != end; before = start, start += 2, y0 = y1)
        {
            if ((y1 = points[start + 1]) > y0 ? y0 <= bottom && y1 > top : y1 < y0 && y1 <= bottom && y0 > top)
            {
                Add(points[before] << Subpixel.Bits, y0 << Subpixel.Bits, points[start] << Subpixel.Bits, y1 << Subpixel.Bits);
            }
        }
    }

    /// <summary>Adds an edge in subpixels.</summary>
    internal void Add(int x0, int y0, int x1, int y1)
    {
        int winding = 1;
        if (y0 > y1)
        {
            winding = x0;
            x0 = x1;
            x1 = winding;
            winding = y0;
            y0 = y1;
            y1 = winding;
            winding = -1;
        }

        Plotter plotter = _plotter;
        int ownRow = (y0 + (Subpixel.One - 1)) >> Subpixel.Bits;
        int row = ownRow < plotter.Top ? plotter.Top : ownRow;
        int endRow = (y1 + (Subpixel.One - 1)) >> Subpixel.Bits;
        if (endRow > plotter.Bottom)
        {
            endRow = plotter.Bottom + 1;
        }

        if (row >= endRow)
        {
            return;
        }

        int edge = Count + 1;
        if (edge == Starts.Length)
        {
            Reserve(edge + (edge >> 1));
        }

        y1 -= y0;
        long slope = (((long)(x1 - x0) << Fraction) - (x1 < x0 ? y1 - 1 : 0)) / y1;
        Slopes[edge] = slope;
        Starts[edge] = ((long)x0 << (Fraction - Subpixel.Bits)) + ((((ownRow << Subpixel.Bits) - y0) * slope) >> Subpixel.Bits)
            - (ownRow * slope) + ((1L << Fraction) - 1);
        EndRows[edge] = (short)endRow;
        Windings[edge] = (sbyte)winding;
        NextInBucket[edge] = Buckets[row];
        Buckets[row] = (ushort)edge;
        Count = edge;
        if (row < FirstRow)
        {
            FirstRow = row;
        }
    }
}
