using System.Reflection;
using System.Text.Json;
using PanelFw.Benchmark;
using PanelFw.Esp32;
using PanelFw.Meter;

namespace PanelFw.DesktopTests;

/// <summary>Limits on what the cost meter counts. They are the same on every machine; nothing here is timed.</summary>
[TestClass]
public class Budgets
{
    private static readonly Lazy<JsonElement> s_bench =
        new(() => JsonDocument.Parse(Workspace.Panel("bench", "--json").Output).RootElement);

    // The ratio that each row must reach, and budgets in millions, a few percent above today's costs so that a slip shows.
    [TestMethod]
    [DataRow("fills", 1000, 0.4, 1.1, 3.2)]
    [DataRow("text", 4, 5.5, 6.2, 8.6)]
    [DataRow("text-opaque", 12, 4.6, 5.0, 6.2)]
    [DataRow("lines", 6, 49.4, 55.4, 86.0)]
    [DataRow("grid", 12, 6.3, 7.5, 12.8)]
    [DataRow("rects", 12, 3.6, 4.4, 6.6)]
    [DataRow("filled-rects", 300, 5.2, 6.1, 8.4)]
    [DataRow("filled-circles", 25, 7.7, 9.6, 16.2)]
    [DataRow("circles", 5, 7.6, 10.0, 18.2)]
    [DataRow("ellipses", 4, 6.4, 10.6, 15.2)]
    [DataRow("triangles", 7, 3.5, 5.2, 11.7)]
    [DataRow("filled-triangles", 70, 5.7, 8.1, 15.9)]
    [DataRow("round-rects", 8, 5.0, 8.3, 14.1)]
    [DataRow("filled-round-rects", 200, 7.1, 9.5, 16.6)]
    [DataRow("total", 50, 117.3, 146.4, 239.2)]
    public void RowKeepsToItsBudget(string name, int ratio, double tunedMillions, double programMillions, double defaultMillions)
    {
        Assert.IsGreaterThanOrEqualTo(ratio * Figure(name, "tuned"), Figure(name, "baseline"), "ratio");
        Assert.IsLessThanOrEqualTo(tunedMillions * 1e6, Figure(name, "tuned"), "tuned");
        Assert.IsLessThanOrEqualTo(programMillions * 1e6, Figure(name, "program"), "program");
        Assert.IsLessThanOrEqualTo(defaultMillions * 1e6, Figure(name, "default"), "default");
        Assert.AreEqual(0, Figure(name, "allocatedBytes"), "allocated");
    }

    [TestMethod]
    public void EveryRowHasBudget() => CollectionAssert.IsSubsetOf(
        Workload.Rows().Select(row => row.Name).ToList(),
        typeof(Budgets).GetMethod(nameof(RowKeepsToItsBudget)).GetCustomAttributes<DataRowAttribute>()
            .Select(row => row.Data[0]).ToList());

    [TestMethod]
    public void TheBuffersAreThoseOfTheDefaultBoard()
    {
        BoardFile board = Boards.Load(Boards.Default);
        Assert.AreEqual(Workload.DefaultBytes, board.Buffer);
        Assert.AreEqual(Workload.ProgramBytes, ProgramBuffer.Largest(board));
    }

    [TestMethod]
    [DataRow("default", "headline", 13.1)]
    [DataRow("program", "programHeadline", 22.3)]
    public void HeadlineIsTheGeometricMeanAndKeepsItsGain(string buffer, string headline, double least)
    {
        double Ratio(string row) => Figure(row, "baseline") / Figure(row, buffer);
        double[] ratios = [.. Workload.Rows().Select(row => Ratio(row.Name))];
        Assert.HasCount(14, ratios);
        double mean = Math.Pow(ratios.Aggregate((product, ratio) => product * ratio), 1.0 / ratios.Length);
        Assert.IsGreaterThanOrEqualTo(least, mean);

        double Headline(string key) => s_bench.Value.GetProperty(headline).GetProperty(key).GetDouble();
        Assert.AreEqual(mean, Headline("geometricMean"), 0.05);
        Assert.AreEqual(Ratio("lines"), Headline("lines"), 0.05);
        Assert.AreEqual(Ratio("circles"), Headline("circles"), 0.05);
        Assert.AreEqual(Ratio("ellipses"), Headline("ellipses"), 0.05);
        Assert.AreEqual(Ratio("filled-triangles"), Headline("polygonFill"), 0.05);
    }

