using System.ComponentModel.DataAnnotations;
using System.Drawing;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler;

/// <summary>A mistake that a widget may have, and the property to blame for it. It says nothing if one of its premises is a property that could not be read.</summary>
internal sealed record Rule(bool Broken, string? Property, string Message, params string[] Premises);

/// <summary>Lets a property be the name of any type of widget.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class WidgetTypeNamesAttribute() : AllowedValuesAttribute([.. WidgetType.All.Select(type => type.Name)]);

/// <summary>
/// All that the tool knows of one type of widget. The schema, the checks, the bundle's record and the manual's table follow
/// from it, and what the firmware's own class can tell is asked of that.
/// </summary>
/// <param name="kind">What the firmware makes of it.</param>
/// <param name="keys">The properties of <see cref="WidgetSection"/> that it takes, beside those that all do.</param>
/// <param name="notes">What the manual adds.</param>
internal abstract class WidgetType(WidgetKind kind, string keys, string notes = "")
{
    internal static readonly WidgetType[] All =
    [
        new LabelType(),
        new CardType(),
        new ButtonType(),
        new ToggleType(WidgetKind.Toggle),
        new ToggleType(WidgetKind.Checkbox),
        new SliderType(),
        new ArcType(),
        new ProgressType(),
        new GaugeType(),
        new ChartType(),
        new ClockType(),
        new ListType(),
        new DropdownType(),
        new PictureType(),
        new QrType(),
        new FieldType(),
        new NumberPadType(),
        new KeyboardType(),
        new DialogType(),
        new CanvasType(),
        new CustomType(),
        new LayoutType("row", Flow.Across),
        new LayoutType("column", Flow.Down),
        new LayoutType("space", null),
    ];

    internal const string Digits = "-.0123456789";

    // Keys that go together.
    protected const string Number = "Min Max Decimals Unit Clamp";
    protected const string Box = "Radius Border Shadow";
    protected const string Type = "Font TextColor";
    protected const string Icon = "Icon IconSize";

    internal WidgetKind Kind => kind;

    internal string Notes => notes;

    internal virtual string Name => kind.ToString().ToLowerInvariant();

    internal string[] OwnKeys => keys.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    internal virtual string[] Keys => ["Type", "X", "Y", "Width", "Height", "Id", "Visible", "Enabled", "Drag", "Subscribe", .. OwnKeys];

    /// <summary>The glyphs that it needs once it has been given a value.</summary>
    internal virtual string ValueGlyphs => "";

    /// <summary>Whether its own font is only for its number.</summary>
    internal virtual bool HasTextInFirstFont => false;

    /// <summary>Its own keys as the manual lists them, with each group under its name.</summary>
    private string Listed => string.Join(", ", keys.Replace(Number, "*number*").Replace(Box, "*box*").Replace(Type, "*type*").Replace(Icon, "*icon*")
        .Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(key => key[0] == '*' ? key : $"`{JsonFile.Key(key)}`"));

    /// <summary>The manual's table of types.</summary>
    internal static string Table() => "| `type` | Also takes | Notes |\n|---|---|---|\n" + string.Concat(All.Select(type =>
        $"| `{type.Name}` | {type.Listed} | {type.Notes} |\n".Replace("|  |", "| |", StringComparison.Ordinal)));

    /// <inheritdoc cref="WidgetSection.Sample"/>
    internal virtual Widget SampleOf(WidgetSection widget) => WidgetKinds.Create(kind, room: 2, lines: "-", assets: null);

    /// <summary>Its least and its greatest value, as the firmware holds them.</summary>
    internal virtual (int Least, int Most) Range(WidgetSection widget) => (widget.Held(widget.Min ?? 0)!.Value, widget.Held(widget.Max ?? 100)!.Value);

    /// <summary>Its value if it is given none, where that is not the firmware's.</summary>
    internal virtual int? UsualValue(WidgetSection widget) => null;

    /// <summary>The characters that it is sure to be able to pass on to another widget.</summary>
    internal virtual string Sayable(WidgetSection widget, KioskAssets assets) => Accents.Join(widget.Text ?? "");

    /// <summary>The values that its actions can be run for.</summary>
    internal virtual (int First, int Last) Occasions(WidgetSection widget) => Properties.HasValue(widget.Sample) ? Range(widget) : (0, 0);

    /// <summary>What the firmware must make room for: samples, characters or bytes.</summary>
    internal virtual int? Room(WidgetSection widget) => null;

    internal virtual IEnumerable<Rule> Rules(WidgetSection widget, Size size) => [];

