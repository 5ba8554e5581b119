using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace PanelFw.Compiler.Resources;

/// <summary>The colours and the corners of a kiosk, as kiosk.json gives them.</summary>
internal sealed class ThemeSection
{
    [Description("The colours to start from. By default dark."), AllowedValues("dark", "light")]
    public string Base { get; init; } = "dark";

    [Description("Behind a page.")]
    public string? Background { get; init; }

    [Description("Cards, keys, lists and tracks.")]
    public string? Surface { get; init; }

    [Description("Text.")]
    public string? Text { get; init; }

    [Description("Hints, details and disabled widgets.")]
    public string? Muted { get; init; }

    [Description("Buttons, and whatever is on or filled.")]
    public string? Accent { get; init; }

    [Description("The radius of corners. By default 8."), Range(0, 32)]
    public int? Radius { get; init; }
}
