namespace PanelFw.Raster;

/// <summary>
/// The sixteen mixtures of the ink with what lies under it, and the loops that put a smooth glyph down with them.
/// </summary>
/// <remarks>
/// A <i>shape</i> is where a glyph's rows start in a font's data. Each byte there is a <i>pair</i> of levels from 0 to 15, the
/// first pixel's in the low half. The loops take so many <i>bytes</i> of each row, from rows that are a <i>pitch</i> apart.
/// Their addresses are already clipped.
/// </remarks>
internal sealed class Shades
{
    /// <summary>The level of a pixel that is wholly covered.</summary>
    internal const int Solid = 15;

    internal const int Unknown = -1;

    /// <summary>How much of a row <see cref="StorePairs"/> stores before it goes on to the next.</summary>
    internal const int BytesAtOnce = 8;

    /// <summary>The table in use: a pixel for each level.</summary>
    internal ushort[] Table = null!;

    /// <summary>The pixel that the table was mixed with, or <see cref="Unknown"/> if there is no table for the ink yet.</summary>
    internal int Under;

    private const int TablesKept = 7;
    private const int BothSolid = 0xFF;
    private const int Twice = Blend.Twice;
    private const int Spaced = Blend.Spaced;
    private const int Packed = Blend.Packed;

    // The latest tables, since a page goes back and forth between a few colours. Each runs from its pixel to its ink.
    private readonly ushort[]?[] _tables = new ushort[TablesKept][];
    private int _newest = -1;

    private int _ink;
    private bool _swapped;

    // Whether that pixel is the text's own background, so that what is there need not be read.
    private bool _onBackdrop;

    /// <summary>Takes the ink for the next glyphs.</summary>
    internal Shades For(Plotter plotter, bool onBackdrop)
    {
        For(plotter.Ink, plotter.SwapsBytes);
        _onBackdrop = onBackdrop;
        if (onBackdrop)
        {
            Over(plotter.Backdrop);
        }

        return this;
    }

    internal Shades For(int ink, bool swapped)
    {
        _ink = ink;
        _swapped = swapped;
        Under = Unknown;
        _onBackdrop = false;
        return this;
    }

    /// <summary>Sets the plotter's ink, and makes the table for the colour under it, unless that is negative.</summary>
    internal void Begin(Plotter plotter, int color, int ground)
    {
        plotter.SetInk(color);
        For(plotter.Ink, plotter.SwapsBytes);
        if (ground >= 0)
        {
            Over(plotter.Encode(ground));
        }
    }

    /// <summary>The shades of the ink over a pixel, which is itself the first.</summary>
    internal ushort[] Over(int under)
    {
        int ink = _ink;
        Under = under;
        if (Table != null && Table[Solid] == ink && Table[0] == under)
        {
            return Table;
        }

        // They are made in order, so the first that is missing ends the search.
        ushort[]?[] tables = _tables;
        for (int i = 0; i != TablesKept && tables[i] is { } table; i++)
        {
            if (table[Solid] == ink && table[0] == under)
            {
                Table = table;
                return table;
            }
        }

        _newest = (_newest + 1) % TablesKept;
        Table = _tables[_newest] ??= new ushort[Solid + 1];
        Blend.Ramp(under, ink, _swapped, Table);
        return Table;
    }

    internal ushort Mix(int under, int level) => Blend.Mix(under, _ink, ((level * Blend.Opaque) + 7) / Solid, _swapped);

