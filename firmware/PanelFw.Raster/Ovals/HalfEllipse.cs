namespace PanelFw.Raster;

/// <summary>
/// <see cref="MidpointEllipse"/> for the usual case in a strip: an upper or a lower half that only rows can cut. Each step stores
/// a pixel of the right quarter and its image in the left.
/// </summary>
/// <remarks>
/// An oval comes here once for each strip, and walks only a few rows. So each region's decision is worked out from the pixel on
/// which the walk enters that region, and a region that the strip does not meet costs nothing.
/// </remarks>
internal static class HalfEllipse
{
    /// <summary>Draws the rows between two distances from the centres' row, from the outermost inward.</summary>
    /// <param name="plotter">What to draw with.</param>
    /// <param name="left">The address of the left quarter's centre.</param>
    /// <param name="width">Columns from there to the right quarter's.</param>
    /// <param name="a">The radius along x, at least 1.</param>
    /// <param name="b">The radius along y, at least 1.</param>
    /// <param name="y">The outermost row, at most b.</param>
    /// <param name="lastY">The innermost row, from 0 to y.</param>
    /// <param name="inward">What a step to the next row adds to an address.</param>
    internal static void Draw(Plotter plotter, int left, int width, int a, int b, int y, int lastY, int inward)
    {
        ushort[] pixels = plotter.Pixels;
        ushort ink = plotter.Ink;
        int x = y == b ? 0 : QuarterEllipse.FirstColumn(a, b, y);
        pixels[left -= (y * inward) + x] = ink;
        int right = left + width + x + x, leftDiagonal = inward - 1, rightDiagonal = inward + 1;
        pixels[right] = ink;

        // The gradient and the decisions are times four, as in MidpointEllipse. A long constant costs more than a local.
        long aa = a * a, bb = b * b, perColumn = bb << 3, perRow = aa << 3;
        long gradientX = perColumn * x, gradientY = perRow * y, decision, onCurve = 0;
        if (gradientX < gradientY)
        {
            // Region 1 tests the midpoint at (x + 1, y - ½).
            long fourBb = bb << 2;
            decision = (fourBb * ((x + 1) * (x + 1))) + (aa * ((4 * ((y * (y - 1)) - (b * b))) + 1));
            do
            {
                if (decision < onCurve)
                {
                    decision += (gradientX += perColumn) + fourBb;
                    pixels[--left] = ink;
                    pixels[++right] = ink;
                }
                else if (y-- != lastY)
                {
                    decision += (gradientX += perColumn) + fourBb - (gradientY -= perRow);
                    pixels[left += leftDiagonal] = ink;
                    pixels[right += rightDiagonal] = ink;
                }
                else
                {
                    return;
                }
            }
            while (gradientX < gradientY);
            x = (right - left - width) >> 1;
        }

        // Region 2 tests the midpoint at (x + ½, y - 1). Between steps the decision is that of (x + ½, y), and each step
        // first moves it down a row. What that adds grows by the same amount on each row, so it also counts the rows.
        decision = (bb * ((x + x + 1) * (x + x + 1))) + (aa * (4 * ((y * y) - (b * b))));
        long rowTerm = -(perRow >> 1) - gradientY, lastRowTerm = rowTerm + (perRow * (y - lastY));
        while (rowTerm != lastRowTerm)
        {
            if ((decision += rowTerm += perRow) > onCurve)
            {
                pixels[left += inward] = ink;
                pixels[right += inward] = ink;
            }
            else
            {
                decision += gradientX += perColumn;
                pixels[left += leftDiagonal] = ink;
                pixels[right += rightDiagonal] = ink;
            }
        }

        // A flat ellipse reaches its middle row before its tip, which the textbook then misses.
        while (lastY == 0 && right - left != width + a + a)
        {
            pixels[--left] = ink;
            pixels[++right] = ink;
        }
    }
}
