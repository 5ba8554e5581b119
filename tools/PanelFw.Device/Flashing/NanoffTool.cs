using System.Text.RegularExpressions;

namespace PanelFw.Device;

/// <summary>A copy of nanoff that starts, and whose version takes the arguments that <see cref="Nanoff"/> gives.</summary>
internal sealed partial record NanoffTool(ExternalTool Program, Version Version)
{
    internal static readonly Version Pinned = new(2, 5, 162);

    // Earlier ones take file deployment for an ESP32 update, and fail. Version 3 has verbs in place of the flags.
    internal static readonly Version Oldest = new(2, 5, 157);

    internal static string InstallCommand => $"dotnet tool install -g nanoff --version {Pinned} --allow-downgrade";

    /// <summary>Holds panel's own copy, which leaves alone any that other projects use.</summary>
    internal static string OwnFolder =>
        Path.Combine(Folder(Environment.SpecialFolder.LocalApplicationData), "PanelFw", $"nanoff-{Pinned}");

    /// <summary>The copies to try, best first. One that a setting names is the only one.</summary>
    internal static ExternalTool[] Candidates(string? setting)
    {
        if (setting is not null)
        {
            return [new("nanoff", setting, $"Install it with '{InstallCommand}', or point --nanoff at it.") { IsHooked = true }];
        }

        // On Linux and macOS, the folder of global tools is often not on PATH.
        string home = Environment.GetEnvironmentVariable("DOTNET_CLI_HOME") ?? Folder(Environment.SpecialFolder.UserProfile);
        string[] places = [Path.Combine(OwnFolder, "nanoff"), "nanoff", Path.Combine(home, ".dotnet", "tools", "nanoff")];
        IEnumerable<string> found = places.Select(ExternalTool.Find).OfType<string>().Distinct();
        return [.. found.Select(place => new ExternalTool(place) { IsHooked = true })];
    }

    /// <summary>The first that will do; or, if none will, what is wrong with them.</summary>
    internal static async Task<(NanoffTool? Tool, string Trouble)> FindAsync(ExternalTool[] candidates, CancellationToken cancel)
    {
        List<string> troubles = [];
        foreach (ExternalTool program in candidates)
        {
            ToolResult run = await program.RunAsync(["--version"], TimeSpan.FromMinutes(1), cancel);
            Match said = VersionLine().Match(run.Output);
            if (!said.Success)
            {
                string words = run.Lines.Length == 0 ? "nothing" : string.Join(" ", run.Lines.Take(4));
                troubles.Add($"{program.Location} did not give nanoff's version. It said: {words}");
                continue;
            }

            Version version = Version.Parse(said.Groups["number"].Value);
            if (version >= Oldest && version.Major == Pinned.Major)
            {
                return (new NanoffTool(program, version), "");
            }

            string fault = version < Oldest ? "cannot store files on a board" : "takes other arguments";
            troubles.Add($"{program.Location} is nanoff {version}{said.Groups["preview"].Value}, which {fault}.");
        }

        return (null, troubles.Count == 0 ? "nanoff, nanoFramework's flasher, was not found." : string.Join('\n', troubles));
    }

    internal static string Cure(string? setting) => setting is null
        ? $"Give 'panel flash' --install-nanoff for a copy of {Pinned} that only panel uses, or run '{InstallCommand}'."
        : $"Point --nanoff or PANEL_NANOFF at nanoff {Pinned}, or leave both out and add --install-nanoff.";

    /// <summary>Finds one; or installs one, if <paramref name="install"/> or the user says so.</summary>
    internal static async Task<NanoffTool> GetAsync(
        string? setting, bool install, string? source, Terminal terminal, CancellationToken cancel)
    {
        (NanoffTool? tool, string trouble) = await FindAsync(Candidates(setting), cancel);
        if (tool is not null)
        {
            return tool;
        }

        bool wanted = setting is null && (install || terminal.Agrees($"{trouble}\nInstall nanoff {Pinned} in {OwnFolder}?"));
        if (!wanted)
        {
            throw PanelException.Failure($"{trouble}\n{Cure(setting)}");
        }

        terminal.Say($"Installing nanoff {Pinned} in {OwnFolder}");
        string[] arguments =
            ["tool", "install", "nanoff", "--version", $"{Pinned}", "--tool-path", OwnFolder, .. DeviceBuild.Source(source)];
        ToolResult run = await ExternalTool.Dotnet.RunAsync(arguments, TimeSpan.FromMinutes(10), cancel);
        if (run.ExitCode != 0)
        {
            throw PanelException.Failure(
                $"nanoff {Pinned} could not be installed. "
                + "Check that this computer is online, and that your NuGet sources have it.\n"
                + string.Join('\n', run.Lines.Take(3)));
        }

        (tool, trouble) = await FindAsync(Candidates(Path.Combine(OwnFolder, "nanoff")), cancel);
        return tool ?? throw PanelException.Failure($"{trouble}\nDelete {OwnFolder}, and try again.");
    }

    private static string Folder(Environment.SpecialFolder folder) =>
        Environment.GetFolderPath(folder, Environment.SpecialFolderOption.DoNotVerify);

    // The name is its assembly's title, which depends on how it was built.
    [GeneratedRegex(
        @"^(?:nanoff|.*Firmware Flasher) v?(?<number>\d{1,5}\.\d{1,5}\.\d{1,5})(?<preview>-[\w.]+)?",
        RegexOptions.Multiline)]
    private static partial Regex VersionLine();
}
