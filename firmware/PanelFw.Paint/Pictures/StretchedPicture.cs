using System;

namespace PanelFw.Raster;

/// <summary>A picture, repeated at another size.</summary>
internal sealed class StretchedPicture(Bitmap tile, int x, int y, int width, int height) : StretchedFill(x, y, width, height)
{
    private const ushort White = 0xFFFF;

    // One row of the picture as it looks on black, and then on white. The two agree where it is opaque.
    private readonly ushort[] _onBlackAndWhite = new ushort[2 * tile.Width];

    // That row's number << 1 | whether its bytes are swapped.
    private int _held = -1;

    internal override void Paint(Plotter plotter, int y, int x, int count, ushort[] pixels, int address)
    {
        ushort[] rows = _onBlackAndWhite;
        int columns = tile.Width, period = Width, row = RowAt(y, tile.Height), wanted = (row << 1) | (plotter.SwapsBytes ? 1 : 0);
        if (wanted != _held)
        {
            _held = wanted;
            Array.Clear(rows, 0, columns);
            rows[columns] = White;
            Runs.Repeat(rows, columns, 1, columns);
            tile.Row(0, row, columns, rows, 0, plotter.SwapsBytes);
            tile.Row(0, row, columns, rows, columns, plotter.SwapsBytes);
        }

        bool opaque = true;
        for (int i = 0, centre = (2 * IntegerMath.Wrap(x - X, period)) + 1; i != count; i++, centre += 2)
        {
            if (i == period && opaque)
            {
                Runs.Repeat(pixels, address, period, count);
                return;
            }

            int column = centre * columns / (2 * period) % columns;
            ushort onBlack = rows[column], onWhite = rows[columns + column];
            if (onBlack == onWhite)
            {
                pixels[address + i] = onBlack;
                continue;
            }

            opaque = false;
            if (onBlack != 0 || onWhite != White)
            {
                tile.Row(column, row, 1, pixels, address + i, plotter.SwapsBytes);
            }
        }
    }
}
