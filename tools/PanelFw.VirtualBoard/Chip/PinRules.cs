namespace PanelFw.VirtualBoard;

/// <summary>What each kind of chip's GPIOs can do, from the datasheets.</summary>
internal static class PinRules
{
    internal static bool IsClassic(this ChipKind chip) => chip is ChipKind.Esp32 or ChipKind.Esp32Psram;

    internal static bool IsS3(this ChipKind chip) => chip is ChipKind.Esp32S3 or ChipKind.Esp32S3Octal;

    internal static bool IsC3(this ChipKind chip) => chip is ChipKind.Esp32C3 or ChipKind.Esp32C3Bridged;

    internal static ChipSeries Series(this ChipKind chip) =>
        chip.IsC3() ? ChipSeries.C3 : chip.IsS3() ? ChipSeries.S3 : ChipSeries.Classic;

    internal static bool Has(this ChipKind chip, int pin) => pin >= 0 && pin < chip.Series().PinCount
        && !(chip.IsS3() && pin is >= 22 and <= 25)
        && !(chip.IsClassic() && pin is 20 or 24 or (>= 28 and <= 31));

    /// <summary>Whether a pin has neither an output nor pull resistors.</summary>
    internal static bool IsInputOnly(this ChipKind chip, int pin) => chip.IsClassic() && pin is >= 34 and <= 39;

    /// <summary>Whether a UART on these pins talks through the board's USB cable, in place of the runtime.</summary>
    internal static bool IsUsbCable(this ChipKind chip, int rx, int tx) => chip.IsClassic() && (rx, tx) == (3, 1);

    /// <summary>The SCK, MOSI and MISO that an SPI bus reaches without the GPIO matrix, if it has any.</summary>
    internal static (int Sck, int Mosi, int Miso)? NativeSpiPins(this ChipKind chip, int bus) => bus switch
    {
        1 => chip.IsC3() ? (6, 7, 2) : chip.IsS3() ? (12, 11, 13) : (14, 13, 12),
        2 when chip.IsClassic() => (18, 23, 19),
        _ => null,
    };

    /// <summary>Why a program cannot have a pin, or null if it can.</summary>
    internal static string? Refusal(this ChipKind chip, int pin, bool output) =>
        !chip.Has(pin) ? $"an {chip.Series().Name} has no such pin"
        : chip.IsC3() ? RefusalOnC3(pin, isBridged: chip == ChipKind.Esp32C3Bridged)
        : chip.IsS3() ? RefusalOnS3(pin, isOctal: chip == ChipKind.Esp32S3Octal)
        : pin switch
        {
            _ when output && chip.IsInputOnly(pin) => "pins 34 to 39 are input only",
            >= 6 and <= 11 => "pins 6 to 11 belong to the flash chip",
            1 or 3 => "pins 1 and 3 carry the USB serial port",
            16 or 17 when chip == ChipKind.Esp32Psram => "pins 16 and 17 belong to the PSRAM",
            _ => null,
        };

    private static string? RefusalOnS3(int pin, bool isOctal) => pin switch
    {
        >= 26 and <= 32 => "pins 26 to 32 of an ESP32-S3 belong to the flash chip and the PSRAM",
        >= 33 and <= 37 when isOctal => "pins 33 to 37 of an ESP32-S3 belong to octal PSRAM",
        19 or 20 => "pins 19 and 20 of an ESP32-S3 are its USB port",
        43 or 44 => "pins 43 and 44 of an ESP32-S3 carry the runtime's own serial port",
        _ => null,
    };

    // The runtime talks on the USB port if it finds a computer there, and otherwise on UART0. Pin 11 is the flash's supply.
    private static string? RefusalOnC3(int pin, bool isBridged) => pin switch
    {
        >= 11 and <= 17 => "pins 11 to 17 of an ESP32-C3 belong to the flash chip",
        18 or 19 when !isBridged => "pins 18 and 19 of an ESP32-C3 are its USB port",
        20 or 21 when isBridged => "pins 20 and 21 of an ESP32-C3 carry the runtime's serial port to the board's USB bridge",
        _ => null,
    };
}
