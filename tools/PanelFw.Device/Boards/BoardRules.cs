using PanelFw.Display;
using PanelFw.VirtualBoard;

namespace PanelFw.Device;

/// <summary>What a board file may not ask of an ESP32, of nanoFramework or of its controller.</summary>
internal static class BoardRules
{
    // The driver, a canvas at work and the loaded assemblies.
    private const int HeapBesideBuffer = 36 * 1024;

    internal static void Check(BoardFile board, JsonFile file)
    {
        if (RuntimeNames.Refusal(board.Runtime) is { } unknownChip)
        {
            file.Report(board, nameof(board.Runtime), unknownChip);
            return;
        }

        ChipRules.Check(board, file);
        CheckPins(board, file);
        UsbLinkRules.Check(board, file);
        CheckDisplay(board, file);
        if (board.Touch is { } touch)
        {
            CheckTouch(touch, board, file);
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
        int bytes = Math.Min(board.Buffer, 2 * width * height), most = board.SureHeap - HeapBesideBuffer;
        return bytes < 2 * width ? $"A buffer of {bytes} bytes is less than one row. Give it at least {2 * width}."
            : bytes > most ? $"The heap cannot hold a buffer of {bytes} bytes. "
                + $"It has {board.SureHeap}, and the firmware needs some; give the buffer at most {most}."
            : null;
    }

    private static void CheckPins(BoardFile board, JsonFile file)
    {
        Dictionary<int, string> users = [];
        foreach (PinUse use in board.Pins())
        {
            bool isUsbLink = use.Owner is LinkSection && board.HasUsbLink();
            string? reason = isUsbLink ? null : board.Chip.Refusal(use.Pin, use.Output);
            if (reason is null && !users.TryAdd(use.Pin, use.Name))
            {
                reason = $"it is used twice, being {users[use.Pin]} already";
            }

            if (reason is not null)
            {
                string cure = use switch
                {
                    { Pin: < 0 } => "Leave out the key of a line that is not wired",
                    { Pin: 18 or 19 } when board.Chip == ChipKind.Esp32C3 =>
                        "Choose another, or if the board's USB socket is on a serial bridge set \"usbBridge\"",
                    _ when !board.Chip.IsClassic() => "Choose another",
                    { Pin: > 39 } => "Choose another, or for an ESP32-S3 set \"runtime\" to one of its own",
                    { Owner: LinkSection, Pin: 1 or 3 } =>
                        "Choose another, or for a link on the USB cable set \"rx\" to 3 and \"tx\" to 1",
                    _ => "Choose another",
                };
                file.Report(use.Owner, use.Property, $"GPIO {use.Pin} cannot be {use.Name}: {reason}. {cure}.");
            }
        }
    }

    private static void CheckDisplay(BoardFile board, JsonFile file)
    {
        DisplaySection display = board.Display;
        string? misfit = GlassTrouble(board);
        bool native = (display.Sck, display.Mosi, display.Miso) == board.Chip.NativeSpiPins(display.Bus);
        bool inColor = display.Chip.Driver.IsSubclassOf(typeof(DcsPanel));
        (bool Broken, string Property, string Message)[] rules =
        [
            (display.Miso is null, nameof(display.Miso),
                "The display's bus has no MISO, and nanoFramework cannot open a bus without one. "
                + $"Set \"miso\" to a spare input{(board.Chip.IsClassic() ? ", such as 34 to 39" : "")}; "
                + "nothing need be wired to it."),
            (misfit is not null, nameof(display.Width), $"{misfit} Give its native size, and turn it with \"rotation\"."),
            (!display.Chip.HasChoiceOfMemory && (display.MemoryWidth | display.MemoryHeight) != 0, nameof(display.MemoryWidth),
                $"The {display.Controller} comes with no choice of memory. Leave out \"memoryWidth\" and \"memoryHeight\"."),
            (display.Clock > 40_000_000 && !native, nameof(display.Frequency),
                "Above 40 MHz a bus needs its native pins. Lower \"frequency\"."),
            (display.Graphics && (!inColor || display.Cs is null), nameof(display.Graphics),
                "nanoFramework.Graphics needs a colour display with a chip select. Leave out \"graphics\"."),
            (display.Graphics && display.Chip.PixelBytes != 2, nameof(display.Graphics),
                $"nanoFramework.Graphics sends 16-bit pixels, which the {display.Controller} does not take over SPI. "
                + "Leave out \"graphics\"."),
        ];
        Array.ForEach([.. rules.Where(rule => rule.Broken)], rule => file.Report(display, rule.Property, rule.Message));
    }

    /// <summary>Why the driver, which knows its controller's memory, refuses the glass; or null if it does not.</summary>
    private static string? GlassTrouble(BoardFile board)
    {
        try
        {
            new BoardDrivers(board).CreatePanel(null!, board.Display.ToGlass(), Rotation.None);
            return null;
        }
        catch (ArgumentException problem)
        {
            return problem.Message;
        }
    }

    private static void CheckTouch(TouchSection touch, BoardFile board, JsonFile file)
    {
        string[] spi = [nameof(touch.Sck), nameof(touch.Mosi), nameof(touch.Miso), nameof(touch.Cs)];
        string[] i2c = [nameof(touch.Scl), nameof(touch.Sda)];
        string[] needed = board.SharesBus ? [nameof(touch.Cs)] : touch.OnSpi ? spi : i2c;
        foreach (string line in needed.Except(file.Given(touch)))
        {
            file.Report(
                touch, null, $"The {touch.Controller}'s bus has no {line.ToUpperInvariant()}. Add \"{JsonFile.Key(line)}\".");
        }

        foreach (string line in (touch.OnSpi ? [.. i2c, nameof(touch.Reset)] : spi).Intersect(file.Given(touch)))
        {
            string bus = touch.OnSpi ? "SPI" : "I2C";
            file.Report(touch, line, $"The {touch.Controller} is on {bus} and has no \"{JsonFile.Key(line)}\". Leave it out.");
        }

        if (board.SharesBus)
        {
            CheckSharedBus(touch, board, file);
        }
        else if (touch.Irq is not null)
        {
            file.Report(
                touch, nameof(touch.Irq), "Only a chip on the display's SPI bus uses \"irq\"; this one is polled. Leave it out.");
        }

        if (touch.Edges(board.Display) is var (left, right, top, bottom) && (left == right || top == bottom))
        {
            file.Report(touch, null, "Opposite edges of the touch screen have the same reading. "
                + "Correct \"left\", \"right\", \"top\" and \"bottom\".");
        }
    }

    private static void CheckSharedBus(TouchSection touch, BoardFile board, JsonFile file)
    {
        DisplaySection display = board.Display;
        bool samePins = (touch.Sck ?? display.Sck, touch.Mosi ?? display.Mosi, touch.Miso ?? display.Miso)
            == (display.Sck, display.Mosi, display.Miso);
        string? trouble = !samePins ? "with pins of its own. Leave out its \"sck\", \"mosi\" and \"miso\""
            : touch.Irq is null ? "without its pen interrupt, since the bus must be opened anew for each reading. Add \"irq\""
            : display.Cs is null ? "unless the display has a chip select. Add its \"cs\""
            : display.Chip.HoldsMiso && !display.SdoOpen
                ? $"while the {display.Controller}'s SDO is wired, since that never lets go of MISO. "
                    + "Disconnect it and add \"sdoOpen\": true to the display"
            : display.Graphics ? "while nanoFramework.Graphics holds that bus. Leave out \"graphics\""
            : null;
        if (trouble is not null)
        {
            string otherBus = board.Chip.Series().Buses == 1 ? "" : $", or give touch bus {3 - display.Bus}";
            file.Report(touch, nameof(touch.Bus), $"Touch cannot be on the display's bus {trouble}{otherBus}.");
        }
    }
}
