using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PanelFw.Ui;

namespace PanelFw.Compiler;

/// <summary>A widget, a row or a column in kiosk.json.</summary>
internal sealed class WidgetSection : ISelective
{
    /// <summary>The properties that a widget's range of values may come from.</summary>
    internal static readonly string[] RangeKeys = [nameof(Min), nameof(Max), nameof(Items), nameof(Decimals), nameof(Latch)];

    [Description("What it is. A row or a column lays out its `widgets`, and a space is room in one.")]
    [WidgetTypeNames]
    public required string Type { get; init; } = UnknownType.Instance.Name;

    [Description("Its name in actions, commands and events: up to 24 small letters, digits, - and _.")]
    public string? Id { get; init; }

    [Description("The class of a custom widget, in the kiosk's C#.")]
    public string? Class { get; init; }

    [Description("Its first column. By default 0. Not inside a row or a column."), Range(-9999, 9999)]
    public int? X { get; init; }

    [Description("Its first row. By default 0. Not inside a row or a column."), Range(-9999, 9999)]
    public int? Y { get; init; }

    [Description("Pixels across. By default all that is left, or in a row an equal share of that."), Range(1, 9999)]
    public int? Width { get; init; }

    [Description("Pixels down. By default all that is left, or in a column an equal share of that."), Range(1, 9999)]
    public int? Height { get; init; }

    [Description("What it says. On a gauge it follows the number, and on an arc it stands under that.")]
    public string? Text { get; init; }

    [Description("The id of its font.")]
    public string? Font { get; init; }

    [Description("#rrggbb, #rgb, a CSS name, or background, surface, text, muted or accent. A row or a column with one has a card behind it.")]
    public string? Color { get; init; }

    [Description("The colour of its text and icon. By default one that stands out.")]
    public string? TextColor { get; init; }

    [Description("The colour of a line round it.")]
    public string? Border { get; init; }

    [Description("The radius of its corners. By default the theme's."), Range(0, Widget.LargestRadius)]
    public int? Radius { get; init; }

    [Description("Whether it casts a shadow, which reaches 8 pixels beyond it.")]
    public bool Shadow { get; init; }

    [Description("Whether a gauge or a chart lies on a card of its own. By default it does.")]
    public bool Card { get; init; } = true;

    [Description("The name of one of the Material Design Icons, with or without mdi:.")]
    public string? Icon { get; init; }

    [Description("Its icon's size in pixels. By default one that suits it."), Range(8, 96)]
    public int? IconSize { get; init; }

    [Description("Where the text of a label or a clock stands. Unless given, it is at the right if it is read from there."), AllowedValues("left", "center", "right")]
    public string Align { get; init; } = "left";

    [Description("Its number. A label with one shows it."), Range(-Widget.Limit, Widget.Limit)]
    public decimal? Value { get; init; }

    [Description("The least value. By default 0; a label has none."), Range(-Widget.Limit, Widget.Limit)]
    public decimal? Min { get; init; }

    [Description("The greatest value. By default 100; a label has none."), Range(-Widget.Limit, Widget.Limit)]
    public decimal? Max { get; init; }

    [Description("How far apart the values of a slider or an arc are. By default one of its last decimal."), Range(0, Widget.Limit)]
    public decimal? Step { get; init; }

    [Description("Digits after the point. By default the most that value, min, max or step has."), Range(0, Numbers.MostDecimals)]
    public int? Decimals { get; init; }

    [Description("What follows its number, with any space before it.")]
    public string? Unit { get; init; }

    [Description("Whether a value out of range is cut to it, and not refused.")]
    public bool Clamp { get; init; }

    [Description("Whether a button stays down, with a value of 0 or 1.")]
    public bool Latch { get; init; }

    [Description("Whether a button clicks again while it is held.")]
    public bool Repeat { get; init; }

    [Description("The page that a button goes to. It looks chosen while that page is shown.")]
    public string? Tab { get; init; }

    [Description("How a clock is written, in .NET's letters. By default HH:mm.")]
    public string Format { get; init; } = "HH:mm";

    [Description("Up to four series of a chart, each set by its own id.")]
    public SeriesSection[] Series { get; init; } = [];

