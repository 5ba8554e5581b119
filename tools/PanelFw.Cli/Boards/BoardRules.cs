namespace PanelFw.Cli;

/// <summary>What a board file may not ask of an ESP32, of nanoFramework or of its controller.</summary>
internal static class BoardRules
{
    // The driver, a canvas at work and the loaded assemblies.
    private const int HeapBesideBuffer = 24 * 1024;

    internal static void Check(BoardFile board, JsonFile file)
    {
        CheckPins(board, file);
        CheckDisplay(board.Display, file);
        if (board.Touch is { } touch)
        {
            CheckTouch(touch, board.Display, file);
        }

        if (BufferTrouble(board) is { } trouble)
        {
            file.Report(board, nameof(board.Buffer), trouble);
        }
    }

    /// <summary>Why the board cannot have its buffer, or null if it can.</summary>
    internal static string? BufferTrouble(BoardFile board)
    {
        (int width, int height) = board.Size;
        int bytes = Math.Min(board.Buffer, 2 * width * height), most = board.Heap - HeapBesideBuffer;
        return bytes < 2 * width ? $"A buffer of {bytes} bytes is less than one row. Give it at least {2 * width}."
            : bytes > most ? $"The heap cannot hold a buffer of {bytes} bytes. It has {board.Heap}, and the firmware needs some; give the buffer at most {most}."
            : null;
    }

    private static void CheckPins(BoardFile board, JsonFile file)
    {
        Dictionary<int, string> users = [];
        foreach (PinUse use in board.Pins())
        {
            string? reason = use.Pin switch
            {
                < 0 or > 39 or 20 or 24 or (>= 28 and <= 31) => "an ESP32 has no such pin. Leave out the key of a line that is not wired",
                >= 6 and <= 11 => "pins 6 to 11 belong to the flash chip. Choose another",
                1 or 3 => "pins 1 and 3 carry the USB serial port. Choose another",
                16 or 17 when board.Psram => "pins 16 and 17 belong to the PSRAM. Choose another",
                >= 34 when use.Output => "pins 34 to 39 are input only. Choose one below 34",
                _ when !users.TryAdd(use.Pin, use.Name) => $"it is used twice, being {users[use.Pin]} already. Choose another",
                _ => null,
            };
            if (reason is not null)
            {
                file.Report(use.Owner, use.Property, $"GPIO {use.Pin} cannot be {use.Name}: {reason}.");
            }
        }
    }

    private static void CheckDisplay(DisplaySection display, JsonFile file)
    {
        (int width, int height) = display.Controller switch
        {
            "ILI9342C" => (320, 240),
            "ST7735" => (display.MemoryWidth > 0 ? display.MemoryWidth : 132, display.MemoryHeight > 0 ? display.MemoryHeight : 162),
            "ST7796" or "ILI9488" => (320, 480),
            "GC9A01" => (240, 240),
            "SSD1306" => (128, 64),
            _ => (240, 320),
        };
        bool native = (display.Sck, display.Mosi, display.Miso) == (display.Bus == 1 ? (14, 13, 12) : (18, 23, 19));
        (bool Broken, string Property, string Message)[] rules =
        [
            (display.Controller == "ILI9488", nameof(display.Controller),
                "The ILI9488 is not supported: over SPI it takes only 18-bit pixels, and widening each one in interpreted code would make a frame "
                + "cost far more than three times an ST7796's. Use an ST7796 module, which has the same 320x480."),
            (display.Miso is null, nameof(display.Miso),
                "The display's bus has no MISO, and nanoFramework cannot open a bus without one. Set \"miso\" to a spare input, such as 34 to 39; nothing need be wired to it."),
            (display.OffsetX + display.Width > width || display.OffsetY + display.Height > height, nameof(display.Width),
                $"The glass, with its offset, does not fit the {display.Controller}'s {width}x{height} of memory. Give its native size, and turn it with \"rotation\"."),
            (display.Controller != "ST7735" && (display.MemoryWidth | display.MemoryHeight) != 0, nameof(display.MemoryWidth),
                "Only an ST7735 comes with a choice of memory. Leave out \"memoryWidth\" and \"memoryHeight\"."),
            (display.Clock > 40_000_000 && !native, nameof(display.Frequency), "Above 40 MHz a bus needs its native pins. Lower \"frequency\"."),
            (display.Graphics && (display.Controller == "SSD1306" || display.Cs is null), nameof(display.Graphics),
                "nanoFramework.Graphics needs a colour display with a chip select. Leave out \"graphics\"."),
        ];
        Array.ForEach([.. rules.Where(rule => rule.Broken)], rule => file.Report(display, rule.Property, rule.Message));
    }

    private static void CheckTouch(TouchSection touch, DisplaySection display, JsonFile file)
    {
        string[] spi = [nameof(touch.Sck), nameof(touch.Mosi), nameof(touch.Miso), nameof(touch.Cs)], i2c = [nameof(touch.Scl), nameof(touch.Sda)];
        foreach (string line in (touch.OnSpi ? spi : i2c).Except(file.Given(touch)))
        {
            file.Report(touch, null, $"The {touch.Controller}'s bus has no {line.ToUpperInvariant()}. Add \"{JsonFile.Key(line)}\".");
        }

        foreach (string line in (touch.OnSpi ? [.. i2c, nameof(touch.Reset)] : spi).Intersect(file.Given(touch)))
        {
            file.Report(touch, line, $"The {touch.Controller} is on {(touch.OnSpi ? "SPI" : "I2C")} and has no \"{JsonFile.Key(line)}\". Leave it out.");
        }

        if (touch.OnSpi && touch.Bus == display.Bus)
        {
            file.Report(touch, nameof(touch.Bus), "Touch cannot be on the display's bus: nanoFramework gives every device on a bus the same clock, "
                + $"and an XPT2046 takes 2.5 MHz at most. Give it bus {3 - display.Bus} and pins of its own.");
        }

        if (touch.Edges(display) is var (left, right, top, bottom) && (left == right || top == bottom))
        {
            file.Report(touch, null, "Opposite edges of the touch screen have the same reading. Correct \"left\", \"right\", \"top\" and \"bottom\".");
        }
    }
}
