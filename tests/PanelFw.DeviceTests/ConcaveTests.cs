using PanelFw.Geometry;

namespace PanelFw.DeviceTests;

[TestClass]
public class ConcaveTests
{
    [TestMethod]
    public void TheRulesDifferInTheMiddleOfAStar()
    {
        int[] star = [0, -100, 59, 81, -95, -31, 95, -31, -59, 81];
        Assert.IsTrue(InsideTest.NonZero(star, 0, 0) && !InsideTest.OddEven(star, 0, 0));
        Assert.IsTrue(InsideTest.OddEven(star, 0, -31) && !InsideTest.NonZero(star, -96, -31));
    }

    [TestMethod]
    public void LinesCrossOverlapOrMiss()
    {
        Assert.AreEqual("0 0", Text([LineIntersection.Find([-32767, -32767, 32767, 32767], [-32767, 32767, 32767, -32767])]));
        Assert.AreEqual("6 3 2 1", Text([LineIntersection.Find([8, 4, 2, 1], [-2, -1, 6, 3])]));
        Assert.IsNull(LineIntersection.Find([0, 0, 8, 4], [0, 1, 8, 5]));
    }

    [TestMethod]
    public void LineFallsIntoStretches()
    {
        Assert.AreEqual("0 10 10 10 / 20 10 25 10", Text(Arch().ClipLine([-5, 10, 25, 10])));
        Assert.AreEqual("30 5 0 5", Text(Arch().ClipLine([40, 5, -5, 5])));
        Assert.AreEqual("0 0 0 0", Text(Arch().ClipLine([-5, 5, 5, -5])));
    }

    [TestMethod]
    public void PolygonFallsIntoPieces() =>
        Assert.AreEqual("0 5 10 5 10 20 0 20 / 20 5 30 5 30 20 20 20", Text(Arch().ClipPolygon([0, 5, 30, 5, 30, 20, 0, 20])));

    [TestMethod]
    public void PolygonInsideRoundOrOnlyTouching()
    {
        Assert.AreEqual("1 1 4 1 1 4", Text(Arch().ClipPolygon([1, 1, 4, 1, 4, 1, 1, 4, 1, 1])));
        Assert.AreEqual("0 0 30 0 30 20 20 20 20 5 10 5 10 20 0 20", Text(Arch().ClipPolygon([-32767, -9, 32767, -9, 0, 32767])));
        Assert.AreEqual("", Text(Arch().ClipPolygon([10, 5, 20, 5, 20, 20, 10, 20])));
    }

    [TestMethod]
    public void WhatHasNoOneInsideIsRefused()
    {
        Expect.Error("window crosses or touches itself at 5, 5", () => _ = new ConcaveWindow(0, 0, 10, 10, 10, 0, 0, 10));
        Expect.Error("polygon has no area", () => Arch().ClipPolygon([0, 0, 5, 5, 9, 9]));
        Expect.Error("40000 is out of range", () => Arch().ClipLine([0, 0, 40000, 0]));
    }

    private static ConcaveWindow Arch() => new(0, 0, 30, 0, 30, 20, 20, 20, 20, 5, 10, 5, 10, 20, 0, 20);

    private static string Text(int[][] figures)
    {
        string text = "";
        foreach (int[] figure in figures)
        {
            text += text.Length == 0 ? "" : " /";
            foreach (int value in figure)
            {
                text += " " + value;
            }
        }

        return text.Trim();
    }
}
