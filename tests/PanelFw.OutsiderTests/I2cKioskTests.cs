using System.Device.I2c;
using nanoFramework.Hardware.Esp32;
using PanelFw.Testing;
using PanelFw.VirtualBoard;

namespace PanelFw.OutsiderTests;

[TestClass]
public sealed class I2cKioskTests
{
    [TestMethod]
    public void KioskReadsTheTestsOwnChip()
    {
        TestKiosk kiosk = TestKiosk.Flash<Reader>();
        kiosk.Board.Attach(0x48, new Lm75(halfDegrees: 43));
        kiosk.PowerUp();
        Assert.AreEqual("ok 21.5", kiosk.Ask("get room value"));
    }

    internal sealed class Reader : global::Kiosk
    {
        protected override void Start()
        {
            Configuration.SetPinFunction(18, DeviceFunction.I2C1_DATA);
            Configuration.SetPinFunction(19, DeviceFunction.I2C1_CLOCK);
            byte[] reading = new byte[2];
            using I2cDevice sensor = I2cDevice.Create(new(1, 0x48));
            sensor.WriteRead(new byte[] { 0 }, reading);
            Widgets.Room.Value = 5 * (((sbyte)reading[0] << 1) | (reading[1] >> 7));
        }
    }

    // Its register 0 has nine bits of half degrees, at the top of two bytes.
    private sealed class Lm75(int halfDegrees) : II2cModel
    {
        public bool Transfer(ReadOnlySpan<byte> sent, Span<byte> received) =>
            sent is [0] && System.Buffers.Binary.BinaryPrimitives.TryWriteInt16BigEndian(received, (short)(halfDegrees << 7));
    }
}
