using System;

namespace PanelFw.Raster;

/// <summary>A two-colour pattern. Each column of the tile is one stripe along the span.</summary>
internal sealed class StencilFill(Stencil tile, int originX, int originY) : Fill
{
    internal override void Paint(Plotter plotter, int y, int x, int count, ushort[] pixels, int address)
    {
        int width = tile.Width, bits = tile.Rows[IntegerMath.Wrap(y - originY, tile.Rows.Length)];
        if (bits == (2 << (width - 1)) - 1)
        {
            Array.Copy(plotter.InkFor(count), 0, pixels, address, count);
            return;
        }

        if (plotter.Backdrop >= 0)
        {
            pixels[address] = (ushort)plotter.Backdrop;
            Runs.Repeat(pixels, address, 1, count);
        }

        for (int offset = IntegerMath.Wrap(originX - x, width); bits != 0; bits >>>= 1, offset++)
        {
            if ((bits & 1) != 0 && offset % width < count)
            {
                int first = offset % width;
                Runs.Stripe(pixels, plotter.Ink, address + first, width, ((count - first - 1) / width) + 1);
            }
        }
    }
}
