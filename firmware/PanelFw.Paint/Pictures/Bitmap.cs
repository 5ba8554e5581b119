using System;
using PanelFw.Display;

namespace PanelFw.Raster;

/// <summary>A picture that <c>panel image</c> has converted, kept in the form in which it is drawn.</summary>
/// <remarks>
/// The words are the form (<see cref="Raw"/> or <see cref="RunLength"/>), the width, the height, and then the rows.
/// A raw row is its pixels. A run-length row is runs, each a word of kind &lt;&lt; 14 | length and then what its kind needs.
/// Pixels are RGB565 with their bytes swapped.
/// </remarks>
public sealed class Bitmap
{
    /// <summary>The first word of a picture that is stored pixel by pixel.</summary>
    public const ushort Raw = 0xB101;

    /// <summary>The first word of a picture that is stored in runs.</summary>
    public const ushort RunLength = 0xB102;

    private const int Header = 3;
    private const int LengthMask = 0x3FFF;

    // Transparent, with no more words; one colour, with one; any colours, with one a pixel; translucent, with a colour
    // and an alpha of 0 to 32 a pixel.
    private const int Clear = 0;
    private const int Flat = 1;
    private const int Varied = 2;

    private readonly ushort[] _words;
    private readonly int[]? _rowStarts;
    private bool _swapped = true;

    /// <summary>Checks converted words and takes them over. They are not copied.</summary>
    public Bitmap(ushort[] words)
    {
        if (words.Length < Header || words[0] is not (Raw or RunLength)
            || (uint)(words[1] - 1) >= FrameBuffer.MaxSide || (uint)(words[2] - 1) >= FrameBuffer.MaxSide)
        {
            throw Damaged();
        }

        _words = words;
        Width = words[1];
        Height = words[2];
        int at = words[0] == Raw ? Header + (Width * Height) : Header;
        _rowStarts = words[0] == Raw ? null : new int[Height];
        for (int y = 0; _rowStarts != null && y < Height; y++)
        {
            _rowStarts[y] = at;
            for (int left = Width; left != 0; at += 1 + Payload(words[at]))
            {
                int length = at < words.Length ? words[at] & LengthMask : 0;
                if (length == 0 || length > left)
                {
                    throw Damaged();
                }

                left -= length;
            }
        }

        if (at != words.Length)
        {
            throw Damaged();
        }
    }

    /// <summary>Pixels across.</summary>
    public int Width { get; }

    /// <summary>Pixels down.</summary>
    public int Height { get; }

    /// <summary>Whether it is stored pixel by pixel, and so has no clear parts.</summary>
    internal bool IsRaw => _rowStarts == null;

    /// <summary>Where a row's words start. That of the row after the last is their end.</summary>
    internal int RowStart(int y) => _rowStarts == null ? Header + (y * Width) : y < Height ? _rowStarts[y] : _words.Length;

    /// <summary>Writes part of a row, which must lie inside the picture.</summary>
    internal void Row(int x, int y, int count, ushort[] pixels, int address, bool swapped)
    {
        if (swapped != _swapped)
        {
            SwapBytes();
        }

        ushort[] words = _words;
        if (_rowStarts == null)
        {
            Array.Copy(words, Header + (y * Width) + x, pixels, address, count);
            return;
        }

        // x counts the pixels still to be passed over.
        for (int at = _rowStarts[y], kind, length; count != 0; at += kind < Varied ? kind : length * (kind - 1))
        {
            kind = words[at] >> 14;
            length = words[at++] & LengthMask;
            if (x >= length)
            {
                x -= length;
                continue;
            }

            int shown = length - x < count ? length - x : count;
            if (kind == Varied)
            {
                Array.Copy(words, at + x, pixels, address, shown);
            }
            else if (kind == Flat)
            {
                pixels[address] = words[at];
                Runs.Repeat(pixels, address, 1, shown);
            }
            else if (kind != Clear)
            {
                for (int to = address, from = at + x + x; to != address + shown; to++, from += 2)
                {
                    pixels[to] = Blend.Mix(pixels[to], words[from], words[from + 1], swapped);
                }
            }

            address += shown;
            count -= shown;
            x = 0;
        }
    }

    private static int Payload(int run) => run >> 14 < Varied ? run >> 14 : (run & LengthMask) * ((run >> 14) - 1);

    private static ArgumentException Damaged() =>
        new("This is not a picture from 'panel image', or it is damaged. Convert it again.");

    /// <summary>Encodes the colours for the other kind of transport, once.</summary>
    private void SwapBytes()
    {
        ushort[] words = _words;
        _swapped = !_swapped;
        if (_rowStarts == null)
        {
            Runs.SwapBytes(words, Header, words.Length - Header);
            return;
        }

        for (int at = Header; at != words.Length;)
        {
            int step = words[at] >> 14 > Varied ? 2 : 1;
            for (int end = at + 1 + Payload(words[at++]); at != end; at += step)
            {
                Runs.SwapBytes(words, at, 1);
            }
        }
    }
}
