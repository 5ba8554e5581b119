namespace PanelFw.Raster;

/// <summary>
/// Outlines an oval: four quarter ellipses, about the corners of a rectangle of centres. This finds what is visible of each,
/// and <see cref="HalfEllipse"/> or <see cref="MidpointEllipse"/> walks that.
/// </summary>
/// <remarks>
/// An ellipse has all four centres in one place. Both radii are at least 1. Wholly visible corners whose centres are apart are
/// left to <see cref="CircleOutline"/>. The x's and y's here are distances from a centre.
/// </remarks>
internal static class EllipseOutline
{
    internal static void Draw(Plotter plotter, int left, int top, int right, int bottom, int a, int b)
    {
        if (left - a < plotter.Left || right + a > plotter.Right)
        {
            CutHalf(plotter, left, right, top, a, b, top - plotter.Bottom, top - plotter.Top, plotter.Stride);
            CutHalf(plotter, left, right, bottom, a, b, plotter.Top - bottom, plotter.Bottom - bottom, -plotter.Stride);
            return;
        }

        // How many rows are visible above the upper centres, and below the lower ones.
        int above = top - plotter.Top, below = plotter.Bottom - bottom;
        if (above >= b && below >= b)
        {
            Whole(plotter, plotter.Origin + (top * plotter.Stride) + left, a, b);
            return;
        }

        if (above >= 0 && top - b <= plotter.Bottom)
        {
            HalfEllipse.Draw(
                plotter, plotter.Origin + (top * plotter.Stride) + left, right - left, a, b,
                y: above < b ? above : b, lastY: top > plotter.Bottom ? top - plotter.Bottom : 0, inward: plotter.Stride);
        }

        if (below >= 0 && bottom + b >= plotter.Top)
        {
            HalfEllipse.Draw(
                plotter, plotter.Origin + (bottom * plotter.Stride) + left, right - left, a, b,
                y: below < b ? below : b, lastY: bottom < plotter.Top ? plotter.Top - bottom : 0, inward: -plotter.Stride);
        }
    }

    private static void Whole(Plotter plotter, int centre, int a, int b) => MidpointEllipse.Walk(
        plotter.Pixels, plotter.Ink, a, b, x: 0, y: b, lastX: a, lastY: 0,
        address: centre - (b * plotter.Stride), outward: 1, inward: plotter.Stride, twiceCentre: centre + centre);

    /// <summary>
    /// The upper or the lower two quarters, of an oval that a side cuts. <paramref name="inward"/> moves an address a row toward
    /// the centres.
    /// </summary>
    private static void CutHalf(Plotter plotter, int left, int right, int centreY, int a, int b, int minY, int maxY, int inward)
    {
        if (maxY < 0 || minY > b)
        {
            return;
        }

        minY = minY < 0 ? 0 : minY;
        maxY = maxY > b ? b : maxY;
        int centreRow = plotter.Origin + (centreY * plotter.Stride);
        Quarter(plotter, centreRow + right, a, b, plotter.Left - right, plotter.Right - right, minY, maxY, 1, inward);
        Quarter(plotter, centreRow + left, a, b, left - plotter.Right, left - plotter.Left, minY, maxY, -1, inward);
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
