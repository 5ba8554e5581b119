using System.Text.Json;
using PanelFw.Esp32;
using PanelFw.Programs;
using PanelFw.VirtualBoard;

namespace PanelFw.Simulator;

/// <summary>A drawing program. As on the device, an exception restarts it after a pause.</summary>
internal sealed class ProgramFirmware(BuiltProgram program, ProgramReport report) : Firmware
{
    private ProgramRun? _run;

    internal override BoardFile Board => program.Board;

    internal override string Folder => program.Folder.Folder;

    internal override IEnumerable<string> Inputs => program.Folder.Files;

    internal override SourcePlaces Places => program.Folder.Places;

    internal override long? Heap => report.Heap;

    internal override bool IsWorking => _run?.IsWorking == true;

    private byte[] Image => program.Image;

    internal override bool IsSameAs(Firmware other) => other is ProgramFirmware that
        && Image.SequenceEqual(that.Image) && JsonSerializer.Serialize(Board) == JsonSerializer.Serialize(that.Board);

    internal override PlacedWarning[] FindWarnings() => [.. report.Warnings.Select(text => new PlacedWarning(text, []))];

    internal override DevBoard PowerUp(IReadOnlyDictionary<string, byte[]> drive, bool isFlashed) => ProgramRun.PowerUp(Board);

    internal override void Run(DevBoard board, Func<bool> isOver)
    {
        while (!isOver())
        {
            try
            {
                (_run = new(program, board, isOver)).Run();
            }
            catch (Exception problem) when (problem is not PowerCutException)
            {
                board.Crashed?.Invoke(problem);
                board.Run(() => VirtualThread.Sleep(DrawingProgram.RestartTime));
                board.Reset();
            }
        }
    }
}
