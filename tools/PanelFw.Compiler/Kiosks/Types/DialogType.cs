using System.Drawing;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler;

internal sealed class DialogType()
    : WidgetType(WidgetKind.Dialog, $"Text Items {Type} Color {Box} Actions", "One to three answers. It starts hidden, and while shown it dims its page and takes all input")
{
    internal override (int First, int Last) Occasions(WidgetSection widget) => (0, Answers(widget).Length - 1);

    internal override IEnumerable<Rule> Rules(WidgetSection widget, Size size) =>
        [ItemsAreLines(widget), .. Firmware(nameof(widget.Items), () => _ = new Dialog(Answers(widget)))];

    internal override string[] Captions(string text, string property) => property == nameof(WidgetSection.Items) ? text.Split('\n') : [text];

    internal override IEnumerable<(WidgetTag Tag, object Value)> Fields(WidgetSection widget, Size size, KioskAssets assets) =>
    [
        (WidgetTag.Lines, Showable(string.Join('\n', Answers(widget)), widget, assets, widget, nameof(widget.Items))),
        .. base.Fields(widget, size, assets),
    ];

    // A new colour has it painted live, with all that shows at its corners.
    internal override IEnumerable<string> Uses(WidgetSection widget) =>
        [$"set {widget.Id} color #808080", $"set {widget.Id} visible 1", $"set {widget.Id} visible 0"];

    private static string[] Answers(WidgetSection widget) => [.. widget.Items.DefaultIfEmpty("OK")];
}
