using System;
using System.Collections;

namespace PanelFw.Geometry;

/// <summary>
/// The shapes of a picture, to find which of them a touch means. Add them in the order that they are drawn: each call
/// gives the shape's number, counting from 0. Points are x, y pairs, and are copied.
/// </summary>
public sealed class PickList
{
    /// <summary>What <see cref="Nearest"/> gives when no shape is near enough.</summary>
    public const int None = -1;

    private const int LargestDistance = 16383;

    private readonly ArrayList _shapes = [];

    /// <summary>Adds a marker's one point, a line's two, or a longer polyline.</summary>
    public int AddPolyline(params int[] points) => Add(new PickPath(points, false, false, false));

    /// <summary>Adds a polygon's outline, or all of it by the odd-even or the nonzero winding rule.</summary>
    public int AddPolygon(int[] points, bool filled, bool nonZero = false) => Add(new PickPath(points, true, filled, nonZero));

    /// <summary>Adds a circle's outline, or all of it.</summary>
    public int AddCircle(int x, int y, int radius, bool filled)
    {
        Exact.CheckCoordinates(x, y);
        CheckDistance("radius", radius);
        return Add(new PickCircle(x, y, radius, filled));
    }

    /// <summary>Forgets every shape.</summary>
    public void Clear() => _shapes.Clear();

    /// <summary>
    /// The shape nearest to a point and at most a distance from it, or <see cref="None"/>.
    /// Of equally near ones, it is the last added.
    /// </summary>
    public int Nearest(int x, int y, int distance)
    {
        Exact.CheckCoordinates(x, y);
        CheckDistance("distance", distance);
        int nearest = None;
        long least = ((long)distance * distance) << PickShape.SquareBits;
        for (int number = 0; number < _shapes.Count; number++)
        {
            PickShape shape = (PickShape)_shapes[number]!;
            if (shape.BoxMeets(x - distance, y - distance, x + distance, y + distance))
            {
                long squared = shape.SquaredDistance(x, y);
                if (squared <= least)
                {
                    least = squared;
                    nearest = number;
                }
            }
        }

        return nearest;
    }

    /// <summary>
    /// The shapes that have a point in a pick window, or else that are wholly in it, in the order that they were added.
    /// </summary>
    public int[] InWindow(RectangleWindow window, bool wholly = false)
    {
        int[] found = new int[_shapes.Count];
        int count = 0;
        for (int number = 0; number < found.Length; number++)
        {
            PickShape shape = (PickShape)_shapes[number]!;
            if (shape.IsWithin(window)
                || (!wholly && shape.BoxMeets(window.Left, window.Top, window.Right, window.Bottom) && shape.Meets(window)))
            {
                found[count++] = number;
            }
        }

        int[] numbers = new int[count];
        Array.Copy(found, numbers, count);
        return numbers;
    }

    private static void CheckDistance(string name, int value)
    {
        if (value is < 0 or > LargestDistance)
        {
            throw Fixed.OutOfRange("The " + name + " " + value + " is out of range. Keep it within 0 to 16383.");
        }
    }

    private int Add(PickShape shape)
    {
        _shapes.Add(shape);
        return _shapes.Count - 1;
    }
}
