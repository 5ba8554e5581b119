using System;
using PanelFw.Raster;

namespace PanelFw.Solids;

/// <summary>Walks the active facets down a strip, each with its two edges, and draws what is nearest of their spans.</summary>
internal sealed class Scanner(Facets facets)
{
    // Words for the runs of colour that spans are copied from, shared among the facets.
    private const int InkWords = 1600;

    // With more facets than this, some edge starts or ends on nearly every row.
    private const int FewFacets = 16;

    private readonly Facets _facets = facets;
    private readonly int[] _active = new int[facets.Capacity];
    private readonly ushort[] _inks = new ushort[facets.Capacity * 8 is var least && least > InkWords ? least : InkWords];
    private int _inkLength;
    private LineRow? _lines;
    private DepthRow? _depths;
    private FragmentRow? _fragments;

    // The edge table: for each row, a link to the first facet that starts on it.
    private int[] _starts = new int[0];
    private int _version = -1;
    private int _top;
    private int _bottom;
    private Plotter _plotter = null!;
    private int _row;
    private int _count;

    internal void Draw(Plotter plotter, World world)
    {
        if (_version != _facets.Version || _plotter != plotter)
        {
            Prepare(plotter);
        }

        // A row more each way, for the A-buffer's samples.
        int top = plotter.Top > _top - 1 ? plotter.Top : _top - 1, bottom = plotter.Bottom < _bottom ? plotter.Bottom : _bottom, color = plotter.Color;
        if (top <= bottom)
        {
            Scan(top, bottom, world);
        }

        if (plotter.Color != color)
        {
            plotter.SetInk(color);
        }
    }

    /// <summary>Draws the columns of a facet's span in which it is nearer than the faces in part of the active list.</summary>
    internal void Resolve(int facet, int left, int end, int from, int count)
    {
        int[] records = _facets.Records, active = _active;
        for (; from != count && left < end; from++)
        {
            int other = active[from], first = records[other + Facets.Left] >> 16, last;
            if (first >= end || (last = records[other + Facets.Right] >> 16) <= left || records[other + Facets.Paint] < 0)
            {
                continue;
            }

            // The lead in nearness varies evenly along the row. A tie goes to the earlier facet, and a line has a pixel's grace.
            long[] planes = _facets.Planes;
            int mine = facet / Facets.Size * 3, its = other / Facets.Size * 3;
            long across = planes[its + 1], down = planes[its + 2], slope = planes[mine + 1] - across;
            first = first > left ? first : left;
            last = last < end ? last : end;
            long lead = planes[mine] - planes[its] + (slope * first) + ((planes[mine + 2] - down) * _row)
                + (records[facet + Facets.Paint] < 0 ? _lines!.Grace + (across < 0 ? -across : across) + (down < 0 ? -down : down) : facet < other ? 1 : 0);
            bool endsAhead = lead + (slope * (last - 1 - first)) > 0;
            if (first < last && (lead <= 0 || !endsAhead))
            {
                Resolve(facet, left, lead > 0 ? first + (int)((lead - slope - 1) / -slope) : first, from + 1, count);
                left = endsAhead ? first + (int)(-lead / slope) + 1 : last;
            }
        }

        if (left < end && records[facet + Facets.Paint] < 0)
        {
            _lines!.Stroke(facet, _row, left, end, hidden: false);
        }
        else if (left < end)
        {
            Fill(facet, left, end - left);
        }
    }

    private void Prepare(Plotter plotter)
    {
        int[] records = _facets.Records, starts = _starts = _starts.Length == plotter.Height ? _starts : new int[plotter.Height];
        ushort[] inks = _inks;
        _inkLength = _facets.End == 0 ? 0 : inks.Length * Facets.Size / _facets.End;
        _row = int.MinValue;
        Array.Clear(starts, 0, starts.Length);
        _plotter = plotter;
        _version = _facets.Version;
        _top = int.MaxValue;
        _bottom = -1;
        for (int facet = 0, ink = 0, end = _facets.End; facet != end; facet += Facets.Size, ink += _inkLength)
        {
            // A link is one more than a facet's place, so that a cleared table is an empty one.
            int top = records[facet];
            if ((uint)top < starts.Length)
            {
                records[facet + Facets.Next] = starts[top];
                starts[top] = facet + 1;
            }

            _top = top < _top ? top : _top;
            _bottom = records[facet + Facets.Bottom] > _bottom ? records[facet + Facets.Bottom] : _bottom;
            inks[ink] = inks[ink + 1] = inks[ink + 2] = inks[ink + 3] = plotter.Encode(records[facet + Facets.Paint] & 0xFFFFFF);
            Runs.Repeat(inks, ink, 4, _inkLength);
        }
    }

