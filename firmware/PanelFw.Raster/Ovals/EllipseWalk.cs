namespace PanelFw.Raster;

/// <summary>
/// The two-region midpoint loop over part of a quarter ellipse: from one of its pixels (x, y), as far as a last column or row.
/// </summary>
/// <remarks>
/// The values are those of <see cref="MidpointEllipse"/>, which is the place to start reading. Since the gradient is a multiple of x and y,
/// it also tells when the last column or row has come. A walk goes toward row 0, so its last y is its least.
/// The decision starts as region 1's, the ellipse's equation at (x + 1, y - ½). A walk that starts in region 2 skips the first loop, and
/// the step between the loops makes it that at (x + ½, y - 1).
/// </remarks>
internal static class EllipseWalk
{
    /// <summary>
    /// Stores the pixels of a right quarter, from that at an address, and of the left one that mirrors it. They start so many columns
    /// apart.
    /// </summary>
    /// <remarks>Nothing may cut their sides. <paramref name="inward"/> moves an address one row toward the centres.</remarks>
    internal static void StoreHalf(Plotter plotter, int a, int b, int x, int y, int lastY, int address, int apart, int inward)
    {
        ushort[] pixels = plotter.Pixels;
        ushort ink = plotter.Ink;
        int diagonal = inward + 1;
        long aa4 = 4 * a * a, bb4 = 4 * b * b, aa8 = aa4 + aa4, bb8 = bb4 + bb4;
        long gradientX = bb8 * x, gradientY = aa8 * y, atLastY = aa8 * lastY;
        long decision = (bb4 * ((x + 1) * (x + 1))) + (aa4 * ((y * (y - 1)) - (b * b))) + (aa4 >> 2);
        pixels[address] = ink;
        pixels[address - apart] = ink;
        while (gradientX < gradientY)
        {
            gradientX += bb8;
            if (decision < 0)
            {
                decision += gradientX + bb4;
                address++;
            }
            else if (gradientY != atLastY)
            {
                gradientY -= aa8;
                decision += gradientX + bb4 - gradientY;
                address += diagonal;
            }
            else
            {
                return;
            }

            apart += 2;
            pixels[address] = ink;
            pixels[address - apart] = ink;
        }

        decision += (3 * ((aa4 - bb4) >> 2)) - ((gradientX + gradientY) >> 1);
        while (gradientY != atLastY)
        {
            gradientY -= aa8;
            if (decision > 0)
            {
                decision += aa4 - gradientY;
                address += inward;
            }
            else
            {
                gradientX += bb8;
                decision += aa4 - gradientY + gradientX;
                address += diagonal;
                apart += 2;
            }

            pixels[address] = ink;
            pixels[address - apart] = ink;
        }

        // The middle row runs on to the tips.
        for (; lastY == 0 && gradientX != bb8 * a; gradientX += bb8)
        {
            address++;
            apart += 2;
            pixels[address] = ink;
            pixels[address - apart] = ink;
        }
    }

    /// <summary>
    /// Stores the pixels of one quarter, from that at an address. <paramref name="outward"/> is 1 for a right one, and -1 for a left.
    /// </summary>
    internal static void StoreQuarter(
        Plotter plotter, int a, int b, int x, int y, int lastX, int lastY, int address, int outward, int inward)
    {
        ushort[] pixels = plotter.Pixels;
        ushort ink = plotter.Ink;
        long aa4 = 4 * a * a, bb4 = 4 * b * b, aa8 = aa4 + aa4, bb8 = bb4 + bb4;
        long gradientX = bb8 * x, gradientY = aa8 * y, atLastX = bb8 * lastX, atLastY = aa8 * lastY;
        long decision = (bb4 * ((x + 1) * (x + 1))) + (aa4 * ((y * (y - 1)) - (b * b))) + (aa4 >> 2);
        pixels[address] = ink;
        while (gradientX < gradientY)
        {
            if (gradientX == atLastX || (decision >= 0 && gradientY == atLastY))
            {
                return;
            }

            if (decision >= 0)
            {
                gradientY -= aa8;
                decision -= gradientY;
                address += inward;
            }

            gradientX += bb8;
            decision += gradientX + bb4;
            address += outward;
            pixels[address] = ink;
        }

        decision += (3 * ((aa4 - bb4) >> 2)) - ((gradientX + gradientY) >> 1);
        while (gradientY != atLastY)
        {
            if (decision <= 0)
            {
                if (gradientX == atLastX)
                {
                    return;
                }

                gradientX += bb8;
                decision += gradientX;
                address += outward;
            }

            gradientY -= aa8;
            decision += aa4 - gradientY;
            address += inward;
            pixels[address] = ink;
        }

        for (; lastY == 0 && gradientX != atLastX; gradientX += bb8)
        {
            address += outward;
            pixels[address] = ink;
        }
    }

    /// <summary>Writes the half-widths of so many rows, from row y toward the centre. None is more than <paramref name="lastX"/>.</summary>
    internal static void Record(short[] halfWidths, int a, int b, int x, int y, int lastX, int rows)
    {
        long aa4 = 4 * a * a, bb4 = 4 * b * b, aa8 = aa4 + aa4, bb8 = bb4 + bb4, gradientX = bb8 * x, gradientY = aa8 * y;
        long decision = (bb4 * ((x + 1) * (x + 1))) + (aa4 * ((y * (y - 1)) - (b * b))) + (aa4 >> 2);
        int row = 0;
        while (gradientX < gradientY && x != lastX)
        {
            if (decision >= 0)
            {
                halfWidths[row++] = (short)x;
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
            halfWidths[row++] = (short)x;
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
            halfWidths[row] = (short)lastX;
        }
    }
}
