using System.Drawing;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler;

internal sealed class FieldType() : WidgetType(WidgetKind.Field, $"Hint Length Masked {Type} Color {Box} Actions", "Takes 30 characters unless given. A tap gives it the caret, and runs its actions")
{
    internal override int? Room(WidgetSection widget) => widget.Length ?? 30;

    internal override IEnumerable<Rule> Rules(WidgetSection widget, Size size) => Firmware(nameof(widget.Length), () => _ = new Field(Room(widget)!.Value));

    internal override string Sayable(WidgetSection widget, KioskAssets assets) =>
        string.Concat(assets.Widgets.Where(pad => pad.For.Contains(widget.Id)).Select(pad => (pad.Described as KeypadType)?.Typable(pad)));

    internal override string[]? Captions(string text, string property) => property == nameof(WidgetSection.Hint) ? [text] : null;

    internal override IEnumerable<(WidgetTag Tag, object Value)> Fields(WidgetSection widget, Size size, KioskAssets assets)
    {
        if (widget.Masked)
        {
            assets.Fonts.Need(assets.Fonts.Of(widget), $"*{Field.Dot}");
        }
        else
        {
            assets.Fonts.Need(assets.Fonts.Of(widget), Sayable(widget, assets), widget, nameof(widget.Font));
        }

        return Given((WidgetTag.Hint, widget.Hint is { } hint ? Showable(hint, widget, assets, widget, nameof(widget.Hint)) : null), (WidgetTag.Masked, widget.Masked));
    }

    internal override IEnumerable<string> Readings(WidgetSection widget, string text) =>
        Set(widget, $"text {string.Concat(Enumerable.Repeat("Bartholomew Quigley-Fox ", 3))[..Math.Clamp(Room(widget)!.Value, 1, Keypad.MostCharacters)]}");
}
