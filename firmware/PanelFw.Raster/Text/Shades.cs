namespace PanelFw.Raster;

/// <summary>The sixteen mixtures of the ink with what lies under it, for antialiased glyphs.</summary>
internal sealed class Shades
{
    private const int Kept = 6;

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

    /// <summary>The shades of the ink over a pixel, which is itself the first.</summary>
    internal ushort[] Over(int under)
    {
        int ink = _ink;
        _under = under;
        foreach (ushort[]? table in _tables)
        {
            if (table != null && table[0] == under && table[15] == ink)
            {
                return _shades = table;
            }
        }

        ushort[] shades = _shades = _tables[_next = (_next + 1) % Kept] ??= new ushort[16];
        for (int level = 0; level != 16; level++)
        {
            shades[level] = Mix(under, level);
        }

        return shades;
    }

    internal ushort Mix(int under, int level) => Blend.Mix(under, _ink, Alpha(level), _swapped);

    /// <summary>Stores whole rows of a glyph, two pixels a byte.</summary>
    internal void Store(byte[] data, int shape, int rows, int bytes, ushort[] pixels, int address, int stride)
    {
        // Most text lies on one colour, so the shades serve wherever a pixel is the one that they were mixed with.
        ushort[] shades = _under < 0 ? Over(pixels[address]) : _shades;
        int under = _under, pair;
        stride -= bytes + bytes;
        if (_onBackdrop)
        {
            StoreBlind(data, shape, rows, bytes, pixels, address, stride);
            return;
        }

        for (; rows != 0; rows--, address += stride)
        {
            int end = shape + bytes;
            do
            {
                if ((pair = data[shape]) != 0)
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

    private void StoreBlind(byte[] data, int shape, int rows, int bytes, ushort[] pixels, int address, int skip)
    {
        ushort[] shades = _shades;
        for (int pair; rows != 0; rows--, address += skip)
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
