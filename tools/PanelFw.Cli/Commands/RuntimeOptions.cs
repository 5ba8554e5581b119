using System.CommandLine;

namespace PanelFw.Cli;

/// <summary>The options that say whether to install a runtime, which one, and from where.</summary>
internal sealed class RuntimeOptions
{
    private readonly Option<bool> _install = new("--runtime")
    {
        Description = "First install the nanoFramework runtime that the board needs. A new board has none.",
    };

    private readonly Option<string?> _version = new("--runtime-version")
    {
        Description = $"Install this version of it, not the last build of {RuntimeChoice.Series}.",
        HelpName = "1.X.Y.Z",
    };

    private readonly Option<bool> _erase = new("--erase")
    {
        Description = $"With --runtime, first erase all of the flash, which needs no working firmware. {RuntimeChoice.Loss}",
    };

    private readonly Option<string?> _archive = ToolOptions.RuntimeArchive();

    internal RuntimeOptions(Command command) => Array.ForEach<Option>([_install, _version, _archive, _erase], command.Add);

    /// <summary>Null if the board is to keep the one that it has.</summary>
    internal RuntimeChoice? Read(ParseResult call, BoardFile board)
    {
        Version? named = call.GetValue(_version) is { } text ? RuntimeChoice.ParseVersion(text) : null;
        if (named is null && !call.GetValue(_install))
        {
            return call.GetValue(_erase)
                ? throw PanelException.BadCall("--erase takes the runtime away too. Add --runtime.")
                : null;
        }

        string? archive = call.GetValue(_archive);
        return archive is null || Directory.Exists(archive)
            ? new RuntimeChoice(board.Runtime, named, archive) { Erases = call.GetValue(_erase) }
            : throw PanelException.BadCall($"--runtime-archive names a folder of runtimes. There is no folder {archive}.");
    }
}
