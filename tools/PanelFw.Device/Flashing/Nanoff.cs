using System.Text.Json;
using PanelFw.Esp32;

namespace PanelFw.Device;

/// <summary>The steps that nanoff takes on one port: each one's arguments, and how to tell that it worked.</summary>
internal sealed class Nanoff(NanoffTool tool, string port, Terminal terminal)
{
    internal const int Tries = 4;

    // nanoff's own 1,500,000 is too fast for many a CH340. The slow speed is the boot loader's own, so nothing is switched.
    private const int FastBaud = 460_800;
    private const int SlowBaud = 115_200;

    // Otherwise each run first asks GitHub for a newer nanoff, and urges the user to leave the pinned one.
    private const string NoUpdateCheck = "--suppressnanoffversioncheck";

    /// <summary>Whether a kiosk may yet be asked to release the USB cable. That writes to the board, and is tried once.</summary>
    internal bool MayReleaseUsb { get; set; }

    /// <summary>Whether each step through the runtime needs a <see cref="HeldPort"/>.</summary>
    internal bool HoldsPort { get; init; } = OperatingSystem.IsMacOS();

    internal static string[] ListArguments(RuntimeChoice choice) =>
        ["--listtargets", "--platform", "esp32", .. Archive(choice), NoUpdateCheck];

    /// <summary>
    /// The backup only copies the drive onto itself, and piped, nanoff dies of it before it has written anything.
    /// </summary>
    internal static string[] InstallArguments(RuntimeChoice choice, string? version, string port, int baud = FastBaud) =>
    [
        "--update", "--target", choice.Target, .. version is null ? [] : new[] { "--fwversion", version }, .. Archive(choice),
        "--serialport", port, "--baud", $"{baud}",
        .. choice.Erases ? ["--masserase"] : Array.Empty<string>(), "--nobackupconfig", NoUpdateCheck,
    ];

    internal static string[] DetailsArguments(string port) =>
        ["--nanodevice", "--devicedetails", "--serialport", port, NoUpdateCheck];

    /// <summary>
    /// Through the running runtime. With --target instead, nanoff writes a classic ESP32's image to the wrong address.
    /// </summary>
    internal static string[] DeployArguments(string image, string port) =>
        ["--nanodevice", "--deploy", "--serialport", port, "--image", image, NoUpdateCheck];

    internal static string[] FileArguments(string image, string port) =>
        ["--filedeployment", $"{image}.files.json", "--serialport", port, NoUpdateCheck];

    internal static string[] WifiArguments(string image, string port) =>
        ["--networkdeployment", WifiFile(image), "--serialport", port, NoUpdateCheck];

    internal static string WifiFile(string image) => $"{image}.{NetworkFile.FileName}";

    /// <summary>
    /// The files to write beside an image, so that nanoff can put them on the board's drive: each of them, and their list.
    /// The list first deletes them all, since the drive may have no room for old and new together. An empty file is only deleted.
    /// So is the marker that keeps a kiosk's link off the USB cable.
    /// </summary>
    internal static (string Path, byte[] Content)[] Deployment(string image, (string Path, byte[] Content)[] files)
    {
        string Source(string path) => Path.GetFullPath($"{image}.{path.Split('\\')[^1]}");
        (string Path, byte[] Content)[] written = [.. files.Where(file => file.Content.Length > 0)];
        object[] steps =
        [
            .. files.Select(file => new { DestinationFilePath = file.Path }),
            new { DestinationFilePath = UsbLink.Marker },
            .. written.Select(file => new { DestinationFilePath = file.Path, SourceFilePath = Source(file.Path) }),
        ];
        byte[] list = JsonSerializer.SerializeToUtf8Bytes(new { files = steps });
        return [.. written.Select(file => (Source(file.Path), file.Content)), ($"{image}.files.json", list)];
    }

    /// <summary>The versions of a target that are on offer.</summary>
    internal async Task<Version[]> ListAsync(RuntimeChoice choice, CancellationToken cancel)
    {
        ToolResult run = await RunAsync(ListArguments(choice), cancel);
        if (run.ExitCode != 0)
        {
            throw NanoffFailure.Listing(run);
        }

        // Each target's name, and under it its versions.
        return [.. run.Lines.SkipWhile(line => line != choice.Target).Skip(1)
            .TakeWhile(line => char.IsAsciiDigit(line[0]))
            .Select(line => Version.TryParse(line, out Version? version) ? version : null).OfType<Version>()];
    }

    /// <summary>Installs a build, or with null the newest. False if it is missing and <paramref name="mayBeMissing"/>.</summary>
    internal async Task<bool> InstallAsync(RuntimeChoice choice, Version? version, bool mayBeMissing, CancellationToken cancel)
    {
        async Task<ToolResult> WriteAsync(int baud)
        {
            using NanoffProgress progress = new(terminal);
            return await RunAsync(InstallArguments(choice, version?.ToString(), port, baud), cancel, progress.Hear);
        }

        // After these words nanoff only resets the board and moves the cursor up, which throws when its output is piped.
        // At a lower verbosity it would not, but neither would it show its progress or say why it failed.
        static bool Failed(ToolResult run) => run.ExitCode != 0 && !run.Says("Flash write complete.");

        ToolResult run = await WriteAsync(FastBaud);
        if (Failed(run) && NanoffFailure.MayBeTooFast(run))
        {
            terminal.Say($"  That failed at {FastBaud:N0} baud. Trying again at {SlowBaud:N0}, which takes a few minutes");
            run = await WriteAsync(SlowBaud);
        }

        if (Failed(run))
        {
            return mayBeMissing && NanoffFailure.NoSuchBuild(run)
                ? false
                : throw NanoffFailure.Installing(run, choice, version, port);
        }

        return NanoffFailure.WrongChip(run, choice.Target) is { } wrongChip ? throw wrongChip : true;
    }

