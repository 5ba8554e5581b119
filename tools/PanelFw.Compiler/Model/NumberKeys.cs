using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler.Model;

/// <summary>The range of a widget's value, and how that is written.</summary>
internal sealed class NumberKeys : KeyGroup
{
    internal const string AboutDecimals =
        "Digits after the point. If you leave it out, it is taken from the numbers that you wrote: 0.25 gives two.";

    private const int LongestUnit = 24;

    [Description("The least value. By default 0, but a label has no limit."), Range(-Widget.Limit, Widget.Limit)]
    public decimal? Min { get; set; }

    [Description("The greatest value. By default 100, but a label has no limit."), Range(-Widget.Limit, Widget.Limit)]
    public decimal? Max { get; set; }

    [Description(AboutDecimals), Range(0, Numbers.MostDecimals)]
    public int? Decimals { get; init; }

    [Description("What follows its number, with any space before it.")]
    public string? Unit { get; set; }

    [Description("Whether a value that is out of range is moved to the nearest limit. By default it is refused.")]
    public bool Clamp { get; init; }

    internal override void Check(WidgetSection widget, RecordBuilder record)
    {
        (int least, int most) = widget.ValueRange;
        record.Reject(
            least > most,
            nameof(Min),
            $"\"min\" is {widget.Write(least)}, which is above \"max\", {widget.Write(most)}. Exchange them.",
            widget.RangeKeys);
        foreach ((string key, decimal? end) in new[] { (nameof(Min), Min), (nameof(Max), Max) })
        {
            record.Reject(
                widget.Scaled(end) is < -Widget.Limit or > Widget.Limit,
                key,
                $"With {widget.Decimals} decimals, a value reaches {widget.Write(Widget.Limit)} either way, not {end}.",
                nameof(Decimals));
        }

        record.Reject(Unit?.Length > LongestUnit, nameof(Unit), $"A unit is at most {LongestUnit} characters.");
    }

    internal override void AddFields(WidgetSection widget, RecordBuilder record)
    {
        if (widget.IsNumber)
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

        // A chart's scale may have more decimals than its values.
        bool hasComma = record.Scope.Language.HasComma && (widget.Decimals > 0 || widget.Prototype is Chart);
        record.AddUnless(0, WidgetTag.Decimals, widget.Decimals | (hasComma ? Numbers.Comma : 0));
        if (widget.ValueRange != (widget.Prototype.Minimum, widget.Prototype.Maximum))
        {
            record.AddPair(WidgetTag.Range, widget.ValueRange.Least, widget.ValueRange.Most);
        }
    }
}
