using System.Drawing;
using PanelFw.Kiosk;

namespace PanelFw.Compiler;

/// <summary>What a list and a dropdown have in common.</summary>
internal abstract class ItemsType(WidgetKind kind, string notes) : WidgetType(kind, $"Items Capacity Value {Type} Color {Box} Keep Actions", notes)
{
    private const int MostItems = 1000;

    internal override (int Least, int Most) Range(WidgetSection widget) => (-1, widget.Items.Length - 1);

    internal override (int First, int Last) Occasions(WidgetSection widget) => (0, Math.Max(widget.Capacity ?? widget.Items.Length, 1) - 1);

    internal override int? Room(WidgetSection widget) => widget.Capacity;

    internal override string Sayable(WidgetSection widget, KioskAssets assets) => Accents.Join(string.Concat(widget.Items.Select(item => item.Split('\t')[0])));

    internal override IEnumerable<Rule> Rules(WidgetSection widget, Size size) =>
    [
        ItemsAreLines(widget),
        new(widget.Capacity < Math.Max(widget.Items.Length, 1) || widget.Capacity > MostItems, nameof(widget.Capacity),
            $"The capacity of this {Name} is {Math.Max(widget.Items.Length, 1)} to {MostItems} items, not {widget.Capacity}."),
    ];

    internal override string[] Captions(string text, string property) => text.Split('\n', '\t');

    internal override IEnumerable<(WidgetTag Tag, object Value)> Fields(WidgetSection widget, Size size, KioskAssets assets)
    {
        string items = Showable(string.Join('\n', widget.Items), widget, assets, widget, nameof(widget.Items));
        if (widget.Id is not null && (widget.Capacity ?? int.MaxValue) > widget.Items.Length)
        {
            string advice = $"These items are shaped, but those that the host appends will not be. If it appends none, give \"capacity\": {widget.Items.Length}.";
            assets.Fonts.SetOnDevice(items, widget, nameof(widget.Items), advice);
        }

        return [(WidgetTag.Text, items)];
    }

    // All but the one that its reading adds.
    internal override IEnumerable<string> Fillings(WidgetSection widget) => widget.Capacity is null ? [] : Appends(widget).SkipLast(1);

    /// <summary>Fills it with items of about 30 bytes, such as the names of files.</summary>
    protected static IEnumerable<string> Appends(WidgetSection widget) => widget.Id is null ? [] :
    [
        $"erase {widget.Id}",
        .. Enumerable.Range(0, widget.Capacity ?? 0).Select(i => $"append {widget.Id} {(i % 3) switch { 0 => "Bracket_left", 1 => "spool-holder", _ => "Calicat_PETG" }}_v{37 * i % 100}_0.2mm.gcode"),
    ];
}

internal sealed class ListType() : ItemsType(WidgetKind.List, "A tab in an item starts a detail at the right. The host may append up to `capacity` items, 20 unless given")
{
    internal override int LiveGlyphs(CompiledWidget widget) => widget.Area.Width * widget.Area.Height / 300;

    // Rows full of text: as many as it holds, or as one line of the link can bring.
    internal override IEnumerable<string> Readings(WidgetSection widget, string text) => widget.Capacity is not null ? Appends(widget)
        : Set(widget, $"text {HostLink.Quoted(string.Join('\n', Enumerable.Range(0, 9).Select(i => $"Job {i}: quick-fox {37 * i}\t{i}m")))}");
}

internal sealed class DropdownType() : ItemsType(WidgetKind.Dropdown, "A list that opens. Its first item is chosen unless another is")
{
    internal override int? UsualValue(WidgetSection widget) => widget.Items.Length == 0 ? null : 0;

    internal override IEnumerable<string> Readings(WidgetSection widget, string text) =>
        widget.Capacity is not null ? Appends(widget) : Set(widget, $"value {(widget.Value == widget.Items.Length - 1 ? 0 : widget.Items.Length - 1)}");
}
