using CsCheck;
using PanelFw.Display;
using PanelFw.Geometry;
using PanelFw.Raster;

namespace PanelFw.DesktopTests;

/// <summary>Smooth polygons and ellipses against their true geometry: the share of points in a pixel's square that are inside.</summary>
[TestClass]
public sealed class SmoothAreaCoverage(TestContext context)
{
    // Rounding to a step of alpha, and then to one of green, is most of this. Chords add to it for a curve.
    private const double Straight = 0.04;
    private const double Curved = 0.08;

    private static readonly Frames s_screen = new(48, 40);
    private static readonly Gen<int[][]> s_outlines = Gen.Int[3, 9].SelectMany(count => Seeded.Uniform(-8, 52).Array[2 * count]).Array[1, 3];

    // An angle, and a scale along each axis in tenths.
    private static readonly Gen<(int Degrees, int ScaleX, int ScaleY)> s_turn =
        Gen.Select(Seeded.Uniform(1, 359), Gen.OneOf(10, 10, 6, 17, -13), Gen.OneOf(10, 10, 7, 21));

    private double _worst;

    [TestCleanup]
    public void Report() => context.WriteLine($"The worst error was {_worst:F3}.");

    [TestMethod]
    public void APolygonHasItsShareOfEachPixel() => Gen.Select(s_outlines, Gen.Enum<FillRule>()).Check(80, polygon =>
        Agree(InPolygon(polygon.Item1, polygon.Item2), Straight, canvas =>
        {
            canvas.FillRule = polygon.Item2;
            canvas.FillPolygon(polygon.Item1);
        }));

    [TestMethod]
    public void SoHasOneWithCrowdsOfEdgesOrFarCorners() => Gen.OneOf(
        Seeded.Uniform(0, 48).Array[2 * 90],
        Gen.Select(Seeded.Uniform(-32000, 32000).Array[2], Seeded.Uniform(0, 40).Array[4], (far, near) =>
            new[] { far[0], far[1], near[0] - far[0], near[1] - far[1], near[2], near[3] })).Check(20, points =>
                Agree(InPolygon([points], FillRule.EvenOdd), Curved, canvas => canvas.FillPolygon(points)));

    [TestMethod]
    public void ATransformMovesThePointsToWholePixels() => Gen.Select(s_outlines, s_turn).Check(100, v =>
    {
        Transform turn = Turn(new(), v.Item2);
        int[] points = v.Item1[0];
        int[] moved = [.. points.Chunk(2).SelectMany(p => new[] { turn.MapX(p[0], p[1]), turn.MapY(p[0], p[1]) })];
        s_screen.Same(Smooth(canvas => canvas.FillPolygon(moved)), Smooth(canvas =>
        {
            Turn(canvas.Transform, v.Item2);
            canvas.FillPolygon(points);
        }));
    });

    [TestMethod]
    public void AnUprightPolygonHasTheHardOnesPixels() => Gen.Select(Seeded.Uniform(-8, 52).Array[12], Gen.Enum<FillRule>()).Check(300, v =>
    {
        int[][] p = [.. v.Item1.Chunk(2)];
        int[] steps = [.. Enumerable.Range(0, 6).SelectMany(i => new[] { p[i][0], p[i][1], p[(i + 1) % 6][0], p[i][1] })];
        void Draw(Canvas canvas)
        {
            canvas.FillRule = v.Item2;
            canvas.FillPolygon(steps);
        }

        s_screen.Same(s_screen.Whole(Draw), Smooth(Draw));
    });

    [TestMethod]
    [DataRow("evenodd")]
    [DataRow("nonzero")]
    public void OutlinesThatShareAnEdgeLeaveNoSeam(string rule) => s_screen.Same(
        s_screen.Drawn("fillrect 2 3 40 30"),
        s_screen.Drawn($"antialias on; rule {rule}; fillshape 2 3 42 3 42 33 / 2 3 2 33 42 33"));

    [TestMethod]
    public void AnEllipseReachesHalfAPixelBeyondItsRadii() => Gen.Select(Seeded.Uniform(1, 40).Array[2], s_turn, Gen.Bool).Check(200, v =>
    {
        (int a, int b) = (v.Item1[0], v.Item1[1]);
        (int Degrees, int ScaleX, int ScaleY) turn = v.Item3 ? v.Item2 : (0, 10, 10);
        if (Math.Abs(Math.Abs(a * turn.ScaleX) - (b * turn.ScaleY)) >= 10)
        {
            Agree((x, y) => InEllipse(turn, a, b, x, y), Curved, canvas =>
            {
                Turn(canvas.Transform, turn);
                canvas.FillEllipse(24, 20, a, b);
            });
        }
    });

