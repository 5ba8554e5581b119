using System.Text;
using PanelFw.Commands;
using PanelFw.Kiosk;
using PanelFw.Raster;
using PanelFw.Ui;

namespace PanelFw.Cli;

/// <summary>Checks a widget, and gives the numbers and texts of its record. <see cref="WidgetRecord"/> reads them.</summary>
internal sealed class WidgetCompiler(JsonFile file, KioskAssets assets, KioskActions actions, Palette palette)
{
    private const int LongestText = 1000;
    private const int LongestQrText = 106;
    private const string KeySigns = "⌫✓⇧<>^";
    private const string Letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-@. ";
    private static readonly int[] s_qrCapacities = [14, 26, 42, 62, 84];

    internal object[] Compile(Placed placed)
    {
        (WidgetSection widget, System.Drawing.Rectangle area) = placed;
        string text = widget.Type == "list" ? string.Join('\n', widget.Items) : widget.Text ?? widget.Hint ?? widget.Picture ?? "";
        string extra = widget.Type == "dialog" ? string.Join('\n', widget.Items.DefaultIfEmpty("OK")) : widget.Pin ?? string.Join('\n', widget.Draw);
        (text, extra) = (widget.Type == "qr" ? text : Accents.Join(text), Accents.Join(extra));
        int size = widget.Type switch
        {
            "label" => (int)Enum.Parse<TextAlign>(widget.Align, ignoreCase: true),
            "slider" => widget.Step,
            "canvas" => widget.Capacity,
            _ => widget.Length ?? (widget.Type == "numberpad" ? 8 : 30),
        };
        Check(widget, text, size, Math.Min(area.Width, area.Height));
        NeedAssets(widget, text, extra);
        WidgetOptions options = (widget.Visible ?? widget.Type != "dialog" ? 0 : WidgetOptions.Hidden) | (widget.Enabled ? 0 : WidgetOptions.Disabled)
            | (widget.Keep ? WidgetOptions.Kept : 0) | (widget.Masked ? WidgetOptions.Masked : 0) | (widget.Ink ? WidgetOptions.Ink : 0)
            | (widget.Takes(nameof(widget.Min)) ? WidgetOptions.Ranged : 0) | (widget.Value is null ? 0 : WidgetOptions.Valued);
        return
        [
            (int)widget.Kind, (int)options, size, widget.Id ?? "", text, extra, actions.Of(widget), area.X, area.Y, area.Width, area.Height,
            palette.Find(widget.Color, widget, nameof(widget.Color)) ?? -1, Array.IndexOf(assets.Fonts, assets.FontOf(widget)), (int)Enum.Parse<DragAxes>(widget.Drag, ignoreCase: true),
            widget.Range.Least, widget.Range.Most, widget.Value ?? 0,
        ];
    }

    // At a pixel a module: 21 modules, 4 more for each version that the text outgrows, and a margin of 4 all round.
    private static int SmallestQr(string text) => 29 + (4 * s_qrCapacities.Count(capacity => Encoding.UTF8.GetByteCount(text) > capacity));

