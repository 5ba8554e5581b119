using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PanelFw.VirtualBoard;

namespace PanelFw.Device;

/// <summary>A board file. Its properties are the file's keys, and their descriptions are the schema's.</summary>
internal sealed record BoardFile
{
    // As reported for a board with ESP32_C3 1.17.0.257 (nanoframework/Home#1824).
    internal const int HeapOfC3 = 54_472;

    private readonly int? _buffer;

    [Description("What the board is, in a line.")]
    public string Description { get; init; } = "";

    [Description("The nanoff target that `panel flash --runtime` installs. "
        + "Its name tells the chip, which must be an ESP32, an ESP32-S3 or an ESP32-C3.")]
    public string Runtime { get; init; } = "ESP32_REV0";

    [Description("Whether the module has PSRAM, and the runtime uses it. That gives 3.7 MB of heap, and takes some GPIOs.")]
    public bool Psram { get; init; }

    [Description("For an ESP32-C3: whether the board's USB socket leads to a serial bridge such as a CH340, and not to the chip. "
        + "The bridge takes GPIO 20 and 21, and leaves 18 and 19 free.")]
    public bool UsbBridge { get; init; }

    [Description("The bytes of managed heap that its runtime has, for `panel check`. "
        + "By default 79 to 111 KB, or 3.7 MB with PSRAM, or 54,472 on an ESP32-C3.")]
    [Range(40_000, int.MaxValue)]
    public int? Heap { get; init; }

    [Description("Degrees clockwise from the glass's native orientation."), AllowedValues(0, 90, 180, 270)]
    public int Rotation { get; init; }

    [Description("The most bytes that the frame buffer may take. At least a row, at two bytes a pixel. "
        + "By default 7680, or 1920 with less than 64 KB of heap.")]
    [Range(1, int.MaxValue)]
    public int Buffer { get => _buffer ?? DefaultBuffer; init => _buffer = value; }

    [Description("The display, its glass and its GPIOs.")]
    public required DisplaySection Display { get; init; }

    [Description("The touch screen, if there is one.")]
    public TouchSection? Touch { get; init; }

    [Description("The GPIOs of buttons that close to ground.")]
    public int[] Buttons { get; init; } = [];

    [Description("GPIOs to drive high at the start, such as the chip select of an unused device on the display's bus.")]
    public int[] HeldHigh { get; init; } = [];

    [Description("The GPIO of a speaker or of its amplifier, which a beep drives by PWM.")]
    public int? Speaker { get; init; }

    [Description("The UART to the host, if there is one. "
        + "On a classic ESP32, `rx` 3 and `tx` 1 put it on the USB cable, which is untried on hardware.")]
    public LinkSection? Link { get; init; }

    /// <summary>The heap that it has at least. ESP32s without PSRAM have been reported with 79 to 111 KB.</summary>
    internal int SureHeap => Heap ?? (Chip.IsC3() ? HeapOfC3 : Psram ? 3_700_000 : 79 * 1024);

    internal int MostHeap => Heap ?? (Chip.IsC3() || Psram ? SureHeap : 111 * 1024);

    /// <summary>Whether its kiosks give up some speed for heap. Few would fit otherwise.</summary>
    internal bool HasSmallHeap => SureHeap < 64 * 1024;

    internal int DefaultBuffer => HasSmallHeap ? 1920 : 7680;

    /// <summary>
    /// The runtime is built for one chip, so its name tells which. An S3's PSRAM is octal unless the name says otherwise.
    /// </summary>
    internal ChipKind Chip =>
        RuntimeNames.Series(Runtime) == ChipSeries.C3 ? (UsbBridge ? ChipKind.Esp32C3Bridged : ChipKind.Esp32C3)
        : RuntimeNames.Series(Runtime) != ChipSeries.S3 ? (Psram ? ChipKind.Esp32Psram : ChipKind.Esp32)
        : RuntimeIsFor("OCTAL") || (Psram && !RuntimeIsFor("QUAD")) ? ChipKind.Esp32S3Octal
        : ChipKind.Esp32S3;

    /// <summary>Whether the touch controller is on the display's SPI bus.</summary>
    internal bool SharesBus => Touch is { OnSpi: true } && Touch.Bus == Display.Bus;

    internal (int Width, int Height) Size =>
        Rotation % 180 == 0 ? (Display.Width, Display.Height) : (Display.Height, Display.Width);

    internal GlassShape Glass => new(new(Size.Width, Size.Height), Display.Shape == "round");

    private bool RuntimeIsFor(string word) => Runtime.Contains(word, StringComparison.OrdinalIgnoreCase);
}

internal sealed record DisplaySection
{
    [Description("The controller chip."), DisplayChoices]
    public required string Controller { get; init; }

    [Description("Pixels across the glass, in its native orientation."), Range(1, 480)]
    public required int Width { get; init; }

    [Description("Pixels down the glass, in its native orientation."), Range(1, 480)]
    public required int Height { get; init; }

    [Description("The glass's outline. Of a round one, only the circle shows."), AllowedValues("rectangle", "round")]
    public string Shape { get; init; } = "rectangle";

    [Description("The first column of the controller's memory that the glass shows."), Range(0, 479)]
    public int OffsetX { get; init; }

