using System;

namespace PanelFw.Raster;

/// <summary>Fills an oval (see <see cref="EllipseOutline"/>) with one run a row, from a table of half-widths.</summary>
/// <remarks>
/// Left, top, right and bottom are those of the rectangle of centres. A row's distance is counted outward from there.
/// </remarks>
internal sealed class OvalFill(Plotter plotter, HalfWidths widths)
{
    private readonly Plotter _plotter = plotter;
    private readonly HalfWidths _widths = widths;
    private readonly byte[] _circles = widths.Circles;

    internal void RoundedBox(int left, int top, int right, int bottom, int radius)
    {
        Plotter plotter = _plotter;
        if (radius > HalfWidths.LargestCached)
        {
            plotter.Box(left - radius, top + 1, right + radius, bottom - 1);
            Draw(left, top, right, bottom, radius, radius);
            return;
        }

        if (top > plotter.Top)
        {
            CachedCircle(left, right, top, radius, top - radius, top - 1);
        }

        if (top <= plotter.Bottom && bottom >= plotter.Top)
        {
            plotter.Box(left - radius, top, right + radius, bottom);
        }

        if (bottom < plotter.Bottom)
        {
            CachedCircle(left, right, bottom, radius, bottom + 1, bottom + radius);
        }
    }

    /// <summary>
    /// Fills some rows of a circle whose half-widths are cached,
    /// and whose two sides have their centres in different columns or the same.
    /// </summary>
    internal void CachedCircle(int left, int right, int centreY, int radius, int firstRow, int lastRow)
    {
        Plotter plotter = _plotter;
        byte[] halfWidths = _circles;
        int middle = radius * (radius + 1);
        if (halfWidths[middle] != radius)
        {
            _widths.CacheCircle(radius);
        }

        // The visible rows, as indexes in the table.
        if (firstRow < plotter.Top)
        {
            firstRow = plotter.Top;
        }

        int at = middle + firstRow - centreY, last = middle + (lastRow > plotter.Bottom ? plotter.Bottom : lastRow) - centreY;
        if (left - radius < plotter.Left || right + radius > plotter.Right || !plotter.Direct)
        {
            CutRows(left, right, firstRow, radius, at, last);
            return;
        }

        int stride = plotter.Stride, straightLength = right - left + 1, half;
        int address = plotter.Origin + (firstRow * stride) + left;
        ushort[] pixels = plotter.Pixels;
        ushort[] inkRow = straightLength + radius + radius > plotter.InkLength
            ? plotter.InkFor(straightLength + radius + radius)
            : plotter.InkRow;
        if (last - at == radius + radius)
        {
            // All of it shows, so each look-up serves two rows, but for the middle one.
            int mirror = address + ((last - at) * stride);
            for (; at != middle; at++, address += stride, mirror -= stride)
            {
                half = halfWidths[at];
                Array.Copy(inkRow, 0, pixels, address - half, straightLength + half + half);
                Array.Copy(inkRow, 0, pixels, mirror - half, straightLength + half + half);
            }

            last = middle;
        }

        for (; at <= last; at++, address += stride)
        {
            half = halfWidths[at];
            Array.Copy(inkRow, 0, pixels, address - half, straightLength + half + half);
        }
    }

    /// <summary>Fills rows of a cached circle that a side cuts, or that must be painted, from row y down.</summary>
    private void CutRows(int left, int right, int y, int radius, int at, int last)
    {
        Plotter plotter = _plotter;
        byte[] halfWidths = _circles;
        if (!plotter.Direct)
        {
            for (; at <= last; at++, y++)
            {
                plotter.Span(y, left - halfWidths[at], right + halfWidths[at]);
            }

            return;
        }

        int stride = plotter.Stride, straightLength = right - left + 1, address = plotter.Origin + (y * stride) + left;
        ushort[] pixels = plotter.Pixels;
        ushort[] inkRow = straightLength + radius + radius > plotter.InkLength
            ? plotter.InkFor(straightLength + radius + radius)
            : plotter.InkRow;

        // Each run is cut to the room that there is beside the centres.
        for (int leftRoom = left - plotter.Left, rightRoom = plotter.Right - right; at <= last; at++, address += stride)
        {
            int half = halfWidths[at], leftHalf = half < leftRoom ? half : leftRoom;
            int length = leftHalf + straightLength + (half < rightRoom ? half : rightRoom);
            if (length > 0)
            {
                Array.Copy(inkRow, 0, pixels, address - leftHalf, length);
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
            // A row that both halves share is not painted twice.
            int minY = top == bottom && plotter.Top <= top ? 1 : plotter.Top - bottom;
            Half(left, right, bottom, a, b, minY, plotter.Bottom - bottom, -1);
        }
    }

    /// <summary>
    /// Fills the rows between two distances from the centres' row, from the outermost inward.
    /// <paramref name="yStep"/> is 1 or -1.
    /// </summary>
    private void Half(int left, int right, int centreY, int a, int b, int minY, int maxY, int yStep)
    {
        minY = minY < 0 ? 0 : minY;
        maxY = maxY > b ? b : maxY;

        // The nearest and the farthest visible column, counted outward from the centres.
        Plotter plotter = _plotter;
        int minX = 0, maxX = a;
        bool bySpans = left - a < plotter.Left || right + a > plotter.Right || !plotter.Direct;
        if (bySpans && minY <= maxY)
        {
            minX = IntegerMath.Max(plotter.Left - right, left - plotter.Right);
            maxX = IntegerMath.Min(a, IntegerMath.Max(0, IntegerMath.Max(plotter.Right - right, left - plotter.Left)));

            // If the quarters do not reach those, no row is left.
            maxY = minX > a ? -1 : QuarterEllipse.LastRowReaching(a, b, minX, maxY);
        }

        int rows = maxY - minY + 1, y = centreY - (maxY * yStep);
        if (rows <= 0)
        {
            return;
        }

        ushort[] halfWidths = _widths.Of(a, b, minX, maxX, maxY, rows);
        if (bySpans)
        {
            for (int row = 0; row != rows; row++, y += yStep)
            {
                plotter.Span(y, left - halfWidths[row], right + halfWidths[row]);
            }

            return;
        }

        int step = yStep * plotter.Stride, straightLength = right - left + 1, longest = straightLength + a + a;
        ushort[] pixels = plotter.Pixels, inkRow = longest > plotter.InkLength ? plotter.InkFor(longest) : plotter.InkRow;
        for (int row = 0, address = plotter.Origin + (y * plotter.Stride) + left; row != rows; row++, address += step)
        {
            int half = halfWidths[row];
            Array.Copy(inkRow, 0, pixels, address - half, straightLength + half + half);
        }
    }
}
