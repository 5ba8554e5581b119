using PanelFw.Display;
using PanelFw.Touch;

namespace PanelFw.DeviceTests;

[TestClass]
public class TouchTests
{
    [TestMethod]
    public void CalibrationIsAffineAndRounds()
    {
        // x = (4000 - second) / 16 and y = (first - 100) / 10: swapped, and one axis mirrored.
        Calibration calibration = new(100, 4000, 0, 0, 100, 800, 200, 0, 3100, 2400, 100, 300);
        Assert.AreEqual(150, calibration.MapX(1234, 1600));
        Assert.AreEqual(113, calibration.MapY(1234, 1600));
        Assert.AreEqual(114, calibration.MapY(1236, 1600));
        Assert.AreEqual(-6, calibration.MapX(0, 4095));
        Expect.Error("one line", () => _ = new Calibration(0, 0, 0, 0, 5, 5, 9, 0, 10, 10, 0, 9));
    }

    [TestMethod]
    public void Xpt2046DropsSpikesLightTouchesAndStuckLines()
    {
        Assert.AreEqual("1002,2001", Sample(500, 3500, 0, 1000, 3000, 1004, 0, 2000, 2002, 900, 500, 3500));
        Assert.AreEqual("none", Sample(100, 4000, 0, 1000, 1000, 1000, 0, 2000, 2000, 2000, 100, 4000));
        Assert.AreEqual("none", Sample(500, 3500, 0, 1000, 1000, 1000, 0, 2000, 2000, 2000, 0, 4095));
        Assert.AreEqual("none", Sample(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0));
    }

    [TestMethod]
    public void CapacitiveRegistersGiveThePoint()
    {
        Ft6236 sensor = new(new Registers([1, 0x80, 20, 0x11, 0x2C]));
        TouchScreen touch = new(sensor, new Glass(240, 320), Rotation.Clockwise90, new Calibration(0, 0, 0, 0, 9, 0, 9, 0, 0, 9, 0, 9));
        Assert.IsFalse(touch.Poll(0));
        Assert.IsTrue(touch.Poll(10));
        Assert.AreEqual("300,219", touch.X + "," + touch.Y);
        Assert.IsFalse(new Ft6236(new Registers([0xFF, 0, 0, 0, 0])).Sample());
    }

    [TestMethod]
    public void ButtonIgnoresBounce()
    {
        int now = 0;
        string changes = "";
        PushButton button = new(() => "0101111011100000"[now / 5] == '1');
        for (; now < 80; now += 5)
        {
            changes += button.Poll(now) ? now + " " : "";
        }

        Assert.AreEqual("25 75 ", changes);
    }

    private static string Sample(params int[] conversions)
    {
        Xpt2046 sensor = new(new Conversions(conversions));
        return sensor.Sample() ? sensor.X + "," + sensor.Y : "none";
    }

    private sealed class Conversions(int[] values) : IDuplexDevice
    {
        public void Transfer(ushort[] sent, ushort[] received)
        {
            for (int i = 0; i < values.Length; i++)
            {
                received[i] |= (ushort)((values[i] << 3) & 0xFF00);
                received[i + 1] = (ushort)((values[i] << 3) & 0xFF);
            }
        }
    }

    private sealed class Registers(byte[] held) : IRegisterDevice
    {
        public bool Read(byte first, byte[] values)
        {
            System.Array.Copy(held, first - 2, values, 0, values.Length);
            return true;
        }

        public bool Write(byte number, byte value) => true;
    }
}
