using System.CommandLine;

namespace PanelFw.Cli;

internal static class BuildCommand
{
    internal const string DefaultImage = "artifacts/panelfw.bin";

    internal static Command Create()
    {
        Option<string> file = new("--out", "-o") { Description = "The image to write.", HelpName = "FILE", DefaultValueFactory = _ => DefaultImage };
        Option<string?> source = ToolOptions.Source();
        Command command = new("build", "Build the firmware against nanoFramework's packages and write the deployable image.") { file, source };
        KioskOptions options = new(command, "Without one, the test card.");
        BrokerOptions broker = new(command);
        command.SetAction(async (call, cancel) =>
        {
            OutputFiles.Protect(options.Board.Name(call), call.GetValue(file));
            NetworkFile? network = broker.ReadPanel(call);
            byte[]? settings = network?.ToBytes();
            (DeviceProgram program, byte[]? bundle) = options.Program(call, networked: network is not null);
            DeviceImage image = await DeviceBuild.RunAsync(program, call.GetValue(source), cancel);
            byte[] bytes = image.ToBytes();
            string path = call.GetRequiredValue(file);
            (string, byte[])[] wifi = network?.ToNanoffs() is { } json ? [(Nanoff.WifiFile(path), json)] : [];
            OutputFiles.Write([(path, bytes), .. wifi, .. bundle is null ? [] : Nanoff.Deployment(path, BundleWriter.DriveFiles(bundle, settings))]);
            TextWriter output = call.InvocationConfiguration.Output;
            foreach (string part in image.Parts)
            {
                await output.WriteLineAsync($"{new FileInfo(part).Length,9:N0}  {Path.GetFileName(part)}");
            }

            await output.WriteLineAsync($"{bytes.Length,9:N0}  bytes in {call.GetValue(file)}");
            await output.WriteLineAsync($"{image.TableBytes,9:N0}  bytes of the board's heap go to its assemblies' tables");
            if (network is not null)
            {
                await output.WriteLineAsync($"{path}.network.* have the passwords. Keep them to yourself.");
            }
        });
        return command;
    }
}
