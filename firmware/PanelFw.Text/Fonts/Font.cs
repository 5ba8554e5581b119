using System;

namespace PanelFw.Raster;

/// <summary>
/// A typeface at one size: built in, or converted by <c>panel font</c>. A character that it lacks is drawn as its plain
/// twin, such as e for é, or else as a box.
/// </summary>
/// <remarks>
/// The bytes are a header, a record for each glyph in order of code point, and then the glyphs' shapes. Numbers are
/// little-endian. The header: 'F', version 1, bits a pixel, line height, base, cap line, and two bytes of glyph count.
/// A record: three bytes of code point, three of offset, advance, width, height, and left and top plus 128. The first
/// record, code point 0, is the stand-in. A shape is rows of whole bytes, each with its first pixel in the lowest bits.
/// With 0 bits a pixel the font is strokes, and a shape is "width" points of x &lt;&lt; 4 | y, with 255 between lines.
/// </remarks>
public sealed class Font
{
    internal const int HeaderSize = 8;
    internal const int RecordSize = 11;

    // What the header starts with, and where things are in it.
    internal const byte Magic = (byte)'F';
    internal const byte Version = 1;
    internal const int VersionAt = 1;
    internal const int BitsAt = 2;
    internal const int LineHeightAt = 3;
    internal const int BaseAt = 4;
    internal const int CapLineAt = 5;
    internal const int CountAt = 6;

    // Where things are in a record.
    internal const int OffsetAt = 3;
    internal const int AdvanceAt = 6;
    internal const int WidthAt = 7;
    internal const int HeightAt = 8;
    internal const int LeftAt = 9;
    internal const int TopAt = 10;
    internal const int Bias = 128;

    // In a stored font's header, after its side overhang.
    internal const int AdvancesAt = HeaderSize + 1;

    internal const int FirstAscii = 32;
    internal const int AsciiCount = 96;

    internal readonly byte[] Data;
    internal readonly int Bits;

    // The records of characters 32 to 127, or 0 for one that has yet to be fetched.
    internal readonly ushort[] Ascii = new ushort[AsciiCount];

    // Whether the glyphs are single bytes of 1-bit pixels that stay inside their cells, so that they may be copied with their
    // background.
    internal readonly bool FitsBytes;

    /// <summary>The most rows by which a glyph stands out of its line.</summary>
    internal int Overhang;

    /// <summary>The most columns by which a glyph stands out of its advance, on either side.</summary>
    internal readonly int SideOverhang;

    /// <summary>The rows of its line that ASCII and the ellipsis leave bare: at the top, and 8 bits up at the bottom.</summary>
    internal int BareRows;

    /// <summary>The number under which its source has shaped texts, or 0 if there are none.</summary>
    internal int Phrases;

    /// <summary>
    /// A stored font's header, if that has the advances of ASCII from <see cref="AdvancesAt"/> on. One of 0 is not known.
    /// </summary>
    internal readonly byte[]? Advances;

    private static Font? s_small;
    private static Font? s_stroke;
    private readonly IGlyphSource? _source;

    // The number of the first record that is not ASCII.
    private readonly int _beyondAscii;

