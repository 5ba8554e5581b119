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

        // A single point is a line to itself, which closing gives.
        int top = plotter.Top, bottom = plotter.Bottom, from = closed ? end - 2 : start, fromY = points[from + 1];
        for (int to = closed || end - start == 2 ? start : start + 2; to != end; to += 2)
        {
            int toY = points[to + 1];
            if (fromY <= toY ? fromY <= bottom && toY >= top : toY <= bottom && fromY >= top)
            {
                int fromX = points[from], toX = points[to];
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
            }

            from = to;
            fromY = toY;
        }
    }
}
