using PanelFw.VirtualBoard;

namespace PanelFw.Esp32;

// For the device, `panel build` writes this part from the board file.
public sealed partial class Board
{
    public static partial Board Configured() => (Board)VirtualThread.Flashed;
}
