using System;

namespace PanelFw.Geometry;

/// <summary>A polygon being put together. A point that repeats the last is dropped.</summary>
internal sealed class PointList
{
    private int[] _values = new int[16];
    private int _length;

    internal static int[] Reversed(int[] points)
    {
        int[] reversed = new int[points.Length];
        for (int i = 0; i < points.Length; i += 2)
        {
            Array.Copy(points, i, reversed, points.Length - 2 - i, 2);
        }

        return reversed;
    }

    internal void Add(int x, int y)
    {
        if (_length != 0 && x == _values[_length - 2] && y == _values[_length - 1])
        {
            return;
        }

        if (_length == _values.Length)
        {
            int[] longer = new int[2 * _length];
            Array.Copy(_values, longer, _length);
            _values = longer;
        }

        _values[_length++] = x;
        _values[_length++] = y;
    }

    /// <summary>The points, without a last one that repeats the first.</summary>
    internal int[] ToPolygon()
    {
        bool endsAtStart = _length > 2 && _values[0] == _values[_length - 2] && _values[1] == _values[_length - 1];
        int[] points = new int[endsAtStart ? _length - 2 : _length];
        Array.Copy(_values, points, points.Length);
        return points;
    }
}
