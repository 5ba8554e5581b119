using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler.Model;

internal sealed class StepKey : KeyGroup
{
    [Description("How far apart its values are. By default 1 in the last decimal: 0.1 with one decimal."), Range(0, Widget.Limit)]
    public decimal? Step { get; init; }

    internal override void Check(WidgetSection widget, RecordBuilder record) => record.Reject(
        widget.Scaled(Step) == 0,
        nameof(Step),
        $"\"step\" is at least {widget.Write(1)} here, not {Step}.",
        nameof(NumberKeys.Decimals));

    internal override void AddFields(WidgetSection widget, RecordBuilder record) =>
        record.Add(WidgetTag.Step, Math.Min(widget.Scaled(Step) ?? 1, Widget.Limit));
}
