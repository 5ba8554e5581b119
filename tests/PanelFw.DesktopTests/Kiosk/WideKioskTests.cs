using System.Drawing;
using System.Text.Json;
using PanelFw.Compiler.Converting;
using PanelFw.Kiosk;
using PanelFw.VirtualBoard;

namespace PanelFw.DesktopTests;

/// <summary>A kiosk on a panel of three bytes a pixel, beside the same on one of two.</summary>
[TestClass]
public class WideKioskTests
{
    private const string Wide = "devkitc-ili9488";
    private const string Narrow = "cyd-35r";
    private const string OneButton = """{"pages":[{"id":"a","widgets":[{"type":"button","text":"OK","height":40}]}]}""";

    private static readonly Lazy<CompiledKiosk> s_wideCafe = new(() => On(Wide, Sources.Sample("cafe")));
    private static readonly Lazy<CompiledKiosk> s_narrowCafe = new(() => On(Narrow, Sources.Sample("cafe")));

    [TestMethod]
    public void CafeShowsTheSamePictures() => LookAlike(s_narrowCafe.Value, s_wideCafe.Value, s_wideCafe.Value.Bundle);

    [TestMethod, Slow]
    public void SoDoesItsUpload() => LookAlike(s_narrowCafe.Value, s_wideCafe.Value, s_wideCafe.Value.ForUpload().Bytes);

    [TestMethod, Slow]
    [DataRow("machine")]
    [DataRow("plate")]
    [DataRow("printer")]
    public void SoDoOtherSamples(string name)
    {
        CompiledKiosk wide = On(Wide, Sources.Sample(name));
        LookAlike(On(Narrow, Sources.Sample(name)), wide, wide.Bundle);
    }

    [TestMethod]
    public void EachPageOfTheCafeCostsAtMostHalfAsMuchAgain()
    {
        foreach ((PageCost narrow, PageCost wide) in
            KioskTrial.Run(s_narrowCafe.Value).Pages.Zip(KioskTrial.Run(s_wideCafe.Value).Pages))
        {
            Assert.IsLessThanOrEqualTo(narrow.Cost * 3 / 2, wide.Cost, wide.Id);
        }
    }

    // 460,800 bytes take 184 ms at 20 MHz.
    [TestMethod]
    public void TimeOnTheWireCountsThreeBytes() => Assert.AreEqual(190, StepTime.OfPage(0, Boards.Load(Wide)).Least);

    [TestMethod]
    public void PhotographIsStreamedAndNotWidened()
    {
        using Workspace work = new();
        work.Write("kiosk.json", """{"pictures":[{"id":"p","file":"p.png"}],"pages":[{"id":"a","background":"p"}]}""");
        Random random = new(1);
        Picture photo = new(480, 320, (_, _) => Display.Colors.FromRgb565(random.Next(1 << 16)));
        File.WriteAllBytes(work["p.png"], Png.Encode(photo));
        (CompiledKiosk narrow, CompiledKiosk wide) = (On(Narrow, work.Folder), On(Wide, work.Folder));
        new Frames(480, 320).Same([.. photo.Colors], wide.Start().Look().Colors);
        Assert.IsLessThanOrEqualTo(KioskTrial.Run(narrow).Pages[0].Cost * 3 / 2, KioskTrial.Run(wide).Pages[0].Cost);
    }

    // These are painted by code of their own, and some are sent column by column, so the glass is turned and offset too.
    [TestMethod]
    public void ChartsCodesSlidersAndBarsHaveTheSamePixels()
    {
        for (int seed = 0; seed < 24; seed++)
        {
            CompareFlatWidgets(seed);
        }
    }

    [TestMethod, Slow]
    public void SoTheyDoInManyMoreShapes()
    {
        for (int seed = 24; seed < 200; seed++)
        {
            CompareFlatWidgets(seed);
        }
    }

    [TestMethod]
    public void SimulatorIsToldWhereAWindowOfColumnsLies()
    {
        VirtualKiosk kiosk = s_wideCafe.Value.Start("page status", "set rate value 0", "set rate value 10");
        Ui.Widget chart = kiosk.Widget("rate");
        List<Rectangle> windows = [];
        kiosk.Board.WindowOpened += windows.Add;
        kiosk.Ask("set rate value 0");
        Assert.IsNotEmpty(windows);
        Assert.IsTrue(windows.TrueForAll(new Rectangle(chart.X, chart.Y, chart.Width, chart.Height).Contains));
    }

