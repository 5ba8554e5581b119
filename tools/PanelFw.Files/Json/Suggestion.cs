using Fastenshtein;

namespace PanelFw.Files;

internal static class Suggestion
{
    /// <summary>A sentence that offers the nearest choice, or lists them all when none is near.</summary>
    internal static string For(string given, IEnumerable<string> choices)
    {
        string[] all = [.. choices];
        return Nearest(given, all) is { } one ? $"Did you mean \"{one}\"?" : all.Length == 0 ? "There are none yet." : $"Choose from: {string.Join(", ", all)}.";
    }

    /// <summary>The choice that is near, and nearer than any other; or null.</summary>
    internal static string? Nearest(string given, IEnumerable<string> choices)
    {
        Levenshtein from = new(given.ToUpperInvariant());
        int mostEdits = (given.Length + 2) / 3;
        IGrouping<int, string>? nearest = choices.GroupBy(choice => from.DistanceFrom(choice.ToUpperInvariant())).MinBy(group => group.Key);
        return nearest?.Key <= mostEdits && nearest.ToArray() is [var one] ? one : null;
    }
}