    [TestMethod]
    public void SoDoesAHugeOne() => Gen.Select(Seeded.Uniform(100, 16383), Seeded.Uniform(100, 16383), Seeded.Uniform(0, 359)).Check(60, v =>
    {
        (int a, int b, int degrees) = v;
        (double sin, double cos) = Math.SinCos(double.DegreesToRadians(degrees));
        (int centreX, int centreY) = (24 - (int)(a * cos), 20 - (int)(b * sin));
        Agree((x, y) => double.Hypot((x - centreX) / (a + 0.5), (y - centreY) / (b + 0.5)) <= 1, Curved, canvas =>
            canvas.FillEllipse(centreX, centreY, a, b));
    });

    [TestMethod, Slow]
    public void AStretchedSliceLiesBetweenTwoSuchEllipses() => Gen
        .Select(Gen.OneOf(0, 3, 8), Seeded.Uniform(0, 359), Seeded.Uniform(-380, 380), Seeded.Uniform(0, 179))
        .Check(50, v =>
        {
            (int inner, int start, int sweep, int degrees) = v;
            (int, int, int) turn = (degrees, 17, 7);

            // Each straight side joins the points at its angle on the two ellipses.
            IEnumerable<(double X, double Y)> Arc(double radius, double growth) => Enumerable.Range(0, 181)
                .Select(i => Math.SinCos(double.DegreesToRadians(start + (Math.Clamp(sweep, -360, 360) * i / 180.0))))
                .Select(angle => (((radius * 1.7) + growth) * angle.Cos, ((radius * 0.7) + growth) * angle.Sin));
            (double X, double Y)[] outline = [.. Arc(12, 0.5), .. Arc(inner, inner == 0 ? 0 : -0.5).Reverse()];
            Agree((x, y) => Winding(outline, Unturned(degrees, x, y)) != 0, Curved, canvas =>
            {
                Turn(canvas.Transform, turn);
                canvas.FillRing(24, 20, inner, 12, start, sweep);
            });
        });

    [TestMethod]
    public void ATurnedRoundedRectangleIsItsAreaTurned() => Gen.Select(Seeded.Uniform(1, 7), Seeded.Uniform(5, 85)).Check(60, v =>
    {
        (int radius, int degrees) = v;
        bool IsInside(double x, double y)
        {
            (double u, double w) = Unturned(degrees, x + 0.5, y + 0.5);
            return double.Hypot(Math.Max(0, Math.Abs(u) - 15 + radius), Math.Max(0, Math.Abs(w) - 8 + radius)) <= radius;
        }

        Agree(IsInside, Curved, canvas =>
        {
            canvas.Transform.RotateAbout(24, 20, degrees);
            canvas.FillRoundedRectangle(9, 12, 30, 16, radius);
        });
    });

    // Columns 3 to 44 and rows 4 to 33, with corners of 9 by 6 and half a pixel.
    [TestMethod]
    public void AStretchedOneHasEllipticCorners() => Agree(
        (x, y) => double.Hypot(Math.Max(0, Math.Abs(x - 23.5) - 11.5) / 9.5, Math.Max(0, Math.Abs(y - 18.5) - 8.5) / 6.5) <= 1,
        Curved,
        DrawingProperties.Parse("scale 3 2\nfillroundrect 1 2 14 15 3"));

    [TestMethod]
    [DataRow("fillpolygon 2 3 45 9 7 38 30 1")]
    [DataRow("rotate 20 24 20; fillellipse 24 20 22 9")]
    public void AFillAndOpacityAreScaledByTheShare(string shape)
    {
        const string Gradient = "gradient 0 0 #00ff00 47 30 #004000";
        int[] shares = s_screen.Drawn($"antialias on; {shape}"), colors = s_screen.Drawn($"{Gradient}; fillrect 0 0 48 40");
        int[] drawn = s_screen.Drawn($"antialias on; opacity 50; {Gradient}; {shape}");
        for (int at = 0; at < drawn.Length; at++)
        {
            Assert.AreEqual(Green(shares[at]) * Green(colors[at]) / 2, Green(drawn[at]), 0.045);
        }
    }

    [TestMethod]
    public void StripsAndClipsChangeNoCrowd() => Gen.Select(Seeded.Uniform(-8, 52).Array[2 * 90], ShapeProperties.Cut).Check(60, v =>
    {
        Scene scene = DrawingProperties.Parse($"antialias on\nfillpolygon {string.Join(' ', v.Item1)}");
        s_screen.Agree(s_screen.Whole(scene), scene, v.Item2.Rows, v.Item2.Clip);
    });

