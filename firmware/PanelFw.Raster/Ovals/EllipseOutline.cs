namespace PanelFw.Raster;

/// <summary>
/// Outlines the corners of an oval: four quarter ellipses, about the corners of a rectangle of centres.
/// An ellipse has all four centres in one place. Both radii are at least 1. Wholly visible corners that are apart are left to
/// <see cref="CircleOutline"/>.
/// </summary>
/// <remarks>Unless it is wholly visible, each half is walked between two distances from its centres' row, minY and maxY.</remarks>
internal static class EllipseOutline
{
    internal static void Draw(Plotter plotter, int left, int top, int right, int bottom, int a, int b)
    {
        if (top - b >= plotter.Top && bottom + b <= plotter.Bottom && left - a >= plotter.Left && right + a <= plotter.Right)
        {
            MidpointEllipse.Draw(plotter, plotter.Origin + (top * plotter.Stride) + left, a, b);
            return;
        }

        if (top >= plotter.Top && top - b <= plotter.Bottom)
        {
            Half(plotter, left, right, top, a, b, top - plotter.Bottom, top - plotter.Top, plotter.Stride);
        }

        if (bottom <= plotter.Bottom && bottom + b >= plotter.Top)
        {
            Half(plotter, left, right, bottom, a, b, plotter.Top - bottom, plotter.Bottom - bottom, -plotter.Stride);
        }
    }

    /// <summary>
    /// Two quarters, between distances that may exceed them. <paramref name="inward"/> moves an address a row toward the centres.
    /// </summary>
    private static void Half(Plotter plotter, int left, int right, int centreY, int a, int b, int minY, int maxY, int inward)
    {
        minY = minY < 0 ? 0 : minY;
        maxY = maxY > b ? b : maxY;
        int centreRow = plotter.Origin + (centreY * plotter.Stride);
        if (left - a < plotter.Left || right + a > plotter.Right)
        {
            Quarter(plotter, centreRow + right, a, b, plotter.Left - right, plotter.Right - right, minY, maxY, 1, inward);
            Quarter(plotter, centreRow + left, a, b, left - plotter.Right, left - plotter.Left, minY, maxY, -1, inward);
            return;
        }

        int x = QuarterEllipse.FirstColumn(a, b, maxY);
        EllipseWalk.StoreHalf(plotter, a, b, x, maxY, minY, centreRow - (maxY * inward) + right + x, right - left + x + x, inward);
    }

    /// <summary>One quarter that the sides may cut, about the address of its centre. <paramref name="outward"/> is 1 or -1.</summary>
    private static void Quarter(Plotter plotter, int centre, int a, int b, int minX, int maxX, int minY, int maxY, int outward, int inward)
    {
        if (minX > a || maxX < 0)
        {
            return;
        }

        int y = QuarterEllipse.LastRowReaching(a, b, minX, maxY), x = IntegerMath.Max(minX, QuarterEllipse.FirstColumn(a, b, y));
        if (x <= maxX && y >= minY)
        {
            EllipseWalk.StoreQuarter(plotter, a, b, x, y, maxX < a ? maxX : a,
                minY, centre + (x * outward) - (y * inward), outward, inward);
        }
    }
}
