namespace PanelFw.Raster;

/// <summary>
/// Outlines an oval: four quarter ellipses, about the corners of a rectangle of centres. This finds what is visible of each,
/// and <see cref="MidpointEllipse"/> walks that.
/// </summary>
/// <remarks>
/// An ellipse has all four centres in one place. Both radii are at least 1. Wholly visible corners whose centres are apart are
/// left to <see cref="CircleOutline"/>. The x's and y's here are distances from a centre.
/// </remarks>
internal static class EllipseOutline
{
    internal static void Draw(Plotter plotter, int left, int top, int right, int bottom, int a, int b)
    {
        if (top - b >= plotter.Top && bottom + b <= plotter.Bottom && left - a >= plotter.Left && right + a <= plotter.Right)
        {
            Whole(plotter, plotter.Origin + (top * plotter.Stride) + left, a, b);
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

    private static void Whole(Plotter plotter, int centre, int a, int b)
    {
        int summit = centre - (b * plotter.Stride);
        MidpointEllipse.Walk(
            plotter.Pixels, plotter.Ink, a, b, x: 0, y: b, lastX: a, lastY: 0,
            address: summit, outward: 1, inward: plotter.Stride, isMirrored: true, image: summit, twiceCentre: centre + centre);
    }

    /// <summary>
    /// The upper or the lower two quarters. <paramref name="inward"/> moves an address a row toward the centres.
    /// </summary>
    private static void Half(Plotter plotter, int left, int right, int centreY, int a, int b, int minY, int maxY, int inward)
    {
        if (minY < 0)
        {
            minY = 0;
        }

        if (maxY > b)
        {
            maxY = b;
        }

        int centreRow = plotter.Origin + (centreY * plotter.Stride);
        if (left - a < plotter.Left || right + a > plotter.Right)
        {
            Quarter(plotter, centreRow + right, a, b, plotter.Left - right, plotter.Right - right, minY, maxY, 1, inward);
            Quarter(plotter, centreRow + left, a, b, left - plotter.Right, left - plotter.Left, minY, maxY, -1, inward);
            return;
        }

        int x = QuarterEllipse.FirstColumn(a, b, maxY), firstRow = centreRow - (maxY * inward);
        MidpointEllipse.Walk(
            plotter.Pixels, plotter.Ink, a, b, x, maxY, lastX: a, lastY: minY,
            address: firstRow + right + x, outward: 1, inward, isMirrored: true, image: firstRow + left - x);
    }

    /// <summary>A quarter that the sides may cut, about its centre's address. <paramref name="outward"/> is 1 or -1.</summary>
    private static void Quarter(
        Plotter plotter, int centre, int a, int b, int minX, int maxX, int minY, int maxY, int outward, int inward)
    {
        if (minX > a || maxX < 0)
        {
            return;
        }

        int y = QuarterEllipse.LastRowReaching(a, b, minX, maxY);
        int x = IntegerMath.Max(minX, QuarterEllipse.FirstColumn(a, b, y));
        if (x <= maxX && y >= minY)
        {
            MidpointEllipse.Walk(
                plotter.Pixels, plotter.Ink, a, b, x, y, lastX: maxX < a ? maxX : a, lastY: minY,
                address: centre + (x * outward) - (y * inward), outward, inward);
        }
    }
}
