using Clipper2Lib;
using CsCheck;
using PanelFw.Raster;
using FillRule = Clipper2Lib.FillRule;

namespace PanelFw.DesktopTests;

/// <summary>Wide strokes and curves against Clipper2's offsetting and against distances in floating point.</summary>
[TestClass]
public class StrokeGeometry
{
    private static readonly Frames s_frames = ShapeProperties.Small;
    private static readonly Gen<int> s_near = ShapeProperties.Near;

    // Clipper2 squares off a miter that is too long, where this project bevels it, so the limit is kept out of reach.
    // It also trims the inside of a turn, which matters only where a segment is too short for that.
    [TestMethod, Slow]
    public void WidePolylinesAreTheirOffsetOutline() =>
        Gen.Select(ShapeProperties.Points(s_near, 2, 5), Gen.Int[2, 9], Gen.Enum<LineCap>(), Gen.Enum<LineJoin>(), Gen.Bool).Where(v => TurnsHaveRoom(v.Item1, v.Item2, v.Item5)).Check(400, v =>
        {
            (int[] points, int width, LineCap cap, LineJoin join, bool closed) = v;
            PathsD outline = Clipper.InflatePaths(
                [Clipper.MakePath([.. points.Select(value => (double)value)])], width / 2.0, new[] { JoinType.Miter, JoinType.Round, JoinType.Bevel }[(int)join],
                closed ? EndType.Joined : new[] { EndType.Butt, EndType.Round, EndType.Square }[(int)cap], 100, 4, 0.002);
            int[] drawn = s_frames.Whole(canvas =>
            {
                (canvas.LineWidth, canvas.LineCap, canvas.LineJoin, canvas.MiterLimit) = (width, cap, join, 100);
                (closed ? (Action<int[]>)canvas.DrawPolygon : canvas.DrawPolyline)(points);
            });
            Matches(drawn, (x, y) => SignedDistance(outline, x, y), 0.03);
        });

    [TestMethod]
    public void LongSlantedStrokesKeepTheirWidthAndDashes() =>
        Gen.Select(ShapeProperties.Anywhere, ShapeProperties.Anywhere, s_near, s_near, Gen.Int[2, 20], Gen.Int[1, 9], Gen.Int[0, 9]).Check(600, v =>
        {
            (int x0, int y0, int x1, int y1, int width, int on, int off) = v;
            double length = double.Hypot(x1 - x0, y1 - y0);
            Matches(s_frames.Whole(canvas =>
            {
                (canvas.LineWidth, canvas.Dashes) = (width, [on, off]);
                canvas.DrawLine(x0, y0, x1, y1);
            }), (x, y) =>
            {
                double along = (((x - x0) * (x1 - x0)) + ((y - y0) * (y1 - y0))) / length, across = (((x - x0) * (y1 - y0)) - ((y - y0) * (x1 - x0))) / length, phase = along % (on + off);
                double dash = phase < on ? Math.Max(-phase, phase - on) : Math.Min(phase - on, on + off - phase);
                return length == 0 ? 1 : new[] { Math.Abs(across) - (width / 2.0), -along, along - length, dash }.Max();
            }, 0.05);
        });

    [TestMethod]
    public void RoundStrokesHaveThePixelsWithinHalfTheirWidthOfTheCurve() => Gen.Select(Curves, Gen.Int[2, 12]).Check(300, v =>
    {
        ((Scene draw, PointD[] curve), int width) = v;
        Matches(s_frames.Whole(canvas =>
        {
            (canvas.LineWidth, canvas.LineCap, canvas.LineJoin) = (width, LineCap.Round, LineJoin.Round);
            draw(canvas);
        }), (x, y) => Distance(curve, x, y) - (width / 2.0), 0.15);
    });

    // A dashed arc is traced, so its ends are square to a chord and not to the circle.
    [TestMethod]
    [DataRow(0, 90, "", 0.01)]
    [DataRow(200, -130, "", 0.01)]
    [DataRow(30, 250, "", 0.01)]
    [DataRow(0, 90, "dash 999 1; ", 3)]
    [DataRow(30, 130, "dash 999 1; ", 3)]
    public void ArcsWiderThanTheirCircleSweepTheOppositeSliceToo(int start, int sweep, string dash, double doubt)
    {
        double middle = double.DegreesToRadians(start + (sweep / 2.0)), half = double.DegreesToRadians(Math.Abs(sweep) / 2.0);
        double Slice(double x, double y, double radius) =>
            Math.Max(double.Hypot(x, y) - radius, double.Hypot(x, y) * Math.Sin(Math.Clamp(Math.Abs(Math.IEEERemainder(Math.Atan2(y, x) - middle, Math.Tau)) - half, -1.5, 1.5)));
        Matches(s_frames.Drawn($"{dash}width 60; arc 24 20 10 {start} {sweep}"), (x, y) => Math.Min(Slice(x - 24, y - 20, 40), Slice(24 - x, 20 - y, 20)), doubt);
    }

