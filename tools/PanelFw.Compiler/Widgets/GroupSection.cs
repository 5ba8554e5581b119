using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Diagnostics.CodeAnalysis;
using PanelFw.Compiler.Expressions;
using PanelFw.Compiler.Model;
using PanelFw.Compiler.Resources;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Widgets;

/// <summary>What a row, a column and a grid have in common. They are gone once the page is laid out.</summary>
internal abstract class GroupSection() : ElementSection(new ColorKey(), new BoxKeys())
{
    [Description($"The name by which all that is in it is hidden or disabled: {Ids.Form}.")]
    public string? Id { get; init; }

    [Description(WidgetSection.AboutVisible)]
    public FlagOrText? Visible { get; init; }

    [Description(WidgetSection.AboutEnabled)]
    public FlagOrText? Enabled { get; init; }

    [Description(StateSection.About), Size(Items = Look.MostStates)]
    public StateSection[] States { get; init; } = [];

    [Description(StateSection.AboutBlink)]
    public bool Blink { get; init; }

    [Description("Its widgets.")]
    public ElementSection[] Widgets { get; init; } = [];

    [Description("Pixels between its widgets. By default 6."), Range(0, 480)]
    public int Gap { get; init; } = 6;

    [Description("Pixels round its widgets, or `safe` to keep them within a round glass."), Range(0, 240), OrWord("safe")]
    public PixelsOrWord Padding { get; init; } = new(0);

    /// <summary>Whether all that is in it is visible and enabled, once that has been resolved.</summary>
    internal LookFormula Conditions { get; set; } = LookFormula.Plain;

    /// <summary>The card behind it, if it has one.</summary>
    internal GroupCard? Card => field ??= HasCard ? new(this) : null;

    private bool HasCard => States.Length > 0 || Blink
        || Group<ColorKey>() is { Color: not null } || Group<BoxKeys>() is { Border: not null } or { Shadow: true };
}

[Variant("row", "Puts its widgets side by side. Widgets with no `width` share the room that is left, by their `weight`")]
internal sealed class RowSection : GroupSection;

[Variant("column", "Puts its widgets one under another. Widgets with no `height` share the room that is left, by their `weight`")]
internal sealed class ColumnSection : GroupSection;

[Variant("grid", "Puts its widgets in cells, row by row. Widgets that do not fit go on further sheets")]
internal sealed class GridSection : GroupSection
{
    [Description("How many cells a row has. By default enough to make the grid about square."), Range(1, 100)]
    public int? Columns { get; init; }

    [Description("The least width of a cell, in place of `columns`. A row has as many cells as fit."), Range(1, 9999)]
    public int? CellWidth { get; init; }

    [Description("The height of a cell. Rows that do not fit then go on further sheets. By default the rows share the height.")]
    [Range(1, 9999)]
    public int? CellHeight { get; init; }
}

[Variant("space", "Empty room in a row, a column or a grid")]
internal sealed class SpaceSection : ElementSection;

[Variant("content", "In a layer, the room where the page's own widgets go")]
internal sealed class ContentSection : ElementSection;

/// <summary>The card behind a row or a column that has a colour, a border, a shadow or states.</summary>
internal sealed class GroupCard : WidgetSection
{
    [SetsRequiredMembers]
    internal GroupCard(GroupSection group)
        : base(WidgetKind.Card, group.Groups) => (Type, States, Blink, Of) = (group.Type, group.States, group.Blink, group);

    internal GroupSection Of { get; }
}

/// <summary>The slot of a row or a column that has an id. It is on no page, and all that is in the group follows it.</summary>
internal sealed class GroupValue : WidgetSection
{
    [SetsRequiredMembers]
    internal GroupValue(GroupSection group)
        : base(WidgetKind.Card) => (Type, Id, Visible, Enabled, Of) = (group.Type, group.Id, group.Visible, group.Enabled, group);

    internal GroupSection Of { get; }

    internal override bool HasText => false;
}
