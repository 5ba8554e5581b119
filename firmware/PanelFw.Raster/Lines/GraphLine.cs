namespace PanelFw.Raster;

/// <summary>
/// A segment of a chart's line, stepped in fixed point. It is two pixels thick unless it is very steep. A chart has hundreds,
/// and this costs far less than a wide stroke.
/// </summary>
internal static class GraphLine
{
    private const int Bits = Subpixel.Bits;

    // A segment that has more rows than this for each column looks right with one pixel a row.
    private const int SteepestThick = 3;

    /// <summary>Draws in the plotter's ink, from a point to one that is not to the right of it.</summary>
    internal static void Draw(Plotter plotter, int x, int y, int toX, int toY)
    {
        int rise = toY - y, run = x - toX, stride = plotter.Stride;
        if (rise <= run && rise >= -run)
        {
            // A shallow segment has two pixels in each column, one above the other.
            ushort[] pixels = plotter.Pixels;
            int first = x < plotter.Right ? x : plotter.Right, last = toX > plotter.Left ? toX : plotter.Left;
            int slope = run == 0 ? 0 : (rise << Bits) / run;
            for (int fixedY = (y << Bits) + Subpixel.Half + ((x - first) * slope); first >= last; first--, fixedY += slope)
            {
                int row = fixedY >> Bits, at = plotter.Origin + (row * stride) + first;
                if (row >= plotter.Top && row < plotter.Bottom)
                {
                    pixels[at] = pixels[at + stride] = plotter.Ink;
                }
                else if (row == plotter.Bottom || row == plotter.Top - 1)
                {
                    pixels[row == plotter.Bottom ? at : at + stride] = plotter.Ink;
                }
            }

            return;
        }

        // A steep one has a pixel on each row, from its top, and is drawn again one column to the left.
        int top = rise > 0 ? y : toY, rows = (rise > 0 ? rise : -rise) + 1;
        int xPerRow = ((rise > 0 ? -run : run) << Bits) / rows, skipped = plotter.Top > top ? plotter.Top - top : 0;
        int start = ((rise > 0 ? x : toX) << Bits) + Subpixel.Half + (skipped * xPerRow);
        int count = (top + rows < plotter.Bottom ? rows : plotter.Bottom - top) + 1 - skipped;
        int address = plotter.Origin + ((top + skipped) * stride);
        for (int shift = rows <= SteepestThick * run ? 1 : 0; shift >= 0; shift--)
        {
            int fixedX = start - (shift << Bits);
            if (toX - shift >= plotter.Left && x <= plotter.Right)
            {
                Runs.Slant(
                    plotter.Pixels, plotter.Ink, (address << Bits) + fixedX, (stride << Bits) + xPerRow, Subpixel.One, count);
                continue;
            }

            for (int row = 0; row < count; row++, fixedX += xPerRow)
            {
                if (fixedX >> Bits >= plotter.Left && fixedX >> Bits <= plotter.Right)
                {
                    plotter.Pixels[address + (row * stride) + (fixedX >> Bits)] = plotter.Ink;
                }
            }
        }
    }
}
