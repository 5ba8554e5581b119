using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PanelFw.Compiler.Expressions;

namespace PanelFw.Compiler.Model;

/// <summary>An action in kiosk.json.</summary>
internal sealed class ActionSection
{
    [Description("It runs only if the widget's value, or the chosen item, is this."), Range(-Ui.Widget.Limit, Ui.Widget.Limit)]
    public decimal? When { get; init; }

    [Description("It runs only if this condition holds, such as \"level > 0\".")]
    public FlagOrText? If { get; init; }

    [Description("Go to this page.")]
    public string? Page { get; init; }

    [Description("The id of a widget to change. Give `value`, `text`, `from`, `icon`, `visible` or `enabled`. "
        + "If you leave them all out, it takes the acting widget's value.")]
    public string? Set { get; init; }

    [Description("Add `value` to this widget's value, within its range.")]
    public string? Add { get; init; }

    [Description("Empty this canvas, chart, list or text, or make this number unknown.")]
    public string? Erase { get; init; }

    [Description("Send the host `event action`, this name, and any `text`.")]
    public string? Event { get; init; }

    [Description("Beep, calibrate the touch screen, or wake the screen or put it to sleep. "
        + "`language` turns to the language that `text` names, or else to the next language. "
        + "`dim` sets the brightness to `value`, or else to the acting widget's value.")]
    [AllowedValues("beep", "calibrate", "dim", "language", "sleep", "wake")]
    public string? Do { get; init; }

    [Description("Publish `text` or `json` on this MQTT topic. It is not retained.")]
    public string? Publish { get; init; }

    [Description("For publish: the object to send. Each ${…} in its strings is filled in. "
        + "A string that is one ${…} and nothing else takes the formula's type.")]
    public AnyObject? Json { get; init; }

    [Description("Have Home Assistant run this action of its own, such as lock.unlock.")]
    public string? Call { get; init; }

    [Description("For call: the entity to act on, or a list of entities."), TextOrList]
    public string[] Entity { get; init; } = [];

    [Description("For call: the action's data. Each ${…} in its strings is filled in.")]
    public AnyObject? Data { get; init; }

    [Description("The number for set, add or dim, or a formula in quotes."), Range(-Ui.Widget.Limit, Ui.Widget.Limit)]
    public NumberOrText? Value { get; set; }

    [Description("The text for set, event or publish, or the code for language. A ${…} in it is filled in.")]
    public string? Text { get; set; }

    [Description("For set: the id of a widget whose text, or chosen item, is copied.")]
    public string? From { get; init; }

    [Description("For set: the name of an icon, or none.")]
    public string? Icon { get; init; }

    [Description("For set: whether the widget is shown.")]
    public FlagOrText? Visible { get; init; }

    [Description("For set: whether the widget takes input.")]
    public FlagOrText? Enabled { get; init; }

    /// <summary>Its text, if that has holes. Then it has no <see cref="Text"/>.</summary>
    internal Template? Template { get; set; }

    /// <summary>The id of the widget that it changes, if any.</summary>
    internal string? Target => Set ?? Add ?? Erase;
}
