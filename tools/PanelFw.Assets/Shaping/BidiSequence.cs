using System.Text;
using ICU4N;
using ICU4N.Globalization;
using static ICU4N.Globalization.UCharacterDirection;
using Kind = ICU4N.Globalization.UCharacterDirection;

namespace PanelFw.Assets;

/// <summary>Gives each character of a run at one level its direction, by the rules of UAX 9 that the comments name.</summary>
/// <param name="text">The characters.</param>
/// <param name="kinds">Their classes, which this changes.</param>
/// <param name="level">Theirs.</param>
/// <param name="levelBefore">The higher of that and the one before them.</param>
/// <param name="levelAfter">The same after them.</param>
internal sealed class BidiSequence(Rune[] text, Kind[] kinds, int level, int levelBefore, int levelAfter)
{
    private const int DeepestBrackets = 63;

    private readonly bool[] _isMark = [.. kinds.Select(kind => kind == DirNonSpacingMark)];

    internal int[] Levels()
    {
        ResolveWeak();
        ResolveBrackets();

        // N1 and N2.
        ForRuns(kind => Strong(kind) is null,
            (before, after) => Strong(before) == Strong(after) ? Strong(before) : DirectionOf(level));

        // I1 and I2.
        return [.. kinds.Select(kind => kind == DirectionOf(level) ? level : level + (IsRaisedTwice(kind) ? 2 : 1))];
    }

    private static Kind DirectionOf(int level) => int.IsOddInteger(level) ? RightToLeft : LeftToRight;

    /// <summary>The direction that a class lends to neutrals beside it.</summary>
    private static Kind? Strong(Kind kind) =>
        kind == LeftToRight ? LeftToRight : kind is RightToLeft or EuropeanNumber or ArabicNumber ? RightToLeft : null;

    // The two pairs of angle brackets count as one.
    private static int Canonical(int bracket) => bracket is 0x2329 or 0x232A ? bracket - 0x2329 + 0x3008 : bracket;

    // A number in left-to-right text.
    private bool IsRaisedTwice(Kind kind) => int.IsEvenInteger(level) && kind != RightToLeft;

    private Kind At(int index) =>
        index < 0 ? DirectionOf(levelBefore) : index < kinds.Length ? kinds[index] : DirectionOf(levelAfter);

    private Kind LetterBefore(int index) =>
        kinds.Take(index).LastOrDefault(kind => kind is LeftToRight or RightToLeft or RightToLeftArabic, At(-1));

    private void ResolveWeak()
    {
        // W1 to W4.
        ForEach(DirNonSpacingMark,
            i => Bidi.OpensIsolate(At(i - 1)) || At(i - 1) == PopDirectionalIsolate ? OtherNeutral : At(i - 1));
        ForEach(EuropeanNumber, i => LetterBefore(i) == RightToLeftArabic ? ArabicNumber : null);
        ForEach(RightToLeftArabic, _ => RightToLeft);
        ForEach(EuropeanNumberSeparator, i => (At(i - 1), At(i + 1)) is (EuropeanNumber, EuropeanNumber) ? EuropeanNumber : null);
        ForEach(CommonNumberSeparator,
            i => At(i - 1) == At(i + 1) && At(i - 1) is EuropeanNumber or ArabicNumber ? At(i - 1) : null);

        // W5 and W7. What W6 would make neutral is taken as neutral anyway.
        ForRuns(kind => kind == EuropeanNumberTerminator,
            (before, after) => before == EuropeanNumber || after == EuropeanNumber ? EuropeanNumber : null);
        ForEach(EuropeanNumber, i => LetterBefore(i) == LeftToRight ? LeftToRight : null);
    }

    // N0.
    private void ResolveBrackets()
    {
        foreach ((int open, int close) in BracketPairs().Order())
        {
            Kind[] within = [.. kinds[open..close].Select(Strong).OfType<Kind>()];
            if (within.Length > 0)
            {
                Kind direction = within.Contains(DirectionOf(level))
                    ? DirectionOf(level)
                    : kinds[..open].Select(Strong).OfType<Kind>().LastOrDefault(At(-1));
                Array.Fill(kinds, direction, open, 1 + _isMark.Skip(open + 1).TakeWhile(mark => mark).Count());
                Array.Fill(kinds, direction, close, 1 + _isMark.Skip(close + 1).TakeWhile(mark => mark).Count());
            }
        }
    }

    // BD16.
    private List<(int Open, int Close)> BracketPairs()
    {
        List<(int Closer, int At)> open = [];
        List<(int, int)> pairs = [];
        foreach ((int i, Rune character) in text.Index().Where(each => kinds[each.Index] == OtherNeutral))
        {
            int type = UChar.GetIntPropertyValue(character.Value, UProperty.Bidi_Paired_Bracket_Type);
            if (type == BidiPairedBracketType.Open)
            {
                open.Add((Canonical(UChar.GetBidiPairedBracket(character.Value)), i));
            }
            else if (type == BidiPairedBracketType.Close
                && open.FindLastIndex(each => each.Closer == Canonical(character.Value)) is >= 0 and var match)
            {
                pairs.Add((open[match].At, i));
                open.RemoveRange(match, open.Count - match);
            }

            if (open.Count > DeepestBrackets)
            {
                return [];
            }
        }

        return pairs;
    }

    private void ForEach(Kind kind, Func<int, Kind?> change)
    {
        for (int i = 0; i < kinds.Length; i++)
        {
            kinds[i] = kinds[i] == kind ? change(i) ?? kind : kinds[i];
        }
    }

    /// <summary>Changes each run of some classes by what stands before it and after it.</summary>
    private void ForRuns(Func<Kind, bool> belongs, Func<Kind, Kind, Kind?> change)
    {
        for (int start = 0, length; start < kinds.Length; start += length + 1)
        {
            length = kinds.Skip(start).TakeWhile(belongs).Count();
            if (change(At(start - 1), At(start + length)) is { } kind)
            {
                Array.Fill(kinds, kind, start, length);
            }
        }
    }
}
