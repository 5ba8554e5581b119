using System;

namespace PanelFw.Raster;

/// <summary>
/// The innermost loops. Their addresses are already clipped. They are unrolled because the interpreter charges as much
/// for a loop's test and step as for a store.
/// </summary>
internal static class Runs
{
    /// <summary>Stores pixels a constant step apart: a column or a diagonal.</summary>
    internal static void Stripe(ushort[] pixels, ushort ink, int address, int step, int count)
    {
        // Sixteen pixels at a time, then three, then one. The address moves once for three, to the middle one.
        int step3 = 3 * step;
        for (; count >= 16; count -= 16, address += step)
        {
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
            pixels[address] = ink;
            pixels[address + step] = ink;
            address += step3;
            pixels[address - step] = ink;
            pixels[address] = ink;
            pixels[address + step] = ink;
            address += step3;
            pixels[address - step] = ink;
            pixels[address] = ink;

            // This only saves the tests below.
            if (count == 16)
            {
                return;
            }
        }

        for (; count >= 3; count -= 3)
        {
            pixels[address] = ink;
            pixels[address + step] = ink;
            address += step3;
            pixels[address - step] = ink;
        }

        for (; count != 0; count--, address += step)
        {
            pixels[address] = ink;
        }
    }

    /// <summary>
    /// Stores pixels whose step is a fraction. <paramref name="position"/> is <c>address * unit + error</c>, where the unit is a line's dy.
    /// So one addition moves along the major axis and adds to Bresenham's error, whose carry is the minor step. No branch is left.
    /// </summary>
    internal static void Slant(ushort[] pixels, ushort ink, int position, int step, int unit, int count)
    {
        int step2 = step + step, step3 = step2 + step, step4 = step3 + step;
        for (int eights = count >> 3; eights != 0; eights--, position += step4)
        {
            pixels[position / unit] = ink;
            pixels[(position + step) / unit] = ink;
            pixels[(position + step2) / unit] = ink;
            pixels[(position + step3) / unit] = ink;
            pixels[(position += step4) / unit] = ink;
            pixels[(position + step) / unit] = ink;
            pixels[(position + step2) / unit] = ink;
            pixels[(position + step3) / unit] = ink;
        }

        for (count &= 7; count != 0; count--, position += step)
        {
            pixels[position / unit] = ink;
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

        // The address moves once for three rows, to the middle one.
        for (int stride3 = 3 * stride; height >= 8; height -= 8, address += stride + stride)
        {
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
        }

        for (; height != 0; height--, address += stride)
        {
            Array.Copy(row, 0, pixels, address, width);
        }
    }

    /// <summary>Extends the first <paramref name="ready"/> pixels at an address to <paramref name="length"/>, by doubling.</summary>
    internal static void Repeat(ushort[] pixels, int address, int ready, int length)
    {
        for (int half = length >> 1; ready <= half; ready += ready)
        {
            Array.Copy(pixels, address, pixels, address + ready, ready);
        }

        Array.Copy(pixels, address, pixels, address + ready, length - ready);
    }
}
