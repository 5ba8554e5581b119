namespace PanelFw.VirtualBoard;

/// <summary>
/// A display module and the GPIOs that it is soldered to. A chip select of -1 is tied low, a reset or backlight high.
/// </summary>
/// <param name="Controller">ILI9341, ILI9342C, ST7789, ST7735, ST7796, GC9A01, ILI9488 or SSD1306.</param>
/// <param name="Width">The glass's native width.</param>
/// <param name="Height">The glass's native height.</param>
/// <param name="Sck">The clock.</param>
/// <param name="Mosi">The data input.</param>
/// <param name="ChipSelect">The chip select.</param>
/// <param name="DataCommand">The data/command line.</param>
public sealed record DisplayModule(string Controller, int Width, int Height, int Sck, int Mosi, int ChipSelect, int DataCommand)
{
    /// <summary>The GPIO that its data output, SDO, is wired to; or -1 if that is left open.</summary>
    public int Miso { get; init; } = -1;

    /// <summary>The reset line.</summary>
    public int Reset { get; init; } = -1;

    /// <summary>The backlight.</summary>
    public int Backlight { get; init; } = -1;

    /// <summary>Whether the backlight is on while its pin is low.</summary>
    public bool BacklightActiveLow { get; init; }

    /// <summary>Where in the controller's memory the glass lies.</summary>
    public (int X, int Y) Offset { get; init; }

    /// <summary>The size of that memory, or zeros for the controller's usual.</summary>
    public (int Width, int Height) Memory { get; init; }

    /// <summary>Whether the glass's columns run from right to left.</summary>
    public bool Mirrored { get; init; }

    /// <summary>Whether its filters are in the order blue, green, red.</summary>
    public bool BlueFirst { get; init; }

    /// <summary>Whether it is black when undriven, and so shows a negative unless the controller inverts.</summary>
    public bool Inverted { get; init; }
}

/// <summary>A touch controller, its GPIOs, and how its readings lie on the glass.</summary>
/// <param name="Controller">XPT2046, FT6236, CST816 or GT911.</param>
/// <param name="Clock">The SPI or I2C clock.</param>
/// <param name="Data">The SPI input, or the I2C data line.</param>
/// <param name="Horizontal">The readings at the glass's native left and right edges.</param>
/// <param name="Vertical">The readings at its native top and bottom edges.</param>
public sealed record TouchModule(
    string Controller, int Clock, int Data, (int First, int Last) Horizontal, (int First, int Last) Vertical)
{
    /// <summary>The SPI output.</summary>
    public int Miso { get; init; } = -1;

    /// <summary>The SPI chip select.</summary>
    public int ChipSelect { get; init; } = -1;

    /// <summary>An XPT2046's pen interrupt.</summary>
    public int Interrupt { get; init; } = -1;

    /// <summary>An I2C chip's reset line, or -1 if it is tied high.</summary>
    public int Reset { get; init; } = -1;

    /// <summary>Whether a GT911's interrupt line is high at reset, which moves it from address 5D to 14.</summary>
    public bool OtherAddress { get; init; }

    /// <summary>Whether the sensor's first axis is the glass's vertical one.</summary>
    public bool SwapAxes { get; init; }

    /// <summary>A level at which the SPI output is stuck, as when another chip never lets go of it.</summary>
    public bool? StuckMiso { get; init; }
}
