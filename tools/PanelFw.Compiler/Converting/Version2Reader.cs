using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;
using PanelFw.Compiler.Model;
using PanelFw.Compiler.Resources;
using PanelFw.Kiosk;
using PanelFw.Raster;
using static PanelFw.Compiler.Converting.Version2Blocks;

namespace PanelFw.Compiler.Converting;

/// <summary>Reads a bundle of version 2.</summary>
internal sealed partial class Version2Reader
{
    // A page's index has each record's place, with traits in its top byte.
    private const int PlaceMask = (1 << 24) - 1;
    private const int KeptTrait = 1 << 26;

    // A widget's name has its number on its page, a flag if it is kept, its page, and one more than a series' number.
    private const int KeptName = 1 << 15;
    private const int PageShift = 16;
    private const int SeriesShift = 24;

    private readonly Version2Blocks _blocks;
    private readonly Dictionary<OldHeadTag, object> _head;
    private readonly HashedNames _names;

    // If there are layers, one more page has all their widgets.
    private readonly List<OldPage> _pages = [];
    private readonly OldWidget[] _layerWidgets = [];

    internal Version2Reader(byte[] bundle)
    {
        _blocks = new(bundle);
        _head = _blocks.Record<OldHeadTag>(BitConverter.ToInt32(bundle, Bundle.HeaderBytes));
        IEnumerable<(int, int)> names = Places(OldHeadTag.Names).SelectMany(place => Index(_blocks[place]));
        _names = new((int)_head[OldHeadTag.Seed], names.ToDictionary());
        int[] places = Places(OldHeadTag.Pages);
        OldKiosk.Within(places.Length, 1, Bundle.MostPages + 1, "a count of pages");
        if (_head.GetValueOrDefault(OldHeadTag.Layers) is int last && last < places.Length)
        {
            _layerWidgets = Page(places[last]).Widgets;
        }

        _pages.AddRange(places.SkipLast(_layerWidgets.Length == 0 ? 0 : 1).Select(Page));
    }

    private IEnumerable<OldWidget> Widgets => _pages.SelectMany(page => page.Widgets).Union(_layerWidgets);

    internal OldKiosk Read()
    {
        // Whatever names can be found must be, before the rest are made up.
        string hostMessage = Text(_head[OldHeadTag.HostMessage]);
        string[] texts = [.. Texts().Append(hostMessage).Distinct()];
        FindIds(texts);
        ReadCatalog();
        List<(string, byte[])> icons = [.. NamedIcons()];
        Dictionary<string, Phrase>[] phrases = [.. Places(OldHeadTag.Fonts).Select((_, font) => Phrases(font, texts))];

        KioskFont[] fonts = [.. Places(OldHeadTag.Fonts).Select((place, i) => FontAt(place, i, phrases[i]))];
        KioskPicture[] pictures = [.. Places(OldHeadTag.Pictures).Select(PictureAt)];
        NameSeries();
        GroupLayers();

        // All that is left is the icons that only a host names.
        icons.AddRange(_names.UnknownNumbers.Select(place => (_names.MakeUp(OldNameKind.Icon, place), _blocks[place])));
        int[] head = [.. OldKiosk.HeadTags.Select((_, tag) => (int)_head[(OldHeadTag)tag])];
        return new(head, hostMessage, fonts, pictures, [.. _pages])
        {
            LayerWidgets = _layerWidgets,
            Icons = [.. icons],
            Zone = _head.GetValueOrDefault(OldHeadTag.Zone) is int zone ? Index(_blocks[zone]) : null,
        };
    }

    [GeneratedRegex("[a-z][a-z0-9_-]*")]
    private static partial Regex Word();

    private int[] Places(OldHeadTag index) => [.. Index(_head[index]).Select(entry => entry.Value)];

