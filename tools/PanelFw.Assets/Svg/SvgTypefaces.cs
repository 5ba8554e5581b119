using SkiaSharp;
using Svg;
using Svg.Skia.TypefaceProviders;

namespace PanelFw.Assets;

/// <summary>The typefaces for an SVG's text, after those embedded in it: an installed one that it names, or else Inter.</summary>
internal sealed class SvgTypefaces(SvgDocument document) : ITypefaceProvider
{
    private readonly string[][] _lists =
        [.. document.Descendants().Prepend(document).Select(element => element.FontFamily)
            .OfType<string>().Distinct().Select(Names)];

    // Svg.Skia asks with a whole list when it measures, and with the first name alone when it draws. Both must get the same
    // answer.
    public SKTypeface? FromFamilyName(
        string fontFamily, SKFontStyleWeight fontWeight, SKFontStyleWidth fontWidth, SKFontStyleSlant fontStyle)
    {
        string first = Names(fontFamily)[0];
        string? installed = _lists.Where(list => list[0] == first).SelectMany(list => list).Prepend(first)
            .FirstOrDefault(IsInstalled);
        return installed is null
            ? OwnTypeface(fontWeight)
            : SKFontManager.Default.MatchFamily(installed, new(fontWeight, fontWidth, fontStyle));
    }

    private static string[] Names(string list) => [.. list.Split(',').Select(name => name.Trim().Trim('\'', '"'))];

    private static bool IsInstalled(string family) =>
        family != "" && SKFontManager.Default.FontFamilies.Contains(family, StringComparer.OrdinalIgnoreCase);

    private static SKTypeface OwnTypeface(SKFontStyleWeight weight)
    {
        using SKData file = SKData.CreateCopy(Inter.Find(weight >= SKFontStyleWeight.SemiBold ? "inter-bold" : "inter"));
        return SKTypeface.FromData(file);
    }
}
