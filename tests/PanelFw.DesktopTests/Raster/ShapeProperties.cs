using CsCheck;
using PanelFw.Benchmark;
using PanelFw.Raster;

namespace PanelFw.DesktopTests;

/// <summary>Tuned equals textbook, banded equals whole, and clipped equals unclipped cut down.</summary>
[TestClass]
public class ShapeProperties
{
    internal static readonly Frames Small = new(48, 40);
    internal static readonly Gen<(int Rows, (int X, int Y, int W, int H) Clip)> Cut =
        Gen.Select(Gen.Int[1, 12], Gen.Select(Gen.Int[-4, 44], Gen.Int[-4, 36], Gen.Int[0, 50], Gen.Int[0, 44]));

    internal static readonly Gen<int> Near = Seeded.Uniform(-12, 60);
    internal static readonly Gen<int> Anywhere = Gen.OneOf(Near, Seeded.Uniform(-32767, 32767), Gen.OneOf(-32767, 32767));

    private static readonly Gen<int> s_anyRadius = Gen.OneOf(Gen.Int[0, 8], Seeded.Uniform(0, 300), Seeded.Uniform(0, 16383), Gen.Const(16383));

    // A line from anywhere, through a point near the screen, and as far again as the limits allow.
    private static readonly Gen<(int, int, int, int)> s_through = Gen.Select(Anywhere, Anywhere, Near, Near, (x, y, viaX, viaY) =>
        (x, y, Math.Clamp((2 * viaX) - x, -32767, 32767), Math.Clamp((2 * viaY) - y, -32767, 32767)));

    [TestMethod]
    public void Lines() => Agree(Gen.Select(Near, Near, Near, Near), 6000, (s, v) => s.Line(v.Item1, v.Item2, v.Item3, v.Item4));

    [TestMethod]
    public void LinesAtExtremeCoordinates() => Agree(s_through, 2000, (s, v) => s.Line(v.Item1, v.Item2, v.Item3, v.Item4));

    [TestMethod]
    public void UprightAndLevelLines() => Agree(Gen.Select(Gen.Bool, Near, Near, Near), 2000, (s, v) =>
        s.Line(v.Item2, v.Item3, v.Item1 ? v.Item2 : v.Item4, v.Item1 ? v.Item4 : v.Item3));

    // Only a large buffer makes address and error too much for one integer.
    [TestMethod]
    public void LongLinesInLargeBuffer() => s_through.Check(150, v =>
    {
        Frames large = new(480, 320);
        large.Same(large.ByTextbook(t => t.DrawLine(v.Item1, v.Item2, v.Item3, v.Item4)), large.Whole(c => c.DrawLine(v.Item1, v.Item2, v.Item3, v.Item4)));
    });

    [TestMethod]
    public void Rectangles() => Agree(Gen.Select(Gen.Bool, Anywhere, Near, Gen.OneOf(Near, Gen.Const(32767)), Near), 3000, (s, v) =>
        (v.Item1 ? s.FilledRectangle : s.Rectangle)(v.Item2, v.Item3, v.Item4, v.Item5));

    [TestMethod]
    public void RoundedRectangles() => Agree(Gen.Select(Gen.Bool, Near, Near, Near, Near, Gen.Int[0, 30]), 4000, (s, v) =>
        (v.Item1 ? s.FilledRoundedRectangle : s.RoundedRectangle)(v.Item2, v.Item3, v.Item4, v.Item5, v.Item6));

    // Dashes with no gaps take the general way for thin strokes, which must find the same pixels.
    [TestMethod]
    public void StyledThinStrokesHaveThePlainOnesPixels() => Gen.Select(Gen.Int[0, 3], s_through, Near, Near, Gen.Int[0, 45], Gen.Int[0, 45], Cut).Check(4000, v =>
    {
        (int kind, var line, int x, int y, int a, int b, var cut) = v;
        void Draw(Shapes shapes) => new Action[]
        {
            () => shapes.Line(line.Item1, line.Item2, line.Item3, line.Item4), () => shapes.Circle(x, y, a),
            () => shapes.Ellipse(x, y, a, b / 4), () => shapes.RoundedRectangle(x, y, a, b, cut.Rows),
        }[kind]();
        Small.Agree(Small.ByTextbook(textbook => Draw(new Shapes(textbook))), canvas =>
        {
            canvas.Dashes = [9, 0];
            Draw(new Shapes(canvas));
        }, cut.Rows, cut.Clip);
    });

