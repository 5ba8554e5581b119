using System.Globalization;

namespace PanelFw.Assets;

/// <summary>Reads a font in the Glyph Bitmap Distribution Format, whose codes must be Unicode or Latin-1.</summary>
internal sealed class BdfFont(string text)
{
    private readonly string[] _lines = text.ReplaceLineEndings("\n").Split('\n');
    private readonly Dictionary<string, string[]> _latest = [];
    private int _line;

    internal BitmapFace Read()
    {
        List<(int Code, Glyph Glyph)> glyphs = [];
        string last = "";
        for (; _line < _lines.Length; _line++)
        {
            string[] words = _lines[_line].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            string? keyword = words.FirstOrDefault()?.ToUpperInvariant();
            last = keyword ?? last;
            switch (keyword)
            {
                case "BITMAP":
                    Glyph glyph = ReadGlyph();
                    glyphs.Add((Number("ENCODING", 1), glyph));
                    _latest.Remove("ENCODING");
                    break;
                case "ENDFONT":
                    return Finish(glyphs);
                case not null:
                    _latest[keyword] = words;
                    break;
            }
        }

        // Many fonts have no ENDFONT.
        return last == "ENDCHAR" && (!_latest.ContainsKey("CHARS") || glyphs.Count >= Number("CHARS", 1)) ? Finish(glyphs)
            : throw Wrong("The font stops before its last character ends. The file may be cut short");
    }

    // Fonts of symbols often state an ascent of 0.
    private bool StatesAscent => _latest.ContainsKey("FONT_ASCENT") && Number("FONT_ASCENT", 1) != 0;

    private int Ascent =>
        StatesAscent ? Number("FONT_ASCENT", 1) : Math.Max(1, Number("FONTBOUNDINGBOX", 2) + Number("FONTBOUNDINGBOX", 4));

    private BitmapFace Finish(List<(int Code, Glyph Glyph)> glyphs)
    {
        string Property(string name, string otherwise) =>
            _latest.GetValueOrDefault(name)?.ElementAtOrDefault(1)?.Trim('"').ToUpperInvariant() ?? otherwise;
        string charset = $"{Property("CHARSET_REGISTRY", "ISO10646")}-{Property("CHARSET_ENCODING", "1")}";
        bool isUnicode = charset.StartsWith("ISO10646", StringComparison.Ordinal) || charset == "ISO8859-1";
        bool statesDescent = _latest.ContainsKey("FONT_DESCENT") && (StatesAscent || Number("FONT_DESCENT", 1) != 0);
        int descent = statesDescent ? Number("FONT_DESCENT", 1) : Math.Max(0, -Number("FONTBOUNDINGBOX", 4));
        Dictionary<int, Glyph> byCode = glyphs.DistinctBy(each => each.Code).ToDictionary();
        int capHeight = byCode.GetValueOrDefault('H')?.Trimmed() is { Height: > 0 } capital ? -capital.Top : Ascent;
        return Ascent < 1 || descent < 0 ? throw Wrong("The font's ascent or descent is out of range")
            : new(new(Ascent, descent, Math.Clamp(capHeight, 0, Ascent)), byCode, isUnicode ? null : charset);
    }

    private Glyph ReadGlyph()
    {
        int width = Number("BBX", 1), height = Number("BBX", 2);
        if ((uint)(width | height) > byte.MaxValue)
        {
            throw Wrong($"A glyph of {width}x{height} is too large; the most is 255x255");
        }

        byte[,] levels = new byte[height, width];
        for (int y = 0; y < height; y++)
        {
            string row = ++_line < _lines.Length ? _lines[_line].Trim() : "";
            if (row.Length * 4 < width || !row.All(char.IsAsciiHexDigit))
            {
                throw Wrong($"A row of {width} pixels in hex digits is missing");
            }

            for (int x = 0; x < width; x++)
            {
                levels[y, x] = (byte)(((Convert.ToInt32(row.Substring(x / 4, 1), 16) >> (3 - (x % 4))) & 1) * Glyph.FullInk);
            }
        }

        return new Glyph(Number("DWIDTH", 1), Number("BBX", 3), -height - Number("BBX", 4), levels);
    }

    private int Number(string keyword, int position)
    {
        string? word = _latest.GetValueOrDefault(keyword)?.ElementAtOrDefault(position);
        return int.TryParse(word, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int value)
            ? value
            : throw Wrong($"{keyword} is missing before here, or lacks a whole number");
    }

    private InvalidDataException Wrong(string what) => new($"{what} (line {Math.Min(_line + 1, _lines.Length)}).");
}
