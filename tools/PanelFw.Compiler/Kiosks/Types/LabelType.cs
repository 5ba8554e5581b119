using System.Drawing;
using PanelFw.Kiosk;
using PanelFw.Raster;
using PanelFw.Ui;

namespace PanelFw.Compiler;

internal sealed class LabelType()
    : WidgetType(WidgetKind.Label, $"Text {Icon} Value {Number} Align {Type} Color Keep", "Shows its text or its value. It wraps if it is tall enough, and ends in dots if it must")
{
    internal override string ValueGlyphs => Digits;

    internal override (int Least, int Most) Range(WidgetSection widget) => (widget.Held(widget.Min ?? -Widget.Limit)!.Value, widget.Held(widget.Max ?? Widget.Limit)!.Value);

    internal override IEnumerable<Rule> Rules(WidgetSection widget, Size size) =>
        [new(widget is { Value: not null, Text: not null }, nameof(widget.Value), "A label shows its text or its value. Leave one out.")];

    internal override IEnumerable<(WidgetTag Tag, object Value)> Fields(WidgetSection widget, Size size, KioskAssets assets)
    {
        string text = Accents.Join(widget.Text ?? "");
        string[] later = assets.TextsSetOn(widget), all = [.. later.Append(text).Where(each => each.Any(char.IsLetter))];
        bool standsRight = all.Length > 0 && all.All(each => Characters.NeedShaping(each) && Bidi.IsRightToLeft(each)) && !assets.File.Given(widget).Contains(nameof(widget.Align));
        if (widget.Id is not null && later.Length == 0)
        {
            assets.Fonts.SetOnDevice(text, widget, nameof(widget.Text), "This one is shaped, but another that the host sets will not be. If it never changes, leave out \"id\".");
        }

        return [.. base.Fields(widget, size, assets), (WidgetTag.Align, (int)(standsRight ? TextAlign.Right : Enum.Parse<TextAlign>(widget.Align, ignoreCase: true)))];
    }

    internal override int LiveGlyphs(CompiledWidget widget) => widget.Section.Id is null ? 0
        : widget.Section.Value is null ? Math.Max(6, ((string?)widget[WidgetTag.Text] ?? "").Length)
        : $"{widget.Section.Write(FarValue(widget.Section))}{widget.Section.Unit}".Length;

    internal override IEnumerable<string> Readings(WidgetSection widget, string text) =>
        widget.Value is not null || widget.Unit is not null ? base.Readings(widget, text)
        : widget is { Icon: not null, Text: null } ? Set(widget, $"icon {Properties.NoIcon}", $"icon {widget.Icon}")
        : Set(widget, $"text {Unlike(text == "" ? "123.45" : text, 70)}");
}
