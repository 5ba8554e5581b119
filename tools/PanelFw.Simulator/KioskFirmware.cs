using System.Text.Json;
using PanelFw.Esp32;
using PanelFw.Meter;
using PanelFw.VirtualBoard;

namespace PanelFw.Simulator;

/// <summary>The kiosk's own Main, with a bundle and any C# of the user's.</summary>
internal sealed class KioskFirmware(RunnableKiosk kiosk) : Firmware
{
    internal RunnableKiosk Kiosk => kiosk;

    internal override BoardFile Board => kiosk.Board;

    internal override IEnumerable<string> Inputs =>
        [.. kiosk.Inputs, .. kiosk.Project?.Inputs ?? [], Path.GetDirectoryName(Path.GetFullPath(kiosk.File.Path))!];

    internal override SourcePlaces? Places => kiosk.Code?.Project.Places;

    internal override bool IsSameAs(Firmware other) => other is KioskFirmware { Kiosk: var that }
        && kiosk.Bundle.SequenceEqual(that.Bundle)
        && JsonSerializer.Serialize(kiosk.Board) == JsonSerializer.Serialize(that.Board)
        && (kiosk.Code?.Image ?? []).SequenceEqual(that.Code?.Image ?? [])
        && BoundValue.Of(kiosk).SequenceEqual(BoundValue.Of(that));

    internal override DevBoard Flash(IEnumerable<KeyValuePair<string, byte[]>> drive)
    {
        DevBoard board = VirtualBoards.PowerUp(Board);
        drive.ToList().ForEach(board.Flash.Files.Add);
        board.FloatingInputsReadLow = kiosk.Code is not null;
        board.Network.PoweredUpAt = DateTime.UtcNow;
        return VirtualKiosk.Install(board, kiosk.Bundle, kiosk.NetworkSettings);
    }

    internal override void Run(DevBoard board, Func<bool> isOver) =>
        CostMeter.Watch((Board: board, File: JsonSerializer.Serialize(Board), Code: kiosk.Code?.Parts), static given =>
        {
            BoardFile file = JsonSerializer.Deserialize<BoardFile>(given.File)!;
            given.Board.Flashed = file.ToBoard();
            VirtualKiosk.InstallCode(given.Board, file, given.Code is { } code ? new CodeLoader(code).Boot : null);
            while (true)
            {
                given.Board.Run(KioskProgram.Main);
            }
        });
}
