using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler;

/// <summary>A widget, or one series of a chart, that messages can set.</summary>
/// <param name="Id">The id that it is found by. A widget that subscribes and has none is given one that no file can have.</param>
/// <param name="Widget">Its section.</param>
/// <param name="Title">What a person would call it.</param>
/// <param name="Topic">What it subscribes to, if anything.</param>
internal sealed record WidgetState(string Id, WidgetSection Widget, string Title, string? Topic)
{
    /// <summary>Whether it is a value, and not a text. A label can be either, and is a value if it is written as one.</summary>
    internal bool IsNumeric => Properties.HasValue(Widget.Sample)
        && (Widget.Sample is not (Label or CustomWidget) || (Widget.Value ?? Widget.Min ?? Widget.Max ?? Widget.Decimals ?? (object?)Widget.Unit) is not null);

    internal bool IsPublished => Id[0] != '_' && Widget is { Masked: false, Sample: not Keypad };
}

/// <summary>Finds what a kiosk has for the network.</summary>
internal static class WidgetStates
{
    /// <summary>Each one, with the fields first and a chart's series together.</summary>
    internal static WidgetState[] Of(IEnumerable<WidgetSection> widgets) =>
    [
        .. from each in widgets.Index()
           let widget = each.Item
           where Properties.HasValue(widget.Sample) || Properties.HasText(widget.Sample)
           orderby widget.Sample is not Field
           from state in widget.Series.Length > 0 ? OfSeries(widget) : OfWhole(widget, widget.Id ?? (widget.Subscribe is null ? null : $"_{each.Index}"))
           select state,
    ];

    /// <summary>Gives the fonts what may now be sent to a reading or a label.</summary>
    internal static void NeedGlyphs(WidgetState[] states, KioskFonts fonts)
    {
        string ascii = string.Concat(Enumerable.Range(' ', '~' - ' ' + 1).Select(code => (char)code));
        foreach (WidgetState state in states.Where(state => state.Widget.Takes(nameof(WidgetSection.Font))))
        {
            bool isText = !state.IsNumeric && (state.Topic is not null || state.Widget is { Sample: Label, Text: not null });
            fonts.Need(fonts.Of(state.Widget), isText ? ascii : state.IsNumeric ? state.Widget.Described.ValueGlyphs : "");
        }
    }

    /// <summary>Makes <c>set-point</c> "Set point".</summary>
    internal static string Spoken(string id) => char.ToUpperInvariant(id[0]) + id[1..].Replace('-', ' ').Replace('_', ' ');

    private static IEnumerable<WidgetState> OfSeries(WidgetSection chart) =>
        chart.Series.Select((series, i) => new WidgetState(series.Id, chart, series.Text == "" ? Spoken(series.Id) : series.Text, i == 0 ? chart.Subscribe : null));

    private static IEnumerable<WidgetState> OfWhole(WidgetSection widget, string? id) => id is null ? []
        : [new(id, widget, widget is { Sample: Button or Toggle or Checkbox, Text: { } text } && text.Any(char.IsLetter) ? text.ReplaceLineEndings(" ") : Spoken(id), widget.Subscribe)];
}
