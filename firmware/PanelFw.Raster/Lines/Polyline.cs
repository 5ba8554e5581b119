namespace PanelFw.Raster;

/// <summary>Bresenham's lines through a list of points.</summary>
internal static class Polyline
{
    /// <summary>
    /// Draws lines through the x, y pairs from one index up to another. The columns are those of <see cref="StripLine.Columns"/>.
    /// </summary>
    internal static void Draw(Plotter plotter, int[] points, int start, int end, bool closed, uint columns)
    {
        if (start == end)
        {
            return;
        }

        // The indexes are those of the points' y's. A single point is a line to itself, which closing gives.
        int from = closed ? end - 1 : start + 1, to = closed || end - start == 2 ? start + 1 : start + 3, fromY = points[from];
        int top = plotter.Top, bottom = plotter.Bottom;
        do
        {
            // Most points lie beyond the strip on the same side as the one before, so those are passed with one test each.
            if (fromY > bottom)
            {
                while (points[to] > bottom)
                {
                    from = to;
                    if ((to += 2) > end)
                    {
                        return;
                    }
                }
            }
            else if (fromY < top)
            {
                while (points[to] < top)
                {
                    from = to;
                    if ((to += 2) > end)
                    {
                        return;
                    }
                }
            }

            fromY = points[from];
            int fromX = points[from - 1], toX = points[to - 1], toY = points[to];
            if ((uint)fromX >= columns || (uint)toX >= columns)
            {
                BresenhamLine.Between(plotter, fromX, fromY, toX, toY);
            }
            else if (fromY <= toY)
            {
                StripLine.Draw(plotter, fromX, fromY, toX - fromX, toY - fromY);
            }
            else
            {
                StripLine.Draw(plotter, toX, toY, fromX - toX, fromY - toY);
            }

            from = to;
            fromY = toY;
        }
        while ((to += 2) < end);
    }
}
