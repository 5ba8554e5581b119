using PanelFw.Display;
using PanelFw.Geometry;

namespace PanelFw.Raster;

/// <summary>The soft shadow of a rounded box that is lit from above.</summary>
internal static class Shadows
{
    internal const int Reach = 8;

    // The shadow lies Drop pixels below its box. It fades over Blur pixels, starting Inset pixels inside the edge.
    private const int Drop = 2;
    private const int Blur = 9;
    private const int Inset = 3;

    // Distances are in quarters of a pixel.
    private const int Quarters = 4;
    private const int FullDepth = Quarters * Blur;

    private const int DarkestAlpha = Blend.Opaque * 88 / 256;

    /// <summary>Darkens what lies round a box at the origin. The box's own pixels are left out, but for its corners.</summary>
    internal static void Paint(Plotter plotter, int width, int height, int radius)
    {
        radius = IntegerMath.Min(radius, IntegerMath.Min(width, height) >> 1);
        int left = IntegerMath.Max(plotter.Left, -Reach), right = IntegerMath.Min(plotter.Right, width + Reach - 1);
        int bottom = IntegerMath.Min(plotter.Bottom, height + Reach - 1);
        int black = plotter.Encode(Colors.Black), corner = IntegerMath.Max(radius, Inset);
        ushort[] pixels = plotter.Pixels;
        for (int y = IntegerMath.Max(plotter.Top, -Reach); y <= bottom && width * height != 0; y++)
        {
            int dy = DistanceOutside(y - Drop, corner, height), address = plotter.Origin + (y * plotter.Stride);

            // The box hides the shadow on this row, but for so many columns at each side.
            int uncovered = y < 0 || y >= height ? width : y < radius || y >= height - radius ? radius : 0;

            // Along a side, a pixel is mostly the same as the one before.
            for (int x = left, lastDx = -1, under = -1, darker = 0; x <= right; x++)
            {
                if (x >= uncovered && x < width - uncovered)
                {
                    x = width - uncovered - 1;
                    continue;
                }

                int dx = DistanceOutside(x, corner, width);
                if (dx != lastDx || pixels[address + x] != under)
                {
                    int distance = dx == 0 || dy == 0 ? dx + dy : Fixed.Sqrt((dx * dx) + (dy * dy));
                    int depth = (Quarters * (corner - Inset + Blur)) - distance;
                    depth = depth < 0 ? 0 : depth > FullDepth ? FullDepth : depth;
                    lastDx = dx;
                    under = pixels[address + x];
                    darker = Blend.Mix(under, black, DarkestAlpha * depth * depth / (FullDepth * FullDepth), plotter.SwapsBytes);
                }

                pixels[address + x] = (ushort)darker;
            }
        }
    }

    /// <summary>How far a pixel's middle lies outside the part of a length that is between the corners.</summary>
    private static int DistanceOutside(int at, int corner, int length) =>
        at < corner ? (Quarters * (corner - at)) - (Quarters / 2)
        : at >= length - corner ? (Quarters * (at - length + corner)) + (Quarters / 2)
        : 0;
}