    [TestMethod]
    [DataRow(Wide, Narrow, "takes 3 bytes a pixel, and this one takes 2")]
    [DataRow(Narrow, Wide, "takes 2 bytes a pixel, and this one takes 3")]
    public void PanelRefusesABundleOfTheOtherSize(string madeFor, string board, string cause)
    {
        using Workspace work = new();
        Kiosks.Write(work, OneButton);
        byte[] other = On(madeFor, work.Folder).Bundle;
        VirtualKiosk kiosk = On(board, work.Folder).Start();
        Assert.Contains(cause, HostPort.UploadLines(other).Select(kiosk.Ask).ToArray()[^1]);
        Assert.AreEqual("a", kiosk.App.Stage.Page.Id);
        Assert.Contains(cause, new VirtualKiosk(Boards.Load(board), other).Ask("status"));
    }

    [TestMethod]
    [DataRow(Wide, Narrow, "takes 3 bytes a pixel, and this board's ST7796 takes 2")]
    [DataRow(Narrow, Wide, "takes 2 bytes a pixel, and this board's ILI9488 takes 3")]
    public void ToolRefusesItTooAndNamesABoardThatTakesIt(string madeFor, string board, string cause)
    {
        using Workspace work = new();
        Kiosks.Write(work, OneButton);
        File.WriteAllBytes(work["bundle.bin"], On(madeFor, work.Folder).Bundle);
        string error = Workspace.Panel("sim", work["bundle.bin"], "--board", board).Error;
        Assert.Contains(cause, error);
        Assert.Contains(madeFor, error);
    }

    [TestMethod]
    [DataRow("v1")]
    [DataRow("v2")]
    public void ReleasedBundleIsConvertedForIt(string version)
    {
        string stored = Path.Combine(Sources.Root, "tests", "PanelFw.DesktopTests", "Stored");
        BundleFile file = BundleFile.Read(Path.Combine(stored, version, "bundle0.bin"));
        Picture Look(string name)
        {
            BoardFile board = Boards.Load(name);
            board = board with { Display = board.Display with { Width = file.Screen.Height, Height = file.Screen.Width } };
            return ((CompiledKiosk)KioskCompiler.Open(file, file.Fit(board, mayTurn: false))).Start().Look();
        }

        new Frames(file.Screen.Width, file.Screen.Height).Same([.. Look(Narrow).Colors], Look(Wide).Colors);
    }

    [TestMethod]
    public void ImageForSixteenBitsHasNoneOfItsCode()
    {
        static string[] WideTypes(string board)
        {
            Type[] types = [typeof(KioskApp), typeof(Ui.Stage), typeof(Display.Screen)];
            string[] own = [.. types.Select(type => type.Assembly.Location)];
            using ProgramAssemblies assemblies =
                new(own, [.. Directory.GetFiles(AppContext.BaseDirectory, "PanelFw.*.dll").Except(own)]);
            Omissions.For(Boards.Load(board), Omissions.AllKinds, hasCode: false).ApplyTo(assemblies);
            IEnumerable<Mono.Cecil.MethodDefinition> roots = assemblies.Own.SelectMany(module => module.GetTypes())
                .Where(type => !type.Name.Contains("Wide", StringComparison.Ordinal) && type.Name != nameof(Display.Ili9488))
                .SelectMany(type => type.Methods);
            Reach reach = new(assemblies, roots);
            IEnumerable<string> classes = assemblies.Own.SelectMany(reach.In).Select(member => member.DeclaringType?.Name ?? "");
            return [.. classes.Where(name => name.StartsWith("Wide", StringComparison.Ordinal)).Distinct()];
        }

        Assert.IsEmpty(WideTypes(Narrow));
        Assert.Contains(nameof(Ui.WideLine), WideTypes(Wide));
    }

    private static CompiledKiosk On(string board, string folder) => KioskCompiler.Compile(folder, _ => Boards.Load(board));

