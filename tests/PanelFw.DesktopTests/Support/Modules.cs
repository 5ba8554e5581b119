using PanelFw.Esp32;
using PanelFw.VirtualBoard;

namespace PanelFw.DesktopTests;

/// <summary>The boards as their makers solder them, written apart from the board files so that those can be judged.</summary>
internal static class Modules
{
    internal static readonly DisplayModule Cyd = Ili9341(14, 13, 15, 2) with { Backlight = 21 };
    internal static readonly TouchModule CydTouch = new("XPT2046", 25, 32, (3800, 250), (200, 3700)) { Miso = 39, ChipSelect = 33 };

    /// <summary>From Sunton's boards' definitions for PlatformIO, where MIRROR_X, BGR and IPS describe the glass, and the makers' drivers.</summary>
    internal static readonly Dictionary<string, DisplayModule> ByBoard = new()
    {
        ["cyd"] = Cyd,
        ["cyd-graphics"] = Cyd,
        ["cyd-st7789"] = new("ST7789", 240, 320, 14, 13, 15, 2) { Backlight = 21 },
        ["cyd-usbc"] = Cyd with { Inverted = true },
        ["cyd-24r"] = Sunton("ILI9341", 240, 320, mirrorX: true, bgr: true, ips: false),
        ["cyd-24c"] = Sunton("ILI9341", 240, 320, mirrorX: true, bgr: true, ips: false),
        ["cyd-32r"] = Sunton("ST7789", 240, 320, mirrorX: false, bgr: false, ips: true),
        ["cyd-32c"] = Sunton("ST7789", 240, 320, mirrorX: false, bgr: false, ips: true),
        ["cyd-35r"] = Sunton("ST7796", 320, 480, mirrorX: true, bgr: true, ips: false),
        ["cyd-35c"] = Sunton("ST7796", 320, 480, mirrorX: true, bgr: true, ips: false),
        ["devkitc-ili9341"] = Ili9341(18, 23, 27, 26) with { Reset = 25, Backlight = 32 },
        ["devkitc-ili9488"] =
            Ili9341(18, 23, 27, 26) with { Controller = "ILI9488", Width = 320, Height = 480, Reset = 25, Backlight = 32 },
        ["m5stack-core"] = new("ILI9342C", 320, 240, 18, 23, 14, 27) { Reset = 33, Backlight = 32, BlueFirst = true, Inverted = true },
        ["sunton-round"] = new("GC9A01", 240, 240, 6, 7, 10, 2)
        {
            Backlight = 3,
            Mirrored = true,
            BlueFirst = true,
            Inverted = true,
        },
        ["t-display"] = new("ST7789", 135, 240, 18, 19, 5, 16) { Reset = 23, Backlight = 4, Offset = (52, 40), Inverted = true },
        ["waveshare-s3-169"] = new("ST7789", 240, 280, 6, 7, 5, 4) { Reset = 8, Backlight = 15, Offset = (0, 20), Inverted = true },
        ["wrover-kit"] = Ili9341(19, 23, 22, 21) with { Reset = 18, Backlight = 5, BacklightActiveLow = true },
        ["wt32-sc01"] = new("ST7796", 320, 480, 14, 13, 15, 21) { Reset = 22, Backlight = 23, Mirrored = true, BlueFirst = true },
    };

    internal static readonly Dictionary<string, TouchModule> TouchByBoard = new()
    {
        ["cyd"] = CydTouch,
        ["cyd-graphics"] = CydTouch,
        ["cyd-st7789"] = CydTouch,
        ["cyd-usbc"] = CydTouch,
        ["cyd-24r"] = SuntonFilm(mirrorX: true),
        ["cyd-24c"] = new("CST816", 32, 33, (0, 239), (0, 319)) { Reset = 25 },
        ["cyd-32r"] = SuntonFilm(mirrorX: false),
        ["cyd-32c"] = new("GT911", 32, 33, (0, 239), (0, 319)) { Reset = 25 },
        ["cyd-35r"] = SuntonFilm(mirrorX: true),
        ["cyd-35c"] = new("GT911", 32, 33, (0, 319), (0, 479)) { Reset = 25 },
        ["sunton-round"] = new("CST816", 5, 4, (0, 239), (0, 239)) { Reset = 1 },
        ["waveshare-s3-169"] = new("CST816", 10, 11, (0, 239), (0, 279)) { Reset = 13 },
        ["wt32-sc01"] = new("FT6236", 19, 18, (0, 319), (0, 479)),
    };

    /// <summary>A board, with some firmware on it.</summary>
    internal static DevBoard PowerUp(string name, Board firmware) => new(ByBoard[name], TouchByBoard.GetValueOrDefault(name))
    {
        Chip = name switch
        {
            "sunton-round" => ChipKind.Esp32C3,
            "waveshare-s3-169" => ChipKind.Esp32S3Octal,
            "wrover-kit" or "wt32-sc01" => ChipKind.Esp32Psram,
            _ => ChipKind.Esp32,
        },
        HasGraphics = name == "cyd-graphics",
        Flashed = firmware,
    };

    private static DisplayModule Ili9341(int sck, int mosi, int cs, int dc) => new("ILI9341", 240, 320, sck, mosi, cs, dc) { Mirrored = true, BlueFirst = true };

    private static DisplayModule Sunton(string controller, int width, int height, bool mirrorX, bool bgr, bool ips) =>
        new(controller, width, height, 14, 13, 15, 2) { Backlight = 27, Mirrored = mirrorX, BlueFirst = bgr, Inverted = ips };

    // The source gives the directions. The range is a film's usual one.
    private static TouchModule SuntonFilm(bool mirrorX) =>
        new("XPT2046", 14, 13, mirrorX ? (3800, 200) : (200, 3800), (200, 3800)) { Miso = 12, ChipSelect = 33, Interrupt = 36 };
}
