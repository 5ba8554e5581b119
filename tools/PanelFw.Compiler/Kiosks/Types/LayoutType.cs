using PanelFw.Kiosk;

namespace PanelFw.Compiler;

internal enum Flow
{
    Across,
    Down,
}

/// <summary>Room that the tool shares out. Only if it has a colour, a border or a shadow does it reach the device, as a card.</summary>
/// <param name="name">Its name.</param>
/// <param name="flow">The way that its widgets run, or null if it has none.</param>
internal sealed class LayoutType(string name, Flow? flow) : WidgetType(
    WidgetKind.Card,
    flow is null ? "" : $"Widgets Gap Padding Color {Box}",
    flow is null ? "Empty room in a row or a column" : "Widgets with no size along it share what is left")
{
    internal Flow? Flow => flow;

    internal override string Name => name;

    internal override string[] Keys => ["Type", "X", "Y", "Width", "Height", .. OwnKeys];

    internal static bool HasCard(WidgetSection widget) => (widget.Color ?? widget.Border) is not null || widget.Shadow;
}
