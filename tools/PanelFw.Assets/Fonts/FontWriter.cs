using PanelFw.Raster;

namespace PanelFw.Assets;

/// <summary>Writes the bytes that <see cref="Font"/> takes.</summary>
internal static class FontWriter
{
    /// <summary>Writes glyphs by their codes, with a box added as the stand-in.</summary>
    internal static byte[] Write(int bits, LineMetrics line, IReadOnlyDictionary<int, Glyph> own)
    {
        (int Code, Glyph Glyph)[] glyphs =
            [(0, StandIn(line)), .. own.OrderBy(each => each.Key).Select(each => (each.Key, each.Value))];
        long size = glyphs.Sum(each => Size(each.Glyph, bits));
        if (size > AssetLimits.LargestArray || glyphs.Length > ushort.MaxValue)
        {
            throw new InvalidDataException($"It would take {size:N0} bytes or more, and no board can hold that in one array. "
                + "Choose fewer characters or a smaller size.");
        }

        int height = line.Above + line.Below;
        if (line.Above < 0 || height is < 1 or > byte.MaxValue || line.Above > byte.MaxValue)
        {
            throw new InvalidDataException($"Its line would be {height} pixels high, and can be 1 to 255. Choose another size.");
        }

        FontBuilder font = new(glyphs.Length, (int)size, bits, height, line.Above, Math.Max(0, line.Above - line.CapHeight));
        foreach ((int code, Glyph glyph) in glyphs)
        {
            if (!Holds(glyph, line))
            {
                throw new InvalidDataException(
                    $"Its line would be {height} pixels high, too high for a glyph to be placed in. Choose a smaller size.");
            }

            font.Glyph(code, glyph.Advance, glyph.Width, glyph.Height, TopInCell(glyph, line), glyph.Left);
            foreach (byte pixels in glyph.Shape(bits))
            {
                font.Add(pixels);
            }
        }

        return font.ToBytes();
    }

    internal static long Size(Glyph glyph, int bits) => Font.RecordSize + (((glyph.Width * bits) + 7L) / 8 * glyph.Height);

    /// <summary>Whether each of a glyph's numbers fits its byte.</summary>
    internal static bool Holds(Glyph glyph, LineMetrics line) =>
        (uint)(glyph.Advance | glyph.Width | glyph.Height | (glyph.Left + Font.Bias) | (TopInCell(glyph, line) + Font.Bias))
            <= byte.MaxValue;

    private static int TopInCell(Glyph glyph, LineMetrics line) => glyph.Height == 0 ? 0 : line.Above + glyph.Top;

    private static Glyph StandIn(LineMetrics metrics)
    {
        int height = Math.Clamp(Math.Min(metrics.CapHeight, metrics.Above), 3, byte.MaxValue);
        int width = Math.Max(3, height * 2 / 3), line = 1 + (height / 16);
        byte[,] levels = new byte[height, width];
        for (int i = 0; i < levels.Length; i++)
        {
            (int y, int x) = Math.DivRem(i, width);
            levels[y, x] = Math.Min(Math.Min(x, width - 1 - x), Math.Min(y, height - 1 - y)) < line ? Glyph.FullInk : default;
        }

        return new Glyph(width + (2 * line), line, -height, levels);
    }
}
