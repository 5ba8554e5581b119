using System.Text.Json;

namespace PanelFw.Cli;

/// <summary>nanoFramework's flasher, on one port.</summary>
internal sealed class Nanoff
{
    private readonly ExternalTool _tool;
    private readonly string _port;
    private readonly TextWriter _progress;

    /// <summary>Checks the program and the port at once, so that no build is waited for in vain.</summary>
    internal Nanoff(string? setting, string port, TextWriter progress)
    {
        _tool = new("nanoff", setting, "Install it with 'dotnet tool install -g nanoff', or point --nanoff at it.");
        (_port, _progress) = (port, progress);
        SerialPorts.Open(port, BoardConsole.Baud).Dispose();
    }

    internal static string[] InstallArguments(string target, string port) => ["--update", "--target", target, "--serialport", port];

    /// <summary>Through the running runtime. With --target instead, nanoff writes a classic ESP32's image to the wrong address.</summary>
    internal static string[] DeployArguments(string image, string port) => ["--nanodevice", "--deploy", "--serialport", port, "--image", image];

    internal static string[] FileArguments(string image, string port) => ["--filedeployment", $"{image}.files.json", "--serialport", port];

    /// <summary>The files to write beside an image, so that nanoff can put them on the board's drive: each of them, and their list.</summary>
    internal static (string Path, byte[] Content)[] Deployment(string image, (string Path, byte[] Content)[] files)
    {
        string Source(string path) => Path.GetFullPath($"{image}.{path.Split('\\')[^1]}");
        byte[] list = JsonSerializer.SerializeToUtf8Bytes(new { files = files.Select(file => new { DestinationFilePath = file.Path, SourceFilePath = Source(file.Path) }) });
        return [.. files.Select(file => (Source(file.Path), file.Content)), ($"{image}.files.json", list)];
    }

    internal Task InstallAsync(string target, CancellationToken cancel) => RunAsync(
        $"install {target}", InstallArguments(target, _port), "Hold the board's BOOT button while nanoff connects, and check that this computer is online.", cancel);

    internal async Task DeployAsync(DeviceImage image, CancellationToken cancel, (string Path, byte[] Content)[]? files = null)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("panel");
        try
        {
            string file = Path.Combine(folder.FullName, "image.bin");
            await File.WriteAllBytesAsync(file, image.ToBytes(), cancel);
            await RunAsync("deploy the program", DeployArguments(file, _port), "If the board does not run nanoFramework yet, or an older one, use 'panel flash --runtime'.", cancel);
            if (files is not null)
            {
                OutputFiles.Write(Deployment(file, files));
                await RunAsync("store the pages", FileArguments(file, _port), "Try again, or send them over the host link with 'panel upload'.", cancel);
                using System.IO.Ports.SerialPort port = SerialPorts.Open(_port, BoardConsole.Baud);
                BoardConsole.Restart(port);
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private async Task RunAsync(string work, string[] arguments, string mend, CancellationToken cancel)
    {
        await _progress.WriteLineAsync($"Running nanoff to {work} on {_port}");
        ToolResult result = await _tool.RunAsync(arguments, TimeSpan.FromMinutes(10), cancel, _progress);

        // A file that could not be stored shows only in the output.
        if (result.ExitCode != 0 || result.Output.Contains(" deploying content file", StringComparison.Ordinal))
        {
            SerialPorts.Open(_port, BoardConsole.Baud).Dispose();
            throw PanelException.Failure($"nanoff could not {work} on {_port}{(result.ExitCode is null ? " in ten minutes" : "")}. {mend}");
        }
    }
}
