using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler.Model;

/// <summary>The value that a widget starts with, and whether it is saved.</summary>
internal sealed class ValueKeys : KeyGroup
{
    [Description("The number that it starts with, or a formula in quotes. "
        + "If you leave it out, a label, a gauge or a bar shows that its value is unknown.")]
    [Range(-Widget.Limit, Widget.Limit)]
    public NumberOrText? Value { get; set; }

    [Description("Whether its value is kept without power. It needs an id.")]
    public bool Keep { get; init; }

    internal override void Check(WidgetSection widget, RecordBuilder record)
    {
        (int least, int most) = widget.ValueRange;
        int? value = widget.Scaled(widget.Value);
        record.Reject(
            least <= most && (value < least || value > most),
            nameof(Value),
            $"\"value\" is {widget.Write(least)} to {widget.Write(most)} here, not {widget.Value}.",
            widget.RangeKeys);
        record.Reject(
            widget.Number is null && !decimal.IsInteger(widget.Value ?? 0),
            nameof(Value),
            $"The value of a {widget.Type} is a whole number, not {widget.Value}.");
        record.Reject(
            Keep && widget is { Id: null, ValueFormula: null },
            nameof(Keep),
            "A value is kept under the widget's id. Add \"id\".",
            nameof(widget.Id));
    }

    internal override void AddFields(WidgetSection widget, RecordBuilder record) =>
        record.Add(WidgetTag.Value, widget.Scaled(widget.Value) ?? widget.DefaultValue);
}
