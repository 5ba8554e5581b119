namespace PanelFw.Cli;

/// <summary>Where the firmware's source and the samples are: in the checkout that this program was built in, or packed with it.</summary>
internal static class Sources
{
    private static readonly string s_packed = Path.Combine(AppContext.BaseDirectory, "source");

    internal static string Root
    {
        get
        {
            DirectoryInfo? folder = new(Directory.Exists(s_packed) ? s_packed : AppContext.BaseDirectory);
            while (folder is not null && !File.Exists(Path.Combine(folder.FullName, "build", "Device.props")))
            {
                folder = folder.Parent;
            }

            return folder?.FullName ?? throw PanelException.Failure("The firmware's source is missing. Install the tool again, or run it from a PanelFw checkout.");
        }
    }

    /// <summary>Where builds go. An installed tool's own folder may be read-only.</summary>
    internal static string Artifacts => Root != s_packed ? Path.Combine(Root, "artifacts") : Path.Combine(
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.Create), "PanelFw", $"{typeof(Sources).Assembly.ManifestModule.ModuleVersionId:N}");
}
