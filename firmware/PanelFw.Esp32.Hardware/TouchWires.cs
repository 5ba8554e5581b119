using System;
using System.Device.Gpio;
using System.Device.I2c;
using nanoFramework.Hardware.Esp32;
using PanelFw.Touch;

namespace PanelFw.Esp32;

/// <summary>
/// The ways to open a board's <see cref="Board.Touch"/> bus. A driver's constructor takes what one of them gives.
/// </summary>
public sealed class TouchWires
{
    private readonly Board _board;
    private readonly GpioController _gpio;
    private readonly SpiPanelBus _display;

    internal TouchWires(Board board, GpioController gpio, SpiPanelBus display)
    {
        _board = board;
        _gpio = gpio;
        _display = display;
    }

    /// <summary>An SPI device on a bus of its own.</summary>
    public IDuplexDevice OpenSpi() => new OwnSpi(_board.Touch!);

    /// <summary>An XPT2046 on the display's bus.</summary>
    public IDuplexDevice ShareSpi()
    {
        if (_board.Touch!.Interrupt == Board.NoPin || _board.Display.ChipSelect == Board.NoPin || _board.UsesGraphics)
        {
            throw new ArgumentException(
                "Touch on the display's bus needs its Interrupt, a ChipSelect on the display, and no Graphics.");
        }

        return new SharedSpi(_gpio, _display, _board.Display, _board.Touch);
    }

    /// <summary>An I2C device whose registers have numbers of one byte.</summary>
    public IRegisterDevice OpenI2c(int address) => new I2cRegisters(Open(address));

    /// <summary>An I2C device whose registers have numbers of two bytes.</summary>
    public IWideRegisterDevice OpenWideI2c(int address) => new WideI2cRegisters(Open(address));

    private I2cDevice Open(int address)
    {
        Bus bus = _board.Touch!;
        Configuration.SetPinFunction(bus.Sck, bus.Id == 1 ? DeviceFunction.I2C1_CLOCK : DeviceFunction.I2C2_CLOCK);
        Configuration.SetPinFunction(bus.Mosi, bus.Id == 1 ? DeviceFunction.I2C1_DATA : DeviceFunction.I2C2_DATA);
        return I2cDevice.Create(new I2cConnectionSettings(bus.Id, address));
    }
}
