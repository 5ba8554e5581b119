using System.Drawing;
using System.Text;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler;

internal sealed class QrType() : WidgetType(WidgetKind.Qr, $"Text {Box}", "Up to 300 bytes of UTF-8. Make it at least 98 pixels square, and 138 for more than 130 bytes")
{
    internal override IEnumerable<Rule> Rules(WidgetSection widget, Size size)
    {
        int least = 0, side = Math.Min(size.Width, size.Height);
        Rule[] tooLong = [.. Firmware(nameof(widget.Text), () => least = QrEncoder.SizeFor(Encoding.UTF8.GetByteCount(widget.Text ?? "")) + (2 * QrCode.QuietZone))];
        return [.. tooLong, new(side < least, null, $"This QR code does not fit in {side} pixels. Make it at least {least} square, and twice that to scan well.")];
    }

    internal override IEnumerable<string> Fillings(WidgetSection widget) => [$"set {widget.Id} text {new string('x', 100)}"];

    // It is data, to be kept byte for byte.
    internal override string Showable(string text, WidgetSection widget, KioskAssets assets, object owner, string property) => text;
}
