using System;

namespace PanelFw.Ui;

/// <summary>
/// ISO/IEC 18004 in byte mode: at level M in versions 1 to 6, and then at level L up to version 11, whose rows still fit a long.
/// It always takes the chequered mask: any of the eight decodes, and scoring them all would cost the interpreter ten times the
/// rest.
/// </summary>
internal sealed class QrEncoder
{
    internal const int MostBytes = 300;

    // A bit for each dark module, with column 0 lowest.
    internal readonly long[] Rows;

    // Mask 0 at levels M and L, with their BCH code and the standard's XOR.
    private const int FormatM = 0x5412;
    private const int FormatL = 0x77C4;
    private const int FirstAtL = 6 * 4;

    // The mode of an ECI, and UTF-8's number. Without it, readers guess at a code page.
    private const int Utf8Declared = 0x71A;
    private const int ByteMode = 4;

    private readonly long[] _taken;
    private readonly int _size;

    internal QrEncoder(byte[] text)
    {
        bool ascii = true;
        foreach (byte value in text)
        {
            ascii &= value < 128;
        }

        byte[] symbols = Symbols;
        int at = SymbolFor(text.Length, ascii), version = symbols[at];
        _size = 17 + (4 * version);
        Rows = new long[_size];
        _taken = new long[_size];
        PlacePatterns(version, at < FirstAtL ? FormatM : FormatL);
        PlaceData(Interleave(Pad(text, ascii, version, symbols[at + 1] * symbols[at + 2]), symbols[at + 1], symbols[at + 3]));
    }

    // Of each: its version, its blocks, and the data and check bytes of a block. Version 10, whose blocks differ, is left out.
    private static byte[] Symbols =>
    [
        1, 1, 16, 10, 2, 1, 28, 16, 3, 1, 44, 26, 4, 2, 32, 18, 5, 2, 43, 24, 6, 4, 27, 16,
        6, 2, 68, 18, 7, 2, 78, 20, 8, 2, 97, 24, 9, 2, 116, 30, 11, 4, 81, 20,
    ];

    /// <summary>The modules along a side of the code for so many bytes of ASCII. It throws if they are too many.</summary>
    internal static int SizeFor(int bytes) => 17 + (4 * Symbols[SymbolFor(bytes, true)]);

    private static int SymbolFor(int bytes, bool ascii)
    {
        if (bytes > MostBytes)
        {
            throw new ArgumentException("A QR code holds at most " + MostBytes + " bytes of UTF-8, not " + bytes + ".");
        }

        byte[] symbols = Symbols;
        int at = 0;
        while (bytes + (ascii ? 2 : 3) > symbols[at + 1] * symbols[at + 2])
        {
            at += 4;
        }

        return at;
    }

    // A header, the text, a terminator of up to four zeros, and then the two bytes that pad by turns.
    private static byte[] Pad(byte[] text, bool ascii, int version, int length)
    {
        byte[] data = new byte[length];
        int countBits = version < 10 ? 8 : 16, bits = (ascii ? 4 : 16) + countBits, at = 0;
        long waiting = ((long)(ascii ? ByteMode : (Utf8Declared << 4) | ByteMode) << countBits) | (uint)text.Length;
        for (int i = 0; at < length && i <= text.Length; i++)
        {
            waiting = (waiting << 8) | (i < text.Length ? text[i] : 0u);
            for (bits += 8; bits >= 8 && at < length; bits -= 8)
            {
                data[at++] = (byte)(waiting >> (bits - 8));
            }
        }

        for (int i = 0; at < length; i++)
        {
            data[at++] = (byte)((i & 1) == 0 ? 0xEC : 0x11);
        }

        return data;
    }

