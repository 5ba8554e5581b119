namespace PanelFw.Raster;

/// <summary>
/// Outlines an oval: four quarter ellipses about the corners of a rectangle of centres, joined by straight sides.
/// A circle and an ellipse have all four centres in one place.
/// </summary>
internal static class OvalOutline
{
    internal static void Draw(Plotter plotter, int left, int top, int right, int bottom, int a, int b)
    {
        if (left - a < plotter.Left || right + a > plotter.Right || top - b < plotter.Top || bottom + b > plotter.Bottom)
        {
            Half(plotter, left, right, top, a, b, top - plotter.Bottom, top - plotter.Top, plotter.Stride);
            Half(plotter, left, right, bottom, a, b, plotter.Top - bottom, plotter.Bottom - bottom, -plotter.Stride);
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

    /// <summary>The upper or lower two quarters, between two distances from their centres' row.</summary>
    private static void Half(Plotter plotter, int left, int right, int y, int a, int b, int minY, int maxY, int yStep)
    {
        if (minY > b || maxY < 0)
        {
            return;
        }

        EllipseWalk walk = plotter.Walk;
        y = plotter.Origin + (y * plotter.Stride);
        if (left - a >= plotter.Left && right + a <= plotter.Right)
        {
            walk.Enter(a, b, 0, a, minY, maxY);
            walk.Store(y + right, 1, y + left, -1, yStep);
            return;
        }

        if (walk.Enter(a, b, plotter.Left - right, plotter.Right - right, minY, maxY))
        {
            walk.Store(y + right, 1, y + right, 1, yStep);
        }

        if (walk.Enter(a, b, left - plotter.Right, left - plotter.Left, minY, maxY))
        {
            walk.Store(y + left, -1, y + left, -1, yStep);
        }
    }
}
