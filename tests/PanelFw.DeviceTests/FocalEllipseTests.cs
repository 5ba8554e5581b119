using PanelFw.Geometry;

namespace PanelFw.DeviceTests;

[TestClass]
public class FocalEllipseTests
{
    [TestMethod]
    public void SlantedEllipseByItsPointOrItsAxis()
    {
        // The semiaxes are 25 and 20, along 4, 3 and -3, 4.
        int[] ends = [20, 15, -12, 16, -20, -15, 12, -16];
        int[] byPoint = FocalEllipse.Through(-12, -9, 12, 9, -12, 16).ToPolygon(4), byAxis = FocalEllipse.WithMajorAxis(-12, -9, 12, 9, 50).ToPolygon(4);
        for (int i = 0; i < ends.Length; i++)
        {
            Assert.AreEqual(ends[i], byPoint[i]);
            Assert.AreEqual(ends[i], byAxis[i]);
        }
    }

    [TestMethod]
    public void PointBetweenTheFociGivesALine() => Picture.Of(canvas =>
    {
        canvas.Transform.Compose(FocalEllipse.Through(0, 0, 3, 3, 1, 1).FromCircle);
        canvas.DrawCircle(0, 0, FocalEllipse.Radius);
    }).Is(
        "#...",
        ".#..",
        "..#.",
        "...#");

    [TestMethod]
    public void ImpossibleEllipsesAreRefused()
    {
        Expect.Error("shorter than the distance between the foci", () => FocalEllipse.WithMajorAxis(0, 0, 3, 4, 4));
        Expect.Error("too large", () => FocalEllipse.Through(0, 0, 3, 4, -32767, 32767));
        Expect.Error("3 to 32767 vertices", () => FocalEllipse.WithMajorAxis(0, 0, 3, 4, 5).ToPolygon(2));
    }
}