    private void Scan(int y, int bottom, World world)
    {
        Facets facets = _facets;
        Plotter plotter = _plotter;
        int[] records = facets.Records, active = _active, starts = _starts;
        ushort[] inks = _inks, pixels = plotter.Pixels;
        int count = y == _row + 1 ? _count : Enter(y), clipLeft = plotter.Left, clipEnd = plotter.Right + 1, inkLength = _inkLength, stride = plotter.Stride;
        bool overdraws = world.Visibility == Visibility.ScanLine && plotter.Alpha == Blend.Opaque, finishes = !overdraws || facets.HasLines;
        bool slabs = !finishes && plotter.Direct && facets.End <= FewFacets * Facets.Size;
        y += slabs && y == _row + 1 ? Slab(_row, bottom, count) : 0;
        for (int closed = finishes || !plotter.Direct ? int.MaxValue : clipLeft; y <= bottom; y++)
        {
            for (int link = starts[_row = y]; link != 0; link = records[link - 1 + Facets.Next])
            {
                records[(active[count++] = link - 1) + Facets.Until] = y;
            }

            // While the list is in order and no spans overlap, each is drawn whole.
            int reach = closed, address = plotter.Origin + (y * stride);
            for (int i = 0, left, end, facet; i != count; i++)
            {
                if (y < records[(facet = active[i]) + Facets.Until])
                {
                    left = (records[facet + Facets.Left] += records[facet + Facets.LeftStep]) >> 16;
                    end = (records[facet + Facets.Right] += records[facet + Facets.RightStep]) >> 16;
                }
                else if (y < records[facet + Facets.Bottom] && facets.Cross(facet, y << 8, records, facet))
                {
                    left = records[facet + Facets.Left] >> 16;
                    end = records[facet + Facets.Right] >> 16;
                }
                else
                {
                    Array.Copy(active, i + 1, active, i, --count - i);
                    i--;
                    continue;
                }

                if (left >= reach && ((clipEnd - end) | (end - left)) >= 0)
                {
                    reach = end;
                    if ((end -= left) <= inkLength)
                    {
                        Array.Copy(inks, facet / Facets.Size * inkLength, pixels, address + left, end);
                        continue;
                    }

                    Array.Copy(inks, facet / Facets.Size * inkLength, pixels, left += address, inkLength);

                    // Runs.Repeat, spelled out: this is once a span, and mostly one copy.
                    for (int done = inkLength; done < end; done += done)
                    {
                        Array.Copy(pixels, left, pixels, left + done, done + done < end ? done : end - done);
                    }
                }
                else if (overdraws && records[facet + Facets.Paint] >= 0)
                {
                    Resolve(facet, left > clipLeft ? left : clipLeft, end < clipEnd ? end : clipEnd, left < reach ? 0 : i, i);
                    reach = end > reach ? end : reach;
                    Sink(i);
                }
            }

            if (finishes)
            {
                FinishRow(world, y, count);
            }
            else if (slabs)
            {
                y += Slab(y, bottom, count);
            }
        }

        _count = count;
    }

    /// <summary>Finds the facets that reach a row from above it. A strip that follows on from the last has them already.</summary>
    private int Enter(int y)
    {
        int[] records = _facets.Records;
        int count = 0;
        for (int facet = 0, end = _facets.End; facet != end; facet += Facets.Size)
        {
            if (records[facet] < y && records[facet + Facets.Bottom] > y)
            {
                records[(_active[count++] = facet) + Facets.Until] = y;
            }
        }

        return count;
    }

