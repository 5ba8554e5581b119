using System;
using PanelFw.Display;

namespace PanelFw.Raster;

/// <summary>A linear gradient, in bands of the colours that RGB565 has.</summary>
/// <remarks>
/// Each of its rows is row 0 moved sideways. So a stretch of row 0 is kept, and rows are copied from it, each moved by the
/// nearest whole number of pixels. A gradient so sharp that half a pixel is more than one of its steps is worked out for each
/// pixel.
/// </remarks>
internal sealed class GradientFill : LinearFill
{
    private readonly ushort[] _shades = new ushort[Steps + 1];
    private bool _swapped;

    // The stretch of row 0, and the column at which it starts.
    private ushort[]? _kept;
    private int _keptFrom;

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
            _kept = null;
            Runs.SwapBytes(_shades, 0, Steps + 1);
        }

        long perX = PerX, rowOffset = y * PerY;
        if (perX == 0 || (PerY != 0 && (perX > 2 * Step || perX < -2 * Step)))
        {
            Shade(Origin + (x * perX) + rowOffset, count, pixels, address);
            return;
        }

        bool movesRight = (perX < 0) == (PerY < 0);
        int shift = (int)(((2 * rowOffset / perX) + (movesRight ? 1 : -1)) / 2), width = plotter.Width;
        if (_kept == null || shift < _keptFrom || shift + width > _keptFrom + _kept.Length)
        {
            // The spare part lies mostly on the side that the rows below will need.
            int spare = PerY == 0 ? 0 : width;
            _kept = _kept == null || _kept.Length < width + spare ? new ushort[width + spare] : _kept;
            _keptFrom = shift - (movesRight ? spare / 8 : spare - (spare / 8));
            Shade(Origin + (_keptFrom * perX), _kept.Length, _kept, 0);
        }

        Array.Copy(_kept, x + shift - _keptFrom, pixels, address, count);
    }

    /// <summary>Works out a run of pixels, from the position of its first.</summary>
    private void Shade(long position, int count, ushort[] pixels, int address)
    {
        ushort[] shades = _shades;
        long perX = PerX;
        while (count != 0)
        {
            int length = Piece(position, count, out bool isFlat), end = address + length;
            count -= length;
            if (isFlat)
            {
                pixels[address] = shades[position < 0 ? 0 : position < End ? (int)(position >> Fraction) : Steps];
                Runs.Repeat(pixels, address, 1, length);
                position += length * perX;
                address = end;
            }

            for (; address != end; address++, position += perX)
            {
                pixels[address] = shades[(int)(position >> Fraction)];
            }
        }
    }
}
