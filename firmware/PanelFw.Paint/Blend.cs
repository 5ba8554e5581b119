namespace PanelFw.Raster;

/// <summary>Mixes pixels as they lie in the buffer. Alpha runs from 0 to <see cref="Opaque"/>.</summary>
internal static class Blend
{
    internal const int Opaque = 32;

    // Green moves to the high half, which leaves five spare bits above each channel: one product scales all three.
    private const int Channels = 0x07E0F81F;
    private const int Halves = 0x02008010;

    /// <summary>Two copies of a pixel, side by side. In two of a swapped one, the halves of green meet.</summary>
    internal const int Twice = 0x10001;

    /// <summary>
    /// The channels of <c>(swapped pixel * Twice) >> 3</c>, with five spare bits above each. With them kernels mix a pixel in one
    /// expression: <c>(under - ink) * (Opaque - alpha) + ink * Opaque + SpacedHalves</c> has the channels times 32,
    /// <c>(that >> 2) &amp; Packed</c> puts each back where a copy had it, and <c>(that * Twice) >> 16</c> adds the copies. The
    /// result is that of <see cref="Mix"/>.
    /// </summary>
    internal const int Spaced = 0x03E0FC1F;

    internal const int SpacedHalves = 0x02004010;
    internal const int Packed = Spaced << 3;

    internal static ushort Mix(int under, int over, int alpha, bool swapped)
    {
        if (swapped)
        {
            under = ((under >> 8) | (under << 8)) & 0xFFFF;
            over = ((over >> 8) | (over << 8)) & 0xFFFF;
        }

        under = (((((under * Twice) & Channels) * (Opaque - alpha))
            + (((over * Twice) & Channels) * alpha) + Halves) >> 5) & Channels;
        under |= under >> 16;
        return (ushort)(swapped ? ((under >> 8) & 0xFF) | (under << 8) : under);
    }

    /// <summary>Fills a table with sixteen steps from one pixel to another, each as <see cref="Mix"/> would give it.</summary>
    internal static void Ramp(int under, int over, bool swapped, ushort[] steps)
    {
        int from = Spread(under, swapped), rise = Spread(over, swapped) - from, start = (from * Opaque) + Halves;
        for (int level = 0; level != 16; level++)
        {
            int mixed = ((start + (rise * (((level * Opaque) + 7) / 15))) >> 5) & Channels;
            mixed |= mixed >> 16;
            steps[level] = (ushort)(swapped ? ((mixed >> 8) & 0xFF) | (mixed << 8) : mixed);
        }
    }

    /// <summary>Tints a run. What lies under it is mostly flat, so the last answer is kept.</summary>
    internal static void Run(ushort[] pixels, int address, int count, int over, int alpha, bool swapped)
    {
        ushort mixed = 0;
        for (int under = -1; count != 0; count--)
        {
            if (pixels[address] != under)
            {
                mixed = Mix(under = pixels[address], over, alpha, swapped);
            }

            pixels[address++] = mixed;
        }
    }

    private static int Spread(int pixel, bool swapped) =>
        ((swapped ? ((pixel >> 8) | (pixel << 8)) & 0xFFFF : pixel) * Twice) & Channels;
}
