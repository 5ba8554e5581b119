using System;

namespace PanelFw.Raster;

/// <summary>Fills an oval (see <see cref="OvalOutline"/>) with one run a row, from a table of half-widths.</summary>
internal sealed class OvalFill(Plotter plotter, HalfWidths widths)
{
    private readonly Plotter _plotter = plotter;
    private readonly HalfWidths _widths = widths;

    internal void RoundedBox(int left, int top, int right, int bottom, int radius)
    {
        if (radius == 0)
        {
            _plotter.Box(left, top, right, bottom);
            return;
        }

        _plotter.Box(left - radius, top + 1, right + radius, bottom - 1);
        if (top >= _plotter.Top || bottom <= _plotter.Bottom)
        {
            Draw(left, top, right, bottom, radius, radius);
        }
    }

    /// <summary>Fills the rows of the upper and lower corners, whose radii are at least 1.</summary>
    internal void Draw(int left, int top, int right, int bottom, int a, int b)
    {
        Plotter plotter = _plotter;
        if (((left - a - plotter.Left) | (plotter.Right - right - a) | (top - b - plotter.Top) | (plotter.Bottom - bottom - b)) < 0 || !plotter.Direct)
        {
            if (top >= plotter.Top)
            {
                Half(left, right, top, a, b, top - plotter.Bottom, top - plotter.Top, 1);
            }

            if (bottom <= plotter.Bottom)
            {
                Half(left, right, bottom, a, b, top == bottom && plotter.Top <= top ? 1 : plotter.Top - bottom, plotter.Bottom - bottom, -1);
            }

            return;
        }

        // Both halves at once: from here on top and bottom are addresses, and right is the length of the straight part.
        short[] widths = _widths.Radii == ((a << 16) | b) ? _widths.Table : _widths.Whole(a, b);
        ushort[] pixels = plotter.Pixels;
        int stride = plotter.Stride;
        right -= left - 1;
        ushort[] ink = right + a + a > plotter.InkLength ? plotter.InkFor(right + a + a) : plotter.InkRow;
        left += plotter.Origin;
        top = left + (top * stride);
        bottom = left + (bottom * stride);
        Array.Copy(ink, 0, pixels, top - a, right + a + a);
        if (bottom != top)
        {
            Array.Copy(ink, 0, pixels, bottom - a, right + a + a);
        }

        do
        {
            Array.Copy(ink, 0, pixels, (top -= stride) - (a = widths[--b]), left = right + a + a);
            Array.Copy(ink, 0, pixels, (bottom += stride) - a, left);
        }
        while (b != 0);
    }

    /// <summary>The rows between two distances from the centres' row <paramref name="y"/>, from the outermost inward.</summary>
    private void Half(int left, int right, int y, int a, int b, int minY, int maxY, int yStep)
    {
        if ((minY &= ~(minY >> 31)) > (maxY = maxY > b ? b : maxY))
        {
            return;
        }

        // The nearest and the farthest visible column, counted outward from the centres.
        Plotter plotter = _plotter;
        int near = 0, far = a;
        bool cut = ((left - a - plotter.Left) | (plotter.Right - right - a)) < 0 || !plotter.Direct;
        if (cut)
        {
            near = IntegerMath.Max(plotter.Left - right, left - plotter.Right);
            far = IntegerMath.Max(0, IntegerMath.Max(plotter.Right - right, left - plotter.Left));
        }

        // From here on, b is the index in the table, and minY the number of rows.
        b = _widths.Cover(a, b, near, far, minY, maxY);
        if ((minY = (maxY = b < maxY ? b : maxY) - minY + 1) <= 0)
        {
            return;
        }

        short[] widths = _widths.Table;
        b -= maxY;
        y -= maxY * yStep;
        if (cut)
        {
            for (; minY != 0; minY--, y += yStep)
            {
                plotter.Span(y, left - (a = widths[b++]), right + a);
            }

            return;
        }

        // And now y and yStep are addresses, and right is the length of the straight part.
        right -= left - 1;
        ushort[] ink = right + a + a > plotter.InkLength ? plotter.InkFor(right + a + a) : plotter.InkRow;
        ushort[] pixels = plotter.Pixels;
        y = plotter.Origin + ((y - yStep) * plotter.Stride) + left;
        yStep *= plotter.Stride;
        do
        {
            Array.Copy(ink, 0, pixels, (y += yStep) - (a = widths[b++]), right + a + a);
        }
        while (--minY != 0);
    }
}
