using System;

namespace PanelFw.Raster;

/// <summary>
/// The loops of <see cref="BresenhamLine"/>, for a line so tall that in this buffer its positions need 64 bits.
/// </summary>
internal static class LongLine
{
    /// <summary>Draws runs that are wholly visible, from a first row to a last, both counted from y.</summary>
    internal static void Draw(Plotter plotter, int x, int y, int dx, long dy, int rounding, int firstRow, int lastRow)
    {
        ushort[] pixels = plotter.Pixels;
        long width = dx < 0 ? -dx : dx, step = (plotter.Stride * dy) + dx;
        long position = ((plotter.Origin + (y * plotter.Stride) + x) * dy) + rounding + (firstRow * step);
        int count = lastRow - firstRow + 1;
        if (width > dy)
        {
            for (ushort[] inkRow = plotter.InkFor((int)(width / dy) + 1); count != 0; count--, position += step)
            {
                Array.Copy(inkRow, 0, pixels, (int)(position / dy), (int)(((position % dy) + width) / dy));
            }

            return;
        }

        ushort ink = plotter.Ink;
        for (long step2 = step + step, step3 = step2 + step, step4 = step3 + step; count >= 8; count -= 8, position += step4)
        {
            pixels[(int)(position / dy)] = ink;
            pixels[(int)((position + step) / dy)] = ink;
            pixels[(int)((position + step2) / dy)] = ink;
            pixels[(int)((position + step3) / dy)] = ink;
            pixels[(int)((position += step4) / dy)] = ink;
            pixels[(int)((position + step) / dy)] = ink;
            pixels[(int)((position + step2) / dy)] = ink;
            pixels[(int)((position + step3) / dy)] = ink;
        }

        for (; count != 0; count--, position += step)
        {
            pixels[(int)(position / dy)] = ink;
        }
    }
}