    [Description("How a chart is drawn."), AllowedValues("line", "bars")]
    public string Style { get; init; } = "line";

    [Description("Whether a chart writes its range at its left. By default it does.")]
    public bool Scale { get; init; } = true;

    [Description("The ids of the fields that a keypad types into, in place of a line of its own."), TextOrList]
    public string[] For { get; init; } = [];

    [Description("A keyboard's language: us, de, fr, es, pl or ru. Or a list of rows of your own."), TextOrList]
    public string[] Layout { get; init; } = [];

    [Description("An MQTT topic whose payload is its value, or else its text.")]
    public string? Subscribe { get; init; }

    [Description("Whether its value is kept without power. It needs an id.")]
    public bool Keep { get; init; }

    [Description("Whether it starts shown. A dialog starts hidden.")]
    public bool? Visible { get; init; }

    [Description("Whether it takes input.")]
    public bool Enabled { get; init; } = true;

    [Description("How a finger may move it."), AllowedValues("none", "x", "y", "both")]
    public string Drag { get; init; } = "none";

    [Description("The items of a list or a dropdown, in which a tab starts a detail at the right; or a dialog's one to three answers.")]
    public string[] Items { get; init; } = [];

    [Description("The id of its picture.")]
    public string? Picture { get; init; }

    [Description("The values that a chart keeps, 2 to 240; or the characters that a keypad or a field takes, up to 64."), Range(1, Chart.MostSamples)]
    public int? Length { get; init; }

    [Description("What a keypad or a field says while it is empty.")]
    public string? Hint { get; init; }

    [Description("Whether a keypad or a field shows dots.")]
    public bool Masked { get; init; }

    [Description("A PIN that a keypad checks itself. Its actions then run only for the right one.")]
    public string? Pin { get; init; }

    [Description("The drawing commands that a canvas starts with. Their colours may be written as `color` is.")]
    [Size(Items = 10_000, Characters = 100_000)]
    public string[] Draw { get; set; } = [];

    [Description("About how many bytes a canvas's commands may take, by default 2048. Or the items that the host may append a list up to, by default 20."), Range(0, 1 << 20)]
    public int? Capacity { get; init; }

    [Description("Whether a finger can draw on a canvas.")]
    public bool Ink { get; init; }

    [Description("The widgets of a row or a column.")]
    public WidgetSection[] Widgets { get; init; } = [];

    [Description("Pixels between them. By default 6."), Range(0, 480)]
    public int Gap { get; init; } = 6;

    [Description("Pixels round them."), Range(0, 240)]
    public int Padding { get; init; }

    [Description("What to do when it is clicked, changed, chosen from or entered.")]
    public ActionSection[] Actions { get; init; } = [];

    internal WidgetType Described => WidgetType.All.FirstOrDefault(type => type.Name == Type) ?? UnknownType.Instance;

    /// <summary>One as the firmware makes it, to ask what it can do.</summary>
    internal Widget Sample => Described.SampleOf(this);

    /// <summary>Its decimals, as they are given or as they follow from its numbers.</summary>
    internal int Places => !Takes(nameof(Decimals)) ? 0 : Decimals ?? new[] { Value, Min, Max, Step }.Max(PlacesOf);

    public bool Takes(string property) => Described.Keys.Contains(property);

    /// <summary>A number as the firmware holds it for this widget.</summary>
    internal int? Held(decimal? number) => number is { } given ? (int)decimal.Round(given * Numbers.One(Places), MidpointRounding.AwayFromZero) : null;

    /// <summary>Such a number as it is written.</summary>
    internal string Write(int held) => Numbers.Write(held, Places);

    private static int PlacesOf(decimal? number) =>
        Enumerable.Range(0, Numbers.MostDecimals).FirstOrDefault(places => decimal.IsInteger((number ?? 0) * Numbers.One(places)), Numbers.MostDecimals);
}

internal sealed class SeriesSection
{
    [Description("The id that its values are set by.")]
    public required string Id { get; init; }

    [Description("Its name in the legend.")]
    public string Text { get; init; } = "";

    [Description("Its colour.")]
    public string? Color { get; init; }
}
