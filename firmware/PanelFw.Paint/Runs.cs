using System;

namespace PanelFw.Raster;

/// <summary>The innermost loops. Their addresses are already clipped.</summary>
/// <remarks>
/// The interpreter charges as much for a loop's test and step as for a store, so the loops down a strip are unrolled, as in
/// Duff's device. The switch's default stores nine rows, and moves the address once for each three. Its other cases fall
/// through to store the rest. A row costs nearly the same either way, so no height of strip is favoured.
/// </remarks>
internal static class Runs
{
    /// <summary>Stores pixels a constant step apart: a column or a diagonal.</summary>
    internal static void Stripe(ushort[] pixels, ushort ink, int address, int step, int count)
    {
        int step3 = 3 * step;
        while (true)
        {
            switch (count)
            {
                default:
                    pixels[address] = ink;
                    pixels[address + step] = ink;
                    address += step3;
                    pixels[address - step] = ink;
                    pixels[address] = ink;
                    pixels[address + step] = ink;
                    address += step3;
                    pixels[address - step] = ink;
                    pixels[address] = ink;
                    pixels[address + step] = ink;
                    address += step3;
                    pixels[address - step] = ink;
                    count -= 9;
                    continue;
                case 8: pixels[address] = ink; address += step; goto case 7;
                case 7: pixels[address] = ink; address += step; goto case 6;
                case 6: pixels[address] = ink; address += step; goto case 5;
                case 5: pixels[address] = ink; address += step; goto case 4;
                case 4: pixels[address] = ink; address += step; goto case 3;
                case 3: pixels[address] = ink; address += step; goto case 2;
                case 2: pixels[address] = ink; address += step; goto case 1;
                case 1: pixels[address] = ink; return;
                case 0: return;
            }
        }
    }

    /// <summary>Stores two columns at once: one down from an address, and one a gap to its right.</summary>
    internal static void TwoColumns(ushort[] pixels, ushort ink, int address, int gap, int stride, int rows)
    {
        int gapBelow = gap + stride, gapAbove = gap - stride, stride3 = 3 * stride;
        while (true)
        {
            switch (rows)
            {
                default:
                    pixels[address] = ink;
                    pixels[address + gap] = ink;
                    pixels[address + stride] = ink;
                    pixels[address + gapBelow] = ink;
                    address += stride3;
                    pixels[address - stride] = ink;
                    pixels[address + gapAbove] = ink;
                    pixels[address] = ink;
                    pixels[address + gap] = ink;
                    pixels[address + stride] = ink;
                    pixels[address + gapBelow] = ink;
                    address += stride3;
                    pixels[address - stride] = ink;
                    pixels[address + gapAbove] = ink;
                    pixels[address] = ink;
                    pixels[address + gap] = ink;
                    pixels[address + stride] = ink;
                    pixels[address + gapBelow] = ink;
                    address += stride3;
                    pixels[address - stride] = ink;
                    pixels[address + gapAbove] = ink;
                    rows -= 9;
                    continue;
                case 8: pixels[address] = ink; pixels[address + gap] = ink; address += stride; goto case 7;
                case 7: pixels[address] = ink; pixels[address + gap] = ink; address += stride; goto case 6;
                case 6: pixels[address] = ink; pixels[address + gap] = ink; address += stride; goto case 5;
                case 5: pixels[address] = ink; pixels[address + gap] = ink; address += stride; goto case 4;
                case 4: pixels[address] = ink; pixels[address + gap] = ink; address += stride; goto case 3;
                case 3: pixels[address] = ink; pixels[address + gap] = ink; address += stride; goto case 2;
                case 2: pixels[address] = ink; pixels[address + gap] = ink; address += stride; goto case 1;
                case 1: pixels[address] = ink; pixels[address + gap] = ink; return;
                case 0: return;
            }
        }
    }

    /// <summary>
    /// Stores pixels whose step is a fraction. <paramref name="position"/> is <c>address * unit + error</c>, where the unit is
    /// a line's dy. One addition then moves along the major axis and adds to Bresenham's error, whose carry is the minor step.
    /// </summary>
    internal static void Slant(ushort[] pixels, ushort ink, int position, int step, int unit, int count)
    {
        int step3 = 3 * step;
        while (true)
        {
            switch (count)
            {
                default:
                    pixels[position / unit] = ink;
                    pixels[(position + step) / unit] = ink;
                    position += step3;
                    pixels[(position - step) / unit] = ink;
                    pixels[position / unit] = ink;
                    pixels[(position + step) / unit] = ink;
                    position += step3;
                    pixels[(position - step) / unit] = ink;
                    pixels[position / unit] = ink;
                    pixels[(position + step) / unit] = ink;
                    position += step3;
                    pixels[(position - step) / unit] = ink;
                    count -= 9;
                    continue;
                case 8: pixels[position / unit] = ink; position += step; goto case 7;
                case 7: pixels[position / unit] = ink; position += step; goto case 6;
                case 6: pixels[position / unit] = ink; position += step; goto case 5;
                case 5: pixels[position / unit] = ink; position += step; goto case 4;
                case 4: pixels[position / unit] = ink; position += step; goto case 3;
                case 3: pixels[position / unit] = ink; position += step; goto case 2;
                case 2: pixels[position / unit] = ink; position += step; goto case 1;
                case 1: pixels[position / unit] = ink; return;
                case 0: return;
            }
        }
    }

