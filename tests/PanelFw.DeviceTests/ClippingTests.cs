using PanelFw.Geometry;

namespace PanelFw.DeviceTests;

[TestClass]
public class ClippingTests
{
    [TestMethod]
    public void TheTextbookLinesByEveryClipper()
    {
        for (int method = 0; method < 4; method++)
        {
            Assert.AreEqual("132 10 160 22", Clipped(method, [120, 5, 180, 30]));
            Assert.AreEqual("120 20 127 40", Clipped(method, [120, 20, 140, 80]));
            Assert.AreEqual("rejected", Clipped(method, [50, 0, 70, 80]));
        }
    }

    [TestMethod]
    public void TheTextbookConvexWindow()
    {
        ConvexWindow window = new(10, 10, 20, 10, 25, 15, 20, 20, 10, 15);
        long[] range = CyrusBeck.VisibleRange([0, 0, 30, 25], window);
        Assert.IsTrue(5 * range[0] == 2 * range[1] && 11 * range[2] == 8 * range[3]);
        Assert.IsTrue(window.Contains(25, 15) && !window.Contains(24, 13));
    }

    [TestMethod]
    public void WindowsThatCannotClipAreRefused()
    {
        Expect.Error("concave or crosses itself at 5, 2", () => _ = new ConvexWindow(0, 0, 10, 0, 10, 10, 5, 2, 0, 10));
        Expect.Error("crosses itself", () => _ = new ConvexWindow(0, -100, 59, 81, -95, -31, 95, -31, -59, 81));
        Expect.Error("no area", () => _ = new ConvexWindow(0, 0, 5, 5, 9, 9));
        Expect.Error("no width", () => _ = new RectangleWindow(5, 0, 5, 9));
    }

    [TestMethod]
    public void ConcavePolygonFallsIntoPieces()
    {
        int[] arch = [0, 0, 30, 0, 30, 20, 20, 20, 20, 5, 10, 5, 10, 20, 0, 20];
        RectangleWindow window = new(-5, 10, 25, 30);
        int[][] pieces = WeilerAtherton.Clip(arch, window);
        Assert.AreEqual(2, pieces.Length);
        Assert.AreEqual("10 10 10 20 0 20 0 10 / 25 20 20 20 20 10 25 10", Text(pieces[0]) + " / " + Text(pieces[1]));
        Assert.AreEqual(2 * 8, SutherlandHodgman.Clip(arch, window).Length);
    }

    [TestMethod]
    public void PolygonRoundTheWindowGivesTheWindow()
    {
        RectangleWindow window = new(1, 1, 2, 2);
        Assert.AreEqual("1 1 2 1 2 2 1 2", Text(WeilerAtherton.Clip([0, 0, 0, 9, 9, 0], window)[0]));
        Assert.AreEqual(0, WeilerAtherton.Clip([2, 0, 2, 9, 9, 0], window).Length);
    }

    [TestMethod]
    public void EachExclusionCutsOneMoreRectangle() => Picture.Of("clip 0 0 6 4", "exclude 1 1 2 2", "exclude 2 2 9 1", "clear", "color #ff0000", "line 0 0 3 3").Is(
        "R#####",
        "#..###",
        "#.....",
        "###R##");

    [TestMethod]
    public void ClipsNestAndClipReplacesThemAll() => Picture.Of(
        "clip 0 0 4 2", "save", "intersect 2 0 9 9", "exclude 3 0 1 1", "clear", "restore", "color #0000ff", "line 0 1 9 1",
        "exclude 0 0 9 9", "clip 0 2 1 1", "clear").Is("..#.", "BBBB", "B...");

    [TestMethod]
    public void ConvexClipHasThePolygonsPixels() => Picture.Of("clippolygon 0 0 0 4 4 4", "clear").Is("....", "#...", "##..", "###.");

    private static string Clipped(int method, int[] line)
    {
        RectangleWindow window = new(100, 10, 160, 40);
        bool visible = method == 0 ? CohenSutherland.Clip(line, window) : method == 1 ? LiangBarsky.Clip(line, window)
            : method == 2 ? NichollLeeNicholl.Clip(line, window) : CyrusBeck.Clip(line, window);
        return visible ? Text(line) : "rejected";
    }

    private static string Text(int[] values)
    {
        string text = "";
        foreach (int value in values)
        {
            text += " " + value;
        }

        return text.Trim();
    }
}
