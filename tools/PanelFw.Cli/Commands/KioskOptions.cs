using System.CommandLine;
using PanelFw.Compiler.Converting;

namespace PanelFw.Cli;

/// <summary>
/// The folder of a kiosk or a drawing program, or a bundle; and the options that put it on another board than its own.
/// </summary>
internal sealed class KioskOptions
{
    private readonly Argument<string?> _folder = new("DIR");

    /// <summary>If there is something to do <paramref name="otherwise"/>, the folder may be left out.</summary>
    internal KioskOptions(Command command, string? otherwise = null)
    {
        _folder.Description = $"The folder of a kiosk.json or a Program.cs, or a bundle file. {otherwise}".TrimEnd();
        _folder.Arity = otherwise is null ? ArgumentArity.ExactlyOne : ArgumentArity.ZeroOrOne;
        command.Add(_folder);
        Board = new BoardOptions(command);
    }

    internal BoardOptions Board { get; }

    /// <summary>A kiosk, unless it is a bundle that is used as it is.</summary>
    internal static CompiledKiosk Compiled(RunnableKiosk kiosk) => kiosk as CompiledKiosk ?? throw PanelException.BadInput(
        kiosk.File.Path, 1, "A bundle of today's version is only run, as by 'panel sim'. Name its kiosk's folder here.");

    internal string? Folder(ParseResult call) => call.GetValue(_folder);

    /// <summary>The drawing program that the folder has, built and tried; or null if it has none.</summary>
    internal (BuiltProgram Program, ProgramReport Report)? Drawing(ParseResult call, bool networked = false)
    {
        if (Folder(call) is not { } folder || !ProgramFolder.IsMeant(folder))
        {
            return null;
        }

        ProgramFolder program = networked
            ? throw PanelException.BadCall("A drawing program has no broker. Only a kiosk takes the network's options.")
            : new(folder);
        return ProgramBuilder.Build(program, Board.Read(call, program));
    }

    /// <summary>The kiosk, with any C# of its own built.</summary>
    internal RunnableKiosk Open(ParseResult call, string? folder = null, bool networked = false)
    {
        folder ??= Folder(call)!;
        if (ProgramFolder.IsMeant(folder))
        {
            throw PanelException.BadCall(
                $"{folder} has a drawing program, and this needs a kiosk. Use 'panel flash' to deploy it.");
        }

        string json = Path.Combine(folder, CodeProject.KioskFileName);
        if (Directory.Exists(folder) && !File.Exists(FileNames.Locate(json)))
        {
            throw PanelException.BadInput(json, 1, $"There is no such file, and no {ProgramFolder.MainName} either. "
                + "Start a kiosk with 'panel new DIR', or a drawing with 'panel new DIR --draw'.");
        }

        if (!BundleFile.IsMeant(folder))
        {
            CompiledKiosk Compile(string[]? namedByCode) =>
                KioskCompiler.Compile(folder, own => Board.ReadForDevice(call, own), networked, namedByCode);

            // What Home Assistant is offered depends on the code, which is built only for a file that has no mistakes.
            CompiledKiosk kiosk = Compile(null).WithCodeBuilt();
            return networked && kiosk.Code is { } code ? Compile(CompiledKiosk.IdsIn(code.Named)) with { Code = code } : kiosk;
        }

        BundleFile file = BundleFile.Read(folder);
        BoardFile board = file.Fit(Board.Read(call), mayTurn: call.GetValue<string>("--rotation") is null);
        return KioskCompiler.Open(file, Board.ReadForDevice(call) with { Rotation = board.Rotation }, networked);
    }

    /// <summary>The same, for a command that needs what the compiler finds.</summary>
    internal CompiledKiosk Compile(ParseResult call, bool networked = false) => Compiled(Open(call, networked: networked));

    /// <summary>The kiosk for a board that gets all of it, once its heap has been tried.</summary>
    internal RunnableKiosk Checked(ParseResult call, string? folder = null, bool networked = false) =>
        Open(call, folder, networked) switch
        {
            { HasCustomWidgets: true, Code: null } kiosk => throw PanelException.BadInput(kiosk.File.Path, 1,
                "This bundle has widgets in C#, and no bundle holds the code. "
                + "Name its kiosk's folder, or upload it to a panel that runs that code."),
            CompiledKiosk kiosk when KioskTrial.Run(kiosk) is var trial =>
                kiosk.With(trial.Spare) with { Heap = trial.Heap, TrialWarnings = trial.Warnings },
            var kiosk => kiosk,
        };

    /// <summary>
    /// The kiosk and its firmware; or only the firmware of a drawing program, or with no folder the test card's.
    /// </summary>
    internal (DeviceProgram Program, RunnableKiosk? Kiosk) Program(ParseResult call, bool networked = false)
    {
        if (Folder(call) is null)
        {
            return networked
                ? throw PanelException.BadCall("The test card has no network. Name a kiosk's folder.")
                : (DeviceBuild.Firmware(Board.ReadForDevice(call)), null);
        }

        if (Drawing(call, networked) is var (program, report))
        {
            Array.ForEach(report.WithoutCrash().Warnings, call.InvocationConfiguration.Error.WriteLine);
            return (program.Firmware, null);
        }

        RunnableKiosk kiosk = Checked(call, networked: networked);
        return (kiosk.Program, kiosk);
    }
}
