using PanelFw.Esp32;
using PanelFw.Raster;
using PanelFw.VirtualBoard;

namespace PanelFw.Cli;

/// <summary>Takes a scene through the firmware and the wire to a virtual panel.</summary>
internal static class Simulator
{
    internal static DevBoard PowerUp(Board board) =>
        new(new PanelWiring(board.Sck, board.Mosi, board.ChipSelect, board.DataCommand, board.Reset, board.Backlight));

    internal static Picture Show(Board board, Scene scene, TextWriter? trace = null)
    {
        DevBoard devBoard = PowerUp(board);
        devBoard.Trace = trace;
        devBoard.Run(() =>
        {
            Hardware hardware = Start(board);
            new Canvas(hardware.Screen).Render(scene);
            hardware.SetBacklight(true);
        });
        return devBoard.Look((int)board.Rotation);
    }

    private static Hardware Start(Board board)
    {
        try
        {
            return new Hardware(board);
        }
        catch (ArgumentException problem)
        {
            throw PanelException.BadCall(problem.Message);
        }
    }
}
