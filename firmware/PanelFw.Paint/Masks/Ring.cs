using System;

namespace PanelFw.Raster;

/// <summary>A smooth ring, drawn from two tables of <see cref="Corners"/>.</summary>
/// <param name="outer">The table for its outer edge.</param>
/// <param name="inner">The table for its inner edge.</param>
internal abstract class Ring(byte[] outer, byte[] inner)
{
    // The first byte of each is its radius.
    internal readonly byte[] Outer = outer;
    internal readonly byte[] Inner = inner;

    // A ray's slope is its columns for each row, in 1024ths. These two cut nothing from a quarter.
    protected const int Horizontal = 1 << 20;
    protected const int Vertical = 0;

    protected bool IsBetweenSides(Plotter plotter, int centreX) =>
        plotter.Left <= centreX - Outer[0] && plotter.Right >= centreX + Outer[0] - 1;

    /// <summary>
    /// Draws its upper half from a row down, wholly between the strip's sides: one quarter in a colour, and the other in the ink
    /// that the shades have begun. That side is 1 for the left, or -1. Both at once cost little more than one.
    /// </summary>
    protected void DrawInTwoColors(
        Plotter plotter, Shades mixer, int color, int ground, int side, int centreX, int centreY, int row)
    {
        int radius = Outer[0], top = centreY - radius, end = IntegerMath.Min(radius, plotter.Bottom + 1 - top);
        row = IntegerMath.Max(row, IntegerMath.Max(plotter.Top - top, 0));
        if (row < end)
        {
            // The table that was begun is asked for again, since making the other may have put it out.
            int begun = plotter.Color;
            mixer.Begin(plotter, color, ground);
            ushort[] other = mixer.Table, ink = new ushort[radius];
            mixer.Begin(plotter, begun, ground);
            ushort[] leftShades = side > 0 ? other : mixer.Table, rightShades = side > 0 ? mixer.Table : other;
            plotter.SetInk(side > 0 ? color : begun);
            ink[0] = rightShades[Shades.Solid];
            for (int ready = 1; ready < radius; ready += ready)
            {
                Array.Copy(ink, 0, ink, ready, ready + ready < radius ? ready : radius - ready);
            }

            DrawBothUncut(plotter, leftShades, rightShades, ink, centreX, centreY, row, end);
            plotter.SetInk(begun);
        }
    }

    /// <summary>Draws some rows of its upper half, about a centre, in the ink that the shades have begun.</summary>
    /// <remarks>
    /// A step of 1 draws the left quarter, -1 the right one, and 0 both. Rows count from the ring's top, and columns from the
    /// quarter's outer side. Only the pixels between two rays from the centre are drawn: a shallow one and a steep one.
    /// </remarks>
    protected void DrawRows(
        Plotter plotter, Shades mixer, int centreX, int centreY, int step, int row, int end, int shallow, int steep)
    {
        byte[] outer = Outer, inner = Inner;
        int radius = outer[0], top = centreY - radius;
        row = row > plotter.Top - top ? row : plotter.Top - top;
        row = row > 0 ? row : 0;
        end = end <= plotter.Bottom - top ? end : plotter.Bottom + 1 - top;
        end = end < radius ? end : radius;
        if (row >= end)
        {
            return;
        }

        // With no table, what lies under the ring is not known, and each pixel of its edges is mixed by itself.
        ushort[]? shades = mixer.Under == Shades.Unknown ? null : mixer.Table;
        if (step == 0)
        {
            if (shades != null && IsBetweenSides(plotter, centreX))
            {
                DrawBothUncut(plotter, shades, shades, plotter.InkFor(radius), centreX, centreY, row, end);
                return;
            }

            DrawRows(plotter, mixer, centreX, centreY, 1, row, end, Horizontal, Vertical);
            DrawRows(plotter, mixer, centreX, centreY, -1, row, end, Horizontal, Vertical);
            return;
        }

        int thickness = radius - inner[0], side = step > 0 ? centreX - radius : centreX + radius - 1;
        int visibleFrom = step > 0 ? plotter.Left - side : side - plotter.Right;
        int visibleTo = 1 + (step > 0 ? plotter.Right - side : side - plotter.Left);
        if (visibleFrom >= radius || visibleTo <= 0)
        {
            return;
        }

        // The last row starts farthest out, and the first ends farthest in.
        int outermost = outer[Corners.RowAt(outer, end - 1)];
        int innermost = row < thickness ? radius : thickness + inner[Corners.RowAt(inner, row - thickness) + 1];
        bool cuts = shallow != Horizontal || steep != Vertical;
        if (outermost >= visibleTo || innermost <= visibleFrom)
        {
            return;
        }

        if (!cuts && shades != null && outermost >= visibleFrom && innermost <= visibleTo)
        {
            DrawOneUncut(plotter, shades, side, top, step, row, end);
            return;
        }

        ushort[] pixels = plotter.Pixels, ink = plotter.InkFor(radius);
        int stride = plotter.Stride, address = plotter.Origin + ((top + row) * stride) + side;
        int outerAt = Corners.RowAt(outer, row), innerAt = Corners.RowAt(inner, row > thickness ? row - thickness : 0);
        for (int from = visibleFrom, to = visibleTo; row != end; row++, address += stride)
        {
            if (cuts)
            {
                int rise = (2 * (radius - row)) - 1;
                from = radius - (((rise * shallow) + 1024) >> 11);
                from = from > visibleFrom ? from : visibleFrom;
                to = radius - (((rise * steep) + 1024) >> 11);
                to = to < visibleTo ? to : visibleTo;
            }

            // Each edge's shades are indexed by column, so its place in the table is moved back by its first column.
            int column = outer[outerAt], solidFrom = outer[outerAt + 1], solidTo = radius;
            outerAt += 2 - column;
            column = column > from ? column : from;
            for (int stop = solidFrom < to ? solidFrom : to; column < stop; column++)
            {
                pixels[address + (column * step)] = shades != null
                    ? shades[outer[outerAt + column]]
                    : mixer.Mix(pixels[address + (column * step)], outer[outerAt + column]);
            }

            outerAt += solidFrom;
            if (row >= thickness)
            {
                int hole = thickness + inner[innerAt + 1];
                solidTo = thickness + inner[innerAt];
                innerAt += 2 - solidTo;
                column = solidTo > from ? solidTo : from;
                for (int stop = hole < to ? hole : to; column < stop; column++)
                {
                    pixels[address + (column * step)] = shades != null
                        ? shades[Shades.Solid - inner[innerAt + column]]
                        : mixer.Mix(pixels[address + (column * step)], Shades.Solid - inner[innerAt + column]);
                }

                innerAt += hole;

                // The rows below lie still farther out.
                end = hole <= visibleFrom ? row + 1 : end;
            }

            solidFrom = solidFrom > from ? solidFrom : from;
            solidTo = solidTo < to ? solidTo : to;
            if (solidFrom < solidTo)
            {
                Array.Copy(ink, 0, pixels, step > 0 ? address + solidFrom : address - solidTo + 1, solidTo - solidFrom);
            }
        }
    }

