using System;
using PanelFw.Display;

namespace PanelFw.Raster;

/// <summary>A linear gradient with an ordered dither: each square of 4x4 pixels has the true colour as its mean.</summary>
/// <remarks>
/// Each of its rows is one of the first four, moved sideways by whole squares. So stretches of those are kept, and rows are
/// copied from them.
/// A slanted gradient so sharp that two pixels are more than one of its steps is worked out for each pixel.
/// </remarks>
internal sealed class DitheredFill : LinearFill
{
    private const int Side = 4;

    // Bayer's thresholds, a hex digit each, from the lowest.
    private const long Thresholds = 0x5D7F_91B3_6E4C_A280;

    // A shade is the levels of RGB565 in sixteenths, so that one addition gives all three their threshold.
    private const int GreenAt = 9;
    private const int RedAt = 19;
    private const int EachChannel = 1 | (1 << GreenAt) | (1 << RedAt);

    private const int Nowhere = int.MinValue / 2;

    private readonly int[] _shades = new int[Steps + 1];

    // The four stretches, end to end, and the column of row 0 at which each starts.
    private readonly int[] _keptFrom = new int[Side];
    private ushort[]? _kept;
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
            _kept = null;
        }

        long perX = PerX, rowOffset = y * PerY;
        int row = y % Side;
        if (perX == 0 || (PerY != 0 && (perX > Step / 2 || perX < -Step / 2)))
        {
            Shade(Origin + (x * perX) + rowOffset, x, row, count, pixels, address);
            return;
        }

        int width = plotter.Width, spare = PerY == 0 ? 0 : width;
        if (_kept == null || _kept.Length < Side * (width + spare))
        {
            _kept = new ushort[Side * (width + spare)];
            _keptFrom[0] = _keptFrom[1] = _keptFrom[2] = _keptFrom[3] = Nowhere;
        }

        bool movesRight = (perX < 0) == (PerY < 0);
        int shift = Side * (int)(((rowOffset / perX) + (movesRight ? Side / 2 : -Side / 2)) / Side), length = _kept.Length / Side;
        if (shift < _keptFrom[row] || shift + width > _keptFrom[row] + length)
        {
            // The spare part lies mostly on the side that the rows below will need.
            int from = shift - (movesRight ? spare / 8 : spare - (spare / 8));
            _keptFrom[row] = from;
            Shade(Origin + (from * perX), from, row, length, _kept, row * length);
        }

        Array.Copy(_kept, (row * length) + x + shift - _keptFrom[row], pixels, address, count);
    }

    private static int Sixteenths(int channel, int topLevel) => ((channel * topLevel * 16) + 127) / 255;

    /// <summary>Works out a run of pixels on one row of the squares, from the position and the column of its first.</summary>
    private void Shade(long position, int x, int row, int count, ushort[] pixels, int address)
    {
        int[] shades = _shades;
        int thresholds = (int)(Thresholds >> (16 * row)), toColumn = x - address;

        // Twice a pixel, shifted by a byte, is that pixel with its bytes swapped.
        int swap = _swapped ? 8 : 0;
        long perX = PerX;
        while (count != 0)
        {
            // A flat piece is its first four pixels, over and over.
            int length = Piece(position, count, out bool isFlat), worked = isFlat && length > Side ? Side : length;
            long at = position < 0 ? 0 : position < End ? position : End - 1, pace = isFlat ? 0 : perX;
            for (int to = address, end = address + worked; to != end; to++, at += pace)
            {
                int shade = shades[(int)(at >> Fraction)] + (((thresholds >> (((to + toColumn) & 3) << 2)) & 15) * EachChannel);
                pixels[to] = (ushort)(((((shade >> 12) & 0xF800) | ((shade >> 8) & 0x07E0) | ((shade >> 4) & 0x001F))
                    * Blend.Twice) >> swap);
            }

            if (worked != length)
            {
                Runs.Repeat(pixels, address, worked, length);
            }

            count -= length;
            address += length;
            position += length * perX;
        }
    }
}
