namespace PanelFw.Raster;

/// <summary>The sixteen mixtures of the ink with what lies under it, for antialiased glyphs.</summary>
internal sealed class Shades
{
    private readonly ushort[] _shades = new ushort[16];
    private int _ink = -1;
    private int _under;
    private bool _swapped;
    private bool _onBackdrop;

    internal Shades For(Plotter plotter, bool onBackdrop)
    {
        _onBackdrop = onBackdrop;
        if (_ink != plotter.Ink || (onBackdrop && _under != plotter.Backdrop))
        {
            _ink = plotter.Ink;
            _swapped = plotter.SwapsBytes;
            _under = -1;
            if (onBackdrop)
            {
                MixWith(plotter.Backdrop);
            }
        }

        return this;
    }

    /// <summary>Stores whole rows of a glyph, two pixels a byte.</summary>
    internal void Store(byte[] data, int shape, int rows, int bytes, ushort[] pixels, int address, int stride)
    {
        ushort[] shades = _shades;
        stride -= bytes + bytes;
        if (!_onBackdrop && _under < 0)
        {
            MixWith(pixels[address]);
        }

        // Most text lies on one colour, so the shades serve wherever a pixel is the one that they were mixed with.
        for (int under = _onBackdrop ? -1 : _under; rows != 0; rows--, address += stride)
        {
            int left = bytes;
            do
            {
                int pair = data[shape++];
                if (pair != 0)
                {
                    if ((pair & 15) != 0)
                    {
                        pixels[address] = ~under == 0 || pixels[address] == under ? shades[pair & 15] : Mix(pixels[address], pair & 15);
                    }

                    if ((pair >>= 4) != 0)
                    {
                        pixels[address + 1] = ~under == 0 || pixels[address + 1] == under ? shades[pair] : Mix(pixels[address + 1], pair);
                    }
                }

                address += 2;
            }
            while (--left != 0);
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

    private ushort Mix(int under, int level) => Blend.Mix(under, _ink, Alpha(level), _swapped);

    private void MixWith(int under)
    {
        _under = under;
        for (int level = 1; level != 16; level++)
        {
            _shades[level] = Mix(under, level);
        }
    }
}
