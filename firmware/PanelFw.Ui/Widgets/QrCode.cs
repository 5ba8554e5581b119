using System;
using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>
/// Its text, of up to 300 bytes of UTF-8, as a QR code on white. Give it 2 pixels a module: 98 for 130 bytes, and 138 for more.
/// </summary>
public sealed class QrCode : Widget
{
    internal const int QuietZone = 4;

    // Null until they are needed, for one that was on no page when it got its text.
    private long[]? _rows;
    private string _text = "";

    /// <inheritdoc/>
    public override string Text
    {
        get => _text;
        set
        {
            if (value != _text)
            {
                QrEncoder.SizeFor(Utf8.Encode(value).Length);
                _text = value;
                _rows = null;
                Change(Changes.Content, true);
                if (Owner != null)
                {
                    Prepare();
                }
            }
        }
    }

    internal override bool IsOpaque => true;

    internal override void Prepare() => _rows ??= _text == "" ? new long[0] : new QrEncoder(Utf8.Encode(_text)).Rows;

    internal override void Paint(Skin skin, int pressedPart)
    {
        Prepare();
        int size = _rows!.Length, scale = Clamp((Across < Down ? Across : Down) / (size + QuietZone + QuietZone), 1, Limit);
        int left = (Across - (size * scale)) >> 1, top = (Down - (size * scale)) >> 1;
        PaintFace(skin, Colors.White);
        Plotter plotter = skin.Plotter;
        plotter.SetInk(Colors.Black);

        // A row of modules is drawn one pixel high and copied down. Very round corners may reach under the code.
        bool copies = left >= Rounding || top >= Rounding;
        int from = IntegerMath.Max(left, plotter.Left), width = IntegerMath.Min(left + (size * scale), plotter.Right + 1) - from;
        int end = IntegerMath.Min(top + (size * scale), plotter.Bottom + 1), stride = plotter.Stride;
        for (int y = IntegerMath.Max(top, plotter.Top), drawn = -1; y < end && width > 0; y++)
        {
            int row = (y - top) / scale, address = plotter.Origin + (y * stride) + from;
            if (row == drawn && copies)
            {
                Array.Copy(plotter.Pixels, address - stride, plotter.Pixels, address, width);
            }
            else
            {
                PaintRow(plotter, _rows[row], left, y, scale);
                drawn = row;
            }
        }
    }

    private static void PaintRow(Plotter plotter, long modules, int x, int y, int scale)
    {
        while (modules != 0)
        {
            for (; (modules & 1) == 0; modules >>= 1)
            {
                x += scale;
            }

            int start = x;
            for (; (modules & 1) != 0; modules >>= 1)
            {
                x += scale;
            }

            plotter.Span(y, start, x - 1);
        }
    }
}
