namespace PanelFw.Raster;

/// <summary>The straight parts of a rectangle's outline.</summary>
internal static class BoxOutline
{
    /// <summary>Draws the four sides of a box that shares a row with the visible rectangle, leaving room for corners of a radius.</summary>
    internal static void Draw(Plotter plotter, int left, int top, int right, int bottom, int radius)
    {
        if (top >= plotter.Top)
        {
            plotter.Span(top, left + radius, right - radius);
        }

        if (bottom <= plotter.Bottom)
        {
            plotter.Span(bottom, left + radius, right - radius);
        }

        int firstRow = top + radius < plotter.Top ? plotter.Top : top + radius + 1;
        int rows = (bottom - radius > plotter.Bottom ? plotter.Bottom + 1 : bottom - radius) - firstRow;
        if (rows <= 0)
        {
            return;
        }

        int stride = plotter.Stride, row = plotter.Origin + (firstRow * stride);
        if (left >= plotter.Left && left <= plotter.Right)
        {
            Runs.Stripe(plotter.Pixels, plotter.Ink, row + left, stride, rows);
        }

        if (right >= plotter.Left && right <= plotter.Right)
        {
            Runs.Stripe(plotter.Pixels, plotter.Ink, row + right, stride, rows);
        }
    }
}
