namespace PanelFw.Raster;

/// <summary>The straight parts of a rectangle's outline.</summary>
internal static class BoxOutline
{
    /// <summary>
    /// Draws the four sides of a box that shares a row with the visible rectangle, leaving room for corners of a radius.
    /// </summary>
    internal static void Draw(Plotter plotter, int left, int top, int right, int bottom, int radius)
    {
        // The rows of the upright sides, from the first up to the end.
        // If the top and the bottom are out of sight, that is all the visible ones.
        int firstRow = plotter.Top, endRow = plotter.Bottom + 1;
        if (top + radius >= firstRow)
        {
            if (top >= firstRow)
            {
                plotter.Span(top, left + radius, right - radius);
            }

            firstRow = top + radius + 1;
        }

        if (bottom - radius < endRow)
        {
            if (bottom < endRow)
            {
                plotter.Span(bottom, left + radius, right - radius);
            }

            endRow = bottom - radius;
        }

        if (firstRow >= endRow)
        {
            return;
        }

        int stride = plotter.Stride, row = plotter.Origin + (firstRow * stride);
        if (left >= plotter.Left && right <= plotter.Right)
        {
            Runs.TwoColumns(plotter.Pixels, plotter.Ink, row + left, right - left, stride, endRow - firstRow);
            return;
        }

        // At most one side shows.
        int side = left >= plotter.Left ? left : right;
        if (side >= plotter.Left && side <= plotter.Right)
        {
            Runs.Stripe(plotter.Pixels, plotter.Ink, row + side, stride, endRow - firstRow);
        }
    }
}
