using System.Globalization;
using System.Text;
using ShimSkiaSharp;
using ShimSkiaSharp.Editing;
using Svg.Skia;

namespace PanelFw.Assets;

/// <summary>Refuses an SVG whose text has a character that no typeface was found for.</summary>
internal static class SvgText
{
    internal static void Check(SKSvg svg)
    {
        IEnumerable<SKPicture> pictures = SvgRecording.WithPatterns(svg.Model!);
        foreach (CanvasCommand command in pictures.SelectMany(picture => picture.FindCommands<CanvasCommand>()))
        {
            (string? text, SKTypeface? typeface) = command switch
            {
                DrawTextCanvasCommand plain => (plain.Text, plain.Font?.Typeface ?? plain.Paint?.Typeface),
                DrawTextOnPathCanvasCommand curved => (curved.Text, curved.Font?.Typeface ?? curved.Paint?.Typeface),
                DrawPositionedTextRunCanvasCommand run => (
                    string.Concat(run.Fragments?.Select(fragment => fragment.Text) ?? []),
                    run.Font?.Typeface ?? run.Paint?.Typeface),
                DrawTextBlobCanvasCommand blob => (blob.TextBlob?.Text, blob.TextBlob?.Font?.Typeface ?? blob.Paint?.Typeface),
                _ => default,
            };
            if (command is DrawTextBlobCanvasCommand { TextBlob.Glyphs: { } glyphs } && glyphs.Contains((ushort)0))
            {
                throw Refusal("some of its characters");
            }

            if (text is not null)
            {
                CheckCharacters(text, svg.SkiaModel.ToSKTypeface(typeface));
            }
        }
    }

    private static void CheckCharacters(string text, SkiaSharp.SKTypeface? typeface)
    {
        using SkiaSharp.SKFont font = new(typeface);
        Rune[] missing =
            [.. text.EnumerateRunes().Distinct().Where(rune => HasInk(rune) && !font.ContainsGlyph(rune.Value)).Take(5)];
        if (missing.Length > 0)
        {
            throw Refusal(string.Join(", ", missing.Select(rune => $"{rune} (U+{rune.Value:X4})")));
        }
    }

    private static bool HasInk(Rune rune) =>
        !Rune.IsWhiteSpace(rune)
        && Rune.GetUnicodeCategory(rune) is not (UnicodeCategory.Control or UnicodeCategory.Format)
        && rune.Value is not (>= 0xFE00 and <= 0xFE0F);

    private static SvgException Refusal(string characters) =>
        new(1, $"The font of the SVG's text has no glyph for {characters}. "
            + "Convert the text to paths, embed its font, or name an installed one in font-family.");
}
