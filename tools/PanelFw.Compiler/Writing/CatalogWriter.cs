using System.Text;
using PanelFw.Compiler.Model;
using PanelFw.Compiler.Resolving;
using PanelFw.Kiosk;
using PanelFw.Network;

namespace PanelFw.Compiler.Writing;

/// <summary>Writes what a <see cref="Catalog"/> reads.</summary>
internal sealed class CatalogWriter(KioskContent kiosk, WidgetState[] states)
{
    // The device sends a piece a step, and makes a few copies of it meanwhile.
    private const int PieceCharacters = 200;

    private readonly string _discovery = HomeAssistant.Discovery(kiosk, states);

    /// <summary>The ids and the topics that find entries. A chart's own id stands for its first series.</summary>
    internal IEnumerable<BundleName> Names => states.SelectMany(NamesOf).DistinctBy(name => (name.Kind, name.Id));

    /// <summary>The id that a widget is found by, though it may have none in the file.</summary>
    internal string? IdOf(WidgetSection widget) =>
        widget.Id ?? (widget.AllSeries.Length > 0 ? null : states.FirstOrDefault(state => state.Widget == widget)?.Id);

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
            (CatalogTag.FieldCount, states.Count(state => state.Widget.Prototype is Ui.Field)),
            (CatalogTag.Texts, file.Add(topics.Concat(pieces).Select(Encoding.UTF8.GetBytes))),
            (CatalogTag.TopicCount, topics.Length),
            (CatalogTag.DiscoveryBytes, Encoding.UTF8.GetByteCount(_discovery) - names),
            (CatalogTag.DiscoveryNames, names)));
    }

    private static IEnumerable<BundleName> NamesOf(WidgetState state, int number)
    {
        BundleName[] Name(NameKind kind, string? id) => id is null ? [] : [new(kind, id, number)];
        BundleName own = new(NameKind.State, state.Id, number);
        return [own, .. Name(NameKind.State, state.Widget.Id), .. Name(NameKind.Topic, state.Topic)];
    }

    private byte[] Entry(WidgetState state, int number)
    {
        // The next entry with the same topic, counted from 1; or 0 if there is none.
        int next = 1 + (state.Topic is null ? -1 : Array.FindIndex(states, number + 1, other => other.Topic == state.Topic));
        EntryTraits traits = (state.IsNumeric ? EntryTraits.Numeric : 0) | (state.IsPublished ? 0 : EntryTraits.Secret);
        byte[] id = Encoding.ASCII.GetBytes(state.Id.PadRight(Catalog.EntryBytes - Catalog.IdAt));
        return [(byte)traits, (byte)next, (byte)(next >> 8), (byte)state.Id.Length, .. id];
    }
}
