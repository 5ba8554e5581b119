using System.Drawing;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler;

internal sealed class ButtonType() : WidgetType(
    WidgetKind.Button,
    $"Text {Icon} Latch Value Keep Repeat Tab {Type} Color {Box} Actions",
    "With `latch` it stays down, and has a value of 0 or 1. With `repeat` it clicks again while held. With `tab` it goes to that page, and looks chosen there")
{
    internal override Widget SampleOf(WidgetSection widget) => new Button { Latch = widget.Latch };

    internal override (int Least, int Most) Range(WidgetSection widget) => (0, 1);

    internal override IEnumerable<Rule> Rules(WidgetSection widget, Size size) =>
    [
        new(widget.Latch && (widget.Repeat || widget.Tab is not null), nameof(widget.Latch), "A button that latches can neither repeat nor be a tab. Leave one out."),
        new(!widget.Latch && (widget.Value is not null || widget.Keep), null, "Only a button that latches has a value. Add \"latch\": true, or leave out \"value\" and \"keep\".", nameof(widget.Latch)),
    ];

    internal override IEnumerable<(WidgetTag Tag, object Value)> Fields(WidgetSection widget, Size size, KioskAssets assets) =>
        [.. base.Fields(widget, size, assets), .. Given((WidgetTag.Latch, widget.Latch), (WidgetTag.Repeat, widget.Repeat), (WidgetTag.Tab, widget.Tab))];
}
