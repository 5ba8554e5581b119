using PanelFw.Display;
using PanelFw.Geometry;
using PanelFw.Raster;

namespace PanelFw.DeviceTests;

[TestClass]
public class WorkstationTests
{
    [TestMethod]
    public void OneSceneWholeAndEnlarged() => Picture.Of(canvas =>
    {
        new Workstation(canvas, new Style { Color = Colors.Red }).SetViewport(0, 0, 5, 5).Draw(Cross);
        new Workstation(canvas, new Style { Color = Colors.Green }).SetViewport(6, 0, 5, 5).SetWindow(5000, 0, 10000, 5000).Draw(Cross);
    }).Is(
        "..R...G....",
        "..R...G....",
        "RRRRR.G....",
        "..R...G....",
        "..R...GGGGG");

    [TestMethod]
    public void TouchGoesBackToTheSquare()
    {
        Workstation station = new(new Canvas(new FrameBuffer(21, 11)));
        Assert.AreEqual(0, station.ToScene.MapX(5, 3));
        Assert.AreEqual(3000, station.ToScene.MapY(5, 3));
    }

    [TestMethod]
    public void MistakesAreNamed()
    {
        Expect.Refused("no bundle 0", canvas => new Workstation(canvas).Draw(Cross));
        Expect.Refused("within 0 to 10000", canvas => new Workstation(canvas).SetWindow(0, 0, 10001, 5));
        Expect.Refused("no viewport", canvas => new Workstation(canvas).Draw(station => station.Enter(new View(0, 0, 1, 1))));
    }

    private static void Cross(Workstation station)
    {
        station.Use(0);
        station.Canvas.DrawLine(0, 5000, 10000, 5000);
        station.Canvas.DrawLine(5000, 0, 5000, 10000);
    }
}
