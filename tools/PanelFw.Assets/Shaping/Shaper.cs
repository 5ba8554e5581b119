using System.Globalization;
using System.Text;
using HarfBuzzSharp;
using ICU4N.Globalization;
using ICU4N.Text;
using PanelFw.Raster;

namespace PanelFw.Assets;

/// <summary>
/// Shapes texts into glyphs of a font that the device sets one after the other, as it would any. Invisible characters among
/// them make its simple rules break lines just where Unicode's do, in whatever width.
/// </summary>
internal sealed class Shaper(FontConverter font)
{
    private const int MostLettersInARun = 64;

    internal Phrase Shape(string text)
    {
        List<char> codes = [], order = [];
        foreach (string paragraph in text.ReplaceLineEndings("\n").Split('\n'))
        {
            List<Piece> pieces = WithBreakMarks(Pieces(paragraph));
            int[] starts = new int[pieces.Count];
            foreach ((int i, Piece piece) in pieces.Index())
            {
                starts[i] = codes.Count;
                codes.AddRange(piece.Code.ToString());
            }

            IEnumerable<int> Units(int piece) => Enumerable.Range(starts[piece], pieces[piece].Code.Utf16SequenceLength);
            order.AddRange(Bidi.Order([.. pieces.Select(piece => piece.Level)]).SelectMany(Units).Select(i => (char)i));
            order.Add((char)codes.Count);
            codes.Add('\n');
        }

        return new([.. codes[..^1]], [.. order[..^1]], Bidi.IsRightToLeft(text));
    }

    /// <summary>
    /// The indexes before which a line may end, by UAX 14 and, for Thai and its like, by ICU's dictionaries. Korean words
    /// stay whole.
    /// </summary>
    internal static HashSet<int> Breaks(string paragraph)
    {
        BreakIterator breaker = BreakIterator.GetLineInstance(UCultureInfo.InvariantCulture);
        breaker.SetText(paragraph);
        HashSet<int> breaks = [];
        for (int at = breaker.Next(); at != BreakIterator.Done; at = breaker.Next())
        {
            breaks.Add(at);
        }

        static bool IsSyllable(char letter) => letter is >= '가' and <= '힣';
        breaks.RemoveWhere(at => at < paragraph.Length && IsSyllable(paragraph[at])
            && (IsSyllable(paragraph[at - 1]) || char.IsAsciiLetterOrDigit(paragraph[at - 1])));
        return breaks;
    }

    /// <summary>
    /// Puts a word joiner where the device would break a line and may not, and a space of no width where it may and would
    /// not.
    /// </summary>
    private static List<Piece> WithBreakMarks(List<Piece> pieces)
    {
        char[] plain = [.. pieces.SelectMany(piece => piece.Code.ToString())];
        List<Piece> marked = [];
        int at = 0;
        foreach ((int i, Piece piece) in pieces.Index())
        {
            bool followsInk = i > 0 && !piece.IsSpace && !pieces[i - 1].IsSpace;
            if (followsInk && piece.MayStartLine != LineBreaks.Allow(plain, at, plain.Length))
            {
                char mark = piece.MayStartLine ? LineBreaks.ZeroWidthSpace : LineBreaks.WordJoiner;
                marked.Add(piece with { Code = new(mark) });
            }

            // The device breaks before a space, and Unicode after the last of several.
            marked.Add(piece);
            if (piece.IsSpace && pieces.Skip(i).FirstOrDefault(next => !next.IsSpace) is { MayStartLine: false })
            {
                marked.Add(piece with { Code = new(LineBreaks.WordJoiner) });
            }

            at += piece.Code.Utf16SequenceLength;
        }

        return marked;
    }

    private List<Piece> Pieces(string paragraph)
    {
        HashSet<int> breaks = Breaks(paragraph);
        List<Piece> pieces = [];
        int passed = 0;
        foreach (Run run in Runs(paragraph, breaks))
        {
            string text = paragraph[run.Start..run.End];
            IEnumerable<(int Start, Rune Code)> codes = run.Face is { } face
                ? font.AddShaped(face, paragraph, run.Start..run.End, int.IsOddInteger(run.Level))
                : text.EnumerateRunes().Where(rune => Characters.IsDrawn(rune) || rune.Value is '\t' or LineBreaks.SoftHyphen)
                    .Select(rune => (run.Start, rune));
            foreach ((int start, Rune code) in codes)
            {
                // A break may lie before invisible characters, which leave no piece.
                pieces.Add(new(code, run.Level, Enumerable.Range(passed, Math.Max(0, start + 1 - passed)).Any(breaks.Contains)));
                passed = start + 1;
            }
        }

        return pieces;
    }

    /// <summary>Cuts a paragraph wherever a line may end, and where the face, the direction or the script changes.</summary>
    private List<Run> Runs(string paragraph, HashSet<int> breaks)
    {
        int[] levels = Bidi.Levels(paragraph);
        List<Run> runs = [];
        for (int at = 0, end; at < paragraph.Length; at = end)
        {
            end = at + StringInfo.GetNextTextElementLength(paragraph, at);
            Rune[] drawn = [.. paragraph[at..end].EnumerateRunes().Where(Characters.IsDrawn)];
            Face? face = drawn is [] or [{ Value: ' ' }] ? null : font.FaceFor(drawn) ?? font.FaceFor(drawn[..1]);
            Script? script = drawn.Select(Characters.ScriptOf).FirstOrDefault(each => each is not null);
            Run next = new(at, end, levels[at], face, script);
            if (runs is [.., var last] && face is not null && !breaks.Contains(at)
                && (last.Face, last.Level) == (face, next.Level)
                && (last.Script is null || next.Script is null || last.Script.Equals(next.Script))
                && at - last.Start < MostLettersInARun)
            {
                runs[^1] = last with { End = end, Script = last.Script ?? next.Script };
            }
            else
            {
                runs.Add(next);
            }
        }

        return runs;
    }

    /// <summary>Characters that are shaped together; or, with no face, one that is left to the device.</summary>
    private sealed record Run(int Start, int End, int Level, Face? Face, Script? Script);

    private sealed record Piece(Rune Code, int Level, bool MayStartLine)
    {
        internal bool IsSpace => Code.Value == ' ';
    }
}
