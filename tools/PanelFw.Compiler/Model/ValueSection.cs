using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PanelFw.Compiler.Resources;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler.Model;

/// <summary>One of kiosk.json's <c>values</c>: a number or a text that has no widget.</summary>
internal sealed class ValueSection
{
    [Description($"Its name in actions, commands and topics: {Ids.Form}.")]
    public required string Id { get; init; }

    [Description("The number that it starts with, or a formula in quotes. If you leave it out, the number starts unknown.")]
    [Range(-Widget.Limit, Widget.Limit)]
    public NumberOrText? Value { get; init; }

    [Description("The text that it starts with. A text with a ${…} in it follows that formula.")]
    public string? Text { get; init; }

    [Description("The least value. By default it has none."), Range(-Widget.Limit, Widget.Limit)]
    public decimal? Min { get; init; }

    [Description("The greatest value. By default it has none."), Range(-Widget.Limit, Widget.Limit)]
    public decimal? Max { get; init; }

    [Description(NumberKeys.AboutDecimals), Range(0, Numbers.MostDecimals)]
    public int? Decimals { get; init; }

    [Description("What follows its number, with any space before it.")]
    public string? Unit { get; init; }

    [Description("Whether a value that is out of range is moved to the nearest limit. By default it is refused.")]
    public bool Clamp { get; init; }

    [Description("Whether it is kept without power.")]
    public bool Keep { get; init; }

    [Description(WidgetSection.AboutSubscribe)]
    public string? Subscribe { get; init; }

    [Description(WidgetSection.AboutPath)]
    public string? Path { get; init; }

    [Description(WidgetSection.AboutEntity)]
    public string? Entity { get; init; }

    [Description(WidgetSection.AboutAttribute)]
    public string? Attribute { get; init; }

    [Description(WidgetSection.AboutDiscover)]
    public bool? Discover { get; init; }

    [Description(WidgetSection.AboutSample)]
    public NumberOrText? Sample { get; init; }

    [Description(WidgetSection.AboutStale), Range(1, Bundle.MostSeconds)]
    public int? Stale { get; init; }

    [Description(WidgetSection.AboutReset)]
    public bool? Reset { get; init; }
}
