using PanelFw.Commands;
using PanelFw.Meter;
using PanelFw.Raster;

namespace PanelFw.DesktopTests;

/// <summary>Dashes along curves that are mostly out of sight.</summary>
[TestClass]
public class DashedCurves
{
    private static readonly Frames s_frames = new(120, 120);

    [TestMethod]
    [DataRow("circle 160 120 16383", 1.5)]
    [DataRow("circle 160 120 1000", 1.5)]
    [DataRow("ellipse 160 120 16000 9000", 1.5)]
    [DataRow("arc 160 120 16000 10 300", 1.5)]
    [DataRow("roundrect -16000 -16000 32000 32000 15000", 1.5)]
    [DataRow("bezier -30000 0 0 -30000 30000 -30000 30000 30000", 1.5)]
    [DataRow("circle 160 16100 16000", 4)]
    [DataRow("ellipse 160 9100 16000 9000", 4)]
    [DataRow("bezier -30000 30000 160 -29800 30000 30000", 4)]
    public void CostIsNearThatOfTheSolidCurve(string shape, double factor)
    {
        static long Count(string drawing) => CostMeter.Measure(drawing, static given =>
        {
            DisplayList list = new();
            Array.ForEach(given.Split(';'), line => list.Add(line));
            return FrameCost.Frame(Boards.Load("cyd"), list.Play);
        }).Total;
        Assert.IsLessThanOrEqualTo(factor * Count($"width 5;{shape}"), Count($"width 5;dash 20 20;{shape}"), "wide");
        Assert.IsLessThanOrEqualTo(2 * factor * Count($"antialias on;{shape}"), Count($"antialias on;dash 20 20;{shape}"), "smooth");
    }

    // The top of the ellipse is in view, three quarters of the way round.
    [TestMethod]
    [DataRow(16000, 16000)]
    [DataRow(16000, 9000)]
    [DataRow(3000, 400)]
    [DataRow(200, 900)]
    public void WideDashesKeepToTrueLength(int a, int b) =>
        KeepToTrueLength($"ellipse 60 {60 + b} {a} {b}", t => (60 + (a * Math.Cos(2 * Math.PI * t)), 60 + b + (b * Math.Sin(2 * Math.PI * t))));

    [TestMethod]
    public void SoDoThoseOfBeziers() =>
        KeepToTrueLength("bezier -9940 9060 60 -8940 10060 9060", t => (-9940 + (20000 * t), 60 + (36000 * (t - 0.5) * (t - 0.5))));

    // The whole curve is in the large picture, so nothing of it is passed over there.
    [TestMethod]
    [DataRow("width 4; cap round")]
    [DataRow("antialias on")]
    public void WhatIsPassedOverDoesNotMoveThem(string style)
    {
        foreach (string shape in new[] { "circle 400 400 390", "ellipse 400 400 390 250", "roundrect 10 10 780 780 350", "bezier 10 10 2000 400 -1200 400 790 790" })
        {
            Frames large = new(800, 800);
            Scene scene = DrawingProperties.Parse($"{style}; dash 7 5; {shape}".Replace(';', '\n'));
            large.Agree(large.Whole(scene), scene, 16, (0, 100, 300, 500));
        }
    }

    private static void KeepToTrueLength(string shape, Func<double, (double X, double Y)> curve)
    {
        int[] drawn = s_frames.Drawn($"width 5; dash 40 30; {shape}");
        double along = 0;
        int seen = 0;
        (double X, double Y) last = curve(0);
        for (int i = 1; i <= 200_000; i++)
        {
            (double x, double y) = curve(i / 200_000.0);
            along += double.Hypot(x - last.X, y - last.Y);
            last = (x, y);
            double phase = along % 70, fromEnd = Math.Min(Math.Min(phase, 70 - phase), Math.Abs(phase - 40));
            if (x is >= 0 and < 119 && y is >= 0 and < 119 && fromEnd > 1 + (along / 10_000))
            {
                Assert.AreEqual(phase < 40, drawn[((int)Math.Round(y) * 120) + (int)Math.Round(x)] != 0, $"at {x:F1}, {y:F1}");
                seen++;
            }
        }

        Assert.IsGreaterThan(50, seen);
    }
}
