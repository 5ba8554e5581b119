using System.Drawing;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler;

/// <summary>What a number pad and a keyboard have in common.</summary>
internal abstract class KeypadType(WidgetKind kind, int usualLength, string keys, string notes)
    : WidgetType(kind, $"{keys} For Hint Length Masked Pin {Type} Color Radius Actions", notes)
{
    /// <summary>Every character that it can type.</summary>
    internal string Typable(WidgetSection widget)
    {
        char[] typed = [.. LayoutOf(widget).Where(key => key is not ('\n' or '\f') && Ui.Keys.IsCharacter(key))];
        return string.Concat(typed.Union(LayoutOf(widget).Contains(Ui.Keys.Shift, StringComparison.Ordinal) ? typed.Select(Ui.Keys.Capital) : []));
    }

    internal override Widget SampleOf(WidgetSection widget)
    {
        Keypad keypad = (Keypad)base.SampleOf(widget);
        keypad.For = widget.For.Length == 0 ? null : ["-"];
        return keypad;
    }

    internal override int? Room(WidgetSection widget) => widget.For.Length > 0 ? 1 : widget.Length ?? usualLength;

    internal override IEnumerable<Rule> Rules(WidgetSection widget, Size size)
    {
        int length = Room(widget)!.Value;
        string untypable = string.Concat((widget.Pin ?? "").Except(Typable(widget)));
        if (widget.For.Length > 0)
        {
            return
            [
                .. Firmware(nameof(widget.For), () => new NumberPad(1).For = widget.For),
                new(widget.For.Distinct().Count() != widget.For.Length, nameof(widget.For), "\"for\" names a field twice. Leave one out."),
                new(widget is not { Hint: null, Length: null, Masked: false, Pin: null }, nameof(widget.For),
                    $"A {Name} with \"for\" has no line of its own. Give its fields the \"hint\", \"length\" and \"masked\"; a \"pin\" needs a {Name} without \"for\"."),
            ];
        }

        return
        [
            .. Firmware(nameof(widget.Length), () => _ = new NumberPad(length)),
            new(widget.Pin == "", nameof(widget.Pin), "A PIN cannot be empty. Give one, or leave out \"pin\"."),
            new(widget.Pin?.Length > length, nameof(widget.Pin), $"This PIN is longer than the {length} characters that this {Name} takes. Change it, or \"length\".", nameof(widget.Length)),
            new(untypable != "", nameof(widget.Pin), $"This PIN cannot be typed: a {Name} has no key for \"{untypable}\". Change it.", nameof(widget.Layout)),
        ];
    }

    internal override IEnumerable<(WidgetTag Tag, object Value)> Fields(WidgetSection widget, Size size, KioskAssets assets)
    {
        string[] sheets = LayoutOf(widget).Split('\f');
        assets.Fonts.Need(assets.Fonts.Of(widget), Typable(widget), widget, nameof(widget.Font));
        assets.Fonts.Need(assets.Fonts.Of(widget), Keypad.Signs + (sheets.Length > 1 ? string.Concat(sheets.Select(Keypad.NameOf)) : ""));
        assets.Fonts.Need(assets.Fonts.Of(widget), widget.Pin is null ? "" : "0123456789");
        assets.Fonts.SetOnDevice(string.Concat(Typable(widget).Where(key => !char.IsAscii(key))), widget, nameof(widget.Layout), "What is typed will show wrongly, though the host gets it as it should.");
        return Given(
            (WidgetTag.Hint, widget.Hint is { } hint ? Showable(hint, widget, assets, widget, nameof(widget.Hint)) : null),
            (WidgetTag.Masked, widget.Masked),
            (WidgetTag.Pin, widget.Pin),
            (WidgetTag.For, widget.For.Length == 0 ? null : string.Join('\n', widget.For)));
    }

    /// <summary>Its keys, as the firmware takes them.</summary>
    protected abstract string LayoutOf(WidgetSection widget);
}

internal sealed class NumberPadType() : KeypadType(WidgetKind.NumberPad, 8, "", "Its own line takes 8 characters unless given. With `pin`, only the right one runs the actions")
{
    protected override string LayoutOf(WidgetSection widget) => new NumberPad(1).Layout;
}
