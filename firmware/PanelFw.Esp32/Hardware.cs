using System;
using System.Device.Gpio;
using PanelFw.Display;

namespace PanelFw.Esp32;

/// <summary>A board's devices, opened and ready to draw on.</summary>
public sealed class Hardware : IDisposable
{
    private readonly GpioController _gpio = new();
    private readonly GpioPin? _backlight;

    /// <summary>Opens the pins and the bus and starts the panel. The backlight stays off, since the panel holds noise.</summary>
    public Hardware(Board board)
    {
        if (board.Backlight != Board.NoPin)
        {
            _backlight = _gpio.OpenPin(board.Backlight, PinMode.Output);
        }

        Screen = new Screen(new Ili9341(new SpiPanelBus(_gpio, board), board.Rotation), board.BufferBytes);
    }

    /// <summary>The display.</summary>
    public Screen Screen { get; }

    /// <summary>Switches the backlight.</summary>
    public void SetBacklight(bool on) => _backlight?.Write(on ? PinValue.High : PinValue.Low);

    /// <summary>Releases the pins.</summary>
    public void Dispose() => _gpio.Dispose();
}
