using System.Text;
using PanelFw.Raster;

namespace PanelFw.Assets;

/// <summary>Gathers glyphs from a font and its fallbacks, and turns them into the bytes that the firmware's Font takes.</summary>
internal sealed class FontConverter : IDisposable
{
    // Shaped glyphs take their codes from the last plane, which is for private use.
    private const int FirstPiece = 0x100000;

    private readonly List<(Face Face, string Path)> _faces = [];
    private readonly Dictionary<int, Glyph> _glyphs = [];
    private readonly Dictionary<string, Rune> _pieces = [];
    private readonly Lazy<int> _digitCell;
    private LineMetrics _line;
    private int _nextPiece = FirstPiece;

    /// <summary>Opens a font and then its fallbacks, by the names that <see cref="FaceLoader"/> takes.</summary>
    internal FontConverter(IEnumerable<string> names, string folder, int size)
    {
        foreach (string name in names)
        {
            string path = FaceLoader.Locate(name, folder).Path;
            _faces.Add((WithPath(path, () => FaceLoader.Load(name, folder, size)), path));
        }

        _line = _faces[0].Face.Line;
        _digitCell = new(() => "0123456789".EnumerateRunes().Max(digit => FaceFor([digit])?.RenderTabular(digit).Advance ?? 0));
    }

    internal static IEnumerable<Rune> Ascii => Enumerable.Range(' ', 95).Select(code => new Rune(code));

    /// <summary>Whether each digit keeps its own width. Otherwise all have one, so that a reading stands still.</summary>
    internal bool ProportionalDigits { get; init; }

    private int Bits => _faces.Max(each => each.Face.Bits);

    /// <summary>Converts those of some characters that one font has.</summary>
    internal static byte[] Convert(string name, string folder, int size, IEnumerable<Rune> characters)
    {
        using FontConverter converter = new([name], folder, size);
        converter.Add(characters);
        return converter.ToBytes();
    }

    public void Dispose() => _faces.ForEach(each => each.Face.Dispose());

    /// <summary>The first face that has all of some characters.</summary>
    internal Face? FaceFor(IEnumerable<Rune> characters) =>
        _faces.Select(each => each.Face).FirstOrDefault(face => characters.All(face.Has));

    /// <summary>Adds those of some characters that it has, and the space.</summary>
    internal void Add(IEnumerable<Rune> characters)
    {
        long size = 0;
        IEnumerable<Rune> wanted = characters
            .SelectMany(rune => rune.Value == LineBreaks.SoftHyphen ? [rune, new('-')] : new[] { rune })
            .Append(new(' '))
            .Distinct()
            .Where(rune => !Rune.IsControl(rune) && !_glyphs.ContainsKey(rune.Value));

        // Stop rendering once the font is surely too large, which ToBytes then says.
        foreach (Rune rune in wanted.TakeWhile(_ => size <= AssetLimits.LargestArray))
        {
            if (FaceFor([rune]) is { } face)
            {
                Glyph glyph = WithPath(face, () => Render(face, rune));
                _glyphs[rune.Value] = glyph;
                size += FontWriter.Size(glyph, Bits);
                FitGlyph(face, glyph, rune);
            }
        }
    }

    /// <summary>
    /// Shapes a part of a text with one of its faces, and gives each cluster a code: its character's own, if it looks like
    /// that.
    /// </summary>
    internal IEnumerable<(int Start, Rune Code)> AddShaped(Face face, string text, Range part, bool rightToLeft)
    {
        foreach ((int start, Glyph glyph) in WithPath(face, () => face.Shape(text, part, rightToLeft).ToList()))
        {
            Rune.DecodeFromUtf16(text.AsSpan(start), out Rune own, out _);
            FitGlyph(face, glyph, own);
            bool looksAsAlone = Characters.IsDrawn(own) && _glyphs.GetValueOrDefault(own.Value)?.Look == glyph.Look;
            yield return (start, looksAsAlone ? own : PieceFor(glyph));
        }
    }

    /// <summary>The glyph that was added for a character, or null.</summary>
    internal Glyph? Added(int code) => _glyphs.GetValueOrDefault(code);

    /// <summary>A character's glyph, which is not added. Null if no face has one, or it is damaged.</summary>
    internal Glyph? TryRender(Rune character)
    {
        try
        {
            return FaceFor([character]) is { } face ? Render(face, character) : null;
        }
        catch (InvalidDataException)
        {
            return null;
        }
    }

    /// <summary>Whether a glyph can be placed in its line as that is now.</summary>
    internal bool Holds(Glyph glyph) => FontWriter.Holds(glyph, _line);

    internal byte[] ToBytes() => ToBytes(_glyphs);

    /// <summary>A font of other glyphs, with the same line.</summary>
    internal byte[] ToBytes(IReadOnlyDictionary<int, Glyph> glyphs) =>
        WithPath(_faces[0].Path, () => FontWriter.Write(Bits, _line, glyphs));

    /// <summary>Does some work, and names the font's file in any mistake that it finds.</summary>
    private static T WithPath<T>(string path, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InvalidDataException problem)
        {
            throw PanelException.BadInput(path, 1, problem.Message);
        }
    }

    private T WithPath<T>(Face face, Func<T> work) => WithPath(PathOf(face), work);

    private string PathOf(Face face) => _faces.Find(each => each.Face == face).Path;

    private Glyph Render(Face face, Rune character) => character.Value is >= '0' and <= '9' && !ProportionalDigits
        ? InCell(face.RenderTabular(character))
        : face.Render(character);

    private Glyph InCell(Glyph digit) =>
        digit with { Advance = _digitCell.Value, Left = digit.Left + ((_digitCell.Value - digit.Advance) / 2) };

    /// <summary>
    /// Checks a glyph's size. The line grows for a fallback's ink; its stated line would often be twice as high, for marks
    /// that are seldom used.
    /// </summary>
    private void FitGlyph(Face face, Glyph glyph, Rune character)
    {
        if (!FontWriter.Holds(glyph, _line))
        {
            throw PanelException.BadInput(
                PathOf(face), 1, $"The glyph for {character} (U+{character.Value:X4}) is larger than 255 pixels, "
                + "or too far from its cell. Choose a smaller size.");
        }

        if (face != _faces[0].Face)
        {
            int above = Math.Max(_line.Above, -glyph.Top), below = Math.Max(_line.Below, glyph.Top + glyph.Height);
            _line = _line with { Above = above, Below = below };
        }
    }

    private Rune PieceFor(Glyph glyph)
    {
        if (!_pieces.TryGetValue(glyph.Look, out Rune code))
        {
            while (_glyphs.ContainsKey(_nextPiece))
            {
                _nextPiece++;
            }

            code = _pieces[glyph.Look] = Rune.IsValid(_nextPiece) ? new(_nextPiece)
                : throw PanelException.BadInput(
                    _faces[0].Path, 1, "Its texts need more than 65,536 different shapes. Share them among several fonts.");
            _glyphs[code.Value] = glyph;
        }

        return code;
    }
}
