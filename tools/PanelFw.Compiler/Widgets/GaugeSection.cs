using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PanelFw.Compiler.Model;
using PanelFw.Compiler.Resources;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler.Widgets;

[Variant("gauge", "Shows a number on a half ring, or by a needle on a scale. Its `text` follows the number, as a unit does")]
internal sealed class GaugeSection() : WidgetSection(
    WidgetKind.Gauge, new ValueKeys(), new NumberKeys(), new TextKey(), new FontKeys(), new ColorKey(), new BoxKeys())
{
    [Description("Whether it lies on a card of its own. By default it does.")]
    public bool Card { get; init; } = true;

    [Description("A half ring that fills, or a needle on a numbered scale."), AllowedValues("ring", "needle")]
    public string Style { get; init; } = "ring";

    [Description("How far apart the marks of a needle's scale are. By default a round number."), Range(0, Widget.Limit)]
    public decimal? Ticks { get; init; }

    [Description("The colours of a needle's scale, in rising order."), Size(Items = 8)]
    public ZoneSection[] Zones { get; init; } = [];

    internal override bool ShowsNumber => true;

    internal override bool NeedsGivenValue => true;

    protected override string[]? PartsDrawnWhole(string text, string property) => null;

    protected override WidgetKind Kind => Style == "needle" ? WidgetKind.Needle : WidgetKind.Gauge;

    protected override IEnumerable<decimal> WrittenNumbers => base.WrittenNumbers.Concat(ScaleNumbers);

    private IEnumerable<decimal> ScaleNumbers => Zones.Select(zone => (decimal?)zone.From).Append(Ticks).OfType<decimal>();

    private long Span => (long)ValueRange.Most - ValueRange.Least;

    protected override void Check(RecordBuilder record)
    {
        record.Reject(
            Kind != WidgetKind.Needle && (Ticks is not null || Zones.Length > 0),
            Ticks is null ? nameof(Zones) : nameof(Ticks),
            "Only a needle has ticks and zones. Add \"style\": \"needle\".",
            nameof(Style));
        record.Reject(
            ScaleNumbers.Any(number => decimal.Round(number, Decimals) != number),
            Ticks is null ? nameof(Zones) : nameof(Ticks),
            $"Its ticks and zones have more decimals than its {Decimals}. Give it more \"decimals\", or round them.",
            RangeKeys);
        int least = (int)Math.Max(1, (Span + NeedleGauge.MostTicks - 1) / NeedleGauge.MostTicks);
        record.Reject(
            Scaled(Ticks) < least,
            nameof(Ticks),
            $"\"ticks\" is at least {Write(least)} here, not {Ticks}. A scale has up to {NeedleGauge.MostTicks} parts.",
            RangeKeys);
        int[] starts = [.. Zones.Select(zone => Scaled(zone.From))];
        record.Reject(
            !starts.SequenceEqual(starts.Distinct().Order())
                || starts.Any(from => from < ValueRange.Least || from >= ValueRange.Most),
            nameof(Zones),
            $"Zones start at rising numbers, from {Write(ValueRange.Least)} up to below {Write(ValueRange.Most)}.",
            RangeKeys);
    }

    protected override void AddFields(RecordBuilder record)
    {
        NeedDigits(record.Scope);
        record.AddFlag(WidgetTag.NoCard, !Card);

        // The dial's edges are worked out here, to spare the device that.
        Widget gauge = CreatePrototype();
        gauge.Place(0, 0, record.Size.Width, record.Size.Height);
        gauge.Prepare();
        Dial dial = (gauge as Gauge)?.Dial ?? ((NeedleGauge)gauge).Dial!;
        record.Add(WidgetTag.OuterEdge, dial.Outer);
        record.Add(WidgetTag.InnerEdge, dial.Inner);
        if (gauge is NeedleGauge)
        {
            record.Scope.Fonts.Need(record.Scope.Fonts.Default, KioskFonts.Digits);
            record.Add(WidgetTag.Ticks, Math.Min(Scaled(Ticks) ?? RoundTicks(), Widget.Limit));
            foreach (ZoneSection zone in Zones)
            {
                record.AddPair(
                    WidgetTag.Zone, Scaled(zone.From), record.Scope.Palette.Find(zone.Color, zone, nameof(zone.Color)) ?? 0);
            }
        }
    }

    /// <summary>The least of 1, 2, 5, 10, 20 and so on that cuts its scale into no more than eight parts.</summary>
    private int RoundTicks() => (int)(
        from power in Enumerable.Range(0, 10) from lead in (int[])[1, 2, 5] select lead * (long)Math.Pow(10, power))
        .First(apart => 8 * apart >= Span);
}

/// <summary>A coloured part of a needle's scale.</summary>
internal sealed class ZoneSection
{
    [Description("The number at which the zone starts. It ends where the next zone starts."), Range(-Widget.Limit, Widget.Limit)]
    public required decimal From { get; init; }

    [Description("Its colour.")]
    public required string? Color { get; init; }
}
