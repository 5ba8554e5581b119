using System;
using System.Collections;

namespace PanelFw.Geometry;

/// <summary>
/// Polygon clipping that follows the polygon while it is inside the window, and the window from where it leaves to where
/// it next comes in. Only the window's interior counts as inside, so a vertex or an edge on its boundary is no special case.
/// </summary>
public static class WeilerAtherton
{
    /// <summary>
    /// The separate pieces of a polygon that are inside a window, each clockwise on the screen.
    /// The polygon must not cross itself.
    /// </summary>
    public static int[][] Clip(int[] polygon, ConvexWindow window)
    {
        Exact.CheckPoints(polygon, 3, false);
        int[] points = DoubleArea(polygon) < 0 ? PointList.Reversed(polygon) : polygon;
        ArrayList pieces = [];
        Crossing[] crossings = Crossings(points, window);
        foreach (Crossing start in crossings)
        {
            PointList piece = new();
            for (Crossing entry = start; entry.Enters && !entry.Followed;)
            {
                entry = Follow(entry, crossings, points, window, piece);
            }

            Keep(pieces, piece.ToPolygon());
        }

        if (crossings.Length == 0)
        {
            // With no crossings, one lies wholly inside the other, or they are apart.
            bool isInside = IsInterior(window, points[0], points[1]);
            Keep(pieces, isInside ? points : Surrounds(points, window) ? window.Points : new int[0]);
        }

        return (int[][])pieces.ToArray(typeof(int[]));
    }

    private static void Keep(ArrayList pieces, int[] points)
    {
        if (DoubleArea(points) != 0)
        {
            PointList piece = new();
            for (int i = 0; i < points.Length; i += 2)
            {
                piece.Add(points[i], points[i + 1]);
            }

            pieces.Add(piece.ToPolygon());
        }
    }

    /// <summary>Adds the polygon from an entry to its exit, and then the window up to the next entry, which it gives.</summary>
    private static Crossing Follow(Crossing entry, Crossing[] crossings, int[] points, ConvexWindow window, PointList piece)
    {
        Crossing exit = entry.Exit!, next = crossings[(exit.Order + 1) % crossings.Length];
        if (!next.Enters)
        {
            throw new ArgumentException("The polygon crosses itself, so it has no one inside. Clip it with SutherlandHodgman.");
        }

        entry.Followed = true;
        piece.Add(entry.X, entry.Y);
        for (int i = entry.From, count = entry.Vertices; count != 0; count--)
        {
            piece.Add(points[i = (i + 2) % points.Length], points[i + 1]);
        }

        piece.Add(exit.X, exit.Y);
        int length = window.Points.Length - 2;
        for (int edge = exit.Edge, last = next.Edge + (next.Order < exit.Order ? length : 0); edge < last;)
        {
            edge += 2;
            piece.Add(window.Points[edge % length], window.Points[(edge % length) + 1]);
        }

        return next;
    }

    /// <summary>Where the polygon enters and leaves the interior, in order round the window.</summary>
    private static Crossing[] Crossings(int[] points, ConvexWindow window)
    {
        // Start at a vertex that is not inside, so that every exit comes after its entry.
        int first = 0;
        while (first < points.Length && IsInterior(window, points[first], points[first + 1]))
        {
            first += 2;
        }

        ArrayList found = [];
        Crossing? entry = null;
        int[] line = new int[4];
        for (int i = first; first < points.Length && i < first + points.Length; i += 2)
        {
            Array.Copy(points, i % points.Length, line, 0, 2);
            Array.Copy(points, (i + 2) % points.Length, line, 2, 2);
            if (CyrusBeck.VisibleRange(line, window) is not { } range || !MeetsInterior(line, range, window))
            {
                continue;
            }

            entry ??= Insert(found, new Crossing(line, range[0], range[1], window, true) { From = i % points.Length });
            if (IsInterior(window, line[2], line[3]))
            {
                entry.Vertices++;
                continue;
            }

            entry.Exit = Insert(found, new Crossing(line, range[2], range[3], window, false));
            entry = null;
        }

        Crossing[] crossings = new Crossing[found.Count];
        for (int i = 0; i < crossings.Length; i++)
        {
            (crossings[i] = (Crossing)found[i]!).Order = i;
        }

        return crossings;
    }

