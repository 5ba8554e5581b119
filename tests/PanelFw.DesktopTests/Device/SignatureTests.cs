using System.IO.Compression;
using System.Xml.Linq;
using Mono.Cecil;
using PanelFw.VirtualBoard;

namespace PanelFw.DesktopTests;

[TestClass]
public class SignatureTests
{
    [TestMethod]
    public void VirtualBoardHasOnlyWhatTheRealLibrariesHave()
    {
        string list = Path.Combine(Sources.Root, "artifacts/device/Main/bin/PanelFw.Esp32/release_netnano1.0/assemblies.txt");
        string[] libraries = File.Exists(list) ? [.. File.ReadLines(list).Where(File.Exists)] : [];
        if (!libraries.Any(path => path.EndsWith("nanoFramework.Graphics.dll", StringComparison.Ordinal)))
        {
            Assert.Inconclusive("Skipped: this needs nanoFramework's packages. Run 'panel build --board cyd-graphics' first.");
        }

        // The test card has no use for the ADC, so its library is not among these. The next test compares it.
        string[] standIns = [.. Members(typeof(DevBoard).Assembly.Location).Where(member => !member.Contains("System.Device.Adc.", StringComparison.Ordinal))];
        Assert.IsNotEmpty(standIns);
        Assert.AreEqual("", string.Join('\n', standIns.Except(libraries.SelectMany(Members))));
    }

    [TestMethod]
    [DataRow("System.Device.Adc", "")]
    [DataRow("System.Device.Gpio", "WaitForEventResult")]
    [DataRow("System.Device.I2c", "")]
    [DataRow("System.Device.Pwm", "PwmPulsePolarity")]
    public void LibraryForUsersIsWhole(string name, string typeThatNothingTakes)
    {
        using Stream library = Library($"nanoFramework.{name}", name);
        string[] real = Members(library, type => type.Name != typeThatNothingTakes);
        using Stream board = File.OpenRead(typeof(DevBoard).Assembly.Location);
        string[] standIns = Members(board, type => type.Namespace == name);
        Assert.AreEqual("", string.Join('\n', standIns.Except(real)), "The real library lacks these.");
        Assert.AreEqual("", string.Join('\n', real.Except(standIns)), "The virtual board lacks these.");
    }

    [TestMethod]
    [DataRow("nanoFramework.Hardware.Esp32", "nanoFramework.Hardware.Esp32", "nanoFramework.Hardware.Esp32")]
    [DataRow("nanoFramework.CoreLibrary", "mscorlib", "System")]
    public void PartOfALibraryIsAsInTheWhole(string package, string assembly, string space)
    {
        using Stream library = Library(package, assembly);
        using Stream board = File.OpenRead(typeof(DevBoard).Assembly.Location);
        Assert.AreEqual("", string.Join('\n', Members(board, type => type.Namespace == space).Except(Members(library, _ => true))));
    }

    /// <summary>The pinned version of a library, from NuGet's cache or from a folder that PANEL_SOURCE names.</summary>
    private static MemoryStream Library(string package, string assembly)
    {
        XDocument pins = XDocument.Load(Path.Combine(Sources.Root, "Directory.Packages.props"));
        string version = pins.Descendants("PackageVersion").Single(item => (string)item.Attribute("Include") == package).Attribute("Version").Value.Trim('[', ']')
            .Replace("$(CoreLibraryVersion)", pins.Descendants("CoreLibraryVersion").Single().Value, StringComparison.Ordinal);
        string cache = Environment.GetEnvironmentVariable("NUGET_PACKAGES") ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".nuget", "packages");
        string[] folders = [Path.Combine(cache, package.ToLowerInvariant(), version), Environment.GetEnvironmentVariable("PANEL_SOURCE")];
        string path = folders.Where(Directory.Exists).SelectMany(folder => Directory.GetFiles(folder))
            .FirstOrDefault(file => Path.GetFileName(file).Equals($"{package}.{version}.nupkg", StringComparison.OrdinalIgnoreCase));
        if (path is null)
        {
            Assert.Inconclusive($"Skipped: this needs {package} {version}, in NuGet's cache or in the folder PANEL_SOURCE.");
        }

        using ZipArchive archive = ZipFile.OpenRead(path);
        using Stream packed = archive.GetEntry($"lib/{assembly}.dll").Open();
        MemoryStream library = new();
        packed.CopyTo(library);
        library.Position = 0;
        return library;
    }

    private static string[] Members(string path)
    {
        using Stream file = File.OpenRead(path);
        return Members(file, type => !type.Namespace.StartsWith("PanelFw", StringComparison.Ordinal));
    }

    private static string[] Members(Stream assembly, Func<TypeDefinition, bool> isWanted)
    {
        using ModuleDefinition module = ModuleDefinition.ReadModule(assembly);
        return
        [
            .. module.Types.Where(type => type.IsPublic && isWanted(type)).SelectMany(type =>
                type.Methods.Where(method => method.IsPublic).Select(method => $"{(method.IsStatic ? "static " : "")}{method.FullName}")
                    .Concat(type.Fields.Where(field => field.IsPublic && !field.IsSpecialName).Select(field => $"{type.FullName}.{field.Name} = {field.Constant}"))),
        ];
    }
}
