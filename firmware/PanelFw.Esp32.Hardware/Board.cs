using PanelFw.Display;

namespace PanelFw.Esp32;

/// <summary>
/// What is wired to an ESP32, and how. Pins are GPIO numbers.
/// <c>panel boards NAME --csharp</c> checks a board file and writes one of these from it.
/// </summary>
/// <param name="drivers">Makes the drivers of the display and the touch controller.</param>
public sealed class Board(IDrivers drivers)
{
    /// <summary>A pin that is not wired.</summary>
    public const int NoPin = -1;

    /// <summary>The glass in front of the display controller.</summary>
    public Glass Glass { get; set; } = null!;

    /// <summary>The display's bus.</summary>
    public Bus Display { get; set; } = null!;

    /// <summary>The display's data/command line.</summary>
    public int DataCommand { get; set; }

    /// <summary>The backlight, or <see cref="NoPin"/>.</summary>
    public int Backlight { get; set; } = NoPin;

    /// <summary>Whether the backlight is on while its pin is low.</summary>
    public bool BacklightActiveLow { get; set; }

    /// <summary>Whether pixels go out through nanoFramework.Graphics.</summary>
    public bool UsesGraphics { get; set; }

    /// <summary>How to turn the picture.</summary>
    public Rotation Rotation { get; set; }

    /// <summary>The most that the frame buffer may take.</summary>
    public int BufferBytes { get; set; }

    /// <summary>The touch controller's bus, or null if the board has no touch screen.</summary>
    public Bus? Touch { get; set; }

    /// <summary>The numbers of the <see cref="PanelFw.Touch.Calibration"/> to begin with.</summary>
    public int[]? Calibration { get; set; }

    /// <summary>The pins of buttons that close to ground.</summary>
    public int[] Buttons { get; set; } = new int[0];

    /// <summary>Pins to drive high at the start, such as the chip select of an unused device on the display's bus.</summary>
    public int[] HeldHigh { get; set; } = new int[0];

    /// <summary>The speaker's pin, or <see cref="NoPin"/>.</summary>
    public int Speaker { get; set; } = NoPin;

    /// <summary>The number of the speaker's PWM function. An ESP32-C3 has only six, and takes 5.</summary>
    public int SpeakerPwm { get; set; } = 7;

    /// <summary>The pin on which the host's lines arrive, or <see cref="NoPin"/>.</summary>
    public int LinkRx { get; set; } = NoPin;

    /// <summary>The pin on which lines go to the host, or <see cref="NoPin"/>.</summary>
    public int LinkTx { get; set; } = NoPin;

    /// <summary>The host link's speed.</summary>
    public int LinkBaud { get; set; }

    internal IDrivers Drivers { get; } = drivers;
}
