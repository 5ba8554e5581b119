using System;

namespace PanelFw.Display;

/// <summary>The areas that must be sent again: a few rectangles, joined whenever one costs less than two.</summary>
/// <param name="rectangleCost">What one more rectangle costs, in pixels sent for nothing.</param>
internal sealed class DirtyRegion(int rectangleCost)
{
    private const int Capacity = 12;

    // Left, top, and one past right and bottom.
    private readonly short[] _edges = new short[Capacity * 4];
    private int _used;

    internal bool IsEmpty => _used == 0;

    /// <summary>Whether its first rectangle holds another, as it does when everything is dirty.</summary>
    internal bool Holds(int left, int top, int right, int bottom) =>
        _used != 0 && left >= _edges[0] && top >= _edges[1] && right <= _edges[2] && bottom <= _edges[3];

    internal void Add(int left, int top, int right, int bottom)
    {
        if (Holds(left, top, right, bottom))
        {
            return;
        }

        short[] edges = _edges;
        for (int i = BestToJoin(left, top, right, bottom); i >= 0; i = BestToJoin(left, top, right, bottom))
        {
            left = left < edges[i] ? left : edges[i];
            top = top < edges[i + 1] ? top : edges[i + 1];
            right = right > edges[i + 2] ? right : edges[i + 2];
            bottom = bottom > edges[i + 3] ? bottom : edges[i + 3];
            _used -= 4;
            Array.Copy(edges, _used, edges, i, 4);
        }

        AddApart(left, top, right, bottom);
    }

    /// <summary>Adds a rectangle as it is, if there is room for one more.</summary>
    internal void AddApart(int left, int top, int right, int bottom)
    {
        if (_used == Capacity * 4)
        {
            Add(left, top, right, bottom);
            return;
        }

        short[] edges = _edges;
        int at = _used;
        edges[at] = (short)left;
        edges[at + 1] = (short)top;
        edges[at + 2] = (short)right;
        edges[at + 3] = (short)bottom;
        _used = at + 4;
    }

    /// <summary>
    /// Reads one rectangle. It stays in the region until <see cref="Drop"/>, so a failed repaint loses nothing.
    /// </summary>
    internal void Peek(out int left, out int top, out int width, out int height)
    {
        short[] edges = _edges;
        int at = _used - 4;
        left = edges[at];
        top = edges[at + 1];
        width = edges[at + 2] - left;
        height = edges[at + 3] - top;
    }

    internal void Drop() => _used -= 4;

    /// <summary>The left, top, right and bottom of each rectangle, the last two just past it.</summary>
    internal short[] ToArray()
    {
        short[] edges = new short[_used];
        Array.Copy(_edges, 0, edges, 0, _used);
        return edges;
    }

    /// <summary>The same, leaving the region empty.</summary>
    internal short[] TakeAll()
    {
        short[] edges = ToArray();
        _used = 0;
        return edges;
    }

    /// <summary>The rectangle to join a new one with, or -1 to keep it apart. With no room left, the least bad will do.</summary>
    private int BestToJoin(int left, int top, int right, int bottom)
    {
        short[] edges = _edges;
        int area = (right - left) * (bottom - top);
        int best = -1;
        int leastWaste = _used == Capacity * 4 ? int.MaxValue : rectangleCost;
        for (int i = _used - 4; i >= 0; i -= 4)
        {
            int l = edges[i], t = edges[i + 1], r = edges[i + 2], b = edges[i + 3];
            int joined = ((r > right ? r : right) - (l < left ? l : left)) * ((b > bottom ? b : bottom) - (t < top ? t : top));
            int waste = joined - area - ((r - l) * (b - t));
            if (waste < leastWaste)
            {
                leastWaste = waste;
                best = i;
            }
        }

        return best;
    }
}