    private OldPage Page(int place)
    {
        Dictionary<OldPageTag, object> page = _blocks.Record<OldPageTag>(place);
        (int Box, int Entry)[] entries = Index(page[OldPageTag.Widgets]);
        OldKiosk.Within(entries.Length, 0, Bundle.MostWidgets + 1, "a count of widgets");
        OldWidget[] widgets = [.. entries.Select(each => Widget(each.Entry))];
        object? shared = _layerWidgets.Length == 0 ? null : page.GetValueOrDefault(OldPageTag.Shared);
        foreach ((int amongLayers, int here) in Index(shared))
        {
            widgets[here] = _layerWidgets[amongLayers];
        }

        int? background = page.GetValueOrDefault(OldPageTag.Background) as int?;
        return new(Text(page[OldPageTag.Id]), Text(page[OldPageTag.Actions]), widgets, background);
    }

    private OldWidget Widget(int entry)
    {
        List<(int Tag, object Value)> stored = _blocks.Fields(entry & PlaceMask);
        IEnumerable<(WidgetTag, object)> fields =
            from each in stored
            where (OldWidgetTag)each.Tag is not OldWidgetTag.Clamps && Enum.IsDefined((OldWidgetTag)each.Tag)
            let tag = Enum.Parse<WidgetTag>($"{(OldWidgetTag)each.Tag}")
            select (tag, tag switch
            {
                WidgetTag.Kind => (int)OldWidget.KindOf((int)each.Value),
                WidgetTag.Place or WidgetTag.Range => each.Value,
                _ => each.Value is byte[] text ? Text(text) : each.Value,
            });
        return new([.. fields])
        {
            IsKept = (entry & KeptTrait) != 0,
            Clamps = stored.Exists(each => (OldWidgetTag)each.Tag == OldWidgetTag.Clamps),
        };
    }

    private IEnumerable<ActionSection> Actions() =>
        from lines in Widgets.SelectMany(widget => widget.Texts(WidgetTag.Actions)).Concat(_pages.Select(page => page.Actions))
        from each in OldActions.Read(lines)
        select each.Action;

    /// <summary>Every text that it has, both whole and as the items and details of a list.</summary>
    private IEnumerable<string> Texts() =>
        from text in Widgets.SelectMany(widget => widget.Fields).Select(each => each.Value)
            .Concat(_pages.SelectMany(page => new[] { page.Id, page.Actions }))
            .Concat(Actions().Select(action => action.Text)).OfType<string>()
        from part in text.Split('\n', '\t').Append(text)
        select part;

    private void FindIds(string[] texts)
    {
        // A series is often named after its legend.
        IEnumerable<string> words =
            from text in texts.Select(text => text.ToLowerInvariant())
            from word in Word().Matches($"{text} {text.Replace(' ', '-')}")
            select word.Value;
        foreach (string word in words.Append("body").Distinct())
        {
            Array.ForEach(
                [OldNameKind.Page, OldNameKind.Widget, OldNameKind.Font, OldNameKind.Picture, OldNameKind.State],
                kind => _names.Find(kind, word));
        }
    }

    /// <summary>Gives the widgets their topics, if the bundle was made for a broker. It has an entry for each state.</summary>
    private void ReadCatalog()
    {
        if (_names.Find(OldNameKind.Catalog, "") is not { } place)
        {
            return;
        }

        // An entry is a flag for a number, one more than the next entry of its topic in two bytes, and its id after a length.
        Dictionary<OldCatalogTag, object> catalog = _blocks.Record<OldCatalogTag>(place);
        List<(OldWidget Widget, int Next)> entries = [];
        foreach (byte[] entry in _blocks.From((int)catalog[OldCatalogTag.Entries], (int)catalog[OldCatalogTag.EntryCount]))
        {
            string id = Encoding.ASCII.GetString(entry, 4, entry[3]);
            _names.Find(OldNameKind.State, id);
            int number = _names.Find(OldNameKind.Widget, id)!.Value;
            OldWidget widget = WidgetsOfPage((byte)(number >> PageShift))[number & (KeptName - 1)];
            widget.IsNumberOnABroker = (entry[0] & 1) != 0;
            entries.Add((widget, BitConverter.ToUInt16(entry, 1) - 1));
        }

        foreach (byte[] topic in _blocks.From((int)catalog[OldCatalogTag.Texts], (int)catalog[OldCatalogTag.TopicCount]))
        {
            int first = _names.Find(OldNameKind.Topic, Text(topic))!.Value;
            for (int before = -1, at = first; at > before; (before, at) = (at, entries[at].Next))
            {
                entries[at].Widget.Topic = Text(topic);
            }
        }
    }

