using System.Reflection;
using System.Runtime.InteropServices;

namespace PanelFw.Device;

/// <summary>
/// Tries each thing that flashing needs, and writes down what it found. A failed check stops only those that depend on it.
/// </summary>
internal sealed class Doctor(TextWriter output, CancellationToken cancel)
{
    private const int Margin = 19;

    internal int Problems { get; private set; }

    internal async Task CheckComputerAsync()
    {
        string? version = typeof(Doctor).Assembly
            .GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion;
        Write("ok", "panel", $"{version}, on {RuntimeInformation.FrameworkDescription}");
        Write("ok", "system", $"{RuntimeInformation.OSDescription}, {RuntimeInformation.OSArchitecture}");
        await CheckAsync("SDK", async () =>
        {
            ToolResult run = await ExternalTool.Dotnet.RunAsync(["--list-sdks"], TimeSpan.FromMinutes(1), cancel);
            string[] sdks = [.. run.Lines.Select(line => line.Split(' ')[0])];
            int needed = Environment.Version.Major;
            return sdks.Any(sdk => int.TryParse(sdk.Split('.')[0], out int major) && major >= needed)
                ? string.Join(", ", sdks)
                : throw PanelException.Failure(
                    $"Install the .NET {needed} SDK. Found: {string.Join(", ", sdks.DefaultIfEmpty("none"))}");
        });
    }

    internal Task<NanoffTool?> CheckNanoffAsync(string? setting) => CheckAsync(
        "nanoff",
        async () =>
        {
            (NanoffTool? tool, string trouble) = await NanoffTool.FindAsync(NanoffTool.Candidates(setting), cancel);
            return tool ?? throw PanelException.Failure($"{trouble}\n{NanoffTool.Cure(setting)}");
        },
        tool => $"{tool.Version}, at {tool.Program.Location}");

    internal Task<DeviceImage?> CheckPackagesAsync(Func<Task<DeviceImage>> build) => CheckAsync(
        "packages",
        build,
        image => $"The kiosk's firmware builds: {image.Parts.Count} assemblies, {image.ToBytes().Length:N0} bytes");

    internal Task<string?> CheckPortAsync(string? named) => CheckAsync(
        "port",
        () =>
        {
            string port = named ?? SerialPorts.Only(SerialPorts.Present());
            SerialPorts.Check(port);
            return Task.FromResult(port);
        },
        port => $"{port} opens for reading and writing");

    internal async Task CheckBoardAsync(NanoffTool? tool, string? port, DeviceImage? image, TimeSpan limit)
    {
        if (tool is null || port is null)
        {
            Write("skipped", "board", "It takes nanoff and a port to ask it.");
            return;
        }

        Terminal terminal = new(output);
        BoardRuntime? runtime = await CheckAsync(
            "board",
            async () => await new Nanoff(tool, port, terminal).AskAsync(cancel)
                ?? throw PanelException.Failure(Flasher.NoRuntime(port)),
            Describe);
        if (runtime is null)
        {
            Write("note", "board", "Nor can a board be asked while its kiosk has the link on the USB cable. "
                + "If 'panel send ping' says ok, that is all.");
            return;
        }

        if (image is null)
        {
            Write("skipped", "runtime", "It takes the packages to compare it with the firmware.");
        }
        else
        {
            string? refusal = BoardFit.Refusal(runtime, image)
                ?? Flasher.Refusal(runtime, image, justInstalled: false) ?? Flasher.FileRefusal(runtime, tool);
            await CheckAsync("runtime", () =>
                refusal is null ? Task.FromResult("It matches the firmware") : throw PanelException.Failure(refusal));
        }

        if (runtime.RunsPanelFw)
        {
            await CheckAsync("firmware", () => Task.FromResult(StartLine.Await(port, limit, terminal, cancel)));
        }
        else
        {
            Write("skipped", "firmware", "PanelFw is not running on the board.");
        }
    }

    private static string Describe(BoardRuntime runtime) => string.Join('\n', [
        $"{runtime}{(runtime.Built is { } day ? $", built on {day:yyyy-MM-dd}" : "")}",
        .. runtime.Native.Select(native => $"  0x{native.Value:X8} {native.Key}"),
    ]);

    private async Task<T?> CheckAsync<T>(string subject, Func<Task<T>> check, Func<T, string>? describe = null)
        where T : class
    {
        try
        {
            T found = await check();
            Write("ok", subject, describe?.Invoke(found) ?? $"{found}");
            return found;
        }
        catch (Exception problem) when (problem is PanelException or IOException or UnauthorizedAccessException)
        {
            Problems++;
            Write("PROBLEM", subject, (problem as PanelException)?.Detail ?? problem.Message);
            return null;
        }
    }

    // The report is for others to read, and a home folder's name is often a person's.
    private void Write(string verdict, string subject, string text)
    {
        string home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile).TrimEnd(Path.DirectorySeparatorChar);
        char slash = Path.DirectorySeparatorChar;
        string shown = home.Length == 0 ? text : text.Replace(home + slash, $"~{slash}", StringComparison.Ordinal);
        string indented = shown.ReplaceLineEndings(Environment.NewLine + new string(' ', Margin));
        output.WriteLine($"{verdict,-9}{subject}".PadRight(Margin) + indented);
    }
}
