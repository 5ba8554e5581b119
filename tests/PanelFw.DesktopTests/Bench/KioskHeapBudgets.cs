using System.Text.Json;
using static PanelFw.DesktopTests.Kiosks;

namespace PanelFw.DesktopTests;

/// <summary>The heap that any kiosk is held to, by `panel check`, on cyd.</summary>
[TestClass]
public class KioskHeapBudgets
{
    [TestMethod]
    [DataRow("cafe", 62)]
    [DataRow("first-cafe", 62)]
    [DataRow("machine", 70)]
    [DataRow("greenhouse", 70)]
    [DataRow("jog", 70)]
    [DataRow("plate", 70)]
    [DataRow("printer", 70)]
    [DataRow("shop", 70)]
    [DataRow("visitor", 70)]
    public void WholeHeapKeepsToItsBudget(string name, int kilobytes) =>
        Assert.IsLessThanOrEqualTo(kilobytes * 1024, KioskTrial.Run(KioskBudgets.Named(name)).Heap);

    // The café is laid out for 320x240, so its board is sunton-round with that glass.
    [TestMethod]
    [DataRow("starter")]
    [DataRow("cafe")]
    public void WholeHeapFitsAC3(string name) => Assert.IsLessThanOrEqualTo(54_472, KioskTrial.Run(C3Kiosks.Named(name)).Heap);

    [TestMethod]
    public void WholeHeapOnABrokerKeepsToItsBudget() =>
        Assert.IsLessThanOrEqualTo(74 * 1024, new[] { Hall.Plate, Kiosks.Wall }.Max(kiosk => KioskTrial.Run(kiosk).Heap));

    [TestMethod, Slow]
    public async Task MorePagesTakeLittleHeapAndNoTimeToStart()
    {
        (CompiledKiosk few, CompiledKiosk many) = (Grid(2, 24), Grid(24, 24));
        long Boot(CompiledKiosk kiosk) => MeteredKiosk.Play(kiosk.Board, kiosk.Bundle, [])[0].CostliestStep.Total;
        async Task<long> Heap(CompiledKiosk kiosk) => (await KioskCheck.RunAsync(kiosk, null, CancellationToken.None)).Report.Heap;
        Assert.IsLessThanOrEqualTo(await Heap(few) + (5 * 1024), await Heap(many));
        Assert.IsLessThanOrEqualTo(Boot(few) * 1.1, Boot(many));
    }

    [TestMethod, Slow]
    public void ThirtyTwoPagesOfAThousandWidgetsFit()
    {
        CompiledKiosk kiosk = Grid(32, 31);
        TrialReport report = KioskTrial.Run(kiosk);
        Assert.IsLessThanOrEqualTo(HeapForVisits(Grid(2, 31)) + 4096, HeapForVisits(kiosk));
        Assert.IsLessThanOrEqualTo(70 * 1024, report.Heap);
        Assert.IsLessThanOrEqualTo(7_000_000, report.Pages.Max(page => page.Cost));
        Assert.AreEqual("ok \"42\"", kiosk.Start("set w31-30 value 42", "page p31").Ask("get w31-30 text"));
    }

    [TestMethod]
    public void CalibratingTakesNoMoreHeapThanAPageWithItsReadings()
    {
        List<Measurement> stretches = MeteredKiosk.Play(Cafe.Board, Cafe.Bundle, ["mark page", "send page status", "send set boiler value 1", "mark dots", "send calibrate"]);
        Assert.IsLessThanOrEqualTo(stretches.Single(each => each.Name == "page").HeapBytes + 1024, stretches.Single(each => each.Name == "dots").HeapBytes);
    }

    [TestMethod]
    public void CheckCountsACanvassCapacity()
    {
        long Heap(int capacity)
        {
            using Workspace work = new();
            Write(work, $$"""{"pages":[{"id":"a","widgets":[{"type":"canvas","id":"c","capacity":{{capacity}}}]}]}""");
            JsonElement figures = JsonDocument.Parse(Workspace.Panel("check", work.Folder, "--json").Output).RootElement;
            Assert.AreEqual("a", figures.GetProperty("pages")[0].GetProperty("id").GetString());
            Assert.IsGreaterThan(0, figures.GetProperty("pages")[0].GetProperty("cost").GetInt64());
            Assert.AreEqual(figures.GetProperty("heap").GetInt64() > 79 * 1024 ? 1 : 0, figures.GetProperty("warnings").GetArrayLength());
            return figures.GetProperty("heap").GetInt64();
        }

        Assert.AreEqual(20_000, Heap(22_000) - Heap(2000));
    }

