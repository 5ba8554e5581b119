using System;
using PanelFw.Display;

namespace PanelFw.Raster;

/// <summary>
/// The way of every span that is more than a copy of ink: one that is cut by more than a rectangle, translucent, patterned, or
/// bound for an indexed buffer.
/// </summary>
internal sealed class Painter(Plotter plotter)
{
    private readonly Plotter _plotter = plotter;
    private PixelMask? _mask;
    private ushort[]? _scratch;
    private Once _once;

    private enum Once
    {
        Off,
        On,
        Held,
    }

    internal PixelMask Mask =>
        _mask ??= new PixelMask(_plotter.Indexed == null ? _plotter.Pixels.Length : _plotter.Width * _plotter.Height);

    /// <summary>Starts or ends a shape whose parts may overlap, so that no pixel of it is blended twice.</summary>
    internal void BlendOnce(bool on)
    {
        if (_once == Once.Held)
        {
            return;
        }

        _once = Once.Off;
        if (on && (_plotter.Alpha != Blend.Opaque || _plotter.Fill != null))
        {
            Mask.Clear();
            _once = Once.On;
        }
    }

    /// <summary>Starts several shapes that are to be blended as one, until <see cref="Release"/>.</summary>
    internal void Hold()
    {
        Mask.Clear();
        _once = Once.Held;
    }

    internal void Release() => _once = Once.Off;

    /// <summary>Paints a box that lies in the visible rectangle.</summary>
    internal void Box(int x, int y, int width, int height, int coverage)
    {
        if (_plotter.Cutouts is { } cutouts)
        {
            cutouts.Paint(x, y, x + width - 1, y + height - 1, coverage);
        }
        else
        {
            VisibleBox(x, y, width, height, coverage);
        }
    }

    /// <summary>Paints a box that is wholly visible.</summary>
    internal void VisibleBox(int x, int y, int width, int height, int coverage)
    {
        Plotter plotter = _plotter;
        if (coverage + plotter.Alpha != 2 * Blend.Opaque || plotter.Indexed != null || _once != Once.Off)
        {
            for (; height != 0; height--, y++)
            {
                if (_once != Once.Off)
                {
                    PaintUnmarked(y, x, x + width, coverage);
                }
                else
                {
                    Paint(y, x, width, coverage);
                }
            }

            return;
        }

        int address = plotter.Origin + (y * plotter.Stride) + x;
        if (plotter.Fill is not { } fill)
        {
            Runs.Block(width > plotter.InkLength ? plotter.InkFor(width) : plotter.InkRow,
                plotter.Pixels, address, plotter.Stride, width, height);
            return;
        }

        for (; height != 0; height--, address += plotter.Stride)
        {
            fill.Paint(plotter, y++, x, width, plotter.Pixels, address);
        }
    }

    private void PaintUnmarked(int y, int left, int end, int coverage)
    {
        Plotter plotter = _plotter;
        PixelMask mask = _mask!;
        int row = plotter.Indexed == null ? plotter.Origin + (y * plotter.Stride) : y * plotter.Width;
        for (int first = row + left, stop; (first = mask.Next(false, first, row + end)) != row + end; first = stop)
        {
            stop = mask.Next(true, first, row + end);
            Paint(y, first - row, stop - first, coverage);

            // A smooth edge leaves its pixel open, or the part that covers the rest would show a seam.
            if (coverage == Blend.Opaque)
            {
                mask.Mark(first, stop - 1);
            }
        }
    }

    private void Paint(int y, int x, int count, int alpha)
    {
        Plotter plotter = _plotter;
        Fill? fill = plotter.Fill;
        IndexedBuffer? indexed = plotter.Indexed;
        ushort[] pixels = plotter.Pixels;
        int address = plotter.Origin + (y * plotter.Stride) + x;
        alpha = ((alpha * plotter.Alpha) + (Blend.Opaque / 2)) / Blend.Opaque;
        if (indexed != null)
        {
            if (fill == null && alpha == Blend.Opaque)
            {
                indexed.Fill(x, y, count, indexed.IndexOf(plotter.Color));
                return;
            }

            // The plotter's pixels are then one row, through which colours go out and come back.
            indexed.Expand(x, y, count, pixels, address, PixelFormat.Rgb565, -1);
        }

        if (alpha != Blend.Opaque)
        {
            Tint(y, x, count, address, alpha);
        }
        else if (fill != null)
        {
            fill.Paint(plotter, y, x, count, pixels, address);
        }
        else
        {
            Array.Copy(count > plotter.InkLength ? plotter.InkFor(count) : plotter.InkRow, 0, pixels, address, count);
        }

        indexed?.Absorb(x, y, count, pixels, address);
    }

    private void Tint(int y, int x, int count, int address, int alpha)
    {
        Plotter plotter = _plotter;
        ushort[] pixels = plotter.Pixels;
        if (plotter.Fill == null)
        {
            Blend.Run(pixels, address, count, plotter.Ink, alpha, plotter.SwapsBytes);
            return;
        }

        // The fill is painted over a copy, so that its gaps blend to no change.
        ushort[] scratch = _scratch ??= new ushort[plotter.Width];
        Array.Copy(pixels, address, scratch, 0, count);
        plotter.Fill.Paint(plotter, y, x, count, scratch, 0);
        for (x = 0; x != count; x++, address++)
        {
            pixels[address] = Blend.Mix(pixels[address], scratch[x], alpha, plotter.SwapsBytes);
        }
    }
}