    [Description("The first row of the controller's memory that the glass shows."), Range(0, 479)]
    public int OffsetY { get; init; }

    [Description("For a controller that comes with a choice of memory, such as the ST7735: its width, if not the usual.")]
    [Range(0, 480)]
    public int MemoryWidth { get; init; }

    [Description("For a controller that comes with a choice of memory: its height, if not the usual."), Range(0, 480)]
    public int MemoryHeight { get; init; }

    [Description("Whether the glass's columns run from right to left. Change it if text is mirrored.")]
    public bool Mirrored { get; init; }

    [Description("Whether the glass's filters are in the order blue, green, red. Change it if red and blue are swapped.")]
    public bool BlueFirst { get; init; }

    [Description("Whether the controller must invert, as for most IPS glass. Change it if the picture is a negative.")]
    public bool Inverted { get; init; }

    [Description("Whether pixels go out through nanoFramework.Graphics. The runtime must have it.")]
    public bool Graphics { get; init; }

    [Description("The SPI bus. The native pins of 1 are 14, 13 and 12; of 2 they are 18, 23 and 19. "
        + "On an S3, 1 has 12, 11 and 13. A C3 has only bus 1, with 6, 7 and 2.")]
    [Range(1, 2)]
    public required int Bus { get; init; }

    [Description("The SPI clock in hertz. `panel boards --controllers` gives each one's default."), Range(100_000, 80_000_000)]
    public int? Frequency { get; init; }

    [Description("The clock's GPIO.")]
    public required int Sck { get; init; }

    [Description("The GPIO for data to the display.")]
    public required int Mosi { get; init; }

    [Description("The GPIO for data from the display. The runtime needs one: name a spare input if nothing is wired.")]
    public int? Miso { get; init; }

    [Description("Whether the module's SDO pin is wired to nothing. An ILI9488's must be, if touch shares its bus.")]
    public bool SdoOpen { get; init; }

    [Description("The chip select's GPIO. Leave it out if the module has none.")]
    public int? Cs { get; init; }

    [Description("The data/command line's GPIO.")]
    public required int Dc { get; init; }

    [Description("The reset line's GPIO. Leave it out if the line is tied to the board's reset.")]
    public int? Reset { get; init; }

    [Description("The backlight's GPIO. Leave it out if the light is always on.")]
    public int? Backlight { get; init; }

    [Description("Whether the backlight is on while its GPIO is low.")]
    public bool BacklightActiveLow { get; init; }

    internal DisplayChip Chip => Controllers.Displays.Single(chip => chip.Name == Controller);

    internal int Clock => Frequency ?? Chip.Clock;
}

internal sealed record TouchSection
{
    [Description("The controller chip. `panel boards --controllers` says which are on SPI and which on I2C."), TouchChoices]
    public required string Controller { get; init; }

    [Description("The SPI or I2C bus. On the display's SPI bus a chip needs only `cs` and `irq`. A C3 has only bus 1 of each.")]
    [Range(1, 2)]
    public required int Bus { get; init; }

    [Description("SPI: the clock's GPIO.")]
    public int? Sck { get; init; }

    [Description("SPI: the GPIO for data to the chip.")]
    public int? Mosi { get; init; }

    [Description("SPI: the GPIO for data from the chip.")]
    public int? Miso { get; init; }

    [Description("SPI: the chip select's GPIO.")]
    public int? Cs { get; init; }

    [Description("SPI, on the display's bus: the pen interrupt's GPIO.")]
    public int? Irq { get; init; }

    [Description("I2C: the clock's GPIO.")]
    public int? Scl { get; init; }

    [Description("I2C: the data line's GPIO.")]
    public int? Sda { get; init; }

    [Description("I2C: the reset line's GPIO, if it has one.")]
    public int? Reset { get; init; }

    [Description("Whether the sensor's first axis runs down the glass, not across it.")]
    public bool SwapAxes { get; init; }

    [Description("The reading at the glass's native left edge. By default 200 on an XPT2046, else 0."), Range(0, 4095)]
    public int? Left { get; init; }

    [Description("The reading at its right edge. By default 3800 on an XPT2046, else the last column."), Range(0, 4095)]
    public int? Right { get; init; }

    [Description("The reading at its top edge. By default 200 on an XPT2046, else 0."), Range(0, 4095)]
    public int? Top { get; init; }

    [Description("The reading at its bottom edge. By default 3800 on an XPT2046, else the last row."), Range(0, 4095)]
    public int? Bottom { get; init; }

    internal TouchChip Chip => Controllers.Touch.Single(chip => chip.Name == Controller);

    internal bool OnSpi => Chip.OnSpi;

    internal (int Left, int Right, int Top, int Bottom) Edges(DisplaySection glass) =>
        OnSpi
            ? (Left ?? 200, Right ?? 3800, Top ?? 200, Bottom ?? 3800)
            : (Left ?? 0, Right ?? (glass.Width - 1), Top ?? 0, Bottom ?? (glass.Height - 1));
}

internal sealed record LinkSection
{
    [Description("The GPIO on which the host's lines arrive.")]
    public required int Rx { get; init; }

    [Description("The GPIO on which lines go to the host.")]
    public required int Tx { get; init; }

    [Description("Bits a second. By default 115200."), Range(1200, 921_600)]
    public int Baud { get; init; } = 115_200;
}
