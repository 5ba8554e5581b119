namespace PanelFw.Compiler.Converting;

/// <summary>
/// The names of a bundle of version 2, which has only their FNV-1a hashes. Most are found again among its texts. One that only a
/// host knows, such as a spare picture's, gets another word with the same hash: the firmware still finds names by that hash, so
/// it takes the host's word for this one.
/// </summary>
internal sealed class HashedNames(int seed, Dictionary<int, int> numbersByHash)
{
    private const int UsualSeed = unchecked((int)0x811C9DC5);
    private const int Prime = 16_777_619;
    private const int InverseOfPrime = 899_433_627;
    private const string Letters = "abcdefghijklmnopqrstuvwxyz0123456789-_";
    private const int LongestStart = 3;

    private readonly SortedDictionary<int, int> _unknown = new(numbersByHash);
    private readonly Dictionary<(OldNameKind Kind, int Number), string> _ids = [];
    private readonly Dictionary<OldNameKind, Dictionary<int, string>> _startsByHash = [];

    /// <summary>The numbers of the names that have not been found or given, once for each.</summary>
    internal int[] UnknownNumbers => [.. _unknown.Values];

    /// <summary>The number that a name has, if it is there. It is then known.</summary>
    internal int? Find(OldNameKind kind, string id)
    {
        int hash = Hash(kind, id);
        if (!numbersByHash.TryGetValue(hash, out int number))
        {
            return null;
        }

        _unknown.Remove(hash);
        _ids.TryAdd((kind, number), id);
        return number;
    }

    /// <summary>The id of a thing that has one. Ask only when every name that can be found has been.</summary>
    internal string IdOf(OldNameKind kind, int number) => _ids.GetValueOrDefault((kind, number)) ?? MakeUp(kind, number);

    /// <summary>Gives one of the unknown names of a number a word.</summary>
    /// <remarks>A font and a picture may have one number. If they get each other's hashes, both are still found.</remarks>
    internal string MakeUp(OldNameKind kind, int number)
    {
        if (seed != UsualSeed)
        {
            throw PanelException.Failure("Some ids in this bundle cannot be worked out from their hashes. Use its kiosk.json.");
        }

        int hash = _unknown.First(each => each.Value == number).Key;
        _unknown.Remove(hash);

        // Each step of the hash can be undone, so the ends of words are worked back until one meets a start. The shortest
        // word comes first, and so an id of up to five letters nearly always comes out as itself.
        Dictionary<int, string> starts = StartsByHash(kind);
        foreach (string end in Enumerable.Range(0, int.MaxValue).SelectMany(Words))
        {
            int before = hash;
            for (int i = end.Length - 1; i >= 0; i--)
            {
                before = (before * InverseOfPrime) ^ end[i];
            }

            if (starts.TryGetValue(before, out string? start))
            {
                return start + end;
            }
        }

        throw new System.Diagnostics.UnreachableException();
    }

    private static IEnumerable<string> Words(int length) =>
        length == 0 ? [""] : from word in Words(length - 1) from letter in Letters select word + letter;

    private int Hash(OldNameKind kind, string id) =>
        id.Aggregate(seed ^ ((int)kind << 24), (hash, letter) => (hash ^ letter) * Prime);

    private Dictionary<int, string> StartsByHash(OldNameKind kind)
    {
        IEnumerable<string> starts = Enumerable.Range(1, LongestStart).SelectMany(Words).Where(word => char.IsLetter(word[0]));
        return _startsByHash[kind] = _startsByHash.GetValueOrDefault(kind)
            ?? starts.DistinctBy(word => Hash(kind, word)).ToDictionary(word => Hash(kind, word));
    }
}
