using System;

namespace PanelFw.Touch;

/// <summary>
/// The affine map from a sensor's readings to the glass, through three points. It is in the glass's native orientation,
/// so it holds at any rotation, and it takes swapped, mirrored and skewed axes alike.
/// </summary>
public sealed class Calibration
{
    /// <summary>How many numbers describe one.</summary>
    public const int Length = 12;

    private readonly int[] _points = new int[Length];
    private readonly long _area;

    /// <summary>Takes three points, each as the sensor's x and y and then the glass's.</summary>
    public Calibration(params int[] points)
    {
        int all = points.Length == Length ? 0 : -1;
        foreach (int value in points)
        {
            all |= value;
        }

        if ((uint)all > short.MaxValue)
        {
            throw new ArgumentException("A calibration is three points of four numbers each, from 0 to 32767.");
        }

        Array.Copy(points, _points, Length);
        _area = Area(0, 1, points[0], points[1], 4, 8);
        if (_area == 0 || Area(2, 3, points[2], points[3], 4, 8) == 0)
        {
            throw new ArgumentException("The three calibration points lie in one line. Touch each target, and nothing else.");
        }
    }

    /// <summary>One of the numbers that it was made from, for storing it.</summary>
    public int this[int index] => _points[index];

    /// <summary>The glass's x for a reading. It may lie off the glass.</summary>
    public int MapX(int x, int y) => Map(2, x, y);

    /// <summary>The glass's y for a reading. It may lie off the glass.</summary>
    public int MapY(int x, int y) => Map(3, x, y);

    /// <summary>Twice the area of the triangle between a point and two of the three, on the sensor or on the glass.</summary>
    private long Area(int xAt, int yAt, int x, int y, int first, int second) =>
        ((long)(_points[first + xAt] - x) * (_points[second + yAt] - y))
        - ((long)(_points[first + yAt] - y) * (_points[second + xAt] - x));

    // Each point counts by the area of the triangle opposite it.
    private int Map(int axis, int x, int y)
    {
        long sum = (Area(0, 1, x, y, 4, 8) * _points[axis]) + (Area(0, 1, x, y, 8, 0) * _points[4 + axis])
            + (Area(0, 1, x, y, 0, 4) * _points[8 + axis]);
        long whole = (sum + sum + ((sum < 0) == (_area < 0) ? _area : -_area)) / (_area + _area);
        return whole > short.MaxValue ? short.MaxValue : whole < short.MinValue ? short.MinValue : (int)whole;
    }
}
