using System;

namespace PanelFw.Raster;

/// <summary>One bit for each pixel of the buffer's window: those that the current shape or fill has reached.</summary>
internal sealed class PixelMask(int pixels)
{
    internal readonly int[] Words = new int[(pixels + 31) >> 5];

    internal void Clear() => Array.Clear(Words, 0, Words.Length);

    internal void Mark(int first, int last)
    {
        int[] words = Words;
        int cover = -1 << (first & 31);
        for (first >>= 5; first != last >> 5; cover = -1)
        {
            words[first++] |= cover;
        }

        words[first] |= cover & ((2 << (last & 31)) - 1);
    }

    /// <summary>
    /// The first bit from <paramref name="first"/> that is marked, or that is not; <paramref name="end"/> if there is none
    /// before it.
    /// </summary>
    internal int Next(bool marked, int first, int end)
    {
        for (int flip = marked ? 0 : -1; first < end; first = (first | 31) + 1)
        {
            int word = (Words[first >> 5] ^ flip) >>> (first & 31);
            if (word != 0)
            {
                for (; (word & 1) == 0; word >>>= 1)
                {
                    first++;
                }

                return first < end ? first : end;
            }
        }

        return end;
    }
}
