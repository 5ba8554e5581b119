using System;
using PanelFw.Display;

namespace PanelFw.Raster;

/// <summary>
/// What every scan converter draws with: the buffer's addressing, the visible rectangle and the ink.
/// Those that kernels read are fields, because the interpreter charges a whole call for a property. Widgets read them, but
/// change them only through the methods.
/// </summary>
internal sealed class Plotter
{
    internal readonly int Width;
    internal readonly ushort[] Pixels;
    internal readonly bool SwapsBytes;

    // The largest number, such as a line's dy, by which any address can be multiplied without overflow.
    internal readonly int LargestUnit;

    // One of these is the target. For an indexed one, Pixels is a single row with a stride of 0.
    internal readonly FrameBuffer? Buffer;
    internal readonly IndexedBuffer? Indexed;

    // Pixel (x, y) is Pixels[Origin + y * Stride + x], which is its address. The origin may lie outside the array.
    internal int Origin;
    internal int Stride;

    // The clip cut to the buffer's window, edges included. When nothing is visible all four lie far out, the wrong way
    // round, so that every bounds test rejects.
    internal int Left;
    internal int Top;
    internal int Right;
    internal int Bottom;

    // The colour as 0xRRGGBB, and as the pixel that is stored.
    internal int Color;
    internal ushort Ink;

    // A row of ink to copy runs from. The first InkLength words are known to be the present ink.
    internal readonly ushort[] InkRow;
    internal int InkLength;

    // The background as a pixel, or -1.
    internal int Backdrop;
    internal int Alpha = Blend.Opaque;
    internal Fill? Fill;
    internal Cutouts? Cutouts;

    /// <summary>
    /// Whether to draw a pixel is just to store the ink. The kernels do so themselves then; otherwise spans go to the painter.
    /// </summary>
    internal bool Direct;

    private const int FarOut = 1 << 20;
    private const int SeedLength = 6;

    private Painter? _painter;

    // How much of the ink row is the same as its first word, whatever the ink is now.
    private int _uniformLength = SeedLength;

    internal Plotter(FrameBuffer? buffer, IndexedBuffer? indexed)
    {
        Buffer = buffer;
        Indexed = indexed;
        Width = buffer != null ? buffer.Width : indexed!.Width;
        Pixels = buffer?.Pixels ?? new ushort[Width];
        SwapsBytes = buffer != null && buffer.Format == PixelFormat.Rgb565Swapped;
        LargestUnit = int.MaxValue / Pixels.Length;
        Direct = indexed == null;
        InkRow = new ushort[IntegerMath.Max(Width, SeedLength)];
    }

    internal int Height => Buffer != null ? Buffer.Height : Indexed!.Height;

    /// <summary>How many pixels the buffer holds.</summary>
    internal int Room => Pixels.Length;

    internal Painter Painter => _painter ??= new Painter(this);

    /// <summary>The pixel for a colour. On an indexed buffer, that of the entry that it is drawn with.</summary>
    internal ushort Encode(int color)
    {
        if (SwapsBytes && color <= Colors.White)
        {
            return (ushort)(((color >> 16) & 0x00F8) | ((color >> 13) & 0x0007)
                | ((color << 3) & 0xE000) | ((color << 5) & 0x1F00));
        }

        if (Indexed != null)
        {
            return (ushort)Colors.ToRgb565(Indexed.GetEntry(Indexed.IndexOf(color)));
        }

        return color <= Colors.White
            ? Buffer!.Encode(color)
            : throw Limits.Refusal("Only an indexed buffer has a colour table. "
                + "Use an entry in a buffer of 1 to 8 bits, and a colour anywhere else.");
    }

    internal int Decode(int pixel) => Buffer != null ? Buffer.Decode((ushort)pixel) : Colors.FromRgb565(pixel);

    /// <summary>The colour of what the target stores: a pixel, or an index.</summary>
    internal int ColorOf(int stored) => Indexed != null ? Indexed.GetEntry(stored) : Decode(stored);

    internal void SetInk(int color)
    {
        // The usual case is spelled out, since scenes change colour often. One product moves red and blue, and one the halves
        // of green.
        ushort ink = SwapsBytes && color <= Colors.White
            ? (ushort)((((color & 0xF800F8) * 0x200001) >> 16) | (((color & 0x00FC00) * 0x10001) >> 13))
            : Encode(color);
        Color = color;
        if (ink != Ink)
        {
            Ink = ink;
            InkLength = 0;
        }
    }

