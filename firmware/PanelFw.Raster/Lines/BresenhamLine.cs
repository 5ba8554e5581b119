using System;

namespace PanelFw.Raster;

/// <summary>Bresenham's line, entered at any row.</summary>
/// <remarks>
/// <para>
/// For each step along the major axis, the textbook adds <c>2 minor</c> to a decision value p, and when p is not negative it
/// also steps along the minor axis and takes <c>2 major</c> away. That is long division: p is a remainder, and the minor steps
/// are the quotient. So after i steps the minor axis has moved <c>(i * minor + major / 2) / major</c> times, and no pixel
/// depends on the one before.
/// </para>
/// <para>
/// Solved for x, that gives one run of pixels on each row. The run that lies r rows below (x, y) starts at column
/// <c>x + (r * dx + rounding) / dy</c>, rounded down. A <i>position</i> is that pixel's address times dy, plus the remainder.
/// Each row adds the same <i>step</i> to it, and the remainder's carry is the move sideways.
/// </para>
/// <para>The products reach 65,534 squared, hence the unsigned divisions. A position may wrap while it is summed, but not in the end.</para>
/// </remarks>
internal static class BresenhamLine
{
    /// <summary>Draws a line between any two points.</summary>
    internal static void Between(Plotter plotter, int x0, int y0, int x1, int y1)
    {
        if (y0 <= y1)
        {
            if (y0 <= plotter.Bottom && y1 >= plotter.Top)
            {
                Draw(plotter, x0, y0, x1 - x0, y1 - y0);
            }
        }
        else if (y1 <= plotter.Bottom && y0 >= plotter.Top)
        {
            Draw(plotter, x1, y1, x0 - x1, y0 - y1);
        }
    }

    /// <summary>Draws lines through the x, y pairs from one index up to another, of which there is at least one.</summary>
    internal static void Through(Plotter plotter, int[] points, int start, int end, bool closed)
    {
        // A single point is a line to itself, which closing gives. This is Between spelled out, since most lines miss most strips.
        bool closes = closed || end - start == 2;
        int top = plotter.Top, bottom = plotter.Bottom, from = closes ? end - 2 : start, fromY = points[from + 1];
        for (int to = closes ? start : start + 2; to != end; to += 2)
        {
            int toY = points[to + 1];
            if (fromY <= toY)
            {
                if (fromY <= bottom && toY >= top)
                {
                    Draw(plotter, points[from], fromY, points[to] - points[from], toY - fromY);
                }
            }
            else if (toY <= bottom && fromY >= top)
            {
                Draw(plotter, points[to], toY, points[from] - points[to], fromY - toY);
            }

            from = to;
            fromY = toY;
        }
    }

    /// <summary>Draws a line from (x, y) that runs down, or level, and shares a row with the visible rectangle.</summary>
    /// <remarks>A long line comes here once for each strip, so the steep case is all in this method, and its loop is unrolled.</remarks>
    internal static void Draw(Plotter plotter, int x, int y, int dx, int dy)
    {
        // |dx| > dy, in one test.
        if ((uint)(dx + dy) > (uint)(dy + dy))
        {
            ShallowLine.Draw(plotter, x, y, dx, dy);
            return;
        }

        // Every run is one pixel. Rows are counted from y.
        int firstRow = plotter.Top - y, lastRow = plotter.Bottom - y;
        if (firstRow < 0)
        {
            firstRow = 0;
        }

        if (lastRow > dy)
        {
            lastRow = dy;
        }

        if (dx == 0)
        {
            if (x >= plotter.Left && x <= plotter.Right)
            {
                Runs.Stripe(plotter.Pixels, plotter.Ink, plotter.Origin + ((y + firstRow) * plotter.Stride) + x, plotter.Stride, lastRow - firstRow + 1);
            }

            return;
        }

        if (dx > 0 ? x < plotter.Left || x + dx > plotter.Right : x > plotter.Right || x + dx < plotter.Left)
        {
            // It crosses a side. How many moves sideways take it to the first visible column, and to the last?
            int movesToEnter = dx > 0 ? plotter.Left - x : x - plotter.Right;
            firstRow = IntegerMath.Max(firstRow, FirstStep(movesToEnter, dy, dx));
            lastRow = IntegerMath.Min(lastRow, FirstStep(movesToEnter + plotter.Right - plotter.Left + 1, dy, dx) - 1);
            if (firstRow > lastRow)
            {
                return;
            }
        }

        // The rounding is half a pixel. A tie steps, so leftward it is just under half.
        if (dy > plotter.LargestUnit)
        {
            CopyRuns(plotter, x, y, dx, dy, (dy + (dx >> 31)) >> 1, dy, firstRow, lastRow);
            return;
        }

        ushort[] pixels = plotter.Pixels;
        ushort ink = plotter.Ink;
        int count = lastRow - firstRow + 1, step = (plotter.Stride * dy) + dx;
        int position = ((plotter.Origin + (y * plotter.Stride) + x) * dy) + ((dy + (dx >> 31)) >> 1) + (firstRow * step);
        int step2 = step + step, step3 = step2 + step, step4 = step3 + step;
        for (; count >= 16; count -= 16, position += step4)
        {
            pixels[position / dy] = ink;
            pixels[(position + step) / dy] = ink;
            pixels[(position + step2) / dy] = ink;
            pixels[(position + step3) / dy] = ink;
            pixels[(position += step4) / dy] = ink;
            pixels[(position + step) / dy] = ink;
            pixels[(position + step2) / dy] = ink;
            pixels[(position + step3) / dy] = ink;
            pixels[(position += step4) / dy] = ink;
            pixels[(position + step) / dy] = ink;
            pixels[(position + step2) / dy] = ink;
            pixels[(position + step3) / dy] = ink;
            pixels[(position += step4) / dy] = ink;
            pixels[(position + step) / dy] = ink;
            pixels[(position + step2) / dy] = ink;
            pixels[(position + step3) / dy] = ink;
            if (count == 16)
            {
                return;
            }
        }

        for (; count >= 4; count -= 4, position += step4)
        {
            pixels[position / dy] = ink;
            pixels[(position + step) / dy] = ink;
            pixels[(position + step2) / dy] = ink;
            pixels[(position + step3) / dy] = ink;
        }

        for (; count != 0; count--, position += step)
        {
            pixels[position / dy] = ink;
        }
    }

    /// <summary>The first step after which the minor axis has moved so many times, either way. One past the last step if it never does.</summary>
    internal static int FirstStep(int moves, int major, int minor)
    {
        int mostMoves = minor < 0 ? -minor : minor;
        return moves <= 0 ? 0 : moves > mostMoves ? major + 1 : (int)((uint)((moves * major) - (major >> 1) + mostMoves - 1) / (uint)mostMoves);
    }

    /// <summary>Draws whole runs, on average <paramref name="span"/> / dy pixels long, of a line so long that its positions need 64 bits.</summary>
    internal static void CopyRuns(Plotter plotter, int x, int y, int dx, long dy, int rounding, long span, int firstRow, int lastRow)
    {
        ushort[] pixels = plotter.Pixels, ink = plotter.InkFor((int)(span / dy) + 1);
        long step = (plotter.Stride * dy) + dx, start = ((plotter.Origin + (y * plotter.Stride) + x) * dy) + rounding;
        for (long position = start + (firstRow * step), end = start + ((lastRow + 1) * step); position != end; position += step)
        {
            Array.Copy(ink, 0, pixels, (int)(position / dy), (int)(((position % dy) + span) / dy));
        }
    }
}
