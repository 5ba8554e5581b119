using System.CommandLine;

namespace PanelFw.Cli;

internal static class FlashCommand
{
    internal static Command Create()
    {
        Option<string?> port = ToolOptions.Port(), source = ToolOptions.Source(), nanoff = ToolOptions.Nanoff();
        Option<bool> runtime = new("--runtime") { Description = "First install the nanoFramework runtime that the board needs. A new board has none." };
        Option<bool> dryRun = new("--dry-run") { Description = "Print the commands, and run none." };
        Command command = new("flash", "Build the firmware and put it, with a kiosk's pages, on a board over USB.");
        KioskOptions options = new(command, "Without one, the test card.");
        Array.ForEach<Option>([port, runtime, dryRun, source, nanoff], command.Add);
        command.SetAction(async (call, cancel) =>
        {
            TextWriter output = call.InvocationConfiguration.Output;
            (DeviceProgram program, byte[]? bundle) = options.Program(call);
            BoardFile board = program.Board!;
            string name = call.GetValue(port) ?? SerialPorts.Only(SerialPorts.Present());
            if (call.GetValue(dryRun))
            {
                string[][] commands =
                [
                    ["panel", "build", .. new[] { options.Folder(call) }.OfType<string>(), .. options.Board.Arguments(call), "--out", BuildCommand.DefaultImage],
                    .. call.GetValue(runtime) ? [["nanoff", .. Nanoff.InstallArguments(board.Runtime, name)]] : Array.Empty<string[]>(),
                    ["nanoff", .. Nanoff.DeployArguments(BuildCommand.DefaultImage, name)],
                    .. bundle is null ? Array.Empty<string[]>() : [["nanoff", .. Nanoff.FileArguments(BuildCommand.DefaultImage, name)]],
                ];
                Array.ForEach(commands, words => output.WriteLine(string.Join(' ', words.Select(word => word.Contains(' ', StringComparison.Ordinal) ? $"\"{word}\"" : word))));
                return;
            }

            Nanoff flasher = new(call.GetValue(nanoff), name, output);
            await output.WriteLineAsync("Building the firmware");
            DeviceImage image = await DeviceBuild.RunAsync(program, call.GetValue(source), cancel);
            if (call.GetValue(runtime))
            {
                await flasher.InstallAsync(board.Runtime, cancel);
            }

            await flasher.DeployAsync(image, cancel, bundle is null ? null : BundleWriter.DriveFiles(bundle));
            await output.WriteLineAsync("Done. If the screen stays white or dark, see hardware/troubleshooting.md.");
        });
        return command;
    }
}
