using System;

namespace PanelFw.Geometry;

/// <summary>A convex polygon to clip to. Its boundary counts as inside.</summary>
public class ConvexWindow
{
    // Clockwise on the screen, with no repeated point and none in line with its neighbours. The first comes again at the end.
    internal readonly int[] Points;

    /// <summary>Makes a window from x, y pairs, in either direction.</summary>
    public ConvexWindow(params int[] points)
    {
        Exact.CheckPoints(points, 3, false);
        PointList distinct = new(), corners = new();
        for (int i = 0; i < points.Length; i += 2)
        {
            distinct.Add(points[i], points[i + 1]);
        }

        points = distinct.ToPolygon();
        int direction = 0, reversals = 0, heading = 0;
        for (int i = 0, length = points.Length; i < 2 * length; i += 2)
        {
            int before = (i + length - 2) % length, at = i % length, after = (i + 2) % length;
            long inX = points[at] - points[before], inY = points[at + 1] - points[before + 1];
            long outX = points[after] - points[at], outY = points[after + 1] - points[at + 1];
            int turn = Sign((inX * outY) - (inY * outX));
            if (turn * direction < 0 || (turn == 0 && direction != 0 && (inX * outX) + (inY * outY) < 0))
            {
                throw NotConvex(points[at], points[at + 1]);
            }

            // A star turns one way too, but goes round more than once. Count on the second lap, when the heading is known.
            direction = turn == 0 ? direction : turn;
            if (Sign(outX) * heading < 0 && i >= length && ++reversals > 2)
            {
                throw NotConvex(points[at], points[at + 1]);
            }

            heading = outX == 0 ? heading : Sign(outX);
            if (turn != 0 && i < length)
            {
                corners.Add(points[at], points[at + 1]);
            }
        }

        points = direction != 0
            ? corners.ToPolygon()
            : throw new ArgumentException("The window has no area: its points lie in one line.");
        points = direction > 0 ? points : PointList.Reversed(points);
        Points = new int[points.Length + 2];
        Array.Copy(points, Points, points.Length);
        Array.Copy(points, 0, Points, points.Length, 2);
    }

    /// <summary>How many corners the window has.</summary>
    public int Count => (Points.Length >> 1) - 1;

    /// <summary>A corner's x. Corners run clockwise on the screen, and the one after the last is the first again.</summary>
    public int X(int corner) => Points[2 * corner];

    /// <summary>A corner's y.</summary>
    public int Y(int corner) => Points[(2 * corner) + 1];

    /// <summary>Point clipping: whether a point is inside or on the boundary.</summary>
    public bool Contains(int x, int y)
    {
        for (int edge = 0; edge < Points.Length - 2; edge += 2)
        {
            if (Side(edge, x, y, 1) < 0)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Positive inside the edge that starts at an index of the points, 0 on its line, and negative outside.
    /// The point is given times a scale.
    /// </summary>
    internal long Side(int edge, long x, long y, long scale)
    {
        int[] p = Points;
        return ((p[edge + 2] - p[edge]) * (y - (p[edge + 1] * scale))) - ((p[edge + 3] - p[edge + 1]) * (x - (p[edge] * scale)));
    }

    private static int Sign(long value) => value < 0 ? -1 : value > 0 ? 1 : 0;

    private static ArgumentException NotConvex(int x, int y) =>
        new("The window is concave or crosses itself at " + x + ", " + y + ". Split it into convex parts.");
}
