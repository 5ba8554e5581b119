using System;

namespace PanelFw.Raster;

/// <summary>
/// Scan-line polygon fill with an active edge list. Between the rows where an edge starts, ends or crosses another, the
/// list keeps its order, so it is sorted once for such a slab and the spans between its edges are filled as trapezoids.
/// </summary>
internal sealed class ScanLineFill
{
    internal readonly EdgeTable Edges;

    // With more active edges than this, sorting could cost their number squared, so a row is tallied instead.
    private const int Crowd = 32;

    private readonly Plotter _plotter;
    private ushort[] _active;
    private short[]? _tally;

    internal ScanLineFill(Plotter plotter)
    {
        _plotter = plotter;
        Edges = new EdgeTable(plotter);
        _active = new ushort[Edges.Starts.Length];
    }

    internal void Reserve(int edges)
    {
        Edges.Reserve(edges);
        if (edges > _active.Length)
        {
            _active = new ushort[Edges.Starts.Length];
        }

        if (edges > Crowd)
        {
            _tally ??= new short[_plotter.Width + 1];
        }
    }

    /// <summary>Fills the polygon in <see cref="Edges"/>.</summary>
    internal void Fill(FillRule rule)
    {
        // A point is inside where its winding number has a bit of the mask set.
        EdgeTable edges = Edges;
        int waiting = edges.Count, insideMask = rule == FillRule.EvenOdd ? 1 : -1;
        if (waiting > _active.Length || waiting > Crowd)
        {
            Reserve(waiting);
        }

        ushort[] active = _active, buckets = edges.Buckets;
        short[] endRows = edges.EndRows;
        int count = 0, slabLimit = short.MaxValue;
        for (int y = edges.FirstRow, end; waiting != 0 || count != 0; y = end)
        {
            // Drop the edges that have ended and add those that start. The slab lasts until the next that does either.
            int kept = 0, edge;
            end = y + slabLimit;
            for (edge = waiting == 0 ? 0 : buckets[y]; edge != 0; edge = edges.NextInBucket[edge], waiting--)
            {
                active[count++] = (ushort)edge;
            }

            for (int i = 0; i != count; i++)
            {
                int endRow = endRows[edge = active[i]];
                if (endRow > y)
                {
                    active[kept++] = (ushort)edge;
                    if (endRow < end)
                    {
                        end = endRow;
                    }
                }
            }

            if ((count = kept) > Crowd)
            {
                TallyRow(y, count, insideMask);
                end = y + 1;
                continue;
            }

            if (waiting != 0)
            {
                for (edge = y + 1; edge < end && buckets[edge] == 0;)
                {
                    edge++;
                }

                end = edge;
            }

            if (count != 0)
            {
                slabLimit = short.MaxValue;
                while (!Sort(y, end - 1, count))
                {
                    slabLimit = end - y;
                    end = y + (slabLimit >> 1);
                }

                FillSlab(y, end, count, insideMask);
            }
        }
    }

    /// <summary>Sorts the active edges as they stand on the last row. False if their order on the first row is another.</summary>
    private bool Sort(int firstRow, int lastRow, int count)
    {
        ushort[] active = _active;
        long[] starts = Edges.Starts, slopes = Edges.Slopes;
        long x, largest = long.MinValue;
        int edge;
        for (int i = 0; i != count; i++)
        {
            if ((x = starts[edge = active[i]] + (lastRow * slopes[edge])) >= largest)
            {
                largest = x;
                continue;
            }

            int place = i, other;
            for (; place != 0 && starts[other = active[place - 1]] + (lastRow * slopes[other]) > x; place--)
            {
                active[place] = (ushort)other;
            }

            active[place] = (ushort)edge;
        }

        for (largest = long.MaxValue; firstRow != lastRow && count != 0; largest = x)
        {
            if ((x = starts[edge = active[--count]] + (firstRow * slopes[edge])) > largest)
            {
                return false;
            }
        }

        return true;
    }

    private void FillSlab(int y, int end, int count, int insideMask)
    {
        ushort[] active = _active;
        long[] starts = Edges.Starts, slopes = Edges.Slopes;
        sbyte[] windings = Edges.Windings;
        for (int i = 0; i != count;)
        {
            int left = active[i++], right;
            int winding = windings[left];
            do
            {
                winding += windings[right = active[i++]];
            }
            while ((winding & insideMask) != 0);

            if (end - y == 1)
            {
                _plotter.Span(y, (int)((starts[left] + (y * slopes[left])) >> EdgeTable.Fraction), (int)((starts[right] + (y * slopes[right])) >> EdgeTable.Fraction) - 1);
            }
            else
            {
                Trapezoid.Fill(_plotter, y, end - y, starts[left] + (y * slopes[left]), slopes[left], starts[right] + (y * slopes[right]), slopes[right]);
            }
        }
    }

    /// <summary>Fills one row with no sorting: adds each edge's winding to its column, then sums the columns from the left.</summary>
    private void TallyRow(int y, int count, int insideMask)
    {
        Plotter plotter = _plotter;
        ushort[] active = _active;
        long[] starts = Edges.Starts, slopes = Edges.Slopes;
        sbyte[] windings = Edges.Windings;
        short[] tally = _tally!;
        int left = plotter.Left, end = plotter.Right + 1, x, edge;
        while (count != 0)
        {
            if ((x = (int)((starts[edge = active[--count]] + (y * slopes[edge])) >> EdgeTable.Fraction)) < end)
            {
                x = x < left ? left : x;
                tally[x] = (short)(tally[x] + windings[edge]);
            }
        }

        int winding = 0, spanStart = 0;
        for (x = left; x != end; x++)
        {
            if (tally[x] != 0)
            {
                if ((winding & insideMask) == 0)
                {
                    spanStart = x;
                }

                if (((winding += tally[x]) & insideMask) == 0 && spanStart != x)
                {
                    plotter.Span(y, spanStart, x - 1);
                }
            }
        }

        if ((winding & insideMask) != 0)
        {
            plotter.Span(y, spanStart, end - 1);
        }

        Array.Clear(tally, left, end - left);
    }
}
