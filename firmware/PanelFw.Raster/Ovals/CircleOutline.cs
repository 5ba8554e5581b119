using System;

namespace PanelFw.Raster;

/// <summary>
/// Outlines four quarter circles about the corners of a rectangle of centres. A circle has all four centres in one place.
/// </summary>
/// <remarks>
/// The pixels of each small quarter are listed once, as address offsets from its centre, in order from (0, r) to (r, 0). The
/// visible ones are always a stretch of that list, so a circle that a strip cuts costs two look-ups, and then only stores.
/// In every table the entries for radius r start at index r², which leaves each enough room. Radius 3 is (0, 3), (1, 3), (2, 2),
/// (3, 1) and (3, 0), at indexes 9 to 13, so rows 0 to 3 end at 14, 13, 12 and 11.
/// </remarks>
internal sealed class CircleOutline(Plotter plotter, HalfWidths widths)
{
    // The largest radius that is listed. Its offsets fit a short at any stride, and its indexes a byte.
    private const int Largest = 15;
    private const int Entries = (Largest + 1) * (Largest + 1);

    private readonly Plotter _plotter = plotter;

    // The lower right quarter, whose negative is the upper left; and the upper right, whose negative is the lower left.
    private short[] _downRight = null!;
    private short[] _upRight = null!;

    // For each y from 0 to r, the index just past the pixels that are at least so far from the centre's row.
    private byte[] _rowEnds = null!;

    // The stride for which each radius has been listed.
    private readonly short[] _strides = new short[Largest + 1];

    /// <summary>Left, top, right and bottom are those of the centres.</summary>
    internal void Draw(int left, int top, int right, int bottom, int radius)
    {
        Plotter plotter = _plotter;
        if (left - radius < plotter.Left || right + radius > plotter.Right || radius == 0)
        {
            DrawCut(left, top, right, bottom, radius);
            return;
        }

        // How many rows are visible above the upper centres, and below the lower ones.
        int above = top - plotter.Top, below = plotter.Bottom - bottom, stride = plotter.Stride;
        if (above >= radius && below >= radius)
        {
            MidpointCircle.Draw(plotter, plotter.Origin + (top * stride) + left, right - left, bottom - top, radius);
            return;
        }

        if (radius > Largest)
        {
            EllipseOutline.Draw(plotter, left, top, right, bottom, radius, radius);
            return;
        }

        if (_strides[radius] != stride)
        {
            BuildOffsets(radius, stride);
        }

        // The upper half, and then the lower. The stretch of each runs from its outermost visible row to its innermost.
        // Row r is one run from the left quarter to the right, so it is copied, and the stretch starts after it.
        ushort[] pixels = plotter.Pixels;
        ushort ink = plotter.Ink;
        short[] downRight = _downRight, upRight = _upRight;
        int start = radius * radius, at, end, leftCentre, rightCentre, run, length;
        if (above >= 0 && top - radius <= plotter.Bottom)
        {
            leftCentre = plotter.Origin + (top * stride) + left;
            rightCentre = leftCentre + right - left;
            at = _rowEnds[above < radius ? start + above + 1 : start + radius];
            if (above >= radius)
            {
                run = leftCentre - downRight[at - 1];
                length = rightCentre + upRight[at - 1] - run + 1;
                Array.Copy(length > plotter.InkLength ? plotter.InkFor(length) : plotter.InkRow, 0, pixels, run, length);
            }

            end = _rowEnds[top > plotter.Bottom ? start + top - plotter.Bottom : start];
            for (; at != end; at++)
            {
                pixels[rightCentre + upRight[at]] = ink;
                pixels[leftCentre - downRight[at]] = ink;
            }
        }

        if (below >= 0 && bottom + radius >= plotter.Top)
        {
            leftCentre = plotter.Origin + (bottom * stride) + left;
            rightCentre = leftCentre + right - left;
            at = _rowEnds[below < radius ? start + below + 1 : start + radius];
            if (below >= radius)
            {
                run = leftCentre - upRight[at - 1];
                length = rightCentre + downRight[at - 1] - run + 1;
                Array.Copy(length > plotter.InkLength ? plotter.InkFor(length) : plotter.InkRow, 0, pixels, run, length);
            }

            // A circle's middle row was drawn with its upper half.
            end = _rowEnds[bottom < plotter.Top ? start + plotter.Top - bottom : bottom == top ? start + 1 : start];
            for (; at != end; at++)
            {
                pixels[rightCentre + downRight[at]] = ink;
                pixels[leftCentre - upRight[at]] = ink;
            }
        }
    }

