using System;
using PanelFw.Raster;
using static PanelFw.Solids.ActiveList;

namespace PanelFw.Solids;

/// <summary>
/// The scan-line method where it is fastest: for faces alone, on a canvas to which spans can be copied. It keeps the
/// active list in the order of the left edges, so that most spans are seen at once to overlap none, or just one.
/// </summary>
internal sealed class SpanCopier(Facets facets, ActiveList active, Scanner scanner)
{
    // With more facets than this, some edge starts or ends on nearly every row.
    internal const int FewFacets = 16;

    private readonly long[] _crossing = new long[2];

    // On this row, the spans before a place in the list all end by a column.
    // A search from there rightward can start at the place.
    private int _passed;
    private int _passedColumn;

    /// <summary>
    /// Moves the list down and draws it. Each span is drawn where it is nearer than those before it. Those reach as far as
    /// <c>reach</c>, and from <c>alone</c> to there lies just one of them, the <c>leader</c>; none starts after <c>alone</c>.
    /// This runs for every span, so the common cases make no call.
    /// </summary>
    internal void Draw(Plotter plotter, int top, int bottom)
    {
        long[] entries = active.Entries, origins = facets.Origins, slopesX = facets.SlopesX, slopesY = facets.SlopesY;
        ushort[] inks = active.Inks, pixels = plotter.Pixels;
        int clipLeft = plotter.Left, clipEnd = plotter.Right + 1, inkLength = active.InkLength;
        bool few = facets.Count <= FewFacets;
        for (int y = few && top == active.Row + 1 ? top + DrawUnchangingRows(plotter, bottom) : top; y <= bottom; y++)
        {
            long lasting = (long)(y + 1) << UntilShift, leader = 0;
            int address = plotter.Origin + (y * plotter.Stride), reach = clipLeft, alone = clipLeft, at = -Size;
            active.Row = y;
            _passed = 0;
            while (true)
            {
                at += Size;
                long tag = entries[at + Tag], edges;
                if (tag >= lasting)
                {
                    entries[at] = edges = entries[at] + entries[at + Steps];
                }
                else if (at == active.End)
                {
                    break;
                }
                else if (active.Turn(at, y))
                {
                    edges = entries[at];
                }
                else
                {
                    at -= Size;
                    continue;
                }

                int left = (int)(edges >> LeftShift), end = (int)edges >> 16, length = end - left;
                if (left >= reach && (uint)length <= (uint)inkLength && end <= clipEnd)
                {
                    Array.Copy(inks, (int)tag, pixels, address + left, length);
                    leader = tag;
                    alone = left;
                    reach = end;
                    continue;
                }

                if (left < clipLeft)
                {
                    left = clipLeft;
                }

                if (end > clipEnd)
                {
                    end = clipEnd;
                }

                // The first column that is still to be drawn.
                int from = left;
                if (end <= left)
                {
                    end = left;
                    if (left < alone)
                    {
                        active.SortBack(at);
                    }
                }
                else if (left < alone)
                {
                    DrawAmongSeveral(at, left, end);
                    from = end;
                }
                else if (left < reach)
                {
                    // The lead in nearness varies evenly along the row, so the overlap's two ends tell, unless they differ.
                    int mine = (short)(tag >> FacetShift), its = (short)(leader >> FacetShift), past = end < reach ? end : reach;
                    long slope = slopesX[mine] - slopesX[its];
                    long atZero = origins[mine] - origins[its] + ((slopesY[mine] - slopesY[its]) * y);
                    long first = atZero + (slope * left), last = atZero + (slope * (past - 1));
                    if ((first & last) < 0)
                    {
                        from = past;
                    }
                    else if (first <= 0 || last <= 0)
                    {
                        DrawAmongSeveral(at, left, end);
                        from = end;
                    }
                }

                if (end - from > inkLength)
                {
                    Array.Copy(inks, (int)tag, pixels, address + from, inkLength);
                    Runs.Repeat(pixels, address + from, inkLength, end - from);
                }
                else if (from != end)
                {
                    Array.Copy(inks, (int)tag, pixels, address + from, end - from);
                }

                if (end > reach)
                {
                    leader = tag;
                    alone = left > reach ? left : reach;
                    reach = end;
                }
                else if (end > alone)
                {
                    alone = end;
                }
            }

            for (int link = active.Starts[y]; link != 0; link = active.Next[link - 1])
            {
                Start(link - 1, y, clipLeft, clipEnd);
            }

            if (few)
            {
                y += DrawUnchangingRows(plotter, bottom);
            }
        }
    }

