using System;
using PanelFw.Raster;

namespace PanelFw.Kiosk;

/// <summary>
/// A font that stays in flash, in blocks of a few glyphs. A block is their count, their records as in a converted font but
/// with each offset counted from its record, and their shapes. A shaped text is a block of two-byte numbers: 1 if it runs
/// from right to left, its codes, and their order.
/// </summary>
/// <remarks>
/// The glyphs that only a host's text may need are spare. They have blocks of their own, so that the others are read as few, and
/// an index that stays in flash. A spare letter with no advance is only an accent, to be put on the letter's plain twin.
/// </remarks>
internal sealed class StoredFont : IGlyphSource
{
    internal readonly Font Font = null!;

    /// <summary>Spare glyphs are of Latin-1.</summary>
    internal const int LastSpare = 0xFF;

    private const int RecentMask = 63;

    // Is added to the code in a twin's record, which is not the character's own.
    private const int Twin = 0x800000;

    private readonly Bundle _bundle;

    // Only the index's own bytes, since an Index would keep the whole description on the heap.
    private readonly byte[] _index = null!;
    private readonly int _spareIndexPlace;

    // The records of the latest characters beyond ASCII, which the font does not note itself, by their low bits.
    private ushort[]? _recent;

    // While it has glyphs in the scratch array: the next font that has some, or itself if it is the last.
    private StoredFont? _nextLodger;

    internal StoredFont(Bundle bundle, Fields description)
    {
        _bundle = bundle;
        while (description.Next())
        {
            switch ((AssetTag)description.Tag)
            {
                case AssetTag.Header: Font = new Font(description.Bytes(), bundle.Blocks.Scratch, this); break;
                case AssetTag.Blocks: _index = description.Bytes(); break;
                case AssetTag.Overhang: Font.Overhang = description.Number; break;
                case AssetTag.BareRows: Font.BareRows = description.Number; break;
                case AssetTag.Phrases: Font.Phrases = description.Number; break;
                case AssetTag.Spare: _spareIndexPlace = description.Number; break;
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

        int block = blocks.Hold(PlaceOfBlock(_index, 0, _index.Length, code));
        glyph = code is >= 32 and < 128 ? NoteAscii(data, block, code) : Search(data, block, code);
        if (glyph == 0 && _spareIndexPlace != 0 && code is >= 32 and <= LastSpare)
        {
            // The font may have just been told of other glyphs, and must forget them if the next block puts them out.
            Note(0, 0);
            int spareAt = blocks.Hold(_spareIndexPlace);
            block = blocks.Hold(PlaceOfBlock(data, spareAt, blocks.HeldLength, code));
            glyph = code < 128 ? NoteAscii(data, block, code) : Search(data, block, code);
            if (glyph != 0 && code >= 128 && data[glyph + Font.AdvanceAt] == 0)
            {
                return Make(code, LooseGlyph.Append(null, Font, glyph), UnicodeTables.TwinOf(code));
            }
        }

        return _nextLodger != null && code < 128 ? glyph : Note(code, glyph);
    }

    public int Join(int code, long letters)
    {
        int glyph = _recent == null ? 0 : _recent[code & RecentMask];
        bool isMade = glyph != 0 && (BitConverter.ToInt32(Font.Data, glyph) & 0xFFFFFF) == code + Twin;
        return isMade ? glyph : Make(code + Twin, null, letters);
    }

    /// <summary>Its glyphs have been put out of the scratch array. Gives the next font that had some there.</summary>
    internal StoredFont? Leave()
    {
        Font.Forget();
        if (_recent != null)
        {
            Array.Clear(_recent, 0, _recent.Length);
        }

        StoredFont? next = _nextLodger == this ? null : _nextLodger;
        _nextLodger = null;
        return next;
    }

    /// <summary>Makes a glyph in the scratch array, of any accent and some letters. Gives its record, or 0.</summary>
    private int Make(int code, byte[]? loose, long letters)
    {
        for (; letters != 0; letters >>= 8)
        {
            int letter = (int)letters & 0xFF, glyph = Font.Ascii[letter - Font.FirstAscii];
            glyph = glyph != 0 ? glyph : Fetch(letter);
            loose = glyph != 0 && Font.Data[glyph] == letter ? LooseGlyph.Append(loose, Font, glyph) : null;
            if (loose == null)
            {
                return 0;
            }
        }

        loose![0] = (byte)code;
        loose[1] = (byte)(code >> 8);
        loose[2] = (byte)(code >> 16);
        return Note(code, _bundle.Blocks.HoldCopy(loose));
    }

    /// <summary>Notes that it has glyphs in the scratch array, and where the latest is. Gives that.</summary>
    private int Note(int code, int glyph)
    {
        if (_nextLodger == null)
        {
            Blocks blocks = _bundle.Blocks;
            _nextLodger = blocks.Lodger ?? this;
            blocks.Lodger = this;
        }

        if (code >= 128 && glyph != 0)
        {
            (_recent ??= new ushort[RecentMask + 1])[code & RecentMask] = (ushort)glyph;
        }

        return glyph;
    }

    /// <summary>The place of the block that would have a character: the last that starts no later, or the first.</summary>
    private static int PlaceOfBlock(byte[] index, int start, int bytes, int code)
    {
        int low = 0;
        for (int high = (bytes / Index.EntryBytes) - 1; low < high;)
        {
            int middle = (low + high + 1) >> 1;
            if (BitConverter.ToInt32(index, start + (middle * Index.EntryBytes)) <= code)
            {
                low = middle;
            }
            else
            {
                high = middle - 1;
            }
        }

        return BitConverter.ToInt32(index, start + (low * Index.EntryBytes) + sizeof(int));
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
