using PanelFw.VirtualBoard;

namespace PanelFw.Simulator;

/// <summary>What the simulator runs: a kiosk, or a drawing program.</summary>
internal abstract class Firmware
{
    internal abstract BoardFile Board { get; }

    /// <summary>The files and folders that it was made from.</summary>
    internal abstract IEnumerable<string> Inputs { get; }

    /// <summary>Where its C# is, if the user has written any.</summary>
    internal abstract SourcePlaces? Places { get; }

    /// <summary>Whether its present sleep only stands for time that it has spent working.</summary>
    internal virtual bool IsWorking => false;

    /// <summary>Whether a board could not tell it from another.</summary>
    internal abstract bool IsSameAs(Firmware other);

    /// <summary>A board that has been flashed with it.</summary>
    /// <param name="drive">The files that the board had before.</param>
    internal abstract DevBoard Flash(IEnumerable<KeyValuePair<string, byte[]>> drive);

    /// <summary>Runs it, through any restarts, until one of the board's sleeps ends in a power cut.</summary>
    internal abstract void Run(DevBoard board, Func<bool> isOver);
}
