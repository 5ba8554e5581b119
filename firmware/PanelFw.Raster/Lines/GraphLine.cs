namespace PanelFw.Raster;

/// <summary>
/// A chart's line: evenly spaced points from right to left, joined in fixed point. It is two pixels thick unless it is very
/// steep. A chart has hundreds of segments, and this costs far less than a wide stroke.
/// </summary>
/// <remarks>
/// A shallow segment has two pixels in each column, one above the other. A steep one has a pixel on each row, from its top to
/// one past its bottom, and if it is thick another to the left of each. So no ink lies more than one pixel outside the points.
/// </remarks>
internal static class GraphLine
{
    /// <summary>The row of a point that is left out, which breaks the line. It is below any strip.</summary>
    internal const short NoRow = short.MaxValue;

    private const int Bits = Subpixel.Bits;

    // A segment that has more rows than this for each column looks right with one pixel a row.
    private const int SteepestThick = 3;

    /// <summary>Draws in the plotter's ink. The column of point i is <c>right - (width * i / steps)</c>.</summary>
    internal static void Draw(Plotter plotter, short[] rows, int count, int right, int width, int steps)
    {
        // The segments from i up to the end may show, and the sides cut none of those from the first uncut up to the last.
        int rightHidden = right - plotter.Right, leftmost = right - plotter.Left;
        int i = rightHidden > 1 ? (((rightHidden - 1) * steps) - 1) / width : 0;
        int end = (((leftmost + 2) * steps) + width - 1) / width;
        end = end < count ? end : count - 1;
        int firstUncut = ((rightHidden * steps) + width - 1) / width, lastUncut = ((leftmost * steps) - 1) / width;
        lastUncut = lastUncut < end ? lastUncut : end;
        for (int above = plotter.Top - 1, below = plotter.Bottom + 1; i < end; i++)
        {
            // Most of a tall chart's points are above the strip or below it, as the one before was.
            int row = rows[i];
            if (row > below)
            {
                while (rows[i + 1] > below && ++i != end)
                {
                }
            }
            else if (row < above)
            {
                while (rows[i + 1] < above && ++i != end)
                {
                }
            }
            else if (i >= firstUncut && i < lastUncut && row > above && row < below - 1)
            {
                i = DrawUncut(plotter, rows, i, lastUncut, right, width, steps);
            }

            if (i == end)
            {
                return;
            }

            int x = right - (width * i / steps), toX = right - (width * (i + 1) / steps), toRow = rows[i + 1];
            row = rows[i];
            if (row != NoRow && toRow != NoRow)
            {
                DrawCut(plotter, x, row, toX, toRow);
            }
            else if (row != NoRow && (i == 0 || rows[i - 1] == NoRow))
            {
                plotter.Box(x - 1, row - 1, x + 1, row + 1);
            }
            else if (toRow != NoRow && i + 2 == count)
            {
                plotter.Box(toX - 1, toRow - 1, toX + 1, toRow + 1);
            }
        }
    }

    /// <summary>Draws from a visible point while segments are wholly visible, and gives the point that it reached.</summary>
    /// <remarks>This is the kernel of a dense chart, so it keeps everything in locals.</remarks>
    private static int DrawUncut(Plotter plotter, short[] rows, int i, int last, int right, int width, int steps)
    {
        ushort[] pixels = plotter.Pixels;
        ushort ink = plotter.Ink;
        int stride = plotter.Stride, down = stride << Bits, top = plotter.Top;
        uint height = (uint)(plotter.Bottom - top);

        // Columns are held as the addresses that they have on row 0.
        right += plotter.Origin;
        int x = right - (width * i / steps), y = rows[i], toY, at;

        // A shallow segment inks the first column of the next, unless it is so long that its rounded slope misses the point.
        bool endsExactly = width < Subpixel.Half * steps, startIsInked = false;
        while (i != last && (uint)((toY = rows[i + 1]) - top) < height)
        {
            int toX = right - (width * ++i / steps), rise = toY - y, run = x - toX;
            if (rise * rise > run * run)
            {
                int tall, step, position;
                if (rise > 0)
                {
                    step = down - ((run << Bits) / (tall = 1 + rise));
                    position = ((x + (y * stride)) << Bits) + Subpixel.Half;
                }
                else
                {
                    step = down + ((run << Bits) / (tall = 1 - rise));
                    position = ((toX + (toY * stride)) << Bits) + Subpixel.Half;
                }

                if (tall > SteepestThick * run)
                {
                    Runs.Slant(pixels, ink, position, step, Subpixel.One, tall + 1);
                }
                else
                {
                    int end = position + (tall * step);
                    do
                    {
                        pixels[at = position >> Bits] = ink;
                        pixels[at - 1] = ink;
                    }
                    while ((position += step) <= end);
                }

                startIsInked = false;
            }
            else if (startIsInked && run <= 1)
            {
                pixels[at = toX + (toY * stride)] = ink;
                pixels[at + stride] = ink;
            }
            else
            {
                int slope = run == 0 ? 0 : (rise << Bits) / run, fixedY = (y << Bits) + Subpixel.Half;
                if (startIsInked)
                {
                    x--;
                    fixedY += slope;
                }

                do
                {
                    pixels[at = x + ((fixedY >> Bits) * stride)] = ink;
                    pixels[at + stride] = ink;
                    fixedY += slope;
                }
                while (--x >= toX);
                startIsInked = endsExactly;
            }

            x = toX;
            y = toY;
        }

        return i;
    }