    // A short way for one height would make that height's last row cheap, or even free, and the next one dear.
    [TestMethod]
    [DataRow("column")]
    [DataRow("steep line")]
    [DataRow("cut steep line")]
    [DataRow("shallow line")]
    [DataRow("outline")]
    [DataRow("box")]
    public void NoHeightOfStripIsFavoured(string shape)
    {
        long Count(int rows) => CostMeter.Measure((shape, rows), static given =>
            Rig.Prepare(shapes => DrawInTopRows(shapes, given.shape, given.rows), Way.Program)).Total;
        long[] costs = [.. Enumerable.Range(6, 27).Select(Count)];
        long[] perRow = [.. costs.Zip(costs.Skip(1), (lower, taller) => taller - lower)];
        Assert.IsGreaterThanOrEqualTo(0.5 * perRow.Average(), perRow.Min());
        Assert.IsLessThanOrEqualTo(1.5 * perRow.Average(), perRow.Max());
    }

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void CirclesOfMixedRadiiCostAboutAsMuchInStrips(bool filled)
    {
        long Count(int spread) => CostMeter.Measure((filled, spread), static given => Rig.Prepare(
            shapes =>
            {
                for (int i = 0; i < 13 * 17; i++)
                {
                    ThreeNumberShape circle = given.filled ? shapes.FilledCircle : shapes.Circle;
                    circle(20 * (i / 17), 20 * (i % 17), 10 + (given.spread * ((i % 3) - 1)));
                }
            },
            Way.Default)).Total;
        Assert.IsLessThanOrEqualTo(1.25 * Count(0), Count(1));
    }

    [TestMethod]
    public void AProgramsStripsAddAtMostAThirdToTheTotal() =>
        Assert.IsLessThanOrEqualTo(4 * Figure("total", "tuned") / 3, Figure("total", "program"));

    [TestMethod]
    [DataRow("line-on-screen", "line-60000", 1.25)]
    [DataRow("arc-of-300", "arc-of-16000", 1.25)]
    [DataRow("polygon-200", "polygon-2000", 15)]
    public void CostFollowsTheVisibleWork(string small, string large, double factor)
    {
        foreach (Way way in new[] { Way.Tuned, Way.Program, Way.Default })
        {
            Cost cost = BenchRow.Count(large, way);
            Assert.IsLessThanOrEqualTo(factor * BenchRow.Count(small, way).Total, cost.Total, way.ToString());
            Assert.AreEqual(0, cost.AllocatedBytes);
        }
    }

    [TestMethod]
    [DataRow("ring")]
    [DataRow("star")]
    [DataRow("comb")]
    [DataRow("zigzag")]
    public void PolygonsOfEveryKindScaleWithTheirVertices(string kind)
    {
        long Count(int vertices) => CostMeter.Measure(Polygon(kind, vertices), static points =>
            Rig.Prepare(shapes => shapes.FilledPolygon(points), Way.Tuned)).Total;
        Assert.IsLessThanOrEqualTo(15 * Count(200), Count(2000));
    }

    [TestMethod]
    public void DriverAndRasterCoreFitIn24KB()
    {
        Cost cost = CostMeter.Measure(0, static _ => FrameCost.Frame(Boards.Load("cyd"), new TestCard().Draw));
        Assert.IsInRange(Boards.Load("cyd").Buffer, 24 * 1024, cost.HeapBytes);

        // One command, and the two SpanBytes that SpiDevice.WriteByte makes for it.
        Assert.AreEqual(2 * 48, cost.AllocatedBytes);
    }

