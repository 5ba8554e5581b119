using PanelFw.Display;

namespace PanelFw.Esp32;

/// <summary>How a panel is wired to an ESP32, and how the firmware should use it. Pins are GPIO numbers.</summary>
public sealed class Board
{
    /// <summary>A pin that is not wired.</summary>
    public const int NoPin = -1;

    /// <summary>The SPI bus, 1 or 2.</summary>
    public int SpiBus { get; set; }

    /// <summary>The SPI clock, in hertz.</summary>
    public int SpiFrequency { get; set; }

    /// <summary>The SPI clock pin.</summary>
    public int Sck { get; set; }

    /// <summary>The SPI output pin.</summary>
    public int Mosi { get; set; }

    /// <summary>The SPI input pin. The runtime needs one even if nothing is wired to it.</summary>
    public int Miso { get; set; }

    /// <summary>The panel's chip select.</summary>
    public int ChipSelect { get; set; }

    /// <summary>The panel's data/command line.</summary>
    public int DataCommand { get; set; }

    /// <summary>The panel's reset line, or <see cref="NoPin"/>.</summary>
    public int Reset { get; set; } = NoPin;

    /// <summary>The backlight, on when high, or <see cref="NoPin"/>.</summary>
    public int Backlight { get; set; } = NoPin;

    /// <summary>How to turn the picture.</summary>
    public Rotation Rotation { get; set; }

    /// <summary>The most that the frame buffer may take.</summary>
    public int BufferBytes { get; set; }

    /// <summary>The ESP32-2432S028R "Cheap Yellow Display" with an ILI9341, 320x240.</summary>
    public static Board Cyd() => new()
    {
        SpiBus = 1,
        SpiFrequency = 40_000_000,
        Sck = 14,
        Mosi = 13,
        Miso = 12,
        ChipSelect = 15,
        DataCommand = 2,
        Backlight = 21,
        Rotation = Rotation.Clockwise90,
        BufferBytes = 7_680,
    };
}
