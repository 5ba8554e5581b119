using System;

namespace PanelFw.Raster;

/// <summary>Fills an oval (see <see cref="OvalOutline"/>) with one run a row, from a table of half-widths.</summary>
internal sealed class OvalFill(Plotter plotter)
{
    // Up to this radius, walking the whole quarter once is cheaper than entering it for each strip.
    private const int SmallRadius = 16;

    private readonly Plotter _plotter = plotter;

    // Half-widths, outermost row first. When they are a whole quarter's, _radii says whose, and they are used again.
    private readonly short[] _widths = new short[plotter.Buffer.Height + SmallRadius];
    private int _radii;

    /// <summary>Fills the upper and lower corners' rows. Those strictly between the centres are the caller's.</summary>
    internal void Draw(int left, int top, int right, int bottom, int a, int b)
    {
        Plotter plotter = _plotter;
        if (left - a < plotter.Left || right + a > plotter.Right || top - b < plotter.Top || bottom + b > plotter.Bottom)
        {
            Half(left, right, top, a, b, top - plotter.Bottom, top - plotter.Top, 1);
            int minY = plotter.Top - bottom;
            Half(left, right, bottom, a, b, top == bottom && minY < 1 ? 1 : minY, plotter.Bottom - bottom, -1);
            return;
        }

        // Both halves at once: from here on top and bottom are addresses, and right is the length of the straight part.
        short[] widths = _radii == ((a << 16) | b) ? _widths : WholeQuarter(a, b);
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
            a = widths[--b];
            Array.Copy(ink, 0, pixels, (top -= stride) - a, left = right + a + a);
            Array.Copy(ink, 0, pixels, (bottom += stride) - a, left);
        }
        while (b != 0);
    }

    private short[] WholeQuarter(int a, int b)
    {
        EllipseWalk walk = _plotter.Walk;
        walk.Enter(a, b, 0, a, 0, b);
        walk.Record(_widths);
        _radii = (a << 16) | b;
        return _widths;
    }

    /// <summary>The rows between two distances from the centres' row <paramref name="y"/>, from the outermost inward.</summary>
    private void Half(int left, int right, int y, int a, int b, int minY, int maxY, int yStep)
    {
        if ((minY = minY < 0 ? 0 : minY) > (maxY = maxY > b ? b : maxY))
        {
            return;
        }

        if (_radii == ((a << 16) | b) || (b <= SmallRadius && a <= SmallRadius && WholeQuarter(a, b) != null))
        {
            Rows(left, right, y - (maxY * yStep), yStep, b - maxY, b - minY + 1);
            return;
        }

        // Rows narrower than the nearest visible column show nothing. Rows wider than the farthest are full.
        Plotter plotter = _plotter;
        int near = Max(plotter.Left - right, left - plotter.Right);
        int far = Max(0, Max(plotter.Right - right, left - plotter.Left));
        EllipseWalk walk = plotter.Walk;
        if (walk.Enter(a, b, near, far, minY, maxY))
        {
            _radii = 0;
            maxY = walk.Record(_widths) - 1;
            Rows(left, right, y - (walk.FirstRow * yStep), yStep, 0, walk.FirstRow - maxY);
        }
        else if (near > a || walk.FirstRow < minY)
        {
            return;
        }

        if (minY <= maxY)
        {
            plotter.Box(left - a, yStep > 0 ? y - maxY : y + minY, right + a, yStep > 0 ? y - minY : y + maxY);
        }
    }

    private static int Max(int a, int b) => a > b ? a : b;

    /// <summary>One run for each table entry from <paramref name="index"/> up to <paramref name="end"/>.</summary>
    private void Rows(int left, int right, int y, int yStep, int index, int end)
    {
        Plotter plotter = _plotter;
        short[] widths = _widths;
        int width = widths[end - 1];
        if (left - width < plotter.Left || right + width > plotter.Right)
        {
            for (; index != end; y += yStep)
            {
                plotter.Span(y, left - (width = widths[index++]), right + width);
            }

            return;
        }

        // From here on, y and yStep are addresses, and right is the length of the straight part.
        right -= left - 1;
        ushort[] ink = right + width + width > plotter.InkLength ? plotter.InkFor(right + width + width) : plotter.InkRow;
        ushort[] pixels = plotter.Pixels;
        y = plotter.Origin + ((y - yStep) * plotter.Stride) + left;
        yStep *= plotter.Stride;
        do
        {
            Array.Copy(ink, 0, pixels, (y += yStep) - (width = widths[index]), right + width + width);
        }
        while (++index != end);
    }
}
