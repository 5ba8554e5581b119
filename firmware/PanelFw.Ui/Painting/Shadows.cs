using PanelFw.Display;
using PanelFw.Geometry;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>The soft shadow of a rounded box that is lit from above.</summary>
internal static class Shadows
{
    internal const int Reach = 8;

    // It lies so far below its box, and fades over this distance, which starts a little inside the edge.
    private const int Drop = 2;
    private const int Blur = 9;
    private const int Inset = 3;

    // Of 256, and distances are in quarters of a pixel.
    private const int Darkest = 88;
    private const int Quarters = 4;

    /// <summary>Darkens what lies round a widget, in the widget's coordinates. Its own pixels are left out, but for its corners.</summary>
    internal static void Paint(Plotter plotter, Widget widget)
    {
        int width = widget.Across, height = widget.Down, radius = IntegerMath.Min(widget.Rounding, IntegerMath.Min(width, height) >> 1);
        int left = IntegerMath.Max(plotter.Left, -Reach), right = IntegerMath.Min(plotter.Right, width + Reach - 1);
        int bottom = IntegerMath.Min(plotter.Bottom, height + Reach - 1);
        int black = plotter.Encode(Colors.Black), core = IntegerMath.Max(radius, Inset);
        ushort[] pixels = plotter.Pixels;
        for (int y = IntegerMath.Max(plotter.Top, -Reach); y <= bottom && width * height != 0; y++)
        {
            int down = Beyond(y - Drop, core, height), address = plotter.Origin + (y * plotter.Stride);
            int edge = y < 0 || y >= height ? width : y < radius || y >= height - radius ? radius : 0;

            // Along a side, a pixel is mostly the same as the one before.
            for (int x = left, lastAcross = -1, under = -1, darker = 0; x <= right; x++)
            {
                if (x >= edge && x < width - edge)
                {
                    x = width - edge - 1;
                    continue;
                }

                int across = Beyond(x, core, width);
                if (across != lastAcross || pixels[address + x] != under)
                {
                    int distance = across == 0 || down == 0 ? across + down : Fixed.Sqrt((across * across) + (down * down));
                    int depth = Widget.Clamp((Quarters * (core - Inset + Blur)) - distance, 0, Quarters * Blur);
                    lastAcross = across;
                    under = pixels[address + x];
                    darker = Blend.Mix(under, black,
                        Blend.Opaque * Darkest / 256 * depth * depth / (Quarters * Blur * Quarters * Blur), plotter.SwapsBytes);
                }

                pixels[address + x] = (ushort)darker;
            }
        }
    }

    /// <summary>How far a pixel's middle lies outside the part of a length that is between the corners.</summary>
    private static int Beyond(int at, int corner, int length) =>
        at < corner ? (Quarters * (corner - at)) - (Quarters / 2) : at >= length - corner ? (Quarters * (at - length + corner)) + (Quarters / 2) : 0;
}
