using System;
using PanelFw.Display;

namespace PanelFw.Kiosk;

/// <summary>The copies of a <see cref="PictureStream"/>, for pixels of three bytes.</summary>
internal static class WideCopies
{
    private const int PlaceMask = 0xFFF;
    private const int Size = WidePixels.Bytes;

    /// <summary>Makes the pairs of copies that lie between two positions of the scratch array.</summary>
    internal static void Make(byte[] scratch, int at, int end)
    {
        do
        {
            long pair = BitConverter.ToInt64(scratch, at);
            int copy = (int)pair;
            Array.Copy(scratch, (copy & PlaceMask) * Size, scratch, ((copy >> 12) & PlaceMask) * Size, (copy >>> 24) * Size);
            copy = (int)(pair >> 32);
            Array.Copy(scratch, (copy & PlaceMask) * Size, scratch, ((copy >> 12) & PlaceMask) * Size, (copy >>> 24) * Size);
        }
        while ((at += PictureStream.PairBytes) != end);
    }
}
