using System;
using System.Device.Gpio;
using System.Device.Spi;
using PanelFw.Display;

namespace PanelFw.Esp32;

/// <summary>Another device that has the display's bus for a while.</summary>
internal interface ISpiBorrower
{
    /// <summary>Closes that device, and opens the display's again.</summary>
    SpiDevice GiveBack();
}

/// <summary>A panel's wires, over System.Device.Spi and System.Device.Gpio.</summary>
internal sealed class SpiPanelBus : IPanelBus
{
    private readonly GpioPin _dataCommand;
    private readonly GpioPin? _reset;
    private SpiDevice? _spi;
    private ISpiBorrower? _borrower;

    internal SpiPanelBus(GpioController gpio, Board board)
    {
        // The line rests high, so that stray bytes are no commands.
        _dataCommand = gpio.OpenPin(board.DataCommand, PinMode.Output);
        _dataCommand.Toggle();
        _reset = board.Display.Reset == Board.NoPin ? null : gpio.OpenPin(board.Display.Reset, PinMode.Output);

        // Half duplex, because full duplex is limited to 26 MHz on any but a bus's native pins.
        _spi = SpiHost.Open(board.Display, SpiBusConfiguration.HalfDuplex);

        // With no chip select to frame the bytes, the clock's first rise would count as a bit. The panel is still in reset.
        if (board.Display.ChipSelect == Board.NoPin)
        {
            SendDummyWord();
        }
    }

    public bool HasResetLine => _reset != null;

    public void SetResetLine(bool high) => _reset?.Write(high ? PinValue.High : PinValue.Low);

    public void Command(byte command)
    {
        SpiDevice spi = _spi ?? TakeBack();

        // Toggle takes microseconds, where Write takes hundreds.
        _dataCommand.Toggle();
        try
        {
            spi.WriteByte(command);
        }
        finally
        {
            _dataCommand.Toggle();
        }
    }

    public void Write(byte[] data, int start, int count) => (_spi ?? TakeBack()).Write(new SpanByte(data, start, count));

    public void Write(ushort[] data) => (_spi ?? TakeBack()).Write(data);

    public void Wait(int milliseconds) => Thread.Sleep(milliseconds);

    /// <summary>
    /// Sends a word of zeros as data, before the panel is started. A device opened in half duplex leaves its clock low
    /// and its chip select asserted until the end of its first transfer.
    /// </summary>
    internal void SendDummyWord() => Write(new ushort[1]);

    /// <summary>
    /// Gives the bus up, for good or until there is something to send. The data/command and reset lines stay high.
    /// </summary>
    internal void Release(ISpiBorrower? borrower)
    {
        _spi?.Dispose();
        _spi = null;
        _borrower = borrower;
    }

    // No sooner than a transfer follows, or the panel would stay selected and hear the borrower's next bytes.
    private SpiDevice TakeBack()
    {
        _spi = _borrower!.GiveBack();
        return _spi;
    }
}
