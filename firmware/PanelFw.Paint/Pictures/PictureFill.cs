using System;
using PanelFw.Display;

namespace PanelFw.Raster;

/// <summary>A bitmap or an off-screen buffer, repeated. To draw a picture is to fill its own rectangle with this.</summary>
internal sealed class PictureFill : Fill
{
    internal int X;
    internal int Y;

    private Bitmap? _bitmap;
    private FrameBuffer? _frame;
    private IndexedBuffer? _indexed;

    internal int Width { get; private set; }

    internal int Height { get; private set; }

    /// <summary>
    /// A <see cref="Bitmap"/>, a <see cref="FrameBuffer"/> or an <see cref="IndexedBuffer"/>, or null to let go of it.
    /// </summary>
    internal object? Source
    {
        set
        {
            _bitmap = value as Bitmap;
            _frame = value as FrameBuffer;
            _indexed = value as IndexedBuffer;
            Width = _bitmap != null ? _bitmap.Width : _frame != null ? _frame.Width : _indexed != null ? _indexed.Width : 0;
            Height = _bitmap != null ? _bitmap.Height : _frame != null ? _frame.Height : _indexed != null ? _indexed.Height : 0;
        }
    }

    internal override void Paint(Plotter plotter, int y, int x, int count, ushort[] pixels, int address)
    {
        int width = Width;
        y = IntegerMath.Wrap(y - Y, Height);
        for (x = IntegerMath.Wrap(x - X, width); count != 0; x = 0)
        {
            int length = width - x < count ? width - x : count;
            if (_bitmap != null)
            {
                _bitmap.Row(x, y, length, pixels, address, plotter.SwapsBytes);
            }
            else if (_frame != null)
            {
                Array.Copy(_frame.Pixels, (y * width) + x, pixels, address, length);
                if ((_frame.Format == PixelFormat.Rgb565Swapped) != plotter.SwapsBytes)
                {
                    Runs.SwapBytes(pixels, address, length);
                }
            }
            else
            {
                _indexed!.Expand(x, y, length, pixels, address,
                    plotter.SwapsBytes ? PixelFormat.Rgb565Swapped : PixelFormat.Rgb565, _indexed.TransparentIndex);
            }

            address += length;
            count -= length;
        }
    }
}
