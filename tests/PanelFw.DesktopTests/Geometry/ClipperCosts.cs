using System.Globalization;
using PanelFw.Geometry;
using PanelFw.Meter;

namespace PanelFw.DesktopTests;

[TestClass]
public class ClipperCosts
{
    private const int Lines = 500;

    [TestMethod]
    [DataRow(nameof(CohenSutherland))]
    [DataRow(nameof(LiangBarsky))]
    [DataRow(nameof(NichollLeeNicholl))]
    [DataRow(nameof(CyrusBeck))]
    public void TheManualHasTodaysCost(string clipper)
    {
        long cost = CostMeter.Measure(clipper, static name =>
        {
            RectangleWindow window = new(100, 100, 200, 200);
            var clip = typeof(Dda).Assembly.GetType($"PanelFw.Geometry.{name}").GetMethod("Clip");
            Random random = new(1);
            return () => Enumerable.Range(0, 4 * Lines).Select(_ => random.Next(301)).Chunk(4).ToList()
                .ForEach(line => clip.Invoke(null, [line, window]));
        }).Total / Lines;
        string row = File.ReadLines(Path.Combine(Sources.Root, "docs", "geometry.md"))
            .Single(line => line.StartsWith($"| `{clipper}`", StringComparison.Ordinal));
        double[] milliseconds = [.. row.Split('|')[^2].Split(" to ").Select(n => double.Parse(n, CultureInfo.InvariantCulture))];

        // A million instructions are an estimated 10 to 30 ms.
        Assert.AreEqual(cost, milliseconds[0] / 10 * 1e6, 0.05 * cost);
        Assert.AreEqual(cost, milliseconds[1] / 30 * 1e6, 0.05 * cost);
    }
}
