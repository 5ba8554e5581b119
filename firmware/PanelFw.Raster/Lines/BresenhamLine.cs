namespace PanelFw.Raster;

/// <summary>Bresenham's line, entered at any row.</summary>
/// <remarks>
/// <para>
/// For each step along the major axis, the textbook adds <c>2 minor</c> to a decision value p, and when p is not negative it
/// also steps along the minor axis and takes <c>2 major</c> away. That is long division: p is a remainder, and the minor steps
/// are the quotient. Starting p at <c>2 minor - major</c> rounds it. So after i steps the minor axis has moved
/// <c>(i * minor + major / 2) / major</c> times, and no pixel depends on the one before.
/// </para>
/// <para>
/// Solved for x, that gives one run of pixels on each row. The run that lies r rows below (x, y) starts at column
/// <c>x + (r * dx + rounding) / dy</c>, rounded down. A <i>position</i> is that pixel's address times dy, plus the remainder.
/// Each row adds the same number to it, the <c>step</c> of the code, and the remainder's carry is the move sideways.
/// </para>
/// <para>
/// A line's <c>width</c> is |dx|. The products reach 65,534 squared, hence the unsigned divisions. A position may wrap while it
/// is summed, but not in the end.
/// </para>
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

    /// <summary>
    /// Draws a line from (x, y) that runs down, or level, and shares a row with the visible rectangle. Rows are counted from y.
    /// </summary>
    internal static void Draw(Plotter plotter, int x, int y, int dx, int dy)
    {
        if (dx == 0)
        {
            plotter.Box(x, y, x, y + dy);
            return;
        }

        // How many columns the line moves until it is visible, and until it is in the last visible one.
        int width = dx < 0 ? -dx : dx, columnsToEnter = dx < 0 ? x - plotter.Right : plotter.Left - x;
        int columnsToLeave = columnsToEnter + plotter.Right - plotter.Left;
        if (columnsToEnter > width || columnsToLeave < 0)
        {
            return;
        }

        if (width > dy)
        {
            ShallowLine.Draw(
                plotter, x, y, dx, dy,
                entryRow: columnsToEnter > 0 ? RowAt(columnsToEnter, dx, dy) : 0,
                exitRow: columnsToLeave < width ? RowAt(columnsToLeave, dx, dy) : dy);
            return;
        }

        // There is a pixel on each row.
        int firstRow = columnsToEnter > 0 ? FirstStep(columnsToEnter, dy, width) : 0;
        int lastRow = columnsToLeave < width ? FirstStep(columnsToLeave + 1, dy, width) - 1 : dy;
        if (firstRow < plotter.Top - y)
        {
            firstRow = plotter.Top - y;
        }

        if (lastRow > plotter.Bottom - y)
        {
            lastRow = plotter.Bottom - y;
        }

        if (firstRow > lastRow)
        {
            return;
        }

        // The rounding is half a pixel. A tie steps, so leftward it is just under half.
        int rounding = dx < 0 ? (dy - 1) >> 1 : dy >> 1;
        if (dy <= plotter.LargestUnit)
        {
            int address = plotter.Origin + (y * plotter.Stride) + x, step = (plotter.Stride * dy) + dx;
            Runs.Slant(
                plotter.Pixels, plotter.Ink, position: (address * dy) + rounding + (firstRow * step), step,
                unit: dy, count: lastRow - firstRow + 1);
        }
        else
        {
            LongLine.Draw(plotter, x, y, dx, dy, rounding, firstRow, lastRow);
        }
    }

    /// <summary>The first step after which the minor axis has moved so many times, from 1 to <paramref name="minor"/>.</summary>
    internal static int FirstStep(int moves, int major, int minor) =>
        (int)((uint)((moves * major) - (major >> 1) + minor - 1) / (uint)minor);

    /// <summary>
    /// The row of a shallow line's pixel that is so many columns from its upper end. The textbook walks it from its left end.
    /// </summary>
    private static int RowAt(int columns, int dx, int dy)
    {
        int width = dx < 0 ? -dx : dx, steps = dx < 0 ? width - columns : columns;
        int moves = (int)((uint)((steps * dy) + (width >> 1)) / (uint)width);
        return dx < 0 ? dy - moves : moves;
    }
}
