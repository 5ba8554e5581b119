using System;
using PanelFw.Display;

namespace PanelFw.Raster;

/// <summary>
/// What every scan converter draws with: the buffer's addressing, the visible rectangle and the ink.
/// All are fields, because the interpreter charges a whole call for a property.
/// </summary>
internal sealed class Plotter
{
    internal readonly FrameBuffer Buffer;
    internal readonly ushort[] Pixels;

    // The largest number by which any address can be multiplied without overflow.
    internal readonly int LargestUnit;

    internal int Origin;
    internal int Stride;

    // The clip cut to the buffer's window, edges included. When nothing is visible all four lie far out, the wrong way
    // round, so that every bounds test rejects.
    internal int Left;
    internal int Top;
    internal int Right;
    internal int Bottom;

    internal ushort Ink;

    // A row of ink to copy runs from. Only the first InkLength words are ready.
    internal readonly ushort[] InkRow;
    internal int InkLength;

    private const int FarOut = 1 << 20;
    private const int SeedLength = 6;

    private readonly bool _swapsBytes;

    internal Plotter(FrameBuffer buffer)
    {
        Buffer = buffer;
        Pixels = buffer.Pixels;
        _swapsBytes = buffer.Format == PixelFormat.Rgb565Swapped;
        LargestUnit = int.MaxValue / Pixels.Length;
        InkRow = new ushort[buffer.Width + SeedLength];
    }

    /// <summary>Does the work of <see cref="FrameBuffer.Encode"/> in line, since scenes change colour often.</summary>
    internal void SetInk(int color)
    {
        color = _swapsBytes
            ? ((color >> 16) & 0x00F8) | ((color >> 13) & 0x0007) | ((color << 3) & 0xE000) | ((color << 5) & 0x1F00)
            : Colors.ToRgb565(color);
        if (color != Ink)
        {
            Ink = (ushort)color;
            InkLength = 0;
        }
    }

    /// <summary>Follows the buffer's window, and cuts a clip rectangle to it.</summary>
    internal void SetClip(int left, int top, int right, int bottom)
    {
        FrameBuffer buffer = Buffer;
        Origin = buffer.Origin;
        Stride = buffer.Stride;
        int edge;
        Left = left < (edge = buffer.Left) ? edge : left;
        Top = top < (edge = buffer.Top) ? edge : top;
        Right = right > (edge = buffer.Right) ? edge : right;
        Bottom = bottom > (edge = buffer.Bottom) ? edge : bottom;
        if (Left > Right || Top > Bottom)
        {
            Left = Top = FarOut;
            Right = Bottom = -FarOut;
        }
    }

    /// <summary>The ink row, made ready for runs of this length or of the whole width, by doubling what is there.</summary>
    internal ushort[] InkFor(int length)
    {
        ushort[] row = InkRow;
        int ready = InkLength;
        if (ready == 0)
        {
            ushort ink = Ink;
            row[0] = ink;
            row[1] = ink;
            row[2] = ink;
            row[3] = ink;
            row[4] = ink;
            row[5] = ink;
            ready = SeedLength;
        }

        if (length > ready)
        {
            // At least double it, so that ever longer runs do not each come here.
            length = length < ready + ready ? ready + ready : length;
            Runs.Repeat(row, 0, ready, ready = length < row.Length ? length : row.Length);
        }

        InkLength = ready;
        return row;
    }

    /// <summary>Fills the visible part of columns <paramref name="left"/> to <paramref name="right"/> on a row that is visible.</summary>
    internal void Span(int y, int left, int right)
    {
        if (left < Left)
        {
            left = Left;
        }

        // From here on, right is the run's length.
        if ((right = (right > Right ? Right : right) - left + 1) > 0)
        {
            Array.Copy(right > InkLength ? InkFor(right) : InkRow, 0, Pixels, Origin + (y * Stride) + left, right);
        }
    }

    /// <summary>Fills the visible part of a rectangle given by its edges, all included.</summary>
    internal void Box(int left, int top, int right, int bottom)
    {
        if (top < Top)
        {
            top = Top;
        }

        // From here on, bottom is the height and right the width.
        if ((bottom = (bottom > Bottom ? Bottom : bottom) - top + 1) <= 0)
        {
            return;
        }

        if (left < Left)
        {
            left = Left;
        }

        if ((right = (right > Right ? Right : right) - left + 1) == 1)
        {
            Runs.Stripe(Pixels, Ink, Origin + (top * Stride) + left, Stride, bottom);
        }
        else if (right > 0)
        {
            Runs.Block(right > InkLength ? InkFor(right) : InkRow, Pixels, Origin + (top * Stride) + left, Stride, right, bottom);
        }
    }
}
