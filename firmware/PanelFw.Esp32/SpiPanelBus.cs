using System.Device.Gpio;
using System.Device.Spi;
using nanoFramework.Hardware.Esp32;
using PanelFw.Display;

namespace PanelFw.Esp32;

/// <summary>A panel's wires, over System.Device.Spi and System.Device.Gpio.</summary>
internal sealed class SpiPanelBus : IPanelBus
{
    private readonly SpiDevice _spi;
    private readonly GpioPin _dataCommand;
    private readonly GpioPin? _reset;

    internal SpiPanelBus(GpioController gpio, Board board)
    {
        // The line rests high. Opening the device clocks out four zero bytes, which the panel then takes for no command.
        _dataCommand = gpio.OpenPin(board.DataCommand, PinMode.Output);
        _dataCommand.Toggle();
        if (board.Reset != Board.NoPin)
        {
            _reset = gpio.OpenPin(board.Reset, PinMode.Output);
        }

        bool first = board.SpiBus == 1;
        Configuration.SetPinFunction(board.Sck, first ? DeviceFunction.SPI1_CLOCK : DeviceFunction.SPI2_CLOCK);
        Configuration.SetPinFunction(board.Mosi, first ? DeviceFunction.SPI1_MOSI : DeviceFunction.SPI2_MOSI);
        Configuration.SetPinFunction(board.Miso, first ? DeviceFunction.SPI1_MISO : DeviceFunction.SPI2_MISO);

        // Half duplex, because full duplex is limited to 26 MHz on any but a bus's native pins.
        _spi = SpiDevice.Create(new SpiConnectionSettings(board.SpiBus, board.ChipSelect)
        {
            ClockFrequency = board.SpiFrequency,
            Mode = SpiMode.Mode0,
            Configuration = SpiBusConfiguration.HalfDuplex,
        });
    }

    public bool HasResetLine => _reset != null;

    public void SetResetLine(bool high) => _reset?.Write(high ? PinValue.High : PinValue.Low);

    public void Command(byte command)
    {
        // Toggle takes microseconds, where Write takes hundreds.
        _dataCommand.Toggle();
        try
        {
            _spi.WriteByte(command);
        }
        finally
        {
            _dataCommand.Toggle();
        }
    }

    public void Write(byte[] data) => _spi.Write(data);

    public void Write(ushort[] data) => _spi.Write(data);

    public void Wait(int milliseconds) => Thread.Sleep(milliseconds);
}