    /// <summary>Checks converted bytes and takes them over. They are not copied.</summary>
    public Font(byte[] data)
    {
        bool hasHeader = data.Length >= HeaderSize + RecordSize && data[0] == Magic && data[VersionAt] == Version;
        int count = hasHeader ? data[CountAt] | (data[CountAt + 1] << 8) : 0;
        int recordsEnd = HeaderSize + (count * RecordSize);
        if (count == 0 || recordsEnd > data.Length || data[BitsAt] is not (0 or 1 or 4) || data[LineHeightAt] == 0)
        {
            throw Damaged();
        }

        Data = data;
        Bits = data[BitsAt];
        Height = data[LineHeightAt];
        Base = data[BaseAt];
        CapLine = data[CapLineAt];
        FitsBytes = Bits == 1;
        for (int i = 0; i < AsciiCount; i++)
        {
            Ascii[i] = HeaderSize;
        }

        for (int at = HeaderSize, codeBefore = -1, lineHeight = Height; at != recordsEnd; at += RecordSize)
        {
            int code = Number(at), width = data[at + WidthAt], height = data[at + HeightAt];
            int left = data[at + LeftAt] - Bias, top = data[at + TopAt] - Bias;
            int shapeBytes = Bits == 0 ? width : (((width * Bits) + 7) >> 3) * height;
            if (code <= codeBefore || Number(at + OffsetAt) + shapeBytes > data.Length)
            {
                throw Damaged();
            }

            // The loops take each row to have a pixel.
            if (width == 0)
            {
                data[at + HeightAt] = 0;
            }

            int sideways = IntegerMath.Max(-left, left + width - data[at + AdvanceAt]);
            FitsBytes &= width <= 8 && sideways <= 0 && top >= 0 && top + height <= lineHeight;
            if (height != 0 && Bits != 0)
            {
                Overhang = IntegerMath.Max(Overhang, IntegerMath.Max(-top, top + height - lineHeight));
                SideOverhang = IntegerMath.Max(SideOverhang, sideways);
            }

            _beyondAscii += code < FirstAscii + AsciiCount ? 1 : 0;
            if ((uint)(code - FirstAscii) < AsciiCount)
            {
                Ascii[code - FirstAscii] = (ushort)at;
            }

            codeBefore = code;
        }
    }

    /// <summary>A font whose glyphs stay elsewhere, and are brought into <paramref name="data"/> as they are needed.</summary>
    /// <remarks>The header may be followed by a byte of <see cref="SideOverhang"/>, and that by advances.</remarks>
    internal Font(byte[] header, byte[] data, IGlyphSource source)
    {
        Data = data;
        Bits = header[BitsAt];
        Height = header[LineHeightAt];
        Base = header[BaseAt];
        CapLine = header[CapLineAt];
        SideOverhang = header.Length > HeaderSize ? header[HeaderSize] : 0;
        Advances = header.Length > AdvancesAt ? header : null;
        _source = source;
    }

    /// <summary>The built-in 6x8 font: ASCII, and common accented letters and signs.</summary>
    public static Font Small => s_small ??= SmallFont.Create();

    /// <summary>The built-in font of lines, 16 high, which can be turned and takes the line width.</summary>
    public static Font Stroke => s_stroke ??= StrokeFont.Create();

    /// <summary>The height of a line.</summary>
    public int Height { get; }

    /// <summary>The rows from a line's top to just under its capitals.</summary>
    public int Base { get; }

    /// <summary>The rows from a line's top to the top of its capitals.</summary>
    public int CapLine { get; }

    /// <summary>Whether its glyphs are brought in as they are needed.</summary>
    internal bool IsFetched => _source != null;

    /// <summary>
    /// Makes a fixed-width font from the classic form: a byte a row, first pixel in the highest bit. The first cell is
    /// the stand-in; one follows for each of the characters, which must be in ascending order.
    /// </summary>
    public static Font FromCells(string characters, byte[] cells, int width, int height, int capLine, int baseLine)
    {
        char[] codes = characters.ToCharArray();
        if (width is < 1 or > 8 || height is < 1 or > 127 || cells.Length != (codes.Length + 1) * height)
        {
            throw new ArgumentException(
                "Cells are 1 to 8 pixels wide and a byte a row, with one for the stand-in and one for each character.");
        }

        // Blank rows above and below are left out. The rest are counted first, since a small heap may have no room for a second
        // copy.
        int allRows = 0;
        for (int cell = 0; cell != cells.Length; cell += height)
        {
            allRows += InkedRows(cells, cell, height, out _);
        }

        FontBuilder font = new(codes.Length + 1, allRows, 1, height, baseLine, capLine);
        for (int glyph = 0; glyph <= codes.Length; glyph++)
        {
            int rows = InkedRows(cells, glyph * height, height, out int first);
            font.Glyph(glyph == 0 ? 0 : codes[glyph - 1], width, width, rows, first - (glyph * height));
            for (int at = first; at != first + rows; at++)
            {
                // Three swaps, of halves, pairs and single bits, turn the byte round.
                int row = (cells[at] >> 4) | ((cells[at] & 0x0F) << 4);
                row = ((row >> 2) & 0x33) | ((row & 0x33) << 2);
                font.Add((((row >> 1) & 0x55) | ((row & 0x55) << 1)) & ((1 << width) - 1));
            }
        }

        return new Font(font.ToBytes());
    }

