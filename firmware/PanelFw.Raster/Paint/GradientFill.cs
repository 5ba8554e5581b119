using System;
using PanelFw.Display;

namespace PanelFw.Raster;

/// <summary>A linear gradient, as a table of shades and a position in it that is linear in x and y.</summary>
internal sealed class GradientFill : Fill
{
    private const int Steps = 128;
    private const int Fraction = 32;
    private const long End = (long)(Steps + 1) << Fraction;

    private readonly ushort[] _shades = new ushort[Steps + 1];
    private readonly long _origin;
    private readonly long _perX;
    private readonly long _perY;
    private bool _swapped;

    // A level gradient is the same on every row, so the row is kept and copied.
    private ushort[]? _row;

    internal GradientFill(int x0, int y0, int color0, int x1, int y1, int color1)
    {
        Limits.CheckPoint(x0, y0);
        Limits.CheckPoint(x1, y1);
        long dx = x1 - x0, dy = y1 - y0, squared = (dx * dx) + (dy * dy);
        if (squared == 0 || (uint)(color0 | color1) > Colors.White)
        {
            throw Limits.Broken("A gradient needs two different points, and a colour of 24 bits for each.");
        }

        _perX = ((dx * Steps) << Fraction) / squared;
        _perY = ((dy * Steps) << Fraction) / squared;
        _origin = (1L << (Fraction - 1)) - (x0 * _perX) - (y0 * _perY);
        for (int i = 0; i <= Steps; i++)
        {
            _shades[i] = (ushort)Colors.ToRgb565(Colors.Mix(color0, color1, i, Steps));
        }
    }

    internal override void Paint(Plotter plotter, int y, int x, int count, ushort[] pixels, int address)
    {
        if (_swapped != plotter.SwapsBytes)
        {
            _swapped = !_swapped;
            _row = null;
            Runs.SwapBytes(_shades, 0, Steps + 1);
        }

        if (_perY != 0)
        {
            Shade(_origin + (x * _perX) + (y * _perY), count, pixels, address);
            return;
        }

        if (_row == null || _row.Length < plotter.Width)
        {
            _row = new ushort[plotter.Width];
            Shade(_origin, plotter.Width, _row, 0);
        }

        Array.Copy(_row, x, pixels, address, count);
    }

    private void Shade(long position, int count, ushort[] pixels, int address)
    {
        ushort[] shades = _shades;
        long step = _perX;
        while (count != 0)
        {
            // How many pixels it is until the position enters or leaves the table.
            bool inside = position >= 0 && position < End;
            long ahead = step > 0 ? (position < 0 ? 0 : End) - position : position + 1 - (position < End ? 0 : End);
            long pixelsAhead = step == 0 || ahead <= 0 ? count : ((ahead - 1) / (step < 0 ? -step : step)) + 1;
            int length = pixelsAhead < count ? (int)pixelsAhead : count;
            count -= length;
            if (inside && step != 0)
            {
                for (; length != 0; length--, position += step)
                {
                    pixels[address++] = shades[(int)(position >> Fraction)];
                }
            }
            else
            {
                pixels[address] = shades[inside ? (int)(position >> Fraction) : position < 0 ? 0 : Steps];
                Runs.Repeat(pixels, address, 1, length);
                address += length;
                position += length * step;
            }
        }
    }
}
