using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.DeviceTests;

[TestClass]
public class PictureTests
{
    [TestMethod]
    public void ChangingAnEntryRecoloursWithoutRedrawing()
    {
        for (int bits = 1; bits <= 8; bits *= 2)
        {
            IndexedBuffer buffer = new(37, 2, bits);
            new Canvas(buffer) { Color = Colors.Entry(1) }.DrawLine(2, 1, 34, 1);
            buffer.SetEntry(1, Colors.Red);
            Picture.Of(canvas => canvas.Draw(buffer, -1, -1)).Is(".RRRRRRRRRRRRRRRRRRRRRRRRRRRRRRRRR..");
            buffer.SetEntry(0, Colors.Blue);
            buffer.TransparentIndex = 1;
            Picture.Of(canvas => canvas.Draw(buffer, -31, 0)).Is("BBBBBB", "....BB");
        }
    }

    [TestMethod]
    public void ColourIsDrawnWithTheNearestEntry()
    {
        IndexedBuffer greys = new(1, 1, 2);
        new Canvas(greys) { Color = 0x606060 }.Clear();
        Assert.AreEqual(1, greys.GetIndex(0, 0));
        Expect.Error("entries 0 to 3", () => new Canvas(greys).Color = Colors.Entry(4));
        Expect.Refused("colour table", canvas => canvas.Color = Colors.Entry(0));
    }

    [TestMethod]
    public void GreyLevelIsMidwayBetweenTheWeakestAndStrongestChannel()
    {
        Assert.AreEqual((0x20 + 0xC0) / 2, Colors.GrayLevel(0x40C020));
        Assert.AreEqual(127, Colors.GrayLevel(Colors.Blue));
    }

    [TestMethod]
    public void OffScreenBufferIsCopied() => Picture.Of("buffer 3 2 16", "color #00ff00", "line 0 0 2 0", "endbuffer", "clear", "stamp 1 1").Fills("#####", "#GGG#", "#...#");

    // One clear pixel, three flat red, a green and a blue, and a half-white.
    [TestMethod]
    public void RunsAreEnteredAnywhere()
    {
        Bitmap picture = new([Bitmap.RunLength, 7, 1, 0x0001, 0x4003, 0x00F8, 0x8002, 0xE007, 0x1F00, 0xC001, 0xFFFF, 16]);
        Picture.Of(canvas => canvas.Draw(picture, 0, 0)).Is(".RRRGB+");
        Picture.Of(canvas => canvas.Draw(picture, -3, 0)).Fills("RG");
        Picture.Of(canvas => canvas.Draw(picture, -5, 0)).Is("B+");
    }

    [TestMethod]
    public void DamagedPicturesAreRefused()
    {
        Expect.Error("damaged", () => _ = new Bitmap([Bitmap.Raw, 2, 2, 0]));
        Expect.Error("damaged", () => _ = new Bitmap([Bitmap.RunLength, 2, 1, 0x4003, 0]));
        Expect.Error("damaged", () => _ = new Bitmap([Bitmap.RunLength, 2, 1, 0x8002, 0]));
    }
}
