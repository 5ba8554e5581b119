using PanelFw.Display;

namespace PanelFw.Esp32;

/// <summary>The display controllers that a <see cref="Board"/> can name. <see cref="IDrivers"/> gives it any other.</summary>
public enum Controller
{
    /// <summary><see cref="Display.Ili9341"/>.</summary>
    Ili9341,

    /// <summary><see cref="Display.Ili9342C"/>.</summary>
    Ili9342C,

    /// <summary><see cref="Display.St7789"/>.</summary>
    St7789,

    /// <summary><see cref="Display.St7735"/>.</summary>
    St7735,

    /// <summary><see cref="Display.St7796"/>.</summary>
    St7796,

    /// <summary><see cref="Display.Gc9A01"/>.</summary>
    Gc9A01,

    /// <summary><see cref="Display.Ssd1306"/>.</summary>
    Ssd1306,
}

/// <summary>The touch controllers that a <see cref="Board"/> can name. <see cref="IDrivers"/> gives it any other.</summary>
public enum TouchController
{
    /// <summary>The board has no touch screen.</summary>
    None,

    /// <summary><see cref="Touch.Xpt2046"/>.</summary>
    Xpt2046,

    /// <summary><see cref="Touch.Ft6236"/>.</summary>
    Ft6236,

    /// <summary><see cref="Touch.Cst816"/>.</summary>
    Cst816,
}

/// <summary>An SPI device's bus and pins, or an I2C device's, whose data line is <see cref="Mosi"/>.</summary>
public sealed class Bus
{
    /// <summary>The bus, 1 or 2.</summary>
    public int Id { get; set; }

    /// <summary>The clock, in hertz.</summary>
    public int Frequency { get; set; }

    /// <summary>The SPI mode.</summary>
    public int Mode { get; set; }

    /// <summary>The clock pin.</summary>
    public int Sck { get; set; }

    /// <summary>The output pin.</summary>
    public int Mosi { get; set; }

    /// <summary>The input pin. The runtime needs one even if nothing is wired to it.</summary>
    public int Miso { get; set; }

    /// <summary>The chip select, or <see cref="Board.NoPin"/>.</summary>
    public int ChipSelect { get; set; } = Board.NoPin;

    /// <summary>The device's reset line, or <see cref="Board.NoPin"/>.</summary>
    public int Reset { get; set; } = Board.NoPin;

    /// <summary>The device's interrupt line, or <see cref="Board.NoPin"/>. Only an XPT2046 on the display's bus needs it.</summary>
    public int Interrupt { get; set; } = Board.NoPin;
}

/// <summary>
/// What is wired to an ESP32, and how. Pins are GPIO numbers. <c>panel boards NAME --csharp</c> writes one from a board file, and checks
/// it.
/// </summary>
public sealed class Board
{
    /// <summary>A pin that is not wired.</summary>
    public const int NoPin = -1;

    /// <summary>Makes a board whose drivers are those of its <see cref="Controller"/> and <see cref="TouchController"/>.</summary>
    public Board() => PanelDrivers = TouchDrivers = new NamedDrivers(this);

    /// <summary>Makes a board that has these drivers.</summary>
    public Board(IDrivers drivers) => PanelDrivers = TouchDrivers = drivers;

    /// <summary>The display controller, as last set. Setting it overrides a driver that the board was made with.</summary>
    public Controller Controller
    {
        get;
        set
        {
            field = value;
            PanelDrivers = new NamedDrivers(this);
        }
    }

    /// <summary>The glass in front of it.</summary>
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

    /// <summary>The touch controller, as last set. Setting it overrides a driver that the board was made with.</summary>
    public TouchController TouchController
    {
        get;
        set
        {
            field = value;
            TouchDrivers = new NamedDrivers(this);
        }
    }

    /// <summary>The touch controller's bus.</summary>
    public Bus? Touch { get; set; }

    /// <summary>The numbers of the <see cref="PanelFw.Touch.Calibration"/> to begin with.</summary>
    public int[]? Calibration { get; set; }

    /// <summary>The pins of buttons that close to ground.</summary>
    public int[] Buttons { get; set; } = new int[0];

    /// <summary>Pins to drive high at the start, such as the chip select of an unused device on the display's bus.</summary>
    public int[] HeldHigh { get; set; } = new int[0];

    /// <summary>The pin on which the host's lines arrive, or <see cref="NoPin"/>.</summary>
    public int LinkRx { get; set; } = NoPin;

    /// <summary>The pin on which lines go to the host, or <see cref="NoPin"/>.</summary>
    public int LinkTx { get; set; } = NoPin;

    /// <summary>The host link's speed.</summary>
    public int LinkBaud { get; set; }

    // Hardware goes through these alone, so a program that names no controller does not reach every driver.
    internal IDrivers PanelDrivers { get; private set; }

    internal IDrivers TouchDrivers { get; private set; }
}
