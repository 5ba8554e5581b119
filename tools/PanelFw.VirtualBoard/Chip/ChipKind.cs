namespace PanelFw.VirtualBoard;

/// <summary>The chip on a board, with the memory that takes some of its pins.</summary>
public enum ChipKind
{
    /// <summary>The classic ESP32, as in a WROOM module.</summary>
    Esp32,

    /// <summary>The classic ESP32 with PSRAM, as in a WROVER module.</summary>
    Esp32Psram,

    /// <summary>The ESP32-S3, with no PSRAM or with quad PSRAM.</summary>
    Esp32S3,

    /// <summary>The ESP32-S3 with octal PSRAM.</summary>
    Esp32S3Octal,
}

/// <summary>What each kind of chip's GPIOs can do, from the datasheets.</summary>
internal static class PinRules
{
    internal static bool IsS3(this ChipKind chip) => chip is ChipKind.Esp32S3 or ChipKind.Esp32S3Octal;

    internal static bool Has(this ChipKind chip, int pin) => chip.IsS3()
        ? pin is (>= 0 and <= 21) or (>= 26 and <= 48)
        : pin is >= 0 and <= 39 and not (20 or 24 or (>= 28 and <= 31));

    /// <summary>Whether a pin has neither an output nor pull resistors.</summary>
    internal static bool IsInputOnly(this ChipKind chip, int pin) => !chip.IsS3() && pin is >= 34 and <= 39;

    /// <summary>Whether a UART on these pins talks through the board's USB cable, in place of the runtime.</summary>
    internal static bool IsUsbCable(this ChipKind chip, int rx, int tx) => !chip.IsS3() && (rx, tx) == (3, 1);

    /// <summary>The SCK, MOSI and MISO that an SPI bus reaches without the GPIO matrix, if it has any.</summary>
    internal static (int Sck, int Mosi, int Miso)? NativeSpiPins(this ChipKind chip, int bus) => (chip.IsS3(), bus) switch
    {
        (false, 1) => (14, 13, 12),
        (false, 2) => (18, 23, 19),
        (true, 1) => (12, 11, 13),
        _ => null,
    };

    /// <summary>Why a program cannot have a pin, or null if it can.</summary>
    internal static string? Refusal(this ChipKind chip, int pin, bool output) => (chip.IsS3(), pin) switch
    {
        _ when !chip.Has(pin) => $"an {(chip.IsS3() ? "ESP32-S3" : "ESP32")} has no such pin",
        _ when output && chip.IsInputOnly(pin) => "pins 34 to 39 are input only",
        (false, >= 6 and <= 11) => "pins 6 to 11 belong to the flash chip",
        (false, 1 or 3) => "pins 1 and 3 carry the USB serial port",
        (false, 16 or 17) when chip == ChipKind.Esp32Psram => "pins 16 and 17 belong to the PSRAM",
        (true, >= 26 and <= 32) => "pins 26 to 32 of an ESP32-S3 belong to the flash chip and the PSRAM",
        (true, >= 33 and <= 37) when chip == ChipKind.Esp32S3Octal => "pins 33 to 37 of an ESP32-S3 belong to octal PSRAM",
        (true, 19 or 20) => "pins 19 and 20 of an ESP32-S3 are its USB port",
        (true, 43 or 44) => "pins 43 and 44 of an ESP32-S3 carry the runtime's own serial port",
        _ => null,
    };
}
