using System.Reflection;
using System.Text.RegularExpressions;
using Material.Icons;

namespace PanelFw.Assets;

/// <summary>
/// The names of Material Design Icons as their site spells them, worked out from the members of the package's enum.
/// </summary>
internal static partial class IconNames
{
    // A member does not show where the hyphens round its digits were. These are the names that break the usual rule.
    private static readonly string[] s_irregular =
    [
        "ev-plug-ccs1", "ev-plug-ccs2", "ev-plug-type1", "ev-plug-type2", "language-css3", "language-html5", "molecule-co2",
        "surround-sound-2-0", "surround-sound-2-1", "surround-sound-3-1", "surround-sound-5-1", "surround-sound-5-1-2",
        "surround-sound-7-1",
    ];

    private static readonly Lazy<Catalogue> s_catalogue = new(Read);

    /// <summary>The icon that has this name or alias, which is in lower case; or null.</summary>
    internal static MaterialIconKind? Kind(string name) =>
        s_catalogue.Value.Kinds.TryGetValue(Key(name), out MaterialIconKind kind) ? kind : null;

    /// <summary>The own name of the icon that has this name or alias.</summary>
    internal static string Own(string name) => s_catalogue.Value.Names[Kind(name)!.Value];

    /// <summary>Icons' own names, the nearest first. An icon is also near if one of its aliases is.</summary>
    internal static IEnumerable<string> Nearest(string name)
    {
        (Dictionary<string, MaterialIconKind> kinds, Dictionary<MaterialIconKind, string> names) = s_catalogue.Value;
        IEnumerable<(string, string)> aliases = kinds.Select(pair => (pair.Key, names[pair.Value]));
        return Suggestion.Rank(name, names.Values.Select(own => (own, own)).Concat(aliases));
    }

    private static Catalogue Read()
    {
        Catalogue catalogue = new([], []);

        // An alias is declared after the icon's own name, with the same value. Enum.GetName may give either.
        FieldInfo[] members = typeof(MaterialIconKind).GetFields(BindingFlags.Public | BindingFlags.Static);
        foreach (FieldInfo member in members.OrderBy(field => field.MetadataToken))
        {
            MaterialIconKind kind = (MaterialIconKind)member.GetRawConstantValue()!;
            string name = WordStart().Replace(member.Name, "-").ToLowerInvariant();
            catalogue.Kinds.TryAdd(Key(name), kind);
            catalogue.Names.TryAdd(kind, name);
        }

        foreach (string name in s_irregular)
        {
            catalogue.Names[catalogue.Kinds[Key(name)]] = name;
        }

        return catalogue;
    }

    private static string Key(string name) => HyphenBesideDigit().Replace(name, "");

    [GeneratedRegex("(?<=.)(?=[A-Z])|(?<=[a-z])(?=[0-9])")]
    private static partial Regex WordStart();

    [GeneratedRegex("(?<=[a-z0-9])-(?=[0-9])|(?<=[0-9])-(?=[a-z])")]
    private static partial Regex HyphenBesideDigit();

    private sealed record Catalogue(Dictionary<string, MaterialIconKind> Kinds, Dictionary<MaterialIconKind, string> Names);
}
