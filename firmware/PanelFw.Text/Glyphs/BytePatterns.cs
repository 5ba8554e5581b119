using System;

namespace PanelFw.Raster;

/// <summary>
/// Pixels for every row that an 8-pixel glyph can have, so that a row with its background is one copy. A de Bruijn
/// sequence holds all 256 rows, overlapping, in 263 pixels where a plain table would take 2,048.
/// </summary>
internal sealed class BytePatterns
{
    private readonly ushort[] _pixels = new ushort[256 + 7];
    private readonly byte[] _starts = new byte[256];
    private int _ink = -1;
    private int _backdrop;

    internal BytePatterns()
    {
        // Each step appends a lit pixel if that makes a row not seen yet, and else a dark one. This meets every row once.
        for (int start = 1, row = 0; start != 256; start++)
        {
            row = _starts[(row >> 1) | 0x80] == 0 ? (row >> 1) | 0x80 : row >> 1;
            _starts[row] = (byte)start;
        }
    }

    internal bool Shows(Plotter plotter) => _ink == plotter.Ink && _backdrop == plotter.Backdrop;

    internal BytePatterns For(Plotter plotter)
    {
        if (!Shows(plotter))
        {
            ushort[] pixels = _pixels;
            byte[] starts = _starts;
            ushort ink = plotter.Ink;
            pixels[0] = (ushort)(_backdrop = plotter.Backdrop);
            Runs.Repeat(pixels, 0, 1, pixels.Length);
            for (int row = 128; row != 256; row++)
            {
                pixels[starts[row] + 7] = ink;
            }

            _ink = ink;
        }

        return this;
    }

    internal void Copy(byte[] data, int shape, int rows, int width, ushort[] pixels, int address, int stride)
    {
        ushort[] patterns = _pixels;
        byte[] starts = _starts;
        for (int fours = rows >> 2; fours != 0; fours--, shape += 4, address += stride)
        {
            Array.Copy(patterns, starts[data[shape]], pixels, address, width);
            Array.Copy(patterns, starts[data[shape + 1]], pixels, address += stride, width);
            Array.Copy(patterns, starts[data[shape + 2]], pixels, address += stride, width);
            Array.Copy(patterns, starts[data[shape + 3]], pixels, address += stride, width);
        }

        for (rows &= 3; rows != 0; rows--, address += stride)
        {
            Array.Copy(patterns, starts[data[shape++]], pixels, address, width);
        }
    }
}
