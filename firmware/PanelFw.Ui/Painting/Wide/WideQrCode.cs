using System;
using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>Sends a part of a QR code that is clear of its corners and its border, at three bytes a pixel.</summary>
internal static class WideQrCode
{
    // As a word of the frame buffer. Black is three zeros.
    private const int White = 0xFFFF;
    private const int Size = WidePixels.Bytes;

    /// <summary>Sends an area of the screen to a window that takes rows.</summary>
    internal static void Send(QrCode code, DcsPanel panel, byte[] scratch, Area area)
    {
        code.Prepare();
        long[] rows = code.Rows!;
        int modules = rows.Length + QrCode.QuietZone + QrCode.QuietZone;
        int scale = IntegerMath.Max(1, IntegerMath.Min(code.BoxWidth, code.BoxHeight) / modules);
        int side = rows.Length * scale, stride = Size * area.Width, mostRows = scratch.Length / stride;
        int left = code.Left + ((code.BoxWidth - side) >> 1), top = code.Top + ((code.BoxHeight - side) >> 1);
        for (int y = area.Y, end = y + area.Height, next; y != end; y = next)
        {
            // The rows up to the next are alike.
            bool hasModules = y >= top && y < top + side;
            next = hasModules ? y + scale - ((y - top) % scale) : y < top ? top : end;
            next = Widget.Clamp(next, y, y + mostRows < end ? y + mostRows : end);
            WidePixels.Fill(scratch, 0, stride, White);
            DrawRow(scratch, hasModules ? rows[(y - top) / scale] : 0, Size * (left - area.X), Size * scale, stride);
            WidePixels.Repeat(scratch, 0, stride, stride * (next - y));
            panel.WriteBytes(scratch, 0, stride * (next - y));
        }
    }

    /// <summary>Blackens a module for each bit that is set, from a position on, within a row of so many bytes.</summary>
    private static void DrawRow(byte[] bytes, long bits, int at, int moduleBytes, int rowBytes)
    {
        while (bits != 0)
        {
            for (; (bits & 1) == 0; bits >>= 1)
            {
                at += moduleBytes;
            }

            int start = at > 0 ? at : 0;
            do
            {
                at += moduleBytes;
            }
            while (((bits >>= 1) & 1) != 0);

            int length = (at < rowBytes ? at : rowBytes) - start;
            if (length > 0)
            {
                Array.Clear(bytes, start, length);
            }
        }
    }
}
