using Fastenshtein;

namespace PanelFw.Files;

/// <summary>Finds the names that a wrong one may have been meant as. Only letters and digits count, in any case.</summary>
internal static class Suggestion
{
    private const int MostOffered = 5;
    private const int ShortestPart = 3;

    /// <summary>How a choice is like what was given, the most alike first.</summary>
    private enum Likeness
    {
        OneEdit,
        NameContainsIt,
        AliasContainsIt,
        FewEdits,
        PartOfIt,
        None,
    }

    /// <summary>A sentence that offers the nearest choice, or lists them all when none is near.</summary>
    internal static string For(string given, IEnumerable<string> choices)
    {
        string[] all = [.. choices];
        if (Nearest(given, all) is { } nearest)
        {
            return Question([nearest])!;
        }

        return all.Length == 0 ? "There are none yet." : $"Choose from: {string.Join(", ", all)}.";
    }

    /// <summary>The choice that is near, and nearer than any other; or null.</summary>
    internal static string? Nearest(string given, IEnumerable<string> choices) =>
        Ties(given, choices.Select(choice => (choice, choice))).FirstOrDefault()?.ToArray() is [var only] ? only : null;

    /// <summary>The names that have a spelling near to what was given, the nearest first. An alias counts for less.</summary>
    internal static IEnumerable<string> Rank(string given, IEnumerable<(string Spelling, string Name)> choices) =>
        Ties(given, choices).SelectMany(names => names).Distinct();

    /// <summary>A question that offers the first few names, or null if there are none.</summary>
    internal static string? Question(IEnumerable<string> names) =>
        names.Take(MostOffered).Select(name => $"\"{name}\"").ToArray() switch
        {
            [] => null,
            [var one] => $"Did you mean {one}?",
            [.. var others, var last] => $"Did you mean {string.Join(", ", others)} or {last}?",
        };

    /// <summary>The near names, in groups that are equally near.</summary>
    private static IEnumerable<IEnumerable<string>> Ties(string given, IEnumerable<(string Spelling, string Name)> choices) =>
        from choice in choices
        let distance = Distance(Plain(given), Plain(choice.Spelling), Plain(choice.Name))
        where distance.Likeness != Likeness.None
        group choice.Name by distance into tie
        orderby tie.Key
        select tie.Distinct();

    private static (Likeness Likeness, int Edits) Distance(string given, string spelling, string name)
    {
        int edits = Levenshtein.Distance(given, spelling);
        bool hasSwappedLetters = edits == 2 && spelling.Order().SequenceEqual(given.Order());
        edits = hasSwappedLetters ? 1 : edits;

        bool isNear = edits <= (given.Length + 1) / 3;
        bool isAlias = spelling != name;
        if (isNear && edits <= (isAlias ? 0 : 1))
        {
            return (Likeness.OneEdit, edits);
        }

        if (given.Length >= ShortestPart && spelling.Contains(given, StringComparison.Ordinal))
        {
            return (isAlias ? Likeness.AliasContainsIt : Likeness.NameContainsIt, edits);
        }

        if (isNear)
        {
            return (Likeness.FewEdits, edits);
        }

        bool isPart = spelling.Length > ShortestPart && given.Contains(spelling, StringComparison.Ordinal);
        return (isPart ? Likeness.PartOfIt : Likeness.None, edits);
    }

    private static string Plain(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();
}
