using PanelFw.Display;
using PanelFw.Esp32;
using PanelFw.Raster;
using PanelFw.VirtualBoard;

namespace PanelFw.Cli;

/// <summary>Sets up work on a virtual board for the cost meter.</summary>
internal static class FrameCost
{
    internal static double WireMilliseconds(long bytes, BoardFile board) => bytes * 8_000.0 / board.Display.Clock;

    /// <summary>Starts the board, runs the work once to warm it, and gives it to be run again.</summary>
    internal static Action OnBoard(BoardFile board, Func<Screen, Action> prepare)
    {
        DevBoard devBoard = VirtualBoards.PowerUp(board);
        Hardware? hardware = null;
        Action? work = null;
        devBoard.Run(() =>
        {
            hardware = new Hardware(FlashedBoard.Create());
            work = prepare(hardware.Screen);
            work();
        });
        return () =>
        {
            devBoard.Run(work!);
            GC.KeepAlive(hardware);
        };
    }

    /// <summary>The work of painting and sending a whole frame.</summary>
    internal static Action Frame(BoardFile board, Scene scene) => OnBoard(board, screen =>
    {
        Canvas canvas = new(screen);
        return () =>
        {
            screen.Invalidate();
            canvas.Render(scene);
        };
    });
}
