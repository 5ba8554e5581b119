namespace PanelFw.Raster;

/// <summary>
/// The two-region midpoint ellipse. This walk steps the pixels for <see cref="EllipseOutline"/>, and the widths of the rows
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
    /// Walks from the pixel (x, y) of a quarter, storing a value for each pixel. It gives an address in the last row that it
    /// has finished.
    /// </summary>
    /// <param name="target">The pixels, or a table with an entry for each row.</param>
    /// <param name="ink">What to store in pixels. A table gets each pixel's x.</param>
    /// <param name="a">The radius along x, at least 1.</param>
    /// <param name="b">The radius along y, at least 1.</param>
    /// <param name="x">The first pixel's column, counted outward from the centre.</param>
    /// <param name="y">The first pixel's row, counted the same way.</param>
    /// <param name="lastX">The greatest column to reach. For a whole ellipse it is a.</param>
    /// <param name="lastY">The least row to reach.</param>
    /// <param name="address">Where in the target to store for the first pixel.</param>
    /// <param name="outward">What a step to the next column adds to the address. For a table it is 0.</param>
    /// <param name="inward">What a step to the next row adds to the address.</param>
    /// <param name="twiceCentre">For a whole ellipse, twice its centre's address. Its other quarters are then stored too.</param>
    internal static int Walk(
        ushort[] target, ushort ink, int a, int b, int x, int y, int lastX, int lastY, int address, int outward, int inward,
        int twiceCentre = 0)
    {
        // The gradient is the textbook's (2b²x, 2a²y). It stands in for x and y, which saves stepping those too.
        // All of these are times four, which clears the ¼ in the decision.
        long fourAa = 4 * a * a, fourBb = 4 * b * b;
        long perColumn = fourBb + fourBb, perRow = fourAa + fourAa;
        long gradientX = perColumn * x, gradientY = perRow * y;
        long atLastY = perRow * lastY;
        int diagonal = inward + outward;

        // A whole ellipse starts at its top, which is its own image in the left quarter.
        int image = address, imageDiagonal = inward - 1;

        // A long constant takes two instructions, and a local one.
        long onCurve = 0;

        // Region 1 tests the midpoint at (x + 1, y - ½).
        long decision = (fourBb * ((x + 1) * (x + 1))) + (fourAa * ((y * (y - 1)) - (b * b))) + (fourAa >> 2);
        while (true)
        {
            // Both regions store in the same way. A call would cost as much as the step, so each has these lines.
            if (twiceCentre != 0)
            {
                target[address] = ink;
                target[image] = ink;
                target[twiceCentre - address] = ink;
                target[twiceCentre - image] = ink;
            }
            else if (gradientX > perColumn * lastX)
            {
                return address - inward;
            }
            else
            {
                target[address] = outward != 0 ? ink : (ushort)(gradientX / perColumn);
            }

            if (gradientX >= gradientY)
            {
                break;
            }

            if (decision < onCurve)
            {
                decision += (gradientX += perColumn) + fourBb;
                address += outward;
                image--;
            }
            else if (gradientY != atLastY)
            {
                decision += (gradientX += perColumn) + fourBb - (gradientY -= perRow);
                address += diagonal;
                image += imageDiagonal;
            }
            else
            {
                return address;
            }
        }

        // Region 2 tests the midpoint at (x + ½, y - 1). From here the gradient's y counts from the last row, so it ends at 0.
        decision += (3 * ((fourAa - fourBb) >> 2)) - ((gradientX + gradientY) >> 1);
        long rowTerm = fourAa - atLastY;
        for (gradientY -= atLastY; gradientY != 0;)
        {
            if (decision > onCurve)
            {
                decision += rowTerm - (gradientY -= perRow);
                address += inward;
                image += inward;
            }
            else
            {
                decision += rowTerm - (gradientY -= perRow) + (gradientX += perColumn);
                address += diagonal;
                image += imageDiagonal;
            }

            if (twiceCentre != 0)
            {
                target[address] = ink;
                target[image] = ink;
                target[twiceCentre - address] = ink;
                target[twiceCentre - image] = ink;
            }
            else if (gradientX > perColumn * lastX)
            {
                return address - inward;
            }
            else
            {
                target[address] = outward != 0 ? ink : (ushort)(gradientX / perColumn);
            }
        }

        // A flat ellipse reaches its middle row before its tip, which the textbook then misses.
        for (; lastY == 0 && gradientX != perColumn * lastX; gradientX += perColumn)
        {
            target[address += outward] = outward != 0 ? ink : (ushort)lastX;
            if (twiceCentre != 0)
            {
                target[--image] = ink;
            }
        }

        return address;
    }
}
