using CsCheck;
using PanelFw.Raster;

namespace PanelFw.DesktopTests;

/// <summary>Smooth shapes against their true geometry. A pixel's share is half, and how far its centre is inside the edge.</summary>
[TestClass]
public sealed class SmoothCoverage
{
    private static readonly Frames s_screen = new(96, 64);
    private static readonly Gen<int> s_place = Seeded.Uniform(-10, 90);

    [TestMethod]
    public void ARingHasItsShareOfEachPixel() => Gen.Select(s_place, s_place, Seeded.Uniform(12, 300), Seeded.Uniform(1, 15)).Check(300, ring =>
    {
        (int x, int y, int radius, int width) = ring;
        Agree((px, py) => (width / 2.0) - Math.Abs(double.Hypot(px - x, py - y) - radius), canvas =>
        {
            canvas.LineWidth = width;
            canvas.DrawCircle(x, y, radius);
        });
    });

    [TestMethod]
    public void ARoundCappedLineHasItsShareOfEachPixel() => Gen.Select(s_place.Array[4], Seeded.Uniform(8, 20)).Check(300, line =>
    {
        (int[] ends, int width) = line;
        (double dx, double dy) = (ends[2] - ends[0], ends[3] - ends[1]);
        double Inside(int px, int py)
        {
            double along = Math.Clamp((((px - ends[0]) * dx) + ((py - ends[1]) * dy)) / Math.Max(1, (dx * dx) + (dy * dy)), 0, 1);
            return (width / 2.0) - double.Hypot(px - ends[0] - (along * dx), py - ends[1] - (along * dy));
        }

        Agree(Inside, canvas =>
        {
            (canvas.LineWidth, canvas.LineCap) = (width, LineCap.Round);
            canvas.DrawLine(ends[0], ends[1], ends[2], ends[3]);
        });
    });

    // The slice is cut into convex parts, and no cut may show.
    [TestMethod]
    public void ANearlyWholePieHasNoSeam() => Gen.Select(Seeded.Uniform(0, 359), Seeded.Uniform(181, 359)).Check(300, pie =>
    {
        (int start, int sweep) = pie;
        int[] drawn = s_screen.Drawn($"antialias on; fillpie 48 32 30 {start} {sweep}");
        for (int at = 0; at < drawn.Length; at++)
        {
            (int x, int y) = ((at % 96) - 48, (at / 96) - 32);
            double radius = double.Hypot(x, y), past = (double.RadiansToDegrees(Math.Atan2(y, x)) - start + 720) % 360;
            double fromEnd = radius * Math.Sin(double.DegreesToRadians(Math.Min(90, Math.Min(past, sweep - past))));
            if (radius < 29 && past < sweep && fromEnd > 1)
            {
                Assert.AreEqual(0xFFFFFF, drawn[at], $"{x}, {y}");
            }
        }
    });

    private static void Agree(Func<int, int, double> inside, Action<Canvas> draw)
    {
        int[] drawn = s_screen.Whole(canvas =>
        {
            canvas.Antialias = true;
            draw(canvas);
        });
        for (int at = 0; at < drawn.Length; at++)
        {
            Assert.AreEqual(Math.Clamp(0.5 + inside(at % 96, at / 96), 0, 1), ((drawn[at] >> 8) & 255) / 255.0, 0.08);
        }
    }
}
