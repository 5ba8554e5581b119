using System.ComponentModel;

namespace PanelFw.Compiler.Model;

/// <summary>One of a widget's <c>states</c> in kiosk.json.</summary>
internal sealed class StateSection
{
    internal const string About =
        "Other looks for it. The first state whose `if` holds is used, and its keys replace the widget's own.";
    internal const string AboutBlink = "Whether it fades and comes back, once a second.";

    [Description("The condition under which the widget is in this state, such as \"self > 90\".")]
    public required FlagOrText? If { get; init; }

    [Description("The widget's text in this state.")]
    public string? Text { get; init; }

    [Description("The name of the widget's icon in this state, or none.")]
    public string? Icon { get; init; }

    [Description("The id of the widget's picture in this state.")]
    public string? Picture { get; init; }

    [Description("The widget's colour in this state.")]
    public string? Color { get; init; }

    [Description("The colour of the widget's text and icon in this state.")]
    public string? TextColor { get; init; }

    [Description("The colour of a line round the widget in this state.")]
    public string? Border { get; init; }

    [Description(AboutBlink)]
    public bool? Blink { get; init; }
}
