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
    [DataRow("scale 2 1")]
    [DataRow("scale -1 2")]
    [DataRow("scale 2 2")]
    [DataRow("rotate 90; scale 1.5 0.7")]
    [DataRow("rotate 180")]
    public void UprightRoundedRectanglesHaveTheBoundsOfSharpOnes(string transform)
    {
        foreach (string style in new[] { "width 1", "width 4", "width 3; dash 999 1", "antialias on" })
        {
            foreach (string kind in new[] { "", "fill" })
            {
                (int, int, int, int) Bounds(string shape)
                {
                    int[] lit = [.. s_frames.Drawn($"{style}; translate 60 60; {transform}; {kind}{shape}").Index().Where(pixel => pixel.Item != 0).Select(pixel => pixel.Index)];
                    return (lit.Min(i => i % 120), lit[0] / 120, lit.Max(i => i % 120), lit[^1] / 120);
                }

                Assert.AreEqual(Bounds("rect -20 -10 44 30"), Bounds("roundrect -20 -10 44 30 9"), $"{style}; {kind}");
            }
        }
    }

    [TestMethod]
    public void StretchedCornersAreQuartersOfTheEllipse()
    {
        // The box is columns 10 to 109 and rows 20 to 59, so its corners' centres are columns 28 and 91 and rows 29 and 50.
        foreach (string kind in new[] { "", "fill" })
        {
            int[] ellipse = s_frames.Drawn($"{kind}ellipse 28 29 18 9");
            s_frames.Same(
                s_frames.Of((x, y) => ellipse[((y - Math.Clamp(y, 29, 50) + 29) * 120) + x - Math.Clamp(x, 28, 91) + 28]),
                s_frames.Drawn($"scale 2 1; {kind}roundrect 5 20 50 40 9"),
                kind);
        }
    }

    [TestMethod]
    [DataRow("scale 2 1")]
    [DataRow("scale 0.3 -1.7")]
    [DataRow("rotate 30")]
    [DataRow("shear x 0.5")]
    public void RoundedOutlinesLieInTheirFills(string transform)
    {
        int[] Draw(string shapes) => s_frames.Drawn($"translate 60 60; {transform}; {shapes}");
        s_frames.Same(Draw("fillroundrect -20 -10 44 30 9"), Draw("fillroundrect -20 -10 44 30 9; roundrect -20 -10 44 30 9"));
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
