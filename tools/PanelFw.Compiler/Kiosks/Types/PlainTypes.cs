using PanelFw.Kiosk;

namespace PanelFw.Compiler;

// The types of which there is no more to say than their keys.

internal sealed class CardType() : WidgetType(WidgetKind.Card, $"Text {Icon} {Type} Color {Box}", "A patch to put others on");

internal sealed class ProgressType() : WidgetType(WidgetKind.Progress, $"Value {Number} Color {Box} Keep", "Upright if it is taller than wide");

internal sealed class ToggleType(WidgetKind kind) : WidgetType(kind, $"Text {Icon} Value {Type} Color Keep Actions", "0 or 1")
{
    internal override (int Least, int Most) Range(WidgetSection widget) => (0, 1);
}
