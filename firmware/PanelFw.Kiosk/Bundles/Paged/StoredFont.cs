using System;
using PanelFw.Raster;

namespace PanelFw.Kiosk;

/// <summary>
/// A font that stays in flash, in blocks of a few glyphs. A block is their count, their records as in a converted font but
/// with each offset counted from its record, and their shapes. A shaped text is a block of two-byte numbers: 1 if it runs
/// from right to left, its codes, and their order.
/// </summary>
internal sealed class StoredFont : IGlyphSource
{
    internal readonly Font Font = null!;

    private const int RecentMask = 63;

    private readonly PagedBundle _bundle;
    private readonly Index _index = null!;

    // The records of the latest characters beyond ASCII, which the font does not note itself, by their low bits.
    private ushort[]? _recent;

    // While it has glyphs in the scratch array: the next font that has some, or itself if it is the last.
    private StoredFont? _nextLodger;

    internal StoredFont(PagedBundle bundle, Fields description)
    {
        _bundle = bundle;
        while (description.Next())
        {
            switch ((AssetTag)description.Tag)
            {
                case AssetTag.Header: Font = new Font(description.Bytes(), bundle.Blocks.Scratch, this); break;
                case AssetTag.Blocks: _index = description.Index(); break;
                case AssetTag.Overhang: Font.Overhang = description.Number; break;
                case AssetTag.Phrases: Font.Phrases = description.Number; break;
            }
        }
    }

    /// <summary>A shaped text's id among the bundle's names.</summary>
    internal static string PhraseId(int font, string text) => font + "/" + text;

    public Phrase? Shaped(string text)
    {
        int place = _bundle.Names.Find(NameKind.Phrase, PhraseId(Font.Phrases, text));
        if (place < 0)
        {
            return null;
        }

        byte[] data = _bundle.Blocks.Scratch;
        int at = _bundle.Blocks.Hold(place), count = _bundle.Blocks.HeldLength / 4;
        char[] codes = new char[count], order = new char[count];
        for (int i = 0; i != count; i++)
        {
            codes[i] = BitConverter.ToChar(data, at + 2 + (2 * i));
            order[i] = BitConverter.ToChar(data, at + 2 + (2 * (count + i)));
        }

        return new Phrase(codes, order, data[at] != 0);
    }

    public int Fetch(int code)
    {
        Blocks blocks = _bundle.Blocks;
        byte[] data = blocks.Scratch;
        int glyph = _recent == null ? 0 : _recent[code & RecentMask];
        if (glyph != 0 && (data[glyph] | (data[glyph + 1] << 8) | (data[glyph + 2] << 16)) == code)
        {
            return glyph;
        }

        int block = blocks.Hold(_index.Value(_index.Floor(code)));
        glyph = code is >= 32 and < 128 ? NoteAscii(data, block, code) : Search(data, block, code);
        if (_nextLodger == null)
        {
            _nextLodger = blocks.Lodger ?? this;
            blocks.Lodger = this;
        }

        if (code >= 128)
        {
            (_recent ??= new ushort[RecentMask + 1])[code & RecentMask] = (ushort)glyph;
        }

        return glyph;
    }

    /// <summary>Its glyphs have been put out of the scratch array. Gives the next font that had some there.</summary>
    internal StoredFont? Leave()
    {
        StoredFont? next = _nextLodger == this ? null : _nextLodger;
        _nextLodger = null;
        Font.Forget();
        if (_recent != null)
        {
            Array.Clear(_recent, 0, _recent.Length);
        }

        return next;
    }

    private static int Search(byte[] data, int block, int code)
    {
        for (int low = 0, high = data[block] - 1; low <= high;)
        {
            int middle = (low + high) >> 1, at = block + 1 + (middle * Font.RecordSize);
            int found = data[at] | (data[at + 1] << 8) | (data[at + 2] << 16);
            if (found == code)
            {
                return at;
            }

            if (found < code)
            {
                low = middle + 1;
            }
            else
            {
                high = middle - 1;
            }
        }

        return 0;
    }

    /// <summary>
    /// Tells the font of all the ASCII in a block, which costs little more than finding one character. Gives that one's record.
    /// </summary>
    private int NoteAscii(byte[] data, int block, int wanted)
    {
        ushort[] ascii = Font.Ascii;
        int at = block + 1, end = at + (data[block] * Font.RecordSize);
        while (at != end && (uint)(BitConverter.ToInt32(data, end - Font.RecordSize) & 0xFFFFFF) >= 128)
        {
            end -= Font.RecordSize;
        }

        // Only the stand-in comes before a space.
        for (at += at != end && data[at] == 0 ? Font.RecordSize : 0; at != end; at += Font.RecordSize)
        {
            ascii[data[at] - 32] = (ushort)at;
        }

        return ascii[wanted - 32];
    }
}
