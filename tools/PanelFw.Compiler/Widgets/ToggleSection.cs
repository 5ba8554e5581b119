using PanelFw.Compiler.Model;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Widgets;

[Variant("toggle", "A switch. Its value is 0 or 1")]
internal sealed class ToggleSection() : WidgetSection(
    WidgetKind.Toggle, new TextKey(), new IconKeys(), new ValueKeys(), new FontKeys(), new ColorKey(), new ActionsKey())
{
    internal override (int Least, int Most) ValueRange => (0, 1);
}
