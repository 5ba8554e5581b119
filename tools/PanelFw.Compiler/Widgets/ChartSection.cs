using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PanelFw.Compiler.Model;
using PanelFw.Display;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler.Widgets;

[Variant("chart", "A chart of lines or bars, with up to four `series`. Each value that is set scrolls in")]
internal sealed class ChartSection()
    : WidgetSection(WidgetKind.Chart, new NumberKeys(), new FontKeys(), new ColorKey(), new BoxKeys())
{
    // For the second series and those after it. They stand out on a dark card and on a light one.
    private static readonly int[] s_colors = [0xEF6C00, 0x2E9E5B, 0xB052D0];

    [Description("How many values it keeps. By default 30."), Range(Chart.FewestSamples, Chart.MostSamples)]
    public int Length { get; init; } = 30;

    [Description("Up to four series, each set by its own id.")]
    public SeriesSection[] Series { get; init; } = [];

    [Description("How it is drawn."), AllowedValues("line", "bars")]
    public string Style { get; init; } = "line";

    [Description("Whether it writes its range at its left. By default it does.")]
    public bool Scale { get; init; } = true;

    [Description("Whether it lies on a card of its own. By default it does.")]
    public bool Card { get; init; } = true;

    internal override int? Room => Length;

    internal override bool ShowsNumber => true;

    internal override bool NeedsGivenValue => true;

    internal override SeriesSection[] AllSeries => Series;

    // Lines that wander over the whole range, in steps of up to a quarter of it.
    internal override IEnumerable<string> UpdateCommands(string text)
    {
        (int least, int most) = ValueRange;
        IEnumerable<string> ids = Series.Select(series => series.Id).DefaultIfEmpty(Id).OfType<string>();
        return
            from i in Enumerable.Range(0, Length + 1)
            from id in ids.Index()
            let share = 0.5 + (0.4 * Math.Sin((i * 0.3) + (2 * id.Index))) + (0.1 * Math.Sin(i * 1.7))
            select $"set {id.Item} value {Write((int)(least + (long)(((long)most - least) * share)))}";
    }

    protected override string[]? PartsDrawnWhole(string text, string property) => null;

    protected override void Check(RecordBuilder record) => record.Reject(
        Series.Length > Chart.MostSeries, nameof(Series), $"A chart has up to {Chart.MostSeries} series, not {Series.Length}.");

    protected override void AddFields(RecordBuilder record)
    {
        NeedDigits(record.Scope);
        record.AddFlag(WidgetTag.Bars, Style == "bars");
        record.AddFlag(WidgetTag.Scale, Scale);
        record.AddFlag(WidgetTag.NoCard, !Card);
        foreach ((int index, SeriesSection series) in Series.Index())
        {
            int defaultColor = index == 0 ? Colors.None : s_colors[(index - 1) % s_colors.Length];
            int? color = record.Scope.Palette.Find(series.Color, series, nameof(series.Color));
            record.Add(WidgetTag.SeriesColor, color ?? defaultColor);
            record.Add(WidgetTag.Series, PrepareText(series.Text, record.Scope, series, nameof(series.Text)));
        }
    }
}
