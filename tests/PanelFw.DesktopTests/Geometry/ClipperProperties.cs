using System.Numerics;
using Clipper2Lib;
using CsCheck;
using PanelFw.Geometry;

namespace PanelFw.DesktopTests;

[TestClass]
public class ClipperProperties
{
    // On a small grid most cases have a vertex on the window's edge, an edge along it, or a corner on an edge.
    private static readonly Gen<int> s_small = Seeded.Uniform(0, 8).Select(value => (value * 1000) - 4000);
    private static readonly Gen<int> s_any = Gen.OneOf(Seeded.Uniform(-32767, 32767), Gen.OneOf(-32767, 32767));

    [TestMethod]
    public void LineClippersAgreeWithExactArithmetic() => Gen.OneOf(Seeded.Uniform(0, 6).Array[8], s_any.Array[8]).Where(v => v[4] != v[6] && v[5] != v[7]).Check(30_000, v =>
    {
        RectangleWindow window = new(Math.Min(v[4], v[6]), Math.Min(v[5], v[7]), Math.Max(v[4], v[6]), Math.Max(v[5], v[7]));
        foreach (Func<int[], RectangleWindow, bool> clip in new Func<int[], RectangleWindow, bool>[] { CohenSutherland.Clip, LiangBarsky.Clip, NichollLeeNicholl.Clip, CyrusBeck.Clip })
        {
            int[] line = v[..4];
            Assert.AreEqual(Exactly(v[..4], window), clip(line, window) ? string.Join(' ', line) : "none", clip.Method.DeclaringType.Name);
        }
    });

    [TestMethod]
    public void CyrusBeckIsExactForAnyConvexWindow() => Gen.OneOf(Gen.Select(s_small.Array[4], Windows(s_small)), Gen.Select(s_any.Array[4], Windows(s_any))).Check(5000, v =>
    {
        int[] line = [.. v.Item1];
        Assert.AreEqual(Exactly(v.Item1, v.Item2), CyrusBeck.Clip(line, v.Item2) ? string.Join(' ', line) : "none");
    });

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void ClippedPolygonsHaveTheAreaThatClipper2Finds(bool onGrid)
    {
        Gen<int> coordinate = onGrid ? s_small : s_any;
        int split = 0, surrounded = 0;
        Gen.Select(SimplePolygons(coordinate), Windows(coordinate.Select(value => onGrid && Math.Abs(value) > 2000 ? value / 1000 % 3 * 1000 : value))).Check(6000, v =>
        {
            (int[] polygon, ConvexWindow window) = v;
            PathD corners = Path([.. Enumerable.Range(0, window.Count).SelectMany(i => new[] { window.X(i), window.Y(i) })]);
            PathsD expected = Clipper.Intersect([Path(polygon)], [corners], FillRule.NonZero, 3);

            // Rounding a vertex moves it by at most 0.71, and the area by that much along each edge.
            double area = Math.Abs(Clipper.Area(expected)), slack = 1 + (0.75 * expected.Append(corners).Sum(Perimeter));
            int[][] pieces = WeilerAtherton.Clip(polygon, window);
            Assert.AreEqual(area, pieces.Sum(piece => Clipper.Area(Path(piece))), slack, "Weiler-Atherton");
            Assert.AreEqual(area, Math.Abs(Clipper.Area(Path(SutherlandHodgman.Clip(polygon, window)))), slack, "Sutherland-Hodgman");
            if (!onGrid && expected.All(piece => Math.Abs(Clipper.Area(piece)) > Perimeter(piece)) && !polygon.Any(value => Math.Abs(value) == 32767))
            {
                Assert.HasCount(expected.Count, pieces);
            }

            split += pieces.Length > 1 ? 1 : 0;
            surrounded += area == Math.Abs(Clipper.Area(corners)) ? 1 : 0;
        });
        Assert.IsGreaterThan(20, Math.Min(split, surrounded), "The cases must include both kinds.");
    }

    private static PathD Path(int[] points) => Clipper.MakePath([.. points.Select(value => (double)value)]);