    /// <summary>Draws rows of both quarters, which must be wholly between the strip's sides.</summary>
    private void DrawBothUncut(
        Plotter plotter, ushort[] shades, ushort[] rightShades, ushort[] rightInk, int centreX, int centreY, int row, int end)
    {
        byte[] outer = Outer, inner = Inner;
        int radius = outer[0], thickness = radius - inner[0], stride = plotter.Stride;
        ushort[] pixels = plotter.Pixels, ink = plotter.InkFor(radius);

        // A pixel's address and that of its mirror image add up to the same along a row.
        int left = plotter.Origin + ((centreY - radius + row) * stride) + centreX - radius;
        int sum = left + left + radius + radius - 1;
        int outerAt = Corners.RowAt(outer, row), innerAt = Corners.RowAt(inner, row > thickness ? row - thickness : 0);
        for (int level; row != end; row++, left += stride, sum += stride + stride)
        {
            int at = left + outer[outerAt], solid = left + outer[outerAt + 1], past = left + radius;
            for (outerAt += 2; at != solid; at++)
            {
                pixels[at] = shades[level = outer[outerAt++]];
                pixels[sum - at] = rightShades[level];
            }

            if (row >= thickness)
            {
                int hole = left + thickness + inner[innerAt + 1];
                past = at = left + thickness + inner[innerAt];
                for (innerAt += 2; at != hole; at++)
                {
                    pixels[at] = shades[level = Shades.Solid - inner[innerAt++]];
                    pixels[sum - at] = rightShades[level];
                }
            }

            if (past > solid)
            {
                Array.Copy(ink, 0, pixels, solid, past - solid);
                Array.Copy(rightInk, 0, pixels, sum + 1 - past, past - solid);
            }
        }
    }

    /// <summary>The same for one quarter, from its outer column and its top row.</summary>
    private void DrawOneUncut(Plotter plotter, ushort[] shades, int side, int top, int step, int row, int end)
    {
        byte[] outer = Outer, inner = Inner;
        int radius = outer[0], thickness = radius - inner[0];
        int stride = plotter.Stride, address = plotter.Origin + ((top + row) * stride) + side;
        ushort[] pixels = plotter.Pixels, ink = plotter.InkFor(radius);
        int outerAt = Corners.RowAt(outer, row);
        int innerAt = Corners.RowAt(inner, row > thickness ? row - thickness : 0), hole = thickness * step;
        for (; row != end; row++, address += stride)
        {
            int at = address + (outer[outerAt] * step), solid = address + (outer[outerAt + 1] * step);
            for (outerAt += 2; at != solid; at += step)
            {
                pixels[at] = shades[outer[outerAt++]];
            }

            at = address + (row < thickness ? radius * step : hole + (inner[innerAt] * step));
            int past = at;
            if (row >= thickness)
            {
                int stop = address + hole + (inner[innerAt + 1] * step);
                for (innerAt += 2; at != stop; at += step)
                {
                    pixels[at] = shades[Shades.Solid - inner[innerAt++]];
                }
            }

            if ((past - solid) * step > 0)
            {
                Array.Copy(ink, 0, pixels, step > 0 ? solid : past + 1, (past - solid) * step);
            }
        }
    }
}
