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
    private const int MostEdgesToSort = 32;

    private readonly Plotter _plotter;
    private ushort[] _active;
    private short[]? _tally;

    internal ScanLineFill(Plotter plotter)
    {
        _plotter = plotter;
        Edges = new EdgeTable(plotter);
        _active = new ushort[Edges.XOnRow0.Length];
    }

    internal void Reserve(int edges)
    {
        Edges.Reserve(edges);
        if (edges > _active.Length)
        {
            _active = new ushort[Edges.XOnRow0.Length];
        }

        if (edges > MostEdgesToSort)
        {
            _tally ??= new short[_plotter.Width + 1];
        }
    }

    /// <summary>
    /// Fills one outline of whole-pixel x, y pairs, from index <paramref name="start"/> up to <paramref name="end"/>.
    /// </summary>
    internal void Fill(int[] points, int start, int end, FillRule rule)
    {
        Edges.Clear();
        Edges.AddOutline(points, start, end);
        Fill(rule);
    }

    /// <summary>Fills the polygon in <see cref="Edges"/>.</summary>
    internal void Fill(FillRule rule)
    {
        // A point is inside where its winding number has a bit of the mask set: 1 tests for odd, and -1 for not zero.
        EdgeTable edges = Edges;
        int notStarted = edges.Count, insideMask = rule == FillRule.EvenOdd ? 1 : -1;
        if (notStarted > _active.Length || notStarted > MostEdgesToSort)
        {
            Reserve(notStarted);
        }

        ushort[] active = _active, buckets = edges.Buckets;
        short[] endRows = edges.EndRows;

        // Edges that crossed just below one slab are likely to cross in the next.
        // So the next is first tried no taller than the last try that failed.
        int activeCount = 0, tallestSlab = short.MaxValue;
        for (int y = edges.FirstRow, slabEnd; notStarted != 0 || activeCount != 0; y = slabEnd)
        {
            // Add the edges that start on this row.
            for (int edge = notStarted == 0 ? 0 : buckets[y]; edge != 0; edge = edges.NextInBucket[edge])
            {
                active[activeCount++] = (ushort)edge;
                notStarted--;
            }

            // Drop those that have ended. The slab lasts at most until the next does.
            int kept = 0;
            slabEnd = y + tallestSlab;
            for (int i = 0; i != activeCount; i++)
            {
                ushort edge = active[i];
                int endRow = endRows[edge];
                if (endRow > y)
                {
                    active[kept++] = edge;
                    if (endRow < slabEnd)
                    {
                        slabEnd = endRow;
                    }
                }
            }

            activeCount = kept;
            if (activeCount > MostEdgesToSort)
            {
                TallyRow(y, activeCount, insideMask);
                slabEnd = y + 1;
                continue;
            }

            // It also ends where an edge starts.
            if (notStarted != 0)
            {
                int row = y + 1;
                while (row < slabEnd && buckets[row] == 0)
                {
                    row++;
                }

                slabEnd = row;
            }

            // And it is halved until no two edges cross within it.
            if (activeCount != 0)
            {
                tallestSlab = short.MaxValue;
                while (!Sort(y, slabEnd - 1, activeCount))
                {
                    tallestSlab = slabEnd - y;
                    slabEnd = y + (tallestSlab >> 1);
                }

                FillSlab(y, slabEnd - y, activeCount, insideMask);
            }
        }
    }

    /// <summary>Sorts the active edges as they stand on the last row. False if their order on the first row is another.</summary>
    private bool Sort(int firstRow, int lastRow, int activeCount)
    {
        // By insertion, since they are nearly in order from the slab before.
        ushort[] active = _active;
        long[] xOnRow0 = Edges.XOnRow0, slopes = Edges.Slopes;
        long rightmost = long.MinValue;
        for (int i = 0; i != activeCount; i++)
        {
            ushort edge = active[i];
            long x = xOnRow0[edge] + (lastRow * slopes[edge]);
            if (x >= rightmost)
            {
                rightmost = x;
                continue;
            }

            int place = i;
            for (; place != 0; place--)
            {
                ushort other = active[place - 1];
                if (xOnRow0[other] + (lastRow * slopes[other]) <= x)
                {
                    break;
                }

                active[place] = other;
            }

            active[place] = edge;
        }

        long previousX = long.MinValue;
        for (int i = firstRow == lastRow ? activeCount : 0; i != activeCount; i++)
        {
            ushort edge = active[i];
            long x = xOnRow0[edge] + (firstRow * slopes[edge]);
            if (x < previousX)
            {
                return false;
            }

            previousX = x;
        }

        return true;
    }

    /// <summary>Fills from each edge where the inside begins to the next where it ends.</summary>
    private void FillSlab(int y, int rows, int activeCount, int insideMask)
    {
        ushort[] active = _active;
        long[] xOnRow0 = Edges.XOnRow0, slopes = Edges.Slopes;
        sbyte[] windings = Edges.Windings;
        for (int i = 0; i != activeCount;)
        {
            int leftEdge = active[i++], rightEdge, winding = windings[leftEdge];
            do
            {
                rightEdge = active[i++];
                winding += windings[rightEdge];
            }
            while ((winding & insideMask) != 0);

            long leftX = xOnRow0[leftEdge] + (y * slopes[leftEdge]), rightX = xOnRow0[rightEdge] + (y * slopes[rightEdge]);
            if (rows == 1)
            {
                _plotter.Span(y, (int)(leftX >> EdgeTable.Fraction), (int)(rightX >> EdgeTable.Fraction) - 1);
            }
            else
            {
                Trapezoid.Fill(_plotter, y, rows, leftX, slopes[leftEdge], rightX, slopes[rightEdge]);
            }
        }
    }

    /// <summary>
    /// Fills one row with no sorting: adds each edge's winding to its column, then sums the columns from the left.
    /// </summary>
    private void TallyRow(int y, int activeCount, int insideMask)
    {
        Plotter plotter = _plotter;
        ushort[] active = _active;
        long[] xOnRow0 = Edges.XOnRow0, slopes = Edges.Slopes;
        sbyte[] windings = Edges.Windings;
        short[] tally = _tally!;
        int left = plotter.Left, end = plotter.Right + 1;
        for (int i = 0; i != activeCount; i++)
        {
            int edge = active[i], x = (int)((xOnRow0[edge] + (y * slopes[edge])) >> EdgeTable.Fraction);
            if (x < end)
            {
                int column = x < left ? left : x;
                tally[column] = (short)(tally[column] + windings[edge]);
            }
        }

        int winding = 0, spanStart = 0;
        for (int x = left; x != end; x++)
        {
            if (tally[x] != 0)
            {
                if ((winding & insideMask) == 0)
                {
                    spanStart = x;
                }

                winding += tally[x];
                if ((winding & insideMask) == 0 && spanStart != x)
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