    /// <summary>The runtime on the board, or null if none answers.</summary>
    internal async Task<BoardRuntime?> AskAsync(CancellationToken cancel)
    {
        ToolResult run = await RunOnRuntimeAsync(DetailsArguments(port), cancel);
        if (NanoffFailure.DidNotConnect(run))
        {
            // A board with no runtime makes each try slow. The restart also brings out one that was left in its boot loader.
            bool present = BoardConsole.DetectsRuntime(port, terminal, cancel);
            present |= await ReleaseUsbAsync(cancel);
            run = await ConnectAsync(DetailsArguments(port), cancel, present ? Tries - 1 : 1);
            if (!present && NanoffFailure.DidNotConnect(run))
            {
                return null;
            }
        }

        return BoardRuntime.Read(run) ?? throw NanoffFailure.Asking(run, port);
    }

    /// <summary>The same, with one try and no other effect on the board.</summary>
    internal async Task<BoardRuntime?> AskOnceAsync(CancellationToken cancel) =>
        BoardRuntime.Read(await RunOnRuntimeAsync(DetailsArguments(port), cancel));

    internal Task DeployAsync(byte[] image, CancellationToken cancel) => WithImagePathAsync(async path =>
    {
        await File.WriteAllBytesAsync(path, image, cancel);

        // At its usual verbosity. At a lower one, a failed write ends in exit code 0.
        ToolResult run = await ConnectAsync(DeployArguments(path, port), cancel);
        if (run.ExitCode != 0)
        {
            throw NanoffFailure.Deploying(run, port);
        }
    });

    internal Task StoreAsync((string Path, byte[] Content)[] files, CancellationToken cancel) => WithImagePathAsync(async path =>
    {
        await SecretFiles.WriteAsync(Deployment(path, files), cancel);
        ToolResult run = await ConnectAsync(FileArguments(path, port), cancel);

        // A file that could not be stored shows only in the output.
        if (run.ExitCode != 0 || run.Says(NanoffFailure.FileNotStored))
        {
            throw NanoffFailure.Storing(run, tool.Version, port);
        }
    });

    /// <summary>The runtime joins it when it next starts.</summary>
    internal Task SetWifiAsync(byte[] settings, CancellationToken cancel) => WithImagePathAsync(async path =>
    {
        await SecretFiles.WriteAsync([(WifiFile(path), settings)], cancel);
        ToolResult run = await ConnectAsync(WifiArguments(path, port), cancel);
        if (run.ExitCode != 0)
        {
            throw NanoffFailure.SettingWifi(run, port);
        }
    });

    private static string[] Archive(RuntimeChoice choice) =>
        choice.Archive is { } folder ? ["--fromarchive", "--archivepath", folder] : [];

    // Only its owner can open that folder.
    private static async Task WithImagePathAsync(Func<string, Task> work)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("panel");
        try
        {
            await work(Path.Combine(folder.FullName, "image.bin"));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    // nanoff gives up on a board that is still starting, or that misses a packet. By then it has changed nothing.
    private async Task<ToolResult> ConnectAsync(string[] arguments, CancellationToken cancel, int tries = Tries)
    {
        ToolResult run = await RunOnRuntimeAsync(arguments, cancel);
        for (int done = 1; done < tries && NanoffFailure.DidNotConnect(run); done++)
        {
            // An earlier step may have got in while the kiosk was starting, before it took the cable.
            if (!await ReleaseUsbAsync(cancel))
            {
                terminal.Say("  nanoff did not connect. Trying again");
            }

            run = await RunOnRuntimeAsync(arguments, cancel);
        }

        return run;
    }

    private async Task<bool> ReleaseUsbAsync(CancellationToken cancel)
    {
        bool may = MayReleaseUsb;
        MayReleaseUsb = false;
        return may && await UsbCable.ReleaseAsync(port, terminal, cancel);
    }

    private async Task<ToolResult> RunOnRuntimeAsync(string[] arguments, CancellationToken cancel)
    {
        using IDisposable? held = HoldsPort ? HeldPort.Open(port) : null;
        return await RunAsync(arguments, cancel);
    }

    private async Task<ToolResult> RunAsync(string[] arguments, CancellationToken cancel, Action<string>? hear = null)
    {
        ToolResult run = await tool.Program.RunAsync(arguments, TimeSpan.FromMinutes(10), cancel, hear);
        SerialPorts.AwaitReturn(port, cancel);

        // nanoff gives one error for a port that has gone, one that is busy, and a board that does not answer.
        if (run.ExitCode != 0)
        {
            SerialPorts.Check(port);
        }

        return run;
    }
}
