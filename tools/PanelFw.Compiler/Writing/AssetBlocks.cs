using PanelFw.Compiler.Resources;
using PanelFw.Raster;

namespace PanelFw.Compiler.Writing;

/// <summary>A block of a font or a picture, and the key that finds it: its first code point or row.</summary>
internal sealed record AssetBlock(int Key, byte[] Bytes);

/// <summary>Cuts converted fonts and pictures into the blocks in which the device reads them.</summary>
internal static class AssetBlocks
{
    internal const int PictureHeaderWords = 3;

    // Larger blocks bring in more that is not wanted, and smaller ones take more reads.
    private const int GlyphBytes = 1024;
    private const int RawBytes = 1024;

    // A text wants few of the spare glyphs, and those must all fit the smaller scratch array, or each strip reads them again.
    private const int SpareGlyphBytes = 384;

    // A reading soon wants all the digits and the signs before them, and all of a font that has little more.
    private const int FewGlyphs = 20;
    private const int ReadingBytes = 4096;

    // The letters of a taller line do not all fit the scratch array together.
    private const int TallestHeldWhole = 20;

    // A block of runs is converted whole, whatever is wanted of it.
    private const int RunBytes = 512;

    internal static List<AssetBlock> OfFont(KioskFont converted)
    {
        StoredGlyph[] glyphs = GlyphsOf(converted.Bytes);
        int forReadings = glyphs.Length <= FewGlyphs ? glyphs.Length : glyphs.Count(glyph => CodeOf(glyph.Record) <= ':');

        // Among large letters, a comma should not bring in all the digits, and so put the letters out.
        int readingBytes = HasLargeLetters(converted, glyphs) ? GlyphBytes : ReadingBytes;
        return [.. BlocksOf(glyphs[..forReadings], readingBytes), .. BlocksOf(glyphs[forReadings..], GlyphBytes)];
    }

    /// <summary>The blocks of a font's spare glyphs, less the stand-in. ASCII shares none with the rest.</summary>
    internal static List<AssetBlock> OfSpareGlyphs(KioskFont font) => font.Spare is null ? [] :
    [
        .. GlyphsOf(font.Spare.Bytes).Skip(1).GroupBy(glyph => CodeOf(glyph.Record) < 128)
            .SelectMany(glyphs => BlocksOf(glyphs, SpareGlyphBytes)),
    ];

    /// <summary>The most rows by which any of a font's glyphs stands out of its line.</summary>
    internal static int Overhang(KioskFont font) => Math.Max(new Font(font.Bytes).Overhang, font.Spare?.Overhang ?? 0);

    /// <inheritdoc cref="Font.BareRows"/>
    internal static int BareRows(KioskFont font)
    {
        (int Top, int End)[] inks =
        [
            .. from glyph in AllGlyphsOf(font)
               where CodeOf(glyph.Record) is < 128 or TextLayout.HorizontalEllipsis && glyph.Record[Font.HeightAt] != 0
               let top = glyph.Record[Font.TopAt] - Font.Bias
               select (top, top + glyph.Record[Font.HeightAt]),
        ];
        int above = inks.Select(ink => ink.Top).DefaultIfEmpty().Min();
        int below = inks.Select(ink => font.Bytes[Font.LineHeightAt] - ink.End).DefaultIfEmpty().Min();
        return Math.Min(above, below) < 0 ? 0 : above | (below << 8);
    }

    /// <summary>A font's header, the most columns by which a glyph stands out of its advance, and any advances.</summary>
    /// <remarks>
    /// The device fetches the glyphs within that reach of a line's ends. Marks would make it long, so they do not count: they
    /// lie over their letters, and a shaped text has them as parts of other glyphs.
    /// </remarks>
    internal static byte[] FontHeader(KioskFont font, bool isOfAChart)
    {
        IEnumerable<int> overhangs =
            from record in font.Bytes.Skip(Font.HeaderSize).Chunk(Font.RecordSize).Take(font.GlyphCount)
            where record[Font.HeightAt] != 0 && !Characters.IsMark(new(CodeOf(record)))
            let left = record[Font.LeftAt] - Font.Bias
            select Math.Max(-left, left + record[Font.WidthAt] - record[Font.AdvanceAt]);
        byte sideOverhang = byte.CreateSaturating(overhangs.Append(font.Spare?.SideOverhang ?? 0).Max());
        return [.. font.Bytes[..Font.HeaderSize], sideOverhang, .. Advances(font, isOfAChart)];
    }

    internal static byte[] OfPhrase(Phrase phrase) =>
        BlockFile.Bytes<char>([phrase.RightToLeft ? (char)1 : default, .. phrase.Codes, .. phrase.Order]);

