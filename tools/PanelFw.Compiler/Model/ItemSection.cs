using System.ComponentModel;

namespace PanelFw.Compiler.Model;

/// <summary>An item of a list or a dropdown in kiosk.json.</summary>
[ShortFor(nameof(Text))]
internal sealed class ItemSection
{
    [Description("What it says. A tab in it starts a detail at the right.")]
    public required string Text { get; set; } = "-";

    [Description("The item shows only while this condition holds. A hidden item keeps its index.")]
    public FlagOrText? If { get; init; }

    [Description("The item's name in its list's `entity`. By default the item's text.")]
    public string? Option { get; init; }

    [Description("What to do when it is chosen.")]
    public ActionSection[] Actions { get; init; } = [];
}
