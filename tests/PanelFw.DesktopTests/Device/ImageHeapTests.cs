using System.Reflection;

namespace PanelFw.DesktopTests;

[TestClass]
public class ImageHeapTests
{
    private static readonly string s_built = Path.Combine(Sources.Artifacts, "device", "Kiosk");

    [TestMethod]
    public void ForecastIsJustOverTheImageThatWasLastBuilt()
    {
        using Workspace work = new();
        DeviceImage image = LastBuilt();
        image.TrimLibraries(work.Folder);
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
        bool hasNetwork = image.Parts.Any(part => Path.GetFileName(part) == "System.Net.pe");
        ImageKind kind = new(board, builtIn, LastCode(), hasNetwork, KindsMadeBy(image));
        PeFile[] libraries = [.. image.Parts.Select(part => new PeFile(part)).Where(IsLibrary)];
        Dictionary<string, int> forecast =
            ImageHeap.LibrariesOf(kind).ToDictionary(library => library.Name, library => library.Tables);
        string sizes = string.Join('\n', libraries.Select(library =>
            $"{library.Name}: {library.TableBytes} bytes, forecast {forecast.GetValueOrDefault(library.Name)}"));
        Console.WriteLine($"{sizes}\nAll: {image.TableBytes} bytes, forecast {ImageHeap.TableBytes(kind)}");
        CollectionAssert.AreEquivalent(forecast.Keys, libraries.Select(library => library.Name).ToArray(), sizes);
        Assert.IsTrue(libraries.All(library => library.TableBytes <= forecast[library.Name]), sizes);
        Assert.IsInRange(image.TableBytes, image.TableBytes + 500, ImageHeap.TableBytes(kind), sizes);
    }

    [TestMethod]
    public void LibrariesOfTheImageThatWasLastBuiltAreSoundlyTrimmed()
    {
        ILookup<bool, PeFile> byIsLibrary = LastBuilt().Parts.Select(part => new PeFile(part)).ToLookup(IsLibrary);
        TrimmedImage image = new([.. byIsLibrary[false]], [.. byIsLibrary[true]]);
        image.AssertSound();

        // A misspelt name would keep nothing. Only the latest System.Net has a CryptographicException.
        PeRow[] natives =
            [.. image.Before.Files.SelectMany(file => file.Rows(PeTable.Methods)).Where(method => method.IsNative)];
        IEnumerable<string> missing = KeepRules.All
            .Where(rule => natives.Select(image.Before.FullName).Any(name => rule.Natives.Any(name.StartsWith)))
            .SelectMany(rule => rule.Kept)
            .Where(name => !image.Before.Named(name).Any())
            .Where(name => !name.EndsWith(".CryptographicException", StringComparison.Ordinal));
        Assert.AreEqual("", string.Join(' ', missing));
    }

    [TestMethod]
    [DataRow("cyd-24r", false)]
    [DataRow("cyd-24c", true)]
    public void EveryCallOfTheFirmwareHasBeenMeasured(string name, bool hasEverything)
    {
        BoardFile board = Boards.Load(name);
        ImageKind kind =
            hasEverything ? new(board with { Link = UsbLinkRules.Link }, BuiltIn: true, HasNetwork: true) : new(board);
        Assert.AreEqual(
            "",
            string.Join(' ', ImageHeap.LibrariesOf(kind).SelectMany(library => library.Unmeasured)),
            "Their libraries are forecast whole. LibrarySizes says how to measure them.");
    }

    [TestMethod]
    public void CallThatWasNotMeasuredCountsItsLibraryWhole()
    {
        Assert.AreEqual("mscorlib System.Device.Gpio", string.Join(' ', Forecast(Pin("Toggle")).Keys));
        Assert.IsLessThan(816, Forecast(Pin("Toggle"))["System.Device.Gpio"]);
        Assert.AreEqual(816, Forecast(Pin("Toggle"), Pin("GetPinMode"))["System.Device.Gpio"]);
        Assert.IsTrue(Forecast(Pin("add_ValueChanged")).ContainsKey("nanoFramework.Runtime.Events"));
    }

