using PanelFw.Compiler.Model;
using PanelFw.Compiler.Widgets;

namespace PanelFw.Compiler.Resolving;

/// <summary>A widget, or one series of a chart, that messages can set.</summary>
/// <param name="Id">The id that it is found by. A widget that subscribes and has none is given one that no file can have.</param>
/// <param name="Widget">Its section.</param>
/// <param name="Title">What a person would call it.</param>
/// <param name="Topic">What it subscribes to, if anything.</param>
internal sealed record WidgetState(string Id, WidgetSection Widget, string Title, string? Topic)
{
    /// <summary>Whether it is a value, and not a text. A label can be either, and is a value if it is written as one.</summary>
    internal bool IsNumeric => Widget is LabelSection or CustomSection
        ? Widget is not { Value: null, Number: { Min: null, Max: null, Decimals: null, Unit: null } }
        : Widget.HasValue;

    internal bool IsPublished => Id[0] != '_' && !Widget.IsSecret && Widget is not KeypadSection;
}

/// <summary>Finds what a kiosk has for the network.</summary>
internal static class WidgetStates
{
    /// <summary>Each one, with the fields first and a chart's series together.</summary>
    internal static WidgetState[] Of(IEnumerable<WidgetSection> widgets) =>
    [
        .. from each in widgets.Index()
           let widget = each.Item
           where widget.HasValue || widget.HasText
           orderby widget is not FieldSection
           from state in widget.AllSeries.Length > 0 ? OfSeries(widget) : OfWidget(widget, each.Index)
           select state,
    ];

    /// <summary>Makes <c>set-point</c> "Set point".</summary>
    private static string TitleOf(string id) => char.ToUpperInvariant(id[0]) + id[1..].Replace('-', ' ').Replace('_', ' ');

    // A chart's topic sets its first series.
    private static IEnumerable<WidgetState> OfSeries(WidgetSection chart) =>
        from series in chart.AllSeries
        let title = series.Text == "" ? TitleOf(series.Id) : series.Text
        select new WidgetState(series.Id, chart, title, series == chart.AllSeries[0] ? chart.Subscribe : null);

    private static IEnumerable<WidgetState> OfWidget(WidgetSection widget, int number)
    {
        if (widget is { Id: null, Subscribe: null })
        {
            return [];
        }

        string id = widget.Id ?? $"_{number}";
        string caption = widget is ButtonSection or ToggleSection or CheckboxSection ? widget.Text ?? "" : "";
        return [new(id, widget, caption.Any(char.IsLetter) ? caption.ReplaceLineEndings(" ") : TitleOf(id), widget.Subscribe)];
    }
}