    /// <summary>Whether the font has a glyph of its own for a Unicode code point.</summary>
    public bool Has(int codePoint) => codePoint > 0 && Own(codePoint) is > 0 and int glyph && Number(glyph) == codePoint;

    /// <summary>
    /// Where a character's record is, or the stand-in's. It is sure to be there only until the next is asked for.
    /// </summary>
    internal int Find(int code)
    {
        int glyph = _source == null ? Own(code) : _source.Fetch(code);
        if (glyph == 0)
        {
            glyph = _source == null ? HeaderSize : _source.Fetch(0);
        }

        if (code is >= FirstAscii and < FirstAscii + AsciiCount)
        {
            Ascii[code - FirstAscii] = (ushort)glyph;
        }

        return glyph;
    }

    /// <summary>The advance of a character of ASCII, if that is known without fetching its glyph; or 0.</summary>
    internal int KnownAdvance(int code) => Advances == null ? 0 : Advances[code + (AdvancesAt - FirstAscii)];

    /// <summary>The advance of a character of ASCII whose glyph is not at hand.</summary>
    internal int AdvanceOf(int code) => KnownAdvance(code) is > 0 and int known ? known : Data[Find(code) + AdvanceAt];

    /// <summary>The record to draw for a character that the font lacks: that of its plain twin, or the stand-in's.</summary>
    internal int FindTwin(int code)
    {
        long letters = UnicodeTables.TwinOf(code);
        if (letters is >= FirstAscii and < FirstAscii + AsciiCount)
        {
            int letter = Ascii[(int)letters - FirstAscii];
            return letter != 0 ? letter : Find((int)letters);
        }

        // A font on the heap has no room in which to make one glyph of several.
        int joined = letters == 0 || _source == null ? 0 : _source.Join(code, letters);
        return joined != 0 ? joined : Find(0);
    }

    /// <summary>Where a character's record is, or 0 if the font lacks it.</summary>
    internal int Own(int code)
    {
        if (_source != null)
        {
            return _source.Fetch(code);
        }

        byte[] data = Data;
        for (int low = code < 128 ? 1 : _beyondAscii, high = (data[CountAt] | (data[CountAt + 1] << 8)) - 1; low <= high;)
        {
            int middle = (low + high) >> 1, at = HeaderSize + (middle * RecordSize);
            int difference = (data[at] | (data[at + 1] << 8) | (data[at + 2] << 16)) - code;
            if (difference == 0)
            {
                return at;
            }

            low = difference < 0 ? middle + 1 : low;
            high = difference < 0 ? high : middle - 1;
        }

        return 0;
    }

    /// <summary>Some characters as the tool has shaped them, or null. Only for a font that has <see cref="Phrases"/>.</summary>
    internal Phrase? Shaped(char[] text, int count)
    {
        for (int i = 0; i != count; i++)
        {
            if (text[i] >= Phrase.FirstShaped)
            {
                return _source!.Shaped(new string(text, 0, count));
            }
        }

        return null;
    }

    /// <summary>Where a glyph's shape is. In a record that was fetched, the offset counts from the record.</summary>
    internal int ShapeOf(int glyph) => Number(glyph + OffsetAt) + (_source == null ? 0 : glyph);

    /// <summary>The glyphs that were fetched are gone.</summary>
    internal void Forget() => Array.Clear(Ascii, 0, Ascii.Length);

    /// <summary>How many rows of a cell lie from its first that is not blank to its last.</summary>
    private static int InkedRows(byte[] cells, int cell, int height, out int first)
    {
        int end = cell + height;
        while (end != cell && cells[end - 1] == 0)
        {
            end--;
        }

        first = cell;
        while (first != end && cells[first] == 0)
        {
            first++;
        }

        return end - first;
    }

    private int Number(int at) => Data[at] | (Data[at + 1] << 8) | (Data[at + 2] << 16);

    private static ArgumentException Damaged() =>
        new("This is not a font from 'panel font', or it is damaged. Convert it again.");
}