    private static void LookAlike(CompiledKiosk narrow, CompiledKiosk wide, byte[] bundle)
    {
        KioskScript script = new(narrow.Content);
        IEnumerable<string> lines = script.Pages().Concat(script.ChangedPages()).Concat(script.Dialogs());
        LookAlike(
            new KioskRig(narrow),
            new KioskRig(wide with { Flashed = new(bundle, []) }),
            narrow.Content.Screen,
            lines.Select(line => line.Split(' ', 2)).Where(words => words[0] == "send").Select(words => words[1..]),
            "");
    }

    private static void LookAlike(KioskRig narrow, KioskRig wide, Size screen, IEnumerable<string[]> steps, string what)
    {
        foreach (string[] lines in steps)
        {
            Assert.AreEqual(narrow.Ask(lines), wide.Ask(lines));
            narrow.Step();
            wide.Step();
            new Frames(screen.Width, screen.Height).Same([.. narrow.Glass], wide.Glass, $"{what}{lines[^1]}");
        }
    }

    private static void CompareFlatWidgets(int seed)
    {
        const int Side = 180;
        Random random = new(seed);
        T Any<T>(params T[] choices) => random.GetItems(choices, 1)[0];
        string type = new[] { "chart", "chart", "chart", "qr", "slider", "progress" }[seed % 6];
        (int length, int series) = (Any(2, 3, 7, 30, 111, 240), type == "chart" ? Any(1, 1, 2, 4) : 1);
        int Extent() => type is "chart" or "qr" ? random.Next(70, Side - 8) : Any(random.Next(4, 40), random.Next(40, Side - 8));
        (string Key, object Value)[] keys =
        [
            ("type", type), ("id", "w"), ("x", random.Next(8)), ("y", random.Next(8)), ("width", Extent()), ("height", Extent()),
            ("radius", Any(0, 3, 8, 14, 30)), ("border", Any(null, "gold")), ("shadow", Any(false, false, false, true)),
            ("min", Any(0, -40)), ("max", 100), ("clamp", true), ("length", length), ("card", Any(true, false)),
            ("style", Any("line", "line", "bars")), ("scale", Any(true, false)),
            ("series", series == 1 ? null : Enumerable.Range(0, series).Select(i => new { id = $"s{i}", text = "A" })),
        ];
        string[] taken = [.. WidgetTypes.All.KeysOf(type).Select(key => key.Name)];
        object widget = keys.Where(key => key.Value is not null && taken.Contains(key.Key)).ToDictionary();
        object under = new { type = "card", x = Any(0, 0, 30), y = 0, width = 150, height = Any(Side, 50) };
        object over = new { type = "card", id = "over", x = random.Next(90), y = 9, width = 30, height = 30, visible = false };
        using Workspace work = new();
        object[] widgets = Any<object[]>([widget, over], [widget, over], [under, widget, over]);
        object[] pages = [new { id = "a", widgets }, new { id = "b" }];
        work.Write("kiosk.json", JsonSerializer.Serialize(new { pages }));

        BoardFile board = Boards.Load(Wide) with { Rotation = Any(0, 90, 180, 270), Buffer = Any(400, 7680, 80_000) };
        DisplaySection glass =
            board.Display with { Width = Side, Height = Side + 9, OffsetX = 5, OffsetY = 60, Mirrored = Any(true, false) };
        CompiledKiosk For(string controller) =>
            KioskCompiler.Compile(work.Folder, _ => board with { Display = glass with { Controller = controller } });

        (int level, int leap) = (50, Any(3, 20, 200));
        string Change() => type == "qr"
            ? $"set w text {new string('q', Any(0, 5, 40))}{random.Next()}"
            : $"set {(series == 1 ? "w" : $"s{random.Next(series)}")} value "
                + (random.Next(9) == 0 ? "unknown" : $"{level = Math.Clamp(level + random.Next(-leap, leap + 1), -50, 110)}");
        string[] Step(int number) => Any<string[]>(
            [Change()],
            [Change()],
            [.. Enumerable.Range(0, type == "chart" ? length * series / 2 : 1).Select(_ => Change())],
            [number % 2 == 0 ? "set over visible 1" : "set over visible 0"],
            ["page b", Change(), "page a"]);
        CompiledKiosk narrow = For("ST7796");
        IEnumerable<string[]> steps = Enumerable.Range(0, 30).Select(Step);
        LookAlike(new(narrow), new(For("ILI9488")), narrow.Content.Screen, steps, $"Seed {seed}, ");
    }
}