    /// <summary>Draws quarters that a side may cut, one by one.</summary>
    private void DrawCut(int left, int top, int right, int bottom, int radius)
    {
        Plotter plotter = _plotter;
        if (radius > Largest)
        {
            EllipseOutline.Draw(plotter, left, top, right, bottom, radius, radius);
            return;
        }

        int firstRow = plotter.Top, lastRow = plotter.Bottom, stride = plotter.Stride, start = radius * radius, at, end, row;
        if (_strides[radius] != stride)
        {
            BuildOffsets(radius, stride);
        }

        if (top >= firstRow && top - radius <= lastRow)
        {
            at = top - firstRow < radius ? _rowEnds[start + top - firstRow + 1] : start;
            end = _rowEnds[top > lastRow ? start + top - lastRow : start];
            row = plotter.Origin + (top * stride);
            CutQuarter(row + right, radius, at, end, plotter.Left - right, plotter.Right - right, _upRight, 1);
            CutQuarter(row + left, radius, at, end, left - plotter.Right, left - plotter.Left, _downRight, -1);
        }

        if (bottom <= lastRow && bottom + radius >= firstRow)
        {
            at = lastRow - bottom < radius ? _rowEnds[start + lastRow - bottom + 1] : start;
            end = _rowEnds[bottom < firstRow ? start + firstRow - bottom : start];
            row = plotter.Origin + (bottom * stride);
            CutQuarter(row + right, radius, at, end, plotter.Left - right, plotter.Right - right, _downRight, 1);
            CutQuarter(row + left, radius, at, end, left - plotter.Right, left - plotter.Left, _upRight, -1);
        }
    }

    /// <summary>
    /// Stores those of a stretch of one quarter's pixels that lie between two distances from its centre's column.
    /// </summary>
    private void CutQuarter(int centre, int radius, int at, int end, int minX, int maxX, short[] offsets, int sign)
    {
        if (minX > radius || maxX < 0)
        {
            return;
        }

        // A quarter is symmetric about its diagonal, so a column starts as far from the list's end as that row ends from its
        // start.
        byte[] rowEnds = _rowEnds;
        int start = radius * radius, mirrorSum = start + rowEnds[start];
        if (minX > 0 && mirrorSum - rowEnds[start + minX] > at)
        {
            at = mirrorSum - rowEnds[start + minX];
        }

        if (maxX < radius && mirrorSum - rowEnds[start + maxX + 1] < end)
        {
            end = mirrorSum - rowEnds[start + maxX + 1];
        }

        ushort[] pixels = _plotter.Pixels;
        for (ushort ink = _plotter.Ink; at < end; at++)
        {
            pixels[centre + (sign * offsets[at])] = ink;
        }
    }

    private void BuildOffsets(int radius, int stride)
    {
        // A program that draws no small circles needs no tables.
        _downRight ??= new short[Entries];
        _upRight ??= new short[Entries];
        _rowEnds ??= new byte[Entries];
        ushort[] halfWidths = widths.Of(radius, radius, 0, radius, radius, radius + 1);
        int start = radius * radius, at = start, x = -1;
        for (int y = radius; y >= 0; y--)
        {
            // A row goes on from the one above, or if it is no wider, repeats its last column.
            int last = halfWidths[radius - y];
            do
            {
                x += x < last ? 1 : 0;
                _downRight[at] = (short)(x + (y * stride));
                _upRight[at] = (short)(x - (y * stride));
                at++;
            }
            while (x != last);
            _rowEnds[start + y] = (byte)at;
        }

        _strides[radius] = (short)stride;
    }
}
