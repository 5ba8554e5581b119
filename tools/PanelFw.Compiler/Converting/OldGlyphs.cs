using System.Text;
using PanelFw.Compiler.Resources;
using PanelFw.Raster;

namespace PanelFw.Compiler.Converting;

/// <summary>Puts fonts together from glyphs that are converted already.</summary>
internal static class OldGlyphs
{
    // Inter's capitals are this share of its size.
    private const double CapitalsOfInter = 0.727;

    /// <summary>A font from its header and its blocks in version 2: each a count, records, and their shapes.</summary>
    internal static byte[] Join(byte[] header, IEnumerable<byte[]> blocks) => Write(
        header,
        from block in blocks
        from record in Enumerable.Range(0, block[0]).Select(i => 1 + (i * Font.RecordSize))
        select Read(block, record, record + NumberAt(block, record + Font.OffsetAt), header[Font.BitsAt]));

    /// <summary>A font with what it lacks of a text, from the built-in font that is most like it.</summary>
    internal static KioskFont WithGlyphsOf(string text, KioskFont converted)
    {
        Font font = new(converted.Bytes);
        Rune[] lacking = [.. text.EnumerateRunes().Where(rune => !font.Has(rune.Value))];
        if (lacking.Length == 0)
        {
            return converted;
        }

        int size = (int)Math.Round((font.Base - font.CapLine) / CapitalsOfInter);
        using FontConverter inter = new(["inter-medium"], "", Math.Clamp(size, FaceLoader.SmallestSize, FaceLoader.LargestSize));
        inter.Add(lacking);
        Font other = font.Bits == Font.Small.Bits ? Font.Small : new(inter.ToBytes());
        IEnumerable<StoredGlyph> added =
            from glyph in GlyphsOf(other)
            where lacking.Contains(new(glyph.Code))
            select glyph with { Top = glyph.Top + font.Base - other.Base };
        return converted with { Bytes = Write(converted.Bytes, GlyphsOf(font).Concat(added).OrderBy(glyph => glyph.Code)) };
    }

    private static IEnumerable<StoredGlyph> GlyphsOf(Font font) =>
        from i in Enumerable.Range(0, BitConverter.ToUInt16(font.Data, Font.CountAt))
        let record = Font.HeaderSize + (i * Font.RecordSize)
        select Read(font.Data, record, font.ShapeOf(record), font.Bits);

    private static StoredGlyph Read(byte[] data, int record, int shape, int bits)
    {
        (int width, int height) = (data[record + Font.WidthAt], data[record + Font.HeightAt]);
        (int top, int left) = (data[record + Font.TopAt] - Font.Bias, data[record + Font.LeftAt] - Font.Bias);
        byte[] rows = data.AsSpan(shape, ((width * bits) + 7) / 8 * height).ToArray();
        return new(NumberAt(data, record), data[record + Font.AdvanceAt], width, height, top, left, rows);
    }

    private static byte[] Write(byte[] header, IEnumerable<StoredGlyph> glyphs)
    {
        StoredGlyph[] all = [.. glyphs];
        int shapeBytes = all.Sum(glyph => glyph.Rows.Length), bits = header[Font.BitsAt], height = header[Font.LineHeightAt];
        FontBuilder font = new(all.Length, shapeBytes, bits, height, header[Font.BaseAt], header[Font.CapLineAt]);
        foreach (StoredGlyph glyph in all)
        {
            font.Glyph(glyph.Code, glyph.Advance, glyph.Width, glyph.Height, glyph.Top, glyph.Left);
            Array.ForEach(glyph.Rows, pixels => font.Add(pixels));
        }

        return font.ToBytes();
    }

    private static int NumberAt(byte[] data, int at) => BitConverter.ToInt32(data, at) & 0xFFFFFF;

    private sealed record StoredGlyph(int Code, int Advance, int Width, int Height, int Top, int Left, byte[] Rows);
}
