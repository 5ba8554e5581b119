using System.CommandLine;

namespace PanelFw.Cli;

/// <summary>The options that say where the board, and nanoFramework's packages and tools, are.</summary>
internal static class ToolOptions
{
    internal static Option<string?> Port() => new("--port")
    {
        Description = "The serial port. With only one present, leave this out.",
        HelpName = "PORT",
    };

    internal static Option<string?> Source() =>
        FromEnvironment("--source", "PANEL_SOURCE", "A NuGet source to use in place of the usual ones.");

    internal static Option<string?> NanoClr() =>
        FromEnvironment("--nanoclr", "PANEL_NANOCLR", "The nanoclr program, if it is not on PATH.");

    internal static Option<string?> Nanoff() =>
        FromEnvironment("--nanoff", "PANEL_NANOFF", "The nanoff program, if it is not on PATH.");

    internal static Option<string?> RuntimeArchive() => FromEnvironment(
        "--runtime-archive", "PANEL_RUNTIME_ARCHIVE", "Take the runtime from a folder that 'nanoff --updatearchive' filled.");

    internal static Option<int?> Timeout(string description) => new("--timeout")
    {
        Description = description,
        HelpName = "SECONDS",
    };

    internal static TimeSpan Limit(int seconds) =>
        seconds is > 0 and <= 86_400
            ? TimeSpan.FromSeconds(seconds)
            : throw PanelException.BadCall("--timeout is 1 to 86400 seconds.");

    /// <summary>An option and its value as arguments for another command, or nothing if it was not given.</summary>
    internal static string[] AsGiven(Option option, string? value) => value is null ? [] : [option.Name, value];

    private static Option<string?> FromEnvironment(string name, string variable, string description) => new(name)
    {
        Description = $"{description} Or set {variable}.",
        HelpName = "PATH",
        DefaultValueFactory = _ => Environment.GetEnvironmentVariable(variable) is { Length: > 0 } value ? value : null,
    };
}
