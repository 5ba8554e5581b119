using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.DeviceTests;

[TestClass]
public class OvalTests
{
    [TestMethod]
    public void CircleOfRadiusTwo() => Picture.Of(canvas => canvas.DrawCircle(2, 2, 2)).Is(
        ".###.",
        "#...#",
        "#...#",
        "#...#",
        ".###.");

    [TestMethod]
    public void TheTextbookCircles()
    {
        Expect.Heights("10 10 10 10 9 9 8 7", 0, 7, canvas => canvas.DrawCircle(0, 0, 10));
        Expect.Heights("15 15 15 15 14 14 14 13 13 12 11", 0, 10, canvas => canvas.DrawCircle(0, 0, 15));
        Expect.Heights("9 8 8 7 7", 2, 6, canvas => canvas.DrawCircle(0, 0, 9));
    }

    [TestMethod]
    public void DiscIsAsLargeAsItsCircle() => Picture.Of(canvas => canvas.FillCircle(3, 3, 3)).Is(
        "..###..",
        ".#####.",
        "#######",
        "#######",
        "#######",
        ".#####.",
        "..###..");

    [TestMethod]
    public void TheTextbookEllipse() => Picture.Of(canvas => canvas.DrawEllipse(0, 0, 8, 6)).Is(
        "........#",
        "........#",
        "........#",
        ".......#.",
        "......#..",
        "....##...",
        "####.....");

    // No side cuts it, so strips take its halves by the short way.
    [TestMethod]
    public void TheTextbookEllipseAllRound() => Picture.Of(canvas => canvas.DrawEllipse(8, 6, 8, 6)).Is(
        ".....#######.....",
        "...##.......##...",
        "..#...........#..",
        ".#.............#.",
        "#...............#",
        "#...............#",
        "#...............#",
        "#...............#",
        "#...............#",
        ".#.............#.",
        "..#...........#..",
        "...##.......##...",
        ".....#######.....");

    [TestMethod]
    public void ZeroRadiiGivePointsAndLines()
    {
        Picture.Of(canvas => canvas.DrawCircle(1, 1, 0)).Is("..", ".#");
        Picture.Of(canvas => canvas.FillEllipse(1, 1, 0, 0)).Is("..", ".#");
        Picture.Of(canvas => canvas.DrawEllipse(2, 0, 2, 0)).Is("#####");
        Picture.Of(canvas => canvas.FillEllipse(0, 1, 0, 1)).Is("#", "#", "#");
    }

    [TestMethod]
    public void ThinEllipsesReachTheirTips()
    {
        ReachesItsTips(100, 4);
        ReachesItsTips(1, 60);
    }

    [TestMethod]
    public void FilledEllipseHasNoStripes()
    {
        Canvas canvas = new(new FrameBuffer(59, 37));
        canvas.FillEllipse(29, 18, 29, 18);
        for (int y = 0; y < 37; y++)
        {
            for (int x = 0; x < 59; x++)
            {
                bool inside = (18 * 18 * (x - 29) * (x - 29)) + (29 * 29 * (y - 18) * (y - 18)) <= 29 * 29 * 18 * 18;
                Assert.IsTrue(!inside || canvas.GetPixel(x, y) == Colors.White);
            }
        }
    }

    // 3-4-5: the circle passes exactly through (9828, 13104) from its centre, with a slope of 3/4.
    [TestMethod]
    public void HugeCircleIsExactFarFromItsAxes()
    {
        Picture.Of(canvas => canvas.DrawCircle(-9828, 13104, 16380)).Fills("#..", ".#.", "..#");
        Picture.Of(canvas => canvas.FillCircle(-9828, 13104, 16380)).Fills("#..", "##.", "###");
    }

    [TestMethod]
    public void RadiiBeyondTheLimitAreRefused()
    {
        Expect.Refused("radius -1", canvas => canvas.DrawCircle(2, 2, -1));
        Expect.Refused("radius 16384", canvas => canvas.FillCircle(2, 2, 16384));
        Expect.Refused("radius -3", canvas => canvas.FillEllipse(2, 2, 0, -3));
    }

    // On a circle of radius 6, the pixels nearest 30 degrees either side of the right are three rows up and down.
    [TestMethod]
    public void ArcRunsThroughZeroAndIncludesBothEnds()
    {
        string[] art = ["#.", ".#", ".#", ".#", ".#", ".#", "#."];
        Picture.Of("arc -5 3 6 330 60").Is(art);
        Picture.Of("arc -5 3 6 -690 -60").Is(art);
    }

    [TestMethod]
    public void SweepOfZeroIsNothingAndOfMoreThanOneTurnTheWhole()
    {
        Picture.Of("arc 2 2 2 45 0", "fillpie 2 2 2 45 0").Is(".....", ".....");
        Picture.Of("arc 2 2 2 45 -2147483647").Is(".###.", "#...#", "#...#", "#...#", ".###.");
    }

    [TestMethod]
    public void SlicesAreCutFromTheDisc()
    {
        Picture.Of("fillpie 3 3 3 90 270").Is("..###..", ".#####.", "#######", "#######", "####...", ".###...", "..##...");
        Picture.Of("fillring 3 3 2 3").Is("..###..", ".#####.", "###.###", "##...##", "###.###", ".#####.", "..###..");
    }

    [TestMethod]
    public void MarkersHaveTheirSize()
    {
        Picture.Of("markerstyle plus 5", "marker 2 2").Is("..#..", "..#..", "#####", "..#..", "..#..");
        Picture.Of("markerstyle cross 3", "marker 1 1").Is("#.#", ".#.", "#.#");
        Picture.Of("markerstyle asterisk 5", "marker 2 2").Is("..#..", ".###.", "#####", ".###.", "..#..");
        Picture.Of("markerstyle circle 3", "marker 1 1").Is(".#.", "#.#", ".#.");
        Picture.Of("markerstyle dot 1", "marker 0 0").Is("#");
    }

    // The parabola y = 4 - (x - 8)² / 16 has a whole point at every fourth x.
    [TestMethod]
    public void QuadraticCurveIsParabola()
    {
        for (int x = 0; x <= 16; x += 4)
        {
            Expect.Heights((4 - ((x - 8) * (x - 8) / 16)).ToString(), x, x, canvas => canvas.DrawBezier(0, 0, 8, 8, 16, 0));
        }
    }

    private static void ReachesItsTips(int a, int b)
    {
        Canvas canvas = new(new FrameBuffer(a + a + 1, b + b + 1));
        canvas.DrawEllipse(a, b, a, b);
        Assert.AreEqual(Colors.White, canvas.GetPixel(0, b) & canvas.GetPixel(a + a, b) & canvas.GetPixel(a, 0) & canvas.GetPixel(a, b + b));
    }
}
