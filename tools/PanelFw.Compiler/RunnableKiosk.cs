using PanelFw.Compiler.Writing;

namespace PanelFw.Compiler;

/// <summary>A kiosk that is ready to run: all that it takes to simulate, flash or upload it.</summary>
/// <param name="Board">The board that it is for.</param>
/// <param name="Flashed">What <c>panel flash</c> gives the board.</param>
/// <param name="File">Its kiosk.json, or its bundle's file.</param>
/// <param name="Inputs">The files that it was made from.</param>
internal abstract record RunnableKiosk(BoardFile Board, FittedBundle Flashed, JsonFile File, string[] Inputs)
{
    /// <summary>The project of its C#, if it has any.</summary>
    internal CodeProject? Project { get; init; }

    /// <summary>Its C#, once that has been built.</summary>
    internal BuiltCode? Code { get; init; }

    /// <summary>What the simulated board has on its drive for the network.</summary>
    internal byte[]? NetworkSettings { get; init; }

    /// <summary>The heap that it needs at its worst, once it has been tried.</summary>
    internal long? Heap { get; init; }

    /// <summary>What that trial has warned of.</summary>
    internal string[] TrialWarnings { get; init; } = [];

    internal abstract bool IsNetworked { get; }

    internal abstract bool HasCustomWidgets { get; }

    /// <summary>Whether it has <c>entity</c> or <c>call</c>.</summary>
    internal abstract bool NeedsAutomation { get; }

    /// <summary>What a panel on a broker calls it. Empty if its bundle was not made for one.</summary>
    internal abstract string Stamp { get; }

    internal abstract string[] PageIds { get; }

    internal byte[] Bundle => Flashed.Bytes;

    /// <summary>The firmware that runs it.</summary>
    internal DeviceProgram Program => DeviceBuild.Kiosk(Board) with
    {
        Resources = BoardDrive.Resources(Bundle),
        Code = Code,
        HasNetwork = IsNetworked,
        Kinds = BoardDrive.KindsIn(Bundle),
    };
}
