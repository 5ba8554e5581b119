using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.DeviceTests;

[TestClass]
public class FillTests
{
    private const int HalfWhite = 0x848284;

    [TestMethod]
    public void HollowIsTheOutline() => Picture.Of("fill hollow", "fillrect 0 0 4 3").Is("####", "#..#", "####");

    [TestMethod]
    public void HatchPassesThroughTheOrigin()
    {
        Picture.Of("hatch falling 3", "fillrect 1 0 4 3").Is("...#.", ".#..#", "..#..");
        Picture.Of("hatch cross 2", "background #0000ff", "fillrect 0 0 4 2").Is("####", "#B#B");
    }

    [TestMethod]
    public void PatternStartsAtItsReferencePoint() => Picture.Of("pattern 4 1 \"##./...\"", "fillrect 0 0 6 4").Is("......", ".##.##", "......", ".##.##");

    [TestMethod]
    public void GradientRunsBetweenItsPointsAndStaysBeyondThem()
    {
        Picture.Of("gradient 1 0 #ff0000 3 0 #0000ff", "fillrect 0 0 5 1").Is("RR+BB");
        Picture.Of("gradient 2 2 #00ff00 1 1 #ff0000", "fillrect 0 0 3 3").Is("RRR", "RR+", "R+G");
    }

    [TestMethod]
    public void TranslucentShapesBlendEachPixelOnce()
    {
        foreach (string shape in new[] { "rect 0 0 10 10", "circle 5 5 4", "polyline 0 0 9 9 9 0 0 9", "fillcircle 5 5 4", "fillroundrect 0 0 9 9 4" })
        {
            foreach (string width in new[] { "width 1", "width 3" })
            {
                Canvas canvas = new(new FrameBuffer(10, 10));
                CommandTests.Parse("opacity 50", width, shape)(canvas);
                int all = 0;
                for (int i = 0; i < 100; i++)
                {
                    all |= canvas.GetPixel(i % 10, i / 10);
                }

                Assert.AreEqual(HalfWhite, all, shape);
            }
        }
    }

    [TestMethod]
    public void FloodIsFourConnectedUnlessToldOtherwise()
    {
        OffScreen("line 0 3 3 0", "flood 0 0").Is("RRR#", "RR#.", "R#..", "#...");
        OffScreen("line 0 3 3 0", "flood 0 0 8").Is("RRR#", "RR#R", "R#RR", "#RRR");
    }

    [TestMethod]
    public void BoundaryFillCoversOtherColours() =>
        Picture.Of("buffer 4 2 16", "line 2 0 2 1", "color #00ff00", "pixel 1 1", "color #ff0000", "boundaryfill 0 0 #ffffff", "endbuffer", "stamp 0 0").Is("RR#.", "RR#.");

    [TestMethod]
    public void CheckerboardFillsCompletely()
    {
        Canvas canvas = new(new FrameBuffer(40, 40)) { Fill = Fill.Tiled(new Stencil("#.", ".#"), 0, 0) };
        canvas.FillRectangle(0, 0, 40, 40);
        canvas.Fill = null;
        canvas.FloodFill(21, 20, Connectivity.Eight);
        for (int i = 0; i < 1600; i++)
        {
            Assert.AreEqual(Colors.White, canvas.GetPixel(i % 40, i / 40));
        }
    }

    [TestMethod]
    public void SoftFillKeepsEachPixelsShareOfTheBackground()
    {
        FrameBuffer buffer = new(4, 1);
        buffer.SetPixel(0, 0, Colors.Red);
        buffer.SetPixel(1, 0, 0x840000);
        buffer.SetPixel(3, 0, Colors.Red);
        new Canvas(buffer) { Color = Colors.Blue }.SoftFill(0, 0, Colors.Black);
        Assert.AreEqual(Colors.Blue, buffer.GetPixel(0, 0));
        Assert.AreEqual(0x000084, buffer.GetPixel(1, 0));
        Assert.AreEqual(Colors.Red, buffer.GetPixel(3, 0));
    }

    [TestMethod]
    public void SeedFillInStripsIsError() =>
        Expect.Error("whole picture in one buffer", () => new Canvas(new Screen(new MemoryPanel(4, 4), 16)).Render(canvas => canvas.FloodFill(0, 0)));

    private static Picture OffScreen(string boundary, string fill) => Picture.Of("buffer 4 4 16", boundary, "color #ff0000", fill, "endbuffer", "stamp 0 0");
}
