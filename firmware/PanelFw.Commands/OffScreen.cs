using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Commands;

/// <summary>A buffer for <c>buffer</c> commands, with its canvas.</summary>
internal sealed class OffScreen
{
    internal readonly IndexedBuffer? Indexed;

    // The device's largest array.
    private const int LargestBytes = 786_400;

    private readonly FrameBuffer? _frame;
    private readonly Canvas _canvas;

    internal OffScreen(int width, int height, int bits)
    {
        if (width > 0 && height > 0 && (long)width * height / 8 * bits > LargestBytes)
        {
            throw new System.FormatException("The buffer is larger than any board can hold. Keep it under 786400 bytes.");
        }

        _canvas = bits == 16
            ? new Canvas(_frame = new FrameBuffer(width, height))
            : new Canvas(Indexed = new IndexedBuffer(width, height, bits));
    }

    internal bool Is(int width, int height, int bits) =>
        _canvas.Width == width && _canvas.Height == height && (Indexed == null ? 16 : Indexed.BitsPerPixel) == bits;

    /// <summary>Makes it as new, since the commands are played again for every strip.</summary>
    internal Canvas Begin()
    {
        Indexed?.ResetTable();
        _canvas.Reset();
        _canvas.Color = Colors.Black;
        _canvas.Clear();
        _canvas.Reset();
        return _canvas;
    }

    internal void DrawOn(Canvas canvas, int x, int y)
    {
        if (_frame != null)
        {
            canvas.Draw(_frame, x, y);
        }
        else
        {
            canvas.Draw(Indexed!, x, y);
        }
    }
}
