using System;
using System.Device.Gpio;
using System.Device.Spi;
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
        _reset = board.Display.Reset == Board.NoPin ? null : gpio.OpenPin(board.Display.Reset, PinMode.Output);

        // Half duplex, because full duplex is limited to 26 MHz on any but a bus's native pins. Opening the bus while the
        // panel is in reset also gives the clock its resting level first, which a panel with no chip select needs.
        _spi = Buses.OpenSpi(board.Display, SpiBusConfiguration.HalfDuplex);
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

    public void Write(byte[] data, int start, int count) => _spi.Write(new SpanByte(data, start, count));

    public void Write(ushort[] data) => _spi.Write(data);

    public void Wait(int milliseconds) => Thread.Sleep(milliseconds);

    /// <summary>Gives the bus up, but keeps the data/command and reset lines high.</summary>
    internal void ReleaseSpi() => _spi.Dispose();
}
