namespace PanelFw.Geometry;

/// <summary>Where two line segments meet.</summary>
public static class LineIntersection
{
    /// <summary>
    /// What two lines, each x0, y0, x1, y1 with its ends included, have in common: null, a point x, y, or a stretch
    /// x0, y0, x1, y1 that runs the way the first does. Whether they meet is exact, and a crossing is rounded halves up.
    /// </summary>
    public static int[]? Find(int[] first, int[] second)
    {
        Exact.CheckPoints(first, 2, true);
        Exact.CheckPoints(second, 2, true);
        return Find(first, 0, second, 0);
    }

    /// <summary>The same, unchecked, for the edges that start at an index of two paths.</summary>
    internal static int[]? Find(int[] first, int i, int[] second, int j)
    {
        long start = Side(second, j, first[i], first[i + 1]), end = Side(second, j, first[i + 2], first[i + 3]);
        if (OnOneSide(start, end)
            || OnOneSide(Side(first, i, second[j], second[j + 1]), Side(first, i, second[j + 2], second[j + 3])))
        {
            return null;
        }

        if (start == end)
        {
            return Overlap(first, i, second, j);
        }

        long part = start < 0 ? -start : start, whole = start < end ? end - start : start - end;
        return [Along(first, i, part, whole), Along(first, i + 1, part, whole)];
    }

    /// <summary>
    /// Twice the area that a point makes with the edge at an index of a path: positive if they run clockwise on the screen.
    /// </summary>
    internal static long Side(int[] path, int edge, long x, long y) =>
        ((path[edge + 2] - path[edge]) * (y - path[edge + 1])) - ((path[edge + 3] - path[edge + 1]) * (x - path[edge]));

    /// <summary>The coordinate that is a fraction of the way from the one at an index of a path to the next point's.</summary>
    internal static int Along(int[] path, int index, long part, long whole) =>
        path[index] + Exact.Round((path[index + 2] - path[index]) * part, whole);

    internal static bool OnOneSide(long side, long otherSide) => (side > 0 && otherSide > 0) || (side < 0 && otherSide < 0);

    /// <summary>For edges in one line, either of which may be only a point.</summary>
    private static int[]? Overlap(int[] first, int i, int[] second, int j)
    {
        // Points in one line are in order of x, and then of y.
        long firstStart = Rank(first, i), firstEnd = Rank(first, i + 2);
        int direction = firstStart <= firstEnd ? 1 : -1;
        bool sameWay = direction * Rank(second, j) <= direction * Rank(second, j + 2);
        int near = sameWay ? j : j + 2, far = sameWay ? j + 2 : j;
        int[] from = direction * Rank(second, near) > direction * firstStart
            ? [second[near], second[near + 1]]
            : [first[i], first[i + 1]];
        int[] to = direction * Rank(second, far) < direction * firstEnd
            ? [second[far], second[far + 1]]
            : [first[i + 2], first[i + 3]];
        long extent = direction * (Rank(to, 0) - Rank(from, 0));
        if (extent < 0)
        {
            return null;
        }

        return extent == 0 ? from : [from[0], from[1], to[0], to[1]];
    }

    private static long Rank(int[] path, int index) => ((long)path[index] << 16) + path[index + 1];
}
