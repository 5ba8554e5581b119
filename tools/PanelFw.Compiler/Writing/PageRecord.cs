using System.Drawing;
using PanelFw.Compiler.Resolving;
using PanelFw.Kiosk;
using PanelFw.Raster;

namespace PanelFw.Compiler.Writing;

/// <summary>The blocks of a page's stored picture, if it has one, and those of its patches, by their keys.</summary>
internal sealed record StoredPictures(List<byte[]>? Page, (int Key, List<byte[]> Blocks)[] Patches)
{
    internal static readonly StoredPictures None = new(null, []);
}

/// <summary>Writes a page: its widgets' records, its stored pictures, and the record that lists them.</summary>
internal static class PageRecord
{
    /// <summary>Adds a page to a bundle, and gives the place of its record.</summary>
    internal static int Add(BlockFile file, KioskContent kiosk, CompiledPage page, StoredPictures stored)
    {
        (int, int) WidgetEntry(CompiledWidget widget, int number)
        {
            int place = file.Add(BlockFile.Record(kiosk.AsStored(widget).Fields));
            return (BoxOf(widget, kiosk.Screen), place | (int)TraitsOf(page, number));
        }

        List<(PageTag, object)> fields =
        [
            (PageTag.Id, page.Section.Id),
            (PageTag.Actions, page.Actions),
            (PageTag.CacheWords, GlyphCacheWords(page)),
            (PageTag.Widgets, BlockFile.Index(page.Widgets.Select(WidgetEntry))),
        ];
        void AddUnlessEmpty(PageTag tag, byte[] bytes) => fields.AddRange(bytes.Length == 0 ? [] : [(tag, bytes)]);

        AddUnlessEmpty(PageTag.Residents, BlockFile.Bytes(Residents(page)));
        if (page.Background is { } background)
        {
            fields.Add((PageTag.Background, background));
        }

        AddUnlessEmpty(PageTag.Shared, BlockFile.Index(LayerWidgetNumbers(kiosk, page)));
        AddUnlessEmpty(PageTag.SharedAreas, BlockFile.Bytes(SharedAreas.Of(kiosk, page)));
        if (stored.Page is not null)
        {
            fields.Add((PageTag.Picture, file.Add(stored.Page)));
        }

        IEnumerable<(int, int)> patches =
            from patch in stored.Patches orderby patch.Key select (patch.Key, file.Add(patch.Blocks));
        AddUnlessEmpty(PageTag.Patches, BlockFile.Index(patches));
        return file.Add(BlockFile.Record(fields));
    }

    private static ushort[] Residents(CompiledPage page) =>
        [.. from each in page.Widgets.Index() where each.Item.Traits.HasFlag(WidgetTraits.Resident) select (ushort)each.Index];

    /// <summary>For each layer's widget on a page, its number among the widgets of all the layers, and its number here.</summary>
    private static IEnumerable<(int, int)> LayerWidgetNumbers(KioskContent kiosk, CompiledPage page) =>
        from each in kiosk.LayerWidgets.Index()
        let here = Array.IndexOf(page.Widgets, each.Item)
        where here >= 0
        select (each.Index, here);

    /// <summary>The size of the cache of ready-coloured glyphs that a page is worth.</summary>
    private static int GlyphCacheWords(CompiledPage page) => page.LiveGlyphs switch
    {
        < 40 => 0,
        < 100 => GlyphCache.FewLines,
        _ => GlyphCache.Screenful,
    };

    /// <summary>
    /// A card that may lie over a control must be made when it is touched, to keep the touch from that control.
    /// </summary>
    private static WidgetTraits TraitsOf(CompiledPage page, int number)
    {
        CompiledWidget widget = page.Widgets[number];
        bool MayBeCovered(CompiledWidget under) =>
            under.TakesInput && (under.CanBeDragged || under.Area.IntersectsWith(widget.Area));
        bool blocksTouches = widget[WidgetTag.Kind] is (int)WidgetKind.Card && page.Widgets[..number].Any(MayBeCovered);
        return widget.Traits | (blocksTouches ? WidgetTraits.TakesInput : 0);
    }

    /// <summary>The key of a widget in its page's index: the edges of what it paints, each halved to fit a byte.</summary>
    private static int BoxOf(CompiledWidget widget, Size screen)
    {
        Rectangle area = Rectangle.Intersect(widget.PaintedArea, new(Point.Empty, screen));
        return (area.Left / 2) | (area.Top / 2 << 8) | ((area.Right - 1) / 2 << 16) | ((area.Bottom - 1) / 2 << 24);
    }
}
