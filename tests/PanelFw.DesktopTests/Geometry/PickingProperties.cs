using CsCheck;
using PanelFw.Geometry;
using static PanelFw.DesktopTests.Figures;

namespace PanelFw.DesktopTests;

[TestClass]
public class PickingProperties
{
    private enum Kind
    {
        Polyline,
        Polygon,
        Circle,
    }

    [TestMethod]
    [DataRow(nameof(Tiny), 3)]
    [DataRow(nameof(Anywhere), 16383)]
    public void NearestShapeIsTheOneThatFloatingPointFinds(string kind, int reach) =>
        Gen.Select(Shapes(kind, reach), Coordinates(kind), Coordinates(kind), Seeded.Uniform(0, reach)).Check(3000, v =>
        {
            (Shape[] shapes, int x, int y, int distance) = v;
            double[] distances = [.. shapes.Select(shape => shape.DistanceTo(x, y))];
            int nearest = Listed(shapes).Nearest(x, y, distance);
            Assert.AreEqual(distances.Min() <= distance + 1e-9, nearest != PickList.None);
            if (nearest != PickList.None)
            {
                Assert.AreEqual(distances.Min(), distances[nearest], 1.0 / 256);
                Assert.IsFalse(distances.Skip(nearest + 1).Any(later => later < 1e-9), "A shape under the point hides earlier ones.");
            }
        });

    [TestMethod]
    [DataRow(nameof(Tiny), 3)]
    [DataRow(nameof(Anywhere), 16383)]
    public void WindowPicksWhatStartsInItOrMeetsItsSides(string kind, int reach) =>
        Gen.Select(Shapes(kind, reach), Coordinates(kind).Array[4].Where(w => w[0] < w[2] && w[1] < w[3])).Check(2000, v =>
        {
            (Shape[] shapes, int[] w) = v;
            RectangleWindow window = new(w[0], w[1], w[2], w[3]);
            int[][] sides = Edges([w[0], w[1], w[2], w[1], w[2], w[3], w[0], w[3]]);
            int[] Numbers(Func<Shape, bool> test) => [.. Enumerable.Range(0, shapes.Length).Where(i => test(shapes[i]))];
            bool In(int[] point) => window.Contains(point[0], point[1]);
            CollectionAssert.AreEqual(Numbers(shape => shape.Extremes.Any(In) || sides.Any(shape.Meets)), Listed(shapes).InWindow(window));
            CollectionAssert.AreEqual(Numbers(shape => shape.Extremes.All(In)), Listed(shapes).InWindow(window, true));
        });

    [TestMethod]
    [DataRow(nameof(Tiny))]
    [DataRow(nameof(Anywhere))]
    public void DragGoesToTheNearestPointOfTheNearestRay(string kind) => Gen.Select(Coordinates(kind).Array[4], Gen.OneOf(1, 15, 30, 45, 72, 90, 120, 180)).Check(3000, v =>
    {
        (int[] drag, int step) = v;
        int[] held = [.. drag];
        int angle = DragConstraint.ToMultipleOf(held, step);
        double Along(int degrees) => ((drag[2] - drag[0]) * double.CosPi(degrees / 180.0)) + ((drag[3] - drag[1]) * double.SinPi(degrees / 180.0));
        Assert.IsTrue(angle is >= 0 and < 360 && angle % step == 0);
        Assert.AreEqual(Enumerable.Range(0, 360 / step).Max(i => Along(i * step)), Along(angle), 0.001);
        Assert.AreEqual(drag[0] + (Along(angle) * double.CosPi(angle / 180.0)), held[2], 0.501);
        Assert.AreEqual(drag[1] + (Along(angle) * double.SinPi(angle / 180.0)), held[3], 0.501);
        Assert.IsTrue(angle % 90 != 45 || Math.Abs(held[2] - drag[0]) == Math.Abs(held[3] - drag[1]));
    });

    private static Gen<Shape[]> Shapes(string kind, int reach) => Gen.Select(
        Points(Coordinates(kind), 1, 5), Gen.Enum<Kind>(), Seeded.Uniform(0, reach), Gen.Bool,
        (points, form, radius, filled) => new Shape(form, points, radius, filled && form != Kind.Polyline))
        .Where(shape => shape.Kind != Kind.Polygon || shape.Points.Length >= 6).Array[1, 4];

    private static PickList Listed(Shape[] shapes)
    {
        PickList list = new();
        foreach ((Kind kind, int[] points, int radius, bool filled) in shapes)
        {
            _ = kind switch
            {
                Kind.Polyline => list.AddPolyline(points),
                Kind.Polygon => list.AddPolygon(points, filled),
                _ => list.AddCircle(points[0], points[1], radius, filled),
            };
        }

        return list;
    }

    private sealed record Shape(Kind Kind, int[] Points, int Radius, bool Filled)
    {
        internal IEnumerable<int[]> Extremes => Kind == Kind.Circle
            ? [[Points[0] - Radius, Points[1]], [Points[0] + Radius, Points[1]], [Points[0], Points[1] - Radius], [Points[0], Points[1] + Radius]]
            : Points.Chunk(2);

        private int[][] Lines => Kind == Kind.Polyline && Points.Length > 2 ? Edges(Points)[..^1] : Edges(Points);

        internal double DistanceTo(int x, int y)
        {
            if (Kind != Kind.Circle)
            {
                return Filled && Holds(Points, x, y) ? 0 : Lines.Min(line => Distance(line, x, y));
            }

            return Filled ? Math.Max(0, Beyond(x, y)) : Math.Abs(Beyond(x, y));
        }

        internal bool Meets(int[] side) => Kind == Kind.Circle
            ? Distance(side, Points[0], Points[1]) <= Radius + 1e-9 && (Filled || Math.Max(Beyond(side[0], side[1]), Beyond(side[2], side[3])) >= -1e-9)
            : DistanceTo(side[0], side[1]) < 1e-9 || Lines.Any(line => Cross(line, side));

        private double Beyond(int x, int y) => double.Hypot(x - Points[0], y - Points[1]) - Radius;
    }
}
