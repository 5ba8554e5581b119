namespace PanelFw.Raster;

/// <summary>The two-region midpoint loop over part of a quarter ellipse: from one of its pixels (x, y), as far as a last column or row.</summary>
/// <remarks>
/// The values are those of <see cref="MidpointEllipse"/>, which is the place to start reading. Since the gradient is a multiple of x and y,
/// it also tells when the last column or row has come.
/// </remarks>
internal static class EllipseWalk
{
    /// <summary>Stores the pixels of two quarters that mirror each other, left and right. To draw one, give it twice.</summary>
    /// <param name="plotter">What to draw with.</param>
    /// <param name="a">The level radius.</param>
    /// <param name="b">The upright radius.</param>
    /// <param name="x">The first pixel's distance from the centre's column.</param>
    /// <param name="y">Its distance from the centre's row.</param>
    /// <param name="lastX">From x to a.</param>
    /// <param name="lastY">From y down to 0.</param>
    /// <param name="address">That of the first pixel.</param>
    /// <param name="xStep">1 for a quarter right of its centre, -1 for one left of it.</param>
    /// <param name="mirror">The same as address, for the second quarter.</param>
    /// <param name="mirrorStep">The same as xStep, for the second quarter.</param>
    /// <param name="yStep">What moves an address one row toward the centres.</param>
    internal static void Store(Plotter plotter, int a, int b, int x, int y, int lastX, int lastY, int address, int xStep, int mirror, int mirrorStep, int yStep)
    {
        ushort[] pixels = plotter.Pixels;
        ushort ink = plotter.Ink;
        long aa4 = 4 * a * a, bb4 = 4 * b * b, aa8 = aa4 + aa4, bb8 = bb4 + bb4;
        long gradientX = bb8 * x, gradientY = aa8 * y, atLastX = bb8 * lastX, atLastY = aa8 * lastY;
        long decision = (bb4 * ((x + 1) * (x + 1))) + (aa4 * ((y * (y - 1)) - (b * b))) + (aa4 >> 2);
        pixels[address] = ink;
        pixels[mirror] = ink;
        while (gradientX < gradientY)
        {
            if (gradientX == atLastX)
            {
                return;
            }

            gradientX += bb8;
            if (decision < 0)
            {
                decision += gradientX + bb4;
                pixels[address += xStep] = ink;
                pixels[mirror += mirrorStep] = ink;
                continue;
            }

            if (gradientY == atLastY)
            {
                return;
            }

            gradientY -= aa8;
            decision += gradientX + bb4 - gradientY;
            pixels[address += xStep + yStep] = ink;
            pixels[mirror += mirrorStep + yStep] = ink;
        }

        decision += (3 * ((aa4 - bb4) >> 2)) - ((gradientX + gradientY) >> 1);
        while (gradientY != atLastY)
        {
            gradientY -= aa8;
            if (decision > 0)
            {
                decision += aa4 - gradientY;
                pixels[address += yStep] = ink;
                pixels[mirror += yStep] = ink;
                continue;
            }

            if (gradientX == atLastX)
            {
                return;
            }

            gradientX += bb8;
            decision += aa4 - gradientY + gradientX;
            pixels[address += xStep + yStep] = ink;
            pixels[mirror += mirrorStep + yStep] = ink;
        }

        // The middle row runs on to the tip.
        for (; lastY == 0 && gradientX != atLastX; gradientX += bb8)
        {
            pixels[address += xStep] = ink;
            pixels[mirror += mirrorStep] = ink;
        }
    }

    /// <summary>Writes the last x of so many rows, from row y toward the centre. None is more than <paramref name="lastX"/>.</summary>
    internal static void Record(short[] widths, int a, int b, int x, int y, int lastX, int rows)
    {
        long aa4 = 4 * a * a, bb4 = 4 * b * b, aa8 = aa4 + aa4, bb8 = bb4 + bb4, gradientX = bb8 * x, gradientY = aa8 * y;
        long decision = (bb4 * ((x + 1) * (x + 1))) + (aa4 * ((y * (y - 1)) - (b * b))) + (aa4 >> 2);
        int row = 0;
        while (gradientX < gradientY && x != lastX)
        {
            if (decision >= 0)
            {
                widths[row++] = (short)x;
                if (row == rows)
                {
                    return;
                }

                gradientY -= aa8;
                decision -= gradientY;
            }

            x++;
            gradientX += bb8;
            decision += gradientX + bb4;
        }

        decision += (3 * ((aa4 - bb4) >> 2)) - ((gradientX + gradientY) >> 1);
        while (x != lastX && gradientY != 0)
        {
            widths[row++] = (short)x;
            if (row == rows)
            {
                return;
            }

            if (decision <= 0)
            {
                x++;
                gradientX += bb8;
                decision += gradientX;
            }

            gradientY -= aa8;
            decision += aa4 - gradientY;
        }

        // Every row after one that reached the last column does so too, and so does the middle row.
        for (; row != rows; row++)
        {
            widths[row] = (short)lastX;
        }
    }
}
