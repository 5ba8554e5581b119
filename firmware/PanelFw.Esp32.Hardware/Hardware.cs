using System;
using System.Device.Gpio;
using nanoFramework.Hardware.Esp32;
using PanelFw.Display;
using PanelFw.Touch;

namespace PanelFw.Esp32;

/// <summary>A board's devices, opened and ready. Keep it for as long as they are in use: a collected pin is released.</summary>
public sealed class Hardware : IDisposable
{
    private const int TouchResetTime = 200;

#if OWN_MAIN
    // A user's Main may return, or keep only the screen. The backlight must outlast that.
    private static Hardware? s_held;
#endif

    private readonly GpioController _gpio = new();
    private readonly Backlight? _backlight;

    /// <summary>Opens the pins and buses and starts the panel. The backlight stays off, since the panel holds noise.</summary>
    public Hardware(Board board)
    {
#if OWN_MAIN
        s_held = this;
#endif
        foreach (int pin in board.HeldHigh)
        {
            _gpio.OpenPin(pin, PinMode.Output).Toggle();
        }

        _backlight = board.Backlight == Board.NoPin ? null : new Backlight(board.Backlight, board.BacklightActiveLow);
        SpiPanelBus bus = new(_gpio, board);
        IPanel panel = CreatePanel(board, bus);
#if GRAPHICS
        panel = board.UsesGraphics ? new GraphicsPanel((DcsPanel)panel, bus, board) : panel;
#else
        if (board.UsesGraphics)
        {
            throw new ArgumentException("This build has no nanoFramework.Graphics. Use a board without it, or 'panel build'.");
        }
#endif

        // Before the panel starts: a touch chip on its bus would hear that, until its own chip select is driven.
        Touch = board.Touch == null ? null : OpenTouch(board, bus);
        Screen = new Screen(panel, board.BufferBytes);
        Buttons = new PushButton[board.Buttons.Length];
        for (int i = 0; i < Buttons.Length; i++)
        {
            // The pins that cannot be outputs, 34 to 39 of a classic ESP32, have no pull-ups either, so the board must.
            bool hasPullUp = _gpio.IsPinModeSupported(board.Buttons[i], PinMode.Output);
            GpioPin pin = _gpio.OpenPin(board.Buttons[i], hasPullUp ? PinMode.InputPullUp : PinMode.Input);
            Buttons[i] = new PushButton(() => !(bool)pin.Read());
        }
    }

    /// <summary>Milliseconds since the board started. The system clock is too coarse for input.</summary>
    public static long Now => (long)(HighResTimer.GetCurrent() / 1000);

    /// <summary>The display.</summary>
    public Screen Screen { get; }

    /// <summary>The touch screen, if there is one.</summary>
    public TouchScreen? Touch { get; }

    /// <summary>The buttons, in the board file's order.</summary>
    public PushButton[] Buttons { get; }

    /// <summary>Makes the driver for a board's display, on a bus.</summary>
    internal static IPanel CreatePanel(Board board, IPanelBus bus) =>
        board.Drivers.CreatePanel(bus, board.Glass, board.Rotation);

    /// <summary>Sets the backlight, from 0 for off to 100.</summary>
    public void SetBacklight(int percent)
    {
        if (_backlight != null && (uint)percent > 100)
        {
            throw new ArgumentException("The backlight is 0 to 100 percent, not " + percent + ".");
        }

        _backlight?.Set(percent);
    }

    /// <summary>Releases the pins.</summary>
    public void Dispose()
    {
#if OWN_MAIN
        s_held = s_held == this ? null : s_held;
#endif
        _gpio.Dispose();
    }

    private TouchScreen OpenTouch(Board board, SpiPanelBus display)
    {
        if (board.Touch!.Reset != Board.NoPin)
        {
            GpioPin reset = _gpio.OpenPin(board.Touch.Reset, PinMode.Output);
            Thread.Sleep(20);
            reset.Toggle();
            Thread.Sleep(TouchResetTime);
        }

        ITouchSensor sensor = board.Drivers.CreateSensor(new TouchWires(board, _gpio, display));
        return new TouchScreen(sensor, board.Glass, board.Rotation, new Calibration(board.Calibration!));
    }
}
