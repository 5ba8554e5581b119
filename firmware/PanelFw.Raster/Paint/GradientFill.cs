using System;
using PanelFw.Display;

namespace PanelFw.Raster;

/// <summary>A linear gradient, in bands of the colours that RGB565 has.</summary>
internal sealed class GradientFill : LinearFill
{
    private const long End = (long)(Steps + 1) << Fraction;

    private readonly ushort[] _shades = new ushort[Steps + 1];
    private bool _swapped;

    // A level gradient is the same on every row, so the row is kept and copied.
    private ushort[]? _row;

    internal GradientFill(int x0, int y0, int color0, int x1, int y1, int color1)
        : base(x0, y0, color0, x1, y1, color1)
    {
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

        if (PerY != 0)
        {
            Shade(Origin + (x * PerX) + (y * PerY), count, pixels, address);
            return;
        }

        if (_row == null || _row.Length < plotter.Width)
        {
            _row = new ushort[plotter.Width];
            Shade(Origin, plotter.Width, _row, 0);
        }

        Array.Copy(_row, x, pixels, address, count);
    }

    private void Shade(long position, int count, ushort[] pixels, int address)
    {
        ushort[] shades = _shades;
        long step = PerX;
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