    private static double Perimeter(PathD path) => path.Zip([.. path.Skip(1), path[0]], (a, b) => double.Hypot(a.x - b.x, a.y - b.y)).Sum();

    private static long Cross((int X, int Y) o, (int X, int Y) a, (int X, int Y) b) => ((long)(a.X - o.X) * (b.Y - o.Y)) - ((long)(a.Y - o.Y) * (b.X - o.X));

    /// <summary>Rectangles, and the convex hulls of a few points.</summary>
    private static Gen<ConvexWindow> Windows(Gen<int> coordinate) => Gen.Select(Gen.Select(coordinate, coordinate).Array[3, 7], Gen.Bool, (points, rectangle) =>
    {
        (int X, int Y)[] all = [.. (rectangle ? [points[0], (points[0].Item1, points[1].Item2), points[1], (points[1].Item1, points[0].Item2)] : points).Distinct()];
        (int X, int Y)[] hull = [.. all.Where(a => all.Any(b => a != b && all.All(c => Cross(a, b, c) >= 0)))];
        return hull.Any(p => Cross(hull[0], hull[^1], p) != 0)
            ? new ConvexWindow([.. hull.OrderBy(p => Math.Atan2(p.Y - hull.Average(h => h.Y), p.X - hull.Average(h => h.X))).SelectMany(p => new[] { p.X, p.Y })])
            : null;
    }).Where(window => window is not null);

    /// <summary>Points in order of their angle about a centre that they surround, either way round.</summary>
    private static Gen<int[]> SimplePolygons(Gen<int> coordinate) => Gen.Select(Gen.Select(coordinate, coordinate).Array[4, 14], coordinate, coordinate, Gen.Bool, (points, x, y, reversed) =>
    {
        (int X, int Y) centre = ((x / 2) + 7, (y / 2) + 3);
        (int X, int Y)[] ring = [.. points.Distinct().OrderBy(p => Math.Atan2(p.Item2 - centre.Y, p.Item1 - centre.X))];
        return ring.Length > 2 && ring.Zip([.. ring.Skip(1), ring[0]]).All(pair => Cross(centre, pair.First, pair.Second) > 0)
            ? (reversed ? ring.Reverse() : ring).SelectMany(p => new[] { p.X, p.Y }).ToArray()
            : null;
    }).Where(polygon => polygon is not null);

    /// <summary>Tries every parameter at which the line could enter or leave, as a fraction, and keeps the first and last that are inside.</summary>
    private static string Exactly(int[] line, ConvexWindow window)
    {
        (long Start, long End)[] sides = [.. Enumerable.Range(0, window.Count).Select(i =>
            (Cross((window.X(i), window.Y(i)), (window.X(i + 1), window.Y(i + 1)), (line[0], line[1])), Cross((window.X(i), window.Y(i)), (window.X(i + 1), window.Y(i + 1)), (line[2], line[3]))))];
        (BigInteger N, BigInteger D)[] inside =
        [
            .. sides.Where(s => s.Start != s.End).Select(s => (N: (BigInteger)s.Start * Math.Sign(s.Start - s.End), D: (BigInteger)Math.Abs(s.Start - s.End))).Append((0, 1)).Append((1, 1))
                .Where(t => t.N >= 0 && t.N <= t.D && sides.All(s => (s.Start * (t.D - t.N)) + (s.End * t.N) >= 0))
                .Order(Comparer<(BigInteger N, BigInteger D)>.Create((a, b) => (a.N * b.D).CompareTo(b.N * a.D))),
        ];
        BigInteger At((BigInteger N, BigInteger D) t, int axis) => (((2 * (((line[axis] + 40_000) * t.D) + ((line[axis + 2] - line[axis]) * t.N))) + t.D) / (2 * t.D)) - 40_000;
        return inside.Length == 0 ? "none" : $"{At(inside[0], 0)} {At(inside[0], 1)} {At(inside[^1], 0)} {At(inside[^1], 1)}";
    }
}
