using System.CommandLine;
using System.Text;

namespace PanelFw.Cli;

internal static class NewCommand
{
    private const string SchemaName = "kiosk.schema.json";
    private const string Starter = "starter";

    internal static Command Create()
    {
        Argument<string> folder = new("DIR") { Description = "The folder to make." };
        Option<string?> from = new("--from") { Description = $"The sample to start from. By default {Starter}." };
        Option<bool> csharp = new("--csharp") { Description = "Give it a C# project, for code of your own on the device. This also adds one to a kiosk that is there." };
        from.AcceptOnlyFromAmong(Starter, "cafe", "plate", "printer", "thermostat", "visitor", "welcome", "widgets");
        Command command = new("new", "Start a kiosk: a kiosk.json that works, and its schema for editors.") { folder, from, csharp };
        command.SetAction(call =>
        {
            string path = call.GetRequiredValue(folder), kiosk = Path.Combine(path, CodeProject.KioskFileName);
            bool onlyCode = call.GetValue(csharp) && call.GetValue(from) is null && File.Exists(kiosk) && CodeProject.Beside(kiosk) is null;
            string? sample = onlyCode ? null : call.GetValue(from) ?? Starter;
            (string Path, byte[] Bytes)[] files = [.. Files(sample, call.GetValue(csharp)).Select(file => (Path.Combine(path, file.Name), file.Bytes))];
            if (files.Select(file => file.Path).OrderBy(file => file != kiosk).FirstOrDefault(Path.Exists) is { } taken)
            {
                throw PanelException.BadCall($"{taken} exists already. Choose another folder.");
            }

            OutputFiles.Write([
                .. files,
                OutputFiles.Text(Path.Combine(path, SchemaName), JsonSchema.Of<KioskFile>()),
                .. GitIgnore.Including(Path.Combine(path, GitIgnore.FileName), NetworkFile.FileName, GitIgnore.Secrets),
            ]);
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

    private static (string Name, byte[] Bytes)[] Files(string? sample, bool withCode)
    {
        (string Name, byte[] Bytes)[] files = sample is null ? [] : [.. SampleFiles(sample)];
        return !withCode || files.Any(file => file.Name == CodeProject.NamesFile) ? files : [.. files, .. CodeTemplate.Files(forStarter: sample == Starter)];
    }

    /// <summary>A sample's files, as they are in a folder that has the schema too.</summary>
    private static IEnumerable<(string Name, byte[] Bytes)> SampleFiles(string sample) =>
        from source in Directory.GetFiles(Sources.Sample(sample), "*", SearchOption.AllDirectories)
        let name = Path.GetRelativePath(Sources.Sample(sample), source)
        where name[0] != '.'
        select (name, name != CodeProject.KioskFileName ? File.ReadAllBytes(source)
            : Encoding.UTF8.GetBytes(File.ReadAllText(source).Replace($"../{SchemaName}", SchemaName, StringComparison.Ordinal)));
}
