namespace PanelFw.Raster;

/// <summary>The midpoint circle, eight pixels a step, for four corners that are wholly visible.</summary>
internal static class MidpointCircle
{
    /// <summary>
    /// Four addresses follow the two octants of each upper corner. The lower corners are their images through the shape's
    /// middle, so an address and its image always add up to the same sum.
    /// </summary>
    /// <param name="plotter">What to draw with.</param>
    /// <param name="topLeft">The address of the upper left corner's centre.</param>
    /// <param name="width">Columns from there to the right-hand centres.</param>
    /// <param name="height">Rows from there to the lower centres.</param>
    /// <param name="radius">At least 1.</param>
    internal static void Draw(Plotter plotter, int topLeft, int width, int height, int radius)
    {
        ushort[] pixels = plotter.Pixels;
        ushort ink = plotter.Ink;
        int stride = plotter.Stride;
        int sum = topLeft + topLeft + width + (height * stride);

        // The octants that start at the top, and those that start at the sides.
        int upLeft = topLeft - (radius * stride), upRight = upLeft + width;
        int sideLeft = topLeft - radius, sideRight = topLeft + width + radius;

        // The textbook's p, 2x + 1 and 2y.
        int decision = 1 - radius, twiceXPlus1 = 1, twiceY = radius + radius;
        pixels[upLeft] = ink;
        pixels[sum - upLeft] = ink;
        pixels[sideLeft] = ink;
        pixels[sum - sideLeft] = ink;
        if ((width | height) != 0)
        {
            pixels[upRight] = ink;
            pixels[sum - upRight] = ink;
            pixels[sideRight] = ink;
            pixels[sum - sideRight] = ink;
        }

        while (true)
        {
            if (decision < 0)
            {
                twiceXPlus1 += 2;
                decision += twiceXPlus1;
                pixels[--upLeft] = ink;
                pixels[++upRight] = ink;
                pixels[sideLeft -= stride] = ink;
                pixels[sideRight -= stride] = ink;
            }
            else
            {
                twiceXPlus1 += 2;
                twiceY -= 2;
                decision += twiceXPlus1 - twiceY;
                pixels[upLeft += stride - 1] = ink;
                pixels[upRight += stride + 1] = ink;
                pixels[sideLeft -= stride - 1] = ink;
                pixels[sideRight -= stride + 1] = ink;
            }

            pixels[sum - upLeft] = ink;
            pixels[sum - upRight] = ink;
            if (twiceXPlus1 > twiceY)
            {
                // On the diagonal, or one step past it, the other octant has these pixels already.
                return;
            }

            pixels[sum - sideLeft] = ink;
            pixels[sum - sideRight] = ink;
        }
    }
}
