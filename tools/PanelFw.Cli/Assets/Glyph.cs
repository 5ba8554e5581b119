using PanelFw.Raster;

namespace PanelFw.Cli;

/// <summary>A glyph's levels of ink, [row, column], placed from the top left of its cell.</summary>
internal sealed record Glyph(int Code, int Advance, int Left, int Top, byte[,] Levels)
{
    internal int Width => Levels.GetLength(1);

    internal int Height => Levels.GetLength(0);

    /// <summary>Its rows, each of whole bytes with the first pixel in the lowest bits.</summary>
    internal IEnumerable<byte> Shape(int bits) =>
        from y in Enumerable.Range(0, Height)
        from columns in Enumerable.Range(0, Width).Chunk(8 / bits)
        select (byte)columns.Select((x, i) => Levels[y, x] << (i * bits)).Sum();

    /// <summary>The same without its blank rows and columns.</summary>
    internal Glyph Trimmed()
    {
        (int X, int Y)[] inked = [.. from y in Enumerable.Range(0, Height) from x in Enumerable.Range(0, Width) where Levels[y, x] != 0 select (x, y)];
        if (inked.Length == 0)
        {
            return new Glyph(Code, Advance, 0, 0, new byte[0, 0]);
        }

        (int left, int top) = (inked.Min(p => p.X), inked.Min(p => p.Y));
        byte[,] levels = new byte[inked.Max(p => p.Y) - top + 1, inked.Max(p => p.X) - left + 1];
        Array.ForEach(inked, p => levels[p.Y - top, p.X - left] = Levels[p.Y, p.X]);
        return new Glyph(Code, Advance, Left + left, Top + top, levels);
    }
}

/// <summary>Glyphs of 1 or 4 bits a pixel, with the lines that they stand on.</summary>
internal sealed record Typeface(int Bits, int Height, int Base, int CapLine, IReadOnlyList<Glyph> Glyphs)
{
    /// <summary>The same with each digit in the middle of a cell as wide as the widest.</summary>
    internal Typeface WithEvenDigits()
    {
        static bool IsDigit(Glyph glyph) => glyph.Code is >= '0' and <= '9';
        int cell = Glyphs.Where(IsDigit).Select(glyph => glyph.Advance).DefaultIfEmpty().Max();
        return this with { Glyphs = [.. Glyphs.Select(glyph => IsDigit(glyph) ? glyph with { Advance = cell, Left = glyph.Left + ((cell - glyph.Advance) / 2) } : glyph)] };
    }

    /// <summary>The bytes that <see cref="Font"/> takes, with a box added as the stand-in.</summary>
    internal byte[] ToBytes()
    {
        Glyph[] glyphs = [StandIn(), .. Glyphs.Where(glyph => glyph.Code >= ' ').DistinctBy(glyph => glyph.Code).OrderBy(glyph => glyph.Code).Select(glyph => glyph.Trimmed())];
        long size = glyphs.Sum(glyph => 11 + ((long)RowBytes(glyph) * glyph.Height));
        if (size > AssetLimits.LargestArray || glyphs.Length > ushort.MaxValue)
        {
            throw new InvalidDataException($"It would take {size:N0} bytes, more than any board can hold in one array. Choose fewer characters or a smaller size.");
        }

        FontBuilder font = new(glyphs.Length, (int)size, Bits, Height, Base, CapLine);
        foreach (Glyph glyph in glyphs)
        {
            if ((uint)(Height | glyph.Advance | glyph.Width | glyph.Height | (glyph.Left + 128) | (glyph.Top + 128)) > byte.MaxValue)
            {
                throw new InvalidDataException($"The glyph for U+{glyph.Code:X4} is larger than 255 pixels, or too far from its cell. Choose a smaller size.");
            }

            font.Glyph(glyph.Code, glyph.Advance, glyph.Width, glyph.Height, glyph.Top, glyph.Left);
            foreach (byte pixels in glyph.Shape(Bits))
            {
                font.Add(pixels);
            }
        }

        return font.ToBytes();
    }

    private int RowBytes(Glyph glyph) => ((glyph.Width * Bits) + 7) / 8;

    private Glyph StandIn()
    {
        int height = Math.Max(3, Base - CapLine), width = Math.Max(3, height * 2 / 3), line = 1 + (height / 16);
        byte[,] levels = new byte[height, width];
        for (int i = 0; i < levels.Length; i++)
        {
            (int y, int x) = Math.DivRem(i, width);
            levels[y, x] = (byte)(Math.Min(Math.Min(x, width - 1 - x), Math.Min(y, height - 1 - y)) < line ? (1 << Bits) - 1 : 0);
        }

        return new Glyph(0, width + (2 * line), line, Base - height, levels);
    }
}
