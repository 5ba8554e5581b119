using PanelFw.Kiosk;

namespace PanelFw.Compiler.Widgets;

[Variant("dropdown", "A list that opens. Its first item is chosen unless another is")]
internal sealed class DropdownSection() : ItemsSection(WidgetKind.Dropdown)
{
    internal override int? DefaultValue => Items.Length == 0 ? null : 0;

    internal override IEnumerable<string> UpdateCommands(string text)
    {
        int last = Items.Length - 1;
        return Capacity is not null ? AppendCommands : SetCommands($"value {(Value == last ? 0 : last)}");
    }
}
