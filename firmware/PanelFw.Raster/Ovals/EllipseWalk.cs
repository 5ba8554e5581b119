namespace PanelFw.Raster;

/// <summary>
/// The midpoint loop over the part of a quarter that lies in a range of columns and rows.
/// The decision value is four times the textbook's, which makes it an integer.
/// </summary>
internal sealed class EllipseWalk(Plotter plotter)
{
    private readonly Plotter _plotter = plotter;
    private int _a;
    private int _b;
    private int _x;
    private int _y;
    private int _maxX;
    private int _minY;

    /// <summary>The row on which the walk starts.</summary>
    internal int FirstRow => _y;

    /// <summary>Finds the first pixel in a range, which may exceed the quarter. False when there is none.</summary>
    internal bool Enter(int a, int b, int minX, int maxX, int minY, int maxY)
    {
        if (minX > a || maxX < 0 || minY > b || maxY < 0)
        {
            return false;
        }

        _a = a;
        _b = b;
        _maxX = maxX < a ? maxX : a;
        _minY = minY > 0 ? minY : 0;
        int start = minX <= 0 && maxY >= b ? b : QuarterEllipse.Seek(a, b, minX > 0 ? minX : 0, maxY < b ? maxY : b);
        return (_x = start >> 16) <= maxX & (_y = start & 0xFFFF) >= minY;
    }

    /// <summary>Stores the pixels of one quarter about a centre, and of its mirror image about another if that differs.</summary>
    /// <param name="centre">The centre's address.</param>
    /// <param name="xStep">1 for a quarter right of the centre, -1 for one left of it.</param>
    /// <param name="mirrorCentre">The mirror image's centre.</param>
    /// <param name="mirrorStep">The same as xStep, for the mirror image.</param>
    /// <param name="yStep">The address step toward the centre's row.</param>
    internal void Store(int centre, int xStep, int mirrorCentre, int mirrorStep, int yStep) =>
        Walk(null, centre + (_x * xStep) - (_y * yStep), xStep, mirrorCentre + (_x * mirrorStep) - (_y * yStep), mirrorStep, yStep);

    /// <summary>Writes each row's last x to <c>widths[FirstRow - y]</c>, and gives the last row written.</summary>
    internal int Record(short[] widths) => Walk(widths, 0, 0, 0, 0, 1);

    private int Walk(short[]? widths, int address, int xStep, int mirror, int mirrorStep, int yStep)
    {
        ushort[] pixels = _plotter.Pixels;
        ushort ink = _plotter.Ink;
        int x = _x, y = _y, maxX = _maxX, minY = _minY;
        long aa4 = 4 * _a * _a, bb4 = 4 * _b * _b;
        long aa8 = aa4 + aa4, bb8 = bb4 + bb4;

        // The gradient, times four. Region 1 lasts while its x part is the smaller.
        long gradientX = bb8 * x, gradientY = aa8 * y;
        long inside = (bb4 * x * x) + (aa4 * ((y * y) - (_b * _b)));
        if (gradientX < gradientY)
        {
            long decision = inside + gradientX + bb4 - (gradientY >> 1) + (aa4 >> 2);
            do
            {
                if (widths == null)
                {
                    pixels[address] = ink;
                    pixels[mirror] = ink;
                    address += xStep;
                    mirror += mirrorStep;
                }
                else
                {
                    widths[address] = (short)x;
                }

                if (++x > maxX)
                {
                    return y;
                }

                if (decision >= 0)
                {
                    if (--y < minY)
                    {
                        return minY;
                    }

                    address += yStep;
                    mirror += yStep;
                    decision -= gradientY -= aa8;
                }

                decision += (gradientX += bb8) + bb4;
            }
            while (gradientX < gradientY);
            inside = (bb4 * x * x) + (aa4 * ((y * y) - (_b * _b)));
        }

        for (inside += (gradientX >> 1) + (bb4 >> 2) - gradientY + aa4; ; inside += aa4 - (gradientY -= aa8))
        {
            if (widths == null)
            {
                pixels[address] = ink;
                pixels[mirror] = ink;
                mirror += yStep;
            }
            else
            {
                widths[address] = (short)x;
            }

            if (y == minY)
            {
                break;
            }

            y--;
            address += yStep;
            if (inside <= 0)
            {
                if (++x > maxX)
                {
                    return y + 1;
                }

                address += xStep;
                mirror += mirrorStep;
                inside += gradientX += bb8;
            }
        }

        if (y == 0 && x < maxX)
        {
            RunToTip(widths, address, xStep, mirror - yStep, mirrorStep, maxX - x);
        }

        return y;
    }

    private void RunToTip(short[]? widths, int address, int xStep, int mirror, int mirrorStep, int count)
    {
        if (widths == null)
        {
            Runs.Stripe(_plotter.Pixels, _plotter.Ink, address + xStep, xStep, count);
            Runs.Stripe(_plotter.Pixels, _plotter.Ink, mirror + mirrorStep, mirrorStep, count);
        }
        else
        {
            widths[address] = (short)_maxX;
        }
    }
}
