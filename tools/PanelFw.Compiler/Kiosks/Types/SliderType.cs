using System.Drawing;
using PanelFw.Kiosk;

namespace PanelFw.Compiler;

internal sealed class SliderType() : WidgetType(WidgetKind.Slider, $"Value {Number} Step Color Keep Actions", "Upright if it is taller than wide")
{
    internal override IEnumerable<(WidgetTag Tag, object Value)> Fields(WidgetSection widget, Size size, KioskAssets assets) =>
        [(WidgetTag.Step, widget.Held(widget.Step) ?? 1)];
}
