using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.DeviceTests;

[TestClass]
public class Ili9341Tests
{
    [TestMethod]
    public void WithoutResetLineItResetsByCommand() =>
        Assert.AreEqual("C01 W130 C11 W20 C3A 55 C36 48 C20 C13 C29 ", StartUp(false, Rotation.None));

    [TestMethod]
    public void WithResetLineItPulsesIt() =>
        Assert.AreEqual("R0 W10 R1 W130 C11 W20 C3A 55 C36 48 C20 C13 C29 ", StartUp(true, Rotation.None));

    [TestMethod]
    public void RotationsSetTheDatasheetsMemoryAccess()
    {
        Assert.IsTrue(StartUp(false, Rotation.Clockwise90).Contains("C36 28"));
        Assert.IsTrue(StartUp(false, Rotation.Clockwise180).Contains("C36 88"));
        Assert.IsTrue(StartUp(false, Rotation.Clockwise270).Contains("C36 E8"));
        Expect.Error("not 45", () => StartUp(false, (Rotation)45));
    }

    [TestMethod]
    public void FullFrameIsOneWindowAndOneTransferPerStrip()
    {
        RecordingBus bus = new();
        Screen screen = new(new Ili9341(bus, new Glass(240, 320) { Mirrored = true, BlueFirst = true }, Rotation.Clockwise90), 16_384);
        bus.Log = "";
        screen.Refresh(_ => { });
        Assert.AreEqual("C2A 0000013F C2B 000000EF C2C [15360] [15360] [15360] [15360] [15360] [15360] [15360] [15360] [15360] [15360] ", bus.Log);
    }

    [TestMethod]
    public void RedIsF800OnTheWireByEveryPath()
    {
        RecordingBus bus = new();
        Screen screen = new(new Ili9341(bus, new Glass(240, 320) { Mirrored = true, BlueFirst = true }, Rotation.None), 4_800);
        Canvas canvas = new(screen);
        canvas.Render(_ => { });
        Scene[] paths =
        [
            c => c.Clear(), c => c.SetPixel(5, 5), c => c.DrawLine(0, 0, 9, 9), c => c.DrawLine(4, 3, 6, 7), c => c.DrawCircle(5, 8, 3),
            c => c.FillEllipse(5, 5, 3, 2), c => c.FillPolygon([0, 0, 20, 0, 0, 20]), _ => screen.Buffer.SetPixel(5, 5, Colors.Red),
            CommandTests.Parse("width 3", "antialias on", "line 0 0 9 9"), CommandTests.Parse("text 5 5 \"H\""),
            CommandTests.Parse("gradient 0 0 #ff0000 9 9 #ff0000", "fillrect 0 0 9 9"), CommandTests.Parse("hatch cross 5", "fillrect 0 0 9 9"),
            CommandTests.Parse("buffer 1 1 1", "palette 0 #ff0000", "endbuffer", "stamp 5 5"), c => c.Draw(new Bitmap([Bitmap.Raw, 1, 1, 0x00F8]), 5, 5),
        ];
        string window = "C2A 00050005 C2B 00050005 ";
        foreach (Scene path in paths)
        {
            bus.Log = "";
            screen.Invalidate(5, 5, 1, 1);
            canvas.Render(c =>
            {
                c.Color = Colors.Red;
                path(c);
            });
            Assert.AreEqual(window + "C2C F800 ", bus.Log);
            window = "";
        }
    }

    private static string StartUp(bool resetLine, Rotation rotation)
    {
        RecordingBus bus = new() { HasResetLine = resetLine };
        _ = new Screen(new Ili9341(bus, new Glass(240, 320) { Mirrored = true, BlueFirst = true }, rotation), 640);
        return bus.Log;
    }
}
