using Mono.Cecil;

namespace PanelFw.DesktopTests;

/// <summary>How the firmware is divided into projects.</summary>
[TestClass]
public class FirmwareLayoutTests
{
    // An assembly may have 65,535 bytes of IL. This leaves each room for new features.
    private const int MostCodeBytes = 52_000;

    public static IEnumerable<string> Projects =>
        from folder in (string[])["drivers", "firmware"]
        from project in Directory.GetFiles(Path.Combine(Sources.Root, folder), "*.csproj", SearchOption.AllDirectories)
        select Path.GetFileNameWithoutExtension(project);

    [TestMethod]
    [DynamicData(nameof(Projects))]
    public void EachProjectHasRoomToGrow(string project)
    {
        using ModuleDefinition module = Read(project);
        IEnumerable<MethodDefinition> methods = module.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody);
        Assert.IsLessThanOrEqualTo(MostCodeBytes, methods.Sum(method => PartSize.CodeBytes(method.Body)));
    }

    // Every array of pixels is a ushort[]: the buffer, a row of ink, a table of shades. A font's index of ASCII is the one other.
    [TestMethod]
    public void WidgetsTouchNoPixelArray()
    {
        using ModuleDefinition module = Read("PanelFw.Ui");
        IEnumerable<MemberReference> defined = module.GetTypes().SelectMany(type => type.Fields.Concat<MemberReference>(type.Methods));
        IEnumerable<string> withWords = module.GetMemberReferences().Concat(defined).Select(member => member.FullName)
            .Where(signature => signature.Contains("System.UInt16[]", StringComparison.Ordinal));
        Assert.AreEqual("System.UInt16[] PanelFw.Raster.Font::Ascii", string.Join('\n', withWords));
    }

    /// <summary>The device's build, or the desktop's for a project that needs nanoFramework's hardware packages.</summary>
    private static ModuleDefinition Read(string project)
    {
        string forDevice = Path.Combine(PortabilityTests.Folder, $"{project}.dll");
        return ModuleDefinition.ReadModule(File.Exists(forDevice) ? forDevice : Path.Combine(AppContext.BaseDirectory, $"{project}.dll"));
    }
}
