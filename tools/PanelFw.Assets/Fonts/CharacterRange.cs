using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace PanelFw.Assets;

internal static partial class CharacterRange
{
    /// <summary>The characters of a range such as <c>A0-FF</c> or <c>U+20AC</c>.</summary>
    internal static IEnumerable<Rune> Parse(string range) => Union([range]);

    /// <summary>The characters of some ranges, in order. Each comes once, however much they overlap.</summary>
    internal static IEnumerable<Rune> Union(IEnumerable<string> ranges)
    {
        List<IEnumerable<int>> parts = [];
        int next = 0;
        foreach ((int first, int last) in ranges.Select(EndsOf).Order())
        {
            int start = Math.Max(first, next);
            next = Math.Max(next, last + 1);
            parts.Add(Enumerable.Range(start, next - start));
        }

        return parts.SelectMany(part => part).Where(Rune.IsValid).Select(code => new Rune(code));
    }

    private static (int First, int Last) EndsOf(string range)
    {
        static int Hex(Capture digits) => int.Parse(digits.Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
        int[] ends = [.. Ends().Match(range).Groups["end"].Captures.Select(Hex)];
        return ends.Length > 0 && ends[0] <= ends[^1]
            ? (ends[0], ends[^1])
            : throw PanelException.BadCall(
                $"'{range}' is not a range of characters. Write the first and last code points in hex, such as A0-FF.");
    }

    [GeneratedRegex(@"^(?:U\+|0x)?(?<end>[0-9A-F]{1,6})(?:-(?:U\+|0x)?(?<end>[0-9A-F]{1,6}))?$", RegexOptions.IgnoreCase)]
    private static partial Regex Ends();
}