    [TestMethod]
    [DataRow("round", 100)]
    [DataRow("square", 100)]
    [DataRow("butt", 250)]
    public void SmoothOnesHaveNoSeamAtTheCentre(string cap, int sweep) =>
        Assert.IsTrue(s_frames.Drawn($"antialias on; cap {cap}; width 40; arc 24 20 8 20 {sweep}").Index()
            .All(pixel => pixel.Item == 0xFFFFFF || double.Hypot((pixel.Index % 48) - 24, (pixel.Index / 48) - 20) > 11));

    [TestMethod]
    public void ThinCurvesStayWithinPixelOfTheCurveAndLeaveNoGap() => Curves.Check(400, v =>
    {
        int[] drawn = s_frames.Whole(v.Draw);
        PointD[] lit = [.. drawn.Index().Where(pixel => pixel.Item != 0).Select(pixel => new PointD(pixel.Index % s_frames.Width, pixel.Index / s_frames.Width))];
        Assert.IsTrue(lit.All(p => Distance(v.Curve, p.x, p.y) < 1), "stray pixel");
        Assert.IsTrue(v.Curve.Where(c => c.x is > 1 and < 46 && c.y is > 1 and < 38).All(c => lit.Any(p => Math.Max(Math.Abs(p.x - c.x), Math.Abs(p.y - c.y)) <= 1.1)), "gap");
    });

    [TestMethod]
    public void SmoothEdgesCoverWhatTheShapeCovers() => Gen.Select(Gen.Int[0, 3], Gen.Int[3, 14], Gen.Int[1, 6], Gen.Int[0, 359]).Check(120, v =>
    {
        (int kind, int r, int width, int angle) = v;
        int dx = (int)Math.Round(16 * Math.Cos(angle)), dy = (int)Math.Round(16 * Math.Sin(angle));
        int[] drawn = s_frames.Whole(canvas =>
        {
            (canvas.Antialias, canvas.LineWidth, canvas.LineCap) = (true, kind == 3 ? width + 1 : width, LineCap.Round);
            new Action[]
            {
                () => canvas.FillCircle(24, 20, r), () => canvas.DrawCircle(24, 20, r),
                () => canvas.FillRoundedRectangle(4, 4, 41, 33, r), () => canvas.DrawLine(24 - dx, 20 - dy, 24 + dx, 20 + dy),
            }[kind]();
        });
        bool Inside(double x, double y) => kind switch
        {
            0 => double.Hypot(x, y) < r + 0.5,
            1 => Math.Abs(double.Hypot(x, y) - r) < width / 2.0,
            2 => double.Hypot(Math.Max(0, Math.Abs(x) - 20 + r), Math.Max(0, Math.Abs(y) - 16 + r)) < r + 0.5,
            _ => Distance([new(-dx, -dy), new(dx, dy)], x, y) < (width + 1) / 2.0,
        };
        foreach ((int i, int color) in drawn.Index())
        {
            double covered = Enumerable.Range(0, 64).Count(s => Inside((i % 48) - 24 + (((s % 8) - 3.5) / 8), (i / 48) - 20 + (((s / 8) - 3.5) / 8))) / 64.0;
            Assert.AreEqual(covered, ((color >> 8) & 255) / 255.0, 0.2, $"at {i % 48}, {i / 48}");
        }
    });

    [TestMethod]
    public void SlicesAreTheDiscsPixelsWithinTheSweep() => Gen.Select(s_near, s_near, Gen.Int[0, 20], Gen.Int[0, 20], Seeded.Uniform(-800, 800), Seeded.Uniform(-380, 380)).Check(1500, v =>
    {
        (int x, int y, int inner, int thickness, int start, int sweep) = v;
        int[] disc = s_frames.ByTextbook(t => t.FillCircle(x, y, inner + thickness)), hole = s_frames.ByTextbook(t => t.FillCircle(x, y, Math.Max(0, inner - 1)));
        s_frames.Same(s_frames.Of((px, py) =>
        {
            double turned = (((Math.Sign(sweep) * (double.RadiansToDegrees(Math.Atan2(py - y, px - x)) - start)) + 1e-9) % 360 + 360) % 360;
            return sweep != 0 && ((px, py) == (x, y) || turned <= Math.Abs(sweep) + 2e-9) ? disc[(py * 48) + px] & ~(inner == 0 ? 0 : hole[(py * 48) + px]) : 0;
        }), s_frames.Whole(canvas => canvas.FillRing(x, y, inner, inner + thickness, start, sweep)));
    });

