using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.DeviceTests;

[TestClass]
public class StrokeTests
{
    [TestMethod]
    public void LevelAndUprightStrokesAreTheirWidthAcross()
    {
        Picture.Of("width 2", "line 1 2 5 2").Is(".....", ".####", ".####");
        Picture.Of("width 3", "line 2 3 2 1").Is("....", ".###", ".###");
    }

    [TestMethod]
    public void Caps()
    {
        Picture.Of("width 3", "cap square", "line 2 1 4 1").Is(".#####", ".#####", ".#####");
        Picture.Of("width 5", "cap round", "line 2 2 4 2").Is(".#####.", "#######", "#######", "#######", ".#####.");
        Picture.Of("width 3", "line 1 1 1 1").Is("...", "...");
        Picture.Of("width 3", "cap square", "line 1 1 1 1").Is("###", "###", "###");
    }

    [TestMethod]
    public void Joins()
    {
        Picture.Of("width 5", "polyline 2 6 2 2 6 2").Is("######", "######", "######", "######", "######", "#####.");
        Picture.Of("width 5", "join round", "polyline 2 6 2 2 6 2").Is(".#####", "######", "######", "######", "######", "#####.");
        Picture.Of("width 5", "join bevel", "polyline 2 6 2 2 6 2").Is("..####", ".#####", "######", "######", "######", "#####.");
        Picture.Of("width 5", "miterlimit 1", "polyline 2 6 2 2 6 2").Is("..####", ".#####", "######", "######", "######", "#####.");
    }

    [TestMethod]
    public void ShallowJoinLeavesNoHole()
    {
        Canvas canvas = new(new FrameBuffer(24, 34)) { LineWidth = 3 };
        canvas.DrawPolyline([5, 30, 11, 19, 16, 10]);
        for (int y = 12; y < 29; y++)
        {
            int changes = 0;
            for (int x = 1; x < 24; x++)
            {
                changes += canvas.GetPixel(x, y) == canvas.GetPixel(x - 1, y) ? 0 : 1;
            }

            Assert.AreEqual(2, changes);
        }

        Assert.AreEqual(Colors.White, canvas.GetPixel(10, 19) & canvas.GetPixel(11, 19) & canvas.GetPixel(12, 19));
    }

    [TestMethod]
    public void DashesRunFromTheFirstPointAndRoundCorners()
    {
        Picture.Of("dash 3 1", "polyline 0 0 5 0 5 4").Is("###.##", ".....#", "......", ".....#", ".....#");
        Picture.Of("dash 3 1", "line 5 0 0 0").Is("##.###");
        Picture.Of("dash 2", "width 2", "line 0 1 9 1").Is("##..##..#", "##..##..#");
        Picture.Of("dash dashdot", "line 0 0 11 0").Is("#####..#..##");
    }

    // 32,000 is 2 more than a multiple of 3.
    [TestMethod]
    public void DashesKeepTheirPlaceFromFarOffTheScreen()
    {
        Picture.Of("dash 2 1", "line -32000 0 6 0").Is(".##.##.");
        Picture.Of("dash 2 1", "width 2", "line -32000 1 6 1").Is(".##.##", ".##.##");
    }

    [TestMethod]
    public void PenIsStampedOnEachPixel() => Picture.Of("pen \".#./###/.#.\"", "line 1 1 3 1").Is(".###.", "#####", ".###.");

    // The line passes midway between two pixels, so each gets half: 16 of 31 and 32 of 63.
    [TestMethod]
    public void SmoothLineSharesItsInk()
    {
        Canvas canvas = new(new FrameBuffer(3, 2)) { Antialias = true };
        canvas.DrawLine(0, 0, 2, 1);
        Assert.AreEqual(Colors.White, canvas.GetPixel(0, 0) & canvas.GetPixel(2, 1));
        Assert.AreEqual(0x848284, canvas.GetPixel(1, 0));
        Assert.AreEqual(0x848284, canvas.GetPixel(1, 1));
    }

    [TestMethod]
    public void BadAttributesAreRefused()
    {
        Expect.Refused("1 to 4096", canvas => canvas.LineWidth = 0);
        Expect.Refused("not all 0", canvas => canvas.Dashes = [0, 0]);
        Expect.Refused("Dashes", canvas => canvas.Dashes = [3, -1]);
        Expect.Error("Row 2", () => _ = new Stencil("##", "#"));
    }
}
