using System;
using PanelFw.Geometry;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>A smooth ring, in colours that meet on rays. Angles run over its top, from 0, at the left, to 180.</summary>
/// <param name="outer">The table of <see cref="Corners"/> for its outer edge.</param>
/// <param name="inner">That for its inner edge.</param>
internal sealed class Dial(byte[] outer, byte[] inner)
{
    internal readonly byte[] Outer = outer;
    internal readonly byte[] Inner = inner;

    // Sines are in these units.
    private const int Bits = 14;

    // For the pixels that an edge only touches.
    private const int Slack = 2;

    // A ray's slope is its columns for each row, in 1024ths. These two cut nothing from a quarter.
    private const int Level = 1 << 20;
    private const int Upright = 0;

    // The last four angles that were asked for, each with its sine and cosine.
    private readonly short[] _rays = [-1, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, 0];

    internal static int InnerRadius(int radius) => radius - 1 - (radius / 5);

    internal static Dial Of(int radius) => new(Corners.Measure(radius), Corners.Measure(InnerRadius(radius)));

    /// <summary>How wide the hollow is at least, so many rows above the foot.</summary>
    internal int HollowAt(int rise)
    {
        byte[] inner = Inner;
        int radius = inner[0];
        return rise > radius ? 0 : 2 * (radius - inner[Corners.RowAt(inner, radius - (rise < 1 ? 1 : rise)) + 1]);
    }

    /// <summary>Grows an area by where the dial at one angle differs from that at another.</summary>
    internal void Between(int middle, int foot, int before, int after, Area area)
    {
        int radius = Outer[0], inner = Inner[0], left = int.MaxValue, right = 0, low = int.MaxValue, high = 0;
        for (int i = 0; i < 2; i++)
        {
            int ray = Ray(i == 0 ? before : after), sine = _rays[ray + 1], cosine = _rays[ray + 2];
            left = IntegerMath.Min(left, middle - ((cosine > 0 ? radius : inner) * cosine >> Bits));
            right = IntegerMath.Max(right, middle - ((cosine > 0 ? inner : radius) * cosine >> Bits));
            low = sine < low ? sine : low;
            high = sine > high ? sine : high;
        }

        // Both quarters at once cost less than most of each.
        bool overTop = (before - 90) * (after - 90) <= 0;
        if (overTop && low < 1 << (Bits - 1) && right - left > radius + (radius >> 2))
        {
            left = middle - radius;
            right = middle + radius;
        }

        int top = foot - (overTop ? radius : radius * high >> Bits), bottom = foot - (inner * low >> Bits);
        area.Include(left - Slack, top - Slack, right - left + Slack + Slack,
            (bottom + Slack < foot ? bottom + Slack : foot) - top + Slack);
    }

    /// <summary>Sets an area's corner to where a ray crosses the ring's middle line, from the ring's centre.</summary>
    internal void Point(int angle, Area area)
    {
        const int Half = 1 << Bits;
        int ray = Ray(angle), diameter = Outer[0] + Inner[0], cosine = _rays[ray + 2];
        area.X = cosine < 0 ? (Half - (diameter * cosine)) >> (Bits + 1) : -((Half + (diameter * cosine)) >> (Bits + 1));
        area.Y = -((Half + (diameter * _rays[ray + 1])) >> (Bits + 1));
    }

    /// <summary>
    /// Draws its upper half, with its centre at a point. The ground may be <see cref="Display.Colors.None"/>, which is slower.
    /// </summary>
    internal void Paint(Skin skin, int middle, int foot, int angle, int filled, int empty, int ground)
    {
        // The ray is in one half, and crosses the ring on a few rows. Mirrored, it is always in the left half.
        int radius = Outer[0], side = angle <= 90 ? 1 : -1;
        ushort[]? shades = skin.Shades(side > 0 ? empty : filled, ground);
        if (angle is 0 or 180)
        {
            Quarter(skin, shades, middle, foot, 0, 0, radius, Level, Upright);
            return;
        }

        // Above the ray both quarters are of one colour.
        int ray = Ray(angle), sine = _rays[ray + 1], slope = (side * _rays[ray + 2] << 10) / sine;
        int enters = radius - (radius * sine >> Bits) - Slack, leaves = radius - (Inner[0] * sine >> Bits) + Slack;
        Quarter(skin, shades, middle, foot, 0, 0, enters, Level, Upright);
        Quarter(skin, shades, middle, foot, -side, enters, radius, Level, Upright);
        Quarter(skin, shades, middle, foot, side, enters, leaves, slope, Upright);
        shades = skin.Shades(side > 0 ? filled : empty, ground);
        Quarter(skin, shades, middle, foot, side, enters, leaves, Level, slope);
        Quarter(skin, shades, middle, foot, side, leaves, radius, Level, Upright);
    }