    /// <summary>Draws a span that may overlap any before it, and puts it in order.</summary>
    private void DrawAmongSeveral(int at, int left, int end)
    {
        // The span's own right edge ends the search.
        long[] entries = active.Entries;
        int first = left >= _passedColumn ? _passed : 0, nextColumn = (left + 1) << 16;
        while ((int)entries[first] < nextColumn)
        {
            first += Size;
        }

        scanner.Resolve(entries[at + Tag], left, end, first, at);
        _passed = first;
        _passedColumn = left;
        if (at != 0 && entries[at - Size] > entries[at])
        {
            active.SortBack(at);
            _passed = 0;
        }
    }

    /// <summary>
    /// Draws a facet's first span, on a row that is otherwise drawn and in order, and gives it its place in the list.
    /// </summary>
    private void Start(int facet, int y, int clipLeft, int clipEnd)
    {
        long[] entries = active.Entries, crossing = _crossing;
        long tag = ((long)facets.Cross(facet, y << 8, crossing, 0) << UntilShift) | active.TakeInk(facet), edges = crossing[0];
        int leftEdge = (int)(edges >> 32), left = leftEdge >> 16, end = (int)edges >> 16, first = 0;
        while ((int)entries[first] <= leftEdge)
        {
            first += Size;
        }

        int place = first;
        while (entries[place] < edges)
        {
            place += Size;
        }

        left = left > clipLeft ? left : clipLeft;
        end = end < clipEnd ? end : clipEnd;
        if (left < end)
        {
            int past = place;
            while ((int)(entries[past] >> LeftShift) < end)
            {
                past += Size;
            }

            scanner.Resolve(tag, left, end, first, past);
        }

        active.Insert(place, edges, crossing[Steps], tag);

        // Only the edges of a twisted face can have crossed, so that its right one misled the search.
        if (place != 0 && entries[place - Size] > edges)
        {
            active.SortBack(place);
        }
    }

    /// <summary>
    /// Draws the next rows in which no edge starts or ends, if the spans stay apart that far, and says how many.
    /// </summary>
    private int DrawUnchangingRows(Plotter plotter, int bottom)
    {
        long[] entries = active.Entries;
        int[] tops = facets.Tops;
        int y = active.Row, rows = bottom - y, listEnd = active.End;
        for (int facet = facets.Count - 1; facet >= 0; facet--)
        {
            int before = ((tops[facet] - 1) >> 8) - y;
            if (before >= 0 && before < rows)
            {
                rows = before;
            }
        }

        for (int at = Tag; at < listEnd; at += Size)
        {
            int before = (int)(entries[at] >> UntilShift) - 1 - y;
            rows = before < rows ? before : rows;
        }

        // Edges are straight, so spans that are apart and fit their ink on this row and the last do so on all between.
        int reach = plotter.Left << 16;
        int lastReach = reach;
        int limit = (plotter.Right + 1) << 16;
        int widest = (active.InkLength - 1) << 16;
        for (int at = 0; at != listEnd && rows != 0; at += Size)
        {
            long edges = entries[at], lastEdges = edges + (rows * entries[at + Steps]);
            int left = (int)(edges >> 32), lastLeft = (int)(lastEdges >> 32);
            bool apart = left >= reach && lastLeft >= lastReach;
            reach = (int)edges;
            lastReach = (int)lastEdges;
            if (!apart || reach > limit || lastReach > limit
                || (uint)(reach - left) > (uint)widest || (uint)(lastReach - lastLeft) > (uint)widest)
            {
                rows = 0;
            }
        }

        ushort[] inks = active.Inks, pixels = plotter.Pixels;
        long address = (long)(plotter.Origin + (y * plotter.Stride)) << 16, down = (long)plotter.Stride << 16;
        for (int at = 0; at != listEnd && rows != 0; at += Size)
        {
            // The edges carry the row's address too, so one addition a side moves them to the next row.
            long edges = entries[at], steps = entries[at + Steps];
            long left = address + (edges >> 32), leftStep = down + ((steps - (int)steps) >> 32);
            long right = address + (int)edges, rightStep = down + (int)steps;
            int ink = (int)entries[at + Tag], remaining = rows, first;
            for (; remaining > 2; remaining -= 3)
            {
                Array.Copy(inks, ink, pixels, first = (int)((left += leftStep) >> 16), (int)((right += rightStep) >> 16) - first);
                Array.Copy(inks, ink, pixels, first = (int)((left += leftStep) >> 16), (int)((right += rightStep) >> 16) - first);
                Array.Copy(inks, ink, pixels, first = (int)((left += leftStep) >> 16), (int)((right += rightStep) >> 16) - first);
            }

            for (; remaining != 0; remaining--)
            {
                Array.Copy(inks, ink, pixels, first = (int)((left += leftStep) >> 16), (int)((right += rightStep) >> 16) - first);
            }

            entries[at] = edges + (rows * steps);
        }

        active.Row = y + rows;
        return rows;
    }
}
