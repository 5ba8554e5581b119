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
        from.AcceptOnlyFromAmong(KioskTemplate.Samples);
        Command command = new("new", "Start a kiosk: a kiosk.json that works, and its schema for editors.")
        {
            folder, from, csharp,
        };
        command.SetAction(call =>
        {
            string path = call.GetRequiredValue(folder), kiosk = Path.Combine(path, CodeProject.KioskFileName);
            bool addsCode = call.GetValue(csharp);
            bool onlyCode = addsCode && call.GetValue(from) is null && File.Exists(kiosk) && CodeProject.Beside(kiosk) is null;
            string? sample = onlyCode ? null : call.GetValue(from) ?? KioskTemplate.Starter;
            KioskTemplate.Write(path, sample, addsCode, KioskReader.Schema());
            CodeProject? project = CodeProject.Beside(kiosk);
            if (project is not null)
            {
                NamesSource.Write(project);
            }

            string written = onlyCode ? project!.File : project is null ? kiosk : $"{kiosk} and {project.File}";
            string next = Shell.Command("panel", "sim", Shell.AsPath(path));
            call.InvocationConfiguration.Output.WriteLine($"Wrote {written}. Try it with: {next}");
        });
        return command;
    }
}
