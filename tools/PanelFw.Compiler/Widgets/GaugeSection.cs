using System.ComponentModel;
using PanelFw.Compiler.Model;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler.Widgets;

[Variant("gauge", "Its text follows its number, as a unit does")]
internal sealed class GaugeSection() : WidgetSection(
    WidgetKind.Gauge, new ValueKeys(), new NumberKeys(), new TextKey(), new FontKeys(), new ColorKey(), new BoxKeys())
{
    [Description("Whether it lies on a card of its own. By default it does.")]
    public bool Card { get; init; } = true;

    internal override bool ShowsNumber => true;

    internal override bool NeedsGivenValue => true;

    protected override string[]? PartsDrawnWhole(string text, string property) => null;

    protected override void AddFields(RecordBuilder record)
    {
        NeedDigits(record.Scope);
        record.AddFlag(WidgetTag.NoCard, !Card);

        // The dial's edges are worked out here, to spare the device that.
        Gauge gauge = new();
        gauge.Place(0, 0, record.Size.Width, record.Size.Height);
        gauge.Prepare();
        record.Add(WidgetTag.OuterEdge, gauge.Dial!.Outer);
        record.Add(WidgetTag.InnerEdge, gauge.Dial.Inner);
    }
}
