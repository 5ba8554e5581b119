namespace PanelFw.Raster;

/// <summary>
/// The midpoint loop over the part of a quarter that lies in a range of columns and rows. As in
/// <see cref="MidpointEllipse"/>, the decision value and the gradient are four times the textbook's.
/// </summary>
internal sealed class EllipseWalk
{
    /// <summary>The first pixel in the range.</summary>
    internal int X;

    /// <inheritdoc cref="X"/>
    internal int Y;

    // How many columns and rows the range has from there.
    private int _columns;
    private int _rows;
    private long _aa4;
    private long _bb4;

    // The ellipse's equation at the first pixel: negative inside.
    private long _level;

    /// <summary>Finds the first pixel in a range, which may exceed the quarter. False when there is none.</summary>
    internal bool Enter(int a, int b, int minX, int maxX, int minY, int maxY)
    {
        if (minX > a || maxX < 0 || minY > b || maxY < 0)
        {
            Y = -1;
            return false;
        }

        maxY = minX <= 0 && maxY >= b ? b : QuarterEllipse.Seek(a, b, minX > 0 ? minX : 0, maxY < b ? maxY : b);
        X = minX = maxY >> 16;
        Y = maxY &= 0xFFFF;
        _level = ((_bb4 = 4 * b * b) * (minX * minX)) + ((_aa4 = 4 * a * a) * ((maxY * maxY) - (b * b)));
        return (_columns = (maxX < a ? maxX : a) - minX + 1) > 0 & (_rows = maxY - (minY > 0 ? minY : 0) + 1) > 0;
    }

    /// <summary>Stores the pixels of two quarters that mirror each other. To draw one, give it twice.</summary>
    /// <param name="plotter">What to draw with.</param>
    /// <param name="address">The first quarter's centre.</param>
    /// <param name="xStep">1 for a quarter right of its centre, -1 for one left of it.</param>
    /// <param name="mirror">The second quarter's centre.</param>
    /// <param name="mirrorStep">The same as xStep, for the second quarter.</param>
    /// <param name="yStep">The address step toward the centres' row.</param>
    internal void Store(Plotter plotter, int address, int xStep, int mirror, int mirrorStep, int yStep)
    {
        ushort[] pixels = plotter.Pixels;
        ushort ink = plotter.Ink;
        int columns = _columns, rows = _rows;
        long aa4 = _aa4, bb4 = _bb4, aa8 = aa4 + aa4, bb8 = bb4 + bb4, gradientX = bb8 * X, gradientY = aa8 * Y;
        long decision = _level + gradientX + bb4 - (gradientY >> 1) + (aa4 >> 2);
        pixels[address += (X * xStep) - (Y * yStep)] = ink;
        pixels[mirror += (X * mirrorStep) - (Y * yStep)] = ink;
        while (gradientX < gradientY)
        {
            if (--columns == 0)
            {
                return;
            }

            if (decision < 0)
            {
                decision += (gradientX += bb8) + bb4;
                pixels[address += xStep] = ink;
                pixels[mirror += mirrorStep] = ink;
                continue;
            }

            if (--rows == 0)
            {
                return;
            }

            decision += (gradientX += bb8) + bb4 - (gradientY -= aa8);
            pixels[address += xStep + yStep] = ink;
            pixels[mirror += mirrorStep + yStep] = ink;
        }

        for (decision += (3 * ((aa4 - bb4) >> 2)) - ((gradientX + gradientY) >> 1); --rows != 0;)
        {
            if (decision > 0)
            {
                decision += aa4 - (gradientY -= aa8);
                pixels[address += yStep] = ink;
                pixels[mirror += yStep] = ink;
                continue;
            }

            if (--columns == 0)
            {
                return;
            }

            decision += aa4 - (gradientY -= aa8) + (gradientX += bb8);
            pixels[address += xStep + yStep] = ink;
            pixels[mirror += mirrorStep + yStep] = ink;
        }

        while (gradientY == 0 && --columns != 0)
        {
            pixels[address += xStep] = ink;
            pixels[mirror += mirrorStep] = ink;
        }
    }

    /// <summary>Writes the last x in range of row <see cref="Y"/> and of each row after it.</summary>
    internal void Record(short[] widths)
    {
        int x = X, lastX = x + _columns - 1, row = 0, rows = _rows;
        long aa4 = _aa4, bb4 = _bb4, aa8 = aa4 + aa4, bb8 = bb4 + bb4, gradientX = bb8 * x, gradientY = aa8 * Y;
        long decision = _level + gradientX + bb4 - (gradientY >> 1) + (aa4 >> 2);
        for (; gradientX < gradientY && x != lastX; x++, decision += (gradientX += bb8) + bb4)
        {
            if (decision >= 0)
            {
                widths[row] = (short)x;
                if (++row == rows)
                {
                    return;
                }

                decision -= gradientY -= aa8;
            }
        }

        // Once the last column is reached, every later row is at least that wide.
        for (decision += (3 * ((aa4 - bb4) >> 2)) - ((gradientX + gradientY) >> 1); x != lastX; decision += aa4 - (gradientY -= aa8))
        {
            widths[row] = (short)(gradientY == 0 ? lastX : x);
            if (++row == rows)
            {
                return;
            }

            if (decision <= 0)
            {
                x++;
                decision += gradientX += bb8;
            }
        }

        do
        {
            widths[row] = (short)x;
        }
        while (++row != rows);
    }
}
