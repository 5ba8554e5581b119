using System.Collections;

namespace PanelFw.Geometry;

/// <summary>
/// A polygon to clip to, concave or not, that neither crosses nor touches itself. Its boundary counts as inside.
/// Every decision is exact, and only the coordinates of the result are rounded.
/// </summary>
/// <param name="points">The x, y pairs, in either direction.</param>
public sealed class ConcaveWindow(params int[] points)
{
    private readonly SimplePolygon _window = new(points, "window");

    /// <summary>Point clipping: whether a point is inside or on the boundary.</summary>
    public bool Contains(int x, int y)
    {
        Exact.CheckCoordinates(x, y);
        return _window.Contains(x, y);
    }

    /// <summary>
    /// The stretches of the line x0, y0, x1, y1 that are inside, in that form and in order along it. Where the line only
    /// touches the window, the stretch has no length.
    /// </summary>
    public int[][] ClipLine(int[] line)
    {
        Exact.CheckPoints(line, 2, true);
        BoundaryPoint[] vertices = BoundaryPoint.Vertices(line);
        BoundaryPoint.Intersect(line, vertices, _window.Points, BoundaryPoint.Vertices(_window.Points));

        ArrayList stretches = [];
        BoundaryPoint start = vertices[0], point = start;
        BoundaryPoint? entry = _window.Contains(start.X, start.Y) ? start : null;
        do
        {
            if (point.Twin != null)
            {
                entry ??= point;
                if (_window.Inwardness(point.Twin, line[2] - line[0], line[3] - line[1]) < 0)
                {
                    stretches.Add(new[] { entry.X, entry.Y, point.X, point.Y });
                    entry = null;
                }
            }

            point = point.Next;
        }
        while (point != start);

        if (entry != null)
        {
            stretches.Add(new[] { entry.X, entry.Y, line[2], line[3] });
        }
        else if (_window.Contains(line[2], line[3]))
        {
            stretches.Add(new[] { line[2], line[3], line[2], line[3] });
        }

        return (int[][])stretches.ToArray(typeof(int[]));
    }

    /// <summary>
    /// Weiler-Atherton clipping: the separate pieces of a polygon that are inside, each clockwise on the screen. Pieces
    /// that meet at a point are separate, and what has no area is left out. The polygon must not cross or touch itself.
    /// </summary>
    public int[][] ClipPolygon(int[] polygon)
    {
        SimplePolygon subject = new(polygon, "polygon");
        BoundaryPoint[] subjectVertices = BoundaryPoint.Vertices(subject.Points);
        BoundaryPoint[] windowVertices = BoundaryPoint.Vertices(_window.Points);
        BoundaryPoint first = subjectVertices[0];
        ArrayList pieces = [];
        if (BoundaryPoint.Intersect(subject.Points, subjectVertices, _window.Points, windowVertices))
        {
            MarkEntries(first, subject);
            TraceFromEntries(first, pieces);
            TraceFromEntries(windowVertices[0], pieces);
        }
        else if (_window.Contains(first.X, first.Y))
        {
            Trace(first, pieces);
        }
        else if (subject.Contains(windowVertices[0].X, windowVertices[0].Y))
        {
            Trace(windowVertices[0], pieces);
        }

        return (int[][])pieces.ToArray(typeof(int[]));
    }

    private static void TraceFromEntries(BoundaryPoint first, ArrayList pieces)
    {
        BoundaryPoint point = first;
        do
        {
            if (point.Enters && !point.Followed)
            {
                Trace(point, pieces);
            }

            point = point.Next;
        }
        while (point != first);
    }

    /// <summary>Goes round one piece, changing to the other boundary wherever that one enters.</summary>
    private static void Trace(BoundaryPoint start, ArrayList pieces)
    {
        PointList piece = new();
        BoundaryPoint point = start;
        do
        {
            point.Followed = true;
            piece.Add(point.X, point.Y);
            BoundaryPoint next = point.Next;
            point = next.Twin is { Enters: true } ? next.Twin : next;
        }
        while (point != start);

        // Rounding can flatten a sliver, or turn it over.
        int[] corners = SimplePolygon.Corners(piece.ToPolygon());
        if (SimplePolygon.DoubleArea(corners) > 0)
        {
            pieces.Add(corners);
        }
    }

    /// <summary>
    /// The textbook has entries and exits alternate, which fails where boundaries touch or run together. Here each
    /// boundary is judged by the way that it leaves a meeting point, so both may enter there, or neither.
    /// </summary>
    private void MarkEntries(BoundaryPoint first, SimplePolygon subject)
    {
        int[] s = subject.Points, w = _window.Points;
        BoundaryPoint point = first;
        do
        {
            if (point.Twin is { } twin)
            {
                long subjectX = s[point.Edge + 2] - s[point.Edge], subjectY = s[point.Edge + 3] - s[point.Edge + 1];
                long windowX = w[twin.Edge + 2] - w[twin.Edge], windowY = w[twin.Edge + 3] - w[twin.Edge + 1];

                // A stretch that both run the same way bounds a piece, and counts as the subject's.
                bool together = subjectX * windowY == subjectY * windowX && (subjectX * windowX) + (subjectY * windowY) > 0;
                point.Enters = together || _window.Inwardness(twin, subjectX, subjectY) > 0;
                twin.Enters = subject.Inwardness(point, windowX, windowY) > 0;
            }

            point = point.Next;
        }
        while (point != first);
    }
}