    // A display's byte order has a kernel of its own.
    [TestMethod]
    public void BothByteOrdersAndAnyClipGiveTheSame() => Gen.Select(s_outlines, Seeded.Uniform(0, 47), Seeded.Uniform(0, 47)).Check(1000, v =>
    {
        Canvas swapped = new(new FrameBuffer(48, 40, PixelFormat.Rgb565Swapped));
        void Draw(Canvas canvas)
        {
            canvas.Color = 0x3080C0;
            canvas.Clear();
            canvas.Color = 0xF0A020;
            canvas.Antialias = true;
            canvas.FillPolygon(v.Item1);
            canvas.Color = 0x10FF90;
            canvas.FillEllipse(v.Item2, 20, v.Item3, 13);
        }

        int[] whole = s_screen.InStrips(7, Draw);
        swapped.SetClip(v.Item2 / 2, 0, v.Item3, 40);
        Draw(swapped);
        s_screen.Same(s_screen.Of((x, y) => x >= v.Item2 / 2 && x < (v.Item2 / 2) + v.Item3 ? whole[(y * 48) + x] : 0), s_screen.Of(swapped.GetPixel));
    });

    private static double Green(int color) => ((color >> 8) & 255) / 255.0;

    private static Transform Turn(Transform transform, (int Degrees, int ScaleX, int ScaleY) turn) =>
        transform.RotateAbout(24, 20, turn.Degrees).ScaleAbout(24, 20, turn.ScaleX, turn.ScaleY, 10);

    private static (double X, double Y) Unturned(int degrees, double x, double y)
    {
        (double sin, double cos) = Math.SinCos(double.DegreesToRadians(degrees));
        return (((x - 24) * cos) + ((y - 20) * sin), ((y - 20) * cos) - ((x - 24) * sin));
    }

    /// <summary>Whether a point is in an ellipse that is scaled, then lengthened by half a pixel along each radius, and then turned.</summary>
    private static bool InEllipse((int Degrees, int ScaleX, int ScaleY) turn, int a, int b, double x, double y)
    {
        (double u, double v) = Unturned(turn.Degrees, x, y);
        return double.Hypot(u / ((a * Math.Abs(turn.ScaleX) / 10.0) + 0.5), v / ((b * turn.ScaleY / 10.0) + 0.5)) <= 1;
    }

    /// <summary>A polygon's points are the top left corners of pixels.</summary>
    private static Func<double, double, bool> InPolygon(int[][] outlines, FillRule rule)
    {
        (double, double)[][] corners = [.. outlines.Select(points => points.Chunk(2).Select(p => (p[0] - 0.5, p[1] - 0.5)).ToArray())];
        return (x, y) => (corners.Sum(outline => Winding(outline, (x, y))) & (rule == FillRule.EvenOdd ? 1 : -1)) != 0;
    }

    private static int Winding((double X, double Y)[] outline, (double X, double Y) point)
    {
        int winding = 0;
        (double X, double Y) from = outline[^1];
        foreach ((double X, double Y) to in outline)
        {
            if (from.Y <= point.Y != to.Y <= point.Y && from.X + ((point.Y - from.Y) * (to.X - from.X) / (to.Y - from.Y)) < point.X)
            {
                winding += to.Y > from.Y ? 1 : -1;
            }

            from = to;
        }

        return winding;
    }

    private static int[] Smooth(Scene draw) => s_screen.Whole(canvas =>
    {
        canvas.Antialias = true;
        draw(canvas);
    });

    /// <summary>Counts the points of a Fibonacci lattice, which lie evenly along every direction.</summary>
    private static double Share(Func<double, double, bool> inside, int x, int y, int points, int stride) => Enumerable.Range(0, points)
        .Count(i => inside(x - 0.5 + ((i + 0.5) / points), y - 0.5 + (((i * stride % points) + 0.5) / points))) / (double)points;

    private void Agree(Func<double, double, bool> inside, double tolerance, Scene draw)
    {
        int[] drawn = Smooth(draw);
        for (int at = 0; at < drawn.Length; at++)
        {
            // A few points are enough to confirm a pixel that is empty or solid, and a doubtful one gets many more.
            double share = Green(drawn[at]);
            if (share is not (0 or 1) || Share(inside, at % 48, at / 48, 8, 5) != share)
            {
                double expected = Share(inside, at % 48, at / 48, 610, 377);
                expected = Math.Abs(expected - share) < 0.025 ? expected : Share(inside, at % 48, at / 48, 6765, 4181);
                _worst = Math.Max(_worst, Math.Abs(expected - share));
                Assert.AreEqual(expected, share, tolerance, $"Pixel {at % 48}, {at / 48}");
            }
        }
    }
}
