namespace PanelFw.Geometry;

/// <summary>Polygon clipping by one edge of the window after another.</summary>
public static class SutherlandHodgman
{
    // Between edges, points are kept in 4096ths, and rounded once at the end.
    private const int Bits = 12;
    private const int Scale = 1 << Bits;

    /// <summary>
    /// The part of a polygon of x, y pairs that is inside a window; empty if there is none. Where a concave polygon falls
    /// into pieces, edges along the window join them: <see cref="WeilerAtherton"/> keeps them apart.
    /// </summary>
    public static int[] Clip(int[] polygon, ConvexWindow window)
    {
        Exact.CheckPoints(polygon, 3, false);
        int[] points = new int[polygon.Length];
        for (int i = 0; i < points.Length; i++)
        {
            points[i] = polygon[i] << Bits;
        }

        for (int edge = 0; edge < window.Points.Length - 2 && points.Length != 0; edge += 2)
        {
            points = ByEdge(points, window, edge);
        }

        PointList rounded = new();
        for (int i = 0; i < points.Length; i += 2)
        {
            rounded.Add((points[i] + (Scale / 2)) >> Bits, (points[i + 1] + (Scale / 2)) >> Bits);
        }

        points = rounded.ToPolygon();
        return points.Length < 6 ? new int[0] : points;
    }

    private static int[] ByEdge(int[] points, ConvexWindow window, int edge)
    {
        PointList kept = new();
        int x0 = points[points.Length - 2], y0 = points[points.Length - 1];
        long before = window.Side(edge, x0, y0, Scale);
        for (int i = 0; i < points.Length; i += 2)
        {
            int x1 = points[i], y1 = points[i + 1];
            long side = window.Side(edge, x1, y1, Scale);
            if ((before < 0 && side > 0) || (before > 0 && side < 0))
            {
                long part = Fixed.Divide(before, before - side, Fixed.Bits);
                kept.Add(x0 + Exact.Round((x1 - x0) * part, Fixed.One), y0 + Exact.Round((y1 - y0) * part, Fixed.One));
            }

            if (side >= 0)
            {
                kept.Add(x1, y1);
            }

            x0 = x1;
            y0 = y1;
            before = side;
        }

        return kept.ToPolygon();
    }
}
