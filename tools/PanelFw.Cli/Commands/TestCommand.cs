using System.CommandLine;
using System.Text;

namespace PanelFw.Cli;

internal static class TestCommand
{
    private static readonly string[] s_programs = ["nanoclr", "nanoff"];

    internal static Command Create(DeviceBuilder build)
    {
        Option<string?> source = ToolOptions.Source(), nanoClr = ToolOptions.NanoClr();
        Option<string?> port = new("--port")
        {
            Description = "Run it on the board on this serial port, in place of the board's program.",
            HelpName = "PORT",
        };
        Option<string?> junit = new("--junit") { Description = "Also write the results to this file.", HelpName = "FILE" };
        Option<int?> timeout = ToolOptions.Timeout("How long the suite may run. By default 300, or 3600 on a board.");
        Command command = new("test", "Run a drawing program's tests, or the device suite, on nanoFramework's own runtime or on a board.")
        {
            port, junit, timeout, source, nanoClr,
        };
        KioskOptions options = new(command, "Without one, the device suite.");
        FlasherOptions flashing = new(command);
        command.SetAction(async (call, cancel) =>
        {
            TextWriter output = call.InvocationConfiguration.Output;
            string? name = call.GetValue(port);
            TimeSpan limit = ToolOptions.Limit(call.GetValue(timeout) ?? (name is null ? 300 : 3600));
            BuiltProgram? program = options.Drawing(call)?.Program;
            DeviceProgram suite = program is not null ? ProgramTests.Firmware(program)
                : options.Folder(call) is { } folder ? throw PanelException.BadCall($"{folder} has no {ProgramFolder.MainName}.")
                : DeviceBuild.Tests;
            Task<DeviceImage> BuildAsync() => build(suite, call.GetValue(source), cancel);
            string? results = call.GetValue(junit);
            if (results is not null)
            {
                CommandInputs.Add(Inputs(call));
                CommandInputs.RefuseAsOutput(results);
            }

            ToolResult run;
            if (name is null)
            {
                run = await new NanoClr(call.GetValue(nanoClr)).RunAsync(await BuildAsync(), limit, cancel);
            }
            else
            {
                Terminal terminal = Terminal.Of(output);
                Flasher flasher = await flashing.OpenAsync(call, name, call.GetValue(source), terminal, cancel);
                await flasher.DeployAsync(await BuildAsync(), cancel);
                run = BoardConsole.Listen(name, limit, terminal, cancel);
            }

            TestReport report = new(run);
            report.Print(output);
            if (results is not null)
            {
                OutputFiles.Write((results, Encoding.UTF8.GetBytes(report.ToJUnit(program is null ? "PanelFw.DeviceTests" : program.Folder.Folder).ToString())));
            }

            return report.Trouble is { } trouble ? throw PanelException.Failure(trouble) : 0;
        });
        return command;
    }

    /// <summary>The programs that run the suite, and its source.</summary>
    private static IEnumerable<string> Inputs(ParseResult call) =>
    [
        .. s_programs.Select(program => ExternalTool.Find(call.GetValue<string?>($"--{program}") ?? program)).OfType<string>(),
        .. Directory.GetFiles(Path.Combine(Sources.Root, DeviceBuild.Tests.Project), "*", SearchOption.AllDirectories),
    ];
}
