namespace PanelFw.Cli;

/// <summary>Puts an image, and any files, on a board, once it is sure that the board can run them.</summary>
internal sealed class Flasher(NanoffTool tool, string port, Terminal terminal)
{
    /// <summary>The deployment partition of an ESP32 with 4 MB of flash. No chip with that much or more has a smaller one.</summary>
    internal const int LargestImage = 0x1C0000;

    // What erased flash holds. nanoff erases the whole partition before it writes.
    private static readonly byte[] s_noProgram = [0xFF, 0xFF, 0xFF, 0xFF];

    private readonly Nanoff _nanoff = new(tool, port, terminal) { MayReleaseUsb = true };

    internal static string NoRuntime(string port) =>
        $"No nanoFramework runtime answers on {port}. A new board has none: install it with 'panel flash --runtime'.";

    /// <summary>Why a runtime will not do and how to mend that, or null if it will.</summary>
    internal static string? Refusal(BoardRuntime runtime, DeviceImage image, bool justInstalled)
    {
        string[] mismatches = runtime.Mismatches(image);
        bool lacking = image.NativeChecksums().Any(part => part.Checksum != 0 && !runtime.Native.ContainsKey(part.Name));
        string cure = !justInstalled ? "Install one that matches with 'panel flash --runtime'."
            : lacking ? "Set \"runtime\" in the board file to a target that has what is missing."
            : $"Name another build of {RuntimeChoice.Series} with --runtime-version.";
        return mismatches.Length == 0
            ? null
            : $"The board's runtime, {runtime}, cannot run this firmware.\n  {string.Join("\n  ", mismatches)}\n{cure}";
    }

    /// <summary>The same for storing files, which nanoff and the runtime must do in the same way.</summary>
    internal static string? FileRefusal(BoardRuntime runtime, NanoffTool tool) => runtime.MisreadsFilesOf(tool.Version)
        ? $"The board's runtime, {runtime}, was built on {runtime.Built:yyyy-MM-dd}, and cannot take files from nanoff {tool.Version}. "
            + $"Install a later build with 'panel flash --runtime', or point --nanoff at nanoff {NanoffTool.Oldest}."
        : null;

    /// <summary>Deploys, after installing a runtime if there is one to <paramref name="install"/>.</summary>
    internal async Task DeployAsync(
        DeviceImage image, CancellationToken cancel, (string Path, byte[] Content)[]? files = null, RuntimeChoice? install = null, byte[]? wifi = null)
    {
        byte[] bytes = image.ToBytes();
        if (bytes.Length > LargestImage)
        {
            string largest = Path.GetFileName(image.Parts.MaxBy(part => new FileInfo(part).Length))!;
            throw PanelException.Failure(
                $"The image is {bytes.Length:N0} bytes, and a board has room for {LargestImage:N0}. Its largest part is {largest}.");
        }

        if (install is not null)
        {
            Version version = install.Named ?? install.Among(await _nanoff.ListAsync(install, cancel));
            if (install.Erases)
            {
                terminal.Say($"Erasing all of the flash. {RuntimeChoice.Loss}");
            }

            terminal.Say($"Installing the runtime {install.Target} {version} on {port}");
            await _nanoff.InstallAsync(install, version, cancel);
        }

        BoardRuntime runtime = await CheckAsync(image, justInstalled: install is not null, cancel);
        if (wifi is not null)
        {
            terminal.Say("Storing the Wi-Fi's settings");
            await _nanoff.SetWifiAsync(wifi, cancel);
        }

        if (files is { Length: > 0 })
        {
            await StoreAsync(files, runtime, cancel);
        }

        terminal.Say($"Deploying the program, {bytes.Length:N0} bytes");
        await _nanoff.DeployAsync(bytes, cancel);
    }

    private async Task<BoardRuntime> CheckAsync(DeviceImage image, bool justInstalled, CancellationToken cancel)
    {
        terminal.Say($"Asking the board on {port} for its runtime");
        BoardRuntime? runtime = await _nanoff.AskAsync(cancel);
        if (runtime is null)
        {
            throw PanelException.Failure(justInstalled
                ? $"The runtime was written, but does not answer on {port}. Let go of BOOT, press the reset button, and flash again "
                    + "without --runtime. If it still does not, the board file's \"runtime\" is not one for this module."
                : NoRuntime(port));
        }

        terminal.Say($"  {runtime}");
        return Refusal(runtime, image, justInstalled) is { } refusal ? throw PanelException.Failure(refusal) : runtime;
    }

    // With no program running. A kiosk holds its bundle open, and new firmware that started first would meet the old one.
    private async Task StoreAsync((string Path, byte[] Content)[] files, BoardRuntime runtime, CancellationToken cancel)
    {
        if (FileRefusal(runtime, tool) is { } refusal)
        {
            throw PanelException.Failure(refusal);
        }

        if (runtime.Loaded.Length > 0)
        {
            terminal.Say("Removing the old program");
            await _nanoff.DeployAsync(s_noProgram, cancel);
        }

        terminal.Say($"Storing the pages, {files.Sum(file => file.Content.Length):N0} bytes");
        await _nanoff.StoreAsync(files, cancel);
    }
}
