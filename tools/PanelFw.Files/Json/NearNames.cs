using Fastenshtein;

namespace PanelFw.Files;

/// <summary>Advice for a wrong name, where there are too many right ones for <see cref="Suggestion"/> to list.</summary>
internal static class NearNames
{
    private const int MostOffered = 5;
    private const int ShortestPart = 3;

    /// <summary>
    /// The names with a spelling near to what was given, the nearest first. Only letters and digits count.
    /// First come those within one edit, then those that contain it, then those with more edits, and last those that it contains.
    /// A name's own spelling counts for more than another.
    /// </summary>
    internal static IEnumerable<string> Rank(string given, IEnumerable<(string Spelling, string Name)> choices)
    {
        string wanted = Plain(given);
        Levenshtein from = new(wanted);
        return choices
            .Select(choice => (choice.Name, Distance: Distance(Plain(choice.Spelling), choice.Name)))
            .Where(choice => choice.Distance is not null)
            .OrderBy(choice => choice.Distance)
            .Select(choice => choice.Name)
            .Distinct();

        (int Group, int Edits)? Distance(string spelling, string name)
        {
            int edits = from.DistanceFrom(spelling);
            if (edits == 2 && spelling.Order().SequenceEqual(wanted.Order()))
            {
                // Swapped letters are one slip.
                edits = 1;
            }

            bool isNear = edits <= (wanted.Length + 1) / 3;
            bool isOwnSpelling = Plain(name) == spelling;
            if (isNear && edits <= (isOwnSpelling ? 1 : 0))
            {
                return (0, edits);
            }

            if (wanted.Length >= ShortestPart && spelling.Contains(wanted, StringComparison.Ordinal))
            {
                return (isOwnSpelling ? 1 : 2, edits);
            }

            if (isNear)
            {
                return (3, edits);
            }

            return spelling.Length > ShortestPart && wanted.Contains(spelling, StringComparison.Ordinal) ? (4, edits) : null;
        }
    }

    /// <summary>A question that offers the first few names, or null if there are none.</summary>
    internal static string? Question(IEnumerable<string> names) => names.Take(MostOffered).Select(name => $"\"{name}\"").ToArray() switch
    {
        [] => null,
        [var one] => $"Did you mean {one}?",
        [.. var others, var last] => $"Did you mean {string.Join(", ", others)} or {last}?",
    };

    private static string Plain(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();
}
