using System.CommandLine;
using System.Text;

namespace PanelFw.Cli;

internal static class TestCommand
{
    internal static Command Create()
    {
        Option<string?> source = ToolOptions.Source(), nanoClr = ToolOptions.NanoClr(), nanoff = ToolOptions.Nanoff();
        Option<string?> port = new("--port") { Description = "Run it on the board on this serial port, in place of the board's program.", HelpName = "PORT" };
        Option<string?> junit = new("--junit") { Description = "Also write the results to this file.", HelpName = "FILE" };
        Option<int?> timeout = new("--timeout") { Description = "How long the suite may run. By default 300, or 3600 on a board.", HelpName = "SECONDS" };
        Command command = new("test", "Run the device suite on nanoFramework's own runtime, on this computer or on a board.") { port, junit, timeout, source, nanoClr, nanoff };
        command.SetAction(async (call, cancel) =>
        {
            TextWriter output = call.InvocationConfiguration.Output;
            string? name = call.GetValue(port);
            TimeSpan limit = (call.GetValue(timeout) ?? (name is null ? 300 : 3600)) is > 0 and <= 86_400 and var seconds
                ? TimeSpan.FromSeconds(seconds)
                : throw PanelException.BadCall("--timeout is 1 to 86400 seconds.");
            Task<DeviceImage> BuildAsync() => DeviceBuild.RunAsync(DeviceBuild.Tests, call.GetValue(source), cancel);
            if (name is not null)
            {
                await new Nanoff(call.GetValue(nanoff), name, output).DeployAsync(await BuildAsync(), cancel);
            }

            TestReport report = new(name is null ? await new NanoClr(call.GetValue(nanoClr)).RunAsync(await BuildAsync(), limit, cancel) : BoardConsole.Listen(name, limit, cancel));
            report.Print(output);
            if (call.GetValue(junit) is { } file)
            {
                OutputFiles.Write((file, Encoding.UTF8.GetBytes(report.ToJUnit().ToString())));
            }

            return report.Trouble is { } trouble ? throw PanelException.Failure(trouble) : 0;
        });
        return command;
    }
}
