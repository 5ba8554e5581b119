using PanelFw.Esp32;
using PanelFw.VirtualBoard;

namespace PanelFw.Device;

/// <summary>Which boards can have their host link on the USB cable.</summary>
internal static class UsbLinkRules
{
    /// <summary>
    /// The link of every such board. It has one speed, since whatever deploys must reach firmware that it knows nothing of.
    /// </summary>
    internal static readonly LinkSection Link = new() { Rx = UsbLink.Rx, Tx = UsbLink.Tx };

    /// <summary>On other chips those are pins like any other.</summary>
    internal static bool HasUsbLink(this BoardFile board) =>
        board.Link is { Rx: UsbLink.Rx, Tx: UsbLink.Tx } && ChipTrouble(board) is null;

    /// <summary>Why the board's chip cannot, or null if it can.</summary>
    internal static string? ChipTrouble(BoardFile board) => RuntimeNames.Series(board.Runtime) != ChipSeries.Classic
        ? $"Only a classic ESP32 can have its link on the USB cable, through GPIO {Link.Rx} and {Link.Tx}. "
            + $"The chip that runs {board.Runtime} has its console on other pins, or on native USB."
        : null;

    internal static void Check(BoardFile board, JsonFile file)
    {
        if (board.HasUsbLink() && board.Link is { } link && link.Baud != Link.Baud)
        {
            file.Report(link, nameof(link.Baud), $"A link on the USB cable runs at {Link.Baud} baud, "
                + "so that 'panel flash' can reach it. Leave out \"baud\".");
        }
    }
}
