namespace PanelFw.Cli;

/// <summary>nanoFramework's flasher.</summary>
internal sealed class Nanoff(string? setting)
{
    private readonly ExternalTool _tool = new("nanoff", setting, "Install it with 'dotnet tool install -g nanoff', or point --nanoff at it.");

    /// <summary>Deploys through the running runtime. With --target instead, nanoff writes a classic ESP32's image to the wrong address.</summary>
    internal async Task DeployAsync(DeviceImage image, string port, CancellationToken cancel)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("panel");
        try
        {
            string file = Path.Combine(folder.FullName, "image.bin");
            await File.WriteAllBytesAsync(file, image.ToBytes(), cancel);
            ToolResult result = await _tool.RunAsync(["--nanodevice", "--deploy", "--serialport", port, "--image", file], TimeSpan.FromMinutes(5), cancel);
            if (result.ExitCode != 0)
            {
                throw PanelException.Failure($"nanoff could not deploy to {port}. Check that the board runs nanoFramework and that nothing else has the port open.\n{result.Output}");
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
