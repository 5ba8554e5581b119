using System.Text.Json;
using PanelFw.Esp32;
using PanelFw.Kiosk;
using PanelFw.Meter;
using PanelFw.VirtualBoard;

namespace PanelFw.Simulator;

/// <summary>The kiosk's own Main, with a bundle and any C# of the user's.</summary>
internal sealed class KioskFirmware(RunnableKiosk kiosk) : Firmware
{
    private KioskProbe? _probe;

    internal RunnableKiosk Kiosk => kiosk;

    internal KioskOutline Outline { get; } = new(kiosk);

    internal override BoardFile Board => kiosk.Board;

    internal override string Folder => Path.GetDirectoryName(kiosk.File.Path) is { Length: > 0 } folder ? folder : ".";

    internal override IEnumerable<string> Inputs =>
        [.. kiosk.Inputs, .. kiosk.Project?.Inputs ?? [], .. Directory.GetFiles(Folder, "*.csproj")];

    internal override SourcePlaces? Places => kiosk.Code?.Project.Places;

    internal override long? Heap => kiosk.Heap;

    internal override KioskProbe? Probe => _probe;

    internal override bool IsSameAs(Firmware other) => other is KioskFirmware { Kiosk: var that }
        && kiosk.Bundle.SequenceEqual(that.Bundle)
        && JsonSerializer.Serialize(kiosk.Board) == JsonSerializer.Serialize(that.Board)
        && (kiosk.Code?.Image ?? []).SequenceEqual(that.Code?.Image ?? []);

    internal override PlacedWarning[] FindWarnings() =>
        [.. kiosk.TrialWarnings.Select(text => new PlacedWarning(text, [])), .. Outline.FindWarnings()];

    internal override DevBoard PowerUp(IReadOnlyDictionary<string, byte[]> drive, bool isFlashed)
    {
        DevBoard board = VirtualKiosk.Install(VirtualBoards.PowerUp(Board), kiosk.Bundle, kiosk.NetworkSettings);
        foreach ((string path, byte[] content) in drive.Where(file => !isFlashed || SavedSettings.IsSettings(file.Key)))
        {
            board.Flash.Files[path] = content;
        }

        if (isFlashed)
        {
            board.Run(ForgetCrashes);
        }

        board.FloatingInputsReadLow = kiosk.Code is not null;
        board.Network.PoweredUpAt = DateTime.UtcNow;
        return board;
    }

    internal override void Run(DevBoard board, Func<bool> isOver)
    {
        Action<Func<bool, string?>, Action, Action, Action<int, int, int>> attach =
            (read, restart, save, scroll) => _probe = new(read, restart, save, scroll);
        _probe = null;
        CostMeter.Watch((Board: board, File: JsonSerializer.Serialize(Board), Code: kiosk.Code?.Parts, attach), static given =>
        {
            BoardFile file = JsonSerializer.Deserialize<BoardFile>(given.File)!;
            VirtualKiosk.Describe(given.Board, file);
            VirtualKiosk.InstallCode(given.Board, file, given.Code is { } code ? new CodeLoader(code).Boot : null);
            RunningKiosk running = new();
            CostMeter.NoteObjects(made => running.App = made as KioskApp ?? running.App);
            given.attach(running.ReadTable, running.Restart, running.Save, running.Scroll);
            while (true)
            {
                given.Board.Run(KioskProgram.Main);
                running.App = null;
            }
        });
    }

    // They were another build's.
    private static void ForgetCrashes()
    {
        Settings settings = new(new FlashStorage());
        if (settings.Crashes != 0 || settings.Cause != "")
        {
            (settings.Crashes, settings.Cause) = (0, "");
            settings.Save();
        }
    }
}
