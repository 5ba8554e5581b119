using System;
using PanelFw.Display;

namespace PanelFw.Raster;

/// <summary>A linear gradient with an ordered dither: each square of 4x4 pixels has the true colour as its mean.</summary>
internal sealed class DitheredFill : LinearFill
{
    private const int Side = 4;

    // Bayer's thresholds, a hex digit each, from the lowest.
    private const long Thresholds = 0x5D7F_91B3_6E4C_A280;

    // A shade is the levels of RGB565 in sixteenths, so that one addition gives all three their threshold.
    private const int GreenAt = 9;
    private const int RedAt = 19;
    private const int EachChannel = 1 | (1 << GreenAt) | (1 << RedAt);

    private readonly int[] _shades = new int[Steps + 1];

    // A level gradient has only four different rows, so they are kept and copied.
    private ushort[]? _rows;
    private bool _swapped;

    internal DitheredFill(int x0, int y0, int color0, int x1, int y1, int color1)
        : base(x0, y0, color0, x1, y1, color1)
    {
        for (int i = 0; i <= Steps; i++)
        {
            int color = Colors.Mix(color0, color1, i, Steps);
            _shades[i] = (Sixteenths(color >> 16, 31) << RedAt)
                | (Sixteenths((color >> 8) & 0xFF, 63) << GreenAt) | Sixteenths(color & 0xFF, 31);
        }
    }

    internal override void Paint(Plotter plotter, int y, int x, int count, ushort[] pixels, int address)
    {
        if (_swapped != plotter.SwapsBytes)
        {
            _swapped = !_swapped;
            _rows = null;
        }

        if (PerY == 0)
        {
            ushort[] rows = Rows(plotter.Width);
            Array.Copy(rows, (rows.Length / Side * (y % Side)) + x, pixels, address, count);
        }
        else if (PerX == 0 && count > Side)
        {
            Shade(y, x, Side, pixels, address);
            Runs.Repeat(pixels, address, Side, count);
        }
        else
        {
            Shade(y, x, count, pixels, address);
        }
    }

    private static int Sixteenths(int channel, int topLevel) => ((channel * topLevel * 16) + 127) / 255;

    private ushort[] Rows(int width)
    {
        if (_rows == null || _rows.Length < Side * width)
        {
            _rows = new ushort[Side * width];
            for (int y = 0; y < Side; y++)
            {
                Shade(y, 0, width, _rows, y * width);
            }
        }

        return _rows;
    }

    private void Shade(int y, int x, int count, ushort[] pixels, int address)
    {
        int[] shades = _shades;
        int thresholds = (int)(Thresholds >> (16 * (y % Side)));
        long position = Origin + (x * PerX) + (y * PerY);
        for (int at = address; at != address + count; at++, x++, position += PerX)
        {
            int step = (int)(position >> Fraction);
            int shade = shades[step < 0 ? 0 : step > Steps ? Steps : step] + (((thresholds >> (4 * (x % Side))) & 15) * EachChannel);
            pixels[at] = (ushort)(((shade >> 12) & 0xF800) | ((shade >> 8) & 0x07E0) | ((shade >> 4) & 0x001F));
        }

        if (_swapped)
        {
            Runs.SwapBytes(pixels, address, count);
        }
    }
}
