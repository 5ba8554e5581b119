namespace PanelFw.Kiosk;

/// <summary>What can have an id.</summary>
internal enum NameKind
{
    Page,
    Widget,
    Font,
    Picture,
    Icon,
    Phrase,

    // Only in a bundle for a panel on a broker: its catalog, which has no id; a widget's id; and a topic that widgets
    // subscribe to.
    Catalog,
    State,
    Topic,
}

/// <summary>
/// Finds things by their ids, which stay in flash. The tool chooses a seed with which no two have the same hash.
/// </summary>
internal sealed class Names(Blocks blocks, Index buckets, int seed)
{
    /// <summary>A widget's number is its page's, shifted by this, and its own on the page.</summary>
    internal const int PageShift = 16;

    /// <summary>Is added to the number of a widget whose value is kept.</summary>
    internal const int Kept = 1 << (PageShift - 1);

    /// <summary>A series' number is its chart's, and one more than its own place in that, shifted by this.</summary>
    internal const int SeriesShift = 24;

    /// <summary>FNV-1a.</summary>
    internal static int Hash(int seed, NameKind kind, string id)
    {
        int hash = seed ^ ((int)kind << 24);
        foreach (char c in id.ToCharArray())
        {
            hash = (hash ^ c) * 16_777_619;
        }

        return hash;
    }

    /// <summary>A thing's number, or for an icon, a phrase or the catalog its place; or -1.</summary>
    internal int Find(NameKind kind, string id)
    {
        int hash = Hash(seed, kind, id), at = blocks.Hold(buckets.Value(buckets.Floor(hash)));
        return new Index(blocks.Scratch, at, blocks.HeldLength).Find(hash);
    }
}
