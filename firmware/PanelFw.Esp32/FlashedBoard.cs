using PanelFw.VirtualBoard;

namespace PanelFw.Esp32;

/// <summary>
/// The board that this firmware is for. For the device, <c>panel build</c> writes this class from the board file.
/// </summary>
internal static class FlashedBoard
{
    internal static Board Create() => (Board)VirtualThread.Flashed;
}
