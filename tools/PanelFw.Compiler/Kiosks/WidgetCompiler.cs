using System.Drawing;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler;

/// <summary>Checks a widget, and gives the fields of its record. What differs by type is its <see cref="WidgetType"/>'s to say.</summary>
internal sealed class WidgetCompiler(JsonFile file, KioskAssets assets, KioskActions actions)
{
    private const int LongestText = 1000;
    private const int LongestUnit = 24;
    private const int LongestTopic = 200;

    internal CompiledWidget Compile(Placed placed)
    {
        (WidgetSection widget, Rectangle area) = placed;
        WidgetType type = widget.Described;
        widget.Draw = [.. widget.Draw.Select(command => CanvasType.WithHexColors(command, assets.Palette))];
        Size size = new(Math.Clamp(area.Width, 1, 480), Math.Clamp(area.Height, 1, 480));
        (WidgetTag Tag, object Value)[] own = [.. type.Fields(widget, size, assets)];
        bool Applies(Rule rule) => rule.Broken && !rule.Premises.Any(premise => file.Refused(widget, premise));
        foreach (Rule rule in Rules(widget, own).Concat(type.Rules(widget, size)).Where(Applies))
        {
            file.Report(widget, rule.Property, rule.Message);
        }

        assets.Fonts.Need(assets.Fonts.Of(widget), (widget.Value ?? widget.Decimals ?? (object?)widget.Unit) is null ? "" : type.ValueGlyphs);
        Widget sample = widget.Sample;
        bool visible = widget.Visible ?? sample.Visible;
        DragAxes drag = Enum.Parse<DragAxes>(widget.Drag, ignoreCase: true);
        (int least, int most) = type.Range(widget);
        (WidgetTag Tag, object? Value)[] fields =
        [
            (WidgetTag.Kind, (int)type.Kind),
            (WidgetTag.Room, type.Room(widget)),
            .. own.Where(field => field.Tag < WidgetTag.Id),
            (WidgetTag.Id, widget.Id ?? "-"),
            (WidgetTag.Place, Pair(area.X | (area.Y << 16), area.Width | (area.Height << 16))),
            (WidgetTag.Actions, Unless("", actions.Of(widget))),
            (WidgetTag.Font, Unless(0, Array.IndexOf(assets.Fonts.All, assets.Fonts.Of(widget)))),
            (WidgetTag.Color, assets.Palette.Find(widget.Color, widget, nameof(widget.Color))),
            (WidgetTag.Drag, Unless(0, (int)drag)),
            (WidgetTag.Visible, Unless(sample.Visible ? 1 : 0, visible ? 1 : 0)),
            (WidgetTag.Enabled, widget.Enabled ? null : 0),
            .. Extras(widget, size),
            .. own.Where(field => field.Tag > WidgetTag.Id),
            (WidgetTag.Range, widget.Takes(nameof(widget.Min)) && (least, most) != (sample.Minimum, sample.Maximum) ? Pair(least, most) : null),
            (WidgetTag.Value, widget.Held(widget.Value) ?? type.UsualValue(widget)),
        ];

        // A page must know of a dialog that is open, of its clocks, the fields that have or may get the caret, and what its picture lacks.
        bool resident = sample is Clock or Field or CustomWidget or Keypad { For: not null } || (visible && sample is Dialog);
        WidgetTraits traits = (visible ? 0 : WidgetTraits.Hidden) | (resident ? WidgetTraits.Resident : 0)
            | (widget.Keep ? WidgetTraits.Kept | WidgetTraits.Resident : 0)
            | (widget.Takes(nameof(widget.Actions)) || widget.Ink || drag != DragAxes.None ? WidgetTraits.TakesInput : 0);
        return new(widget, area, traits, [.. fields.Where(field => field.Value is not null).Select(field => (field.Tag, field.Value!))]);
    }

    private static object? Unless(object usual, object value) => usual.Equals(value) ? null : value;

    private static byte[] Pair(int low, int high) => [.. BitConverter.GetBytes(low), .. BitConverter.GetBytes(high)];

