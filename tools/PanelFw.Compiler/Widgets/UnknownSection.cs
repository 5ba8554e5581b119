using PanelFw.Compiler.Model;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler.Widgets;

/// <summary>
/// A widget whose type is missing or misspelt. It takes the keys that types share and allows any value, so that only its sure
/// mistakes are reported.
/// </summary>
internal sealed class UnknownSection() : WidgetSection(
    WidgetKind.Label,
    new TextKey(), new IconKeys(), new ValueKeys(), new NumberKeys(), new StepKey(), new FontKeys(), new ColorKey(),
    new BoxKeys(), new ActionsKey())
{
    // Actions may name a series, and are not to be blamed for that.
    public SeriesSection[] Series { get; init; } = [];

    internal override SeriesSection[] AllSeries => Series;

    internal override (int Least, int Most) ValueRange => RangeOr(-Widget.Limit, Widget.Limit);

    internal override string PrepareText(string text, KioskScope scope, object owner, string property) => text;
}
