namespace PanelFw.Raster;

/// <summary>Darkens pixels that have been drawn.</summary>
internal static class Dimming
{
    // What is left of each channel after a shift right by one bit, in RGB565 and with its bytes swapped.
    private const int Halved = 0x7BEF;
    private const int HalvedSwapped = 0xEF7B;

    /// <summary>Makes the visible part of a rectangle half as bright.</summary>
    internal static void Halve(Plotter plotter, int x, int y, int width, int height)
    {
        ushort[] pixels = plotter.Pixels;
        int left = IntegerMath.Max(x, plotter.Left), columns = IntegerMath.Min(x + width, plotter.Right + 1) - left;

        // With the bytes swapped, green runs round the end of the word. Shifting two copies side by side rotates it.
        int copies = plotter.SwapsBytes ? Blend.Twice : 1, mask = plotter.SwapsBytes ? HalvedSwapped : Halved;
        for (int row = IntegerMath.Max(y, plotter.Top); row < y + height && row <= plotter.Bottom; row++)
        {
            for (int at = plotter.Origin + (row * plotter.Stride) + left, end = at + columns; at < end; at++)
            {
                pixels[at] = (ushort)(((pixels[at] * copies) >> 1) & mask);
            }
        }
    }
}
