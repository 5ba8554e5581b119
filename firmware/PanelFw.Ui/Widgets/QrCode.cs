using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>
/// Its text, of up to 300 bytes of UTF-8, as a QR code on white. Give it 2 pixels a module: 98 for 130 bytes, and 138 for more.
/// </summary>
public sealed class QrCode : Widget
{
    internal const int QuietZone = 4;

    /// <summary>Its modules, a bit each. Null until they are needed.</summary>
    internal long[]? Rows;

    private string _text = "";

    /// <inheritdoc/>
    public override string Text
    {
        get => _text;
        set => base.Text = value;
    }

    internal override bool IsOpaque => true;

    internal override void ShowText(string text)
    {
        if (text != _text)
        {
            QrEncoder.SizeFor(Utf8.Encode(text).Length);
            _text = text;
            Rows = null;
            Repaint();
            if (RepaintStage != null)
            {
                Prepare();
            }
        }
    }

    internal override void Prepare() => Rows ??= _text == "" ? new long[0] : new QrEncoder(Utf8.Encode(_text)).Rows;

    internal override void Paint(Skin skin, int pressedPart)
    {
        Prepare();
        int size = Rows!.Length;
        int scale = Clamp((BoxWidth < BoxHeight ? BoxWidth : BoxHeight) / (size + QuietZone + QuietZone), 1, Limit);
        int left = (BoxWidth - (size * scale)) >> 1, top = (BoxHeight - (size * scale)) >> 1;
        PaintBackground(skin, Colors.White);
        skin.Plotter.SetInk(Colors.Black);

        // Very round corners may reach under the code.
        bool onWhite = left >= CornerRadius || top >= CornerRadius;
        BitMatrix.Draw(skin.Plotter, Rows, left, top, scale, onWhite);
    }
}