    // Reed-Solomon over GF(256): a block's check bytes are its remainder by the product of (x - 2^i).
    private static byte[] Interleave(byte[] data, int blocks, int checks)
    {
        byte[] powers = new byte[255], logs = new byte[256];
        byte[] divisor = new byte[checks + 1], all = new byte[data.Length + (blocks * checks)];
        for (int i = 0, power = 1; i < 255; i++, power = (power << 1) ^ ((power >> 7) * 0x11D))
        {
            powers[i] = (byte)power;
            logs[power] = (byte)i;
        }

        divisor[0] = 1;
        for (int root = 0; root < checks; root++)
        {
            for (int i = root + 1; i > 0; i--)
            {
                divisor[i] ^= powers[(logs[divisor[i - 1]] + root) % 255];
            }
        }

        for (int block = 0, length = data.Length / blocks; block < blocks; block++)
        {
            byte[] rest = new byte[length + checks];
            Array.Copy(data, block * length, rest, 0, length);
            for (int i = 0; i < rest.Length; i++)
            {
                all[(i * blocks) + block] = i < length ? data[(block * length) + i] : rest[i];
                for (int term = i < length && rest[i] != 0 ? checks : 0; term > 0; term--)
                {
                    rest[i + term] ^= powers[(logs[divisor[term]] + logs[rest[i]]) % 255];
                }
            }
        }

        return all;
    }

    private void Set(int x, int y, bool dark)
    {
        if ((uint)x < _size && (uint)y < _size)
        {
            _taken[y] |= 1L << x;
            Rows[y] = dark ? Rows[y] | (1L << x) : Rows[y] & ~(1L << x);
        }
    }

    /// <summary>Square rings round a centre, dark where their distance's bit is set.</summary>
    private void Rings(int centreX, int centreY, int reach, int dark)
    {
        for (int y = -reach; y <= reach; y++)
        {
            for (int x = -reach; x <= reach; x++)
            {
                int ring = x * x > y * y ? x : y;
                Set(centreX + x, centreY + y, ((dark >> (ring < 0 ? -ring : ring)) & 1) != 0);
            }
        }
    }

    private void PlacePatterns(int version, int format)
    {
        int last = _size - 1;
        for (int i = 0; i <= last; i++)
        {
            Set(6, i, (i & 1) == 0);
            Set(i, 6, (i & 1) == 0);
        }

        Rings(3, 3, 4, 0b01011);
        Rings(last - 3, 3, 4, 0b01011);
        Rings(3, last - 3, 4, 0b01011);
        Rings(last - 6, last - 6, _size > 21 ? 2 : -1, 0b101);
        for (int i = 0; i < 15; i++)
        {
            bool dark = ((format >> i) & 1) != 0;
            Set(i < 8 ? 8 : i == 8 ? 7 : 14 - i, i < 6 ? i : i < 8 ? i + 1 : 8, dark);
            Set(i < 8 ? last - i : 8, i < 8 ? 8 : last - 14 + i, dark);
        }

        Set(8, last - 7, true);
        if (version >= 7)
        {
            PlaceLargePatterns(version, last);
        }
    }

    // Five more alignment patterns, and the version twice, with its BCH code.
    private void PlaceLargePatterns(int version, int last)
    {
        int middle = last >> 1, rest = version;
        Rings(middle, middle, 2, 0b101);
        for (int edge = 6; edge < last; edge += last - 12)
        {
            Rings(edge, middle, 2, 0b101);
            Rings(middle, edge, 2, 0b101);
        }

        for (int i = 0; i < 12; i++)
        {
            rest = (rest << 1) ^ ((rest >> 11) * 0x1F25);
        }

        for (int i = 0, bits = (version << 12) | rest; i < 18; i++, bits >>= 1)
        {
            Set(last - 10 + (i % 3), i / 3, (bits & 1) != 0);
            Set(i / 3, last - 10 + (i % 3), (bits & 1) != 0);
        }
    }

    // Up and down by turns in pairs of columns, from the right, passing over the timing column.
    private void PlaceData(byte[] bytes)
    {
        int y = _size - 1, step = -1, bit = 0;
        for (int right = _size - 1; right > 0; right -= right == 8 ? 3 : 2)
        {
            for (; (uint)y < _size; y += step)
            {
                for (int x = right; x >= right - 1; x--)
                {
                    if (((_taken[y] >> x) & 1) == 0)
                    {
                        int value = bit >> 3 < bytes.Length ? bytes[bit >> 3] >> (7 - (bit++ & 7)) : 0;
                        Rows[y] |= (long)((value ^ ~(x + y)) & 1) << x;
                    }
                }
            }

            step = -step;
            y += step;
        }
    }
}
