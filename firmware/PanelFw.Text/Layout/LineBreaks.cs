namespace PanelFw.Raster;

/// <summary>Where a line may end: the part of Unicode's rules (UAX 14) that needs no tables.</summary>
internal static class LineBreaks
{
    internal const char SoftHyphen = '\u00AD';
    internal const char ZeroWidthSpace = '\u200B';
    internal const char WordJoiner = '\u2060';

    // Ten digits, a sign and a point. Anything longer is a code, of which the start is better than nothing.
    private const int LongestNumber = 12;

    /// <summary>Whether a character only steers layout or picks a variant, and so is never drawn.</summary>
    internal static bool IsInvisible(int code) => code < 0x2000
        ? code is SoftHyphen or 0x034F or 0x061C or 0x180E
        : code is (>= 0x200B and <= 0x200F) // Joiners and direction marks
            or (>= 0x202A and <= 0x202E) // Direction overrides
            or (>= 0x2060 and <= 0x206F) // The word joiner, and isolates
            or (>= 0xFE00 and <= 0xFE0F) // Variation selectors
            or 0xFEFF // The byte order mark
            || code >> 12 == 0xE0; // Tags, and more selectors

    /// <summary>Whether a line may end just before an index, which lies between a text's start and its end.</summary>
    internal static bool Allow(char[] text, int at, int end)
    {
        char before = text[at - 1], after = text[at];
        if (after == ' ')
        {
            return at + 1 == end || text[at + 1] != WordJoiner;
        }

        if (before is ZeroWidthSpace or SoftHyphen)
        {
            return after != WordJoiner;
        }

        // A hyphen that starts a word or precedes a digit is a minus, or part of a date.
        bool dash = before is '-' or '\u2010' or '\u2013' or '\u2014' && at > 1 && text[at - 2] != ' ' && after is < '0' or > '9';
        return (dash || IsIdeograph(after) || IsIdeograph(IsSecondHalf(before) && at > 1 ? text[at - 2] : before))
            && !ForbidsBreakAfter(before) && !ForbidsBreakBefore(after);
    }

    /// <summary>
    /// Where a number starts that a cut just before an index would turn into another, as 1250 into 12; or that index, if there is
    /// none. Digits within a word are no number.
    /// </summary>
    internal static int StartOfNumberAcross(char[] text, int start, int at, int end)
    {
        int first = at, past = at;
        while (first != start && text[first - 1] is (>= '+' and <= '9' and not '/') or '\u2212')
        {
            first--;
        }

        while (past != end && (text[past] is >= '0' and <= '9'
            || (text[past] is '.' or ',' && past + 1 != end && text[past + 1] is >= '0' and <= '9')))
        {
            past++;
        }

        return past != at && past - first <= LongestNumber && (first == start || text[first - 1] is < 'A' or > 'z') ? first : at;
    }

    private static bool IsSecondHalf(char code) => (code & 0xFC00) == 0xDC00;

    // With kana and wide forms. A surrogate pair is judged by its first half. Korean is left to its spaces.
    private static bool IsIdeograph(char code) =>
        code >= 0x2E80
            && (int)code is < 0xA4D0 or (>= 0xD840 and < 0xD8C0) or (>= 0xF900 and < 0xFB00) or (>= 0xFF00 and < 0xFFA0);

    private static bool ForbidsBreakAfter(char code) =>
        code == WordJoiner || IsAmong(code, " \u00A0([{$+\\£¥€\"'«»‘’“”（［｛〈《「『【〔〖＄｢");

    private static bool ForbidsBreakBefore(char code) => IsSecondHalf(code) || IsInvisible(code)
        || IsAmong(code, "\u00A0!%),-./:;?]}|°℃\"'«»‘’“”‐–—…‥　、。々〉》」』】〕〗〜・ーゝゞヽヾ！％），．：；？］｝｡｣､･ｰﾞﾟぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ");

#pragma warning disable CA2249 // The device's Contains takes no character.
    private static bool IsAmong(char code, string characters) => characters.IndexOf(code) >= 0;
#pragma warning restore CA2249
}