    private OldWidget[] WidgetsOfPage(int page) => page == _pages.Count ? _layerWidgets : _pages[page].Widgets;

    private IEnumerable<(string, byte[])> NamedIcons()
    {
        int[] sizes = [.. Widgets.Select(widget => widget[WidgetTag.IconSize]).OfType<int>().Distinct()];
        IEnumerable<string> shown = Widgets.SelectMany(widget => widget.Texts(WidgetTag.Icon));
        return
            from name in shown.Union(Actions().Select(action => action.Icon).OfType<string>())
            from size in sizes
            let place = _names.Find(OldNameKind.Icon, $"{name}/{size}")
            where place is not null
            select (StoredIcon.Id(name, size), _blocks[place.Value]);
    }

    /// <summary>A shaped text is numbers of two bytes: 1 if it runs from right to left, its codes, and their order.</summary>
    private Dictionary<string, Phrase> Phrases(int font, string[] texts) => (
        from text in texts.Union(texts.Where(text => !Ascii.IsValid(text)).Select(Nfc.Of))
        let place = _names.Find(OldNameKind.Phrase, $"{font + 1}/{text}")
        where place is not null
        let numbers = MemoryMarshal.Cast<byte, char>(_blocks[place.Value]).ToArray()
        let middle = 1 + (numbers.Length / 2)
        select (text, new Phrase(numbers[1..middle], numbers[middle..], numbers[0] != 0))).ToDictionary();

    private KioskFont FontAt(int place, int number, Dictionary<string, Phrase> phrases)
    {
        Dictionary<OldAssetTag, object> font = _blocks.Record<OldAssetTag>(place);
        IEnumerable<byte[]> blocks = Index(font[OldAssetTag.Blocks]).Select(entry => _blocks[entry.Value]);
        return new(_names.IdOf(OldNameKind.Font, number), OldGlyphs.Join((byte[])font[OldAssetTag.Header], blocks), phrases, []);
    }

    private KioskPicture PictureAt(int place, int number)
    {
        // The last entry of its index only tells its size.
        Dictionary<OldAssetTag, object> picture = _blocks.Record<OldAssetTag>(place);
        IEnumerable<byte> rows = Index(picture[OldAssetTag.Blocks]).SkipLast(1).SelectMany(entry => _blocks[entry.Value]);
        byte[] bytes = [.. (byte[])picture[OldAssetTag.Header], .. rows];
        return new(_names.IdOf(OldNameKind.Picture, number), [.. MemoryMarshal.Cast<byte, ushort>(bytes)]);
    }

    private void NameSeries()
    {
        for (int page = 0; page <= _pages.Count; page++)
        {
            foreach ((int i, OldWidget widget) in WidgetsOfPage(page).Index())
            {
                if (page == _pages.Count || !_layerWidgets.Contains(widget))
                {
                    int number = (page << PageShift) | i;
                    string IdOf(int series) => _names.IdOf(OldNameKind.Widget, number | ((series + 1) << SeriesShift));
                    widget.SeriesIds = [.. widget.Texts(WidgetTag.Series).Select((_, series) => IdOf(series))];
                }
            }
        }
    }

    /// <summary>Layers are not stored. One is widgets that follow each other on the same pages, but for dialogs.</summary>
    private void GroupLayers()
    {
        string OffsetsOnPages((int Index, OldWidget Widget) each) => string.Join(
            ',',
            from page in _pages
            let here = Array.IndexOf(page.Widgets, each.Widget)
            select here < 0 ? (int?)null : here - each.Index);

        IEnumerable<(int, OldWidget)> inOrder = _layerWidgets.Where(widget => widget.Kind != WidgetKind.Dialog).Index();
        foreach (IEnumerable<(int Index, OldWidget Widget)> group in inOrder.GroupBy(OffsetsOnPages))
        {
            LayerSection layer = new() { Id = "layer" };
            group.ToList().ForEach(each => each.Widget.Layer = layer);
        }
    }
}
