namespace PanelFw.Raster;

/// <summary>
/// What a reader takes as one character: a grapheme cluster of UAX 29. It matters only for what a font lacks, since just one of
/// a cluster's parts may show as a box.
/// </summary>
internal static class Clusters
{
    private const char Joiner = '\u200D';

    // Regional indicators: two of these letters are a flag.
    private const int FirstFlagLetter = 0x1F1E6;
    private const int LastFlagLetter = 0x1F1FF;
    private const char FlagLetterHighHalf = '\uD83C';
    private const char FirstFlagLetterLowHalf = '\uDDE6';

    // Emoji are among the signs from the arrows on, or in the end of the second plane.
    private const int FirstSign = 0x2190;
    private const int LastSign = 0x2BFF;
    private const int FirstPictograph = 0x1F000;
    private const int LastPictograph = 0x1FFFF;

    /// <summary>Whether it ties the next character to the one before: the joiner, or a virama that makes conjuncts.</summary>
    internal static bool Links(int code) => code is Joiner or 0x094D or 0x09CD or 0x0ACD or 0x0B4D or 0x0C4D or 0x0D4D;

    /// <summary>Whether the character at an index belongs to a cluster for which another of its parts stands.</summary>
    internal static bool IsAttached(char[] text, int at, int code)
    {
        if (UnicodeTables.IsAlwaysAttached(code))
        {
            return true;
        }

        if (code is >= FirstFlagLetter and <= LastFlagLetter)
        {
            bool isSecond = false;
            for (; at > 1 && text[at - 2] == FlagLetterHighHalf && text[at - 1] >= FirstFlagLetterLowHalf
                && text[at - 1] <= FirstFlagLetterLowHalf + LastFlagLetter - FirstFlagLetter; at -= 2)
            {
                isSecond = !isSecond;
            }

            return isSecond;
        }

        if (at < 2 || !Links(text[at - 1]))
        {
            return false;
        }

        // Each of those Indic scripts has a block of 128, with its consonants from 15 to 39 in hex.
        return text[at - 1] == Joiner
            ? text[at - 2] >= FirstSign && code is (>= FirstSign and <= LastSign) or (>= FirstPictograph and <= LastPictograph)
            : code >> 7 == text[at - 1] >> 7 && (code & 0x7F) is >= 0x15 and <= 0x39;
    }
}
