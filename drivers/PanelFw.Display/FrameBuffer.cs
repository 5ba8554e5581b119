using System;

namespace PanelFw.Display;

/// <summary>
/// Row-major pixels for a window of a picture: all of it, or the strip being painted.
/// The pixel at (x, y) is <c>Pixels[Origin + y * Stride + x]</c>, in the picture's own coordinates wherever the window is.
/// </summary>
public sealed class FrameBuffer
{
    /// <summary>The most pixels along either side.</summary>
    public const int MaxSide = 2048;

    // The window, in fields because a property costs a call, and these are read for every strip.
    internal int WindowOrigin;
    internal int WindowStride;
    internal int WindowLeft;
    internal int WindowTop;
    internal int WindowRight;
    internal int WindowBottom;

    private readonly ushort[] _pixels;
    private readonly bool _holdsWholeFrame;

    /// <summary>Makes a black buffer that holds a whole picture.</summary>
    public FrameBuffer(int width, int height, PixelFormat format = PixelFormat.Rgb565Swapped)
        : this(width, height, format, height)
    {
    }

    internal FrameBuffer(int width, int height, PixelFormat format, int rows)
    {
        CheckSize(width, height);
        Width = width;
        Height = height;
        Format = format;
        _pixels = new ushort[width * rows];
        _holdsWholeFrame = rows == height;
        WindowStride = width;
        Rest();
    }

    /// <summary>The width of the whole picture.</summary>
    public int Width { get; }

    /// <summary>The height of the whole picture.</summary>
    public int Height { get; }

    /// <summary>How <see cref="Pixels"/> holds colours.</summary>
    public PixelFormat Format { get; }

    /// <summary>Whether the buffer keeps the whole picture, and not just a strip at a time.</summary>
    public bool HoldsWholeFrame => _holdsWholeFrame;

    /// <summary>The storage.</summary>
    public ushort[] Pixels => _pixels;

    /// <summary>The address that pixel (0, 0) would have. It is negative when the window starts further on.</summary>
    public int Origin => WindowOrigin;

    /// <summary>What to add to an address to go down one row.</summary>
    public int Stride => WindowStride;

    /// <summary>The window's first column.</summary>
    public int Left => WindowLeft;

    /// <summary>The window's first row.</summary>
    public int Top => WindowTop;

    /// <summary>The window's last column.</summary>
    public int Right => WindowRight;

    /// <summary>The window's last row.</summary>
    public int Bottom => WindowBottom;

    /// <summary>The word that stands for a colour in <see cref="Pixels"/>.</summary>
    public ushort Encode(int color)
    {
        int value = Colors.ToRgb565(color);
        return (ushort)(Format == PixelFormat.Rgb565 ? value : (value >> 8) | (value << 8));
    }

    /// <summary>The colour that a word in <see cref="Pixels"/> stands for.</summary>
    public int Decode(ushort word) => Colors.FromRgb565(Format == PixelFormat.Rgb565 ? word : (word >> 8) | (word << 8));

    /// <summary>Colours one pixel. Outside the window it does nothing.</summary>
    public void SetPixel(int x, int y, int color)
    {
        if (Holds(x, y))
        {
            Pixels[WindowOrigin + (y * WindowStride) + x] = Encode(color);
        }
    }

    /// <summary>The colour of one pixel, or <see cref="Colors.None"/> outside the window.</summary>
    public int GetPixel(int x, int y) => Holds(x, y) ? Decode(Pixels[WindowOrigin + (y * WindowStride) + x]) : Colors.None;

    internal static void CheckSize(int width, int height)
    {
        if (width < 1 || width > MaxSide || height < 1 || height > MaxSide)
        {
            throw new ArgumentException(
                "A buffer is 1 to " + MaxSide + " pixels wide and high, not " + width + "x" + height + ".");
        }
    }

    /// <summary>Moves the window and makes it black. A strip is packed from address 0, so that it leaves in one piece.</summary>
    internal void Open(int left, int top, int width, int height)
    {
        WindowLeft = left;
        WindowTop = top;
        WindowRight = left + width - 1;
        WindowBottom = top + height - 1;
        if (!_holdsWholeFrame)
        {
            WindowStride = width;
            WindowOrigin = -((top * width) + left);
            Array.Clear(_pixels, 0, width * height);
            return;
        }

        int stride = WindowStride, rowsAtOnce = width == stride ? height : 1;
        for (int address = (top * stride) + left; height != 0; height -= rowsAtOnce, address += stride)
        {
            Array.Clear(_pixels, address, width * rowsAtOnce);
        }
    }

    /// <summary>
    /// Shows the same pixels through other coordinates and a smaller window, so that part of a scene has a frame of its own.
    /// </summary>
    internal void Reframe(int origin, int left, int top, int right, int bottom)
    {
        WindowOrigin = origin;
        WindowLeft = left;
        WindowTop = top;
        WindowRight = right;
        WindowBottom = bottom;
    }

    /// <summary>Between repaints the window is the whole picture if the buffer keeps it, and empty if not.</summary>
    internal void Rest()
    {
        WindowLeft = 0;
        WindowTop = 0;
        WindowRight = HoldsWholeFrame ? Width - 1 : -1;
        WindowBottom = HoldsWholeFrame ? Height - 1 : -1;
    }

    private bool Holds(int x, int y) => x >= WindowLeft && x <= WindowRight && y >= WindowTop && y <= WindowBottom;
}
