namespace PanelFw.DesktopTests;

[TestClass]
public class ImageHeapTests
{
    private static readonly string s_built = Path.Combine(Sources.Artifacts, "device", "Kiosk");

    [TestMethod]
    public void ForecastIsJustOverTheImageThatWasLastBuilt()
    {
        DeviceImage image = LastBuilt();
        string source = File.ReadAllText(Path.Combine(s_built, "FlashedBoard.cs"));
        bool Says(string text) => source.Contains(text, StringComparison.Ordinal);
        BoardFile board = Boards.Names.Select(name => Boards.Load(name)).FirstOrDefault(each =>
            Says($"{new BoardDrivers(each).PanelSource};")
            && Says($"{new BoardDrivers(each).SensorSource};")
            && Says("UsesGraphics = true") == each.Display.Graphics);
        if (board is null)
        {
            Assert.Inconclusive("Skipped: the last kiosk was built for none of the boards that come with the tool.");
        }

        board = Says($"LinkRx = {UsbLinkRules.Link.Rx},") ? board with { Link = UsbLinkRules.Link } : board;
        bool builtIn = new PeFile(image.Parts[^1]).ResourceIds.Any();
        ImageKind kind = new(board, builtIn, LastCode(), image.Parts.Any(part => Path.GetFileName(part) == "System.Net.pe"));
        CollectionAssert.AreEquivalent(
            ImageHeap.LibrariesOf(kind).ToArray(),
            image.Parts.Select(part => (Name: Path.GetFileNameWithoutExtension(part), new PeFile(part).TableBytes))
                .Where(part => !part.Name.StartsWith("PanelFw.", StringComparison.Ordinal)).ToArray());
        Assert.IsInRange(image.TableBytes, image.TableBytes + 500, ImageHeap.TableBytes(kind));
    }

    [TestMethod]
    public void EachOptionCostsMoreThanItsLibraries()
    {
        int Bytes(string board, bool builtIn = false) => ImageHeap.Bytes(new(Boards.Load(board), builtIn));
        int Tables(string name) => ImageHeap.Libraries.Single(library => library.Name == name).Tables;

        Assert.IsGreaterThan(Tables("nanoFramework.ResourceManager"), Bytes("cyd", builtIn: true) - Bytes("cyd"));
        Assert.IsGreaterThan(Tables("nanoFramework.Graphics"), Bytes("cyd-graphics") - Bytes("cyd"));
        int untouched = ImageHeap.Bytes(new(Boards.Load("cyd-24c") with { Touch = null }));
        Assert.IsGreaterThan(Tables("System.Device.I2c"), Bytes("cyd-24c") - untouched);
    }

    [TestMethod]
    public void TablesKeepToTheirBudget() => Assert.IsLessThan(24_300, ImageHeap.TableBytes(new(Boards.Load("cyd"))));

    private static BuiltCode LastCode()
    {
        string source = File.ReadAllText(Path.Combine(s_built, "FlashedCode.cs"));
        return source == BuiltCode.FlashedSource(null) ? null
            : source.Contains("global::Thermostat(", StringComparison.Ordinal) ? KioskCompiler.Compile(Sources.Sample("thermostat")).WithCodeBuilt().Code
            : throw new AssertInconclusiveException("Skipped: the last kiosk that was built has C# that is not the sample's.");
    }

    private static DeviceImage LastBuilt()
    {
        string folder = Path.Combine(s_built, "bin", "PanelFw.Esp32", "release_netnano1.0", "linked");
        string program = Path.Combine(folder, "PanelFw.Esp32.pe");
        IEnumerable<string> sources = new[] { "drivers", "firmware" }
            .SelectMany(top => Directory.GetFiles(Path.Combine(Sources.Root, top), "*.cs", SearchOption.AllDirectories))
            .Append(Path.Combine(s_built, "FlashedBoard.cs"));
        if (!File.Exists(program) || sources.Max(File.GetLastWriteTimeUtc) > File.GetLastWriteTimeUtc(program))
        {
            Assert.Inconclusive("Skipped: no kiosk has been built since the firmware last changed. Run 'panel build samples/cafe'.");
        }

        return new DeviceImage(File.ReadAllLines(Path.Combine(folder, "assemblies.txt")));
    }
}
