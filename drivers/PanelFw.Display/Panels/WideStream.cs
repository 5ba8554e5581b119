using static PanelFw.Display.WidePixels;

namespace PanelFw.Display;

/// <summary>
/// Sends a frame buffer's pixels as <see cref="WidePixels"/>, a batch at a time. The stage array is first filled with the batch's
/// <i>ground</i>, by block copies. A pixel of that colour then costs only the look that finds it so.
/// </summary>
internal sealed class WideStream(IPanelBus bus) : PixelStream
{
    private const int BatchPixels = 400;

    private readonly byte[] _stage = new byte[BatchPixels * Bytes];

    internal override void Write(ushort[] pixels, int start, int count)
    {
        for (int length; count > 0; start += length, count -= length)
        {
            length = count < BatchPixels ? count : BatchPixels;
            Widen(pixels, start, start + length - 1, _stage);
            bus.Write(_stage, 0, length * Bytes);
        }
    }

    /// <summary>The colour that most of three pixels have. A wrong guess only costs time.</summary>
    private static int GuessGround(ushort[] pixels, int first, int last) =>
        pixels[first] == pixels[last] ? pixels[first] : pixels[(first + last) >> 1];

    /// <remarks>
    /// This is the kernel of all live painting on such a panel. It borrows the places of the last two pixels, for one that is not
    /// ground and then one that is. Those end any run, so no loop over a run has to count.
    /// </remarks>
    private static void Widen(ushort[] pixels, int first, int last, byte[] stage)
    {
        int ground = GuessGround(pixels, first, last), origin = first * Bytes, i = first - 1, word;
        Fill(stage, 0, (last + 1 - first) * Bytes, ground);
        if (first == last)
        {
            return;
        }

        ushort lastButOne = pixels[last - 1], lastOfAll = pixels[last];
        pixels[last - 1] = (ushort)~ground;
        pixels[last] = (ushort)ground;
        do
        {
            while ((word = pixels[++i]) == ground)
            {
            }

            int at = (i * Bytes) - origin - 1;
            do
            {
                // As WidePixels.Store, whose call would cost a third as much again.
                stage[++at] = (byte)(((word & RedMask) * FiveBitsTwice) >> RedShift);
                stage[at + 1] = (byte)((word * WordTwice) >> GreenShift);
                stage[at += 2] = (byte)(((word & BlueMask) * FiveBitsTwice) >> BlueShift);
                if (word == (word = pixels[++i]))
                {
                    int start = at + 1 - Bytes;
                    while (pixels[++i] == word)
                    {
                    }

                    word = pixels[i];
                    at = (i * Bytes) - origin - 1;
                    Repeat(stage, start, Bytes, at + 1 - start);
                }
            }
            while (word != ground);
        }
        while (i != last);

        Store(stage, ((last - 1) * Bytes) - origin, pixels[last - 1] = lastButOne);
        Store(stage, (last * Bytes) - origin, pixels[last] = lastOfAll);
    }
}
