using System.Text;
using PanelFw.Kiosk;
using PanelFw.Network;

namespace PanelFw.Compiler;

/// <summary>Writes what a <see cref="Catalog"/> reads.</summary>
internal sealed class CatalogWriter(KioskContent kiosk, WidgetState[] states)
{
    // The device sends a piece a step, and makes a few copies of it meanwhile.
    private const int PieceCharacters = 200;

    private readonly string _discovery = HomeAssistant.Discovery(kiosk, states);

    /// <summary>The ids and the topics that find entries. A chart's own id stands for its first series.</summary>
    internal IEnumerable<(NameKind Kind, string Id, int Number)> Names => states.Index()
        .SelectMany(each => new[] { (NameKind.State, each.Item.Id), (NameKind.State, each.Item.Widget.Id), (NameKind.Topic, each.Item.Topic) }
            .Where(name => name.Item2 is not null)
            .Select(name => (name.Item1, name.Item2!, each.Index)))
        .DistinctBy(name => (name.Item1, name.Item2));

    /// <summary>The id that a widget is found by, though it may have none in the file.</summary>
    internal string? IdOf(WidgetSection widget) => widget.Id ?? (widget.Series.Length > 0 ? null : states.FirstOrDefault(state => state.Widget == widget)?.Id);

    /// <summary>Adds it, and gives the place of its record.</summary>
    internal int Add(BlockFile file, string stamp)
    {
        string[] topics = [.. states.Select(state => state.Topic).OfType<string>().Distinct()];
        IEnumerable<string> pieces = _discovery.EnumerateRunes().Chunk(PieceCharacters).Select(runes => string.Concat(runes));
        int names = _discovery.Count(character => character == Catalog.NameMark);
        return file.Add(BlockFile.Record<CatalogTag>(
            (CatalogTag.Stamp, stamp),
            (CatalogTag.Entries, file.Add(states.Select(Entry))),
            (CatalogTag.EntryCount, states.Length),
            (CatalogTag.FieldCount, states.Count(state => state.Widget.Sample is Ui.Field)),
            (CatalogTag.Texts, file.Add(topics.Concat(pieces).Select(Encoding.UTF8.GetBytes))),
            (CatalogTag.TopicCount, topics.Length),
            (CatalogTag.DiscoveryBytes, Encoding.UTF8.GetByteCount(_discovery) - names),
            (CatalogTag.DiscoveryNames, names)));
    }

    private byte[] Entry(WidgetState state, int number)
    {
        int next = 1 + (state.Topic is null ? -1 : Array.FindIndex(states, number + 1, other => other.Topic == state.Topic));
        EntryTraits traits = (state.IsNumeric ? EntryTraits.Numeric : 0) | (state.IsPublished ? 0 : EntryTraits.Secret);
        return [(byte)traits, (byte)next, (byte)(next >> 8), (byte)state.Id.Length, .. Encoding.ASCII.GetBytes(state.Id.PadRight(Catalog.EntryBytes - Catalog.IdAt))];
    }
}
