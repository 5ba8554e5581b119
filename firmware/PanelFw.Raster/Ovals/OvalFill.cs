using System;

namespace PanelFw.Raster;

/// <summary>Fills an oval (see <see cref="EllipseOutline"/>) with one run a row, from a table of half-widths.</summary>
/// <remarks>Left, top, right and bottom are those of the rectangle of centres. A row's distance is counted outward from there.</remarks>
internal sealed class OvalFill(Plotter plotter, HalfWidths widths)
{
    private readonly Plotter _plotter = plotter;
    private readonly HalfWidths _widths = widths;
    private readonly byte[] _circles = widths.Circles;

    internal void RoundedBox(int left, int top, int right, int bottom, int radius)
    {
        if (radius == 0)
        {
            _plotter.Box(left, top, right, bottom);
            return;
        }

        _plotter.Box(left - radius, top + 1, right + radius, bottom - 1);
        if (top >= _plotter.Top || bottom <= _plotter.Bottom)
        {
            Corners(left, top, right, bottom, radius);
        }
    }

    /// <summary>The same as <see cref="Draw"/>, for circular corners. Small ones that are not cut at a side need no walk.</summary>
    internal void Corners(int left, int top, int right, int bottom, int radius)
    {
        Plotter plotter = _plotter;
        if (radius > HalfWidths.LargestKept)
        {
            Draw(left, top, right, bottom, radius, radius);
            return;
        }

        // The row at a distance d is halfWidths[middle - d].
        byte[] halfWidths = _circles;
        int middle = (radius * (radius + 3)) >> 1;
        if (halfWidths[middle] == 0)
        {
            _widths.Keep(radius);
        }

        if (left - radius < plotter.Left || right + radius > plotter.Right || !plotter.Direct)
        {
            CutCorners(left, top, right, bottom, radius, middle);
            return;
        }

        int stride = plotter.Stride, straight = right - left + 1, longest = straight + radius + radius;
        ushort[] pixels = plotter.Pixels, ink = longest > plotter.InkLength ? plotter.InkFor(longest) : plotter.InkRow;
        if (top - radius >= plotter.Top && bottom + radius <= plotter.Bottom)
        {
            // Both halves at once, from the outermost rows inward.
            int upper = plotter.Origin + ((top - radius) * stride) + left, lower = upper + ((bottom - top + radius + radius) * stride);
            for (int at = middle - radius; at <= middle; at++, upper += stride, lower -= stride)
            {
                int half = halfWidths[at], length = straight + half + half;
                Array.Copy(ink, 0, pixels, upper - half, length);
                Array.Copy(ink, 0, pixels, lower - half, length);
            }

            return;
        }

        if (top >= plotter.Top)
        {
            int y = top - radius > plotter.Top ? top - radius : plotter.Top, address = plotter.Origin + (y * stride) + left;
            for (int at = middle - top + y, last = top > plotter.Bottom ? middle - top + plotter.Bottom : middle; at <= last; at++, address += stride)
            {
                int half = halfWidths[at];
                Array.Copy(ink, 0, pixels, address - half, straight + half + half);
            }
        }

        if (bottom <= plotter.Bottom)
        {
            // A circle's middle row is done already.
            int y = bottom < plotter.Top ? plotter.Top : bottom == top ? bottom + 1 : bottom, address = plotter.Origin + (y * stride) + left;
            for (int at = middle + bottom - y, last = bottom + radius > plotter.Bottom ? middle + bottom - plotter.Bottom : middle - radius; at >= last; at--, address += stride)
            {
                int half = halfWidths[at];
                Array.Copy(ink, 0, pixels, address - half, straight + half + half);
            }
        }
    }

    /// <summary>Fills the rows of the upper and lower corners, the centres' own included. The radii are at least 1.</summary>
    internal void Draw(int left, int top, int right, int bottom, int a, int b)
    {
        Plotter plotter = _plotter;
        if (top >= plotter.Top)
        {
            Half(left, right, top, a, b, top - plotter.Bottom, top - plotter.Top, 1);
        }

        if (bottom <= plotter.Bottom)
        {
            Half(left, right, bottom, a, b, top == bottom && plotter.Top <= top ? 1 : plotter.Top - bottom, plotter.Bottom - bottom, -1);
        }
    }

    private void CutCorners(int left, int top, int right, int bottom, int radius, int middle)
    {
        Plotter plotter = _plotter;
        for (int y = IntegerMath.Max(top - radius, plotter.Top), last = IntegerMath.Min(top, plotter.Bottom); y <= last; y++)
        {
            int half = _circles[middle - top + y];
            plotter.Span(y, left - half, right + half);
        }

        for (int y = IntegerMath.Max(bottom == top ? bottom + 1 : bottom, plotter.Top), last = IntegerMath.Min(bottom + radius, plotter.Bottom); y <= last; y++)
        {
            int half = _circles[middle + bottom - y];
            plotter.Span(y, left - half, right + half);
        }
    }

    /// <summary>Fills the rows between two distances from the centres' row, from the outermost inward. <paramref name="inward"/> is 1 or -1.</summary>
    private void Half(int left, int right, int centreY, int a, int b, int minY, int maxY, int inward)
    {
        minY = minY < 0 ? 0 : minY;
        maxY = maxY > b ? b : maxY;

        // The nearest and the farthest visible column, counted outward from the centres.
        Plotter plotter = _plotter;
        int minX = 0, maxX = a;
        bool cut = left - a < plotter.Left || right + a > plotter.Right || !plotter.Direct;
        if (cut && minY <= maxY)
        {
            minX = IntegerMath.Max(plotter.Left - right, left - plotter.Right);
            maxX = IntegerMath.Min(a, IntegerMath.Max(0, IntegerMath.Max(plotter.Right - right, left - plotter.Left)));
            maxY = minX > a ? -1 : QuarterEllipse.LastRowReaching(a, b, minX, maxY);
        }

        int rows = maxY - minY + 1, y = centreY - (maxY * inward);
        if (rows <= 0)
        {
            return;
        }

        short[] halfWidths = _widths.Of(a, b, minX, maxX, maxY, rows);
        if (cut)
        {
            for (int row = 0; row != rows; row++, y += inward)
            {
                plotter.Span(y, left - halfWidths[row], right + halfWidths[row]);
            }

            return;
        }

        int step = inward * plotter.Stride, straight = right - left + 1, longest = straight + a + a;
        ushort[] pixels = plotter.Pixels, ink = longest > plotter.InkLength ? plotter.InkFor(longest) : plotter.InkRow;
        for (int row = 0, address = plotter.Origin + (y * plotter.Stride) + left; row != rows; row++, address += step)
        {
            int half = halfWidths[row];
            Array.Copy(ink, 0, pixels, address - half, straight + half + half);
        }
    }
}
