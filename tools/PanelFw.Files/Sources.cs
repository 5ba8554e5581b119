using System.Security.Cryptography;

namespace PanelFw.Files;

/// <summary>
/// Where the firmware's source and the samples are: in the checkout that this program was built in, or packed with it.
/// </summary>
internal static class Sources
{
    /// <summary>
    /// The folder of this program. A kiosk's tests load it from there, and build/Kiosk.targets tells them where that is.
    /// </summary>
    internal static readonly string Home = AppContext.GetData("PanelFw.Home") as string ?? AppContext.BaseDirectory;

    private static readonly string s_packed = Path.Combine(Home, "source");

    /// <summary>This program, for <c>dotnet</c> to run.</summary>
    internal static string Tool => Path.Combine(Home, "panel.dll");

    internal static string Root
    {
        get
        {
            DirectoryInfo? folder = new(Directory.Exists(s_packed) ? s_packed : Home);
            while (folder is not null && !File.Exists(Path.Combine(folder.FullName, "build", "Device.props")))
            {
                folder = folder.Parent;
            }

            return folder?.FullName ?? throw PanelException.Failure(
                "The firmware's source is missing. Install the tool again, or run it from a PanelFw checkout.");
        }
    }

    /// <summary>What tells this build of the tool from any other.</summary>
    internal static string Build => field ??= Digest(
        Directory.GetFiles(Home, "PanelFw.*.dll").Order(StringComparer.Ordinal).Append(Tool));

    /// <summary>Where builds go. An installed tool's own folder may be read-only.</summary>
    internal static string Artifacts =>
        Root == s_packed ? Path.Combine(LocalData, "PanelFw", Build) : Path.Combine(Root, "artifacts");

    private static string LocalData =>
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.Create);

    internal static string Sample(string name) => Path.Combine(Root, "samples", name);

    private static string Digest(IEnumerable<string> paths)
    {
        byte[] hashes = [.. paths.SelectMany(path => SHA256.HashData(File.ReadAllBytes(path)))];
        return Convert.ToHexStringLower(SHA256.HashData(hashes))[..16];
    }
}