    /// <summary>Stores the set bits of rows of bytes, lowest bit first.</summary>
    internal static void Bits(byte[] data, int at, int rows, int pitch, ushort[] pixels, ushort ink, int address, int stride)
    {
        // A column of bytes at a time, since most glyphs have just one.
        for (int column = 0; column != pitch; column++)
        {
            int from = at + column, to = address + (8 * column), rowsLeft = rows;
            do
            {
                int bits = data[from];
                if ((bits & 1) != 0)
                {
                    pixels[to] = ink;
                }

                if ((bits & 2) != 0)
                {
                    pixels[to + 1] = ink;
                }

                if ((bits & 4) != 0)
                {
                    pixels[to + 2] = ink;
                }

                if ((bits & 8) != 0)
                {
                    pixels[to + 3] = ink;
                }

                if ((bits & 16) != 0)
                {
                    pixels[to + 4] = ink;
                }

                bits >>= 5;
                if (bits != 0)
                {
                    if ((bits & 1) != 0)
                    {
                        pixels[to + 5] = ink;
                    }

                    if ((bits & 2) != 0)
                    {
                        pixels[to + 6] = ink;
                    }

                    if ((bits & 4) != 0)
                    {
                        pixels[to + 7] = ink;
                    }
                }

                from += pitch;
                to += stride;
            }
            while (--rowsLeft != 0);
        }
    }

    internal static void SwapBytes(ushort[] words, int at, int count)
    {
        for (; count != 0; count--, at++)
        {
            words[at] = (ushort)((words[at] >> 8) | (words[at] << 8));
        }
    }

    /// <summary>Copies the start of a row to several rows.</summary>
    internal static void Block(ushort[] row, ushort[] pixels, int address, int stride, int width, int height)
    {
        if (width == stride && height > 2)
        {
            Array.Copy(row, 0, pixels, address, width);
            Repeat(pixels, address, width, width * height);
            return;
        }

        int stride3 = 3 * stride;
        while (true)
        {
            switch (height)
            {
                default:
                    Array.Copy(row, 0, pixels, address, width);
                    Array.Copy(row, 0, pixels, address + stride, width);
                    address += stride3;
                    Array.Copy(row, 0, pixels, address - stride, width);
                    Array.Copy(row, 0, pixels, address, width);
                    Array.Copy(row, 0, pixels, address + stride, width);
                    address += stride3;
                    Array.Copy(row, 0, pixels, address - stride, width);
                    Array.Copy(row, 0, pixels, address, width);
                    Array.Copy(row, 0, pixels, address + stride, width);
                    address += stride3;
                    Array.Copy(row, 0, pixels, address - stride, width);
                    height -= 9;
                    continue;
                case 8: Array.Copy(row, 0, pixels, address, width); address += stride; goto case 7;
                case 7: Array.Copy(row, 0, pixels, address, width); address += stride; goto case 6;
                case 6: Array.Copy(row, 0, pixels, address, width); address += stride; goto case 5;
                case 5: Array.Copy(row, 0, pixels, address, width); address += stride; goto case 4;
                case 4: Array.Copy(row, 0, pixels, address, width); address += stride; goto case 3;
                case 3: Array.Copy(row, 0, pixels, address, width); address += stride; goto case 2;
                case 2: Array.Copy(row, 0, pixels, address, width); address += stride; goto case 1;
                case 1: Array.Copy(row, 0, pixels, address, width); return;
                case 0: return;
            }
        }
    }

    /// <summary>
    /// Extends the first <paramref name="ready"/> pixels at an address to <paramref name="length"/>, by doubling.
    /// </summary>
    internal static void Repeat(ushort[] pixels, int address, int ready, int length)
    {
        for (int half = length >> 1; ready <= half; ready += ready)
        {
            Array.Copy(pixels, address, pixels, address + ready, ready);
        }

        Array.Copy(pixels, address, pixels, address + ready, length - ready);
    }
}
