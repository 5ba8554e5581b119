using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>Its text, of up to 106 bytes of UTF-8, as a QR code on white. Give it at least 2 pixels a module: 98 for the longest text.</summary>
public sealed class QrCode : Widget
{
    private const int QuietZone = 4;

    private long[] _rows = new long[0];
    private string _text = "";

    /// <inheritdoc/>
    public override string Text
    {
        get => _text;
        set
        {
            if (value != _text)
            {
                _rows = value == "" ? new long[0] : new QrEncoder(Utf8.Encode(value)).Rows;
                _text = value;
                Repaint(true);
            }
        }
    }

    internal override void Paint(Skin skin, int pressedPart)
    {
        int size = _rows.Length, scale = Clamp((Across < Down ? Across : Down) / (size + QuietZone + QuietZone), 1, Limit);
        int left = (Across - (size * scale)) >> 1, top = (Down - (size * scale)) >> 1;
        skin.Box(0, 0, Across, Down, skin.Theme.Radius, Colors.White);
        Plotter plotter = skin.Plotter;
        plotter.SetInk(Colors.Black);
        for (int row = Clamp((skin.Top - top) / scale, 0, size), y; row < size && (y = top + (row * scale)) <= skin.Bottom; row++)
        {
            long modules = _rows[row];
            for (int x = left, start; modules != 0;)
            {
                for (; (modules & 1) == 0; modules >>= 1)
                {
                    x += scale;
                }

                for (start = x; (modules & 1) != 0; modules >>= 1)
                {
                    x += scale;
                }

                plotter.Box(start, y, x - 1, y + scale - 1);
            }
        }
    }
}