    /// <summary>Draws with a pixel that stands for no colour of the user's, such as a shade.</summary>
    internal void SetPixelInk(ushort ink)
    {
        Ink = ink;
        InkLength = 0;
    }

    internal void SetFill(Fill? fill)
    {
        Fill = fill;
        Direct = fill == null && Alpha == Blend.Opaque && Indexed == null && Cutouts == null;
    }

    /// <summary>Starts or ends a shape whose parts may overlap, so that no pixel of it is blended twice.</summary>
    internal void BlendOnce(bool on)
    {
        if (Alpha != Blend.Opaque || Fill != null || _painter != null)
        {
            Painter.BlendOnce(on);
        }
    }

    /// <summary>Makes all of a buffer's window visible, in the picture's own coordinates.</summary>
    internal void Follow(FrameBuffer strip)
    {
        Origin = strip.WindowOrigin;
        Stride = strip.WindowStride;
        Left = strip.WindowLeft;
        Top = strip.WindowTop;
        Right = strip.WindowRight;
        Bottom = strip.WindowBottom;
    }

    /// <summary>
    /// Goes on in coordinates whose (0, 0) has this address, with a rectangle of them visible. It must lie in the buffer's
    /// window.
    /// </summary>
    internal void Frame(int origin, int left, int top, int right, int bottom)
    {
        Origin = origin;
        Left = left;
        Top = top;
        Right = right;
        Bottom = bottom;
    }

    /// <summary>Goes on with the pixels cut into rows of another length. <see cref="Frame"/> must follow.</summary>
    internal void SetStride(int stride) => Stride = stride;

    /// <summary>Makes these the visible rows: fewer than before, or again those that were.</summary>
    internal void ShowRows(int top, int bottom)
    {
        Top = top;
        Bottom = bottom;
    }

    /// <summary>The same for columns.</summary>
    internal void ShowColumns(int left, int right)
    {
        Left = left;
        Right = right;
    }

    /// <summary>Turns the coordinates upside down about a row's top edge. A second call turns them back.</summary>
    internal void FlipAbout(int row)
    {
        int sum = row + row - 1, top = Top;
        Origin += sum * Stride;
        Stride = -Stride;
        Top = sum - Bottom;
        Bottom = sum - top;
    }

    /// <summary>Follows the buffer's window, and cuts to it a clip rectangle that lies in the picture.</summary>
    internal void SetClip(int left, int top, int right, int bottom)
    {
        if (Buffer is { } buffer)
        {
            Origin = buffer.WindowOrigin;
            Stride = buffer.WindowStride;
            int windowLeft = buffer.WindowLeft, windowTop = buffer.WindowTop;
            int windowRight = buffer.WindowRight, windowBottom = buffer.WindowBottom;
            left = left < windowLeft ? windowLeft : left;
            top = top < windowTop ? windowTop : top;
            right = right > windowRight ? windowRight : right;
            bottom = bottom > windowBottom ? windowBottom : bottom;
        }

        Left = left;
        Top = top;
        Right = right;
        Bottom = bottom;
        if (Left > Right || Top > Bottom)
        {
            Left = Top = FarOut;
            Right = Bottom = -FarOut;
        }
    }

    /// <summary>Cuts the visible rectangle to another, edges included, until the next <see cref="SetClip"/>.</summary>
    internal void Narrow(int left, int top, int right, int bottom) =>
        SetClip(IntegerMath.Max(left, Left), IntegerMath.Max(top, Top),
            IntegerMath.Min(right, Right), IntegerMath.Min(bottom, Bottom));

    /// <summary>
    /// Whether the box between two points, grown by a reach, meets the visible rectangle. All are in subpixels.
    /// </summary>
    internal bool Meets(int x0, int y0, int x1, int y1, int reach) =>
        ((y0 < y1 ? y0 : y1) - reach) >> Subpixel.Bits <= Bottom && ((y0 < y1 ? y1 : y0) + reach) >> Subpixel.Bits >= Top
        && ((x0 < x1 ? x0 : x1) - reach) >> Subpixel.Bits <= Right && ((x0 < x1 ? x1 : x0) + reach) >> Subpixel.Bits >= Left;

