using System;
using PanelFw.Display;

namespace PanelFw.Ui;

/// <summary>
/// A rectangle that is painted at three bytes a pixel, in an array that is lent to it. Its pixels lie column by column, so
/// that an upright run is one block copy.
/// </summary>
internal sealed class WideTile(byte[] bytes)
{
    private const int Size = WidePixels.Bytes;

    internal readonly byte[] Bytes = bytes;

    // Its edges, all included. Pixel (x, y) starts at (x - Left) * Stride + 3 * (y - Top).
    internal int Left;
    internal int Top;
    internal int Right;
    internal int Bottom;
    internal int Stride;

    /// <summary>The bytes that it takes.</summary>
    internal int Length => Stride * (Right + 1 - Left);

    /// <summary>Makes it one column of one colour.</summary>
    internal void Begin(int left, int top, int height, int ground)
    {
        Left = Right = left;
        Top = top;
        Bottom = top + height - 1;
        WidePixels.Fill(Bytes, 0, Stride = Size * height, ground);
    }

    /// <summary>Repeats that column until there are so many.</summary>
    internal void Spread(int columns)
    {
        Right = Left + columns - 1;
        WidePixels.Repeat(Bytes, 0, Stride, Stride * columns);
    }

    /// <summary>Colours a row of that column, if it has that row.</summary>
    internal void Dot(int row, int ink)
    {
        if (row >= Top && row <= Bottom)
        {
            WidePixels.Store(Bytes, Size * (row - Top), ink);
        }
    }

    /// <summary>Fills what it has of a box, edges included.</summary>
    internal void Box(int left, int top, int right, int bottom, int ink)
    {
        left = left > Left ? left : Left;
        top = top > Top ? top : Top;
        int columns = (right < Right ? right : Right) + 1 - left, length = Size * ((bottom < Bottom ? bottom : Bottom) + 1 - top);
        if (columns <= 0 || length <= 0)
        {
            return;
        }

        byte[] all = Bytes;
        int stride = Stride, first = ((left - Left) * stride) + (Size * (top - Top));
        WidePixels.Fill(all, first, length, ink);
        for (int at = first + ((columns - 1) * stride); at != first; at -= stride)
        {
            Array.Copy(all, first, all, at, length);
        }
    }
}
