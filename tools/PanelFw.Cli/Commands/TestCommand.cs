using System.CommandLine;

namespace PanelFw.Cli;

internal static class TestCommand
{
    internal static Command Create()
    {
        Option<string?> source = ToolOptions.Source(), nanoClr = ToolOptions.NanoClr();
        Option<int> timeout = new("--timeout") { Description = "How long the suite may run.", HelpName = "SECONDS", DefaultValueFactory = _ => 300 };
        Command command = new("test", "Run the device suite on nanoFramework's own runtime.") { source, nanoClr, timeout };
        command.SetAction(async (call, cancel) =>
        {
            int seconds = call.GetValue(timeout) is > 0 and <= 86_400 and var given ? given : throw PanelException.BadCall("--timeout is 1 to 86400 seconds.");
            NanoClr runtime = new(call.GetValue(nanoClr));
            DeviceImage image = await DeviceBuild.RunAsync(DeviceBuild.Tests, call.GetValue(source), cancel);
            TestReport report = new(await runtime.RunAsync(image, TimeSpan.FromSeconds(seconds), cancel));
            report.Print(call.InvocationConfiguration.Output);
            return report.Trouble is { } trouble ? throw PanelException.Failure(trouble) : 0;
        });
        return command;
    }
}
