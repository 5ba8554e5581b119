using System;

namespace PanelFw.Raster;

/// <summary>
/// Bresenham's line. After i steps along the major axis the minor one has moved
/// <c>(i * minor + major / 2) / major</c> times. Solving that for i gives the first and last visible step, so a line
/// enters a strip or a clip without walking to it. The products reach 65,534 squared, hence the unsigned arithmetic.
/// </summary>
internal static class BresenhamLine
{
    // From this many pixels in a row, one Array.Copy is cheaper than the stores.
    private const int ShortestCopiedRun = 4;

    internal static void Between(Plotter plotter, int x0, int y0, int x1, int y1)
    {
        if ((y0 < y1 ? y0 : y1) <= plotter.Bottom && (y0 < y1 ? y1 : y0) >= plotter.Top)
        {
            Draw(plotter, y0 < y1 ? x0 : x1, y0 < y1 ? y0 : y1, y0 < y1 ? x1 - x0 : x0 - x1, y0 < y1 ? y1 - y0 : y0 - y1);
        }
    }

    /// <summary>Draws a line from (x, y) that runs down, or level, and shares a row with the visible rectangle.</summary>
    internal static void Draw(Plotter plotter, int x, int y, int dx, int dy)
    {
        if (dy == 0)
        {
            plotter.Span(y, dx < 0 ? x + dx : x, dx < 0 ? x : x + dx);
            return;
        }

        if (dx == 0)
        {
            plotter.Box(x, y, x, y + dy);
            return;
        }

        int xStep = (dx >> 31) | 1;
        if ((dx *= xStep) > dy)
        {
            Shallow(plotter, xStep < 0 ? x - dx : x, xStep < 0 ? y + dy : y, dx, dy, xStep);
            return;
        }

        // One pixel a row. An exact diagonal is the same from either end, so it comes here too.
        int first = plotter.Top - y, last = plotter.Bottom - y;
        first &= ~(first >> 31);
        if (last > dy)
        {
            last = dy;
        }

        // The moves along x until the line is visible, and until it is at the far side.
        int near = xStep < 0 ? x - plotter.Right : plotter.Left - x, far = near + plotter.Right - plotter.Left;
        if ((-near | (far - dx)) < 0)
        {
            if (near > dx || far < 0)
            {
                return;
            }

            if (near > 0 && (near = FirstStep(near, dy, dx)) > first)
            {
                first = near;
            }

            if (far < dx && (far = FirstStep(far + 1, dy, dx) - 1) < last)
            {
                last = far;
            }

            if (first > last)
            {
                return;
            }
        }

        // From here on, x is the address that the line starts from, and y the stride.
        x += plotter.Origin + (y * (y = plotter.Stride));
        if (dx == dy)
        {
            Runs.Stripe(plotter.Pixels, plotter.Ink, x + (first * (y += xStep)), y, last - first + 1);
        }
        else if (dy <= plotter.LargestUnit)
        {
            // Leftward, the error counts down from the other end of its range. The sum may wrap on the way; its result does not.
            Runs.Slant(plotter.Pixels, plotter.Ink, (x * dy) + ((dy + (xStep >> 1)) >> 1) + (first * (y = (y * dy) + (xStep * dx))), y, dy, last - first + 1);
        }
        else
        {
            Walk(plotter, x, xStep, dx, dy, first, last - first + 1);
        }
    }

    /// <summary>The first step at which the minor axis has moved this many times, for 1 to <paramref name="minor"/> + 1 moves.</summary>
    private static int FirstStep(int moves, int major, int minor) =>
        (int)((uint)((moves * major) - (major >> 1) + minor - 1) / (uint)minor);

