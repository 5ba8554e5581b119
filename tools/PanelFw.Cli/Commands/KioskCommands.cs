using System.CommandLine;

namespace PanelFw.Cli;

/// <summary>The commands that look at a kiosk or a drawing program.</summary>
internal static class KioskCommands
{
    internal static Command Names()
    {
        Argument<string> folder = new("DIR") { Description = "The folder of a kiosk.json that has C#." };
        Command command = new("names", "Write the names that a kiosk's C# has for its widgets, "
            + "and point its project at this tool. The other commands do so too.")
        {
            folder,
        };
        command.SetAction(call =>
        {
            string path = FileNames.Locate(call.GetRequiredValue(folder));
            CodeProject project = CodeProject.Beside(Path.Combine(path, CodeProject.KioskFileName))
                ?? throw PanelException.BadCall(
                    $"{path} has no kiosk's C# project. Add one with: panel new {Shell.Quote(path)} --csharp");
            NamesSource.Write(project);
            call.InvocationConfiguration.Output.WriteLine(Path.Combine(path, CodeProject.NamesFile));
        });
        return command;
    }

    internal static Command Render()
    {
        Option<string> folder = new("--out", "-o")
        {
            Description = "The folder for the pictures, each named for its page. A second sheet is PAGE.2.png. "
                + "A drawing program's is screen.png, by default in its own folder.",
            HelpName = "DIR",
        };
        Option<string> language = new("--language")
        {
            Description = "One of the kiosk's languages. By default its first.",
            HelpName = "CODE",
        };
        Command command = new("render", "Write a PNG of each page of a kiosk, or of a drawing program's screen.")
        {
            folder, language,
        };
        KioskOptions options = new(command);
        command.SetAction(call =>
        {
            if (options.Drawing(call) is var (program, report))
            {
                string path = Path.Combine(call.GetValue(folder) ?? program.Folder.Folder, "screen.png");
                byte[] png = report.EarlyCrash is { } crash
                    ? throw PanelException.BadInput([crash])
                    : Png.Encode(report.Screen, program.Board.Glass.Shows);
                OutputFiles.Write((path, png));
                Array.ForEach(report.Warnings, call.InvocationConfiguration.Error.WriteLine);
                call.InvocationConfiguration.Output.WriteLine(path);
                return;
            }

            string target = call.GetValue(folder) ?? throw PanelException.BadCall("Say where the pictures go, with --out DIR.");
            CompiledKiosk kiosk = KioskOptions.Compiled(options.Checked(call));
            string[] codes = [.. kiosk.Content.Editions.Select(edition => edition.Language).Where(each => each != "")];
            string? code = call.GetValue(language) is not { } wanted ? null
                : Array.Find(codes, each => each.Equals(wanted, StringComparison.OrdinalIgnoreCase))
                    ?? throw PanelException.BadCall($"The kiosk has no language \"{wanted}\". {Suggestion.For(wanted, codes)}");
            (string Path, byte[])[] pictures =
            [
                .. from page in kiosk.Content.Pages
                   let name = $"{page.Name.Replace('/', '.')}.png"
                   select (Path.Combine(target, name), PageSnapshot.Take(kiosk, page.Name, code)),
            ];
            OutputFiles.Write(pictures);
            Array.ForEach(pictures, picture => call.InvocationConfiguration.Output.WriteLine(picture.Path));
        });
        return command;
    }

    internal static Command Sim()
    {
        Option<int> port = new("--port")
        {
            Description = "The page's port; the host link is on the next. 0 takes any that are free.",
            HelpName = "NUMBER",
            DefaultValueFactory = _ => 7420,
        };
        Option<bool> newBoard = new("--new-board") { Description = "Forget the values and settings that the board has kept." };
        Command command = new("sim", "Run a kiosk or a drawing program live in a browser.") { port, newBoard };
        KioskOptions options = new(command, "Without one, the sample.");
        BrokerOptions broker = new(command);
        command.SetAction((call, cancel) =>
        {
            string folder = options.Folder(call) ?? Sources.Sample("cafe");
            int number = call.GetValue(port);
            if (number is < 0 or >= ushort.MaxValue)
            {
                throw PanelException.BadCall("--port is 0 to 65534.");
            }

            byte[]? settings = broker.ReadPanel(call)?.ToBytes();
            bool networked = settings is not null;
            Firmware Compile() => options.Drawing(call, networked) is var (program, report)
                ? new ProgramFirmware(program, report)
                : new KioskFirmware(options.Checked(call, folder, networked) with { NetworkSettings = settings });
            SimOptions sim = new(Compile, call.InvocationConfiguration.Error)
            {
                SettingsFolder = SettingsFolder(options.Folder(call)),
                IsNewBoard = call.GetValue(newBoard),
            };
            return SimServer.RunAsync(sim, number, call.InvocationConfiguration.Output, cancel);
        });
        return command;
    }

    // The installed sample's folder may be read-only. Each file in a folder, such as a bundle, is a board of its own.
    private static string SettingsFolder(string? given)
    {
        if (given is null)
        {
            return Path.Combine(Sources.Artifacts, "sim");
        }

        string path = FileNames.Locate(given);
        string file = Directory.Exists(path) ? Path.Combine(path, CodeProject.KioskFileName) : path;
        return Path.Combine(Path.GetDirectoryName(file)!, ".panel", "sim", Path.GetFileName(file));
    }
}
