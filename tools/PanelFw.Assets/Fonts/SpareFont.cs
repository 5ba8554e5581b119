using System.Text;
using PanelFw.Raster;

namespace PanelFw.Assets;

/// <summary>
/// Glyphs that a font gets in case they are wanted. Nobody named them, so they never change its line, and one that cannot be made
/// is no mistake.
/// </summary>
/// <param name="Bytes">In a <see cref="Font"/>'s form. A letter with no advance is only the accent for its plain twin.</param>
/// <param name="Overhang">The most rows by which a whole glyph stands out of the line.</param>
/// <param name="SideOverhang">The most columns by which one stands out of its advance.</param>
internal sealed record SpareFont(byte[] Bytes, int Overhang, int SideOverhang)
{
    // With more pixels, the device would take long to put a letter and its accent together.
    private const int MostPixelsJoined = 1024;

    /// <summary>Converts the characters that have not been added to a font. Null if that leaves none.</summary>
    /// <param name="font">The font, with all its own glyphs.</param>
    /// <param name="characters">Those to have ready, each with the font that draws it: the same, or a smaller.</param>
    internal static SpareFont? Of(FontConverter font, IEnumerable<(Rune Character, FontConverter Source)> characters)
    {
        Dictionary<int, Glyph> whole = (
            from each in characters
            where Characters.IsDrawn(each.Character) && font.Added(each.Character.Value) is null
            let glyph = each.Source.TryRender(each.Character)
            where glyph is { Advance: > 0 } && font.Holds(glyph)
            select (each.Character.Value, glyph)).ToDictionary();
        if (whole.Count == 0)
        {
            return null;
        }

        Glyph Stored(int code, Glyph glyph) =>
            UnicodeTables.TwinOf(code) is > 0 and < 128 and long twin
            && (font.Added((int)twin) ?? whole.GetValueOrDefault((int)twin)) is { } letter
                ? AccentOf(glyph, letter) ?? glyph
                : glyph;
        byte[] bytes = font.ToBytes(whole.ToDictionary(each => each.Key, each => Stored(each.Key, each.Value)));
        Font measured = new(font.ToBytes(whole));
        return new(bytes, measured.Overhang, measured.SideOverhang);
    }

    /// <summary>What a glyph has more than a plain letter, if it has every pixel of that just as it is; or null.</summary>
    private static Glyph? AccentOf(Glyph accented, Glyph letter)
    {
        (int dx, int dy) = (letter.Left - accented.Left, letter.Top - accented.Top);
        bool liesWithin = dx >= 0 && dy >= 0 && dx + letter.Width <= accented.Width && dy + letter.Height <= accented.Height;
        if (!liesWithin || letter.Advance != accented.Advance || accented.Levels.Length > MostPixelsJoined)
        {
            return null;
        }

        byte[,] rest = (byte[,])accented.Levels.Clone();
        for (int i = 0; i < letter.Levels.Length; i++)
        {
            (int y, int x) = Math.DivRem(i, letter.Width);
            if (letter.Levels[y, x] != 0)
            {
                if (letter.Levels[y, x] != rest[y + dy, x + dx])
                {
                    return null;
                }

                rest[y + dy, x + dx] = 0;
            }
        }

        return (accented with { Advance = 0, Levels = rest }).Trimmed();
    }
}
