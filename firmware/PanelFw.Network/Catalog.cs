using PanelFw.Kiosk;

namespace PanelFw.Network;

/// <summary>The fields of a catalog's record. Bundles store these numbers.</summary>
internal enum CatalogTag
{
    /// <summary>A hash of the bundle, by which panels that have the same one are known.</summary>
    Stamp,

    /// <summary>The first of the entries' blocks, and how many follow each other from there.</summary>
    Entries,
    EntryCount,

    /// <summary>How many of the first entries are fields, which going home empties.</summary>
    FieldCount,

    /// <summary>The same for the topics that widgets subscribe to, and then the pieces of Home Assistant's message.</summary>
    Texts,
    TopicCount,

    /// <summary>The bytes of that message without the panel's name, and how often that goes into it.</summary>
    DiscoveryBytes,
    DiscoveryNames,
}

/// <summary>What an entry says of its widget.</summary>
[System.Flags]
internal enum EntryTraits
{
    None = 0,

    /// <summary>A payload is its value, and not its text.</summary>
    Numeric = 1,

    /// <summary>It may be set, but its state is never published.</summary>
    Secret = 2,
}

/// <summary>
/// What a bundle says for the network: an entry for each widget that has a state, and texts to send on connecting. It stays
/// in flash.
/// </summary>
/// <remarks>
/// An entry is its traits; one more than the number of the next that has the same topic, in two bytes; the length of its id;
/// and that, padded.
/// </remarks>
internal sealed class Catalog
{
    internal const int EntryBytes = 28;
    internal const int IdAt = 4;

    /// <summary>What stands for the panel's name in Home Assistant's message.</summary>
    internal const char NameMark = '\u0001';

    internal readonly string Stamp = "";
    internal readonly int Count;
    internal readonly int FieldCount;
    internal readonly int Texts;
    internal readonly int TopicCount;
    internal readonly int DiscoveryBytes;
    internal readonly int DiscoveryNames;

    private const int BlockOverhead = Blocks.LengthBytes + Blocks.CheckBytes;

    private readonly PagedBundle _bundle;
    private readonly int _entries;

    private Catalog(PagedBundle bundle, int place)
    {
        _bundle = bundle;
        for (Fields fields = bundle.Blocks.Record(place); fields.Next();)
        {
            switch ((CatalogTag)fields.Tag)
            {
                case CatalogTag.Stamp: Stamp = fields.Text(); break;
                case CatalogTag.Entries: _entries = fields.Number; break;
                case CatalogTag.EntryCount: Count = fields.Number; break;
                case CatalogTag.FieldCount: FieldCount = fields.Number; break;
                case CatalogTag.Texts: Texts = fields.Number; break;
                case CatalogTag.TopicCount: TopicCount = fields.Number; break;
                case CatalogTag.DiscoveryBytes: DiscoveryBytes = fields.Number; break;
                case CatalogTag.DiscoveryNames: DiscoveryNames = fields.Number; break;
            }
        }
    }

    /// <summary>Null for a bundle that was not made for the network.</summary>
    internal static Catalog? Of(Bundle bundle) =>
        bundle is PagedBundle paged && paged.Names.Find(NameKind.Catalog, "") is >= 0 and int place
            ? new Catalog(paged, place) : null;

    internal static EntryTraits TraitsOf(byte[] entry) => (EntryTraits)entry[0];

    /// <summary>The number of the next entry that subscribes to the same topic, or -1.</summary>
    internal static int NextOf(byte[] entry) => (entry[1] | (entry[2] << 8)) - 1;

    internal string IdOf(byte[] entry) => _bundle.Blocks.Native.Decode(entry, IdAt, entry[IdAt - 1]);

    internal byte[] Entry(int number) => _bundle.Blocks.Record(_entries + (number * (EntryBytes + BlockOverhead))).Data;

    /// <summary>The number of a widget's entry, or -1.</summary>
    internal int ForId(string id) => _bundle.Names.Find(NameKind.State, id);

    /// <summary>The number of the first entry that subscribes to a topic, or -1.</summary>
    internal int ForTopic(string topic) => _bundle.Names.Find(NameKind.Topic, topic);

    /// <summary>Reads one of the texts, and moves a place on to the next.</summary>
    internal string TextAt(ref int place)
    {
        byte[] data = _bundle.Blocks.Record(place).Data;
        int length = data.Length - Blocks.Overrun;
        place += length + BlockOverhead;
        return _bundle.Blocks.Native.Decode(data, 0, length);
    }
}
