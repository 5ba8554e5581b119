using PanelFw.Geometry;

namespace PanelFw.DeviceTests;

[TestClass]
public class TransformTests
{
    // √2 / 2 and √3 / 2, times 2^30.
    [TestMethod]
    public void SinesAndRoots()
    {
        Assert.IsTrue(Fixed.Sin(45) - 759_250_125 is >= -4 and <= 4 && Fixed.Cos(-30) - 929_887_697 is >= -4 and <= 4);
        Assert.AreEqual(-Fixed.One / 2, Fixed.Sin(210 * 8, 8));
        Assert.AreEqual(-Fixed.One, Fixed.Cos(-540));
        Assert.AreEqual(int.MaxValue, Fixed.Sqrt((1L << 62) - 1));
        Assert.AreEqual(9, Fixed.Sqrt(99));
        Expect.Error("square root", () => Fixed.Sqrt(-1));
    }

    [TestMethod]
    public void TheTextbookDdaExamples()
    {
        Assert.AreEqual("0,0 1,1 1,2 2,3 3,4 3,5 4,6", Points(new Dda(0, 0, 4, 6)));
        Assert.AreEqual("5,4 6,4 7,5 8,5 9,6 10,6 11,7 12,7", Points(new Dda(5, 4, 12, 7)));
        Assert.AreEqual("0,0 -1,0 -2,-1", Points(new Dda(0, 0, -2, -1)));
    }

    [TestMethod]
    public void QuarterTurnsAreExact()
    {
        Transform turn = new Transform().Rotate(90);
        Assert.AreEqual("-32767,1", Image(turn, 1, 32767));
        Assert.IsTrue(turn.Rotate(-450).IsIdentity);
    }

    [TestMethod]
    public void StepsAboutPoints()
    {
        Assert.AreEqual("10,13", Image(new Transform().RotateAbout(10, 10, 90), 13, 10));
        Assert.AreEqual("16,8", Image(new Transform().ScaleAbout(10, 10, 4, -1, 2), 13, 14));
        Assert.AreEqual("3,3", Image(new Transform().ShearAbout(0, -1, 1, 0, 2), 1, 3));
    }

    [TestMethod]
    public void Reflections()
    {
        string images = "";
        for (Mirror mirror = Mirror.XAxis; mirror <= Mirror.AntiDiagonal; mirror++)
        {
            images += Image(new Transform().Reflect(mirror), 3, 5) + " ";
        }

        Assert.AreEqual("3,-5 -3,5 -3,-5 5,3 -5,-3 ", images);
        Assert.AreEqual("3,5", Image(new Transform().Reflect(0, 1, 2, 2), 5, 1));
    }

    [TestMethod]
    public void NewestStepActsFirstAndRoundingIsOnceHalvesUp()
    {
        Assert.AreEqual("12,2", Image(new Transform().Translate(10, 0).Scale(2, 2), 1, 1));
        Assert.AreEqual("1,0", Image(new Transform().Scale(1, 1, 10), 5, -5));
        Assert.AreEqual("3,3", Image(new Transform().Scale(10, 10).Scale(1, 1, 10), 3, 3));
    }

    [TestMethod]
    public void InverseUndoes()
    {
        Transform forward = new Transform().Translate(100, -40).Rotate(33).Scale(700, 3, 10).Shear(1, 0, 4);
        Assert.AreEqual("123,-456", Image(new Transform().CopyFrom(forward).Invert().Compose(forward), 123, -456));
        Expect.Error("no inverse", () => new Transform().Scale(1, 0).Invert());
        Expect.Error("no inverse", () => new Transform().Rotate(20).Shear(1, 1).Invert());
    }

    [TestMethod]
    public void OverflowIsErrorNeverWrongPicture()
    {
        Transform large = new Transform().Scale(30000, 30000);
        Expect.Error("overflows", () => large.Scale(2, 2));
        Expect.Error("overflows", () => large.MapX(100_000, 0));
        Assert.AreEqual("30000,0", Image(large, 1, 0));
        Expect.Refused("40000, 0", CommandTests.Parse("scale 10 10", "polyline 0 0 0 1 4000 0"));
        Expect.Refused("radius 20000", CommandTests.Parse("scale 10 10", "fillcircle 0 0 2000"));
    }

    [TestMethod]
    public void ShapesFollowTheTransform()
    {
        Picture.Of("translate 3 0", "rotate 90", "fillrect 0 0 3 2").Is(".##", ".##", ".##");
        Picture.Of("scale 2 1.5", "rect 0 0 2 2").Is("####", "#..#", "####");
        Picture.Of("scale 4 3", "circle 0 0 2").Is("........#", "........#", "........#", ".......#.", "......#..", "....##...", "####.....");
        Picture.Of("scale 9 9", "width 2", "line 0 0 1 0", "identity", "pixel 0 1").Is("#########", "#........");
    }

    [TestMethod]
    public void RotatedWindowGoesOntoTheUnitSquare()
    {
        Transform thousandths = new Transform().Scale(1000, 1000).Compose(new View(1, 1, 4, 5, -1, 2).ToUnitSquare);
        Assert.AreEqual("0,0 1000,0 1000,1000 0,1000", Image(thousandths, 1, 1) + " " + Image(thousandths, 5, 3) + " " + Image(thousandths, 4, 5) + " " + Image(thousandths, 0, 3));
    }

    [TestMethod]
    public void ViewsStretchOrKeepTheirAspectAndGoBothWays()
    {
        View view = new View(-10, 0, 10, 10).Show(20, 30, 101, 101);
        Assert.AreEqual("20,130 120,30", Image(view.ToScreen, -10, 0) + " " + Image(view.ToScreen, 10, 10));
        Assert.AreEqual("5,8", Image(view.ToWorld, 95, 50));
        view.Show(20, 30, 101, 101, yUp: false, keepAspect: true);
        Assert.AreEqual("20,55 120,105", Image(view.ToScreen, -10, 0) + " " + Image(view.ToScreen, 10, 10));
        Expect.Error("no width", () => _ = new View(3, 0, 3, 9));
        Picture.Of("view up stretch 0 0 100 100 1 0 3 3", "line -100 -100 200 200").Is("...#", "..#.", ".#..");
    }

    private static string Image(Transform transform, int x, int y) => transform.MapX(x, y) + "," + transform.MapY(x, y);

    private static string Points(Dda dda)
    {
        string points = dda.X + "," + dda.Y;
        while (dda.Step())
        {
            points += " " + dda.X + "," + dda.Y;
        }

        return points;
    }
}
