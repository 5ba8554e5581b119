using PanelFw.Display;

namespace PanelFw.Raster;

/// <summary>A finger's stroke in an indexed buffer. It needs no canvas, which would take a kilobyte.</summary>
internal static class InkLine
{
    /// <summary>The side of the square pen. It lies to the right of each point, and below it.</summary>
    internal const int PenSize = 2;

    /// <summary>Draws with entry 1 between two points that are in the buffer.</summary>
    internal static void Draw(IndexedBuffer buffer, int x0, int y0, int x1, int y1)
    {
        int dx = x1 - x0, dy = y1 - y0, width = dx < 0 ? -dx : dx, height = dy < 0 ? -dy : dy;
        int steps = width > height ? width : height != 0 ? height : 1;
        for (int i = 0; i <= steps; i++)
        {
            int left = x0 + (dx * i / steps), top = y0 + (dy * i / steps), columns = left + 1 < buffer.Width ? PenSize : 1;
            buffer.Fill(left, top, columns, 1);
            buffer.Fill(left, top + 1 < buffer.Height ? top + 1 : top, columns, 1);
        }
    }
}
