using PanelFw.Compiler.Resources;
using PanelFw.Raster;

namespace PanelFw.Compiler.Painting;

/// <summary>What a <see cref="ProbeFont"/> draws for each glyph that has ink.</summary>
internal enum GlyphMarks
{
    /// <summary>Nothing.</summary>
    None,

    /// <summary>One pixel, halfway up a capital.</summary>
    Middle,

    /// <summary>Two pixels, just within the ink's top and bottom.</summary>
    Ends,
}

/// <summary>
/// A font that measures as another does, but whose glyphs are single pixels of full ink that never overlap. What a widget paints
/// with it tells where its text went, how much of it, and in what colour, however the widget lays it out.
/// </summary>
internal sealed class ProbeFont : IGlyphSource
{
    /// <summary>Draws as an ellipsis, without counting as one. It is no character in Unicode.</summary>
    internal const char OwnEllipsis = '\uFFFF';

    internal const char Ellipsis = '…';

    private const byte BitsPerPixel = 4;
    private const byte FullInk = 0x0F;

    private readonly Font _real;
    private readonly Dictionary<string, Phrase> _phrases;

    internal ProbeFont(KioskFont font, GlyphMarks marks)
    {
        byte[] real = font.Bytes;
        (_real, _phrases) = (new Font(real), font.Phrases);
        int end = Font.HeaderSize + (font.GlyphCount * Font.RecordSize);
        List<byte> data = [.. real.AsSpan(0, end)];
        for (int glyph = Font.HeaderSize; glyph < end; glyph += Font.RecordSize)
        {
            (int top, byte[] column) = Shape(glyph, marks);
            int offset = data.Count - glyph;
            for (int i = 0; i < 3; i++)
            {
                data[glyph + Font.OffsetAt + i] = (byte)(offset >> (8 * i));
            }

            data[glyph + Font.WidthAt] = 1;
            data[glyph + Font.HeightAt] = (byte)column.Length;
            data[glyph + Font.LeftAt] = (byte)(Font.Bias + (real[glyph + Font.AdvanceAt] / 2));
            data[glyph + Font.TopAt] = (byte)(Font.Bias + Math.Min(top, sbyte.MaxValue));
            data.AddRange(column);
        }

        byte[] header = [real[0], real[1], BitsPerPixel, real[3], real[4], real[5]];
        Font = new Font(header, [.. data], this) { Phrases = Math.Sign(_phrases.Count) };
    }

    internal Font Font { get; }

    /// <summary>Whether the ellipsis has been asked for since this was cleared, which means that a text was cut short.</summary>
    internal bool WasCutShort { get; set; }

    public int Fetch(int code)
    {
        WasCutShort |= code == Ellipsis;
        return _real.Find(code == OwnEllipsis ? Ellipsis : code);
    }

    public int Join(int code, long letters) => 0;

    public Phrase? Shaped(string text) => _phrases.GetValueOrDefault(text.Replace(OwnEllipsis, Ellipsis)) is { } phrase
        ? new([.. phrase.Codes.Select(code => code == Ellipsis ? OwnEllipsis : code)], phrase.Order, phrase.RightToLeft)
        : null;

    internal bool HasInk(string text) =>
        text.EnumerateRunes().Any(rune => Characters.IsDrawn(rune) && _real.Has(rune.Value) && HasInk(_real.Find(rune.Value)));

    private bool HasInk(int glyph) => _real.Data[glyph + Font.HeightAt] != 0 && _real.Data[glyph + Font.AdvanceAt] != 0;

    /// <summary>A glyph's marks, as a byte a row, and the row of its line that they start on.</summary>
    private (int Top, byte[] Column) Shape(int glyph, GlyphMarks marks)
    {
        int middle = (_real.CapLine + _real.Base) / 2;
        if (marks == GlyphMarks.None || !HasInk(glyph))
        {
            return (0, []);
        }

        if (marks == GlyphMarks.Middle)
        {
            return (middle, [FullInk]);
        }

        // The tip of a descender or an accent is not missed. Ink beyond the line is not the widget's to make room for.
        int slack = Math.Max(1, (_real.Base - _real.CapLine) / 8);
        int inkTop = _real.Data[glyph + Font.TopAt] - Font.Bias;
        int top = Math.Clamp(inkTop + slack, 0, middle);
        int bottom = Math.Max(Math.Min(inkTop + _real.Data[glyph + Font.HeightAt] - slack, _real.Height) - 1, middle + 1);
        return (top, [FullInk, .. new byte[bottom - top - 1], FullInk]);
    }
}
