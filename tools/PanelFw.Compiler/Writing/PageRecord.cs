using System.Drawing;
using PanelFw.Compiler.Painting;
using PanelFw.Compiler.Resolving;
using PanelFw.Compiler.Widgets;
using PanelFw.Kiosk;
using PanelFw.Raster;

namespace PanelFw.Compiler.Writing;

/// <summary>
/// What a bundle has room for of a page: the blocks of its picture, those of its patches by their keys, and its values' areas.
/// </summary>
internal sealed record StoredPictures(List<byte[]>? Page, (int Key, List<byte[]> Blocks)[] Patches, PaintedValue[] Values)
{
    internal static readonly StoredPictures None = new(null, [], []);

    /// <summary>Whether a ring has the pictures of its knobs, and bare tiles.</summary>
    internal Func<PaintedRing, bool> IsWhole { get; init; } = _ => false;

    /// <summary>The blocks of a tile or a knob.</summary>
    internal Func<Snapshot, List<byte[]>> PackPiece { get; init; } = _ => [];

    /// <summary>The blocks of the picture of a value's digit, if that is to be packed.</summary>
    internal Func<PaintedValue, Snapshot, List<byte[]>?> PackDigit { get; init; } = (_, _) => null;
}

/// <summary>Writes a page: its widgets' records, its stored pictures, and the record that lists them.</summary>
internal sealed class PageRecord(BlockFile file, KioskContent kiosk)
{
    private readonly ReadingWriter _readings = new(file);

    /// <summary>Adds a page to the bundle, and gives the place of its record.</summary>
    internal int Add(CompiledPage page, StoredPictures stored)
    {
        Dictionary<int, PaintedValue> painted = stored.Values.ToDictionary(value => value.Widget);
        (int, int) WidgetEntry(CompiledWidget widget, int number)
        {
            int place = file.Add(BlockFile.Record(kiosk.AsStored(widget).Fields));
            PaintedValue? value = painted.GetValueOrDefault(number);
            WidgetTraits traits = TraitsOf(page, number)
                | (value is { Layouts.Length: > 0 } ? WidgetTraits.HasStoredReading : 0)
                | RingWriter.TraitOf(value, stored);
            return (BoxOf(widget), place | (int)traits);
        }

        byte[] ValueEntry(int number) => ValueAreaOf(page, number, painted.GetValueOrDefault(number), stored);

        // Whatever is sent from flash puts the glyphs out of the scratch array, so the values that have live text come last.
        int[] values =
        [
            .. from each in page.Widgets.Index()
               where each.Item.ValueStyle is not null
               orderby each.Item.Section is ChartSection or FieldSection or ListSection or LabelSection { IsNumber: false }
               select each.Index,
        ];
        List<(PageTag, object)> fields =
        [
            (PageTag.Id, page.Section.Id),
            (PageTag.Actions, page.Actions),
            (PageTag.CacheWords, GlyphCacheWords(page)),
            (PageTag.Widgets, BlockFile.Index(page.Widgets.Select(WidgetEntry))),
            (PageTag.Residents, BlockFile.Index(Residents(page))),
            (PageTag.Users, BlockFile.Index(Users(page, values))),
            (PageTag.ValueAreas, values.SelectMany(ValueEntry).ToArray()),
        ];
        void AddUnlessEmpty(PageTag tag, byte[] bytes) => fields.AddRange(bytes.Length == 0 ? [] : [(tag, bytes)]);

        if (page.Background is { } background)
        {
            fields.Add((PageTag.Background, background));
        }

        AddUnlessEmpty(PageTag.SharedAreas, BlockFile.Bytes(SharedAreas.Of(kiosk, page)));
        if (stored.Page is not null)
        {
            fields.Add((PageTag.Picture, file.Add(stored.Page)));
        }

        IEnumerable<(int, int)> patches =
            from patch in stored.Patches orderby patch.Key select (patch.Key, file.Add(patch.Blocks));
        AddUnlessEmpty(PageTag.Patches, BlockFile.Index(patches));
        return file.AddSized(BlockFile.Record(fields));
    }

    private static IEnumerable<(int, int)> Residents(CompiledPage page) =>
        from each in page.Widgets.Index() where each.Item.Traits.HasFlag(WidgetTraits.Resident) select (each.Index, 0);

    /// <summary>The size of the cache of ready-coloured glyphs that a page is worth.</summary>
    private static int GlyphCacheWords(CompiledPage page) =>
        page.LiveGlyphs switch { < 40 => 0, < 100 => GlyphCache.FewLines, _ => GlyphCache.Screenful, };

    /// <summary>
    /// A card that may lie over a control must be made when it is touched, to keep the touch from that control.
    /// </summary>
    private static WidgetTraits TraitsOf(CompiledPage page, int number)
    {
        CompiledWidget widget = page.Widgets[number];
        bool MayBeCovered(CompiledWidget under) =>
            under.TakesInput && (under.CanBeDragged || under.Area.IntersectsWith(widget.Area));
        bool blocksTouches = widget[WidgetTag.Kind] is (int)WidgetKind.Card && page.Widgets[..number].Any(MayBeCovered);
        bool isAlone = page.Widgets.Count(each => each.PaintedArea.IntersectsWith(widget.PaintedArea)) == 1;
        return widget.Traits | (blocksTouches ? WidgetTraits.TakesInput : 0) | (isAlone ? WidgetTraits.IsAlone : 0);
    }

    /// <summary>Each widget's own slot, and for a clock that of the time too.</summary>
    private IEnumerable<(int, int)> Users(CompiledPage page, int[] values) =>
        from each in page.Widgets.Index()
        from slot in new[] { each.Item.Slot, each.Item.Section is ClockSection ? kiosk.Table.TimeSlot : null }.OfType<int>()
        orderby slot
        select (slot, each.Index | ((Array.IndexOf(values, each.Index) + 1) << StoredPage.AreaShift));

    private byte[] ValueAreaOf(CompiledPage page, int number, PaintedValue? painted, StoredPictures stored)
    {
        CompiledWidget widget = page.Widgets[number];
        Rectangle box = painted?.Box ?? Rectangle.Empty;
        int readings = painted is { Layouts.Length: > 0 }
            ? _readings.Add(painted.Layouts, digit => stored.PackDigit(painted, digit))
            : 0;
        int[] place = [box.X, box.Y, box.Width, box.Height, number, widget.Slot!.Value];
        return
        [
            .. BlockFile.Bytes([.. place.Select(each => (ushort)each)]),
            .. BitConverter.GetBytes(readings),
            .. BlockFile.Bytes([(ushort)widget.ValueStyle!.Value, (ushort)widget.Section.Decimals]),
            .. BitConverter.GetBytes(new RingWriter(file, stored).Add(painted)),
        ];
    }

    /// <summary>The key of a widget in its page's index: the edges of what it paints, each halved to fit a byte.</summary>
    private int BoxOf(CompiledWidget widget)
    {
        Rectangle area = Rectangle.Intersect(widget.PaintedArea, new(Point.Empty, kiosk.Screen));
        return (area.Left / 2) | (area.Top / 2 << 8) | ((area.Right - 1) / 2 << 16) | ((area.Bottom - 1) / 2 << 24);
    }
}