    /// <summary>Draws a piece of its lower left quarter, or with a side of -1 the right, between two angles below its centre.</summary>
    internal void PaintBelow(Skin skin, int middle, int foot, int side, int from, int to, int color, int ground)
    {
        Plotter plotter = skin.Plotter;
        if (from == to || (side > 0 ? plotter.Left >= middle : plotter.Right < middle))
        {
            return;
        }

        int radius = Outer[0], ray = Ray(to), enters = radius - (radius * _rays[ray + 1] >> Bits) - Slack;
        int steep = (_rays[ray + 2] << 10) / _rays[ray + 1];
        int whole = radius - (Inner[0] * _rays[ray + 1] >> Bits) + Slack, leaves = radius, shallow = Level;
        if (from != 0)
        {
            ray = Ray(from);
            leaves = radius - (Inner[0] * _rays[ray + 1] >> Bits) + Slack;
            shallow = (_rays[ray + 2] << 10) / _rays[ray + 1];
        }

        // Only the rows that a ray crosses are cut.
        ushort[]? shades = skin.Shades(color, ground);
        whole = Widget.Clamp(whole, enters, leaves);
        plotter.FlipAbout(foot);
        Quarter(skin, shades, middle, foot, side, enters, whole, shallow, steep);
        Quarter(skin, shades, middle, foot, side, whole, leaves, shallow, Upright);
        plotter.FlipAbout(foot);
    }

    /// <summary>Where an angle is among the rays.</summary>
    private int Ray(int angle)
    {
        short[] rays = _rays;
        for (int at = 0; at != rays.Length; at += 3)
        {
            if (rays[at] == angle)
            {
                return at;
            }
        }

        int rise = angle <= 90 ? angle : 180 - angle, cosine = rise == 90 ? 0 : Fixed.Sin(rise + 90) >> (Fixed.Bits - Bits);
        Array.Copy(rays, 0, rays, 3, rays.Length - 3);
        rays[0] = (short)angle;
        rays[1] = (short)(rise == 0 ? 0 : Fixed.Sin(rise) >> (Fixed.Bits - Bits));
        rays[2] = (short)(angle <= 90 ? cosine : -cosine);
        return 0;
    }

    /// <summary>Draws rows of both quarters, which must be wholly between the strip's sides.</summary>
    private void Both(Plotter plotter, ushort[] shades, int middle, int foot, int row, int end)
    {
        byte[] outer = Outer, inner = Inner;
        int radius = outer[0], thickness = radius - inner[0], stride = plotter.Stride;
        ushort[] pixels = plotter.Pixels, ink = plotter.InkFor(radius);
        int left = plotter.Origin + ((foot - radius + row) * stride) + middle - radius, right = left + radius + radius - 1;
        int outerAt = Corners.RowAt(outer, row), innerAt = Corners.RowAt(inner, row > thickness ? row - thickness : 0);
        for (; row != end; row++, left += stride, right += stride)
        {
            int column = outer[outerAt], solid = outer[outerAt + 1], length = radius - solid;
            for (outerAt += 2; column != solid; column++)
            {
                pixels[left + column] = pixels[right - column] = shades[outer[outerAt++]];
            }

            if (row >= thickness)
            {
                column = thickness + inner[innerAt];
                length = column - solid;
                int hollow = thickness + inner[innerAt + 1];
                for (innerAt += 2; column != hollow; column++)
                {
                    pixels[left + column] = pixels[right - column] = shades[15 - inner[innerAt++]];
                }
            }

            if (length > 0)
            {
                Array.Copy(ink, 0, pixels, left + solid, length);
                Array.Copy(ink, 0, pixels, right - solid - length + 1, length);
            }
        }
    }

