using System;

namespace PanelFw.Raster;

/// <summary>The range within which drawing is exact. A call beyond it throws, and draws nothing.</summary>
internal static class Limits
{
    /// <summary>The largest coordinate, of either sign.</summary>
    public const int Coordinate = 32767;

    /// <summary>The largest radius.</summary>
    public const int Radius = 16383;

    /// <summary>The most vertices in one polygon.</summary>
    public const int Vertices = 32767;

    /// <summary>The largest colour: the last entry of a colour table, which follow white.</summary>
    public const int Color = 0x10000FF;

    /// <summary>The widest stroke.</summary>
    public const int LineWidth = 4096;

    // (uint)(value + Coordinate) > Span tests both ends of the range at once.
    internal const uint Span = 2 * Coordinate;

    /// <summary>How many calls have been refused. A canvas cannot otherwise know of one that its scene has caught.</summary>
    internal static int Refusals;

    /// <summary>Throws unless a point is within the limits.</summary>
    public static void CheckPoint(int x, int y)
    {
        if ((uint)(x + Coordinate) > Span || (uint)(y + Coordinate) > Span)
        {
            throw Refusal("The point " + x + ", " + y + " is out of range. Keep coordinates within -32767 to 32767.");
        }
    }

    /// <summary>Throws unless a radius is within the limits.</summary>
    public static void CheckRadius(int radius)
    {
        if ((uint)radius > Radius)
        {
            throw Refusal("The radius " + radius + " is out of range. Keep radii within 0 to 16383.");
        }
    }

    /// <summary>Throws unless a rectangle is within the limits. A side longer than 32,767 must also end within them.</summary>
    public static void CheckRectangle(int x, int y, int width, int height)
    {
        CheckPoint(x, y);
        if ((width > Coordinate && width - 1 > Coordinate - x) || (height > Coordinate && height - 1 > Coordinate - y))
        {
            throw Refusal("The size " + width + " by " + height + " is out of range. The rectangle must end by 32767.");
        }
    }

    internal static void CheckVertices(int count)
    {
        if ((uint)count > Vertices)
        {
            throw Refusal("A polygon has 0 to 32767 vertices, not " + count + ".");
        }
    }

    /// <summary>Checks that an array holds so many x, y pairs from an index, and gives the index just past them.</summary>
    internal static int EndOfPoints(int[] points, int start, int count) =>
        start >= 0 && (uint)count <= Vertices && count <= (points.Length - start) >> 1
            ? start + count + count
            : throw Refusal(
                "The array does not hold " + count + " points from index " + start + ", or they are more than 32767.");

    /// <summary>The same, and checks each point too.</summary>
    internal static int CheckPoints(int[] points, int start, int count)
    {
        int end = EndOfPoints(points, start, count);
        CheckPairs(points, start, end);
        return end;
    }

    /// <summary>
    /// Checks that from one index up to another there are whole x, y pairs, not too many, and all within the limits.
    /// </summary>
    internal static void CheckPairs(int[] points, int start, int end)
    {
        if (((end - start) & ~(2 * Vertices)) != 0)
        {
            CheckVertices(((end - start) & 1) == 0 ? (end - start) >> 1 : CountPoints(points));
        }

        // Coordinates of 0 to 32,767, the usual ones, pass with one test for them all.
        int bits = 0;
        for (int at = start; at != end; at += 2)
        {
            bits |= points[at] | points[at + 1];
        }

        for (int at = start; (uint)bits > Coordinate && at != end; at += 2)
        {
            if ((uint)(points[at] + Coordinate) > Span || (uint)(points[at + 1] + Coordinate) > Span)
            {
                CheckPoint(points[at], points[at + 1]);
            }
        }
    }

    /// <summary>How many points a whole array of x, y pairs holds.</summary>
    internal static int CountPoints(int[] points) =>
        (points.Length & 1) == 0 ? points.Length >> 1 : throw Refusal("Points are x, y pairs, but the array's length is odd.");

    internal static Exception Refusal(string message)
    {
        Refusals++;
        return new ArgumentOutOfRangeException(null, message);
    }
}
