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

    /// <summary>A segment that has more rows than this for each column looks right with one pixel a row.</summary>
    internal const int SteepestThick = 3;

    private const int Bits = Subpixel.Bits;

    /// <summary>Draws in the plotter's ink. The column of point i is <c>right - (width * i / steps)</c>.</summary>
    /// <remarks>This is the kernel of a dense chart, so it keeps everything in locals.</remarks>
    internal static void Draw(Plotter plotter, short[] rows, int count, int right, int width, int steps)
    {
        // The segments from i up to the end may show.
        int hidden = right - plotter.Right, leftmost = right - plotter.Left;
        int i = hidden > 1 ? (((hidden - 1) * steps) - 1) / width : 0, end = (((leftmost + 2) * steps) + width - 1) / width;
        end = end < count ? end : count - 1;

        // Columns are held as the addresses that they have on row 0.
        ushort[] pixels = plotter.Pixels;
        ushort ink = plotter.Ink;
        int stride = plotter.Stride, down = stride << Bits, top = plotter.Top, height = plotter.Bottom - top;
        right += plotter.Origin;
        int firstX = right - leftmost, lastX = right - hidden, toY, at;
        for (; i < end; i++)
        {
            int y = rows[i];
            if ((uint)(y - top) >= (uint)height)
            {
                i = SkipHidden(rows, i, end, top - 1, top + height + 1);
            }
            else
            {
                // A shallow segment inks the first column of the next, unless it is so long that its slope misses the point.
                bool startIsInked = false;
                for (int x = right - (width * i / steps); (uint)((toY = rows[i + 1]) - top) < (uint)height; y = toY)
                {
                    int toX = right - (width * ++i / steps), run = x - toX, tall, speed, step, position;
                    if ((tall = toY - y) > run)
                    {
                        step = down - (speed = (run << Bits) / ++tall);
                        position = ((x + (y * stride)) << Bits) + Subpixel.Half;
                    }
                    else if (-tall > run)
                    {
                        step = down + (speed = (run << Bits) / (tall = 1 - tall));
                        position = ((toX + (toY * stride)) << Bits) + Subpixel.Half;
                    }
                    else
                    {
                        int slope = run == 0 ? 0 : (tall << Bits) / run, last = toX > firstX ? toX : firstX;
                        int skipped = x > lastX ? x - lastX : startIsInked ? 1 : 0;
                        position = (y << Bits) + Subpixel.Half + (skipped * slope);
                        for (x -= skipped; x >= last; x--, position += slope)
                        {
                            pixels[at = x + ((position >> Bits) * stride)] = ink;
                            pixels[at + stride] = ink;
                        }

                        startIsInked = run < Subpixel.Half;
                        goto Drawn;
                    }

                    startIsInked = false;
                    if (x > lastX || toX <= firstX)
                    {
                        int enters = (toY > y ? ((x - lastX) << Bits) + 1 : (firstX - toX) << Bits) - Subpixel.Half;
                        int stays = ((lastX - firstX) << Bits) + (Subpixel.One - 1);
                        DrawSteep(pixels, ink, position, step, speed, enters, stays, 0, tall);
                        if (tall <= SteepestThick * run)
                        {
                            enters += toY > y ? -Subpixel.One : Subpixel.One;
                            DrawSteep(pixels, ink, position - Subpixel.One, step, speed, enters, stays, 0, tall);
                        }
                    }
                    else if (tall > SteepestThick * run)
                    {
                        Runs.Slant(pixels, ink, position, step, Subpixel.One, tall + 1);
                    }
                    else
                    {
                        int last = position + (tall * step);
                        do
                        {
                            pixels[at = position >> Bits] = ink;
                            pixels[at - 1] = ink;
                        }
                        while ((position += step) <= last);
                    }

                Drawn:
                    if (i == end)
                    {
                        return;
                    }

                    x = toX;
                }
            }

            if (i != end)
            {
                DrawAny(plotter, rows, i, count, right - plotter.Origin, width, steps);
            }
        }
    }

    /// <summary>The last of a run of points that are all above a strip or all below it, as most of a tall chart's are.</summary>
    private static int SkipHidden(short[] rows, int i, int end, int above, int below)
    {
        if (rows[i] > below)
        {
            while (rows[i + 1] > below && ++i != end)
            {
            }
        }
        else if (rows[i] < above)
        {
            while (rows[i + 1] < above && ++i != end)
            {
            }
        }

        return i;
    }

    /// <summary>Draws what shows between a point and the next, either of which may be left out.</summary>
    private static void DrawAny(Plotter plotter, short[] rows, int i, int count, int right, int width, int steps)
    {
        int x = right - (width * i / steps), toX = right - (width * (i + 1) / steps), y = rows[i], toY = rows[i + 1];
        if (y == NoRow || toY == NoRow)
        {
            if (y != NoRow && (i == 0 || rows[i - 1] == NoRow))
            {
                plotter.Box(x - 1, y - 1, x + 1, y + 1);
            }
            else if (toY != NoRow && i + 2 == count)
            {
                plotter.Box(toX - 1, toY - 1, toX + 1, toY + 1);
            }

            return;
        }

        int rise = toY - y, run = x - toX;
        if (rise * rise <= run * run)
        {
            DrawShallow(plotter, x, y, toX, run == 0 ? 0 : (rise << Bits) / run);
            return;
        }

        int top = rise > 0 ? y : toY, tall = (rise > 0 ? rise : -rise) + 1, speed = (run << Bits) / tall;
        int first = plotter.Top > top ? plotter.Top - top : 0, last = plotter.Bottom - top < tall ? plotter.Bottom - top : tall;
        int position = ((plotter.Origin + (top * plotter.Stride) + (rise > 0 ? x : toX)) << Bits) + Subpixel.Half;
        int step = (plotter.Stride << Bits) + (rise > 0 ? -speed : speed);
        int enters = (rise > 0 ? ((x - plotter.Right) << Bits) + 1 : (plotter.Left - toX) << Bits) - Subpixel.Half;
        int stays = ((plotter.Right - plotter.Left) << Bits) + (Subpixel.One - 1);
        DrawSteep(plotter.Pixels, plotter.Ink, position, step, speed, enters, stays, first, last);
        if (tall <= SteepestThick * run)
        {
            enters += rise > 0 ? -Subpixel.One : Subpixel.One;
            DrawSteep(plotter.Pixels, plotter.Ink, position - Subpixel.One, step, speed, enters, stays, first, last);
        }
    }

    /// <summary>
    /// Draws a pixel on each of a segment's rows, from a first to a last. It goes sideways at some speed: so far before it
    /// enters the view, and then so much further while it stays there.
    /// </summary>
    private static void DrawSteep(
        ushort[] pixels, ushort ink, int position, int step, int speed, int enters, int stays, int first, int last)
    {
        if (((stays += enters) | ((speed * last) - enters)) < 0)
        {
            return;
        }

        if (enters > speed * first)
        {
            first = ((enters - 1) / speed) + 1;
        }

        if (stays < speed * last)
        {
            last = stays / speed;
        }

        if (first <= last)
        {
            Runs.Slant(pixels, ink, position + (first * step), step, Subpixel.One, last + 1 - first);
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
}