    /// <summary>Draws what shows of any segment, from a point to one that is not to the right of it.</summary>
    private static void DrawCut(Plotter plotter, int x, int y, int toX, int toY)
    {
        int rise = toY - y, run = x - toX;
        if (rise * rise <= run * run)
        {
            DrawShallow(plotter, x, y, toX, run == 0 ? 0 : (rise << Bits) / run);
            return;
        }

        int top = rise > 0 ? y : toY, tall = (rise > 0 ? rise : -rise) + 1;
        int xPerRow = ((rise > 0 ? -run : run) << Bits) / tall, fixedX = ((rise > 0 ? x : toX) << Bits) + Subpixel.Half;
        DrawSteep(plotter, fixedX, xPerRow, top, tall);
        if (tall <= SteepestThick * run)
        {
            DrawSteep(plotter, fixedX - Subpixel.One, xPerRow, top, tall);
        }
    }

    private static void DrawShallow(Plotter plotter, int x, int y, int toX, int slope)
    {
        ushort[] pixels = plotter.Pixels;
        ushort ink = plotter.Ink;
        int top = plotter.Top, bottom = plotter.Bottom, stride = plotter.Stride, origin = plotter.Origin;
        int first = x < plotter.Right ? x : plotter.Right, last = toX > plotter.Left ? toX : plotter.Left;
        for (int fixedY = (y << Bits) + Subpixel.Half + ((x - first) * slope); first >= last; first--, fixedY += slope)
        {
            int row = fixedY >> Bits, at = origin + (row * stride) + first;
            if (row >= top && row < bottom)
            {
                pixels[at] = ink;
                pixels[at + stride] = ink;
            }
            else if (row == bottom || row == top - 1)
            {
                pixels[row == bottom ? at : at + stride] = ink;
            }
        }
    }

    /// <summary>Draws a pixel on a row and on each of so many after it, as far as they are visible.</summary>
    private static void DrawSteep(Plotter plotter, int fixedX, int xPerRow, int top, int last)
    {
        // How far it goes sideways before it is in view, and until it is last in view.
        int speed = xPerRow, enters = (plotter.Left << Bits) - fixedX;
        int leaves = (plotter.Right << Bits) + (Subpixel.One - 1) - fixedX;
        if (xPerRow < 0)
        {
            speed = -leaves;
            leaves = -enters;
            enters = speed;
            speed = -xPerRow;
        }

        if ((leaves | ((speed * last) - enters)) < 0)
        {
            return;
        }

        int first = enters > 0 ? ((enters - 1) / speed) + 1 : 0;
        if (leaves < speed * last)
        {
            last = leaves / speed;
        }

        if (top + first < plotter.Top)
        {
            first = plotter.Top - top;
        }

        if (top + last > plotter.Bottom)
        {
            last = plotter.Bottom - top;
        }

        if (first <= last)
        {
            int step = (plotter.Stride << Bits) + xPerRow;
            int position = ((plotter.Origin + (top * plotter.Stride)) << Bits) + fixedX + (first * step);
            Runs.Slant(plotter.Pixels, plotter.Ink, position, step, Subpixel.One, last + 1 - first);
        }
    }
}
