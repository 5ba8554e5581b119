using PanelFw.Display;

namespace PanelFw.DeviceTests;

[TestClass]
public class WidePixelTests
{
    // Red, green, blue and white, with their bytes swapped. Of each byte sent, the low two bits mean nothing.
    [TestMethod]
    public void Ili9488GetsThreeBytesAPixel()
    {
        RecordingBus bus = new();
        Ili9488 panel = new(bus, new Glass(320, 480) { Mirrored = true, BlueFirst = true }, Rotation.None);
        panel.Start(480);
        Assert.AreEqual("C01 W130 CB6 02023B C11 W20 C3A 66 C36 48 C20 C13 C29 ", bus.Log);
        bus.Log = "";
        panel.Write([0, 0x00F8, 0x00F8, 0x00F8, 0xE007, 0, 0xFFFF, 0x1F00, 0], 0, 9);
        Assert.AreEqual("000000" + "FF0000FF0000FF0000" + "00FC00" + "000000" + "FFFFFF" + "0003FF" + "000000 ", bus.Log);
    }
}
