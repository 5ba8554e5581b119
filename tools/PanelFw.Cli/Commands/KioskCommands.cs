using System.CommandLine;
using System.Text;

namespace PanelFw.Cli;

/// <summary>The commands that make a kiosk and look at it.</summary>
internal static class KioskCommands
{
    private const string SchemaName = "kiosk.schema.json";

    internal static string Sample(string name) => Path.Combine(Sources.Root, "samples", name);

    internal static Command New()
    {
        Argument<string> folder = new("DIR") { Description = "The folder to make." };
        Option<string> from = new("--from") { Description = "The sample to start from.", DefaultValueFactory = _ => "starter" };
        from.AcceptOnlyFromAmong("starter", "cafe", "plate", "printer", "visitor", "welcome", "widgets");
        Command command = new("new", "Start a kiosk: a kiosk.json that works, and its schema for editors.") { folder, from };
        command.SetAction(call =>
        {
            string path = call.GetRequiredValue(folder), file = Path.Combine(path, KioskCompiler.FileName);
            string sample = Sample(call.GetRequiredValue(from));
            (string Path, byte[] Bytes)[] files =
                [.. Directory.GetFiles(sample, "*", SearchOption.AllDirectories).Select(source => (Path.Combine(path, Path.GetRelativePath(sample, source)), Copy(source)))];
            if (files.Select(each => each.Path).Prepend(file).FirstOrDefault(Path.Exists) is { } taken)
            {
                throw PanelException.BadCall($"{taken} exists already. Choose another folder.");
            }

            OutputFiles.Write([.. files, (Path.Combine(path, SchemaName), Encoding.UTF8.GetBytes(JsonSchema.Of<KioskFile>()))]);
            call.InvocationConfiguration.Output.WriteLine($"Wrote {file}. Try it with: panel sim {path}");
        });
        return command;
    }

    internal static Command Render()
    {
        Option<string> folder = new("--out", "-o") { Description = "The folder for the pictures, each named for its page.", HelpName = "DIR", Required = true };
        Command command = new("render", "Write a PNG of each page of a kiosk, from the simulated panel.") { folder };
        KioskOptions options = new(command);
        command.SetAction(call =>
        {
            CompiledKiosk kiosk = options.Checked(call);
            (string Path, byte[])[] pictures = [.. kiosk.Pages.Select(page =>
            {
                VirtualKiosk running = new(kiosk.Board, kiosk.Bundle);
                running.Ask($"page {page.Id}");
                return (Path.Combine(call.GetRequiredValue(folder), $"{page.Id}.png"), Png.Encode(running.Look()));
            })];
            Array.ForEach(kiosk.Inputs, input => OutputFiles.Protect(input, [.. pictures.Select(picture => picture.Path)]));
            OutputFiles.Write(pictures);
            Array.ForEach(pictures, picture => call.InvocationConfiguration.Output.WriteLine(picture.Path));
        });
        return command;
    }

    internal static Command Sim()
    {
        Option<int> port = new("--port") { Description = "The page's port; the host link is on the next. 0 takes any that are free.", HelpName = "NUMBER", DefaultValueFactory = _ => 7420 };
        Command command = new("sim", "Run a kiosk's firmware live in a browser.") { port };
        KioskOptions options = new(command, "Without one, the sample.");
        command.SetAction((call, cancel) =>
        {
            string folder = options.Folder(call) ?? Sample("cafe");
            int number = call.GetValue(port) is >= 0 and < 65_535 and var given ? given : throw PanelException.BadCall("--port is 0 to 65534.");
            return SimServer.RunAsync(() => options.Checked(call, folder), number, call.InvocationConfiguration.Output, cancel);
        });
        return command;
    }

    /// <summary>A sample's file, as it is in a folder that has the schema too.</summary>
    private static byte[] Copy(string source) => Path.GetFileName(source) != KioskCompiler.FileName ? File.ReadAllBytes(source)
        : Encoding.UTF8.GetBytes(File.ReadAllText(source).Replace($"../{SchemaName}", SchemaName, StringComparison.Ordinal));
}
