using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace PanelFw.Cli;

internal static partial class CharacterRange
{
    /// <summary>The characters of a range such as <c>A0-FF</c> or <c>U+20AC</c>.</summary>
    internal static IEnumerable<Rune> Parse(string range)
    {
        int[] ends = [.. Ends().Match(range).Groups["end"].Captures.Select(end => int.Parse(end.Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture))];
        return ends.Length > 0 && ends[0] <= ends[^1]
            ? Enumerable.Range(ends[0], ends[^1] - ends[0] + 1).Where(Rune.IsValid).Select(code => new Rune(code))
            : throw PanelException.BadCall($"'{range}' is not a range of characters. Write the first and last code points in hex, such as A0-FF.");
    }

    [GeneratedRegex(@"^(?:U\+|0x)?(?<end>[0-9A-F]{1,6})(?:-(?:U\+|0x)?(?<end>[0-9A-F]{1,6}))?$", RegexOptions.IgnoreCase)]
    private static partial Regex Ends();
}
