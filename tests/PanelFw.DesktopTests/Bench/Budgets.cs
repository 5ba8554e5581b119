using System.Reflection;
using System.Text.Json;
using PanelFw.Benchmark;
using PanelFw.Cli;
using PanelFw.Esp32;
using PanelFw.Meter;
using PanelFw.Samples;

namespace PanelFw.DesktopTests;

/// <summary>Limits on what the cost meter counts. They are the same on every machine; nothing here is timed.</summary>
[TestClass]
public class Budgets
{
    private static readonly Lazy<JsonElement[]> s_rows = new(() =>
        [.. JsonDocument.Parse(Workspace.Panel("bench", "--json").Output).RootElement.GetProperty("rows").EnumerateArray()]);

    // The ratio that each row must reach, and budgets in millions, a few percent above today's costs so that a slip shows.
    [TestMethod]
    [DataRow("fills", 1000, 0.4, 2.2)]
    [DataRow("lines", 6, 49.8, 78.5)]
    [DataRow("grid", 12, 6.0, 11.3)]
    [DataRow("rects", 12, 4.0, 7.2)]
    [DataRow("filled-rects", 300, 5.4, 7.7)]
    [DataRow("filled-circles", 25, 8.0, 14.8)]
    [DataRow("circles", 5, 7.7, 15.3)]
    [DataRow("ellipses", 4, 6.3, 16.3)]
    [DataRow("triangles", 7, 3.5, 9.6)]
    [DataRow("filled-triangles", 70, 6.5, 16.4)]
    [DataRow("total", 50, 97.0, 178.9)]
    public void RowKeepsToItsBudget(string name, int ratio, double tunedMillions, double bandedMillions)
    {
        Assert.IsGreaterThanOrEqualTo(ratio * Figure(name, "tuned"), Figure(name, "baseline"), "ratio");
        Assert.IsLessThanOrEqualTo(tunedMillions * 1e6, Figure(name, "tuned"), "tuned");
        Assert.IsLessThanOrEqualTo(bandedMillions * 1e6, Figure(name, "banded"), "banded");
        Assert.AreEqual(0, Figure(name, "allocatedBytes"), "allocated");
    }

    [TestMethod]
    public void EveryRowHasBudget() => CollectionAssert.IsSubsetOf(
        Workload.Rows().Select(row => row.Name).ToList(),
        typeof(Budgets).GetMethod(nameof(RowKeepsToItsBudget)).GetCustomAttributes<DataRowAttribute>().Select(row => row.Data[0]).ToList());

    [TestMethod]
    public void BandsAtMostDoubleTheTotal() => Assert.IsLessThanOrEqualTo(2 * Figure("total", "tuned"), Figure("total", "banded"));

    [TestMethod]
    [DataRow("line-on-screen", "line-60000", 1.25)]
    [DataRow("arc-of-300", "arc-of-16000", 1.25)]
    [DataRow("polygon-200", "polygon-2000", 15)]
    public void CostFollowsTheVisibleWork(string small, string large, double factor)
    {
        foreach (Way way in new[] { Way.Tuned, Way.Banded })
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
        long Count(int vertices) => CostMeter.Measure(Polygon(kind, vertices), static points => Rig.Prepare(shapes => shapes.FilledPolygon(points), Way.Tuned)).Total;
        Assert.IsLessThanOrEqualTo(15 * Count(200), Count(2000));
    }

    [TestMethod]
    public void DriverAndRasterCoreFitIn24KB()
    {
        Cost cost = CostMeter.Measure(0, static _ => FrameCost.Frame(Board.Cyd(), new TestCard().Draw));
        Assert.IsInRange(15_360, 24 * 1024, cost.HeapBytes);

        // One command, and the two SpanBytes that SpiDevice.WriteByte makes for it.
        Assert.AreEqual(2 * 48, cost.AllocatedBytes);
    }

    [TestMethod]
    public void EachDeviceTestFitsIn48KB()
    {
        MethodInfo[] tests = [.. Assembly.Load("NFUnitTest").GetTypes().SelectMany(type => type.GetMethods()).Where(method => method.IsDefined(typeof(TestMethodAttribute)))];
        Assert.IsNotEmpty(tests);
        Assert.AreEqual("", string.Join(", ", tests.Where(test => !CostMeter.Fits(48 * 1024, (Type: test.DeclaringType.FullName, test.Name), static given =>
        {
            MethodBase method = typeof(DeviceTests.LineTests).Assembly.GetType(given.Type).GetMethod(given.Name);
            method.Invoke(Activator.CreateInstance(method.DeclaringType), null);
        })).Select(test => test.Name)));
    }

    private static double Figure(string row, string key) => s_rows.Value.Single(entry => entry.GetProperty("name").GetString() == row).GetProperty(key).GetDouble();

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
}
