namespace PanelFw.Raster;

/// <summary>
/// A text as the tool has shaped it: codes of ready-made glyphs, which are measured and broken into lines like any text.
/// </summary>
/// <param name="codes">In reading order.</param>
/// <param name="order">Their indexes, from left to right. Any one line has its own in that same order.</param>
/// <param name="rightToLeft">Whether a line ends at its left.</param>
internal sealed class Phrase(char[] codes, char[] order, bool rightToLeft)
{
    /// <summary>A text needs no shaping unless it has a character from this one on.</summary>
    internal const char FirstShaped = '\u0300';

    internal readonly char[] Codes = codes;
    internal readonly char[] Order = order;
    internal readonly bool RightToLeft = rightToLeft;

    /// <summary>The codes of a line, from left to right.</summary>
    internal char[] Line(int start, int end)
    {
        char[] line = new char[end - start];
        int count = 0;
        foreach (char index in Order)
        {
            if (index >= start && index < end)
            {
                line[count++] = Codes[index];
            }
        }

        return line;
    }
}
