using PanelFw.Display;

namespace PanelFw.Raster;

/// <summary>
/// Sends a straight stretch of a slider or a bar, at three bytes a pixel. Only one line across it has been painted, and each
/// pixel of that is a run along it.
/// </summary>
internal static class WideStretch
{
    /// <summary>Sends it to a window that takes columns if it is upright, and rows if not.</summary>
    /// <param name="buffer">What holds the line.</param>
    /// <param name="panel">The display.</param>
    /// <param name="scratch">Where the runs are made.</param>
    /// <param name="x">The stretch's first column.</param>
    /// <param name="y">Its first row.</param>
    /// <param name="width">Its columns.</param>
    /// <param name="height">Its rows.</param>
    /// <param name="isUpright">Whether the line is its first row, and not its first column.</param>
    internal static void Send(
        FrameBuffer buffer, DcsPanel panel, byte[] scratch, int x, int y, int width, int height, bool isUpright)
    {
        ushort[] pixels = buffer.Pixels;
        int step = isUpright ? 1 : buffer.Stride, runBytes = WidePixels.Bytes * (isUpright ? height : width);
        int first = buffer.Origin + (y * buffer.Stride) + x, end = first + (step * (isUpright ? width : height));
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
