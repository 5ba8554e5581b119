using PanelFw.VirtualBoard;

namespace PanelFw.DesktopTests;

/// <summary>The boards as their makers solder them, written apart from the board files so that those can be judged.</summary>
internal static class Modules
{
    internal static readonly DisplayModule Cyd = Ili9341(14, 13, 15, 2) with { Backlight = 21 };
    internal static readonly TouchModule CydTouch = new("XPT2046", 25, 32, (3800, 250), (200, 3700)) { Miso = 39, ChipSelect = 33 };

    internal static readonly Dictionary<string, DisplayModule> ByBoard = new()
    {
        ["cyd"] = Cyd,
        ["cyd-graphics"] = Cyd,
        ["cyd-st7789"] = new("ST7789", 240, 320, 14, 13, 15, 2) { Backlight = 21 },
        ["devkitc-ili9341"] = Ili9341(18, 23, 27, 26) with { Reset = 25, Backlight = 32 },
        ["m5stack-core"] = new("ILI9342C", 320, 240, 18, 23, 14, 27) { Reset = 33, Backlight = 32, BlueFirst = true, Inverted = true },
        ["t-display"] = new("ST7789", 135, 240, 18, 19, 5, 16) { Reset = 23, Backlight = 4, Offset = (52, 40), Inverted = true },
        ["wrover-kit"] = Ili9341(19, 23, 22, 21) with { Reset = 18, Backlight = 5, BacklightActiveLow = true },
    };

    private static DisplayModule Ili9341(int sck, int mosi, int cs, int dc) => new("ILI9341", 240, 320, sck, mosi, cs, dc) { Mirrored = true, BlueFirst = true };
}
