namespace PanelFw.Geometry;

/// <summary>
/// An entry in one of Weiler and Atherton's two lists: a vertex of a path, or a point where it meets the other path.
/// </summary>
internal sealed class BoundaryPoint
{
    // The index in the path of the edge that it lies on, and the exact fraction of the way along it.
    // That is under 1, and 0 for a vertex.
    internal readonly int Edge;
    internal readonly long Part;
    internal readonly long Whole;

    internal readonly int X;
    internal readonly int Y;

    // The last point's next is the first.
    internal BoundaryPoint Next;

    // The same point in the other list, if the paths meet here.
    internal BoundaryPoint? Twin;

    // Whether the paths meet here and this one goes on as the boundary of a piece; and whether that piece has been traced.
    internal bool Enters;
    internal bool Followed;

    private BoundaryPoint(int[] path, int edge, long part, long whole)
    {
        Edge = edge;
        Part = part;
        Whole = whole;
        X = LineIntersection.Along(path, edge, part, whole);
        Y = LineIntersection.Along(path, edge + 1, part, whole);
        Next = this;
    }

    /// <summary>The start of each edge of a path, linked in a ring.</summary>
    internal static BoundaryPoint[] Vertices(int[] path)
    {
        BoundaryPoint[] vertices = new BoundaryPoint[(path.Length >> 1) - 1];
        for (int i = 0; i < vertices.Length; i++)
        {
            vertices[i] = new BoundaryPoint(path, 2 * i, 0, 1);
        }

        for (int i = 0; i < vertices.Length; i++)
        {
            vertices[i].Next = vertices[(i + 1) % vertices.Length];
        }

        return vertices;
    }

    /// <summary>
    /// Puts the points where two paths meet in both their rings, and tells whether there are any. An edge includes its
    /// start but not its end, so each is found once. Where edges run together, only their vertices are listed.
    /// </summary>
    internal static bool Intersect(int[] subject, BoundaryPoint[] subjectVertices, int[] window, BoundaryPoint[] windowVertices)
    {
        bool met = false;
        foreach (BoundaryPoint subjectVertex in subjectVertices)
        {
            foreach (BoundaryPoint windowVertex in windowVertices)
            {
                met |= IntersectEdges(subject, subjectVertex, window, windowVertex);
            }
        }

        return met;
    }

    private static bool IntersectEdges(int[] subject, BoundaryPoint subjectVertex, int[] window, BoundaryPoint windowVertex)
    {
        int i = subjectVertex.Edge, j = windowVertex.Edge;
        long subjectStart = LineIntersection.Side(window, j, subject[i], subject[i + 1]);
        long subjectEnd = LineIntersection.Side(window, j, subject[i + 2], subject[i + 3]);
        if (subjectStart == 0 && subjectEnd == 0)
        {
            return Pair(subjectVertex, windowVertex.InsertInLine(window, subjectVertex))
                | Pair(windowVertex, subjectVertex.InsertInLine(subject, windowVertex));
        }

        if (subjectEnd == 0 || LineIntersection.OnOneSide(subjectStart, subjectEnd))
        {
            return false;
        }

        long windowStart = LineIntersection.Side(subject, i, window[j], window[j + 1]);
        long windowEnd = LineIntersection.Side(subject, i, window[j + 2], window[j + 3]);
        if (windowEnd == 0 || LineIntersection.OnOneSide(windowStart, windowEnd))
        {
            return false;
        }

        return Pair(subjectVertex.InsertCrossing(subject, subjectStart, subjectEnd),
            windowVertex.InsertCrossing(window, windowStart, windowEnd));
    }

    private static bool Pair(BoundaryPoint point, BoundaryPoint? twin)
    {
        if (twin == null)
        {
            return false;
        }

        point.Twin = twin;
        twin.Twin = point;
        return true;
    }

    /// <summary>
    /// Lists the point where this vertex's edge crosses a line, given which side of the line its ends are on, and how far.
    /// </summary>
    private BoundaryPoint InsertCrossing(int[] path, long start, long end) =>
        end < 0 ? Insert(path, start, start - end) : Insert(path, -start, end - start);

    /// <summary>Lists a point that is in line with this vertex's edge, if it is on the edge.</summary>
    private BoundaryPoint? InsertInLine(int[] path, BoundaryPoint point)
    {
        long dx = path[Edge + 2] - X, dy = path[Edge + 3] - Y;
        long part = ((point.X - X) * dx) + ((point.Y - Y) * dy), whole = (dx * dx) + (dy * dy);
        return part >= 0 && part < whole ? Insert(path, part, whole) : null;
    }

    private BoundaryPoint Insert(int[] path, long part, long whole)
    {
        if (part == 0)
        {
            return this;
        }

        BoundaryPoint before = this;
        while (before.Next.Part != 0 && Exact.Compare(before.Next.Part, before.Next.Whole, part, whole) < 0)
        {
            before = before.Next;
        }

        BoundaryPoint point = new(path, Edge, part, whole) { Next = before.Next };
        before.Next = point;
        return point;
    }
}