    /// <summary>Béziers, ellipses, arcs and rounded rectangles, each with many points on its true curve.</summary>
    private static Gen<(Scene Draw, PointD[] Curve)> Curves => Gen.Select(Gen.Int[0, 4], s_near.Array[8], Seeded.Uniform(-400, 400), Seeded.Uniform(1, 400), Gen.Bool, Curve);

    private static (Scene Draw, PointD[] Curve) Curve(int kind, int[] p, int start, int sweep, bool backward)
    {
        int a = Math.Abs(p[2]) / 2, b = Math.Abs(p[3]) / 2, r = Math.Min(a, b) / 2;
        sweep *= backward ? -1 : 1;
        PointD[] Sample(Func<double, int, double> axis) => [.. Enumerable.Range(0, 401).Select(i => new PointD(axis(i / 400.0, 0), axis(i / 400.0, 1)))];
        double Wave(double degrees, int axis) => Math.Cos(double.DegreesToRadians(degrees - (90 * axis)));
        return kind switch
        {
            0 => (c => c.DrawBezier(p[0], p[1], p[2], p[3], p[4], p[5]), Sample((t, i) => ((1 - t) * (1 - t) * p[i]) + (2 * t * (1 - t) * p[2 + i]) + (t * t * p[4 + i]))),
            1 => (c => c.DrawBezier(p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7]),
                Sample((t, i) => (Math.Pow(1 - t, 3) * p[i]) + (3 * t * (1 - t) * (((1 - t) * p[2 + i]) + (t * p[4 + i]))) + (t * t * t * p[6 + i]))),
            2 => (c => c.DrawEllipse(p[0], p[1], a + 2, b + 2), Sample((t, i) => p[i] + (((i == 0 ? a : b) + 2) * Wave(360 * t, i)))),
            3 => (c => c.DrawArc(p[0], p[1], a, start, sweep), Sample((t, i) => p[i] + (a * Wave(start + (Math.Clamp(sweep, -360, 360) * t), i)))),
            _ => (c => c.DrawRoundedRectangle(p[0] - a, p[1] - b, (2 * a) + 1, (2 * b) + 1, r),
                Sample((t, i) => p[i] + (r * Wave((360 * t) + 0.45, i)) + (((i == 0 ? a : b) - r) * Math.Sign(Wave((360 * t) + 0.45, i))))),
        };
    }

    private static bool TurnsHaveRoom(int[] points, int width, bool closed)
    {
        PointD[] path = [.. points.Chunk(2).Select(p => new PointD(p[0], p[1]))];
        path = closed ? [.. path, path[0], path[1]] : path;
        (double Length, double Angle)[] steps = [.. path.Zip(path.Skip(1), (a, b) => (double.Hypot(b.x - a.x, b.y - a.y), Math.Atan2(b.y - a.y, b.x - a.x)))];
        return steps.All(step => step.Length > 0) && steps.Zip(steps.Skip(1)).All(turn =>
            Math.Abs(Math.Tan((turn.Second.Angle - turn.First.Angle) / 2)) * width < Math.Min(turn.First.Length, turn.Second.Length));
    }

    private static double Distance(PointD[] path, double x, double y)
    {
        double least = double.MaxValue;
        for (int i = 1; i < path.Length; i++)
        {
            double dx = path[i].x - path[i - 1].x, dy = path[i].y - path[i - 1].y, px = x - path[i - 1].x, py = y - path[i - 1].y;
            double t = Math.Clamp(((px * dx) + (py * dy)) / Math.Max(1e-12, (dx * dx) + (dy * dy)), 0, 1);
            least = Math.Min(least, ((px - (t * dx)) * (px - (t * dx))) + ((py - (t * dy)) * (py - (t * dy))));
        }

        return Math.Sqrt(least);
    }

    private static double SignedDistance(PathsD area, double x, double y) => area.Min(path => Distance([.. path, path[0]], x, y))
        * (Clipper.Intersect(area, [Clipper.MakePath([x - 0.002, y - 0.002, x + 0.002, y - 0.002, x, y + 0.002])], FillRule.NonZero, 4).Count > 0 ? -1 : 1);

    /// <summary>Every pixel whose centre is clearly inside is lit, and none that is clearly outside.</summary>
    private static void Matches(int[] drawn, Func<double, double, double> outside, double doubt)
    {
        foreach ((int i, int color) in drawn.Index())
        {
            double distance = outside(i % s_frames.Width, i / s_frames.Width);
            Assert.IsTrue(Math.Abs(distance) < doubt || (distance < 0) == (color != 0), $"Pixel {i % s_frames.Width}, {i / s_frames.Width} is {distance:F3} outside");
        }
    }
}