    [TestMethod]
    public void Circles() => Agree(Gen.Select(Gen.Bool, Near, Near, Gen.Int[0, 45]), 4000, (s, v) =>
        (v.Item1 ? s.FilledCircle : s.Circle)(v.Item2, v.Item3, v.Item4));

    [TestMethod]
    public void Ellipses() => Agree(Gen.Select(Gen.Bool, Near, Near, Gen.Int[0, 45], Gen.Int[0, 45]), 6000, (s, v) =>
        (v.Item1 ? s.FilledEllipse : s.Ellipse)(v.Item2, v.Item3, v.Item4, v.Item5));

    [TestMethod]
    public void EverySmallEllipse()
    {
        for (int a = 0; a < 24; a++)
        {
            for (int b = 0; b < 20; b++)
            {
                Small.Agree(Small.ByTextbook(t => t.DrawEllipse(24, 20, a, b)), c => c.DrawEllipse(24, 20, a, b), 1, (24 + (a / 2), 0, 40, 40));
                Small.Agree(Small.ByTextbook(t => t.FillEllipse(24, 20, a, b)), c => c.FillEllipse(24, 20, a, b), 1, (24 + (a / 2), 0, 40, 40));
            }
        }
    }

    // Placed so that the curve crosses the screen: at any angle, at a tip, or where the two regions meet.
    [TestMethod]
    public void HugeOvals() => Agree(Gen.Select(Gen.Int[0, 3], s_anyRadius, s_anyRadius, Seeded.Uniform(0, 499), Near), 4000, (s, v) =>
    {
        (int kind, int a, int b, int place, int shift) = v;
        b = kind < 2 ? a : b;
        double angle = place < 360 ? place * Math.PI / 180 : place < 400 ? place * Math.PI / 2 : Math.Atan2(b, a) + (place * Math.PI);
        int x = shift - (int)(a * Math.Cos(angle)), y = 20 - (int)(b * Math.Sin(angle));
        if (kind < 2)
        {
            (kind == 0 ? s.Circle : s.FilledCircle)(x, y, a);
        }
        else
        {
            (kind == 2 ? s.Ellipse : s.FilledEllipse)(x, y, a, b);
        }
    });

    // One canvas keeps its tables and ink from shape to shape.
    [TestMethod]
    public void ManyOvalsInTurn() => Agree(Gen.Select(Near, Near, Gen.OneOf(3, 10, 18, 30), Gen.OneOf(3, 10, 18), Gen.Int[0, 0xFFFFFF]).Array[8], 500, (s, ovals) =>
    {
        foreach ((int x, int y, int a, int b, int color) in ovals)
        {
            s.Color(color);
            s.FilledEllipse(x, y, a, b);
            s.Ellipse(y, x, a, b);
            s.Ellipse(x + 7, y + 5, a, b);
        }
    });

    [TestMethod]
    public void PolygonOutlines() => Agree(Points(Near, 1, 8), 1000, (s, points) => s.Polygon(points));

    [TestMethod]
    public void PartsOfPolylines() => Gen.Select(
        Points(Near, 1, 12), Gen.Int[0, 3], Gen.Int[0, 3], Gen.Bool, Cut).Check(2000, v =>
    {
        (int[] part, int before, int after, bool closed, var cut) = v;
        int[] points = [.. new int[before], .. part, .. new int[after]];
        int[] expected = Small.ByTextbook(textbook =>
        {
            for (int to = 0; to != part.Length; to += 2)
            {
                int from = to != 0 ? to - 2 : closed ? part.Length - 2 : 0;
                textbook.DrawLine(part[from], part[from + 1], part[to], part[to + 1]);
            }
        });
        Scene scene = closed
            ? canvas => canvas.DrawPolygon(points, before, part.Length / 2)
            : canvas => canvas.DrawPolyline(points, before, part.Length / 2);
        Small.Agree(expected, scene, cut.Rows, cut.Clip);
    });

