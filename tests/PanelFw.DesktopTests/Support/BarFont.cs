using System.IO.Compression;
using System.Text;

namespace PanelFw.DesktopTests;

/// <summary>
/// A TrueType font whose glyphs are bars on the base, each a pixel taller than the last, so that a picture can be read back as text.
/// At size 40 its unit is a pixel. It must not have H, x or 0, whose heights would be moved to whole pixels.
/// </summary>
internal sealed class BarFont(string characters, params (char Left, char Right, int Kerning)[] pairs)
{
    internal const int Size = 40;
    internal const int Advance = 6;
    internal const int Ink = 0xFF0000;

    private readonly Rune[] _runes = [.. characters.EnumerateRunes().Where(rune => !Rune.IsControl(rune)).Append(new(' ')).Distinct()];

    internal int Ascender { get; init; } = Size;

    /// <summary>A table to leave out.</summary>
    internal string Without { get; init; }

    internal byte[] Ttf => [.. Directory(0), .. Tables.SelectMany(table => table.Bytes)];

    internal byte[] Woff
    {
        get
        {
            byte[][] packed = [.. Tables.Select(table => Deflate(table.Bytes))];
            IEnumerable<byte> Entry(int i) => [.. Encoding.ASCII.GetBytes(Tables[i].Tag), .. Longs(44 + (20 * packed.Length) + packed[..i].Sum(bytes => bytes.Length), packed[i].Length, Tables[i].Bytes.Length, 0)];
            return [.. "wOFF"u8, .. Longs(0x10000, 0), .. Words(packed.Length), .. new byte[30], .. Enumerable.Range(0, packed.Length).SelectMany(Entry), .. packed.SelectMany(bytes => bytes)];
        }
    }

    private (string Tag, byte[] Bytes)[] Tables
    {
        get
        {
            int count = _runes.Length + 1;
            byte[][] glyphs = [[], .. _runes.Select((rune, i) => rune.Value == ' ' ? [] : Bar(i + 1))];
            (string Tag, byte[] Bytes)[] tables =
            [
                ("cmap", [.. Words(0, 1, 3, 10, 0, 12, 12, 0), .. Longs(16 + (12 * _runes.Length), 0, _runes.Length), .. _runes.Order().SelectMany(rune => Longs(rune.Value, rune.Value, GlyphOf(rune)))]),
                ("glyf", [.. glyphs.SelectMany(glyph => glyph)]),
                ("head", [.. Longs(0x10000, 0, 0, 0x5F0F3CF5), .. Words(0, Size), .. new byte[30], .. Words(1, 0)]),
                ("hhea", [.. Words(1, 0, Ascender, -4), .. new byte[26], .. Words(count)]),
                ("hmtx", [.. glyphs.SelectMany(_ => Words(Advance, 2))]),
                ("kern", Words([0, 1, 0, 14 + (6 * pairs.Length), 1, pairs.Length, 0, 0, 0, .. pairs.SelectMany(pair => new[] { GlyphOf(new(pair.Left)), GlyphOf(new(pair.Right)), pair.Kerning })])),
                ("loca", Longs([.. Enumerable.Range(0, count + 1).Select(i => glyphs[..i].Sum(glyph => glyph.Length))])),
                ("maxp", Words(0, 0x5000, count)),
            ];
            return [.. tables.Where(table => table.Tag != Without)];
        }
    }

    internal static byte[] Collection(BarFont first, BarFont second)
    {
        const int Header = 20;
        byte[] Face(BarFont font, int start) => [.. font.Directory(start), .. font.Tables.SelectMany(table => table.Bytes)];
        return [.. "ttcf"u8, .. Longs(0x10000, 2, Header, Header + first.Ttf.Length), .. Face(first, Header), .. Face(second, Header + first.Ttf.Length)];
    }

    /// <summary>The bars in <see cref="Ink"/> on a picture 320 wide: each one's character, left edge and lowest row.</summary>
    internal (Rune Character, int X, int Y)[] Bars(IReadOnlyList<int> picture)
    {
        bool Inked(int at) => at >= 0 && at < picture.Count && picture[at] == Ink;
        return
        [
            .. from at in Enumerable.Range(0, picture.Count)
               where Inked(at) && !Inked(at - 1) && !Inked(at + 320)
               select (_runes[Enumerable.Range(0, 240).TakeWhile(up => Inked(at - (320 * up))).Count() - 1], at % 320, at / 320),
        ];
    }

    /// <summary>A picture's lines from the top, each from the left, with a space for each gap and | between lines.</summary>
    internal string Read(IReadOnlyList<int> picture) => string.Join('|', Bars(picture).GroupBy(bar => bar.Y).Select(line =>
        string.Concat(line.Zip(line.Prepend(line.First()), (bar, before) => $"{(bar.X - before.X > Advance + 3 ? " " : "")}{bar.Character}"))));

    private static byte[] Words(params int[] words) => [.. words.SelectMany(word => new[] { (byte)(word >> 8), (byte)word })];

    private static byte[] Longs(params int[] longs) => [.. longs.SelectMany(each => Words(each >> 16, each))];

    private static byte[] Bar(int height) => [.. Words(1, 2, 0, 4, height, 3, 0), 1, 1, 1, 1, .. Words(2, 0, 2, 0, 0, height, 0, -height)];

    private static byte[] Deflate(byte[] bytes)
    {
        using MemoryStream packed = new();
        using (ZLibStream stream = new(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            stream.Write(bytes);
        }

        return packed.Length < bytes.Length ? packed.ToArray() : bytes;
    }

    private int GlyphOf(Rune rune) => Array.IndexOf(_runes, rune) + 1;

    private byte[] Directory(int start)
    {
        (string Tag, byte[] Bytes)[] tables = Tables;
        int Place(int i) => start + 12 + (16 * tables.Length) + tables[..i].Sum(table => table.Bytes.Length);
        return [.. Words(1, 0, tables.Length, 0, 0, 0), .. tables.SelectMany((table, i) => Encoding.ASCII.GetBytes(table.Tag).Concat(Longs(0, Place(i), table.Bytes.Length)))];
    }
}
