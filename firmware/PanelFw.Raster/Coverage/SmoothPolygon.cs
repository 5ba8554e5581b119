using System;

namespace PanelFw.Raster;

/// <summary>
/// Fills closed paths so that each pixel gets the share of its square that is inside. It is a scan-line fill whose lines are a
/// subpixel apart. In a slab where no edge starts, ends or crosses another, the fill rule picks the edges that are sides of the
/// shape, and <see cref="CoverageRow"/> takes the area between them. So overlaps count once, and outlines that touch leave no
/// seam.
/// </summary>
/// <remarks>
/// Pixel (x, y) is the square from (x, y) to (x + 1, y + 1). At a height y in subpixels an edge is at <c>start + y * slope</c>;
/// the product may wrap, but the sum does not. The low bits of that hold the edge's number, so that sorting places sorts the
/// edges, and no two ever tie. How a row is cut into slabs therefore follows from that row alone, whatever the strip.
/// </remarks>
internal sealed class SmoothPolygon(Plotter plotter)
{
    // The bits of a place that are less than a subpixel.
    private const int Fraction = 38;
    private const long HalfSubpixel = 1L << (Fraction - 1);

    // An edge is three words: its start, its slope, and its lower end << 1 | whether it runs down.
    private const int SlopeAt = 1;
    private const int EndAt = 2;
    private const int Words = 3;
    private const int NumberBits = 15;
    private const int NumberMask = (1 << NumberBits) - 1;
    private const int FirstCapacity = 16;
    private const int FirstSides = 4;

    // Crossings are taken to be on lines this many subpixels apart, which bounds the slabs in a row.
    private const int Grid = 4;
    private const int CoarseGrid = 8;

    // With more edges than this, sorting by insertion alone could cost their number squared, and so could their crossings.
    private const int ManyEdges = 32;

    private readonly CoverageRow _row = new(plotter);
    private long[] _edges = new long[Words * FirstCapacity];

    // The active edges by their places, and after them those that wait, by their upper ends. Each has its number in its low bits.
    private long[] _order = new long[FirstCapacity];

    // The slab's sides from the left: the start and the slope of each, and its least and greatest x on one row.
    private long[] _sides = new long[2 * FirstSides];
    private int[] _ends = new int[2 * FirstSides];
    private int _sideWords;
    private int _count;

    /// <summary>
    /// Adds a closed outline of whole-pixel x, y pairs, from index <paramref name="start"/> up to <paramref name="end"/>.
    /// </summary>
    /// <remarks>It is moved right and down by an offset of less than a pixel.</remarks>
    internal void AddOutline(int[] points, int start, int end, int offset)
    {
        int top = plotter.Top, bottom = plotter.Bottom;
        for (int at = start, y0 = points[end - 1], y1; at != end; at += 2, y0 = y1)
        {
            // An edge is out of sight if both its ends are above the rows, or both below.
            y1 = points[at + 1];
            if ((((y0 - top) & (y1 - top)) | ((bottom - y0) & (bottom - y1))) >= 0)
            {
                int x0 = points[(at == start ? end : at) - 2] << Subpixel.Bits, x1 = points[at] << Subpixel.Bits;
                Add(x0 + offset, (y0 << Subpixel.Bits) + offset, x1 + offset, (y1 << Subpixel.Bits) + offset);
            }
        }
    }

    /// <summary>Adds an edge in subpixels.</summary>
    internal void Add(int x0, int y0, int x1, int y1)
    {
        int upper = y0 < y1 ? y0 : y1, lower = y0 + y1 - upper, top = plotter.Top << Subpixel.Bits;
        if (upper == lower || lower <= top || upper >> Subpixel.Bits > plotter.Bottom)
        {
            return;
        }

        int number = _count;
        if (number == _order.Length)
        {
            Grow();
        }

        // Even half a slope leaves the number's bits alone. Both directions of an edge give the same line.
        long slope = (((long)(x1 - x0) << (Fraction - NumberBits - 1)) / (y1 - y0)) << (NumberBits + 1);
        long[] edges = _edges;
        int at = Words * number;
        edges[at] = ((long)(upper == y0 ? x0 : x1) << Fraction) - (upper * slope) + HalfSubpixel + number;
        edges[at + SlopeAt] = slope;
        edges[at + EndAt] = (lower << 1) + (upper == y0 ? 1 : 0);
        _order[number] = ((long)(upper > top ? upper : top) << NumberBits) + number;
        _count = number + 1;
    }