    /// <summary>
    /// Cuts a picture. A photograph that lies across the screen, from a given row on, is cut where the screen's bands are, so
    /// that those can share its blocks.
    /// </summary>
    internal static List<AssetBlock> OfPicture(KioskPicture picture, int? screenRow, int bandRows)
    {
        IEnumerable<(int Index, ushort[] Words)> rows = Rows(picture.Words).Index();
        IEnumerable<List<(int Index, ushort[] Words)>> batches = screenRow is { } top
            ? rows.GroupBy(row => Math.Floor((double)(top + row.Index) / bandRows)).Select(band => band.ToList())
            : Batches(rows, row => 2 * row.Words.Length, picture.IsRaw ? RawBytes : RunBytes);
        return
        [
            .. from batch in batches
               let words = batch.SelectMany(row => row.Words).ToArray()
               select new AssetBlock(batch[0].Index, BlockFile.Bytes(words)),
        ];
    }

    /// <summary>The advance of each character of ASCII, or 0 for one that the font lacks; or nothing, for most fonts.</summary>
    /// <remarks>
    /// They take heap. That pays only for glyphs that would be read from flash just to be measured: large letters, and the
    /// names and the scale of a chart.
    /// </remarks>
    private static byte[] Advances(KioskFont font, bool isOfAChart)
    {
        StoredGlyph[] glyphs = AllGlyphsOf(font);
        byte AdvanceOf(int code) => glyphs.FirstOrDefault(glyph => CodeOf(glyph.Record) == code)?.Record[Font.AdvanceAt] ?? 0;
        return isOfAChart || HasLargeLetters(font, glyphs)
            ? [.. Enumerable.Range(Font.FirstAscii, Font.AsciiCount).Select(AdvanceOf)]
            : [];
    }

    private static bool HasLargeLetters(KioskFont font, StoredGlyph[] glyphs) =>
        font.Bytes[Font.LineHeightAt] > TallestHeldWhole
        && glyphs.Count(glyph => CodeOf(glyph.Record) is >= 'A' and <= 'z') > FewGlyphs;

    private static StoredGlyph[] AllGlyphsOf(KioskFont font) =>
        [.. GlyphsOf(font.Bytes), .. font.Spare is null ? [] : GlyphsOf(font.Spare.Bytes)];

    private static StoredGlyph[] GlyphsOf(byte[] converted)
    {
        Font font = new(converted);
        StoredGlyph GlyphAt(int index)
        {
            int at = Font.HeaderSize + (index * Font.RecordSize);
            byte[] record = converted[at..(at + Font.RecordSize)];
            int rowBytes = ((record[Font.WidthAt] * font.Bits) + 7) / 8;
            return new(record, converted.AsSpan(font.ShapeOf(at), rowBytes * record[Font.HeightAt]).ToArray());
        }

        return [.. Enumerable.Range(0, BitConverter.ToUInt16(converted, Font.CountAt)).Select(GlyphAt)];
    }

    private static IEnumerable<AssetBlock> BlocksOf(IEnumerable<StoredGlyph> glyphs, int mostBytes) =>
        Batches(glyphs, glyph => Font.RecordSize + glyph.Shape.Length, mostBytes).Select(OfGlyphs);

    /// <summary>
    /// A count, the glyphs' records, and their shapes. Each record is given the offset of its shape in the block.
    /// </summary>
    private static AssetBlock OfGlyphs(List<StoredGlyph> glyphs)
    {
        int shapeAt = glyphs.Count * Font.RecordSize;
        foreach ((int i, StoredGlyph glyph) in glyphs.Index())
        {
            BitConverter.GetBytes(shapeAt - (i * Font.RecordSize)).AsSpan(0, 3).CopyTo(glyph.Record.AsSpan(Font.OffsetAt));
            shapeAt += glyph.Shape.Length;
        }

        return new(
            CodeOf(glyphs[0].Record),
            [(byte)glyphs.Count, .. glyphs.SelectMany(glyph => glyph.Record), .. glyphs.SelectMany(glyph => glyph.Shape)]);
    }

    private static int CodeOf(byte[] record) => BitConverter.ToInt32(record) & 0xFFFFFF;

    private static IEnumerable<ushort[]> Rows(ushort[] words)
    {
        Bitmap picture = new(words);
        return Enumerable.Range(0, picture.Height).Select(y => words[picture.RowStart(y)..picture.RowStart(y + 1)]);
    }

    /// <summary>Groups items in order, each group as large as fits a size, and of at least one.</summary>
    private static List<List<T>> Batches<T>(IEnumerable<T> items, Func<T, int> size, int most)
    {
        List<List<T>> batches = [];
        int room = 0;
        foreach (T item in items)
        {
            if (size(item) > room)
            {
                batches.Add([]);
                room = most;
            }

            batches[^1].Add(item);
            room -= size(item);
        }

        return batches;
    }

    private sealed record StoredGlyph(byte[] Record, byte[] Shape);
}
