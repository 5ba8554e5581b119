using System;
using PanelFw.Geometry;

namespace PanelFw.Raster;

/// <summary>
/// The part of the clip that is not a rectangle: what is excluded, and the convex windows, as far as they touch the strip.
/// </summary>
internal sealed class Cutouts(Plotter plotter)
{
    private readonly Plotter _plotter = plotter;
    private readonly HalfPlanes _planes = new();
    private short[] _boxes = new short[8];
    private int _used;
    private bool _convex;

    /// <summary>Takes what matters to the visible rectangle. False if nothing does.</summary>
    internal bool Take(Clip clip)
    {
        Plotter plotter = _plotter;
        _boxes = _boxes.Length < clip.ExcludedLength ? new short[clip.Excluded!.Length] : _boxes;
        _used = 0;
        for (int i = 0; i != clip.ExcludedLength; i += 4)
        {
            short[] excluded = clip.Excluded!;
            if (excluded[i] <= plotter.Right && excluded[i + 1] <= plotter.Bottom
                && excluded[i + 2] >= plotter.Left && excluded[i + 3] >= plotter.Top)
            {
                Array.Copy(excluded, i, _boxes, _used, 4);
                _used += 4;
            }
        }

        _planes.Clear();
        for (int i = 0; i != clip.WindowCount; i++)
        {
            ConvexWindow window = clip.Windows![i];
            for (int corner = window.Count - 1; corner >= 0; corner--)
            {
                int x = window.X(corner), y = window.Y(corner);
                int normalX = y - window.Y(corner + 1), normalY = window.X(corner + 1) - x;
                _planes.Add(normalX, normalY, 0, x << Subpixel.Bits, y << Subpixel.Bits, 0, Edge.Tiling);
            }
        }

        _convex = clip.WindowCount != 0;
        return _convex || _used != 0;
    }

    /// <summary>Paints what is left of a box, edges included, that lies in the visible rectangle.</summary>
    internal void Paint(int left, int top, int right, int bottom, int coverage)
    {
        if (!_convex)
        {
            Around(0, left, top, right, bottom, coverage);
            return;
        }

        for (; top <= bottom; top++)
        {
            if (_planes.Narrow(top, left, right, 0))
            {
                Around(0, _planes.First, top, _planes.Last, top, coverage);
            }
        }
    }

    /// <summary>
    /// Splits a box into the parts above, below and beside each excluded one, so that large areas are still filled as blocks.
    /// </summary>
    private void Around(int at, int left, int top, int right, int bottom, int coverage)
    {
        for (short[] boxes = _boxes; left <= right && top <= bottom; at += 4)
        {
            if (at == _used)
            {
                _plotter.Painter.VisibleBox(left, top, right - left + 1, bottom - top + 1, coverage);
                return;
            }

            if (boxes[at + 1] > bottom || boxes[at + 3] < top || boxes[at] > right || boxes[at + 2] < left)
            {
                continue;
            }

            if (top < boxes[at + 1])
            {
                Around(at + 4, left, top, right, boxes[at + 1] - 1, coverage);
                top = boxes[at + 1];
            }

            if (bottom > boxes[at + 3])
            {
                Around(at + 4, left, boxes[at + 3] + 1, right, bottom, coverage);
                bottom = boxes[at + 3];
            }

            if (left < boxes[at])
            {
                Around(at + 4, left, top, boxes[at] - 1, bottom, coverage);
            }

            left = boxes[at + 2] + 1;
        }
    }
}
