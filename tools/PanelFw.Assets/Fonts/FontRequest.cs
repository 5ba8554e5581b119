using System.Text;
using PanelFw.Raster;

namespace PanelFw.Assets;

/// <summary>A font to convert by itself, with the characters that the user has named.</summary>
/// <param name="Names">The font, and then its fallbacks.</param>
/// <param name="Size">Pixels to the em.</param>
/// <param name="Characters">Each of these must be in it.</param>
/// <param name="Ranges">Some of each of these must be. With no characters and no ranges, it gets ASCII.</param>
/// <param name="ProportionalDigits">Whether each digit keeps its own width.</param>
internal sealed record FontRequest(string[] Names, int Size, string Characters, string[] Ranges, bool ProportionalDigits)
{
    /// <summary>With no characters and no ranges, it also gets those of these that it has.</summary>
    internal string BesideAscii { get; init; } = "";

    internal byte[] Convert()
    {
        Rune[] named = [.. Characters.EnumerateRunes()];
        Rune[] wanted = [.. named, .. CharacterRange.Union(Ranges)];
        using FontConverter converter = new(Names, "", Size) { ProportionalDigits = ProportionalDigits };
        converter.Add(named.Length + Ranges.Length == 0 ? [.. FontConverter.Ascii, .. BesideAscii.EnumerateRunes()] : wanted);
        byte[] bytes = converter.ToBytes();

        Font font = new(bytes);
        bool IsMissing(Rune rune) => !font.Has(rune.Value) && !LineBreaks.IsInvisible(rune.Value);
        string missing = string.Concat(named.Distinct().Where(IsMissing));
        if (missing != "")
        {
            throw PanelException.BadInput(
                Names[0], 1, $"The font lacks these characters: {missing}. Leave them out, or give a --fallback that has them.");
        }

        if (Ranges.FirstOrDefault(range => !CharacterRange.Parse(range).Any(rune => font.Has(rune.Value))) is { } empty)
        {
            throw PanelException.BadInput(
                Names[0], 1, $"The font has no character in the range {empty}. Leave it out, or choose another font.");
        }

        return bytes;
    }
}
