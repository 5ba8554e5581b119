using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;
using HarfBuzzSharp;
using Buffer = HarfBuzzSharp.Buffer;

namespace PanelFw.Assets;

/// <summary>A TrueType or OpenType font, read and shaped by HarfBuzz.</summary>
internal sealed class OutlineFace : Face
{
    private static readonly Feature s_tabular = new(Tag.Parse("tnum"), 1);

    private readonly Font _font;
    private readonly GlyphPainter _painter;
    private readonly Dictionary<uint, Glyph> _painted = [];

    // Pixels to the font's unit.
    private readonly float _scale;

    internal OutlineFace(FontTables tables, int size)
    {
        using HarfBuzzSharp.Face face = new((_, tag) => Copy(tables.GetValueOrDefault(tag.ToString())));
        _font = new Font(face);
        _font.SetFunctionsOpenType();
        _scale = (float)size / face.UnitsPerEm;
        if (face.GlyphCount == 0 || !_font.TryGetHorizontalFontExtents(out FontExtents line))
        {
            throw FontBytes.Damaged("its headers are wrong");
        }

        // A font of another script has that one's letters in place of x.
        float capHeight = Top("H0") is { } top && top > 0.3f * size ? top : 0.7f * size;
        _painter = new(capHeight, Math.Clamp(Top("xхκהกक") ?? 0, 0.5f * capHeight, 0.9f * capHeight));

        // Some fonts state a line that ends at their capitals.
        int above = (int)MathF.Round(Math.Max(line.Ascender * _scale, Top("Ä") ?? 0));
        Line = new(above, (int)MathF.Ceiling(-line.Descender * _scale), (int)MathF.Round(capHeight));
    }

    internal override int Bits => 4;

    internal override LineMetrics Line { get; }

    public override void Dispose() => _font.Dispose();

    internal override bool Has(Rune character) => GlyphOf(character) != 0;

    internal override Glyph Render(Rune character) => Paint(GlyphOf(character));

    internal override Glyph RenderTabular(Rune digit) =>
        Place($"{digit}", 0..1, false, s_tabular) is [var only] ? Paint(only.Glyph) : Render(digit);

    internal override IEnumerable<Cluster> Shape(string text, Range part, bool rightToLeft)
    {
        Placed[][] clusters =
            [.. Place(text, part, rightToLeft).GroupBy(glyph => glyph.Start).Select(cluster => cluster.ToArray())];
        IEnumerable<Glyph> glyphs = Characters.Join(text[part]) ? PaintJoined(clusters) : clusters.Select(PaintApart);
        return clusters.Zip(glyphs, (cluster, glyph) => new Cluster(cluster[0].Start, glyph))
            .OrderBy(cluster => cluster.Start);
    }

    private static Blob Copy(ReadOnlyMemory<byte> table)
    {
        nint memory = Marshal.AllocHGlobal(table.Length + 1);
        Marshal.Copy(table.ToArray(), 0, memory, table.Length);
        return new Blob(memory, table.Length, MemoryMode.Writeable, () => Marshal.FreeHGlobal(memory));
    }

    private uint GlyphOf(Rune character) => _font.TryGetNominalGlyph(character.Value, out uint glyph) ? glyph : 0;

    /// <summary>The height of the first of some characters that it has.</summary>
    private float? Top(string candidates) =>
        candidates.EnumerateRunes().Where(Has).Take(1).SelectMany(rune => Outlines.Of(_font, GlyphOf(rune)))
            .SelectMany(figure => figure).Max(point => (float?)point.Y) * _scale;

    /// <summary>Shapes a part of a text, with the rest as its context. The glyphs are from left to right.</summary>
    private Placed[] Place(string text, Range part, bool rightToLeft, params Feature[] features)
    {
        using Buffer buffer = new() { Flags = BufferFlags.RemoveDefaultIgnorables };
        buffer.AddUtf16(text, part.Start.Value, part.End.Value - part.Start.Value);
        buffer.Direction = rightToLeft ? Direction.RightToLeft : Direction.LeftToRight;

        // Otherwise the result would follow the computer's language.
        buffer.Language = new Language("und");
        buffer.GuessSegmentProperties();
        _font.Shape(buffer, features);
        static Placed Pair(GlyphInfo glyph, GlyphPosition at) =>
            new((int)glyph.Cluster, glyph.Codepoint, new(at.XOffset, at.YOffset), at.XAdvance);
        return [.. buffer.GlyphInfos.Zip(buffer.GlyphPositions, Pair)];
    }

    private Glyph Paint(uint glyph) =>
        _painted.GetValueOrDefault(glyph)
            ?? (_painted[glyph] = Paint([new(0, glyph, default, _font.GetHorizontalGlyphAdvance(glyph))]));

    private Glyph Paint(IEnumerable<Placed> glyphs)
    {
        List<IEnumerable<Vector2>> figures = [];
        int pen = 0;
        foreach (Placed glyph in glyphs)
        {
            Vector2 origin = glyph.Offset + new Vector2(pen, 0);
            figures.AddRange(Outlines.Of(_font, glyph.Glyph).Select(figure => figure.Select(point => (origin + point) * _scale)));
            pen += glyph.Advance;
        }

        return _painter.Paint(figures, Math.Max(0, pen * _scale));
    }

    /// <summary>A letter that is only kerned keeps its pixels, so that it looks as it does in any other text.</summary>
    private Glyph PaintApart(Placed[] cluster)
    {
        if (cluster is not [{ Offset: { X: 0, Y: 0 } } only])
        {
            return Paint(cluster);
        }

        Glyph glyph = Paint(only.Glyph);
        int kerning = (int)MathF.Round((only.Advance - _font.GetHorizontalGlyphAdvance(only.Glyph)) * _scale);
        return glyph with { Advance = Math.Max(0, glyph.Advance + kerning) };
    }

    /// <summary>
    /// Letters that touch would show seams if each were moved to whole pixels. So they are painted as one, and then cut
    /// apart.
    /// </summary>
    private IEnumerable<Glyph> PaintJoined(Placed[][] clusters)
    {
        Glyph word = Paint(clusters.SelectMany(cluster => cluster));
        int pen = 0, left = 0;
        foreach (Placed[] cluster in clusters)
        {
            pen += cluster.Sum(glyph => glyph.Advance);
            int right = Math.Max(left, (int)MathF.Round(pen * _scale));
            yield return word.Slice(left, right, withLeftRest: cluster == clusters[0], withRightRest: cluster == clusters[^1]);
            left = right;
        }
    }

    /// <summary>A glyph of the cluster that starts at an index, in the font's units.</summary>
    private readonly record struct Placed(int Start, uint Glyph, Vector2 Offset, int Advance);
}
