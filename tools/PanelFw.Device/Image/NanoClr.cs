namespace PanelFw.Device;

/// <summary>nanoFramework's runtime for a PC.</summary>
internal sealed class NanoClr(string? setting)
{
    private readonly ExternalTool _tool =
        new("nanoclr", setting, "Install it with 'dotnet tool install -g nanoclr', or point --nanoclr at it.");

    internal string Location => _tool.Location;

    internal static string[] Arguments(DeviceImage image) => ["run", "--assemblies", .. image.Parts];

    internal Task<ToolResult> RunAsync(DeviceImage image, TimeSpan limit, CancellationToken cancel) =>
        _tool.RunAsync(Arguments(image), limit, cancel);
}
