using System.CommandLine;

namespace PanelFw.Cli;

/// <summary>The options of every command that deploys: where nanoff is, and whether to install it.</summary>
internal sealed class FlasherOptions
{
    private readonly Option<string?> _nanoff = ToolOptions.Nanoff();
    private readonly Option<bool> _install = new("--install-nanoff")
    {
        Description = $"If no suitable nanoff is found, install {NanoffTool.Pinned} for panel alone, without asking.",
    };

    internal FlasherOptions(Command command)
    {
        command.Add(_nanoff);
        command.Add(_install);
    }

    /// <summary>Checks the program and the port at once, so that no build is waited for in vain.</summary>
    internal async Task<Flasher> OpenAsync(
        ParseResult call, string port, string? source, Terminal terminal, CancellationToken cancel)
    {
        string? setting = call.GetValue(_nanoff);
        string? location = setting is null ? null : NanoffTool.Candidates(setting)[0].Location;
        SerialPorts.Check(port);
        NanoffTool tool = await NanoffTool.GetAsync(location, call.GetValue(_install), source, terminal, cancel);
        return new Flasher(tool, port, terminal);
    }
}
