namespace PanelFw.Raster;

/// <summary>The sixteen mixtures of the ink with what lies under it, for antialiased glyphs.</summary>
internal sealed class Shades
{
    private const int Kept = 10;
    private const int Solid = 0xFF;

    // The latest tables, since a page goes back and forth between a few colours. Each runs from its pixel to its ink.
    private readonly ushort[]?[] _tables = new ushort[Kept][];
    private ushort[] _shades = null!;
    private int _next;
    private int _ink;
    private int _under;
    private bool _swapped;
    private bool _onBackdrop;

    internal Shades For(Plotter plotter, bool onBackdrop)
    {
        _ink = plotter.Ink;
        _swapped = plotter.SwapsBytes;
        _under = -1;
        if (_onBackdrop = onBackdrop)
        {
            Over(plotter.Backdrop);
        }

        return this;
    }

    internal Shades For(int ink, bool swapped)
    {
        _ink = ink;
        _swapped = swapped;
        _under = -1;
        _onBackdrop = false;
        return this;
    }

    /// <summary>The shades of the ink over a pixel, which is itself the first.</summary>
    internal ushort[] Over(int under)
    {
        int ink = _ink;
        _under = under;
        if (_shades != null && _shades[15] == ink && _shades[0] == under)
        {
            return _shades;
        }

        foreach (ushort[]? table in _tables)
        {
            if (table != null && table[0] == under && table[15] == ink)
            {
                return _shades = table;
            }
        }

        ushort[] shades = _shades = _tables[_next = (_next + 1) % Kept] ??= new ushort[16];
        Blend.Ramp(under, ink, _swapped, shades);
        return shades;
    }

    internal ushort Mix(int under, int level) => Blend.Mix(under, _ink, ((level * Blend.Opaque) + 7) / 15, _swapped);

    /// <summary>Stores so many bytes, of two pixels each, from each row of a glyph. Its rows are <paramref name="pitch"/> bytes apart.</summary>
    internal void Store(byte[] data, int shape, int rows, int bytes, int pitch, ushort[] pixels, int address, int stride)
    {
        // Most text lies on one colour, so the shades serve wherever a pixel is the one that they were mixed with.
        ushort[] shades = _under < 0 ? Over(pixels[address]) : _shades;
        int under = _under, pair;
        ushort ink = (ushort)_ink;
        stride -= bytes + bytes;
        pitch -= bytes;
        if (_onBackdrop)
        {
            StoreBlind(data, shape, rows, bytes, pitch, pixels, address, stride);
            return;
        }

        for (; rows != 0; rows--, address += stride, shape += pitch)
        {
            int end = shape + bytes;
            do
            {
                pair = data[shape];
                if (pair == Solid)
                {
                    pixels[address] = ink;
                    pixels[address + 1] = ink;
                }
                else if (pair != 0)
                {
                    if ((pair & 15) != 0)
                    {
                        pixels[address] = pixels[address] != under ? Mix(pixels[address], pair & 15) : shades[pair & 15];
                    }

                    if ((pair >>= 4) != 0)
                    {
                        pixels[address + 1] = pixels[address + 1] != under ? Mix(pixels[address + 1], pair) : shades[pair];
                    }
                }

                address += 2;
            }
            while (++shape != end);
        }
    }

    /// <summary>The same as <see cref="Store"/>, for swapped pixels that all differ. It has <see cref="Blend.Mix"/> spelled out.</summary>
    internal void Tint(byte[] data, int shape, int rows, int bytes, int pitch, ushort[] pixels, int address, int stride)
    {
        int ink = (int)((_ink * Blend.Thrice) >> 8) & Blend.Channels;
        ushort whole = (ushort)_ink;
        address -= shape + shape;
        for (stride -= pitch + pitch; rows != 0; rows--, address += stride, shape += pitch - bytes)
        {
            int end = shape + bytes, pair, at, mixed;
            do
            {
                if ((pair = data[shape]) == 0)
                {
                    continue;
                }

                at = address + shape + shape;
                if ((pair & 15) == 15)
                {
                    pixels[at] = whole;
                }
                else if ((pair & 15) != 0)
                {
                    mixed = (int)((pixels[at] * Blend.Thrice) >> 8) & Blend.Channels;
                    mixed = (mixed + ((((ink - mixed) * ((((pair & 15) * Blend.Opaque) + 7) / 15)) + Blend.Halves) >> 5)) & Blend.Channels;
                    pixels[at] = (ushort)((mixed << 8) | (mixed >> 8) | (mixed >> 24));
                }

                if (pair >= 0xF0)
                {
                    pixels[at + 1] = whole;
                }
                else if (pair > 15)
                {
                    mixed = (int)((pixels[++at] * Blend.Thrice) >> 8) & Blend.Channels;
                    mixed = (mixed + ((((ink - mixed) * ((((pair >> 4) * Blend.Opaque) + 7) / 15)) + Blend.Halves) >> 5)) & Blend.Channels;
                    pixels[at] = (ushort)((mixed << 8) | (mixed >> 8) | (mixed >> 24));
                }
            }
            while (++shape != end);
        }
    }

    /// <summary>Blends one column of a glyph with what lies under it.</summary>
    internal void Column(byte[] data, int shape, int column, int rows, int pitch, ushort[] pixels, int address, int stride)
    {
        ushort[] shades = _under < 0 ? Over(pixels[address]) : _shades;
        int under = _under, shift = (column & 1) << 2;
        for (int at = shape + (column >> 1); rows != 0; rows--, at += pitch, address += stride)
        {
            int level = (data[at] >> shift) & 15;
            if (level != 0)
            {
                pixels[address] = pixels[address] != under ? Mix(pixels[address], level) : shades[level];
            }
        }
    }

    /// <summary>Draws a box at one level, to the same pixels that <see cref="Store"/> gives.</summary>
    internal void Box(Plotter plotter, int left, int top, int right, int bottom, int level)
    {
        if (_onBackdrop)
        {
            plotter.Ink = _shades[level];
            plotter.InkLength = 0;
            plotter.Box(left, top, right, bottom);
            plotter.Ink = (ushort)_ink;
            plotter.InkLength = 0;
            return;
        }

        right = right < plotter.Right ? right : plotter.Right;
        bottom = bottom < plotter.Bottom ? bottom : plotter.Bottom;
        for (top = top > plotter.Top ? top : plotter.Top; top <= bottom; top++)
        {
            for (int x = left > plotter.Left ? left : plotter.Left; x <= right; x++)
            {
                plotter.Dot(x, top, Alpha(level));
            }
        }
    }

    private static int Alpha(int level) => ((level * Blend.Opaque) + 7) / 15;

    private void StoreBlind(byte[] data, int shape, int rows, int bytes, int rest, ushort[] pixels, int address, int skip)
    {
        ushort[] shades = _shades;
        for (int pair; rows != 0; rows--, address += skip, shape += rest)
        {
            int end = shape + bytes;
            do
            {
                if ((pair = data[shape]) != 0)
                {
                    if ((pair & 15) != 0)
                    {
                        pixels[address] = shades[pair & 15];
                    }

                    if ((pair >>= 4) != 0)
                    {
                        pixels[address + 1] = shades[pair];
                    }
                }

                address += 2;
            }
            while (++shape != end);
        }
    }
}
