using PanelFw.VirtualBoard;

namespace PanelFw.Device;

/// <summary>What a board file may not ask of its series of chips, apart from its pins.</summary>
internal static class ChipRules
{
    internal static void Check(BoardFile board, JsonFile file)
    {
        ChipSeries series = board.Chip.Series();
        if (!series.HasBus(board.Display.Bus))
        {
            file.Report(board.Display, nameof(board.Display.Bus), $"An {series.Name} has one SPI bus. Set \"bus\" to 1.");
        }

        if (board.Touch is { } touch && !series.HasBus(touch.Bus))
        {
            file.Report(touch, nameof(touch.Bus), touch.OnSpi
                ? $"An {series.Name} has one SPI bus, which touch must share with the display. "
                    + "Set \"bus\" to 1, and give it only \"cs\" and \"irq\"."
                : $"An {series.Name} has one I2C bus. Set \"bus\" to 1.");
        }

        if (board.Chip.IsC3() && board.Psram)
        {
            file.Report(board, nameof(board.Psram), "An ESP32-C3 cannot have PSRAM. Leave out \"psram\".");
        }

        if (board.Chip.IsC3() && board.Display.Graphics)
        {
            file.Report(board.Display, nameof(board.Display.Graphics),
                "No runtime for the ESP32-C3 has nanoFramework.Graphics. Leave out \"graphics\".");
        }

        if (!board.Chip.IsC3() && board.UsbBridge)
        {
            file.Report(board, nameof(board.UsbBridge),
                $"Only an ESP32-C3's pins depend on a USB bridge, and this is an {series.Name}. Leave out \"usbBridge\".");
        }
    }
}
