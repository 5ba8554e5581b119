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
    /// <param name="across">Columns from there to the right-hand centres.</param>
    /// <param name="down">Rows from there to the lower centres.</param>
    /// <param name="radius">At least 1.</param>
    internal static void Draw(Plotter plotter, int topLeft, int across, int down, int radius)
    {
        ushort[] pixels = plotter.Pixels;
        ushort ink = plotter.Ink;
        int stride = plotter.Stride;
        int sum = topLeft + topLeft + across + (down * stride);
        int upLeft = topLeft - (radius * stride), upRight = upLeft + across;
        int left = topLeft - radius, right = topLeft + across + radius;

        // The textbook's p, 2x + 1 and 2y.
        int decision = 1 - radius, twiceX = 1, twiceY = radius + radius;
        pixels[upLeft] = ink;
        pixels[sum - upLeft] = ink;
        pixels[left] = ink;
        pixels[sum - left] = ink;
        if ((across | down) != 0)
        {
            pixels[upRight] = ink;
            pixels[sum - upRight] = ink;
            pixels[right] = ink;
            pixels[sum - right] = ink;
        }

        while (true)
        {
            if (decision < 0)
            {
                decision += twiceX += 2;
                pixels[--upLeft] = ink;
                pixels[++upRight] = ink;
                pixels[left -= stride] = ink;
                pixels[right -= stride] = ink;
            }
            else
            {
                decision += (twiceX += 2) - (twiceY -= 2);
                pixels[upLeft += stride - 1] = ink;
                pixels[upRight += stride + 1] = ink;
                pixels[left -= stride - 1] = ink;
                pixels[right -= stride + 1] = ink;
            }

            pixels[sum - upLeft] = ink;
            pixels[sum - upRight] = ink;
            if (twiceX > twiceY)
            {
                // On the diagonal, or one step past it, the other octant has these pixels already.
                return;
            }

            pixels[sum - left] = ink;
            pixels[sum - right] = ink;
        }
    }
}
