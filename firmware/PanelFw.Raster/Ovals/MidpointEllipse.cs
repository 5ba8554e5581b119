namespace PanelFw.Raster;

/// <summary>
/// The two-region midpoint ellipse. This one walk steps the pixels for <see cref="EllipseOutline"/>, and the widths of the rows
/// for <see cref="HalfWidths"/>. <see cref="QuarterEllipse"/> finds the pixel on which it enters a strip.
/// </summary>
/// <remarks>
/// The radii are a along x and b along y. The walk goes over one quarter, from the top at (0, b) toward the tip at (a, 0).
/// Region 1 is the flatter part, where every step goes a column outward. In region 2 every step goes a row inward. The decision
/// is the ellipse's equation at the midpoint between the two pixels that could come next, and is negative inside.
/// </remarks>
internal static class MidpointEllipse
{
    /// <summary>
    /// Walks from the pixel (x, y) of a quarter, storing a value for each pixel. It gives the last pixel's address.
    /// </summary>
    /// <param name="target">The pixels, or a table with an entry for each row.</param>
    /// <param name="value">What to store for the first pixel.</param>
    /// <param name="a">The radius along x, at least 1.</param>
    /// <param name="b">The radius along y, at least 1.</param>
    /// <param name="x">The first pixel's column, counted outward from the centre.</param>
    /// <param name="y">The first pixel's row, counted the same way.</param>
    /// <param name="lastX">The greatest column to reach. A mirrored walk cannot be cut at its sides, so there it is a.</param>
    /// <param name="lastY">The least row to reach.</param>
    /// <param name="address">Where in the target to store for the first pixel.</param>
    /// <param name="outward">What a step to the next column adds to the address.</param>
    /// <param name="inward">What a step to the next row adds to the address.</param>
    /// <param name="valueStep">What a step to the next column adds to the value. It is 0 for ink, and 1 to store x.</param>
    /// <param name="isMirrored">Whether this is a right quarter whose image on the left is stored too.</param>
    /// <param name="gap">For a mirrored walk, the columns from the first pixel's image to that pixel.</param>
    /// <param name="twiceCentre">For a whole ellipse, twice its centre's address. The other half is then stored too.</param>
    internal static int Walk(
        ushort[] target, ushort value, int a, int b, int x, int y, int lastX, int lastY, int address, int outward, int inward,
        int valueStep = 0, bool isMirrored = false, int gap = 0, int twiceCentre = 0)
    {
        // The gradient is the textbook's (2b²x, 2a²y). It stands in for x and y, which saves stepping those too.
        // All of these are times four, which clears the ¼ in the decision.
        long fourAa = 4 * a * a, fourBb = 4 * b * b;
        long perColumn = fourBb + fourBb, perRow = fourAa + fourAa;
        long gradientX = perColumn * x, gradientY = perRow * y;
        long atLastX = perColumn * lastX, atLastY = perRow * lastY;

        // Region 1 tests the midpoint at (x + 1, y - ½).
        long decision = (fourBb * ((x + 1) * (x + 1))) + (fourAa * ((y * (y - 1)) - (b * b))) + (fourAa >> 2);
        target[address] = value;
        target[address - gap] = value;
        if (twiceCentre != 0)
        {
            target[twiceCentre - address] = value;
        }

        while (gradientX < gradientY)
        {
            if (!isMirrored)
            {
                if (gradientX == atLastX)
                {
                    return address;
                }

                value = (ushort)(value + valueStep);
            }
            else
            {
                gap += 2;
            }

            if (decision >= 0)
            {
                if (gradientY == atLastY)
                {
                    return address;
                }

                decision -= gradientY -= perRow;
                address += inward;
            }

            decision += (gradientX += perColumn) + fourBb;
            target[address += outward] = value;
            target[address - gap] = value;
            if (twiceCentre != 0)
            {
                target[twiceCentre - address] = value;
                target[twiceCentre - address + gap] = value;
            }
        }

        // Region 2 tests the midpoint at (x + ½, y - 1).
        decision += (3 * ((fourAa - fourBb) >> 2)) - ((gradientX + gradientY) >> 1);
        while (gradientY != atLastY)
        {
            if (decision <= 0)
            {
                if (!isMirrored)
                {
                    if (gradientX == atLastX)
                    {
                        return address;
                    }

                    value = (ushort)(value + valueStep);
                }
                else
                {
                    gap += 2;
                }

                decision += gradientX += perColumn;
                address += outward;
            }

            decision += fourAa - (gradientY -= perRow);
            target[address += inward] = value;
            target[address - gap] = value;
            if (twiceCentre != 0)
            {
                target[twiceCentre - address] = value;
                target[twiceCentre - address + gap] = value;
            }
        }

        // A flat ellipse reaches its middle row before its tip, which the textbook then misses.
        for (; lastY == 0 && gradientX != atLastX; gradientX += perColumn)
        {
            gap += isMirrored ? 2 : 0;
            value = (ushort)(value + valueStep);
            target[address += outward] = value;
            target[address - gap] = value;
        }

        return address;
    }
}
