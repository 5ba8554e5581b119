using PanelFw.VirtualBoard;

namespace PanelFw.Simulator;

/// <summary>What the simulator runs: a kiosk, or a drawing program.</summary>
internal abstract class Firmware
{
    internal abstract BoardFile Board { get; }

    /// <summary>The folder that it is in.</summary>
    internal abstract string Folder { get; }

    /// <summary>The files and folders that it follows, beside those that were read for it.</summary>
    internal abstract IEnumerable<string> Inputs { get; }

    /// <summary>Where its C# is, if the user has written any.</summary>
    internal abstract SourcePlaces? Places { get; }

    /// <summary>The heap that it needs at its worst, if that is known.</summary>
    internal abstract long? Heap { get; }

    /// <summary>Whether its present sleep only stands for time that it has spent working.</summary>
    internal virtual bool IsWorking => false;

    /// <summary>What reaches into it while it runs, if it is a kiosk that has started.</summary>
    internal virtual KioskProbe? Probe => null;

    /// <summary>Whether a board could not tell it from another.</summary>
    internal abstract bool IsSameAs(Firmware other);

    /// <summary>This takes a while.</summary>
    internal abstract PlacedWarning[] FindWarnings();

    /// <summary>A board that has it, and has not started.</summary>
    /// <param name="drive">The files that the board has had.</param>
    /// <param name="isFlashed">Whether it is put on anew, and does not merely get its power back.</param>
    internal abstract DevBoard PowerUp(IReadOnlyDictionary<string, byte[]> drive, bool isFlashed);

    /// <summary>Runs it, through any restarts, until one of the board's sleeps ends in a power cut.</summary>
    internal abstract void Run(DevBoard board, Func<bool> isOver);
}

/// <summary>
/// A warning as <c>panel check</c> prints it, and the widgets that it is about, by their numbers in the outline.
/// </summary>
internal sealed record PlacedWarning(string Text, int[] Widgets);
