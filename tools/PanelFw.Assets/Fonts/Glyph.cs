namespace PanelFw.Assets;

/// <summary>A glyph's levels of ink, 0 to 15 by [row, column], placed from where its pen stands on the base.</summary>
internal sealed record Glyph(int Advance, int Left, int Top, byte[,] Levels)
{
    internal const byte FullInk = 15;

    internal int Width => Levels.GetLength(1);

    internal int Height => Levels.GetLength(0);

    /// <summary>Is the same for glyphs that look the same.</summary>
    internal string Look => $"{Advance} {Left} {Top} {Width} {Convert.ToHexString([.. Shape(4)])}";

    /// <summary>Its rows, each of whole bytes with the first pixel in the lowest bits.</summary>
    internal IEnumerable<byte> Shape(int bits) =>
        from y in Enumerable.Range(0, Height)
        from columns in Enumerable.Range(0, Width).Chunk(8 / bits)
        select (byte)columns.Select((x, i) => Levels[y, x] >> (4 - bits) << (i * bits)).Sum();

    /// <summary>The same without its blank rows and columns.</summary>
    internal Glyph Trimmed() => Slice(0, Advance, withLeftRest: true, withRightRest: true);

    /// <summary>The columns from one up to another as a glyph of that advance, perhaps with the ink beyond them.</summary>
    internal Glyph Slice(int start, int end, bool withLeftRest, bool withRightRest)
    {
        (int X, int Y)[] inked =
        [
            .. from x in Enumerable.Range(0, Width)
               where (withLeftRest || Left + x >= start) && (withRightRest || Left + x < end)
               from y in Enumerable.Range(0, Height)
               where Levels[y, x] != 0
               select (x, y),
        ];
        if (inked.Length == 0)
        {
            return new Glyph(end - start, 0, 0, new byte[0, 0]);
        }

        (int left, int top) = (inked.Min(p => p.X), inked.Min(p => p.Y));
        byte[,] levels = new byte[inked.Max(p => p.Y) - top + 1, inked.Max(p => p.X) - left + 1];
        Array.ForEach(inked, p => levels[p.Y - top, p.X - left] = Levels[p.Y, p.X]);
        return new Glyph(end - start, Left + left - start, Top + top, levels);
    }
}