    private static Rule[] Rules(WidgetSection widget, (WidgetTag Tag, object Value)[] fields)
    {
        (int least, int most) = widget.Described.Range(widget);
        (int? value, int? step) = (widget.Held(widget.Value), widget.Held(widget.Step));
        int length = fields.Where(field => field.Tag is WidgetTag.Text or WidgetTag.Hint).Sum(field => ((string)field.Value).Length);
        string? topic = widget.Subscribe;
        bool isOneTopic = topic is null || (topic != "" && !topic.Any(each => each is '+' or '#' || char.IsControl(each)));
        bool takesPayload = Properties.HasValue(widget.Sample) || Properties.HasText(widget.Sample);
        return
        [
            new(least > most, nameof(widget.Min), $"\"min\" is {widget.Write(least)}, which is above \"max\", {widget.Write(most)}. Exchange them.", WidgetSection.RangeKeys),
            new(least <= most && (value < least || value > most), nameof(widget.Value), $"\"value\" is {widget.Write(least)} to {widget.Write(most)} here, not {widget.Value}.", WidgetSection.RangeKeys),
            new(!widget.Takes(nameof(widget.Decimals)) && !decimal.IsInteger(widget.Value ?? 0), nameof(widget.Value), $"The value of a {widget.Type} is a whole number, not {widget.Value}."),
            new(step == 0, nameof(widget.Step), $"\"step\" is at least {widget.Write(1)} here, not {widget.Step}.", nameof(widget.Decimals)),
            new(!isOneTopic, nameof(widget.Subscribe), "A widget subscribes to one whole topic, which is not empty and has no + or #."),
            new(System.Text.Encoding.UTF8.GetByteCount(topic ?? "") > LongestTopic, nameof(widget.Subscribe), $"A topic is at most {LongestTopic} bytes."),
            new(topic is not null && !takesPayload, nameof(widget.Subscribe), $"This {widget.Type} has no value or text to take from a topic."),
            new(widget is { Keep: true, Id: null }, nameof(widget.Keep), "A value is kept under the widget's id. Add \"id\".", nameof(widget.Id)),
            widget is { Described: ItemsType, Items.Length: > 1 }
                ? new(length > LongestText, nameof(widget.Items), $"This {widget.Type} has too many items: "
                    + $"its {widget.Items.Length:N0} take {length:N0} characters, and the most is {LongestText:N0}. "
                    + "Write fewer, and have the host append the rest, up to \"capacity\".")
                : new(length > LongestText, null, $"A widget's text is at most {LongestText:N0} characters, not {length:N0}."),
            new(widget.Unit?.Length > LongestUnit, nameof(widget.Unit), $"A unit is at most {LongestUnit} characters."),
            new(fields.Select(field => field.Value).Append(widget.Unit).Any(field => field is string text && text.Contains('\0', StringComparison.Ordinal)), null, "Text cannot hold U+0000. Leave it out."),
        ];
    }

    /// <summary>The fields that mean the same on whatever type takes them.</summary>
    private (WidgetTag Tag, object? Value)[] Extras(WidgetSection widget, Size size)
    {
        string? icon = widget.Icon is null ? null : assets.Icons.Find(widget.Icon, widget, nameof(widget.Icon));
        string? unit = widget.Unit is null || widget.Described.ValueGlyphs == "" ? widget.Unit : widget.Described.Showable(widget.Unit, widget, assets, widget, nameof(widget.Unit));
        return
        [
            (WidgetTag.Decimals, Unless(0, widget.Places)),
            (WidgetTag.Unit, unit),
            (WidgetTag.Clamps, widget.Clamp ? 1 : null),
            (WidgetTag.Radius, widget.Radius),
            (WidgetTag.Border, assets.Palette.Find(widget.Border, widget, nameof(widget.Border))),
            (WidgetTag.TextColor, assets.Palette.Find(widget.TextColor, widget, nameof(widget.TextColor))),
            (WidgetTag.Shadow, widget.Shadow ? 1 : null),
            (WidgetTag.IconSize, widget.Takes(nameof(widget.Icon)) ? assets.Icons.SizeFor(widget, icon, size, assets.Fonts.Of(widget).Size) : null),
            (WidgetTag.Icon, icon),
        ];
    }
}
