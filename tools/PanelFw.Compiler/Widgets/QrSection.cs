using System.Text;
using PanelFw.Compiler.Model;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler.Widgets;

[Variant("qr", "Shows a text of up to 300 bytes of UTF-8 as a QR code. "
    + "Make it at least 98 pixels square, or 138 for a text of more than 130 bytes")]
internal sealed class QrSection() : WidgetSection(WidgetKind.Qr, new TextKey(), new BoxKeys())
{
    private const int UsualBytes = 100;

    internal override IEnumerable<string> FillCommands => SetCommands($"text {new string('x', UsualBytes)}");

    internal override int TextRoom(string text) => ComputesText ? 0 : Math.Max(BytesOf(text), UsualBytes);

    // Its text is data, to be kept byte for byte.
    internal override string PrepareText(string text, KioskScope scope, object owner, string property) => text;

    protected override void Check(RecordBuilder record) => record.RejectIfThrows(nameof(Text), () =>
    {
        int least = QrEncoder.SizeFor(Encoding.UTF8.GetByteCount(Text ?? "")) + (2 * QrCode.QuietZone);
        int side = Math.Min(record.Size.Width, record.Size.Height);
        record.Reject(
            side < least,
            null,
            $"This QR code does not fit in {side} pixels. Make it at least {least} square, and twice that to scan well.");
    });
}
