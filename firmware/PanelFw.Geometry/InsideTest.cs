namespace PanelFw.Geometry;

/// <summary>
/// Whether a point is in a polygon of x, y pairs, which may cross itself. By either rule, the boundary is inside.
/// </summary>
public static class InsideTest
{
    private const int OnBoundary = int.MinValue;

    /// <summary>Whether a ray from the point crosses an odd number of edges.</summary>
    public static bool OddEven(int[] polygon, int x, int y) => Check(polygon, x, y, false);

    /// <summary>Whether the polygon winds round the point more often one way than the other.</summary>
    public static bool NonZero(int[] polygon, int x, int y) => Check(polygon, x, y, true);

    /// <summary>Either test, for coordinates that are known to be in range.</summary>
    internal static bool Holds(int[] polygon, int x, int y, bool nonZero)
    {
        int winding = WindingNumber(polygon, x, y);
        return winding == OnBoundary || (nonZero ? winding : winding & 1) != 0;
    }

    private static bool Check(int[] polygon, int x, int y, bool nonZero)
    {
        Exact.CheckPoints(polygon, 3, false);
        Exact.CheckCoordinates(x, y);
        return Holds(polygon, x, y, nonZero);
    }

    // The ray runs to the right. A vertex on it counts as above it, so that the two edges there are not both counted.
    private static int WindingNumber(int[] polygon, int x, int y)
    {
        int winding = 0;
        long fromX = polygon[polygon.Length - 2] - x, fromY = polygon[polygon.Length - 1] - y;
        for (int i = 0; i < polygon.Length; i += 2)
        {
            long toX = polygon[i] - x, toY = polygon[i + 1] - y;
            long cross = (fromX * toY) - (fromY * toX);
            if (cross == 0 && (fromX * toX) + (fromY * toY) <= 0)
            {
                return OnBoundary;
            }

            if (fromY <= 0 && toY > 0 && cross > 0)
            {
                winding++;
            }
            else if (fromY > 0 && toY <= 0 && cross < 0)
            {
                winding--;
            }

            fromX = toX;
            fromY = toY;
        }

        return winding;
    }
}