    [TestMethod]
    public void KioskThatIsTooLargeIsToldOnceWhatTakesTheRoom()
    {
        using Workspace work = new();
        Write(work, """{"pages":[{"id":"a"},{"id":"b"},{"id":"c","widgets":[{"type":"canvas","capacity":90000}]}]}""");
        Outcome outcome = Workspace.Panel("check", work.Folder);
        Assert.AreEqual(2, outcome.ExitCode);
        Assert.MatchesRegex(@"^[^\n]*kiosk.json:1: The kiosk needs [\d,]+ bytes of heap[^\n]* It goes to: canvases' capacities[^\n]*\n$", outcome.Error.ReplaceLineEndings("\n"));
    }

    [TestMethod]
    public void KioskThatIsALittleTooLargeIsOfferedABufferWithWhichItFits()
    {
        string Json(string keys, long capacity) => $$"""{{{keys}}"pages":[{"id":"a","widgets":[{"type":"canvas","capacity":{{capacity}}}]}]}""";
        long capacity = 1000 + (79 * 1024) - KioskTrial.Run(Of(Json("", 1000))).Heap + 2000;

        // 2,000 bytes too many are four rows of 640.
        Assert.Contains("\"buffer\": 5120,", Checked(Json("", capacity)));
        Assert.Contains("No mistakes.", Checked(Json("\"buffer\":5120,", capacity)));
    }

    [TestMethod]
    public void KioskThatIsFarTooLargeIsToldWhichKeyToLower()
    {
        using Workspace work = new();
        Write(work, "{\"pages\":[{\"id\":\"a\",\"widgets\":[\n{\"type\":\"canvas\",\"capacity\":90000}]}]}");
        Assert.Contains("lower the \"capacity\" of the canvas in line 2, which takes 90,000", Workspace.Panel("check", work.Folder).Error);
    }

    [TestMethod]
    public void CheckCountsTheTextsOfEveryPage()
    {
        string Page(int i) => $$"""{"id":"p{{i}}","widgets":[{"type":"label","id":"l{{i}}","text":"{{new string('a', 60)}}"}]}""";
        long Heap(int pages) => KioskTrial.Run(Of($$"""{"pages":[{{Many(pages, Page)}}]}""")).Heap;
        Assert.IsGreaterThan(10 * 60, Heap(12) - Heap(2));
    }

    [TestMethod]
    [DataRow("t-display")]
    [DataRow("m5stack-core")]
    public void KioskWithButtonsAloneIsChecked(string board)
    {
        using Workspace work = new();
        Write(work, """{"pages":[{"id":"a","widgets":[{"type":"button","text":"Go"}]}]}""");
        Assert.Contains("No mistakes", Workspace.Panel("check", work.Folder, "--board", board).Output);
    }

    [TestMethod]
    public void BoardsOwnHeapIsHeldAgainstIt()
    {
        using Workspace work = new();
        work.Write("board.json", Boards.Text("cyd").Replace("\"buffer\"", "\"heap\": 50000, \"buffer\"", StringComparison.Ordinal));
        Assert.Contains("has 50,000 at most", Workspace.Panel("check", Sources.Sample("starter"), "--board", work["board.json"]).Error);
    }

    private static long HeapForVisits(CompiledKiosk kiosk) =>
        MeteredKiosk.Play(kiosk.Board, kiosk.Bundle, new KioskScript(kiosk.Content).Pages()).Max(stretch => stretch.HeapBytes);

    /// <summary>Pages of readings and buttons.</summary>
    private static CompiledKiosk Grid(int pages, int widgets)
    {
        string Place(int i) => $"\"x\":{i % 4 * 80},\"y\":{i / 4 * 30},\"width\":76,\"height\":28";
        string Widget(int page, int i) => i % 2 == 0
            ? $$"""{"type":"label","id":"w{{page}}-{{i}}","value":{{page + i}},{{Place(i)}}}"""
            : $$"""{"type":"button","id":"w{{page}}-{{i}}","text":"Go {{i}}",{{Place(i)}},"actions":[{"page":"p{{i % pages}}"}]}""";
        return Of($$"""{"pages":[{{Many(pages, page => $$"""{"id":"p{{page}}","widgets":[{{Many(widgets, i => Widget(page, i))}}]}""")}}]}""");
    }
}
