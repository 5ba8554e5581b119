using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace PanelFw.Compiler.Model;

/// <summary>An action in kiosk.json.</summary>
internal sealed class ActionSection
{
    [Description("Only when the widget's value, or the chosen item, is this."), Range(-Ui.Widget.Limit, Ui.Widget.Limit)]
    public decimal? When { get; init; }

    [Description("Go to this page.")]
    public string? Page { get; init; }

    [Description("Change this widget: give value, text, from, icon, visible or enabled. "
        + "With none of them it takes the acting widget's value.")]
    public string? Set { get; init; }

    [Description("Add `value` to this widget's value, within its range.")]
    public string? Add { get; init; }

    [Description("Empty this canvas, chart, list or text, or make this number unknown.")]
    public string? Erase { get; init; }

    [Description("Send the host `event action` and this name.")]
    public string? Event { get; init; }

    [Description("Calibrate the touch screen, or set the brightness to `value` or else to the acting widget's.")]
    [AllowedValues("calibrate", "dim")]
    public string? Do { get; init; }

    [Description("The number for set, add or dim."), Range(-Ui.Widget.Limit, Ui.Widget.Limit)]
    public decimal? Value { get; init; }

    [Description("The text for set.")]
    public string? Text { get; init; }

    [Description("For set: the widget whose text, or whose chosen item, it takes.")]
    public string? From { get; init; }

    [Description("For set: the name of an icon, or none.")]
    public string? Icon { get; init; }

    [Description("For set: whether the widget is shown.")]
    public bool? Visible { get; init; }

    [Description("For set: whether the widget takes input.")]
    public bool? Enabled { get; init; }

    /// <summary>The id of the widget that it changes, if any.</summary>
    internal string? Target => Set ?? Add ?? Erase;
}