    private void Check(WidgetSection widget, string text, int size, int side)
    {
        (int least, int most) = widget.Range;
        bool keypad = widget.Type is "numberpad" or "keyboard";
        (bool Broken, string? Property, string Message)[] rules =
        [
            (least > most, nameof(widget.Min), $"\"min\" is {least}, which is above \"max\", {most}. Exchange them."),
            (least <= most && (widget.Value < least || widget.Value > most), nameof(widget.Value), $"\"value\" is {least} to {most} here, not {widget.Value}."),
            (widget is { Type: "label", Value: not null, Text: not null }, nameof(widget.Value), "A label shows its text or its value. Leave one out."),
            (widget is { Keep: true, Id: null }, nameof(widget.Keep), "A value is kept under the widget's id. Add \"id\"."),
            (widget is { Type: "picture", Picture: null }, null, "A picture needs \"picture\": the id of one in \"pictures\"."),
            (widget is { Type: "dialog", Items.Length: > 3 }, nameof(widget.Items), "A dialog has one to three answers. Use a list for more."),
            (widget.Items.Any(item => item.Length == 0 || item.Contains('\n', StringComparison.Ordinal)), nameof(widget.Items), "An item is one line, and not an empty one."),
            (text.Length > LongestText, null, $"A widget's text is at most {LongestText} characters, not {text.Length}."),
            (text.Contains('\0', StringComparison.Ordinal), null, "Text cannot hold U+0000. Leave it out."),
            (widget.Type == "qr" && Encoding.UTF8.GetByteCount(text) > LongestQrText, nameof(widget.Text), $"A QR code holds at most {LongestQrText} bytes. Shorten the text."),
            (widget.Type == "qr" && side > 0 && side < SmallestQr(text), null, $"This QR code does not fit in {side} pixels. Make it at least {SmallestQr(text)} square, and twice that to scan well."),
            (keypad ? size > 64 : widget.Type == "chart" && size < 2, nameof(widget.Length), keypad ? "A keypad takes at most 64 characters." : "A chart keeps at least 2 values."),
            (widget.Pin is { } pin && (pin.Length == 0 || pin.Length > size || !pin.All(widget.Type == "numberpad" ? char.IsAsciiDigit : Letters.Contains)),
                nameof(widget.Pin), $"This PIN cannot be typed on this {widget.Type}, which takes {size} characters. Change it, or \"length\"."),
        ];
        Array.ForEach([.. rules.Where(rule => rule.Broken)], rule => file.Report(widget, rule.Property, rule.Message));
    }

    private void NeedAssets(WidgetSection widget, string text, string extra)
    {
        FontSection font = assets.FontOf(widget);
        if (widget.Takes(nameof(widget.Font)))
        {
            assets.Need(font, text, widget, widget.Type == "list" ? nameof(widget.Items) : widget.Hint is null ? nameof(widget.Text) : nameof(widget.Hint));
            assets.Need(font, widget.Type switch { "dialog" => extra, "keyboard" => Letters, "numberpad" => "0123456789", _ => "" }, widget, nameof(widget.Items));
            assets.Need(font, widget.Type switch { "keyboard" or "numberpad" => KeySigns, _ => widget.Type == "gauge" || widget is { Type: "label", Value: not null } ? KioskActions.Digits : "" });
        }

        if (widget.Picture is not null)
        {
            assets.PictureNames.Find(widget.Picture, widget, nameof(widget.Picture));
        }

        CanvasAssets named = new(assets, widget);
        DisplayList list = new(named);
        foreach (string command in widget.Draw.Select(Accents.Join))
        {
            try
            {
                list.Add(command);
                assets.Need(named.Font ?? font, named.Font is null ? "" : command);
            }
            catch (Exception problem) when (problem is FormatException or ArgumentException)
            {
                file.Report(widget, nameof(widget.Draw), $"In \"{command}\": {problem.Message}");
            }
        }
    }

    /// <summary>Notes what a canvas's commands name, and gives stand-ins.</summary>
    private sealed class CanvasAssets(KioskAssets assets, WidgetSection canvas) : IAssets
    {
        internal FontSection? Font { get; private set; }

        public Font GetFont(string name, int size)
        {
            Font = assets.Fonts.FirstOrDefault(font => font.Id == name) ?? throw new FormatException($"There is no font \"{name}\". {Suggestion.For(name, assets.Fonts.Select(font => font.Id))}");
            return Raster.Font.Small;
        }

        public Bitmap GetPicture(string name, int width, int height, bool dither)
        {
            assets.PictureNames.Find(name, canvas, nameof(canvas.Draw));
            return new Bitmap([Bitmap.Raw, 1, 1, 0]);
        }
    }
}
