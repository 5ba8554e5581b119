namespace PanelFw.Commands;

/// <summary>Comparing words, the same way on both runtimes.</summary>
internal static class Words
{
    // nanoFramework's string methods take no culture or comparison, and .NET's default to the user's.
#if NET
    internal static int Find(string text, string part) => text.IndexOf(part, System.StringComparison.Ordinal);

    internal static string Lower(string text) => text.ToLowerInvariant();
#else
    internal static int Find(string text, string part) => text.IndexOf(part);

    internal static string Lower(string text) => text.ToLower();
#endif

    /// <summary>The known word that a mistyped one most resembles, or null if none is close.</summary>
    internal static string? Nearest(string word, string[] known)
    {
        char[] letters = word.ToCharArray();
        string? nearest = null;
        int least = 2 + (letters.Length / 3);
        foreach (string candidate in known)
        {
            int distance = Distance(letters, candidate.ToCharArray());
            if (distance < least)
            {
                least = distance;
                nearest = candidate;
            }
        }

        return nearest;
    }

    /// <summary>The fewest letters to add, drop or change to make one word the other.</summary>
    private static int Distance(char[] a, char[] b)
    {
        int[] row = new int[b.Length + 1];
        for (int j = 0; j < row.Length; j++)
        {
            row[j] = j;
        }

        foreach (char letter in a)
        {
            int diagonal = row[0]++;
            for (int j = 1; j < row.Length; j++)
            {
                int change = diagonal + (letter == b[j - 1] ? 0 : 1);
                diagonal = row[j];
                int addOrDrop = (diagonal < row[j - 1] ? diagonal : row[j - 1]) + 1;
                row[j] = change < addOrDrop ? change : addOrDrop;
            }
        }

        return row[b.Length];
    }
}
