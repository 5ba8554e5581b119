using PanelFw.Kiosk;

namespace PanelFw.Compiler.Widgets;

[Variant("dropdown", "A list that opens when it is tapped. If you leave out `value`, its first item is chosen")]
internal sealed class DropdownSection() : ItemsSection(WidgetKind.Dropdown)
{
    internal override int? DefaultValue => Items.Length == 0 ? -1 : 0;

    // A host seldom adds to one that names no capacity.
    internal override int TextRoom(string text) => Capacity is null ? 0 : base.TextRoom(text);

    internal override IEnumerable<string> UpdateCommands(string text)
    {
        int last = Items.Length - 1;
        return Capacity is not null ? AppendCommands : SetCommands($"value {(Value == last ? 0 : last)}");
    }
}
