using System;

namespace PanelFw.Geometry;

/// <summary>A point, polyline or polygon that can be picked.</summary>
internal sealed class PickPath : PickShape
{
    // A polygon's first point comes again at the end. So does a lone point, which makes it an edge.
    private readonly int[] _path;
    private readonly bool _filled;
    private readonly bool _nonZero;

    internal PickPath(int[] points, bool closed, bool filled, bool nonZero)
    {
        Exact.CheckPoints(points, closed ? 3 : 1, false);
        _filled = filled;
        _nonZero = nonZero;
        _path = new int[closed || points.Length == 2 ? points.Length + 2 : points.Length];
        Array.Copy(points, _path, points.Length);
        if (_path.Length != points.Length)
        {
            Array.Copy(points, 0, _path, points.Length, 2);
        }

        Left = Right = points[0];
        Top = Bottom = points[1];
        for (int i = 2; i < points.Length; i += 2)
        {
            int x = points[i], y = points[i + 1];
            Left = x < Left ? x : Left;
            Right = x > Right ? x : Right;
            Top = y < Top ? y : Top;
            Bottom = y > Bottom ? y : Bottom;
        }
    }

    internal override long SquaredDistance(int x, int y)
    {
        if (Covers(x, y))
        {
            return 0;
        }

        long least = long.MaxValue;
        for (int edge = 0; edge < _path.Length - 2; edge += 2)
        {
            long squared = SquaredDistanceToEdge(edge, x, y);
            least = squared < least ? squared : least;
        }

        return least;
    }

    internal override bool Meets(RectangleWindow window)
    {
        int[] line = new int[4];
        for (int edge = 0; edge < _path.Length - 2; edge += 2)
        {
            Array.Copy(_path, edge, line, 0, 4);
            if (LiangBarsky.Clip(line, window))
            {
                return true;
            }
        }

        // With no edge in it, the window is all inside or all outside.
        return Covers(window.Left, window.Top);
    }

    private bool Covers(int x, int y) => _filled && InsideTest.Holds(_path, x, y, _nonZero);

    private long SquaredDistanceToEdge(int edge, int x, int y)
    {
        int[] p = _path;
        long dx = p[edge + 2] - p[edge], dy = p[edge + 3] - p[edge + 1];
        long squaredLength = (dx * dx) + (dy * dy), along = ((x - p[edge]) * dx) + ((y - p[edge + 1]) * dy);
        if (along <= 0 || along >= squaredLength)
        {
            int end = along <= 0 ? edge : edge + 2;
            long offsetX = x - p[end], offsetY = y - p[end + 1];
            return ((offsetX * offsetX) + (offsetY * offsetY)) << SquareBits;
        }

        // This is the distance times the length. If it is too large to square, the edge is further off than any pick reaches.
        long across = LineIntersection.Side(p, edge, x, y);
        if (across is > int.MaxValue or < -int.MaxValue)
        {
            return long.MaxValue;
        }

        long whole = across * across / squaredLength, rest = across * across % squaredLength;
        return (whole << SquareBits) + (((rest << SquareBits) + squaredLength - 1) / squaredLength);
    }
}
