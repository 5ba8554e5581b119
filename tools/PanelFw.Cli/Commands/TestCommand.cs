using System.CommandLine;

namespace PanelFw.Cli;

/// <summary><c>panel test</c>: a kiosk's scripts, a drawing program's C# tests, or PanelFw's own device suite.</summary>
internal sealed class TestCommand
{
    private static readonly string[] s_programs = ["nanoclr", "nanoff"];

    private readonly Option<string?> _source = ToolOptions.Source();
    private readonly Option<string?> _nanoClr = ToolOptions.NanoClr();
    private readonly Option<int?> _timeout =
        ToolOptions.Timeout("How long the tests may run. By default 300, or 3600 on a board.");
    private readonly Option<bool> _update = new("--update") { Description = "For a kiosk: write the picture of each 'look'." };
    private readonly Option<string?> _junit = new("--junit")
    {
        Description = "Also write the results to this file.",
        HelpName = "FILE",
    };

    private readonly Option<string?> _port = new("--port")
    {
        Description = "Run C# tests on the board on this serial port, in place of the board's program.",
        HelpName = "PORT",
    };

    private readonly DeviceBuilder _build;
    private readonly KioskOptions _options;
    private readonly FlasherOptions _flashing;

    private TestCommand(Command command, DeviceBuilder build)
    {
        Array.ForEach<Option>([_port, _junit, _update, _timeout, _source, _nanoClr], command.Add);
        (_build, _options, _flashing) = (build, new(command, "Or one .test file. Without any, the device suite."), new(command));
    }

    internal static Command Create(DeviceBuilder build)
    {
        Command command = new(
            "test", "Run a kiosk's tests on the virtual board, or a drawing program's on nanoFramework's runtime.");
        command.SetAction(new TestCommand(command, build).RunAsync);
        return command;
    }

    /// <summary>The programs that run the device suite, and its source.</summary>
    private static IEnumerable<string> Inputs(ParseResult call) =>
    [
        .. s_programs.Select(program => ExternalTool.Find(call.GetValue<string?>($"--{program}") ?? program)).OfType<string>(),
        .. Directory.GetFiles(Path.Combine(Sources.Root, DeviceBuild.Tests.Project), "*", SearchOption.AllDirectories),
    ];

    private async Task<int> RunAsync(ParseResult call, CancellationToken cancel)
    {
        TimeSpan limit = ToolOptions.Limit(call.GetValue(_timeout) ?? (call.GetValue(_port) is null ? 300 : 3600));
        string? folder = _options.Folder(call), results = call.GetValue(_junit);
        if (results is not null)
        {
            CommandInputs.Add(Inputs(call));
            CommandInputs.RefuseAsOutput(results);
        }

        TestReport report = folder is null || ProgramFolder.IsMeant(folder)
            ? await RunOnRuntimeAsync(call, limit, cancel)
            : await PlayScriptsAsync(call, folder, limit, cancel);
        report.Print(call.InvocationConfiguration.Output);
        if (results is not null)
        {
            OutputFiles.Write(OutputFiles.Text(results, $"{report.ToJUnit(folder ?? "PanelFw.DeviceTests")}"));
        }

        return report.Trouble is { } trouble ? throw PanelException.Failure(trouble) : 0;
    }

    private async Task<TestReport> PlayScriptsAsync(ParseResult call, string folder, TimeSpan limit, CancellationToken cancel)
    {
        if (call.GetValue(_port) is not null)
        {
            throw PanelException.BadCall("A kiosk's tests run on the virtual board, which has a finger. Leave out --port.");
        }

        string place = FileNames.Locate(folder);
        if (!Path.Exists(place))
        {
            throw PanelException.BadCall($"There is no folder {folder}. {FileNames.Advice(folder)}");
        }

        string? only = place.EndsWith(KioskTests.Extension, StringComparison.OrdinalIgnoreCase) ? place : null;
        string kiosk = only is null ? place : Path.GetRelativePath(".", Path.Combine(Path.GetFullPath(only), "..", ".."));
        CompiledKiosk Compile(bool networked) => KioskOptions.Compiled(_options.Checked(call, kiosk, networked));
        KioskTests tests = new(Directory.Exists(kiosk) ? kiosk : Path.GetDirectoryName(kiosk)!, only);
        (TestResult[] results, List<string> written) = await tests.RunAsync(Compile, call.GetValue(_update), limit, cancel);
        written.ForEach(call.InvocationConfiguration.Output.WriteLine);
        return new(results);
    }

    private async Task<TestReport> RunOnRuntimeAsync(ParseResult call, TimeSpan limit, CancellationToken cancel)
    {
        if (call.GetValue(_update))
        {
            throw PanelException.BadCall("--update is for the pictures of a kiosk's tests. Leave it out.");
        }

        BuiltProgram? program = _options.Drawing(call)?.Program;
        DeviceProgram suite = program is null ? DeviceBuild.Tests : ProgramTests.Firmware(program);
        Func<TestResult, TestResult>? explain = program is null ? null : result => ProgramTests.Explained(result, program.Folder);
        Terminal terminal = Terminal.Of(call.InvocationConfiguration.Output);
        if (program is not null)
        {
            terminal.Say("Building the tests");
        }

        Task<DeviceImage> BuildAsync() => _build(suite, call.GetValue(_source), cancel);
        if (call.GetValue(_port) is not { } port)
        {
            return new(await new NanoClr(call.GetValue(_nanoClr)).RunAsync(await BuildAsync(), limit, cancel), explain);
        }

        Flasher flasher = await _flashing.OpenAsync(call, port, call.GetValue(_source), terminal, cancel);
        await flasher.DeployAsync(await BuildAsync(), cancel);
        return new(BoardConsole.Listen(port, limit, terminal, cancel), explain);
    }
}