    /// <summary>
    /// Blends rows of a glyph with what lies under them. Most text lies on one colour, so the table serves wherever a pixel is
    /// that.
    /// </summary>
    internal void Store(byte[] data, int shape, int rows, int bytes, int pitch, ushort[] pixels, int address, int stride)
    {
        int shapeSkip = pitch - bytes, addressSkip = stride - bytes - bytes;
        if (_onBackdrop)
        {
            StoreOnBackdrop(data, shape, rows, bytes, shapeSkip, pixels, address, addressSkip);
            return;
        }

        ushort[] shades = Under == Unknown ? Over(pixels[address]) : Table;
        int under = Under;
        ushort ink = (ushort)_ink;
        for (; rows != 0; rows--, address += addressSkip, shape += shapeSkip)
        {
            int rowEnd = shape + bytes;
            do
            {
                int pair = data[shape];
                if (pair == BothSolid)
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

                    if (pair >> 4 != 0)
                    {
                        pixels[address + 1] = pixels[address + 1] != under
                            ? Mix(pixels[address + 1], pair >> 4)
                            : shades[pair >> 4];
                    }
                }

                address += 2;
                shape++;
            }
            while (shape != rowEnd);
        }
    }

    /// <summary>
    /// Blends rows with swapped pixels that all differ, and are no backdrop, by the mix that <see cref="Blend.Spaced"/>
    /// describes.
    /// </summary>
    internal void Tint(byte[] data, int shape, int rows, int bytes, int pitch, ushort[] pixels, int address, int stride)
    {
        // (BareTimes15 - level * 32) / 15 is what a level leaves of the pixel under it, in steps of alpha.
        const int BareTimes15 = (Solid * Blend.Opaque) + 7;
        ushort inkPixel = (ushort)_ink;
        int spacedInk = ((inkPixel * Twice) >> 3) & Spaced, inkTimesOpaque = (spacedInk * Blend.Opaque) + Blend.SpacedHalves;
        for (int shapeSkip = pitch - bytes, addressSkip = stride - bytes - bytes;
            rows != 0; rows--, address += addressSkip, shape += shapeSkip)
        {
            int rowEnd = shape + bytes;
            do
            {
                int pair = data[shape];
                if (pair != 0)
                {
                    // Each mix is one expression, because a local would cost a store and a load for every pixel.
                    int level = pair & 15;
                    if (level != 0)
                    {
                        pixels[address] = level == Solid ? inkPixel
                            : (ushort)((((((((((pixels[address] * Twice) >> 3) & Spaced) - spacedInk)
                                * ((BareTimes15 - (level << 5)) / Solid)) + inkTimesOpaque) >> 2) & Packed) * Twice) >> 16);
                    }

                    level = pair >> 4;
                    if (level != 0)
                    {
                        pixels[address + 1] = level == Solid ? inkPixel
                            : (ushort)((((((((((pixels[address + 1] * Twice) >> 3) & Spaced) - spacedInk)
                                * ((BareTimes15 - (level << 5)) / Solid)) + inkTimesOpaque) >> 2) & Packed) * Twice) >> 16);
                    }
                }

                address += 2;
                shape++;
            }
            while (shape != rowEnd);
        }
    }

    /// <summary>
    /// Stores at least one row from a table, both pixels of a pair at once. A blank one beside ink is overwritten with the
    /// table's first entry, so nothing else may have been drawn there.
    /// </summary>
    /// <remarks>
    /// A loop along a row would cost as much as reading it. So this goes down eight bytes at a time, and in each row jumps into
    /// a chain of them.
    /// </remarks>
    internal static void StorePairs(
        byte[] data, int shape, int rows, int bytes, int pitch, ushort[] shades, ushort[] pixels, int address, int stride)
    {
        while (true)
        {
            int from = shape, end = shape + (rows * pitch), to = address, pair;
            do
            {
                switch (bytes)
                {
                    case 0:
                        return;
                    default:
                        if ((pair = data[from + 7]) != 0)
                        {
                            pixels[to + 14] = shades[pair & 15];
                            pixels[to + 15] = shades[pair >> 4];
                        }

                        goto case 7;
                    case 7:
                        if ((pair = data[from + 6]) != 0)
                        {
                            pixels[to + 12] = shades[pair & 15];
                            pixels[to + 13] = shades[pair >> 4];
                        }

                        goto case 6;
                    case 6:
                        if ((pair = data[from + 5]) != 0)
                        {
                            pixels[to + 10] = shades[pair & 15];
                            pixels[to + 11] = shades[pair >> 4];
                        }

                        goto case 5;
                    case 5:
                        if ((pair = data[from + 4]) != 0)
                        {
                            pixels[to + 8] = shades[pair & 15];
                            pixels[to + 9] = shades[pair >> 4];
                        }

                        goto case 4;
                    case 4:
                        if ((pair = data[from + 3]) != 0)
                        {
                            pixels[to + 6] = shades[pair & 15];
                            pixels[to + 7] = shades[pair >> 4];
                        }

                        goto case 3;
                    case 3:
                        if ((pair = data[from + 2]) != 0)
                        {
                            pixels[to + 4] = shades[pair & 15];
                            pixels[to + 5] = shades[pair >> 4];
                        }

                        goto case 2;
                    case 2:
                        if ((pair = data[from + 1]) != 0)
                        {
                            pixels[to + 2] = shades[pair & 15];
                            pixels[to + 3] = shades[pair >> 4];
                        }

                        goto case 1;
                    case 1:
                        if ((pair = data[from]) != 0)
                        {
                            pixels[to] = shades[pair & 15];
                            pixels[to + 1] = shades[pair >> 4];
                        }

                        break;
                }

                to += stride;
            }
            while ((from += pitch) != end);

            if (bytes <= BytesAtOnce)
            {
                return;
            }

            bytes -= BytesAtOnce;
            shape += BytesAtOnce;
            address += 2 * BytesAtOnce;
        }
    }

    /// <summary>Blends one column of a glyph with what lies under it.</summary>
    internal void Column(byte[] data, int shape, int column, int rows, int pitch, ushort[] pixels, int address, int stride)
    {
        ushort[] shades = Under == Unknown ? Over(pixels[address]) : Table;
        int under = Under, shift = (column & 1) << 2;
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
            plotter.SetPixelInk(Table[level]);
            plotter.Box(left, top, right, bottom);
            plotter.SetPixelInk((ushort)_ink);
            return;
        }

        int alpha = ((level * Blend.Opaque) + 7) / Solid, lastX = right < plotter.Right ? right : plotter.Right;
        int lastY = bottom < plotter.Bottom ? bottom : plotter.Bottom;
        for (int y = top > plotter.Top ? top : plotter.Top; y <= lastY; y++)
        {
            for (int x = left > plotter.Left ? left : plotter.Left; x <= lastX; x++)
            {
                plotter.Dot(x, y, alpha);
            }
        }
    }

    private void StoreOnBackdrop(
        byte[] data, int shape, int rows, int bytes, int shapeSkip, ushort[] pixels, int address, int addressSkip)
    {
        ushort[] shades = Table;
        for (; rows != 0; rows--, address += addressSkip, shape += shapeSkip)
        {
            int rowEnd = shape + bytes;
            do
            {
                int pair = data[shape];
                if (pair != 0)
                {
                    if ((pair & 15) != 0)
                    {
                        pixels[address] = shades[pair & 15];
                    }

                    if (pair >> 4 != 0)
                    {
                        pixels[address + 1] = shades[pair >> 4];
                    }
                }

                address += 2;
                shape++;
            }
            while (shape != rowEnd);
        }
    }
}
