using System;

namespace PanelFw.Raster;

/// <summary>
/// Bresenham's line when it is wider than it is tall, as a run on each row.
/// <see cref="BresenhamLine"/> explains positions and steps.
/// </summary>
internal static class ShallowLine
{
    /// <summary>Draws a line from (x, y) that runs down, or level, and shares a row with the visible rectangle.</summary>
    /// <remarks>
    /// Rows are counted from y. The line is within the visible columns from its entry row to its exit row,
    /// and only those two runs may be cut short.
    /// </remarks>
    internal static void Draw(Plotter plotter, int x, int y, int dx, int dy, int entryRow, int exitRow)
    {
        if (dy == 0)
        {
            plotter.Span(y, dx < 0 ? x + dx : x, dx < 0 ? x : x + dx);
            return;
        }

        int firstRow = plotter.Top - y, lastRow = plotter.Bottom - y;
        if (firstRow <= entryRow)
        {
            CutRun(plotter, x, y, dx, dy, entryRow);
            firstRow = entryRow + 1;
        }

        if (lastRow >= exitRow)
        {
            if (exitRow >= firstRow)
            {
                CutRun(plotter, x, y, dx, dy, exitRow);
            }

            lastRow = exitRow - 1;
        }

        if (firstRow > lastRow)
        {
            return;
        }

        // The others are whole. The run on row r starts at FirstStep(r, width, dy),
        // which is (r * dx + rounding) / dy with this rounding.
        // Working from the left end gives the same for a leftward line.
        int width = dx < 0 ? -dx : dx, rounding = dy - 1 - (width >> 1);
        if (dy > plotter.LargestUnit)
        {
            LongLine.Draw(plotter, x, y, dx, dy, rounding, firstRow, lastRow);
            return;
        }

        int step = (plotter.Stride * dy) + dx;
        int position = ((plotter.Origin + (y * plotter.Stride) + x) * dy) + rounding + (firstRow * step);
        WholeRuns(plotter, position, step, width, dy, lastRow - firstRow + 1);
    }

    /// <summary>Draws so many rows of a line that only rows can cut, for <see cref="StripLine"/>.</summary>
    /// <param name="plotter">What to draw with.</param>
    /// <param name="address">That of the line's first column, on its first visible row.</param>
    /// <param name="rowsAbove">How many of its rows are above that one.</param>
    /// <param name="count">How many are visible, at least 1.</param>
    /// <param name="dx">How far it runs sideways.</param>
    /// <param name="dy">How far it runs down.</param>
    internal static void DrawInStrip(Plotter plotter, int address, int rowsAbove, int count, int dx, int dy)
    {
        if (dy == 0)
        {
            Run(plotter, dx < 0 ? address + dx : address, (dx < 0 ? address : address + dx) + 1);
            return;
        }

        // A whole run is from position / dy up to (position + width) / dy. The line's ends cut its first run and its last.
        int width = dx < 0 ? -dx : dx, step = (plotter.Stride * dy) + dx;
        int position = (address * dy) + dy - 1 - (width >> 1) + (rowsAbove * dx);
        if (rowsAbove + count > dy)
        {
            int last = position + (--count * step), end = address + (count * plotter.Stride) + dx;
            Run(plotter, dx < 0 ? end : last / dy, dx < 0 ? (last + width) / dy : end + 1);
        }

        if (rowsAbove == 0)
        {
            Run(plotter, dx < 0 ? position / dy : address, dx < 0 ? address + 1 : (position + width) / dy);
            position += step;
            count--;
        }

        if (count != 0)
        {
            WholeRuns(plotter, position, step, width, dy, count);
        }
    }

    /// <summary>Stores the ink from one address up to another.</summary>
    private static void Run(Plotter plotter, int from, int to)
    {
        int length = to - from;
        if (length <= 2)
        {
            plotter.Pixels[from] = plotter.Pixels[to - 1] = plotter.Ink;
        }
        else
        {
            Array.Copy(length > plotter.InkLength ? plotter.InkFor(length) : plotter.InkRow, 0, plotter.Pixels, from, length);
        }
    }