    /// <summary>Fills what has been added, and forgets it.</summary>
    internal void Fill(FillRule rule)
    {
        int count = _count;
        if (count == 0)
        {
            return;
        }

        _count = 0;
        Sort(count);

        // A point is inside where its winding number has a bit of the mask set.
        int insideMask = rule == FillRule.EvenOdd ? 1 : -1;
        long[] order = _order, edges = _edges;
        int y = (int)(order[0] >> NumberBits), bottom = (plotter.Bottom + 1) << Subpixel.Bits, active = 0, waiting = 0;
        while (y != bottom)
        {
            // Take in the edges that start and drop those that have ended. The slab lasts at most until the next that does
            // either.
            while (waiting != count && order[waiting] >> NumberBits == y)
            {
                order[active++] = order[waiting++];
            }

            int limit = waiting == count ? bottom : (int)(order[waiting] >> NumberBits), kept = 0;
            for (int i = 0; i != active; i++)
            {
                int lowerEnd = (int)edges[(((int)order[i] & NumberMask) * Words) + EndAt] >> 1;
                if (lowerEnd > y)
                {
                    order[kept++] = order[i];
                    limit = lowerEnd < limit ? lowerEnd : limit;
                }
            }

            active = kept;
            if (active == 0 && waiting == count)
            {
                break;
            }

            if (2 * active > _sides.Length)
            {
                _ends = new int[3 * active];
                _sides = new long[3 * active];
            }

            Arrange(active, y);
            int end = PickSides(active, y, limit, insideMask);
            Slab(y, end);
            y = end;
        }

        if ((y & (Subpixel.One - 1)) != 0)
        {
            _row.Paint(y >> Subpixel.Bits);
        }
    }

    /// <summary>
    /// Makes room for half as many edges again. A full heap leaves the table whole, and empty for the next shape.
    /// </summary>
    private void Grow()
    {
        int count = _count, capacity = count + (count >> 1);
        _count = 0;
        long[] edges = new long[Words * capacity], order = new long[capacity];
        Array.Copy(_edges, edges, Words * count);
        Array.Copy(_order, order, count);
        _edges = edges;
        _order = order;
        _count = count;
    }

    /// <summary>
    /// Sorts the active edges as they stand half a subpixel below a height, where those that share a vertex are apart.
    /// </summary>
    private void Arrange(int active, int y)
    {
        long[] order = _order, edges = _edges;
        for (int i = 0; i != active; i++)
        {
            int at = ((int)order[i] & NumberMask) * Words;
            order[i] = edges[at] + ((edges[at + SlopeAt] >> 1) * (y + y + 1));
        }

        Sort(active);
    }

    /// <summary>Shell's sort, which for a few edges is plain insertion.</summary>
    private void Sort(int count)
    {
        long[] order = _order;
        for (int gap = count > ManyEdges ? count / 3 : 1; gap != 0; gap = gap == 2 ? 1 : gap / 3)
        {
            for (int i = gap; i < count; i++)
            {
                long key = order[i];
                for (int place = i - gap; place >= 0; place -= gap)
                {
                    long other = order[place];
                    if (other < key)
                    {
                        break;
                    }

                    order[place + gap] = other;
                    order[place] = key;
                }
            }
        }
    }

    /// <summary>
    /// Lists the arranged edges that have the inside on just one hand, for a slab that starts at a height.
    /// Gives its end: the limit, or less if two edges cross before that.
    /// </summary>
    private int PickSides(int active, int top, int limit, int insideMask)
    {
        long[] order = _order, edges = _edges, sides = _sides;
        long slopeBefore = long.MinValue;
        int winding = 0, words = 0, end = limit;
        for (int i = 0; i != active; i++)
        {
            int at = ((int)order[i] & NumberMask) * Words;
            long slope = edges[at + SlopeAt];
            if (slope < slopeBefore)
            {
                // The first edges to cross are neighbours. The slab ends on the next line of a grid.
                long crossing = top + ((order[i] - order[i - 1]) / (slopeBefore - slope));
                long grid = active > ManyEdges ? CoarseGrid : Grid, gridLine = (crossing + grid) & -grid;
                end = gridLine < end ? (int)gridLine : end;
            }

            int windingAfter = winding + (((int)edges[at + EndAt] & 1) << 1) - 1;
            if ((winding & insideMask) == 0 || (windingAfter & insideMask) == 0)
            {
                sides[words] = edges[at];
                sides[words + 1] = slope;
                words += 2;
            }

            winding = windingAfter;
            slopeBefore = slope;
        }

        _sideWords = words;
        return end;
    }

    /// <summary>Adds a slab to each row that it lies in, and paints those that it completes.</summary>
    private void Slab(int top, int end)
    {
        long[] sides = _sides;
        int[] ends = _ends;
        int words = _sideWords;
        while (top != end)
        {
            int rowEnd = (top | (Subpixel.One - 1)) + 1, bottom = rowEnd < end ? rowEnd : end, height = bottom - top;
            for (int at = 0; at != words; at += 2)
            {
                long slope = sides[at + 1], upper = sides[at] + (slope * top), lower = upper + (slope * height);
                ends[at] = (int)((slope < 0 ? lower : upper) >> Fraction);
                ends[at + 1] = (int)((slope < 0 ? upper : lower) >> Fraction);
            }

            if (height == Subpixel.One)
            {
                _row.PaintWhole(top >> Subpixel.Bits, ends, words);
            }
            else
            {
                _row.Add(ends, 0, words, height);
                if (bottom == rowEnd)
                {
                    _row.Paint(top >> Subpixel.Bits);
                }
            }

            top = bottom;
        }
    }
}
