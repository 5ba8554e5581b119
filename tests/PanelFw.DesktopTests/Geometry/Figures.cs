using Clipper2Lib;
using CsCheck;

namespace PanelFw.DesktopTests;

/// <summary>Seeded points and polygons, and plain ways to measure them.</summary>
internal static class Figures
{
    /// <summary>Five values that span the whole range. On so coarse a grid, most figures share vertices and edges.</summary>
    internal static readonly Gen<int> OnGrid = Seeded.Uniform(-2, 2).Select(value => value * 16383);

    internal static readonly Gen<int> Anywhere = Gen.Frequency((4, Seeded.Uniform(-32767, 32767)), (1, Gen.OneOf(-32767, 32767)));

    internal static readonly Gen<int> Tiny = Seeded.Uniform(-3, 3);

    internal static Gen<int> Coordinates(string kind) => kind switch { nameof(OnGrid) => OnGrid, nameof(Tiny) => Tiny, _ => Anywhere };

    internal static Gen<int[]> Points(Gen<int> coordinate, int fewest, int most) => Seeded.Uniform(fewest, most).SelectMany(count => coordinate.Array[2 * count]);

    /// <summary>Polygons grown a vertex at a time, each put in the first edge where it leaves them simple.</summary>
    internal static Gen<int[]> SimplePolygons(Gen<int> coordinate) => Points(coordinate, 3, 12).Select(points =>
    {
        int[] polygon = points[..4];
        foreach (int[] point in points[4..].Chunk(2))
        {
            polygon = Enumerable.Range(0, polygon.Length / 2).Select(i => (int[])[.. polygon[..(2 * i)], .. point, .. polygon[(2 * i)..]]).FirstOrDefault(IsSimple) ?? polygon;
        }

        return polygon;
    }).Where(polygon => polygon.Length >= 6);

    internal static int[][] Edges(int[] polygon) =>
        [.. Enumerable.Range(0, polygon.Length / 2).Select(i => new[] { polygon[2 * i], polygon[(2 * i) + 1], polygon[((2 * i) + 2) % polygon.Length], polygon[((2 * i) + 3) % polygon.Length] })];

    internal static long Side(int[] line, long x, long y) => ((line[2] - line[0]) * (y - line[1])) - ((line[3] - line[1]) * (x - line[0]));

    internal static bool IsOn(int[] line, long x, long y) => Side(line, x, y) == 0 && (x - line[0]) * (x - line[2]) <= 0 && (y - line[1]) * (y - line[3]) <= 0;

    internal static bool Cross(int[] a, int[] b) =>
        Math.Sign(Side(a, b[0], b[1])) * Math.Sign(Side(a, b[2], b[3])) < 0 && Math.Sign(Side(b, a[0], a[1])) * Math.Sign(Side(b, a[2], a[3])) < 0;

    /// <summary>No edges cross, and each vertex is on only its own two.</summary>
    internal static bool IsSimple(int[] polygon)
    {
        int[][] edges = Edges(polygon);
        return edges.All(a => edges.Count(b => IsOn(b, a[0], a[1])) == 2 && !edges.Any(b => Cross(a, b)));
    }

    internal static double Distance(int[] line, double x, double y)
    {
        double dx = line[2] - line[0], dy = line[3] - line[1];
        double t = dx == 0 && dy == 0 ? 0 : Math.Clamp((((x - line[0]) * dx) + ((y - line[1]) * dy)) / ((dx * dx) + (dy * dy)), 0, 1);
        return double.Hypot(line[0] + (t * dx) - x, line[1] + (t * dy) - y);
    }

    /// <summary>Clipper2's odd-even test, to a millionth.</summary>
    internal static bool Holds(int[] polygon, double x, double y) => Edges(polygon).Any(edge => Distance(edge, x, y) < 1e-9)
        || Clipper.PointInPolygon(new Point64(x * 1e6, y * 1e6), Clipper.MakePath([.. polygon.Select(value => value * 1_000_000L)])) == PointInPolygonResult.IsInside;
}
