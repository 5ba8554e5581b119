using PanelFw.Raster;

namespace PanelFw.Compiler;

/// <summary>Cuts converted fonts and pictures into the blocks in which the device reads them. Each has the key that finds it.</summary>
internal static class AssetBlocks
{
    internal const int PictureHeaderWords = 3;

    // Larger blocks bring in more that is not wanted, and smaller ones take more reads.
    private const int GlyphBytes = 1024;
    private const int RawBytes = 1024;

    // A reading soon wants all the digits and the signs before them, and all of a font that has little more.
    private const int FewGlyphs = 20;
    private const int ReadingBytes = 4096;

    // A block of runs is converted whole, whatever is wanted of it.
    private const int RunBytes = 512;

    internal static List<(int Key, byte[] Bytes)> OfFont(byte[] bytes)
    {
        Font font = new(bytes);
        (byte[] Record, byte[] Shape) Glyph(int at)
        {
            int length = ((bytes[at + Font.WidthAt] * font.Bits) + 7) / 8 * bytes[at + Font.HeightAt];
            return (bytes[at..(at + Font.RecordSize)], bytes.AsSpan(font.ShapeOf(at), length).ToArray());
        }

        var glyphs = Enumerable.Range(0, BitConverter.ToUInt16(bytes, 6)).Select(i => Glyph(Font.HeaderSize + (i * Font.RecordSize)));
        int together = glyphs.Count() <= FewGlyphs ? FewGlyphs : glyphs.Count(glyph => CodeOf(glyph.Record) <= ':');
        static int Size((byte[] Record, byte[] Shape) glyph) => Font.RecordSize + glyph.Shape.Length;
        return [.. Batches(glyphs.Take(together), Size, ReadingBytes).Concat(Batches(glyphs.Skip(together), Size, GlyphBytes)).Select(batch =>
        {
            int shape = batch.Count * Font.RecordSize;
            foreach ((int i, (byte[] record, byte[] pixels)) in batch.Index())
            {
                BitConverter.GetBytes(shape - (i * Font.RecordSize)).AsSpan(0, 3).CopyTo(record.AsSpan(Font.OffsetAt));
                shape += pixels.Length;
            }

            byte[] block = [(byte)batch.Count, .. batch.SelectMany(glyph => glyph.Record), .. batch.SelectMany(glyph => glyph.Shape)];
            return (CodeOf(batch[0].Record), block);
        })];
    }

    /// <summary>A font's header, and then the most columns by which a glyph stands out of its advance.</summary>
    /// <remarks>
    /// The device fetches the glyphs within that reach of a line's ends. Marks would make it long, so they do not count: they
    /// lie over their letters, and a shaped text has them as parts of other glyphs.
    /// </remarks>
    internal static byte[] FontHeader(byte[] font)
    {
        IEnumerable<int> overhangs =
            from record in font.Skip(Font.HeaderSize).Chunk(Font.RecordSize).Take(BitConverter.ToUInt16(font, Font.CountAt))
            where record[Font.HeightAt] != 0 && !Characters.IsMark(new(BitConverter.ToInt32(record) & 0xFFFFFF))
            let left = record[Font.LeftAt] - Font.Bias
            select Math.Max(-left, left + record[Font.WidthAt] - record[Font.AdvanceAt]);
        return [.. font[..Font.HeaderSize], byte.CreateSaturating(overhangs.DefaultIfEmpty().Max())];
    }

    internal static byte[] OfPhrase(Phrase phrase) => BlockFile.Bytes<char>([phrase.RightToLeft ? (char)1 : default, .. phrase.Codes, .. phrase.Order]);

    /// <summary>Cuts a picture. A photograph that lies across the screen from a row is cut where the screen's bands are, so that they can share its blocks.</summary>
    internal static List<(int Key, byte[] Bytes)> OfPicture(ushort[] words, int? screenRow, int bandRows)
    {
        IEnumerable<(int Index, ushort[] Words)> rows = Rows(words).Index();
        var batches = screenRow is { } top
            ? rows.GroupBy(row => Math.Floor((double)(top + row.Index) / bandRows)).Select(band => band.ToList())
            : Batches(rows, row => 2 * row.Words.Length, words[0] == Bitmap.Raw ? RawBytes : RunBytes);
        return [.. batches.Select(batch => (batch[0].Index, BlockFile.Bytes(batch.SelectMany(row => row.Words).ToArray())))];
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
}
