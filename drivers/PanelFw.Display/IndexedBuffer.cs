using System;

namespace PanelFw.Display;

/// <summary>
/// A picture of 1, 2, 4 or 8 bits a pixel, each an index into a colour table. Changing an entry recolours every pixel
/// that uses it, the next time the buffer is drawn on a screen.
/// </summary>
public sealed class IndexedBuffer
{
    // Rows start on a word, and a word's first pixel is in its lowest bits.
    private readonly int[] _words;
    private readonly int _wordsPerRow;
    private readonly int _mask;

    // A word with 1 in every pixel.
    private readonly int _ones;

    // The table as plain RGB565, and then with its bytes swapped.
    private readonly ushort[] _table;
    private int _lastColor = -1;
    private int _lastNearest;

    /// <summary>Makes a buffer of index 0, whose table is a scale of greys from black to white.</summary>
    public IndexedBuffer(int width, int height, int bitsPerPixel)
    {
        FrameBuffer.CheckSize(width, height);
        if (bitsPerPixel is not (1 or 2 or 4 or 8))
        {
            throw new ArgumentException("An indexed buffer has 1, 2, 4 or 8 bits a pixel, not " + bitsPerPixel + ".");
        }

        Width = width;
        Height = height;
        BitsPerPixel = bitsPerPixel;
        _mask = (1 << bitsPerPixel) - 1;
        _ones = (int)(uint.MaxValue / (uint)_mask);
        _wordsPerRow = ((width * bitsPerPixel) + 31) >> 5;
        _words = new int[_wordsPerRow * height];
        _table = new ushort[2 << bitsPerPixel];
        ResetTable();
    }

    /// <summary>Pixels across.</summary>
    public int Width { get; }

    /// <summary>Pixels down.</summary>
    public int Height { get; }

    /// <summary>1, 2, 4 or 8.</summary>
    public int BitsPerPixel { get; }

    /// <summary>The index whose pixels are left out when the buffer is drawn, or -1.</summary>
    public int TransparentIndex { get; set; } = -1;

    /// <summary>Makes the table a scale of greys again.</summary>
    public void ResetTable()
    {
        for (int i = 0; i <= _mask; i++)
        {
            SetEntry(i, Colors.Gray(i * 255 / _mask));
        }
    }

    /// <summary>Changes an entry of the colour table.</summary>
    public void SetEntry(int index, int color)
    {
        int value = Colors.ToRgb565(color);
        _table[Checked(index)] = (ushort)value;
        _table[index + _mask + 1] = (ushort)((value >> 8) | (value << 8));
        _lastColor = -1;
    }

    /// <summary>An entry of the colour table.</summary>
    public int GetEntry(int index) => Colors.FromRgb565(_table[Checked(index)]);

    /// <summary>
    /// The index that a colour is drawn with: the one that <see cref="Colors.Entry"/> names, or else the first that is nearest.
    /// </summary>
    internal int IndexOf(int color) =>
        color >= Colors.EntryFlag ? Checked(color - Colors.EntryFlag) : Nearest(Colors.ToRgb565(color));

    /// <summary>A pixel's index, or -1 outside the buffer.</summary>
    public int GetIndex(int x, int y) =>
        (uint)x >= (uint)Width || (uint)y >= (uint)Height
            ? -1
            : (_words[(y * _wordsPerRow) + ((x *= BitsPerPixel) >> 5)] >> (x & 31)) & _mask;

    /// <summary>Gives an index to a run of pixels, which must lie inside the buffer.</summary>
    internal void Fill(int x, int y, int count, int index)
    {
        int[] words = _words;
        int pattern = (index & _mask) * _ones, bits = BitsPerPixel;
        int firstBit = x * bits, lastBit = firstBit + (count * bits) - 1;
        y *= _wordsPerRow;
        int at = y + (firstBit >> 5), last = y + (lastBit >> 5);

        // The bits of a word that the run covers.
        int cover = -1 << (firstBit & 31);
        if (at != last)
        {
            words[at] = (words[at] & ~cover) | (pattern & cover);
            cover = -1;
            while (++at != last)
            {
                words[at] = pattern;
            }
        }

        cover &= (2 << (lastBit & 31)) - 1;
        words[at] = (words[at] & ~cover) | (pattern & cover);
    }

    /// <summary>
    /// Writes the colours of a run of pixels, which must lie inside the buffer,
    /// leaving out those of index <paramref name="skipped"/>.
    /// </summary>
    internal void Expand(int x, int y, int count, ushort[] pixels, int address, PixelFormat format, int skipped)
    {
        int[] words = _words;
        ushort[] table = _table;
        int bits = BitsPerPixel, mask = _mask, perWord = 32 / bits, first = format == PixelFormat.Rgb565 ? 0 : mask + 1;
        int at = (y * _wordsPerRow) + (x / perWord);
        for (x %= perWord; count != 0; x = 0)
        {
            int word = words[at++], length = perWord - x, index = word & mask;
            bool plain = word == index * _ones;
            for (; plain && length < count && words[at] == word; at++)
            {
                length += perWord;
            }

            length = length < count ? length : count;
            count -= length;
            if (!plain)
            {
                for (word >>= x * bits; length != 0; length--, address++, word >>= bits)
                {
                    index = word & mask;
                    if (index != skipped)
                    {
                        pixels[address] = table[first + index];
                    }
                }

                continue;
            }

            // Words of one index are one run, which is spread by doubling.
            if (index != skipped)
            {
                pixels[address] = table[first + index];
                for (x = 1; x < length; x += x)
                {
                    Array.Copy(pixels, address, pixels, address + x, x < length - x ? x : length - x);
                }
            }

            address += length;
        }
    }

    /// <summary>Takes a run of plain RGB565 colours back. A pixel whose colour is unchanged keeps its index.</summary>
    internal void Absorb(int x, int y, int count, ushort[] pixels, int address)
    {
        for (; count != 0; count--, x++, address++)
        {
            if (_table[GetIndex(x, y)] != pixels[address])
            {
                Fill(x, y, 1, Nearest(pixels[address]));
            }
        }
    }

    private int Checked(int index) =>
        (uint)index <= (uint)_mask
            ? index
            : throw Colors.OutOfRange("This colour table has entries 0 to " + _mask + ", not " + index + ".");

    private int Nearest(int value)
    {
        for (int i = 0, least = int.MaxValue; value != _lastColor && i <= _mask && least != 0; i++)
        {
            // Red and blue have a bit less than green.
            int entry = _table[i], r = (entry >> 11) - (value >> 11);
            int g = ((entry >> 5) & 63) - ((value >> 5) & 63), b = (entry & 31) - (value & 31);
            int distance = (4 * ((r * r) + (b * b))) + (g * g);
            if (distance < least)
            {
                least = distance;
                _lastNearest = i;
            }
        }

        _lastColor = value;
        return _lastNearest;
    }
}
