using System.Drawing;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler;

internal sealed class ChartType() : WidgetType(
    WidgetKind.Chart,
    $"{Number} Length Series Style Scale Card {Type} Color {Box}",
    "Each value that is set scrolls in, of 30 unless given. `style` is `line` or `bars`. Each of up to four `series` has an `id` to set it by, a `text` and a `color`")
{
    // For the second series and those after it. They stand out on a dark card and on a light one.
    private static readonly int[] s_colors = [0xEF6C00, 0x2E9E5B, 0xB052D0];

    internal override string ValueGlyphs => Digits;

    internal override int? Room(WidgetSection widget) => widget.Length ?? 30;

    internal override IEnumerable<Rule> Rules(WidgetSection widget, Size size) =>
    [
        .. Firmware(nameof(widget.Length), () => _ = new Chart(Room(widget)!.Value)),
        new(widget.Series.Length > Chart.MostSeries, nameof(widget.Series), $"A chart has up to {Chart.MostSeries} series, not {widget.Series.Length}."),
    ];

    internal override string[]? Captions(string text, string property) => null;

    internal override IEnumerable<(WidgetTag Tag, object Value)> Fields(WidgetSection widget, Size size, KioskAssets assets)
    {
        assets.Fonts.Need(assets.Fonts.Of(widget), Digits);
        return
        [
            .. Given((WidgetTag.Bars, widget.Style == "bars"), (WidgetTag.Scale, widget.Scale), (WidgetTag.NoCard, !widget.Card)),
            .. widget.Series.SelectMany((series, i) => Given(
                (WidgetTag.SeriesColor, assets.Palette.Find(series.Color, series, nameof(series.Color)) ?? (i == 0 ? Display.Colors.None : s_colors[(i - 1) % s_colors.Length])),
                (WidgetTag.Series, Showable(series.Text, widget, assets, series, nameof(series.Text))))),
        ];
    }

    // Lines that wander over the whole range, in steps of up to a quarter of it.
    internal override IEnumerable<string> Readings(WidgetSection widget, string text)
    {
        (int least, int most) = Range(widget);
        string[] ids = widget.Series.Length > 0 ? [.. widget.Series.Select(series => series.Id)] : widget.Id is null ? [] : [widget.Id];
        return
            from i in Enumerable.Range(0, Room(widget)!.Value + 1)
            from series in ids.Index()
            let share = 0.5 + (0.4 * Math.Sin((i * 0.3) + (2 * series.Index))) + (0.1 * Math.Sin(i * 1.7))
            select $"set {series.Item} value {widget.Write(least + (int)((most - least) * share))}";
    }
}
