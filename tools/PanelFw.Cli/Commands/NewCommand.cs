using System.CommandLine;

namespace PanelFw.Cli;

internal static class NewCommand
{
    internal static Command Create()
    {
        Argument<string> folder = new("DIR") { Description = "The folder to make." };
        Option<string?> from = new("--from") { Description = $"The sample to start from. By default {KioskTemplate.Starter}." };
        Option<bool> csharp = new("--csharp")
        {
            Description = "Give it a C# project, for code of your own on the device. "
                + "This also adds one to a kiosk that is there.",
        };
        Option<bool> draw = new("--draw") { Description = "Start a C# program that only draws, with no kiosk." };
        Option<string?> board = new("--board")
        {
            Description = "A name from 'panel boards', or a board file. By default the sample's own, or cyd.",
            HelpName = "NAME|FILE",
        };
        from.AcceptOnlyFromAmong(KioskTemplate.Samples);
        Command command = new("new", "Start a kiosk or a drawing program that works.") { folder, from, csharp, draw, board };
        command.SetAction(call =>
        {
            if (call.GetValue(draw))
            {
                string program = call.GetValue(from) is null
                    ? WriteProgram(call.GetRequiredValue(folder), call.GetValue(board) ?? Boards.Default)
                    : throw PanelException.BadCall(
                        "--from names a kiosk, and --draw makes a program without one. Leave out either.");
                Announce(call, program, call.GetRequiredValue(folder));
                return;
            }

            string path = call.GetRequiredValue(folder), kiosk = Path.Combine(path, CodeProject.KioskFileName);
            bool addsCode = call.GetValue(csharp);
            bool onlyCode = addsCode && call.GetValue(from) is null && File.Exists(kiosk) && CodeProject.Beside(kiosk) is null;
            string? sample = onlyCode ? null : call.GetValue(from) ?? KioskTemplate.Starter;
            SampleBoard? other = call.GetValue(board) is not { } name ? null
                : onlyCode ? throw PanelException.BadCall($"{kiosk} stays as it is. Set its \"board\", and leave out --board.")
                : new(NameFrom(path, name), Boards.Load(name).Glass.IsRound);
            KioskTemplate.Write(path, sample, addsCode, KioskReader.Schema(), other);
            CodeProject? project = CodeProject.Beside(kiosk);
            if (project is not null)
            {
                NamesSource.Write(project);
            }

            string written = onlyCode ? project!.File : project is null ? kiosk : $"{kiosk} and {project.File}";
            Announce(call, written, path);
        });
        return command;
    }

    private static string WriteProgram(string folder, string board)
    {
        Boards.Load(board);
        ProgramTemplate.Write(folder, NameFrom(folder, board));
        return Path.Combine(folder, ProgramFolder.MainName);
    }

    /// <summary>A board as a file in the folder names it.</summary>
    private static string NameFrom(string folder, string board) => Boards.Names.Contains(board, StringComparer.OrdinalIgnoreCase)
        ? board
        : Path.GetRelativePath(folder, board).Replace('\\', '/');

    private static void Announce(ParseResult call, string written, string folder) =>
        call.InvocationConfiguration.Output.WriteLine(
            $"Wrote {written}. Try it with: {Shell.Command("panel", "sim", Shell.AsPath(folder))}");
}
