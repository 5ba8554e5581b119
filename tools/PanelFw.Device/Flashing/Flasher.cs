namespace PanelFw.Device;

/// <summary>Puts an image, and any files, on a board, once it is sure that the board can run them.</summary>
internal sealed class Flasher(NanoffTool tool, string port, Terminal terminal)
{
    // What erased flash holds. nanoff erases the whole partition before it writes.
    private static readonly byte[] s_noProgram = [0xFF, 0xFF, 0xFF, 0xFF];

    private readonly Nanoff _nanoff = new(tool, port, terminal) { MayReleaseUsb = true };
    private BoardRuntime? _found;
    private bool _hasAsked;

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
        ? $"The board's runtime, {runtime}, was built on {runtime.Built:yyyy-MM-dd}, "
            + $"and cannot take files from nanoff {tool.Version}. "
            + $"Install a later build with 'panel flash --runtime', or point --nanoff at nanoff {NanoffTool.Oldest}."
        : null;

    internal static void CheckSize(DeviceImage image)
    {
        int size = image.ToBytes().Length, room = BoardFit.LargestImage(image);
        if (size > room)
        {
            string largest = Path.GetFileName(image.Parts.MaxBy(part => new FileInfo(part).Length))!;
            throw PanelException.Failure(
                $"The image is {size:N0} bytes, and a board has room for {room:N0}. Its largest part is {largest}.");
        }
    }

    /// <summary>nanoff's arguments for each step of <see cref="DeployAsync"/>, for someone who will run them by hand.</summary>
    internal static IEnumerable<string[]> Steps(string image, string port, RuntimeChoice? install, bool hasFiles, bool hasWifi)
    {
        if (install is { Named: null })
        {
            yield return Nanoff.ListArguments(install);
        }

        if (install is not null)
        {
            yield return Nanoff.InstallArguments(install, install.Named?.ToString() ?? $"{RuntimeChoice.Series}.Y.Z", port);
        }

        yield return Nanoff.DetailsArguments(port);
        if (hasWifi)
        {
            yield return Nanoff.WifiArguments(image, port);
        }

        if (hasFiles)
        {
            yield return Nanoff.FileArguments(image, port);
        }

        yield return Nanoff.DeployArguments(image, port);
    }

    /// <summary>Whether the board runs a kiosk that was built for a broker, and is not about to be erased.</summary>
    internal async Task<bool> IsOnABrokerAsync(RuntimeChoice? install, CancellationToken cancel) =>
        await FindAsync(install, cancel) is { IsOnABroker: true };

    /// <summary>Deploys, after installing a runtime if there is one to <paramref name="install"/>.</summary>
    internal async Task DeployAsync(
        DeviceImage image,
        CancellationToken cancel,
        (string Path, byte[] Content)[]? files = null,
        RuntimeChoice? install = null,
        byte[]? wifi = null)
    {
        CheckSize(image);
        string? RefusalOf(BoardRuntime runtime) =>
            Refusal(runtime, image, justInstalled: install is not null) ?? (files is [_, ..] ? FileRefusal(runtime, tool) : null);

        BoardRuntime? found = await FindAsync(install, cancel);
        if (found is not null && BoardFit.Refusal(found, image) is { } misfit)
        {
            throw PanelException.Failure(misfit);
        }

        BoardRuntime runtime = install is null
            ? found ?? throw PanelException.Failure(NoRuntime(port))
            : await new RuntimeInstaller(_nanoff, install, port, terminal)
                .InstallAsync(found, build => RefusalOf(build) is null, cancel);
        if (RefusalOf(runtime) is { } refusal)
        {
            throw PanelException.Failure(refusal);
        }

        bool hasNetwork = image.Parts.Select(Path.GetFileNameWithoutExtension).Contains(BoardRuntime.NetworkLibrary);
        if (runtime.IsOnABroker && !hasNetwork)
        {
            terminal.Say("The new program has no network. To put the panel back on its broker, flash a kiosk with --network");
        }

        if (wifi is not null)
        {
            terminal.Say("Storing the Wi-Fi's settings");
            await _nanoff.SetWifiAsync(wifi, cancel);
        }

        if (files is [_, ..])
        {
            await StoreAsync(files, runtime, cancel);
        }

        byte[] bytes = image.ToBytes();
        terminal.Say($"Deploying the program, {bytes.Length:N0} bytes");
        await _nanoff.DeployAsync(bytes, cancel);
    }

    /// <summary>The runtime that the board has before anything is written, if any. It is asked only once.</summary>
    private async Task<BoardRuntime?> FindAsync(RuntimeChoice? install, CancellationToken cancel)
    {
        if (!_hasAsked && install is not { Erases: true })
        {
            terminal.Say($"Asking the board on {port} for its runtime");

            // One that is to get a runtime may have none, or wait in its boot loader, so it is not restarted.
            _found = install is null ? await _nanoff.AskAsync(cancel) : await _nanoff.AskOnceAsync(cancel);
            _hasAsked = true;
            terminal.Say($"  {_found?.ToString() ?? "None answers"}");
        }

        return _found;
    }

    // With no program running. A kiosk holds its bundle open, and new firmware that started first would meet the old one.
    private async Task StoreAsync((string Path, byte[] Content)[] files, BoardRuntime runtime, CancellationToken cancel)
    {
        if (runtime.Loaded.Length > 0)
        {
            terminal.Say("Removing the old program");
            await _nanoff.DeployAsync(s_noProgram, cancel);
        }

        int size = files.Sum(file => file.Content.Length);
        terminal.Say(size > 0 ? $"Storing the pages, {size:N0} bytes" : "Deleting the broker's settings");
        await _nanoff.StoreAsync(files, cancel);
    }
}
