using CsCheck;
using PanelFw.Geometry;
using PanelFw.Raster;

namespace PanelFw.DesktopTests;

[TestClass]
public class TransformProperties
{
    private static readonly string[] s_steps = ["translate P P", "rotate A 24 20", "rotate 90 24 20", "scale 1.5 0.75 24 20", "scale -1 1 24 20", "scale 2 2", "shear x 0.4 20", "reflect diagonal", "identity"];

    [TestMethod]
    public void SineIsWithinFourUnits() => Gen.Select(Gen.Int.Uniform, Gen.OneOf(1, 7, 1000, Fixed.LargestDivisor)).Check(100_000, v =>
    {
        Assert.AreEqual(double.SinPi(v.Item1 % (360.0 * v.Item2) / v.Item2 / 180) * Fixed.One, Fixed.Sin(v.Item1, v.Item2), 4);
        Assert.AreEqual(double.CosPi(v.Item1 % (360.0 * v.Item2) / v.Item2 / 180) * Fixed.One, Fixed.Cos(v.Item1, v.Item2), 4);
    });

    [TestMethod]
    public void RootIsRoundedDown() => Gen.Select(Gen.Long[0, (1L << 62) - 1], Gen.Int[0, 61], (value, shift) => value >> shift).Check(20_000, value =>
    {
        long root = Fixed.Sqrt(value);
        Assert.IsTrue(root * root <= value && (root + 1) * (root + 1) > value);
    });

    [TestMethod]
    public void ComposedStepsAgreeWithFloatingPoint() =>
        Gen.Select(Gen.Select(Gen.Int[0, 3], Seeded.Uniform(-3000, 3000), Seeded.Uniform(-3000, 3000)).Array[1, 4], ShapeProperties.Anywhere, ShapeProperties.Anywhere).Check(5000, v =>
        {
            Transform transform = new();
            Array.ForEach(v.Item1, step => _ = step.Item1 switch
            {
                0 => transform.Translate(step.Item2, step.Item3, 4),
                1 => transform.Rotate(step.Item2, 10),
                2 => transform.Scale(step.Item2, step.Item3, 1000),
                _ => transform.Shear(step.Item2, step.Item3, 3000),
            });
            (double x, double y) = (v.Item2, v.Item3);
            foreach ((int kind, int a, int b) in v.Item1.Reverse())
            {
                (double sin, double cos) = double.SinCosPi(a / 1800.0);
                (x, y) = kind switch { 0 => (x + (a / 4.0), y + (b / 4.0)), 1 => ((x * cos) - (y * sin), (x * sin) + (y * cos)), 2 => (x * a / 1000, y * b / 1000), _ => (x + (y * a / 3000), y + (x * b / 3000)) };
            }

            Assert.AreEqual(x, transform.MapX(v.Item2, v.Item3), 0.505);
            Assert.AreEqual(y, transform.MapY(v.Item2, v.Item3), 0.505);
        });

    [TestMethod]
    public void TurnedEllipseIsWithinPixelOfTheTrueOne() => Gen.Select(Gen.Int[3, 19], Gen.Int[3, 19], Seeded.Uniform(0, 359), Gen.Bool).Check(300, v =>
    {
        (int a, int b, int degrees, bool filled) = v;
        int[] drawn = ShapeProperties.Small.Whole(canvas =>
        {
            canvas.Transform.Translate(24, 20).Rotate(degrees);
            (filled ? (Action<int, int, int, int>)canvas.FillEllipse : canvas.DrawEllipse)(0, 0, a, b);
        });
        (double sin, double cos) = double.SinCosPi(degrees / 180.0);
        (double U, double V)[] curve = [.. Enumerable.Range(0, 720).Select(i => (a * double.CosPi(i / 360.0), b * double.SinPi(i / 360.0)))];
        (double U, double V, bool Lit)[] pixels = [.. drawn.Select((color, i) => ((((i % 48) - 24) * cos) + (((i / 48) - 20) * sin), (((i / 48) - 20) * cos) - (((i % 48) - 24) * sin), color != 0))];
        bool Inside(double u, double w) => filled && (u * u / a / a) + (w * w / b / b) <= 1;
        Assert.IsTrue(pixels.All(p => Inside(p.U, p.V) ? p.Lit : !p.Lit || curve.Any(c => double.Hypot(c.U - p.U, c.V - p.V) < 1)));
        Assert.IsTrue(curve.Where((_, i) => i % 8 == 0).All(c => pixels.Any(p => p.Lit && double.Hypot(c.U - p.U, c.V - p.V) < 1.2)));
    });

    // Every shape, in every attribute.
    [TestMethod]
    public void TranslatingMovesEveryPixel() => Gen.Select(DrawingProperties.Drawings(ShapeProperties.Near), Gen.Int[0, 9], Gen.Int[0, 9]).Check(1500, v =>
    {
        // Fills are placed on the screen, so they stay.
        string drawing = string.Join('\n', v.Item1.Split('\n').Where(line => line.Split(' ')[0] is not ("hatch" or "pattern" or "tile" or "gradient")));
        int[] moved = new Frames(48 + v.Item2, 40 + v.Item3).Whole(DrawingProperties.Parse($"translate {v.Item2} {v.Item3}\n{drawing}"));
        ShapeProperties.Small.Same(ShapeProperties.Small.Whole(DrawingProperties.Parse(drawing)), ShapeProperties.Small.Of((x, y) => moved[((y + v.Item3) * (48 + v.Item2)) + x + v.Item2]));
    });

    [TestMethod]
    public void CutoutsOnlyRemovePixelsUnderAnyTransform() =>
        Gen.Select(DrawingProperties.Drawings(ShapeProperties.Near, s_steps), ShapeProperties.Cut.Array[0, 3], ShapeProperties.Near.Array[6], Gen.Bool, Gen.Int[1, 20]).Check(4000, v =>
        {
            (string drawing, var holes, int[] triangle, bool convex, int rows) = v;
            convex &= (triangle[2] - triangle[0]) * (triangle[5] - triangle[1]) != (triangle[3] - triangle[1]) * (triangle[4] - triangle[0]);
            Scene scene = DrawingProperties.Parse(drawing);
            int[] whole = ShapeProperties.Small.Whole(scene);
            bool Shows(int x, int y) => (!convex || ShapeProperties.Winding(triangle, x, y) != 0)
                && !holes.Any(hole => x >= hole.Clip.X && x < hole.Clip.X + hole.Clip.W && y >= hole.Clip.Y && y < hole.Clip.Y + hole.Clip.H);
            ShapeProperties.Small.Same(ShapeProperties.Small.Of((x, y) => Shows(x, y) ? whole[(y * 48) + x] : 0), ShapeProperties.Small.InStrips(rows, canvas =>
            {
                Array.ForEach(holes, hole => canvas.ExcludeClip(hole.Clip.X, hole.Clip.Y, hole.Clip.W, hole.Clip.H));
                if (convex)
                {
                    canvas.IntersectClip(new ConvexWindow(triangle));
                }

                scene(canvas);
            }));
        });
}
