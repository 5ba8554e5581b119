namespace PanelFw.Raster;

/// <summary>The two-region midpoint ellipse, four pixels a step, when it is wholly visible.</summary>
internal static class MidpointEllipse
{
    /// <summary>
    /// Two addresses follow the upper quarters, and the lower ones are their images through the centre. The loops keep
    /// no x or y: the gradient tells the region and the last row. Its x and y are the textbook's 2b²x and 2a²y, and the decision is p1 and
    /// then p2.
    /// All are times four, which clears the ¼ in those. The level radius is a, and the upright one b; aa4 is 4a².
    /// </summary>
    internal static void Draw(Plotter plotter, int centre, int a, int b)
    {
        ushort[] pixels = plotter.Pixels;
        ushort ink = plotter.Ink;
        int stride = plotter.Stride;
        int sum = centre + centre;
        int left = centre - (b * stride), right = left;
        long aa4 = 4 * a * a, bb4 = 4 * b * b;
        long aa8 = aa4 + aa4, bb8 = bb4 + bb4;
        long gradientX = 0, gradientY = aa8 * b;
        long decision = bb4 - (aa4 * b) + (aa4 >> 2);
        pixels[left] = ink;
        pixels[sum - left] = ink;
        do
        {
            if (decision < 0)
            {
                gradientX += bb8;
                decision += gradientX + bb4;
                pixels[--left] = ink;
                pixels[++right] = ink;
            }
            else
            {
                gradientX += bb8;
                gradientY -= aa8;
                decision += gradientX + bb4 - gradientY;
                pixels[left += stride - 1] = ink;
                pixels[right += stride + 1] = ink;
            }

            pixels[sum - left] = ink;
            pixels[sum - right] = ink;
        }
        while (gradientX < gradientY);

        // From the midpoint at (x + 1, y - ½) to the one at (x + ½, y - 1).
        decision += (3 * ((aa4 - bb4) >> 2)) - ((gradientX + gradientY) >> 1);
        while (gradientY != 0)
        {
            if (decision > 0)
            {
                gradientY -= aa8;
                decision += aa4 - gradientY;
                pixels[left += stride] = ink;
                pixels[right += stride] = ink;
            }
            else
            {
                gradientX += bb8;
                gradientY -= aa8;
                decision += aa4 - gradientY + gradientX;
                pixels[left += stride - 1] = ink;
                pixels[right += stride + 1] = ink;
            }

            pixels[sum - left] = ink;
            pixels[sum - right] = ink;
        }

        // A flat ellipse reaches its middle row before its tips.
        while (right < centre + a)
        {
            pixels[++right] = ink;
            pixels[--left] = ink;
        }
    }
}
