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

    /// <summary>Draws a line that runs down, or level, and shares a row with the visible rectangle.</summary>
    internal static void Draw(Plotter plotter, int x0, int y0, int x1, int y1)
    {
        if (y0 == y1)
        {
            plotter.Span(y0, x0 < x1 ? x0 : x1, x0 < x1 ? x1 : x0);
        }
        else if (x0 == x1)
        {
            plotter.Box(x0, y0, x0, y1);
        }
        else if (x1 - x0 > y1 - y0)
        {
            Shallow(plotter, x0, y0, x1 - x0, y1 - y0, 1);
        }
        else if (x0 - x1 > y1 - y0)
        {
            Shallow(plotter, x1, y1, x0 - x1, y1 - y0, -1);
        }
        else if (x0 < x1)
        {
            Steep(plotter, x0, y0, x1 - x0, y1 - y0, 1);
        }
        else
        {
            Steep(plotter, x0, y0, x0 - x1, y1 - y0, -1);
        }
    }

    /// <summary>The first step at which the minor axis has moved this many times, for 1 to <paramref name="minor"/> + 1 moves.</summary>
    private static int FirstStep(int moves, int major, int minor) =>
        (int)((uint)((moves * major) - (major >> 1) + minor - 1) / (uint)minor);

    /// <summary>One pixel a row, downward from (x, y). An exact diagonal is the same from either end, so it comes here too.</summary>
    private static void Steep(Plotter plotter, int x, int y, int dx, int dy, int xStep)
    {
        int first = plotter.Top - y;
        if (first < 0)
        {
            first = 0;
        }

        int last = plotter.Bottom - y;
        if (last > dy)
        {
            last = dy;
        }

        // Moves along x until the line is visible, and then until it has left.
        int moves = xStep > 0 ? plotter.Left - x : x - plotter.Right;
        if (moves > 0)
        {
            if (moves > dx)
            {
                return;
            }

            if ((moves = FirstStep(moves, dy, dx)) > first)
            {
                first = moves;
            }
        }

        if ((moves = xStep > 0 ? plotter.Right - x : x - plotter.Left) < dx)
        {
            if (moves < 0)
            {
                return;
            }

            if ((moves = FirstStep(moves + 1, dy, dx) - 1) < last)
            {
                last = moves;
            }
        }

        // From here on, last is the number of pixels, and x the address that the line starts from.
        if ((last += 1 - first) <= 0)
        {
            return;
        }

        x += plotter.Origin + (y * plotter.Stride);
        if (dx == dy)
        {
            xStep += plotter.Stride;
            Runs.Stripe(plotter.Pixels, plotter.Ink, x + (first * xStep), xStep, last);
        }
        else if (dy <= plotter.LargestUnit)
        {
            // Leftward, the error counts down from the other end of its range. The sum may wrap on the way; its result does not.
            moves = (plotter.Stride * dy) + (xStep * dx);
            Runs.Slant(plotter.Pixels, plotter.Ink, (x * dy) + (xStep > 0 ? dy >> 1 : (dy - 1) >> 1) + (first * moves), moves, dy, last);
        }
        else
        {
            Walk(plotter, x, plotter.Stride, xStep, dy, dx, first, last);
        }
    }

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

    /// <summary>The textbook loop, for a line so long that address and error do not fit one integer.</summary>
    private static void Walk(Plotter plotter, int address, int majorStep, int minorStep, int major, int minor, int first, int count)
    {
        uint moved = (uint)((first * minor) + (major >> 1));
        int error = (int)(moved % (uint)major) - major;
        ushort[] pixels = plotter.Pixels;
        ushort ink = plotter.Ink;
        address += (first * majorStep) + ((int)(moved / (uint)major) * minorStep);
        for (; count != 0; count--, address += majorStep)
        {
            pixels[address] = ink;
            if ((error += minor) >= 0)
            {
                error -= major;
                address += minorStep;
            }
        }
    }
}
