using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.DeviceTests;

[TestClass]
public class LineTests
{
    [TestMethod]
    public void TheTextbookExamples()
    {
        Expect.Heights("10 11 12 12 13 14 15 16 16 17 18", 20, 30, canvas => canvas.DrawLine(20, 10, 30, 18));
        Expect.Heights("38 39 40 40 41 42 43 43 44 45", 19, 28, canvas => canvas.DrawLine(19, 38, 28, 45));
        Expect.Heights("1 2 2 3 3 4 4 5", 1, 8, canvas => canvas.DrawLine(1, 1, 8, 5));
    }

    [TestMethod]
    public void ShallowLineIsTheSameFromEitherEnd()
    {
        string[] art = ["##.......", "..##.....", "....###..", ".......##"];
        Picture.Of(canvas => canvas.DrawLine(0, 0, 8, 3)).Is(art);
        Picture.Of(canvas => canvas.DrawLine(8, 3, 0, 0)).Is(art);
    }

    [TestMethod]
    public void UprightLineIsTheSameFromEitherEnd()
    {
        Picture.Of(canvas => canvas.DrawLine(1, 3, 1, 1)).Is("..", ".#", ".#", ".#");
        Picture.Of(canvas => canvas.DrawLine(1, 1, 1, 3)).Is("..", ".#", ".#", ".#");
    }

    [TestMethod]
    public void TiesStepAwayFromTheSmallerEnd()
    {
        Picture.Of(canvas => canvas.DrawLine(0, 1, 2, 0)).Is(".##", "#..");
        Picture.Of(canvas => canvas.DrawLine(1, 0, 0, 2)).Is(".#", "#.", "#.");
    }

    [TestMethod]
    public void EqualEndsAreOnePixel() => Picture.Of(canvas => canvas.DrawLine(1, 1, 1, 1)).Is("..", ".#");

    [TestMethod]
    public void LineBesideTheScreenDrawsNothing() => Picture.Of(canvas => canvas.DrawLine(-50, 3, -90, 10)).Is("....", "....", "....", "....");

    [TestMethod]
    public void PolylineJoinsItsPoints() => Picture.Of(canvas => canvas.DrawPolyline([0, 2, 2, 0, 4, 2, 4, 0])).Is(
        "..#.#",
        ".#.##",
        "#...#");

    // These reach the largest products, which must be taken as unsigned.
    [TestMethod]
    public void LinesAcrossTheWholeRangeEnterAtTheRightPixel()
    {
        FollowsTheRule(-32767, -32700, 32767, 32740, false);
        FollowsTheRule(-32767, 20011, 32767, -20000, false);
        FollowsTheRule(-32767, -5000, 32767, 5031, false);
        FollowsTheRule(-32767, -32766, 20, 25, false);
        FollowsTheRule(-32767, -32700, 32767, 32740, true);
        FollowsTheRule(-32767, 20011, 32767, -20000, true);
    }

    [TestMethod]
    public void CoordinatesBeyondTheLimitAreRefused()
    {
        Expect.Refused("32768, 0", canvas => canvas.DrawLine(0, 0, 32768, 0));
        Expect.Refused("-32768", canvas => canvas.DrawLine(0, -32768, 1, 1));
        Expect.Refused("3, 40000", canvas => canvas.DrawPolyline([0, 0, 3, 3, 3, 40000]));
        Expect.Refused("odd", canvas => canvas.DrawPolyline([0, 0, 3]));
        Expect.Refused("out of range", canvas => canvas.SetPixel(int.MinValue, 0));
    }

    private static void FollowsTheRule(int u0, int v0, int u1, int v1, bool steep)
    {
        const int Side = 40;
        Canvas canvas = new(new FrameBuffer(Side, Side));
        canvas.DrawLine(steep ? v0 : u0, steep ? u0 : v0, steep ? v1 : u1, steep ? u1 : v1);
        long major = u1 - u0, minor = v1 > v0 ? v1 - v0 : v0 - v1;
        for (int u = 0; u < Side; u++)
        {
            int moved = (int)(((2 * minor * (u - u0)) + major) / (2 * major));
            int onLine = u > u1 ? -1 : v1 > v0 ? v0 + moved : v0 - moved;
            for (int v = 0; v < Side; v++)
            {
                Assert.AreEqual(v == onLine ? Colors.White : Colors.Black, steep ? canvas.GetPixel(v, u) : canvas.GetPixel(u, v));
            }
        }
    }
}
