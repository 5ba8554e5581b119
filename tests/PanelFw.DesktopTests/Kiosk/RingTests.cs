using PanelFw.Ui;

namespace PanelFw.DesktopTests;

/// <summary>Gauges and arcs against circles and angles, sampled 8 by 8 in each pixel. The fill is red, on a ground with none.</summary>
[TestClass]
public class RingTests
{
    private const int Red = 0xFF0000;

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void GaugeIsHalfARingFilledToItsAngle(bool onPlainGround)
    {
        Random random = new(1);
        for (int i = 0; i < 60; i++)
        {
            Gauge gauge = new() { Value = i < 3 ? 50 * i : random.Next(101), HasCard = false, TextColor = 0 };
            int[] glass = Show(gauge, random.Next(40, 129), random.Next(36, 97), onPlainGround);
            int outer = Math.Min((gauge.Width / 2) - 10, gauge.Height - 20), inner = outer - 1 - (outer / 5), foot = (gauge.Height + outer) / 2, sweep = gauge.Value * 180 / 100;
            Check(glass, (x, y) => (x - (gauge.Width / 2), foot - y), (x, y) => y > 0 && double.Hypot(x, y) <= outer && double.Hypot(x, y) >= inner && Math.Atan2(y, -x) * 180 / Math.PI <= sweep,
                (x, y) => sweep % 180 != 0 && DistanceFromRay(x, y, 180 - sweep) < 1);
        }
    }

    [TestMethod, Slow]
    [DataRow(true)]
    [DataRow(false)]
    public void ArcIsThreeQuartersOfARingWithRoundEndsAndAKnob(bool onPlainGround)
    {
        Random random = new(2);
        for (int i = 0; i < 60; i++)
        {
            Arc arc = new() { Value = i < 3 ? 50 * i : random.Next(101), TextColor = 0 };
            int[] glass = Show(arc, random.Next(50, 129), random.Next(50, 97), onPlainGround);
            (double middle, double level, double outer) = ControlTests.RingOf(arc);
            double half = Math.Clamp((int)outer / 13, 3, 10), line = outer - half, sweep = arc.Value * 270 / 100;
            double From(double x, double y, double degrees) => double.Hypot(x - (line * Math.Cos((225 - degrees) * Math.PI / 180)), y - (line * Math.Sin((225 - degrees) * Math.PI / 180)));
            bool OnRing(double x, double y) => Math.Abs(double.Hypot(x, y) - line) <= half && (225 - (Math.Atan2(y, x) * 180 / Math.PI)) % 360 <= sweep;

            // A disc's centre is rounded to a pixel's corner, so its edge may be up to 0.71 away.
            Check(glass, (x, y) => (x - middle, level - y), (x, y) => OnRing(x, y) || From(x, y, 0) <= half || From(x, y, sweep) <= half + 4,
                (x, y) => Math.Abs(From(x, y, 0) - half) < 1.45 || Math.Abs(From(x, y, sweep) - half - 4) < 1.45 || (sweep > 250 && From(x, y, 270) < half + 1.45));
        }
    }

    private static double DistanceFromRay(double x, double y, double degrees) => Math.Abs((x * Math.Sin(degrees * Math.PI / 180)) - (y * Math.Cos(degrees * Math.PI / 180)));

    // Two cards side by side are no plain ground, so the ring is blended with each pixel.
    private static int[] Show(Widget widget, int width, int height, bool onPlainGround)
    {
        StageRig rig = new(7, new Theme { Background = 0, Surface = 0x0000FF, Muted = 0x0000FF, Accent = Red });
        rig.Page.Add(new Card { Color = 0x00FF00, Radius = 0, Visible = !onPlainGround }, 0, 0, 30, 96);
        rig.Page.Add(widget, 0, 0, width, height);
        return rig.Look();
    }

    private static void Check(int[] glass, Func<double, double, (double X, double Y)> fromCentre, Func<double, double, bool> isFilled, Func<double, double, bool> isUnsure)
    {
        for (int at = 0; at < glass.Length; at++)
        {
            (double x, double y) = fromCentre((at % 128) + 0.5, (at / 128) + 0.5);
            int samples = Enumerable.Range(0, 64).Count(i => isFilled(x + (((i % 8) - 3.5) / 8), y + (((i / 8) - 3.5) / 8)));
            if (!isUnsure(x, y))
            {
                Assert.AreEqual(samples / 64.0, (glass[at] >> 11) / 31.0, 0.2, $"Pixel {at % 128}, {at / 128}");
            }
        }
    }
}
