using System.Drawing;
using System.Globalization;

namespace PanelFw.Assets;

/// <summary>Opaque colours as CSS writes them: <c>#rrggbb</c>, <c>#rgb</c> and names.</summary>
internal static class CssColors
{
    // System.Drawing's list is that of CSS, but for the second spelling of grey.
    private static readonly Dictionary<string, int> s_named = (
        from color in Enum.GetValues<KnownColor>().Select(Color.FromKnownColor)
        where !color.IsSystemColor && color.A == byte.MaxValue
        let name = color.Name.ToLowerInvariant()
        from spelling in new[] { name, name.Replace("gray", "grey", StringComparison.Ordinal) }.Distinct()
        orderby spelling
        select (spelling, color.ToArgb() & 0xFFFFFF)).ToDictionary(StringComparer.OrdinalIgnoreCase);

    internal static IEnumerable<string> Names => s_named.Keys;

    internal static int? Parse(string color) => color switch
    {
        ['#', var red, var green, var blue] => Parse($"#{red}{red}{green}{green}{blue}{blue}"),
        ['#', _, _, _, _, _, _] =>
            int.TryParse(color.AsSpan(1), NumberStyles.AllowHexSpecifier, null, out int value) ? value : null,
        _ => s_named.TryGetValue(color, out int value) ? value : null,
    };
}
