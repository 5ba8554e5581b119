using System;

namespace PanelFw.Geometry;

/// <summary>A polygon that neither crosses nor touches itself.</summary>
internal sealed class SimplePolygon
{
    // Clockwise on the screen, with no repeated point. The first comes again at the end.
    internal readonly int[] Points;

    /// <summary>Takes x, y pairs in either direction. The role is what an error calls them.</summary>
    internal SimplePolygon(int[] points, string role)
    {
        Exact.CheckPoints(points, 3, false);
        PointList list = new();
        for (int i = 0; i < points.Length; i += 2)
        {
            list.Add(points[i], points[i + 1]);
        }

        int[] distinct = list.ToPolygon();
        if (Corners(distinct).Length == 0)
        {
            throw new ArgumentException("The " + role + " has no area: its edges only run out and back.");
        }

        int[] clockwise = DoubleArea(distinct) < 0 ? PointList.Reversed(distinct) : distinct;
        Points = new int[clockwise.Length + 2];
        Array.Copy(clockwise, Points, clockwise.Length);
        Array.Copy(clockwise, 0, Points, clockwise.Length, 2);
        CheckSimple(role);
    }

    /// <summary>Twice the area: positive if the points run clockwise on the screen.</summary>
    internal static long DoubleArea(int[] points)
    {
        long sum = 0;
        for (int i = 0; i < points.Length; i += 2)
        {
            int next = (i + 2) % points.Length;
            sum += ((long)points[i] * points[next + 1]) - ((long)points[next] * points[i + 1]);
        }

        return sum;
    }

    /// <summary>
    /// A polygon without the vertices that are in line with their neighbours. It is empty if fewer than three remain.
    /// </summary>
    internal static int[] Corners(int[] points)
    {
        int[] kept = new int[points.Length];
        int first = 0, end = 0;
        for (int i = 0; i < points.Length; i += 2)
        {
            while (end >= 4 && LineIntersection.Side(kept, end - 4, points[i], points[i + 1]) == 0)
            {
                end -= 2;
            }

            kept[end++] = points[i];
            kept[end++] = points[i + 1];
        }

        // That leaves the two vertices where the list closes.
        while (end - first >= 6)
        {
            if (LineIntersection.Side(kept, end - 4, kept[first], kept[first + 1]) == 0)
            {
                end -= 2;
            }
            else if (LineIntersection.Side(kept, first, kept[end - 2], kept[end - 1]) == 0)
            {
                first += 2;
            }
            else
            {
                int[] corners = new int[end - first];
                Array.Copy(kept, first, corners, 0, corners.Length);
                return corners;
            }
        }

        return new int[0];
    }

    internal bool Contains(int x, int y) => InsideTest.Holds(Points, x, y, false);

    /// <summary>
    /// Where a direction leads from a point of the boundary: inside if positive, along the boundary if 0,
    /// and outside if negative.
    /// </summary>
    internal long Inwardness(BoundaryPoint from, long dx, long dy)
    {
        int[] p = Points;
        int edge = from.Edge;
        long ofEdge = LineIntersection.Side(p, edge, p[edge] + dx, p[edge + 1] + dy);
        if (from.Part != 0)
        {
            return ofEdge;
        }

        // At a convex vertex it must be inside both edges, and at a concave one inside either.
        int previous = (edge == 0 ? p.Length - 2 : edge) - 2;
        long ofPrevious = LineIntersection.Side(p, previous, p[edge] + dx, p[edge + 1] + dy);
        long least = ofEdge < ofPrevious ? ofEdge : ofPrevious, most = ofEdge < ofPrevious ? ofPrevious : ofEdge;
        return LineIntersection.Side(p, previous, p[edge + 2], p[edge + 3]) > 0 ? least : most;
    }

    // Neighbouring edges share one point, and others none.
    private void CheckSimple(string role)
    {
        int lastEdge = Points.Length - 4;
        for (int i = 0; i < lastEdge; i += 2)
        {
            for (int j = i + 2; j <= lastEdge; j += 2)
            {
                int[]? shared = LineIntersection.Find(Points, i, Points, j);
                bool neighbours = j == i + 2 || j == i + lastEdge;
                if (shared != null && (!neighbours || shared.Length != 2))
                {
                    throw new ArgumentException("The " + role + " crosses or touches itself at "
                        + shared[0] + ", " + shared[1] + ". Split it there.");
                }
            }
        }
    }
}