    // Every kind of stroke, fill and text, so that each scan converter has been made. Touch is not part of this budget.
    [TestMethod]
    public void StyledDrawingFitsTooAndAllocatesNothingOnceWarm()
    {
        Cost cost = CostMeter.Measure(0, static _ =>
        {
            Raster.Fill hatch = Raster.Fill.Hatched(Raster.Hatch.Cross, 4);
            char[] text = "Some text, long enough".ToCharArray();
            return FrameCost.Frame(Boards.Load("cyd") with { Touch = null }, canvas =>
            {
                canvas.Save();
                canvas.Background = 0;
                canvas.DrawText(5, 5, 80, 40, text);
                (canvas.Opacity, canvas.Fill, canvas.LineType) = (50, hatch, Raster.LineType.Dashed);
                canvas.DrawArc(100, 100, 50, 0, 200);
                canvas.Transform.Rotate(10);
                (canvas.LineWidth, canvas.Antialias) = (5, true);
                canvas.DrawBezier(0, 0, 100, 300, 300, 0);
                canvas.FillEllipse(200, 100, 40, 20);
                canvas.Restore();
            });
        });
        Assert.IsLessThanOrEqualTo(24 * 1024, cost.HeapBytes);
        Assert.AreEqual(2 * 48, cost.AllocatedBytes);
    }

    [TestMethod]
    public void EachDeviceTestFitsIn48KB()
    {
        MethodInfo[] tests =
        [
            .. Assembly.Load("NFUnitTest").GetTypes().SelectMany(type => type.GetMethods())
                .Where(method => method.IsDefined(typeof(TestMethodAttribute))),
        ];
        static bool Fits(MethodInfo test) => CostMeter.Fits(48 * 1024, (test.DeclaringType.FullName, test.Name), static given =>
        {
            MethodBase method = typeof(DeviceTests.LineTests).Assembly.GetType(given.FullName).GetMethod(given.Name);
            method.Invoke(Activator.CreateInstance(method.DeclaringType), null);
        });
        Assert.IsNotEmpty(tests);
        Assert.AreEqual("", string.Join(", ", tests.Where(test => !Fits(test)).Select(test => test.Name)));
    }

    private static double Figure(string row, string key) => s_bench.Value.GetProperty("rows").EnumerateArray()
        .Single(entry => entry.GetProperty("name").GetString() == row).GetProperty(key).GetDouble();

    private static void DrawInTopRows(Shapes shapes, string shape, int rows)
    {
        switch (shape)
        {
            case "column": shapes.Line(5, 0, 5, rows - 1); break;
            case "steep line": shapes.Line(5, 0, 8, rows - 1); break;
            case "cut steep line": shapes.Line(-1, -rows, 5, rows - 1); break;
            case "shallow line": shapes.Line(5, 0, 5 + rows + 2, rows - 1); break;
            case "outline": shapes.Rectangle(5, 0, 20, rows); break;
            default: shapes.FilledRectangle(5, 0, 20, rows); break;
        }
    }

    private static int[] Polygon(string kind, int count) => [.. Enumerable.Range(0, count).SelectMany<int, int>(i =>
    {
        double angle = 2 * Math.PI * i / count, radius = kind == "star" && i % 2 == 0 ? 40 : 115;
        return kind switch
        {
            "comb" => [239 - (i * 240 / count), i % 2 == 0 ? 10 : 310],
            "zigzag" => [i * 7919 % 240, (i * 300 / count) + (i % 2 * 4)],
            _ => [120 + (int)(radius * Math.Cos(angle)), 160 + (int)(radius * Math.Sin(angle))],
        };
    })];

    [TestMethod]
    [DataRow("solids-cube", 2.8)]
    [DataRow("solids-mesh", 26.0)]
    public void SolidsKeepToTheirBudgetsInTheirWorstPose(string name, double millions)
    {
        FrameRow row = FrameRow.Solid(name);
        Assert.IsLessThanOrEqualTo(millions * 1e6, row.Cost);
        Assert.IsLessThanOrEqualTo(56 * 1024, row.HeapBytes);
        Assert.AreEqual(2 * 48, row.AllocatedBytes, "Only SpiDevice may allocate.");
        Assert.IsGreaterThanOrEqualTo(153_600, row.DisplayBytes);
    }
}
