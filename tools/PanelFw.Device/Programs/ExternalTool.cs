using System.ComponentModel;
using System.Runtime.InteropServices;
using System.Text;
using CliWrap;
using CliWrap.Builders;

namespace PanelFw.Device;

/// <summary>What a program printed, on both streams, and its exit code, which is null if it had to be stopped.</summary>
internal sealed record ToolResult(string Output, int? ExitCode)
{
    internal string[] Lines => Output.Split(['\r', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    internal bool Says(string text) => Output.Contains(text, StringComparison.Ordinal);
}

/// <summary>A program that the user installs, found on PATH or where a setting points.</summary>
internal sealed class ExternalTool(string location)
{
    internal ExternalTool(string name, string? setting, string mend)
        : this(Find(setting ?? name) ?? throw PanelException.Failure($"{setting ?? name} was not found. {mend}"))
    {
    }

    internal static ExternalTool Dotnet =>
        new("dotnet", Environment.GetEnvironmentVariable("DOTNET_HOST_PATH"), "Install the .NET 10 SDK.");

    internal string Location => location;

    /// <summary>Whether <see cref="StartupHook"/> runs in it.</summary>
    internal bool IsHooked { get; init; }

    /// <summary>The program at a path, or with a bare name on PATH; null if there is none.</summary>
    internal static string? Find(string wanted)
    {
        string path = Environment.GetEnvironmentVariable("PATH") ?? "";
        string[] folders = Path.GetFileName(wanted) != wanted ? [""] : path.Split(Path.PathSeparator);
        string[] endings = OperatingSystem.IsWindows() ? [".exe", ".cmd", ""] : [""];
        return folders
            .SelectMany(folder => endings.Select(ending => Path.GetFullPath(Path.Combine(folder, wanted + ending))))
            .FirstOrDefault(File.Exists);
    }

    /// <summary>
    /// Runs it with no input. <paramref name="onLine"/> gets each line as it comes, and each rewriting of a line.
    /// </summary>
    internal async Task<ToolResult> RunAsync(
        IEnumerable<string> arguments, TimeSpan limit, CancellationToken cancel, Action<string>? onLine = null)
    {
        StringBuilder output = new(), errors = new();
        using CancellationTokenSource timer = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        timer.CancelAfter(limit);
        int? exitCode = null;
        try
        {
            exitCode = (await CliWrap.Cli.Wrap(Location)
                .WithArguments(arguments)
                .WithEnvironmentVariables(UseThisDotnet)
                .WithValidation(CommandResultValidation.None)
                .WithStandardOutputPipe(
                    PipeTarget.Merge(PipeTarget.ToStringBuilder(output), PipeTarget.ToDelegate(onLine ?? (_ => { }))))
                .WithStandardErrorPipe(PipeTarget.ToStringBuilder(errors))
                .ExecuteAsync(timer.Token)).ExitCode;
        }
        catch (OperationCanceledException) when (!cancel.IsCancellationRequested)
        {
            // Out of time. What it printed until then is still wanted.
        }
        catch (Win32Exception)
        {
            throw PanelException.Failure(
                $"{Location} could not be started. Check that it is a program, and that you may run it.");
        }

        return new ToolResult($"{output}{errors}", exitCode);
    }

    // nanoFramework's tools are built for .NET 8, and left to themselves will not start on a later one.
    // Nor do they find a .NET that is installed in a home folder. The hook is in this assembly, so it needs a .NET as new as
    // ours.
    private void UseThisDotnet(EnvironmentVariablesBuilder variables)
    {
        variables.Set("DOTNET_ROOT", Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..")));
        variables.Set("DOTNET_ROLL_FORWARD", IsHooked ? "LatestMajor" : "Major");
        if (IsHooked)
        {
            variables.Set("DOTNET_STARTUP_HOOKS", typeof(StartupHook).Assembly.Location);
        }
    }
}
