using System.Device.Gpio;
using System.Device.Spi;
using nanoFramework.Hardware.Esp32;
using PanelFw.VirtualBoard;

namespace PanelFw.DesktopTests;

[TestClass]
public class ChipTests
{
    [TestMethod]
    [DataRow(34, "input only")]
    [DataRow(7, "flash chip")]
    [DataRow(1, "USB serial")]
    [DataRow(24, "no such pin")]
    public void PinsThatCannotBeOutputs(int pin, string cause) => Fails(cause, () => new GpioController().OpenPin(pin, PinMode.Output));

    [TestMethod]
    public void PinHasOneUser() => Fails("already the CLOCK of SPI bus 1", () =>
    {
        Open();
        new GpioController().OpenPin(14, PinMode.Output);
    });

    [TestMethod]
    public void InputCannotBeWritten() => Fails("not open as an output", () => new GpioController().OpenPin(4, PinMode.Input).Toggle());

    [TestMethod]
    public void TransferHasLimit() => Fails("16386 bytes is too long", () =>
    {
        SpiDevice device = Open();
        device.Write(new ushort[8192]);
        device.Write(new ushort[8193]);
    });

    [TestMethod]
    public void SliceMustStartLow() => Fails("16 signed bits", () => Open().Write(new SpanByte(new byte[40_000], 32_768, 10)));

    [TestMethod]
    public void BusNeedsMiso() => Fails("no MISO", () => Open(miso: -1));

    [TestMethod]
    public void ThereAreTwoBuses() => Fails("no SPI bus 3", () => SpiDevice.Create(new SpiConnectionSettings(3, 5)));

    [TestMethod]
    public void RoutedPinsAreSlowerInFullDuplex() => Fails("reaches 26666666 Hz", () => Open(miso: 35));

    [TestMethod]
    public void DevicesOnOneBusShareItsClock() => Fails("other bus", () =>
    {
        Open();
        SpiDevice.Create(new SpiConnectionSettings(1, 33) { ClockFrequency = 2_000_000 });
    });

    [TestMethod]
    public void PinsAreAssignedBeforeOpening() => Fails("Assign pins first", () =>
    {
        Open();
        Configuration.SetPinFunction(4, DeviceFunction.SPI1_MOSI);
    });

    internal static SpiDevice Open(int miso = 12, int frequency = 40_000_000)
    {
        Configuration.SetPinFunction(14, DeviceFunction.SPI1_CLOCK);
        Configuration.SetPinFunction(13, DeviceFunction.SPI1_MOSI);
        Configuration.SetPinFunction(miso, DeviceFunction.SPI1_MISO);
        return SpiDevice.Create(new SpiConnectionSettings(1, 15) { ClockFrequency = frequency });
    }

    private static void Fails(string cause, Action firmware) =>
        Assert.Contains(cause, Assert.ThrowsExactly<BoardFaultException>(() => new DevBoard(new DisplayModule("ILI9341", 240, 320, 18, 23, 27, 26)).Run(firmware)).Message);
}