    /// <summary>One run a row, rightward from (x, y). The first and last runs may be cut short; those between are whole.</summary>
    private static void Shallow(Plotter plotter, int x, int y, int dx, int dy, int yStep)
    {
        // The first and last visible rows, counted along the line.
        int row = yStep > 0 ? plotter.Top - y : y - plotter.Bottom;
        int lastRow = yStep > 0 ? plotter.Bottom - y : y - plotter.Top;
        if (row < 0)
        {
            row = 0;
        }

        if (lastRow > dy)
        {
            lastRow = dy;
        }

        int first = plotter.Left - x;
        if (first > 0)
        {
            if (first > dx)
            {
                return;
            }

            if ((first = (int)((uint)((first * dy) + (dx >> 1)) / (uint)dx)) >= row)
            {
                row = first;
                first = 1;
            }
            else
            {
                first = 0;
            }
        }

        int last = plotter.Right - x;
        if (last < dx)
        {
            if (last < 0)
            {
                return;
            }

            if ((last = (int)((uint)((last * dy) + (dx >> 1)) / (uint)dx)) <= lastRow)
            {
                lastRow = last;
                last = 0;
            }
            else
            {
                last = dx;
            }
        }

        if (row > lastRow)
        {
            return;
        }

        // A run that the line's end or the clip's side cuts short is drawn by itself.
        if (row == 0 || first > 0)
        {
            plotter.Span(y + (row * yStep), x + (row == 0 ? 0 : FirstStep(row, dx, dy)), x + (row == dy ? dx : FirstStep(row + 1, dx, dy) - 1));
            row++;
        }

        if (row <= lastRow && (lastRow == dy || last == 0))
        {
            plotter.Span(y + (lastRow * yStep), x + FirstStep(lastRow, dx, dy), x + (lastRow == dy ? dx : FirstStep(lastRow + 1, dx, dy) - 1));
            lastRow--;
        }

        if (row <= lastRow)
        {
            WholeRuns(plotter, plotter.Origin + ((y + (row * yStep)) * plotter.Stride) + x, yStep * plotter.Stride, dx, dy, row, lastRow - row + 1);
        }
    }

    /// <summary>Draws runs that are wholly visible. Each is <c>dx / dy</c> pixels long, or one more.</summary>
    private static void WholeRuns(Plotter plotter, int address, int rowStep, int dx, int dy, int row, int count)
    {
        // Divided by dy, this is the step at which the row's run starts.
        int start = (row * dx) - (dx >> 1) + dy - 1;
        int length = dx / dy;
        ushort[] pixels = plotter.Pixels;
        if (length < ShortestCopiedRun && dy <= plotter.LargestUnit)
        {
            // The first pixels of all runs lie on a slant, and so do the second ones, and the last.
            start += address * dy;
            rowStep = (rowStep * dy) + dx;
            for (address = start + dx - dy; length != 0; length--, start += dy)
            {
                Runs.Slant(pixels, plotter.Ink, start, rowStep, dy, count);
            }

            if (start - dy != address)
            {
                Runs.Slant(pixels, plotter.Ink, address, rowStep, dy, count);
            }

            return;
        }

        ushort[] ink = length < plotter.InkLength ? plotter.InkRow : plotter.InkFor(length + 1);
        address += (int)((uint)start / (uint)dy);
        start = (int)((uint)start % (uint)dy);
        do
        {
            Array.Copy(ink, 0, pixels, address, length = (start += dx) / dy);
            start %= dy;
            address += rowStep + length;
        }
        while (--count != 0);
    }

    /// <summary>The textbook loop, for a steep line so long that address and error do not fit one integer.</summary>
    private static void Walk(Plotter plotter, int address, int xStep, int dx, int dy, int first, int count)
    {
        uint moved = (uint)((first * dx) + (dy >> 1));
        int error = (int)(moved % (uint)dy) - dy, stride = plotter.Stride;
        ushort[] pixels = plotter.Pixels;
        ushort ink = plotter.Ink;
        address += (first * stride) + ((int)(moved / (uint)dy) * xStep);
        for (; count != 0; count--, address += stride)
        {
            pixels[address] = ink;
            if ((error += dx) >= 0)
            {
                error -= dy;
                address += xStep;
            }
        }
    }
}
