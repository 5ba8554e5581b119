using System.Device.Adc;
using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using nanoFramework.Hardware.Esp32;
using PanelFw.VirtualBoard;
using static PanelFw.DesktopTests.UserPinTests;

namespace PanelFw.DesktopTests;

/// <summary>The virtual ESP32-C3, against ESP-IDF's list of its GPIOs and the runtime's ESP32_C3_DeviceMapping.cpp.</summary>
[TestClass]
public class C3Tests
{
    [TestMethod]
    [DataRow(ChipKind.Esp32C3, "0 1 2 3 4 5 6 7 8 9 10 20 21")]
    [DataRow(ChipKind.Esp32C3Bridged, "0 1 2 3 4 5 6 7 8 9 10 18 19")]
    public void OnlyItsFreePinsOpen(ChipKind chip, string free) => Run(chip, () =>
    {
        GpioController gpio = new();
        Assert.AreEqual(22, gpio.PinCount);
        foreach (int pin in Enumerable.Range(0, 49))
        {
            if (free.Split(' ').Contains($"{pin}"))
            {
                gpio.OpenPin(pin, PinMode.Output);
            }
            else
            {
                Faults("ESP32-C3", () => gpio.OpenPin(pin, PinMode.Input));
            }
        }
    });

    [TestMethod]
    public void ItHasOneBusOfEachKindAndSixPwmChannels() => Run(ChipKind.Esp32C3, () =>
    {
        Faults("ESP32-C3 offers only bus 1", () => SpiDevice.Create(new SpiConnectionSettings(2, 5)));
        Faults("ESP32-C3 offers only bus 1", () => Configuration.SetPinFunction(4, DeviceFunction.SPI2_CLOCK));
        Faults("has no I2C2_DATA", () => Configuration.SetPinFunction(4, DeviceFunction.I2C2_DATA));
        Assert.ThrowsExactly<ArgumentException>(() => I2cDevice.Create(new I2cConnectionSettings(2, 0x15)));
        Configuration.SetPinFunction(4, DeviceFunction.PWM6);
        Faults("Use PWM1 to PWM6", () => Configuration.SetPinFunction(5, DeviceFunction.PWM7));
    });

    [TestMethod]
    public void I2cOnItsDefaultPinsWouldTakeTheUsbPort() =>
        Run(ChipKind.Esp32C3, () => Faults("USB port", () => I2cDevice.Create(new I2cConnectionSettings(1, 0x15))));

    [TestMethod]
    public void AdcReadsTheFirstFivePins()
    {
        DevBoard board = new(Modules.Cyd) { Chip = ChipKind.Esp32C3 };
        board.Run(() =>
        {
            AdcController adc = new();
            foreach (int pin in Enumerable.Range(0, 5))
            {
                board.SetAnalog(pin, 100 + pin);
                Assert.AreEqual(100 + pin, adc.OpenChannel(pin).ReadValue());
            }

            Faults("on ADC2", () => adc.OpenChannel(5));
            Assert.ThrowsExactly<ArgumentException>(() => adc.OpenChannel(7));
        });
    }

    [TestMethod]
    public void SpeakerBeepsBesideTheBacklight()
    {
        VirtualKiosk kiosk = new(Boards.Load("sunton-round") with { Speaker = 0 }, C3Kiosks.Named("starter").Bundle);
        Assert.AreEqual("ok", kiosk.Ask("beep"));
        Assert.AreEqual((0.5, 1.0), (kiosk.Board.DutyCycle(0), kiosk.Board.DutyCycle(3)));
    }

    private static void Run(ChipKind chip, Action code) => new DevBoard(Modules.Cyd) { Chip = chip }.Run(code);
}