    /// <summary>Draws the rows after one in which no edge starts or ends, if its spans stay apart that far, and says how many.</summary>
    private int Slab(int y, int bottom, int count)
    {
        Plotter plotter = _plotter;
        int[] records = _facets.Records, active = _active;
        for (int facet = 0, end = _facets.End, change; facet != end; facet += Facets.Size)
        {
            // One that is still to come changes at its top, an active one where an edge ends, and a finished one no more.
            if ((change = records[facet]) > y ? change <= bottom : (change = records[facet + Facets.Until]) > y && change <= bottom)
            {
                bottom = change - 1;
            }
        }

        int rows = bottom - y;
        for (int i = 0, first = plotter.Left << 16, last = first, limit = (plotter.Right + 1) << 16, widest = (_inkLength - 1) << 16; i != count && rows != 0; i++)
        {
            int facet = active[i], left = records[facet + Facets.Left], lastLeft = left + (rows * records[facet + Facets.LeftStep]);
            bool apart = left >= first && lastLeft >= last;
            first = records[facet + Facets.Right];
            last = first + (rows * records[facet + Facets.RightStep]);
            rows = apart && first <= limit && last <= limit && (uint)(first - left) <= widest && (uint)(last - lastLeft) <= widest ? rows : 0;
        }

        ushort[] inks = _inks, pixels = plotter.Pixels;
        for (int i = 0; i != count && rows != 0; i++)
        {
            // The edges carry the row's address too, so one addition a side moves them to the next row.
            int facet = active[i], ink = facet / Facets.Size * _inkLength, remaining = rows, first;
            long address = (long)(plotter.Origin + (y * plotter.Stride)) << 16, down = (long)plotter.Stride << 16;
            long left = address + records[facet + Facets.Left], leftStep = down + records[facet + Facets.LeftStep];
            long right = address + records[facet + Facets.Right], rightStep = down + records[facet + Facets.RightStep];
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

            records[facet + Facets.Left] = (int)(left - (address += rows * down));
            records[facet + Facets.Right] = (int)(right - address);
        }

        _row = y + rows;
        return rows;
    }

    private void FinishRow(World world, int y, int count)
    {
        if (_plotter.Alpha != Blend.Opaque && world.Visibility != Visibility.ABuffer)
        {
            DrawOnce(count);
        }
        else if (world.Visibility == Visibility.DepthBuffer)
        {
            (_depths ??= new DepthRow(_facets)).Draw(_plotter, y, _active, count, this);
        }
        else if (world.Visibility == Visibility.ABuffer)
        {
            (_fragments ??= new FragmentRow(_facets)).Draw(_plotter, y);
        }

        if (_facets.HasLines)
        {
            (_lines ??= new LineRow(_facets)).Draw(_plotter, world, y, _active, count, this);
        }
    }

    /// <summary>On a translucent canvas a face that is drawn over still shows, so each is measured against all the others.</summary>
    private void DrawOnce(int count)
    {
        int[] records = _facets.Records, active = _active;
        for (int i = 0, clipLeft = _plotter.Left, clipEnd = _plotter.Right + 1; i != count; i++)
        {
            // Each in turn is moved to the head of the list.
            int facet = active[i], left = records[facet + Facets.Left] >> 16, end = records[facet + Facets.Right] >> 16;
            active[i] = active[0];
            active[0] = facet;
            if (records[facet + Facets.Paint] >= 0)
            {
                Resolve(facet, left > clipLeft ? left : clipLeft, end < clipEnd ? end : clipEnd, 1, count);
            }
        }
    }

    /// <summary>Moves an active facet to its place in the order, for the rows to come.</summary>
    private void Sink(int place)
    {
        int[] records = _facets.Records, active = _active;
        int facet = active[place], left = records[facet + Facets.Left];
        for (; place != 0 && records[active[place - 1] + Facets.Left] > left; place--)
        {
            active[place] = active[place - 1];
        }

        active[place] = facet;
    }

    private void Fill(int facet, int left, int length)
    {
        Plotter plotter = _plotter;
        if (!plotter.Direct)
        {
            plotter.SetInk(_facets.Records[facet + Facets.Paint] & 0xFFFFFF);
            plotter.Span(_row, left, left + length - 1);
            return;
        }

        Array.Copy(_inks, facet / Facets.Size * _inkLength, plotter.Pixels, left += plotter.Origin + (_row * plotter.Stride), length < _inkLength ? length : _inkLength);
        if (length > _inkLength)
        {
            Runs.Repeat(plotter.Pixels, left, _inkLength, length);
        }
    }
}
