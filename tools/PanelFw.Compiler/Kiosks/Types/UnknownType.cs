using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler;

/// <summary>Stands in for a type that is missing or misspelt. It allows all that any type does, so that only the widget's sure mistakes are reported.</summary>
internal sealed class UnknownType() : WidgetType(WidgetKind.Label, "")
{
    internal static readonly UnknownType Instance = new();

    internal override string Name => "widget";

    internal override string[] Keys => [.. All.SelectMany(type => type.Keys).Distinct()];

    internal override (int Least, int Most) Range(WidgetSection widget) => (widget.Held(widget.Min ?? -Widget.Limit)!.Value, widget.Held(widget.Max ?? Widget.Limit)!.Value);

    internal override string Showable(string text, WidgetSection widget, KioskAssets assets, object owner, string property) => text;
}