    /// <summary>The same for one quarter, from its outer column and its top row.</summary>
    private void Whole(Plotter plotter, ushort[] shades, int side, int top, int step, int row, int end)
    {
        byte[] outer = Outer, inner = Inner;
        int radius = outer[0], thickness = radius - inner[0];
        int stride = plotter.Stride, address = plotter.Origin + ((top + row) * stride) + side;
        ushort[] pixels = plotter.Pixels, ink = plotter.InkFor(radius);
        int outerAt = Corners.RowAt(outer, row);
        int innerAt = Corners.RowAt(inner, row > thickness ? row - thickness : 0), hollow = thickness * step;
        for (; row != end; row++, address += stride)
        {
            int at = address + (outer[outerAt] * step), solid = address + (outer[outerAt + 1] * step);
            for (outerAt += 2; at != solid; at += step)
            {
                pixels[at] = shades[outer[outerAt++]];
            }

            int past = at = address + (row < thickness ? radius * step : hollow + (inner[innerAt] * step));
            if (row >= thickness)
            {
                int stop = address + hollow + (inner[innerAt + 1] * step);
                for (innerAt += 2; at != stop; at += step)
                {
                    pixels[at] = shades[15 - inner[innerAt++]];
                }
            }

            if ((past - solid) * step > 0)
            {
                Array.Copy(ink, 0, pixels, step > 0 ? solid : past + 1, (past - solid) * step);
            }
        }
    }

    /// <summary>
    /// Draws rows of the left quarter, with a step of -1 of the right one, or with 0 of both. Columns count from the
    /// quarter's outer side, and only those between the rays of two slopes are drawn. With no shades, its edges are blended.
    /// </summary>
    private void Quarter(Skin skin, ushort[]? shades, int middle, int foot, int step, int row, int end, int shallow, int steep)
    {
        Plotter plotter = skin.Plotter;
        byte[] outer = Outer, inner = Inner;
        int radius = outer[0], top = foot - radius;
        row = row > plotter.Top - top ? row : plotter.Top - top;
        row = row > 0 ? row : 0;
        end = end <= plotter.Bottom - top ? end : plotter.Bottom + 1 - top;
        end = end < radius ? end : radius;
        if (row >= end)
        {
            return;
        }

        if (step == 0)
        {
            if (shades != null && plotter.Left <= middle - radius && plotter.Right >= middle + radius - 1)
            {
                Both(plotter, shades, middle, foot, row, end);
                return;
            }

            Quarter(skin, shades, middle, foot, 1, row, end, Level, Upright);
            Quarter(skin, shades, middle, foot, -1, row, end, Level, Upright);
            return;
        }

        int thickness = radius - inner[0], side = step > 0 ? middle - radius : middle + radius - 1;
        int visibleFrom = step > 0 ? plotter.Left - side : side - plotter.Right;
        int visibleTo = 1 + (step > 0 ? plotter.Right - side : side - plotter.Left);
        if (visibleFrom >= radius || visibleTo <= 0)
        {
            return;
        }

        // The last row starts farthest out, and the first ends farthest in.
        int outermost = outer[Corners.RowAt(outer, end - 1)];
        int innermost = row < thickness ? radius : thickness + inner[Corners.RowAt(inner, row - thickness) + 1];
        bool cuts = shallow != Level || steep != Upright;
        if (outermost >= visibleTo || innermost <= visibleFrom)
        {
            return;
        }

        if (!cuts && shades != null && outermost >= visibleFrom && innermost <= visibleTo)
        {
            Whole(plotter, shades, side, top, step, row, end);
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
                    : skin.Blend(address + (column * step), outer[outerAt + column]);
            }

            outerAt += solidFrom;
            if (row >= thickness)
            {
                int hollow = thickness + inner[innerAt + 1];
                solidTo = thickness + inner[innerAt];
                innerAt += 2 - solidTo;
                column = solidTo > from ? solidTo : from;
                for (int stop = hollow < to ? hollow : to; column < stop; column++)
                {
                    pixels[address + (column * step)] = shades != null
                        ? shades[15 - inner[innerAt + column]]
                        : skin.Blend(address + (column * step), 15 - inner[innerAt + column]);
                }

                innerAt += hollow;

                // The rows below lie still farther out.
                end = hollow <= visibleFrom ? row + 1 : end;
            }

            solidFrom = solidFrom > from ? solidFrom : from;
            solidTo = solidTo < to ? solidTo : to;
            if (solidFrom < solidTo)
            {
                Array.Copy(ink, 0, pixels, step > 0 ? address + solidFrom : address - solidTo + 1, solidTo - solidFrom);
            }
        }
    }
}
