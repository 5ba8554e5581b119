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

    // The slanted side runs from corner to corner of its pixels.
    [TestMethod]
    public void SmoothPolygonIsCrispWhereItIsUpright() => Picture.Of("antialias on", "fillpolygon 0 0 4 0 0 4").Is("###+", "##+.", "#+..", "+...");

    // Where the sides cross, a quarter of the pixel lies in each triangle. Half is 16 of red's 31 steps.
    [TestMethod]
    public void SmoothCrossingHasBothItsParts()
    {
        Canvas canvas = new(new FrameBuffer(3, 3)) { Antialias = true, Color = Colors.Red };
        canvas.FillPolygon([0, 0, 3, 3, 3, 0, 0, 3]);
        Assert.AreEqual(0x840000, canvas.GetPixel(1, 1));
        Assert.AreEqual(Colors.Red, canvas.GetPixel(0, 1));
        Assert.AreEqual(Colors.Black, canvas.GetPixel(1, 0));
    }

    // The side falls one row in 60,000 columns, from the top of row 1, so these pixels are half covered.
    [TestMethod]
    public void SmoothPolygonWithFarCorners() =>
        Picture.Of("antialias on", "fillpolygon -30000 1 30000 2 30000 -30000").Fills("####", "++++", "....");

    [TestMethod]
    public void SmoothEllipseHasTheAreaOfItsLongerRadii()
    {
        Canvas canvas = new(new FrameBuffer(48, 48)) { Antialias = true };
        canvas.Transform.RotateAbout(24, 24, 30);
        canvas.FillEllipse(24, 24, 20, 8);
        int sum = 0;
        for (int at = 0; at < 48 * 48; at++)
        {
            sum += canvas.GetPixel(at % 48, at / 48) & 255;
        }

        // Pi times 20.5 times 8.5 is 547.4.
        Assert.IsTrue(sum > 545 * 255 && sum < 550 * 255, "The area is " + (sum / 255));
    }

    [TestMethod]
    public void PatternIsStretchedToItsSize()
    {
        Picture.Of("pattern 1 0 \"#./.#\" 6 4", "fillrect 0 0 8 4").Is(".###...#", ".###...#", "#...###.", "#...###.");
        Expect.Error("1 to 32767", () => CommandTests.Parse("pattern 0 0 \"#.\" 0 4"));
    }

    [TestMethod]
    public void PictureIsStretchedToItsSize()
    {
        // Red and blue, with their bytes swapped.
        Fill tiled = Fill.Tiled(new Bitmap([Bitmap.Raw, 2, 1, 0x00F8, 0x1F00]), 0, 0, 4, 1);
        Picture.Of(canvas =>
        {
            canvas.Fill = tiled;
            canvas.FillRectangle(1, 0, 8, 2);
        }).Is(".RBBRRBBR", ".RBBRRBBR");
    }

    [TestMethod]
    public void EdgeHasItsOwnAttributes()
    {
        Picture.Of("width 9", "dash dotted", "edge #ff0000 1", "fillrect 0 0 4 3").Is("RRRR", "R##R", "RRRR");
        Picture.Of("edge #0000ff 1", "fillpolygon 0 0 4 0 0 4").Is("BBBBB", "B##B.", "B#B..", "BB...", "B....");
        Expect.Error("1 to 4096", () => CommandTests.Parse("edge #ff0000 0"));
        Expect.Error("colour", () => Fill.Edged(null, -1));
    }

    private static Picture OffScreen(string boundary, string fill) => Picture.Of("buffer 4 4 16", boundary, "color #ff0000", fill, "endbuffer", "stamp 0 0");
}
