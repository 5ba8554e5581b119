using System.CommandLine;

namespace PanelFw.Cli;

internal static class FlashCommand
{
    internal static Command Create()
    {
        Option<string?> port = ToolOptions.Port(), source = ToolOptions.Source(), nanoff = ToolOptions.Nanoff();
        Option<bool> runtime = new("--runtime") { Description = "First install the nanoFramework runtime that the board needs. A new board has none." };
        Option<bool> dryRun = new("--dry-run") { Description = "Print the commands, and run none." };
        Command command = new("flash", "Build the firmware and put it on a board.");
        BoardOptions boardOptions = new(command);
        Array.ForEach<Option>([port, runtime, dryRun, source, nanoff], command.Add);
        command.SetAction(async (call, cancel) =>
        {
            TextWriter output = call.InvocationConfiguration.Output;
            BoardFile board = boardOptions.ReadForDevice(call);
            string name = call.GetValue(port) ?? SerialPorts.Only(SerialPorts.Present());
            if (call.GetValue(dryRun))
            {
                string[][] commands =
                [
                    ["panel", "build", .. boardOptions.Arguments(call), "--out", BuildCommand.DefaultImage],
                    .. call.GetValue(runtime) ? [["nanoff", .. Nanoff.InstallArguments(board.Runtime, name)]] : Array.Empty<string[]>(),
                    ["nanoff", .. Nanoff.DeployArguments(BuildCommand.DefaultImage, name)],
                ];
                Array.ForEach(commands, words => output.WriteLine(string.Join(' ', words.Select(word => word.Contains(' ', StringComparison.Ordinal) ? $"\"{word}\"" : word))));
                return;
            }

            Nanoff flasher = new(call.GetValue(nanoff), name, output);
            await output.WriteLineAsync($"Building for {boardOptions.Name(call)}");
            DeviceImage image = await DeviceBuild.RunAsync(DeviceBuild.Firmware(board), call.GetValue(source), cancel);
            if (call.GetValue(runtime))
            {
                await flasher.InstallAsync(board.Runtime, cancel);
            }

            await flasher.DeployAsync(image, cancel);
            await output.WriteLineAsync("Done. If the screen stays white or dark, see hardware/troubleshooting.md.");
        });
        return command;
    }
}
