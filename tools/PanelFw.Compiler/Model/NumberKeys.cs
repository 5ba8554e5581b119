using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler.Model;

/// <summary>The range of a widget's value, and how that is written.</summary>
internal sealed class NumberKeys : KeyGroup
{
    private const int LongestUnit = 24;

    [Description("The least value. By default 0; a label has none."), Range(-Widget.Limit, Widget.Limit)]
    public decimal? Min { get; init; }

    [Description("The greatest value. By default 100; a label has none."), Range(-Widget.Limit, Widget.Limit)]
    public decimal? Max { get; init; }

    [Description("Digits after the point. By default the most that value, min, max or step has."), Range(0, Numbers.MostDecimals)]
    public int? Decimals { get; init; }

    [Description("What follows its number, with any space before it.")]
    public string? Unit { get; init; }

    [Description("Whether a value out of range is cut to it, and not refused.")]
    public bool Clamp { get; init; }

    internal override string Title => "number";

    internal override void Check(WidgetSection widget, RecordBuilder record)
    {
        (int least, int most) = widget.ValueRange;
        record.Reject(
            least > most,
            nameof(Min),
            $"\"min\" is {widget.Write(least)}, which is above \"max\", {widget.Write(most)}. Exchange them.",
            widget.RangeKeys);
        record.Reject(Unit?.Length > LongestUnit, nameof(Unit), $"A unit is at most {LongestUnit} characters.");
    }

    internal override void AddFields(WidgetSection widget, RecordBuilder record)
    {
        if (widget.Value is not null || Decimals is not null || Unit is not null)
        {
            widget.NeedDigits(record.Scope);
        }

        if (widget.ShowsNumber)
        {
            record.AddText(WidgetTag.Unit, Unit, nameof(Unit));
        }
        else
        {
            record.Add(WidgetTag.Unit, Unit);
        }

        record.AddUnless(0, WidgetTag.Decimals, widget.Decimals);
        record.AddFlag(WidgetTag.Clamps, Clamp);
        if (widget.ValueRange != (widget.Prototype.Minimum, widget.Prototype.Maximum))
        {
            record.AddPair(WidgetTag.Range, widget.ValueRange.Least, widget.ValueRange.Most);
        }
    }
}
