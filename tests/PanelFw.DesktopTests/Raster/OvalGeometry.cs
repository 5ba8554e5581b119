using CsCheck;

namespace PanelFw.DesktopTests;

/// <summary>Circles and ellipses against geometry, not against another midpoint loop.</summary>
[TestClass]
public class OvalGeometry
{
    [TestMethod]
    public void EllipseIsConnectedSymmetricCloseAndReachesItsTips() =>
        Gen.OneOf(Gen.Select(Gen.Int[1, 90], Gen.Int[1, 90]), Gen.OneOf((200, 50), (1, 60), (100, 4))).Check(200, radii =>
        {
            (int a, int b) = radii;
            HashSet<(int X, int Y)> lit = Lit(a, b, canvas => canvas.DrawEllipse(a, b, a, b));
            Assert.IsTrue(lit.IsSupersetOf([(a, 0), (-a, 0), (0, b), (0, -b)]), "tips");
            Assert.IsTrue(lit.All(p => lit.Contains((-p.X, p.Y)) && lit.Contains((p.X, -p.Y))), "symmetric");
            (double X, double Y)[] curve = [.. Enumerable.Range(0, 2001).Select(i => (a * Math.Cos(i * Math.PI / 4000), b * Math.Sin(i * Math.PI / 4000)))];
            Assert.IsTrue(lit.Where(p => p.X >= 0 && p.Y >= 0).All(p => curve.Any(c => double.Hypot(c.X - p.X, c.Y - p.Y) < 1)), "within a pixel");

            Stack<(int X, int Y)> reached = new([(a, 0)]);
            while (reached.TryPop(out var p))
            {
                Enumerable.Range(0, 9).Select(i => (p.X + (i % 3) - 1, p.Y + (i / 3) - 1)).Where(lit.Remove).ToList().ForEach(reached.Push);
            }

            Assert.IsEmpty(lit, "connected");
        });

    [TestMethod]
    public void BresenhamsCircleAndTheEllipseOfEqualRadiiAreTheMidpointCircle()
    {
        for (int r = 0; r <= 120; r++)
        {
            HashSet<(int, int)> expected = [];
            for (int x = 0, y = r, d = 3 - (2 * r); x <= y; d += d < 0 ? (4 * x) + 6 : (4 * (x - y--)) + 10, x++)
            {
                expected.UnionWith([(x, y), (-x, y), (x, -y), (-x, -y), (y, x), (-y, x), (y, -x), (-y, -x)]);
            }

            Assert.IsTrue(expected.SetEquals(Lit(r, r, canvas => canvas.DrawCircle(r, r, r))), $"circle {r}");
            Assert.IsTrue(expected.SetEquals(Lit(r, r, canvas => canvas.DrawEllipse(r, r, r, r))), $"ellipse {r}");
        }
    }

    private static HashSet<(int X, int Y)> Lit(int a, int b, Raster.Scene scene)
    {
        Frames frames = new((2 * a) + 2, (2 * b) + 2);
        return [.. frames.Whole(scene).Index().Where(pixel => pixel.Item != 0).Select(pixel => ((pixel.Index % frames.Width) - a, (pixel.Index / frames.Width) - b))];
    }
}
