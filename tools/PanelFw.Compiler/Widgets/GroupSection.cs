using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PanelFw.Compiler.Model;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Widgets;

/// <summary>What a row and a column have in common. They are gone once the page is laid out.</summary>
internal abstract class GroupSection() : ElementSection(new ColorKey(), new BoxKeys())
{
    [Description("Its widgets.")]
    public ElementSection[] Widgets { get; init; } = [];

    [Description("Pixels between them. By default 6."), Range(0, 480)]
    public int Gap { get; init; } = 6;

    [Description("Pixels round them."), Range(0, 240)]
    public int Padding { get; init; }

    internal bool HasCard =>
        Group<ColorKey>() is { Color: not null } || Group<BoxKeys>() is { Border: not null } or { Shadow: true };
}

[Variant("row", "Widgets with no `width` share what is left")]
internal sealed class RowSection : GroupSection;

[Variant("column", "Widgets with no `height` share what is left")]
internal sealed class ColumnSection : GroupSection;

[Variant("space", "Empty room in a row or a column")]
internal sealed class SpaceSection : ElementSection;

/// <summary>The card behind a row or a column that has a colour, a border or a shadow.</summary>
internal sealed class GroupCard(GroupSection group) : WidgetSection(WidgetKind.Card, group.Groups);
