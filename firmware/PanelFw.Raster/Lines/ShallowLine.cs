using System;

namespace PanelFw.Raster;

/// <summary>Bresenham's line when it is wider than it is tall, as a run on each row. <see cref="BresenhamLine"/> explains positions and steps.</summary>
internal static class ShallowLine
{
    /// <summary>Draws a line from (x, y) that runs down, or level, and shares a row with the visible rectangle.</summary>
    internal static void Draw(Plotter plotter, int x, int y, int dx, int dy)
    {
        if (dy == 0)
        {
            plotter.Span(y, dx < 0 ? x + dx : x, dx < 0 ? x : x + dx);
            return;
        }

        // Rows are counted from y. The runs on the rows where the line ends, or crosses a side, are cut short.
        int width = dx < 0 ? -dx : dx, firstRow = plotter.Top - y, lastRow = plotter.Bottom - y;
        if (firstRow <= 0 || lastRow >= dy || (dx > 0 ? x < plotter.Left || x + dx > plotter.Right : x > plotter.Right || x + dx < plotter.Left))
        {
            int left = dx < 0 ? x + dx : x;
            if (left > plotter.Right || left + width < plotter.Left)
            {
                return;
            }

            int rowAtLeft = left >= plotter.Left ? (dx > 0 ? 0 : dy) : RowAt(plotter.Left - left, dx, dy);
            int rowAtRight = left + width <= plotter.Right ? (dx > 0 ? dy : 0) : RowAt(plotter.Right - left, dx, dy);
            int entryRow = dx > 0 ? rowAtLeft : rowAtRight, exitRow = dx > 0 ? rowAtRight : rowAtLeft;
            if (firstRow <= entryRow)
            {
                CutRun(plotter, left, y, width, dy, entryRow, dx > 0 ? entryRow : dy - entryRow);
                firstRow = entryRow + 1;
            }

            if (lastRow >= exitRow)
            {
                if (exitRow >= firstRow)
                {
                    CutRun(plotter, left, y, width, dy, exitRow, dx > 0 ? exitRow : dy - exitRow);
                }

                lastRow = exitRow - 1;
            }

            if (firstRow > lastRow)
            {
                return;
            }
        }

        // The others are whole. Each starts half a run before the column where the true line crosses its row.
        int rounding = dy - 1 - (width >> 1);
        if (dy > plotter.LargestUnit)
        {
            BresenhamLine.CopyRuns(plotter, x, y, dx, dy, rounding, width, firstRow, lastRow);
            return;
        }

        ushort[] pixels = plotter.Pixels;
        int count = lastRow - firstRow + 1, step = (plotter.Stride * dy) + dx;
        int position = ((plotter.Origin + (y * plotter.Stride) + x) * dy) + rounding + (firstRow * step);
        if (width > dy + dy)
        {
            ushort[] inks = width / dy < plotter.InkLength ? plotter.InkRow : plotter.InkFor((width / dy) + 1);
            int end = position + (count * step);
            do
            {
                Array.Copy(inks, 0, pixels, position / dy, ((position % dy) + width) / dy);
                position += step;
            }
            while (position != end);
            return;
        }

        // Runs of one or two pixels are too short to copy, so the first and the last of each are stored.
        ushort ink = plotter.Ink;
        int toLast = width - dy, toNextLast = step + toLast, step2 = step + step;
        for (; count >= 4; count -= 4, position += step2)
        {
            pixels[position / dy] = ink;
            pixels[(position + toLast) / dy] = ink;
            pixels[(position + step) / dy] = ink;
            pixels[(position + toNextLast) / dy] = ink;
            pixels[(position += step2) / dy] = ink;
            pixels[(position + toLast) / dy] = ink;
            pixels[(position + step) / dy] = ink;
            pixels[(position + toNextLast) / dy] = ink;
        }

        for (; count != 0; count--, position += step)
        {
            pixels[position / dy] = ink;
            pixels[(position + toLast) / dy] = ink;
        }
    }

    /// <summary>The row of the pixel that is so many steps from the line's left end.</summary>
    private static int RowAt(int steps, int dx, int dy)
    {
        int width = dx < 0 ? -dx : dx, moves = (int)((uint)((steps * dy) + (width >> 1)) / (uint)width);
        return dx > 0 ? moves : dy - moves;
    }

    /// <summary>Draws what is visible of the run on a row that is not above the strip, and is so many moves from the line's left end.</summary>
    private static void CutRun(Plotter plotter, int left, int y, int width, int dy, int row, int moves)
    {
        if (y + row <= plotter.Bottom)
        {
            plotter.Span(y + row, left + BresenhamLine.FirstStep(moves, width, dy), left + BresenhamLine.FirstStep(moves + 1, width, dy) - 1);
        }
    }
}