    /// <summary>Notes what it needs to show a text, and gives that as the device should have it.</summary>
    internal virtual string Showable(string text, WidgetSection widget, KioskAssets assets, object owner, string property)
    {
        // Only items have a use for a tab, which no font has a glyph for.
        string joined = Accents.Join(this is ItemsType ? text : text.Replace('\t', ' '));
        assets.Fonts.Need(property == nameof(widget.Unit) ? assets.Fonts.Of(widget) : assets.Fonts.TextFont(widget), joined, owner, property);
        if (Captions(joined, property) is { } captions)
        {
            assets.Fonts.Shape(widget, captions, owner, property);
        }
        else
        {
            assets.Fonts.SetOnDevice(joined, owner, property, $"This {Name} puts it together with other text. Put it in a label of its own.");
        }

        return joined;
    }

    /// <summary>The parts of a property's text that it draws each by itself; or null if it joins the text to more, such as a number.</summary>
    internal virtual string[]? Captions(string text, string property) => property is nameof(WidgetSection.Text) or nameof(WidgetSection.Hint) ? [text] : null;

    /// <summary>The fields of its record that are its own, each a number, a text or bytes. This also notes the assets that it needs.</summary>
    internal virtual IEnumerable<(WidgetTag Tag, object Value)> Fields(WidgetSection widget, Size size, KioskAssets assets) =>
        widget.Text is { } text ? [(WidgetTag.Text, Showable(text, widget, assets, widget, nameof(widget.Text)))] : [];

    /// <summary>About how many glyphs it has when it is painted live, if that is to be expected.</summary>
    internal virtual int LiveGlyphs(CompiledWidget widget) => 0;

    /// <summary>For finding its worst costs: the commands with which a host would change all that it shows, if it is a reading.</summary>
    internal virtual IEnumerable<string> Readings(WidgetSection widget, string text) =>
        Set(widget, widget.Takes(nameof(widget.Value)) && Properties.HasValue(widget.Sample) ? [$"value {widget.Write(FarValue(widget))}"] : []);

    /// <summary>For finding its heap: other commands that leave it holding more, even while its page is not shown.</summary>
    internal virtual IEnumerable<string> Fillings(WidgetSection widget) => [];

    /// <summary>The same for commands that take heap only while it is shown.</summary>
    internal virtual IEnumerable<string> Uses(WidgetSection widget) => [];

    /// <summary>The commands that set properties, if it has an id to set them by.</summary>
    protected static IEnumerable<string> Set(WidgetSection widget, params IEnumerable<string> changes) =>
        widget.Id is null ? [] : changes.Select(change => $"set {widget.Id} {change}");

    /// <summary>Those of some fields that have a value. For a flag, that is true.</summary>
    protected static IEnumerable<(WidgetTag Tag, object Value)> Given(params (WidgetTag Tag, object? Value)[] fields) =>
        fields.Where(field => field.Value is not (null or false)).Select(field => (field.Tag, field.Value is true ? 1 : field.Value!));

    /// <summary>A text as long as another, and like it in no place.</summary>
    protected static string Unlike(string text, int longest) => HostLink.Quoted(string.Concat(text.EnumerateRunes().Take(longest).Select(rune => rune.Value switch
    {
        '9' or 'z' or 'Z' => $"{(char)(rune.Value - 1)}",
        _ => char.IsAsciiLetterOrDigit((char)rune.Value) && rune.IsAscii ? $"{(char)(rune.Value + 1)}" : $"{rune}",
    })));

    /// <summary>The rule that the firmware breaks off at, if it does, in its own words.</summary>
    protected static IEnumerable<Rule> Firmware(string property, Action attempt)
    {
        try
        {
            attempt();
            return [];
        }
        catch (ArgumentException problem)
        {
            return [new(true, property, problem.Message)];
        }
    }

    protected static Rule ItemsAreLines(WidgetSection widget) => new(
        widget.Items.Any(item => item.Length == 0 || item.Contains('\n', StringComparison.Ordinal)), nameof(widget.Items), "An item is one line, and not an empty one.");

    /// <summary>The end of its range that is farther from its value, or a number of as many digits as a reading usually has.</summary>
    protected int FarValue(WidgetSection widget)
    {
        (int least, int most) = Range(widget);
        int value = widget.Held(widget.Value) ?? UsualValue(widget) ?? Math.Clamp(0, least, most);
        return most - least > 100_000 ? (value + 7777 <= most ? value + 7777 : value - 7777) : most - value >= value - least ? most : least;
    }
}