    /// <summary>Draws one or more runs that nothing cuts.</summary>
    private static void WholeRuns(Plotter plotter, int position, int step, int width, int dy, int count)
    {
        ushort[] pixels = plotter.Pixels;
        if (width > dy + dy)
        {
            // A run is as long as from its start to the next one's.
            ushort[] inkRow = width / dy < plotter.InkLength ? plotter.InkRow : plotter.InkFor((width / dy) + 1);
            int end = position + (count * step);
            do
            {
                Array.Copy(inkRow, 0, pixels, position / dy, ((position % dy) + width) / dy);
                position += step;
            }
            while (position != end);
            return;
        }

        // Runs of one or two pixels are too short to copy, so the first and the last pixel of each are stored.
        // From a run's position, the offsets lead to its own last pixel and to those of its neighbours.
        // The switch unrolls the loop, as in Runs.
        ushort ink = plotter.Ink;
        int toLast = width - dy, toNextLast = toLast + step, toPreviousLast = toLast - step, step3 = 3 * step;
        while (true)
        {
            switch (count)
            {
                default:
                    pixels[position / dy] = ink;
                    pixels[(position + toLast) / dy] = ink;
                    pixels[(position + step) / dy] = ink;
                    pixels[(position + toNextLast) / dy] = ink;
                    position += step3;
                    pixels[(position - step) / dy] = ink;
                    pixels[(position + toPreviousLast) / dy] = ink;
                    pixels[position / dy] = ink;
                    pixels[(position + toLast) / dy] = ink;
                    pixels[(position + step) / dy] = ink;
                    pixels[(position + toNextLast) / dy] = ink;
                    position += step3;
                    pixels[(position - step) / dy] = ink;
                    pixels[(position + toPreviousLast) / dy] = ink;
                    pixels[position / dy] = ink;
                    pixels[(position + toLast) / dy] = ink;
                    pixels[(position + step) / dy] = ink;
                    pixels[(position + toNextLast) / dy] = ink;
                    position += step3;
                    pixels[(position - step) / dy] = ink;
                    pixels[(position + toPreviousLast) / dy] = ink;
                    count -= 9;
                    continue;
                case 8: pixels[position / dy] = ink; pixels[(position + toLast) / dy] = ink; position += step; goto case 7;
                case 7: pixels[position / dy] = ink; pixels[(position + toLast) / dy] = ink; position += step; goto case 6;
                case 6: pixels[position / dy] = ink; pixels[(position + toLast) / dy] = ink; position += step; goto case 5;
                case 5: pixels[position / dy] = ink; pixels[(position + toLast) / dy] = ink; position += step; goto case 4;
                case 4: pixels[position / dy] = ink; pixels[(position + toLast) / dy] = ink; position += step; goto case 3;
                case 3: pixels[position / dy] = ink; pixels[(position + toLast) / dy] = ink; position += step; goto case 2;
                case 2: pixels[position / dy] = ink; pixels[(position + toLast) / dy] = ink; position += step; goto case 1;
                case 1: pixels[position / dy] = ink; pixels[(position + toLast) / dy] = ink; return;
                case 0: return;
            }
        }
    }

    /// <summary>Draws what is visible of the run on a row that is not above the strip.</summary>
    private static void CutRun(Plotter plotter, int x, int y, int dx, int dy, int row)
    {
        // The textbook walks the line from its left end, which is so many moves from this row.
        int width = dx < 0 ? -dx : dx, left = dx < 0 ? x + dx : x, moves = dx < 0 ? dy - row : row;
        if (y + row <= plotter.Bottom)
        {
            int first = moves == 0 ? 0 : BresenhamLine.FirstStep(moves, width, dy);
            int last = moves == dy ? width : BresenhamLine.FirstStep(moves + 1, width, dy) - 1;
            plotter.Span(y + row, left + first, left + last);
        }
    }
}
