using System.Numerics;
using System.Text;
using PanelFw.Display;
using PanelFw.Raster;
using SixLabors.Fonts;
using SixLabors.Fonts.Tables.AdvancedTypographic;
using SixLabors.Fonts.Unicode;

namespace PanelFw.Cli;

/// <summary>
/// Renders a TrueType or OpenType font to 16 levels. For crisp small text it puts the base, the height of small letters
/// and that of capitals on pixel boundaries, and nudges each glyph sideways to where its stems are sharpest.
/// </summary>
internal sealed class OutlineFont
{
    private const int Samples = 8;
    private const float Em = 1000;

    private readonly SixLabors.Fonts.Font _font;
    private readonly bool _evenDigits;
    private readonly float _scale;
    private readonly float _baseline;
    private readonly float _smallHeight;
    private readonly float _capHeight;

    private OutlineFont(byte[] file, int size, bool evenDigits)
    {
        _evenDigits = evenDigits;
        _font = new FontCollection().Add(new MemoryStream(file)).CreateFont(Em);
        _scale = size / Em;
        float[] capital = Rows("H0"), small = Rows("x");
        _baseline = capital.Length > 0 ? capital.Max() : Units(_font.FontMetrics.HorizontalMetrics.Ascender);
        _capHeight = _scale * (capital.Length > 0 ? _baseline - capital.Min() : 0.7f * Em);
        _smallHeight = Math.Clamp(small.Length > 0 ? _scale * (_baseline - small.Min()) : 0, 0.5f * _capHeight, 0.9f * _capHeight);
    }

    internal static Typeface Read(byte[] file, int size, IEnumerable<Rune> characters, bool evenDigits)
    {
        OutlineFont font = new(file, size, evenDigits);
        HorizontalMetrics metrics = font._font.FontMetrics.HorizontalMetrics;
        int baseLine = (int)MathF.Round(font.Units(metrics.Ascender) * font._scale), below = (int)MathF.Ceiling(font.Units(-metrics.Descender) * font._scale);
        List<Glyph> glyphs = [];
        long pixels = 0;

        // Stop rendering once the font is surely too large, which ToBytes then says.
        foreach (Rune rune in characters.Where(font.Has).TakeWhile(_ => pixels / 2 <= AssetLimits.LargestArray))
        {
            glyphs.Add(font.Render(rune, baseLine).Trimmed());
            pixels += glyphs[^1].Levels.Length;
        }

        return new Typeface(4, baseLine + below, baseLine, Math.Max(0, baseLine - (int)MathF.Round(font._capHeight)), glyphs);
    }

    private static byte[,] Reduce(IndexedBuffer samples, int shift)
    {
        byte[,] levels = new byte[samples.Height / Samples, samples.Width / Samples];
        for (int i = 0; i < levels.Length; i++)
        {
            (int y, int x) = Math.DivRem(i, levels.GetLength(1));
            int inked = 0;
            for (int sample = 0; sample < Samples * Samples; sample++)
            {
                inked += samples.GetIndex((x * Samples) + (sample % Samples) - shift, (y * Samples) + (sample / Samples)) == 1 ? 1 : 0;
            }

            // The faintest level would cost as much to draw as any other, and not be seen.
            int level = ((inked * 15) + (Samples * Samples / 2)) / (Samples * Samples);
            levels[y, x] = (byte)(level < 2 ? 0 : level);
        }

        return levels;
    }

    private float Units(int fontUnits) => fontUnits * Em / _font.FontMetrics.UnitsPerEm;

    private bool Has(Rune rune) => _font.TryGetGlyphs(new CodePoint(rune.Value), out var glyphs) && glyphs[0].GlyphMetrics.GlyphType != GlyphType.Fallback;

    private float[] Rows(string candidates) => [.. candidates.EnumerateRunes().Where(Has).Take(1).SelectMany(Outline).SelectMany(figure => figure).Select(point => point.Y)];

    private List<List<Vector2>> Outline(Rune rune)
    {
        OutlineRecorder recorder = new();
        TextRenderer.RenderTextTo(recorder, rune.ToString(), Options(rune));
        return recorder.Figures;
    }

    private bool IsTabular(Rune rune) => _evenDigits && rune.Value is >= '0' and <= '9';

    private TextOptions Options(Rune rune) =>
        new(_font) { HintingMode = HintingMode.None, ColorFontSupport = ColorFontSupport.None, FeatureTags = IsTabular(rune) ? [FeatureTags.TabularFigures] : [] };

    /// <summary>Moves a height above the base, in pixels, so that the font's main lines are whole.</summary>
    private float Snap(float height)
    {
        float cap = MathF.Round(_capHeight), small = MathF.Min(cap, MathF.Round(_smallHeight + 0.15f));
        return height <= _smallHeight ? height * small / _smallHeight
            : height <= _capHeight ? float.Lerp(small, cap, (height - _smallHeight) / (_capHeight - _smallHeight))
            : height + cap - _capHeight;
    }

    private Glyph Render(Rune rune, int baseLine)
    {
        _font.TryGetGlyphs(new CodePoint(rune.Value), out var found);
        float inEms = IsTabular(rune) ? TextMeasurer.MeasureAdvance(rune.ToString(), Options(rune)).Width : Units(found![0].GlyphMetrics.AdvanceWidth);
        float exact = inEms * _scale, advance = MathF.Round(exact);
        Vector2[][] figures = [.. Outline(rune).Select(figure => figure
            .Select(point => new Vector2((point.X * _scale) + ((advance - exact) / 2), baseLine - Snap((_baseline - point.Y) * _scale))).ToArray())];
        Vector2[] all = [.. figures.SelectMany(figure => figure).DefaultIfEmpty()];
        int left = (int)MathF.Floor(all.Min(p => p.X)) - 1, top = (int)MathF.Floor(all.Min(p => p.Y));
        int width = (int)all.Max(p => p.X) - left + 2, height = (int)all.Max(p => p.Y) - top + 1;
        if (width > 256 || height > 256)
        {
            throw new InvalidDataException($"The glyph for U+{rune.Value:X4} is larger than 255 pixels. Choose a smaller size.");
        }

        IndexedBuffer samples = new(width * Samples, height * Samples, 1);
        new Canvas(samples) { FillRule = FillRule.NonZero }.FillPolygon([.. figures.Select(figure => figure
            .SelectMany(p => new[] { (int)MathF.Round((p.X - left) * Samples), (int)MathF.Round((p.Y - top) * Samples) }).ToArray())]);
        int[] shifts = _capHeight > 24 ? [0] : [0, -1, 1, -2, 2];
        return new Glyph(rune.Value, (int)advance, left, top, shifts.Select(shift => Reduce(samples, shift)).MaxBy(levels => levels.Cast<byte>().Sum(level => level * level))!);
    }
}
