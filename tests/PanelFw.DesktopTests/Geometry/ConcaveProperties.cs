using Clipper2Lib;
using CsCheck;
using PanelFw.Geometry;
using static PanelFw.DesktopTests.Figures;

namespace PanelFw.DesktopTests;

[TestClass]
public class ConcaveProperties
{
    [TestMethod]
    [DataRow(nameof(Tiny))]
    [DataRow(nameof(Anywhere))]
    public void InsideTestsAgreeWithTheSumOfAngles(string kind) => Gen.Select(Points(Coordinates(kind), 3, 9), Coordinates(kind), Coordinates(kind)).Check(5000, v =>
    {
        (int[] polygon, int x, int y) = v;
        double angles = Edges(polygon).Sum(e => Math.IEEERemainder(Math.Atan2(e[3] - y, e[2] - x) - Math.Atan2(e[1] - y, e[0] - x), Math.Tau));
        int winding = Edges(polygon).Any(edge => IsOn(edge, x, y)) ? 1 : (int)Math.Round(angles / Math.Tau);
        Assert.AreEqual((winding % 2 != 0, winding != 0), (InsideTest.OddEven(polygon, x, y), InsideTest.NonZero(polygon, x, y)));
    });

    [TestMethod]
    [DataRow(nameof(Tiny))]
    [DataRow(nameof(OnGrid))]
    [DataRow(nameof(Anywhere))]
    public void LinesMeetWhereTheyCrossOrAnEndLiesOnTheOther(string kind) => Gen.Select(Coordinates(kind).Array[4], Coordinates(kind).Array[4]).Check(10_000, v =>
    {
        (int[] a, int[] b) = v;
        decimal start = Side(b, a[0], a[1]), end = Side(b, a[2], a[3]);
        int Crossing(int axis) => (int)Math.Floor(a[axis] + ((a[axis + 2] - a[axis]) * start / (start - end)) + 0.5m);
        int[] expected = Cross(a, b)
            ? [Crossing(0), Crossing(1)]
            : [.. a.Concat(b).Chunk(2).Where(p => IsOn(a, p[0], p[1]) && IsOn(b, p[0], p[1])).DistinctBy(p => (p[0], p[1]))
                .OrderBy(p => double.Hypot(p[0] - a[0], p[1] - a[1])).SelectMany(p => p)];
        CollectionAssert.AreEqual(expected.Length == 0 ? null : expected, LineIntersection.Find(a, b));
    });

    [TestMethod]
    public void OnlySimplePolygonsAreWindows() => Points(Tiny, 3, 6).Where(points => Edges(points).All(e => e[0] != e[2] || e[1] != e[3])).Check(3000, points =>
    {
        if (IsSimple(points))
        {
            Assert.IsTrue(new ConcaveWindow(points).Contains(points[0], points[1]));
        }
        else
        {
            Assert.ThrowsExactly<ArgumentException>(() => new ConcaveWindow(points));
        }
    });

    [TestMethod]
    [DataRow(nameof(Tiny))]
    [DataRow(nameof(OnGrid))]
    [DataRow(nameof(Anywhere))]
    public void ClippedLinesAreTheStretchesWhoseMiddlesAreInside(string kind) => Gen.Select(Coordinates(kind).Array[4], SimplePolygons(Coordinates(kind))).Check(2000, v =>
    {
        (int[] line, int[] window) = v;
        double At(double t, int axis) => line[axis] + (t * (line[axis + 2] - line[axis]));
        bool Inside(double t) => Holds(window, At(t, 0), At(t, 1));
        int Rounded(double t, int axis) => (int)Math.Floor(At(t, axis) + 0.5 + 1e-10);
        double[] cuts = [.. Edges(window).Select(e => Side(e, line[0], line[1]) / (double)(Side(e, line[0], line[1]) - Side(e, line[2], line[3])))
            .Where(t => t is > 0 and < 1).Append(0).Append(1).Distinct().Order()];
        double[] entries = [.. cuts.Where((t, i) => Inside(t) && (t == 0 || !Inside((cuts[i - 1] + t) / 2)))];
        double[] exits = [.. cuts.Where((t, i) => Inside(t) && (t == 1 || !Inside((cuts[i + 1] + t) / 2)))];
        Assert.AreEqual(
            string.Join(" / ", entries.Zip(exits, (from, to) => $"{Rounded(from, 0)} {Rounded(from, 1)} {Rounded(to, 0)} {Rounded(to, 1)}")),
            string.Join(" / ", new ConcaveWindow(window).ClipLine(line).Select(stretch => string.Join(' ', stretch))));
    });

    [TestMethod]
    [DataRow(nameof(Tiny))]
    [DataRow(nameof(OnGrid))]
    [DataRow(nameof(Anywhere))]
    public void ClippedPolygonsCoverWhatClipper2Finds(string kind)
    {
        int split = 0;
        Gen.Select(SimplePolygons(Coordinates(kind)), SimplePolygons(Coordinates(kind))).Check(2000, v =>
        {
            (int[] polygon, int[] window) = v;
            int[][] pieces = new ConcaveWindow(window).ClipPolygon(polygon);
            PathsD expected = Clipper.Intersect([Path(polygon)], [Path(window)], FillRule.NonZero, 3), found = [.. pieces.Select(Path)];

            // Rounding moves a vertex by at most 0.71, and so sweeps at most that much along each edge.
            double slack = 1 + (0.75 * expected.Sum(Perimeter));
            Assert.AreEqual(0, Clipper.Area(Clipper.Xor(expected, found, FillRule.NonZero, 3)), slack);
            Assert.AreEqual(Clipper.Area(expected), Clipper.Area(found), slack);
            Assert.IsTrue(found.All(piece => Clipper.Area(piece) > 0));
            if (kind == nameof(OnGrid))
            {
                // No piece is two that touch, and no two pieces are one that was cut.
                Assert.IsTrue(pieces.All(IsSimple));
                int[][] edges = [.. pieces.SelectMany(Edges)];
                Assert.IsFalse(edges.Any(a => edges.Any(b => a != b && LineIntersection.Find(a, b) is { Length: 4 })));
            }

            split += pieces.Length > 1 ? 1 : 0;
        });
        Assert.IsGreaterThan(200, split, "Many cases must fall into pieces.");
    }

    private static PathD Path(int[] points) => Clipper.MakePath([.. points.Select(value => (double)value)]);

    private static double Perimeter(PathD path) => path.Zip([.. path.Skip(1), path[0]], (a, b) => double.Hypot(a.x - b.x, a.y - b.y)).Sum();
}
