using System.ComponentModel;
using System.Text;
using CliWrap;

namespace PanelFw.Cli;

/// <summary>What a program printed, on both streams, and its exit code, which is null if it had to be stopped.</summary>
internal sealed record ToolResult(string Output, int? ExitCode);

/// <summary>A program that the user installs, found on PATH or where a setting points.</summary>
internal sealed class ExternalTool
{
    internal ExternalTool(string name, string? setting, string mend)
    {
        string wanted = setting ?? name;
        string[] folders = Path.GetFileName(wanted) != wanted ? [""] : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        string[] endings = OperatingSystem.IsWindows() ? [".exe", ".cmd", ""] : [""];
        Location = folders.SelectMany(folder => endings.Select(ending => Path.GetFullPath(Path.Combine(folder, wanted + ending)))).FirstOrDefault(File.Exists)
            ?? throw PanelException.Failure($"{wanted} was not found. {mend}");
    }

    internal string Location { get; }

    internal async Task<ToolResult> RunAsync(IEnumerable<string> arguments, TimeSpan limit, CancellationToken cancel, TextWriter? echo = null)
    {
        StringBuilder output = new(), errors = new();
        using CancellationTokenSource timer = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        timer.CancelAfter(limit);
        int? exitCode = null;
        try
        {
            Command command = CliWrap.Cli.Wrap(Location).WithArguments(arguments).WithValidation(CommandResultValidation.None);
            PipeTarget Into(StringBuilder text) => PipeTarget.Merge(PipeTarget.ToStringBuilder(text), echo is null ? PipeTarget.Null : Echo(echo));
            exitCode = (await (command | (Into(output), Into(errors))).ExecuteAsync(timer.Token)).ExitCode;
        }
        catch (OperationCanceledException) when (!cancel.IsCancellationRequested)
        {
            // Out of time. What it printed until then is still wanted.
        }
        catch (Win32Exception)
        {
            throw PanelException.Failure($"{Location} could not be started. Check that it is a program, and that you may run it.");
        }

        return new ToolResult($"{output}{errors}", exitCode);
    }

    // As it comes, not by lines: a progress figure is rewritten in place.
    private static PipeTarget Echo(TextWriter writer) => PipeTarget.Create(async (stream, cancel) =>
    {
        using StreamReader reader = new(stream);
        char[] text = new char[256];
        for (int count; (count = await reader.ReadAsync(text, cancel)) > 0;)
        {
            lock (writer)
            {
                writer.Write(text, 0, count);
            }
        }
    });
}
