using System.Text;
using PanelFw.Compiler.Resolving;
using PanelFw.Kiosk;
using PanelFw.Network;

namespace PanelFw.Compiler.Writing;

/// <summary>Writes what a <see cref="Catalog"/> reads.</summary>
internal sealed class CatalogWriter(KioskContent kiosk)
{
    // The device sends a piece a step, and makes a few copies of it meanwhile.
    private const int PieceCharacters = 200;

    private readonly string _discovery = HomeAssistant.Discovery(kiosk);

    private readonly ILookup<string, CompiledSlot> _subscribers =
        kiosk.Table.Slots.Where(slot => slot.Has(SlotTraits.Subscribes)).ToLookup(slot => slot.Section!.Subscribe!);

    /// <summary>Adds it, and gives the names that find it and each topic's slots.</summary>
    internal BundleName[] Add(BlockFile file, string stamp)
    {
        IEnumerable<string> topics = _subscribers.Select(topic => topic.Key);
        IEnumerable<string> pieces = _discovery.EnumerateRunes().Chunk(PieceCharacters).Select(runes => string.Concat(runes));
        int names = _discovery.Count(character => character == Catalog.NameMark);
        int place = file.Add(BlockFile.Record<CatalogTag>(
            (CatalogTag.Stamp, stamp),
            (CatalogTag.Texts, file.Add(topics.Concat(pieces).Select(Encoding.UTF8.GetBytes))),
            (CatalogTag.TopicCount, _subscribers.Count),
            (CatalogTag.DiscoveryBytes, Encoding.UTF8.GetByteCount(_discovery) - names),
            (CatalogTag.DiscoveryNames, names)));
        return
        [
            new(NameKind.Catalog, "", place),
            .. from topic in _subscribers
               select new BundleName(NameKind.Topic, topic.Key, file.Add(TableWriter.Lists((SlotList.Subscribers, topic)))),
        ];
    }
}
