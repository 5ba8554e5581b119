namespace PanelFw.DesktopTests;

/// <summary>Round shapes under transforms, against the shapes that they become.</summary>
[TestClass]
public class TransformedShapes
{
    private static readonly Frames s_frames = new(120, 120);

    [TestMethod]
    [DataRow("rotate 90", 90, 1)]
    [DataRow("rotate 180", 180, 1)]
    [DataRow("rotate -90", 270, 1)]
    [DataRow("rotate 30", 30, 1)]
    [DataRow("rotate 100; rotate 123", 223, 1)]
    [DataRow("scale 1 -1", 0, -1)]
    [DataRow("scale -1 1", 180, -1)]
    [DataRow("reflect diagonal", 90, -1)]
    public void TurnsAndMirrorsOnlyChangeAngles(string transform, int turn, int way)
    {
        foreach (string style in new[] { "width 1", "antialias on", "width 5; cap round", "dash 3 2" })
        {
            foreach (string shape in new[] { "arc @ 50", "fillpie @ 20", "fillring @ 20 20", "fillring @ 19 20" })
            {
                foreach ((int start, int sweep) in new[] { (0, 360), (0, 90), (10, 77), (45, -200) })
                {
                    s_frames.Same(
                        s_frames.Drawn($"{style}; {shape.Replace("@", "60 60")} {turn + (way * start)} {way * sweep}"),
                        s_frames.Drawn($"{style}; translate 60 60; {transform}; {shape.Replace("@", "0 0")} {start} {sweep}"),
                        $"{style}; {shape} {start} {sweep}");
                }
            }
        }
    }

    [TestMethod]
    [DataRow("scale 2 1")]
    [DataRow("rotate 22.5")]
    [DataRow("rotate 30; scale 2 -1")]
    [DataRow("scale 1 0")]
    public void WholeSweepsAreCircles(string transform)
    {
        int[] Draw(string shape) => s_frames.Drawn($"translate 60 60; {transform}; {shape}");
        s_frames.Same(Draw("fillcircle 0 0 20"), Draw("fillpie 0 0 20 0 360"), "pie");
        s_frames.Same(Draw("circle 0 0 20"), Draw("arc 0 0 20 10 -360"), "arc");
        Assert.IsTrue(Draw("circle 0 0 20").Zip(Draw("fillring 0 0 20 20")).All(pixel => pixel.First <= pixel.Second), "ring");
    }

    [TestMethod]
    [DataRow(2, 1, 0, 90)]
    [DataRow(2, -1, 45, 90)]
    [DataRow(-1, 2, 10, 250)]
    public void StretchedSlicesAreTheEllipsesPixelsWithinTheSweep(int sx, int sy, int start, int sweep)
    {
        int[] Ellipse(int radius, int less) => s_frames.Drawn($"fillellipse 60 60 {(Math.Abs(sx) * radius) - less} {(Math.Abs(sy) * radius) - less}");
        int[] outer = Ellipse(20, 0), hole = Ellipse(8, 1);
        s_frames.Same(
            s_frames.Of((x, y) => (double.RadiansToDegrees(Math.Atan2((y - 60.0) / sy, (x - 60.0) / sx)) - start + 720 + 1e-9) % 360 <= sweep + 2e-9 ? outer[(y * 120) + x] & ~hole[(y * 120) + x] : 0),
            s_frames.Drawn($"translate 60 60; scale {sx} {sy}; fillring 0 0 8 20 {start} {sweep}"));
    }
}
