using System;
using PanelFw.Raster;
using static PanelFw.Solids.ActiveList;

namespace PanelFw.Solids;

/// <summary>Walks the active facets down a strip, and draws what is nearest of their spans.</summary>
internal sealed class Scanner(Facets facets)
{
    private readonly ActiveList _active = new(facets);

    // The facets' own, at hand to save a field on the way to each element.
    private readonly int[] _paints = facets.Paints;
    private readonly long[] _origins = facets.Origins;
    private readonly long[] _slopesX = facets.SlopesX;
    private readonly long[] _slopesY = facets.SlopesY;

    private SpanCopier? _copier;
    private LineRow? _lines;
    private DepthRow? _depths;
    private FragmentRow? _fragments;
    private Plotter _plotter = null!;

    internal void Draw(Plotter plotter, World world)
    {
        ActiveList active = _active;
        _plotter = plotter;
        _copier ??= new SpanCopier(facets, active, this);
        active.Prepare(plotter);

        // A row more each way, for the A-buffer's samples.
        int top = plotter.Top > active.Top - 1 ? plotter.Top : active.Top - 1;
        int bottom = plotter.Bottom < active.Bottom ? plotter.Bottom : active.Bottom, color = plotter.Color;
        if (top > bottom)
        {
            return;
        }

        if (top != active.Row + 1)
        {
            active.Enter(top);
        }

        if (plotter.Direct && !facets.HasLines && world.Visibility == Visibility.ScanLine)
        {
            _copier.Draw(plotter, top, bottom);
            return;
        }

        for (int y = top; y <= bottom; y++)
        {
            active.Advance(y);
            DrawRow(world, y);
        }

        if (plotter.Color != color)
        {
            plotter.SetInk(color);
        }
    }

    /// <summary>
    /// Draws the columns of a span in which its facet is nearer than the other faces in part of the active list.
    /// </summary>
    internal void Resolve(long tag, int left, int end, int from, int to)
    {
        long[] entries = _active.Entries;
        int mine = (short)(tag >> FacetShift), y = _active.Row;
        bool isLine = _paints[mine] < 0;
        for (; from != to; from += Size)
        {
            int past = (int)entries[from] >> 16;
            if (past <= left)
            {
                continue;
            }

            int first = (int)(entries[from] >> LeftShift);
            if (first >= end)
            {
                continue;
            }

            int its = (short)(entries[from + Tag] >> FacetShift);
            first = first > left ? first : left;
            past = past < end ? past : end;
            if (first >= past || its == mine || _paints[its] < 0)
            {
                continue;
            }

            // The lead in nearness varies evenly along the row. A tie goes to the earlier facet, and a line has a pixel's grace.
            long across = _slopesX[its], down = _slopesY[its], slope = _slopesX[mine] - across;
            long lead = _origins[mine] - _origins[its] + (slope * first) + ((_slopesY[mine] - down) * y)
                + (isLine ? _lines!.DepthBias + (across < 0 ? -across : across) + (down < 0 ? -down : down) : mine < its ? 1 : 0);
            bool endsAhead = lead + (slope * (past - 1 - first)) > 0;
            if (lead > 0 && endsAhead)
            {
                continue;
            }

            int hidden = lead > 0 ? first + (int)((lead - slope - 1) / -slope) : first;
            int shown = endsAhead ? first + (int)(-lead / slope) + 1 : past;
            if (shown < end)
            {
                if (left < hidden)
                {
                    Resolve(tag, left, hidden, from + Size, to);
                }

                left = shown;
            }
            else if (left < hidden)
            {
                end = hidden;
            }
            else
            {
                return;
            }
        }

        Plotter plotter = _plotter;
        if (isLine)
        {
            _lines!.Stroke(mine, y, left, end, hidden: false);
        }
        else if (!plotter.Direct)
        {
            plotter.SetInk(_paints[mine] & 0xFFFFFF);
            plotter.Span(y, left, end - 1);
        }
        else if (end - left <= _active.InkLength)
        {
            Array.Copy(_active.Inks, (int)tag, plotter.Pixels, plotter.Origin + (y * plotter.Stride) + left, end - left);
        }
        else
        {
            int address = plotter.Origin + (y * plotter.Stride) + left;
            Array.Copy(_active.Inks, (int)tag, plotter.Pixels, address, _active.InkLength);
            Runs.Repeat(plotter.Pixels, address, _active.InkLength, end - left);
        }
    }

    private void DrawRow(World world, int y)
    {
        bool opaque = _plotter.Alpha == Blend.Opaque;
        if (world.Visibility == Visibility.ABuffer)
        {
            (_fragments ??= new FragmentRow(facets)).Draw(_plotter, y);
        }
        else if (world.Visibility == Visibility.DepthBuffer && opaque)
        {
            (_depths ??= new DepthRow(facets)).Draw(_plotter, _active, this);
        }
        else
        {
            DrawFaces(opaque);
        }

        if (facets.HasLines)
        {
            (_lines ??= new LineRow(facets)).Draw(_plotter, world, _active, this);
        }
    }

    /// <summary>
    /// A face is measured against those before it; but against all on a translucent canvas, where what is drawn over still shows.
    /// </summary>
    private void DrawFaces(bool opaque)
    {
        long[] entries = _active.Entries;
        for (int at = 0, listEnd = _active.End, clipLeft = _plotter.Left, clipEnd = _plotter.Right + 1; at != listEnd; at += Size)
        {
            long tag = entries[at + Tag];
            if (_paints[(short)(tag >> FacetShift)] < 0)
            {
                continue;
            }

            int left = (int)(entries[at] >> LeftShift), end = (int)entries[at] >> 16;
            left = left > clipLeft ? left : clipLeft;
            end = end < clipEnd ? end : clipEnd;
            if (left < end)
            {
                Resolve(tag, left, end, 0, opaque ? at : listEnd);
            }
        }
    }
}