    [TestMethod]
    public void ForecastFollowsWhatIsUsedOfCoreLibrary()
    {
        int least = Forecast()["mscorlib"];
        Assert.IsInRange(least + 1, 4055, Forecast(typeof(Guid).GetMethod(nameof(Guid.NewGuid)))["mscorlib"]);
        Dictionary<string, int> reflecting = Forecast(Pin("Toggle"), typeof(Type).GetMethod(nameof(Type.GetMethods), []));
        Assert.AreEqual((4056, 816), (reflecting["mscorlib"], reflecting["System.Device.Gpio"]));
    }

    [TestMethod]
    public void GraphicsAreForecastWithEveryLibraryWhole()
    {
        IEnumerable<(string, int)> whole = LibrarySizes.All.Select(library => (library.Name, library.Sizes[^1].Tables));
        LibraryShare[] shares = ImageHeap.LibrariesOf(new(Boards.Load("cyd-graphics")));
        Assert.AreEqual(("mscorlib", 4056), shares.Select(share => (share.Name, share.Tables)).Except(whole).Single());
    }

    [TestMethod]
    public void EachOptionCostsMoreThanItsLibraries()
    {
        int Bytes(string board, bool builtIn = false) => ImageHeap.Bytes(new(Boards.Load(board), builtIn));
        int Tables(string name) => LibrarySizes.All.Single(library => library.Name == name).Sizes[^1].Tables;

        Assert.IsGreaterThan(Tables("nanoFramework.ResourceManager"), Bytes("cyd", builtIn: true) - Bytes("cyd"));
        Assert.IsGreaterThan(Tables("nanoFramework.Graphics"), Bytes("cyd-graphics") - Bytes("cyd"));
        int untouched = ImageHeap.Bytes(new(Boards.Load("cyd-24c") with { Touch = null }));

        // The two images are shared out among assemblies differently, which moves their tables by more than a touch driver does.
        Assert.IsGreaterThan(untouched, Bytes("cyd-24c"));
        Assert.Contains("System.Device.I2c", ImageHeap.LibrariesOf(new(Boards.Load("cyd-24c"))).Select(library => library.Name));
    }

    [TestMethod]
    public void TablesKeepToTheirBudget() =>
        Assert.IsLessThan(19_600, ImageHeap.TableBytes(new(Boards.Load("cyd"), Kinds: Kiosks.Cafe.Content.Kinds)));

    private static int KindsMadeBy(DeviceImage image)
    {
        HashSet<string> made = [];
        foreach (string part in image.Parts.Where(part => !IsLibrary(new PeFile(part))))
        {
            using Mono.Cecil.ModuleDefinition module = Mono.Cecil.ModuleDefinition.ReadModule(Path.ChangeExtension(part, "dll"));
            made.UnionWith(module.Types.Where(type => type.Methods.Any(method => method.IsConstructor)).Select(type => type.Name));
        }

        return Enum.GetValues<Kiosk.WidgetKind>().SkipLast(1)
            .Where(kind => made.Contains(Kiosk.WidgetKinds.Create(kind, 2, "-", null).GetType().Name))
            .Sum(Kiosk.WidgetKinds.BitOf);
    }

    private static bool IsLibrary(PeFile part) => !part.Name.StartsWith("PanelFw.", StringComparison.Ordinal);

    private static MethodInfo Pin(string method) =>
        typeof(VirtualBoard.DevBoard).Assembly.GetType("System.Device.Gpio.GpioPin").GetMethod(method);

    private static Dictionary<string, int> Forecast(params MethodInfo[] called)
    {
        using Mono.Cecil.ModuleDefinition module = Mono.Cecil.ModuleDefinition.CreateModule("App", Mono.Cecil.ModuleKind.Dll);
        return LibraryHeap.Of([.. called.Select(method => module.ImportReference(method))], hasCode: false, hasPackages: false)
            .ToDictionary(library => library.Name, library => library.Tables);
    }

    private static BuiltCode LastCode()
    {
        string source = File.ReadAllText(Path.Combine(s_built, "FlashedCode.cs"));
        return source == BuiltCode.FlashedSource(null) ? null
            : source.Contains("global::Thermostat(", StringComparison.Ordinal)
                ? KioskCompiler.Compile(Sources.Sample("thermostat")).WithCodeBuilt().Code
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
            Assert.Inconclusive(
                "Skipped: no kiosk has been built since the firmware last changed. Run 'panel build samples/cafe'.");
        }

        return new DeviceImage(File.ReadAllLines(Path.Combine(folder, "assemblies.txt")));
    }
}
