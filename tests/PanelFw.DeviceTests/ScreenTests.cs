using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.DeviceTests;

[TestClass]
public class ScreenTests
{
    [TestMethod]
    public void AddressesAreRowMajor()
    {
        FrameBuffer buffer = new(10, 5, PixelFormat.Rgb565);
        buffer.SetPixel(3, 2, Colors.Red);
        buffer.SetPixel(4, 2, Colors.Green);
        buffer.SetPixel(4, 3, Colors.Blue);
        Assert.AreEqual(0xF800, (int)buffer.Pixels[23]);
        Assert.AreEqual(0x07E0, (int)buffer.Pixels[23 + 1]);
        Assert.AreEqual(0x001F, (int)buffer.Pixels[23 + 9 + 2]);
    }

    [TestMethod]
    public void ColoursAreCutAndWidenedByRepeatingTheirTopBits()
    {
        FrameBuffer buffer = new(1, 1);
        buffer.SetPixel(0, 0, 0x87_43_FA);
        Assert.AreEqual(0x84_41_FF, buffer.GetPixel(0, 0));
    }

    [TestMethod]
    public void GetPixelAnswersOnlyInsideTheStrip()
    {
        string answers = "";
        new Screen(new MemoryPanel(4, 6), 16).Refresh(strip =>
        {
            strip.SetPixel(1, 3, Colors.Red);
            answers += strip.GetPixel(1, 3) == Colors.None ? "-" : Picture.Symbol(strip.GetPixel(1, 3)).ToString();
        });
        Assert.AreEqual("-R-", answers);
    }

    [TestMethod]
    public void OnlyChangedAreasAreRepainted()
    {
        foreach (int bytes in new[] { 10, Screen.WholeFrame })
        {
            MemoryPanel panel = new(5, 4);
            Screen screen = new(panel, bytes);
            Canvas canvas = new(screen);
            canvas.Render(c => c.Clear());
            screen.Invalidate(3, 1, 9, 2);
            canvas.Render(c => c.DrawLine(3, 0, 3, 3));
            Assert.AreEqual("\n#####\n####.\n####.\n#####\n", panel.Art());
        }
    }

    [TestMethod]
    public void NearAreasAreJoinedAndFarOnesAreNot()
    {
        MemoryPanel panel = new(60, 60);
        Screen screen = new(panel, 1200);
        screen.Refresh(_ => { });
        panel.Windows = "";
        screen.Invalidate(50, 50, 5, 5);
        screen.Invalidate(0, 0, 5, 5);
        screen.Invalidate(6, 0, 5, 5);
        screen.Invalidate(60, 0, 5, 5);
        screen.Refresh(_ => { });
        screen.Refresh(_ => { });
        Assert.AreEqual("0,0,11,5 50,50,5,5 ", panel.Windows);
    }

    [TestMethod]
    public void WholeFrameCanBeDrawnOnAndFlushed()
    {
        MemoryPanel panel = new(3, 2);
        Screen screen = new(panel, Screen.WholeFrame);
        Canvas canvas = new(screen);
        canvas.SetPixel(0, 0);
        screen.Flush();
        canvas.SetPixel(2, 1);
        screen.Invalidate(1, 0, 2, 2);
        screen.Flush();
        Assert.AreEqual("\n#..\n..#\n", panel.Art());
    }

    [TestMethod]
    public void FailedRepaintLeavesTheAreaDirty()
    {
        MemoryPanel panel = new(2, 2);
        Canvas canvas = new(new Screen(panel, 4));
        Expect.Error("radius", () => canvas.Render(c => c.DrawCircle(0, 0, -1)));
        canvas.Render(c => c.Clear());
        Assert.AreEqual("\n##\n##\n", panel.Art());
    }

    [TestMethod]
    public void MisuseIsNamed()
    {
        Screen screen = new(new MemoryPanel(4, 4), 8);
        Expect.Error("at least 8", () => _ = new Screen(new MemoryPanel(4, 4), 7));
        Expect.Error("whole frame", screen.Flush);
        Expect.Error("only draws", () => screen.Refresh(_ => screen.Invalidate()));
    }
}
