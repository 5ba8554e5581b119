using System.CommandLine;

namespace PanelFw.Cli;

internal static class DoctorCommand
{
    internal static Command Create(DeviceBuilder build)
    {
        Option<string?> port = ToolOptions.Port(), source = ToolOptions.Source(), nanoff = ToolOptions.Nanoff();
        Option<string> board = new("--board")
        {
            Description = "The board on that port.",
            HelpName = "NAME|FILE",
            DefaultValueFactory = _ => Boards.Default,
        };
        Option<int?> timeout =
            ToolOptions.Timeout($"How long the firmware may take to start. By default {StartLine.UsualSeconds}.");
        Command command = new("doctor", "Check all that flashing needs, and print it for a bug report. It restarts the board.")
        {
            port, board, source, nanoff, timeout,
        };
        command.SetAction(async (call, cancel) =>
        {
            TimeSpan limit = ToolOptions.Limit(call.GetValue(timeout) ?? StartLine.UsualSeconds);
            DeviceProgram program = DeviceBuild.Kiosk(Boards.Load(call.GetRequiredValue(board)));
            Doctor doctor = new(call.InvocationConfiguration.Output, cancel);
            await doctor.CheckComputerAsync();
            NanoffTool? tool = await doctor.CheckNanoffAsync(call.GetValue(nanoff));
            DeviceImage? image = await doctor.CheckPackagesAsync(() => build(program, call.GetValue(source), cancel));
            string? name = await doctor.CheckPortAsync(call.GetValue(port));
            await doctor.CheckBoardAsync(tool, name, image, limit);
            return doctor.Problems == 0 ? 0 : throw PanelException.Failure($"{doctor.Problems} of the checks found a problem.");
        });
        return command;
    }
}
