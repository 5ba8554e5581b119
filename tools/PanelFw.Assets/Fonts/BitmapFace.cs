using System.Text;

namespace PanelFw.Assets;

/// <summary>A font of ready pixels. It has no rules to shape by, so its characters are only mirrored.</summary>
/// <param name="line">Its line.</param>
/// <param name="glyphs">By their codes.</param>
/// <param name="foreignCharset">What they are coded in, if that agrees with Unicode only in ASCII.</param>
internal sealed class BitmapFace(LineMetrics line, IReadOnlyDictionary<int, Glyph> glyphs, string? foreignCharset) : Face
{
    internal override int Bits => 1;

    internal override LineMetrics Line => line;

    public override void Dispose()
    {
        // It holds nothing native.
    }

    /// <summary>
    /// Whether a character is right without rules: it joins no other, and if it is a mark it has no cell of its own.
    /// </summary>
    internal bool CanSet(Rune character) =>
        !Characters.IsDrawn(character)
            || (!Characters.Join($"{character}") && !(Characters.IsMark(character) && glyphs[character.Value].Advance != 0));

    internal override bool Has(Rune character) => glyphs.ContainsKey(character.Value);

    internal override Glyph Render(Rune character) => foreignCharset is null || character.Value is < 127 or >= 0xD800
        ? glyphs[character.Value].Trimmed()
        : throw new InvalidDataException(
            $"Its characters are coded in {foreignCharset}. Use an ISO10646 version of the font, or only ASCII.");

    internal override IEnumerable<Cluster> Shape(string text, Range part, bool rightToLeft)
    {
        int at = part.Start.Value;
        foreach (Rune character in text[part].EnumerateRunes())
        {
            Rune shown = rightToLeft && Has(Characters.Mirror(character)) ? Characters.Mirror(character) : character;
            if (Characters.IsDrawn(shown) && Has(shown))
            {
                yield return new(at, Render(shown));
            }

            at += character.Utf16SequenceLength;
        }
    }
}
