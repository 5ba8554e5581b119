using PanelFw.Display;

namespace PanelFw.Raster;

/// <summary>A fill that takes each pixel from a table of shades, at a position that is linear in x and y.</summary>
internal abstract class LinearFill : Fill
{
    private protected const int Steps = 128;

    /// <summary>The bits of a position that lie below its step.</summary>
    private protected const int Fraction = 32;

    private protected readonly long Origin;
    private protected readonly long PerX;
    private protected readonly long PerY;

    private protected LinearFill(int x0, int y0, int color0, int x1, int y1, int color1)
    {
        Limits.CheckPoint(x0, y0);
        Limits.CheckPoint(x1, y1);
        long dx = x1 - x0, dy = y1 - y0, squared = (dx * dx) + (dy * dy);
        if (squared == 0 || (uint)(color0 | color1) > Colors.White)
        {
            throw Limits.Broken("A gradient needs two different points, and a colour of 24 bits for each.");
        }

        PerX = ((dx * Steps) << Fraction) / squared;
        PerY = ((dy * Steps) << Fraction) / squared;
        Origin = (1L << (Fraction - 1)) - (x0 * PerX) - (y0 * PerY);
    }
}
