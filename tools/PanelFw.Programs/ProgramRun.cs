using PanelFw.Meter;
using PanelFw.VirtualBoard;

namespace PanelFw.Programs;

/// <summary>
/// One start of a program on a virtual board, under the cost meter. Whoever works the board does so when the program sleeps. A
/// program need not sleep, so its work moves the clock too, by the estimate for a board.
/// </summary>
/// <param name="program">The program.</param>
/// <param name="board">A board that is wired for it.</param>
/// <param name="isOver">Tells when to stop it, whatever exceptions it catches.</param>
internal sealed class ProgramRun(BuiltProgram program, DevBoard board, Func<bool> isOver)
{
    private const int IdleTime = 50;

    // A board is estimated to run a thousand IL instructions in a millisecond.
    private const int WorkTime = 20;
    private const int WorkInstructions = 1000 * WorkTime;

    private Cost? _lap;
    private long _pausedAt;

    /// <summary>Whether the board's present sleep only stands for time that the program has spent working.</summary>
    internal bool IsWorking { get; private set; }

    /// <summary>Takes each object that it makes.</summary>
    internal Action<object>? Made { get; init; }

    /// <summary>A board for a program, which may have any pin but the board's own.</summary>
    internal static DevBoard PowerUp(BoardFile file)
    {
        DevBoard board = VirtualBoards.PowerUp(file);
        board.FloatingInputsReadLow = true;
        IEnumerable<PinUse> taken = file.Pins().Where(use => use.Pin != file.Speaker && use.Owner is not LinkSection);
        board.ExpectProgram([.. taken.Select(use => use.Pin)]);
        return board;
    }

    /// <summary>Runs until it is over, or until it throws. As on the device, the picture stays if Main returns.</summary>
    internal void Run()
    {
        try
        {
            board.Run(() =>
            {
                CostMeter.RunMain(program.Image, Watch, Made);
                while (!isOver())
                {
                    VirtualThread.Sleep(IdleTime);
                }
            });
        }
        catch (Exception) when (isOver())
        {
            // That is how it is stopped.
        }
    }

    private void Watch(Cost lap)
    {
        if (isOver())
        {
            throw new PowerCutException();
        }

        (_lap, _pausedAt) = (lap, lap == _lap ? _pausedAt : 0);
        if (lap.Instructions - _pausedAt >= WorkInstructions && !IsWorking)
        {
            long worked = lap.Instructions - _pausedAt;
            (_pausedAt, IsWorking) = (lap.Instructions, true);
            try
            {
                VirtualThread.Sleep((int)(worked * WorkTime / WorkInstructions));
            }
            finally
            {
                IsWorking = false;
            }
        }
    }
}