    /// <summary>Stores the ink in two neighbouring columns, which must be visible on all those rows.</summary>
    internal void TwoColumns(int left, int top, int rows) =>
        Runs.TwoColumns(Pixels, Ink, Origin + (top * Stride) + left, 1, Stride, rows);

    /// <summary>Trusts the ink's row only as far as no call is needed to fill it.</summary>
    internal void ForgetInkRow()
    {
        InkLength = 0;
        _uniformLength = SeedLength;
    }

    /// <summary>The ink row, made ready for runs of this length or of the whole width, by doubling what is there.</summary>
    internal ushort[] InkFor(int length)
    {
        // A scene often comes back to the ink that the row has already.
        ushort[] row = InkRow;
        ushort ink = Ink;
        int ready = _uniformLength;
        if (row[0] != ink)
        {
            row[0] = ink;
            row[1] = ink;
            row[2] = ink;
            row[3] = ink;
            row[4] = ink;
            row[5] = ink;
            ready = SeedLength;
        }

        for (int doubleUntil = length < row.Length >> 1 ? length : (row.Length + 1) >> 1; ready < doubleUntil; ready += ready)
        {
            Array.Copy(row, 0, row, ready, ready);
        }

        if (ready < length)
        {
            Array.Copy(row, 0, row, ready, row.Length - ready);
            ready = row.Length;
        }

        InkLength = ready;
        _uniformLength = ready;
        return row;
    }

    /// <summary>Stores the buffer's first pixel, and gives what was there. A trial drawing borrows that pixel.</summary>
    internal ushort ExchangeFirstPixel(ushort pixel)
    {
        ushort before = Pixels[0];
        Pixels[0] = pixel;
        return before;
    }

    /// <summary>Draws one pixel, if it is visible, with a coverage of up to <see cref="Blend.Opaque"/>.</summary>
    internal void Dot(int x, int y, int coverage)
    {
        if (((y - Top) | (Bottom - y) | (x - Left) | (Right - x) | (coverage - 1)) < 0)
        {
            return;
        }

        if (!Direct)
        {
            Painter.Box(x, y, 1, 1, coverage);
            return;
        }

        int address = Origin + (y * Stride) + x;
        Pixels[address] = coverage == Blend.Opaque ? Ink : Blend.Mix(Pixels[address], Ink, coverage, SwapsBytes);
    }

    /// <summary>
    /// Fills the visible part of columns <paramref name="left"/> to <paramref name="right"/> on a row that is visible.
    /// </summary>
    internal void Span(int y, int left, int right)
    {
        if (left < Left)
        {
            left = Left;
        }

        int length = (right > Right ? Right : right) - left + 1;
        if (length <= 0)
        {
            return;
        }

        if (Direct)
        {
            Array.Copy(length > InkLength ? InkFor(length) : InkRow, 0, Pixels, Origin + (y * Stride) + left, length);
        }
        else
        {
            Painter.Box(left, y, length, 1, Blend.Opaque);
        }
    }

    /// <summary>Fills the visible part of a rectangle given by its edges, all included.</summary>
    internal void Box(int left, int top, int right, int bottom)
    {
        if (top < Top)
        {
            top = Top;
        }

        if (left < Left)
        {
            left = Left;
        }

        int height = (bottom > Bottom ? Bottom : bottom) - top + 1, width = (right > Right ? Right : right) - left + 1;
        if (height <= 0 || width <= 0)
        {
            return;
        }

        if (!Direct)
        {
            Painter.Box(left, top, width, height, Blend.Opaque);
        }
        else if (width == 1)
        {
            Runs.Stripe(Pixels, Ink, Origin + (top * Stride) + left, Stride, height);
        }
        else if (width <= InkLength)
        {
            Runs.Block(InkRow, Pixels, Origin + (top * Stride) + left, Stride, width, height);
        }
        else if (width == Stride)
        {
            // Whole rows lie end to end, so they are one run, and a background needs no ink row.
            int address = Origin + (top * width) + left;
            Pixels[address] = Ink;
            Pixels[address + 1] = Ink;
            Runs.Repeat(Pixels, address, 2, width * height);
        }
        else
        {
            Runs.Block(InkFor(width), Pixels, Origin + (top * Stride) + left, Stride, width, height);
        }
    }
}
