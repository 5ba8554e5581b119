using System;

namespace PanelFw.Display;

/// <summary>
/// Pixels of three bytes: red, green and blue, each in the top six bits. The controller ignores the other two. Red and blue get
/// their top bit again as their sixth, so that white stays white.
/// </summary>
internal static class WidePixels
{
    internal const int Bytes = 3;

    // A pixel comes as RGB565 with its bytes swapped: GGGBBBBB RRRRRGGG. A product puts a copy of a field beside it.
    internal const int RedMask = 0xF8;
    internal const int BlueMask = 0x1F00;
    internal const int FiveBitsTwice = 0x21;
    internal const int WordTwice = 0x10001;
    internal const int RedShift = 5;
    internal const int GreenShift = 11;
    internal const int BlueShift = 10;

    /// <summary>Stores one pixel, given as a word of the frame buffer.</summary>
    internal static void Store(byte[] bytes, int at, int word)
    {
        bytes[at] = (byte)(((word & RedMask) * FiveBitsTwice) >> RedShift);
        bytes[at + 1] = (byte)((word * WordTwice) >> GreenShift);
        bytes[at + 2] = (byte)(((word & BlueMask) * FiveBitsTwice) >> BlueShift);
    }

    /// <summary>Repeats the bytes that start at a position until there are so many in all, by doubling them.</summary>
    internal static void Repeat(byte[] bytes, int at, int done, int length)
    {
        for (; done + done < length; done += done)
        {
            Array.Copy(bytes, at, bytes, at + done, done);
        }

        Array.Copy(bytes, at, bytes, at + done, length - done);
    }

    /// <summary>Stores a run of one pixel or more, which is so many bytes long.</summary>
    internal static void Fill(byte[] bytes, int at, int length, int word)
    {
        Store(bytes, at, word);
        Repeat(bytes, at, Bytes, length);
    }
}
