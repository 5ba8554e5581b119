using PanelFw.Display;

namespace PanelFw.Ui;

/// <summary>
/// Sends a straight stretch of a slider or a bar, at three bytes a pixel. Only one line across it is painted, and each pixel
/// of that is then a run along it.
/// </summary>
internal static class WideStretch
{
    /// <summary>Paints the line across an area, which leaves it in the frame buffer. Nothing else may be dirty.</summary>
    internal static void PaintAcross(Stage stage, Area area, bool isUpright)
    {
        stage.Screen.Invalidate(area.X, area.Y, isUpright ? area.Width : 1, isUpright ? 1 : area.Height);
        stage.Render();
    }

    /// <summary>Sends the area from that line, to a window that takes columns if it is upright, and rows if not.</summary>
    internal static void Send(FrameBuffer buffer, DcsPanel panel, byte[] scratch, Area area, bool isUpright)
    {
        ushort[] pixels = buffer.Pixels;
        int step = isUpright ? 1 : buffer.Stride, runBytes = WidePixels.Bytes * (isUpright ? area.Height : area.Width);
        int first = buffer.Origin + (area.Y * buffer.Stride) + area.X;
        int end = first + (step * (isUpright ? area.Width : area.Height));
        for (int next = first, room = scratch.Length / WidePixels.Bytes * WidePixels.Bytes; first != end; first = next)
        {
            while ((next += step) != end && pixels[next] == pixels[first])
            {
            }

            int bytes = (next - first) / step * runBytes;
            WidePixels.Fill(scratch, 0, bytes < room ? bytes : room, pixels[first]);
            for (; bytes > 0; bytes -= room)
            {
                panel.WriteBytes(scratch, 0, bytes < room ? bytes : room);
            }
        }
    }
}