    [TestMethod]
    public void FilledPartsOfArrays() => Gen.Select(Points(Near, 1, 5), Gen.Int[0, 3], Gen.Int[0, 3], Cut).Check(2000, v =>
    {
        (int[] part, int before, int after, var cut) = v;
        int[] points = [.. new int[before], .. part, .. new int[after]];
        int[] expected = Small.Of((x, y) => Winding(part, x, y) % 2 != 0 ? 0xFFFFFF : 0);
        Small.Agree(expected, canvas => canvas.FillPolygon(points, before, part.Length / 2), cut.Rows, cut.Clip);
    });

    // No side cuts these, so every strip enters them by the short ways.
    [TestMethod]
    public void OvalsThatOnlyStripsCut() => Gen.Select(
        Gen.Int[0, 2], Gen.Int[0, 99], s_anyRadius, Gen.Int[-40, 100], Gen.Int[1, 20]).Check(3000, v =>
    {
        (int kind, int a, int b, int row, int rows) = v;
        Frames wide = new(200, 60);
        void Draw(Shapes shapes) => new Action[]
        {
            () => shapes.Circle(100, row, a), () => shapes.Ellipse(100, row + (b * ((rows % 3) - 1)), a, b),
            () => shapes.RoundedRectangle(1, row - 40, 2 * a, b, rows * rows / 4),
        }[kind]();
        wide.Same(wide.ByTextbook(textbook => Draw(new Shapes(textbook))), wide.InStrips(rows, c => Draw(new Shapes(c))));
    });

    [TestMethod]
    [DataRow(3, 9, 4000)]
    [DataRow(30, 150, 300)]
    public void FilledPolygons(int fewest, int most, int cases) =>
        Gen.Select(Gen.OneOf(Points(Near, fewest, most), Points(Anywhere, fewest, most)), Gen.Bool, Cut).Check(cases, v =>
        {
            (int[] points, bool nonZero, var cut) = v;
            int[] expected = Small.Of((x, y) => Winding(points, x, y) is var turns && (nonZero ? turns != 0 : turns % 2 != 0) ? 0xFFFFFF : 0);
            Small.Same(expected, Small.ByTextbook(textbook =>
            {
                textbook.NonZero = nonZero;
                textbook.FillPolygon(points);
            }));
            Small.Agree(expected, canvas =>
            {
                canvas.FillRule = nonZero ? FillRule.NonZero : FillRule.EvenOdd;
                canvas.FillPolygon(points);
            }, cut.Rows, cut.Clip);
        });

    [TestMethod]
    public void LargeTriangleStaysInsideItsHull()
    {
        int[] points = [314, 11, 14, 200, 97, 237];
        Frames screen = new(320, 240);
        screen.Same(screen.Of((x, y) => Winding(points, x, y) != 0 ? 0xFFFFFF : 0), screen.InStrips(24, canvas => canvas.FillPolygon(points)));
    }

    [TestMethod]
    public void TheBenchmarkDrawsWhatItsBaselineDraws()
    {
        Frames screen = new(Workload.Width, Workload.Height);
        foreach (Row row in Workload.Rows())
        {
            screen.Agree(screen.ByTextbook(textbook => row.Draw(new Shapes(textbook))), canvas => row.Draw(new Shapes(canvas)), 32, (50, 70, 100, 200));
        }
    }

    internal static Gen<int[]> Points(Gen<int> coordinate, int fewest, int most) => Gen.Int[fewest, most].SelectMany(count => coordinate.Array[2 * count]);

    /// <summary>The pixel rule itself: the edges that cross the row at or left of the pixel's centre, each counted by its direction.</summary>
    internal static int Winding(int[] points, int x, int y)
    {
        int turns = 0;
        for (int i = 0, j = points.Length - 2; i < points.Length; j = i, i += 2)
        {
            long x0 = points[j], y0 = points[j + 1], x1 = points[i], y1 = points[i + 1];
            int down = Math.Sign(y1 - y0);
            turns += (y0 <= y) != (y1 <= y) && down * (((x - x0) * (y1 - y0)) - ((y - y0) * (x1 - x0))) >= 0 ? down : 0;
        }

        return turns;
    }

    private static void Agree<T>(Gen<T> generator, int cases, Action<Shapes, T> draw) => Gen.Select(generator, Cut).Check(cases, v =>
        Small.Agree(Small.ByTextbook(textbook => draw(new Shapes(textbook), v.Item1)), canvas => draw(new Shapes(canvas), v.Item1), v.Item2.Rows, v.Item2.Clip));
}
