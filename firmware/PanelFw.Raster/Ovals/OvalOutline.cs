namespace PanelFw.Raster;

/// <summary>
/// Outlines the corners of an oval: four quarter ellipses, about the corners of a rectangle of centres.
/// A circle and an ellipse have all four centres in one place. Both radii are at least 1.
/// </summary>
internal sealed class OvalOutline(Plotter plotter, HalfWidths widths)
{
    private readonly Plotter _plotter = plotter;
    private readonly HalfWidths _widths = widths;
    private readonly QuarterOffsets _offsets = new();

    internal void Draw(int left, int top, int right, int bottom, int a, int b)
    {
        Plotter plotter = _plotter;
        if (((left - a - plotter.Left) | (plotter.Right - right - a) | (top - b - plotter.Top) | (plotter.Bottom - bottom - b)) < 0)
        {
            bool listed = a <= HalfWidths.SmallRadius && b <= HalfWidths.SmallRadius && _offsets.Hold(_widths, a, b, plotter.Stride);
            int minY = top - plotter.Bottom, maxY = top - plotter.Top;
            if (maxY >= 0 && minY <= b)
            {
                Half(plotter.Origin + (top * plotter.Stride), left, right, a, b, minY & ~(minY >> 31), maxY > b ? b : maxY, false, listed);
            }

            if ((maxY = plotter.Bottom - bottom) >= 0 && (minY = plotter.Top - bottom) <= b)
            {
                Half(plotter.Origin + (bottom * plotter.Stride), left, right, a, b, minY & ~(minY >> 31), maxY > b ? b : maxY, true, listed);
            }
        }
        else if (a == b)
        {
            MidpointCircle.Draw(plotter, plotter.Origin + (top * plotter.Stride) + left, right - left, bottom - top, a);
        }
        else
        {
            MidpointEllipse.Draw(plotter, plotter.Origin + (top * plotter.Stride) + left, a, b);
        }
    }

    /// <summary>The upper or lower two quarters, between two distances from their centres' row, which starts at address <paramref name="row"/>.</summary>
    private void Half(int row, int left, int right, int a, int b, int minY, int maxY, bool lower, bool listed)
    {
        Plotter plotter = _plotter;
        if (listed)
        {
            _offsets.Store(plotter, row, left, right, a, minY, maxY, lower);
            return;
        }

        EllipseWalk walk = _widths.Walk;
        int yStep = lower ? -plotter.Stride : plotter.Stride;
        if (left - a >= plotter.Left && right + a <= plotter.Right)
        {
            walk.Enter(a, b, 0, a, minY, maxY);
            walk.Store(plotter, row + right, 1, row + left, -1, yStep);
            return;
        }

        if (walk.Enter(a, b, plotter.Left - right, plotter.Right - right, minY, maxY))
        {
            walk.Store(plotter, row + right, 1, row + right, 1, yStep);
        }

        if (walk.Enter(a, b, left - plotter.Right, left - plotter.Left, minY, maxY))
        {
            walk.Store(plotter, row + left, -1, row + left, -1, yStep);
        }
    }
}