    private static Crossing Insert(ArrayList sorted, Crossing crossing)
    {
        int place = sorted.Count;
        while (place != 0 && crossing.IsBefore((Crossing)sorted[place - 1]!))
        {
            place--;
        }

        sorted.Insert(place, crossing);
        return crossing;
    }

    /// <summary>A stretch of a line in a convex window is in its interior unless it is a point, or runs along an edge.</summary>
    private static bool MeetsInterior(int[] line, long[] range, ConvexWindow window)
    {
        for (int edge = 0; edge < window.Points.Length - 2; edge += 2)
        {
            if (window.Side(edge, line[0], line[1], 1) == 0 && window.Side(edge, line[2], line[3], 1) == 0)
            {
                return false;
            }
        }

        return Exact.Compare(range[0], range[1], range[2], range[3]) < 0;
    }

    private static bool IsInterior(ConvexWindow window, int x, int y)
    {
        int edge = window.Points.Length - 4;
        while (edge >= 0 && window.Side(edge, x, y, 1) > 0)
        {
            edge -= 2;
        }

        return edge < 0;
    }

    /// <summary>
    /// Whether the polygon holds the middle of the window's first three corners, which no edge of it comes near.
    /// </summary>
    private static bool Surrounds(int[] points, ConvexWindow window)
    {
        int[] w = window.Points;
        long x = w[0] + w[2] + w[4], y = w[1] + w[3] + w[5];
        bool inside = false;
        for (int i = 0, before = points.Length - 2; i < points.Length; before = i, i += 2)
        {
            long x0 = (3 * points[before]) - x, y0 = (3 * points[before + 1]) - y;
            long x1 = (3 * points[i]) - x, y1 = (3 * points[i + 1]) - y;
            inside ^= (y0 > 0) != (y1 > 0) && ((x0 * y1) - (x1 * y0) > 0) == (y1 > y0);
        }

        return inside;
    }

    private static long DoubleArea(int[] points)
    {
        long sum = 0;
        for (int i = 0, before = points.Length - 2; i < points.Length; before = i, i += 2)
        {
            sum += ((long)points[before] * points[i + 1]) - ((long)points[i] * points[before + 1]);
        }

        return sum;
    }

    private sealed class Crossing
    {
        internal readonly bool Enters;
        internal readonly int X;
        internal readonly int Y;

        // The index of the window's edge that it lies on, not at that edge's end.
        internal readonly int Edge;

        internal int Order;

        // For an entry: the index of the vertex before it, the vertices that follow it inside, and then the exit.
        internal int From;
        internal int Vertices;
        internal Crossing? Exit;
        internal bool Followed;

        // How far along that edge it lies, and the way into the window along the polygon.
        private readonly long _part;
        private readonly long _whole;
        private readonly long _inX;
        private readonly long _inY;

        internal Crossing(int[] line, long part, long over, ConvexWindow window, bool enters)
        {
            Enters = enters;
            long dx = line[2] - line[0], dy = line[3] - line[1];
            X = line[0] + Exact.Round(dx * part, over);
            Y = line[1] + Exact.Round(dy * part, over);
            _inX = enters ? dx : -dx;
            _inY = enters ? dy : -dy;

            // Seen along the way in, the boundary passes here from one side of the line to the other.
            int[] w = window.Points;
            for (long start, end; ; Edge += 2)
            {
                start = (_inX * (w[Edge + 1] - line[1])) - (_inY * (w[Edge] - line[0]));
                end = (_inX * (w[Edge + 3] - line[1])) - (_inY * (w[Edge + 2] - line[0]));
                if (start >= 0 && end < 0)
                {
                    _part = start;
                    _whole = start - end;
                    return;
                }
            }
        }

        /// <summary>Two at one point are ordered as they would be on a boundary just inside the true one.</summary>
        internal bool IsBefore(Crossing other)
        {
            int order = Edge != other.Edge ? Edge - other.Edge : Exact.Compare(_part, _whole, other._part, other._whole);
            long turn = (_inX * other._inY) - (_inY * other._inX);
            return order != 0 ? order < 0 : turn != 0 ? turn < 0 : !Enters;
        }
    }
}
