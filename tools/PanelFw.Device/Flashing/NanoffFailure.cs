using System.Text.RegularExpressions;
using PanelFw.VirtualBoard;

namespace PanelFw.Device;

/// <summary>Turns what a failed nanoff printed into the cause and the cure. Unix keeps only a byte of its exit code.</summary>
internal static partial class NanoffFailure
{
    internal const string FileNotStored = " deploying content file ";

    private const string BadWire = "Use a shorter cable, straight into the computer, and flash again.";

    /// <summary>Whether a step that goes through the runtime ended before it began.</summary>
    internal static bool DidNotConnect(ToolResult run) => NoConnection().IsMatch(run.Output);

    /// <summary>Whether an installation broke off after the boot loader had answered, which it does at a low speed.</summary>
    internal static bool MayBeTooFast(ToolResult run) =>
        run.Says("Error E4000") && !run.Says("Central Directory")
        && (run.Says("Flashing firmware...") || !BootLoaderIsSilent(run));

    internal static bool NoSuchBuild(ToolResult run) => run.Says("Error E9005");

    internal static PanelException Listing(ToolResult run) => Failure(
        "list the runtimes",
        run,
        run.Says("HttpRequestException") || run.Says("TaskCanceledException")
            ? "nanoFramework's server cannot be reached. Check that this computer is online, or use --runtime-archive."
            : "Name one with --runtime-version.");

    internal static PanelException Installing(ToolResult run, RuntimeChoice choice, Version? version, string port) => Failure(
        $"install {choice.Describe(version)} on {port}",
        run,
        ErrorLine().Match(run.Output).Groups["code"].Value switch
        {
            "E4000" when BootLoaderIsSilent(run) =>
                "The chip's boot loader did not answer. Flash again, and hold the board's BOOT button until the writing starts.",
            "E4000" when run.Says("Flashing firmware...") => $"The writing broke off. {BadWire}",
            "E4000" when run.Says("Erasing flash...") => $"The erasing broke off. {BadWire}",
            "E4000" when run.Says("Can't read flash size") =>
                $"The flash chip does not answer. Unplug whatever is wired to GPIO {FlashPins(choice.Target)}.",
            "E4000" when run.Says("Central Directory") =>
                "The runtime's zip file is damaged. Delete .nanoFramework/fw_cache in your home folder, and flash again.",
            "E4001" => "nanoFramework has no runtime for this size of flash. PanelFw needs 4 MB or more.",
            "E9005" => "nanoFramework publishes no such runtime. Check the board file's \"runtime\", and --runtime-version.",
            "E9006" =>
                "It cannot write to .nanoFramework/fw_cache in your home folder. Check that folder's owner, and the free space.",
            "E9007" => "The download failed. Check that this computer is online, or use --runtime-archive.",
            "E9015" => $"{choice.Archive} has no {choice.Target}-{version}.zip.",
            _ => null,
        });

    /// <summary>nanoff writes the target that it is given to any chip, and calls that a success.</summary>
    internal static PanelException? WrongChip(ToolResult run, string target)
    {
        Match line = ChipLine().Match(run.Output);
        string chip = line.Groups["chip"].Value;
        if (line.Success && chip != RuntimeNames.ChipName(target))
        {
            return PanelException.Failure($"The board's chip is an {chip}, on which {target} will not start. "
                + "Choose your board with --board ('panel boards' lists them), and flash again with --runtime.");
        }

        // ESP32_C3 is built for revision 0.3 and later, and its boot loader stops on an earlier chip.
        return chip == ChipSeries.C3.Name && target == "ESP32_C3" && run.Says("revision v0.2")
            ? PanelException.Failure($"The board's chip is an {chip} of revision 0.2, on which {target} will not start. "
                + "Set \"runtime\" in a board file to ESP32_C3_BETA, and flash again with --runtime.")
            : null;
    }

    internal static PanelException Asking(ToolResult run, string port) =>
        Failure($"read the runtime's details on {port}", run, null);

    internal static PanelException Deploying(ToolResult run, string port) => Failure(
        $"deploy the program on {port}",
        run,
        run.Says("FAILED!") ? $"The board did not take all of it, or has less than 4 MB of flash. {BadWire}" : null);

    internal static PanelException Storing(ToolResult run, Version nanoff, string port) => Failure(
        $"store the pages on {port}",
        run,
        !run.Says(FileNotStored) ? null
        : nanoff < BoardRuntime.NanoffOfNewFiles
            ? $"This nanoff cannot send files to a newer runtime. Run '{NanoffTool.InstallCommand}'."
        : "The board refused a file. Either its runtime is too old for this nanoff, which --runtime mends, or another program's "
            + "files fill its drive: erase all of the board with 'panel flash --runtime --erase'.");

    internal static PanelException SettingWifi(ToolResult run, string port) => Failure(
        $"store the Wi-Fi's settings on {port}",
        run,
        run.Says("Cannot find any")
            ? "The board's runtime has no Wi-Fi. Set \"runtime\" in the board file to one that has, and add --runtime."
            : null);

    // A classic ESP32 chooses the flash's voltage by pin 12.
    private static string FlashPins(string target) => RuntimeNames.Series(target) switch
    {
        var series when series == ChipSeries.C3 => "11 to 17",
        var series when series == ChipSeries.S3 => "26 to 32",
        _ => "6 to 12",
    };

    private static bool BootLoaderIsSilent(ToolResult run) => run.Says("Failed to connect") || run.Says("Reset sequence failed");

    private static PanelException Failure(string work, ToolResult run, string? advice)
    {
        string cause = run.ExitCode is null ? "It was stopped after ten minutes. Unplug the board, plug it in again, and repeat."
            : run.Says("Error E6002")
                ? "Another nanoFramework tool has the port. Close Visual Studio, VS Code or the other nanoff."
            : DidNotConnect(run) ? $"The board has a runtime, but nanoff failed to connect to it {Nanoff.Tries} times. "
                + $"Close any serial monitor, stop other heavy work, and try a shorter cable. {UsbCable.LastResort}"
            : advice ?? "For a bug report, add what 'panel doctor' prints.";
        string[] errors = [.. run.Lines.Where(line => Complaint().IsMatch(line))];
        IEnumerable<string> words = errors.Length > 0 ? errors : run.Lines.TakeLast(3);
        string quoted = string.Concat(words.Select(line => $"\n  nanoff: {line}"));
        return PanelException.Failure($"nanoff could not {work}. {cause}{quoted}");
    }

    [GeneratedRegex(@"Error E200[01]|Error E2002.*(Missing details|Can't connect|Couldn't)")]
    private static partial Regex NoConnection();

    [GeneratedRegex(@"Error (?<code>E\d{4})")]
    private static partial Regex ErrorLine();

    [GeneratedRegex(@"Error E\d{4}|^Unhandled exception|" + FileNotStored)]
    private static partial Regex Complaint();

    [GeneratedRegex(@"Connected to:\s+(?<chip>ESP32(?:-\w+)?)")]
    private static partial Regex ChipLine();
}
