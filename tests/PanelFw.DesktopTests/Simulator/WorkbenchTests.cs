using PuppeteerSharp;

namespace PanelFw.DesktopTests;

/// <summary>Each control of the simulator's page, in Chromium.</summary>
[TestClass]
public sealed class WorkbenchTests : IDisposable
{
    private const string Kiosk = """
        { "languages": ["en", "de"], "host": { "timeout": 2 }, "theme": { "background": "#000000" },
          "values": [{ "id": "double", "value": "heat * 2" }],
          "pages": [
            { "id": "home", "widgets": [
              { "type": "label", "id": "heat", "sample": 21.5, "x": 10, "y": 60, "width": 100, "height": 30 },
              { "type": "toggle", "id": "lamp", "keep": true, "x": 10, "y": 100, "width": 100, "height": 44 },
              { "type": "button", "id": "go", "text": { "en": "Go", "de": "Los" }, "actions": [{ "page": "more" }],
                "x": 200, "y": 100, "width": 100, "height": 44 },
              { "type": "label", "id": "note", "text": "-", "sample": "a\nb", "x": 10, "y": 160, "width": 300, "height": 60 } ] },
            { "id": "more", "widgets": [
              { "type": "button", "id": "tiny", "x": 300, "y": 60, "width": 9, "height": 9 },
              { "type": "list", "id": "files", "capacity": 20, "x": 0, "y": 60, "width": 200, "height": 160 },
              { "type": "dialog", "id": "sure", "text": "Sure?", "x": 50, "y": 60, "width": 220, "height": 116 } ] } ] }
        """;

    private const string Banner = "198,40,41";

    private readonly Workspace _work = new();

    public WorkbenchTests()
    {
        Directory.CreateDirectory(Folder);
        Save(Kiosk);
    }

    private string Folder => _work["hall"];

    public void Dispose() => _work.Dispose();

    [TestMethod]
    public async Task PagesLanguagesAndValuesAreLiveAndEditable()
    {
        await using Bench bench = await Bench.OpenAsync(Folder);
        await bench.Until("document.title === 'hall · PanelFw simulator' && document.getElementById('unknown-heat').checked");

        await bench.Page.ClickAsync("#samples");
        await bench.Holds("value-double", "43.0");
        await bench.Enter("line", "get note text");
        await bench.Hears("ok \"a\\nb\"");
        await bench.Enter("value-heat", "30");
        await bench.Holds("value-double", "60.0");
        await bench.Page.ClickAsync("#unknown-heat");
        await bench.Until("(row => row.readOnly && row.value === '' && row.placeholder === 'unknown')(window['value-double'])");
        await bench.Page.ClickAsync("#unknown-heat");
        await bench.Holds("value-heat", "30.0");
        await bench.Tap(90, 120);
        await bench.Holds("value-lamp", "1");
        await bench.Enter("value-note", "<b>\"So\" \\");
        await bench.Enter("line", "get note text");
        await bench.Hears($"ok {PanelFw.Kiosk.HostLink.Quoted("<b>\"So\" \\")}");

        await bench.Page.SelectAsync("#languages", "de");
        await bench.Holds("value-go", "Los");
        await bench.Page.SelectAsync("#pages", "more");
        await bench.Hears("event page more");
        await bench.Page.SelectAsync("#pages", "home");
        await bench.Hears("event page home");
        await bench.Settle();
        await bench.Page.ClickAsync("#open-sure");
        await bench.PointAt(160, 100);
        await bench.Shows("inspector", "dialog sure");
        await bench.Settle();
        await bench.Page.FocusAsync("#glass");
        await bench.Page.Keyboard.TypeAsync("n ");
        await bench.Hears("event choice sure 0");
        await bench.Enter("line", "page home");
        await bench.Holds("pages", "home");
        await bench.Page.TypeAsync("#filter", "dou");
        Assert.AreEqual(1, await bench.Get<int>("values.querySelectorAll(':scope > div:not([hidden])').length"));
    }

    [TestMethod]
    public async Task PointerAndKeyboardTellWhatAWidgetIsAndWarningsLeadToIt()
    {
        await using Bench bench = await Bench.OpenAsync(Folder);

        await bench.PointAt(250, 120);
        await bench.Shows("inspector", "button go · 100×44 at 200, 100 · kiosk.json:7");
        await bench.Until("/^\\d+ to \\d+ ms$/.test(cost.value) && /^\\d\\d\\.\\d of 79\\.0 KB$/.test(heap.value)");
        await bench.Shows("warnings", "kiosk.json:11: ");
        Assert.AreEqual(0, await bench.Get<int>("marks.childElementCount"));
        await bench.Page.ClickAsync("#warnings button");
        await bench.Until("marks.childElementCount === 1 && /button tiny.*kiosk.json:11: /.test(inspector.textContent)");

        await bench.Page.SelectAsync("#pages", "home");
        await bench.Hears("event page home");
        await bench.Settle();
        await bench.Page.FocusAsync("#glass");
        await bench.Page.Keyboard.TypeAsync("nn");
        await bench.Shows("inspector", "toggle lamp");
        await bench.Page.Keyboard.PressAsync("ArrowRight");
        await bench.Page.Keyboard.PressAsync("Space");
        await bench.Hears("event value lamp 1");

        await bench.Page.ClickAsync("#showAreas");
        await bench.Until("getComputedStyle(areas).visibility === 'visible'");
        await bench.Page.EvaluateExpressionAsync(
            "HTMLAnchorElement.prototype.click = function () { window.saved = [this.download, this.href]; }");
        await bench.Page.ClickAsync("#screenshot");
        string[] saved = await bench.Get<string[]>("saved");
        File.WriteAllBytes(_work[saved[0]], Convert.FromBase64String(saved[1].Split(',')[1]));
        Assert.HasCount(320 * 240, Workspace.ReadPng(_work["home.png"]));
    }

    [TestMethod]
    public async Task KeptValueOutlastsARestartAPowerCutAndTheSimulatorButNotANewBoard()
    {
        await using (Bench bench = await Bench.OpenAsync(Folder))
        {
            await bench.Hears("event page home");
            await bench.Enter("value-heat", "5");
            await bench.Enter("value-lamp", "1");
            await bench.Holds("value-double", "10.0");
            await bench.Page.ClickAsync("#restart");
            await bench.Hears("event page home");
            await bench.Holds("value-heat", "");
            await bench.Page.ClickAsync("#power-cut");
            await bench.Hears("event page home");
            await bench.Enter("line", "get lamp value");
            await bench.Hears("ok 1");
            await bench.StopAsync();
            await bench.Shows("status", "The tool has stopped");
        }

        await using (Bench again = await Bench.OpenAsync(Folder))
        {
            await again.Holds("value-lamp", "1");
            await again.Page.ClickAsync("#new-board");
            await again.Holds("value-lamp", "0");
            await again.Enter("value-lamp", "1");
            await again.Hears("ok");
            await again.Page.ClickAsync("#restart");
            await again.Hears("event restart");
        }

        await using Bench fresh = await Bench.OpenAsync(Folder, "--new-board");
        await fresh.Holds("value-lamp", "0");
    }

    [TestMethod]
    public async Task HostAndBrokerCanBeLost()
    {
        using Broker broker = new();
        await using (Bench bench = await Bench.OpenAsync(Folder))
        {
            await bench.PixelIs(12, 3, Banner);
            await bench.Page.SelectAsync("#host", "present");
            await bench.PixelIs(12, 3, "0,0,0");
            Assert.DoesNotContain("ping", await bench.Get<string>("log.textContent"));
            await bench.Page.SelectAsync("#host", "lost");
            await bench.Shows("loss", "after 2 s");
            await bench.PixelIs(12, 3, Banner);
            Assert.IsTrue(await bench.Get<bool>("line.disabled && values.disabled && broker.hidden"));
        }

        await using Bench networked = await Bench.OpenAsync(Folder, "--broker", broker.Address, "--name", "hall");
        await networked.Page.SelectAsync("#broker", "lost");
        await networked.PixelIs(12, 3, Banner);
        await networked.Page.SelectAsync("#broker", "reached");
        await networked.PixelIs(12, 3, "0,0,0");
    }

    [TestMethod]
    public async Task ConsoleTakesPastedLinesAndRemembersThemAndTheWheelScrolls()
    {
        await using Bench bench = await Bench.OpenAsync(Folder);
        await bench.Hears("event page home");
        Workspace.Panel("send", "ping", "--port", bench.Socket);
        await bench.Until("log.innerText.trim() === '> ping\\nok'");

        string lines = string.Join("\\r\\n", Enumerable.Range(0, 20).Select(i => $"append files {new string('x', 20)} {i}"));
        await bench.Page.EvaluateExpressionAsync($$"""
            const data = new DataTransfer();
            data.setData('text', '{{lines}}\\npage more\\n');
            line.dispatchEvent(new ClipboardEvent('paste', { clipboardData: data }));
            """.Replace("\\\\", "\\", StringComparison.Ordinal));
        await bench.Until("[...log.children].filter(row => row.textContent === 'ok').length === 22");
        await bench.Page.FocusAsync("#line");
        await bench.Page.Keyboard.PressAsync("ArrowUp");
        await bench.Page.Keyboard.PressAsync("ArrowUp");
        await bench.Holds("line", $"append files {new string('x', 20)} 19");

        await bench.PointAt(100, 70);
        await bench.Page.Mouse.WheelAsync(0, 320);
        await bench.Tap(100, 70);
        await bench.Hears("event choice files 10");
    }

    [TestMethod]
    public async Task FingerLiftsWhenItsPageCloses()
    {
        await using Bench bench = await Bench.OpenAsync(Folder);
        IPage other = await bench.Page.Browser.OpenAsync(bench.Address);
        await bench.Page.BringToFrontAsync();
        await bench.Settle();
        await bench.PointAt(60, 75);
        await bench.Page.Mouse.DownAsync();
        await bench.Hears("event press");

        await bench.Page.CloseAsync();

        await other.WaitForExpressionAsync("log.textContent.includes('event release')");
        Assert.AreEqual(1, await other.EvaluateExpressionAsync<int>("log.textContent.split('event release').length - 1"));
    }

    [TestMethod]
    public async Task MistakesShowAtOnceOnThePageAndInTheTerminalWithTheirTrueCause()
    {
        await using Bench bench = await Bench.OpenAsync(Folder, "--rotation", "90");
        Directory.CreateDirectory(Path.Combine(Folder, "img"));
        await bench.Page.EvaluateExpressionAsync(
            "new MutationObserver(() => window.hasBuilt ||= /^Building/.test(document.title))"
            + ".observe(document.head, { subtree: true, childList: true })");

        const string Pictures = """ "pictures": [{ "id": "cup", "file": "img/cup.png" }], """;
        Save(Kiosk.Replace("\"values\"", Pictures + "\"values\"", StringComparison.Ordinal));
        await bench.Shows("problem", "no such file");
        await bench.Until("hasBuilt && problem.getBoundingClientRect().bottom < 200");
        await bench.Until("document.documentElement.scrollHeight <= 660");
        Assert.Contains("no such file", bench.Errors);
        File.Copy(Path.Combine(Sources.Root, "docs", "images", "drawing", "screen.png"), Path.Combine(Folder, "img", "cup.png"));
        await bench.Until("problem.textContent === ''");

        Directory.Move(Folder, _work["lobby"]);
        await bench.Shows("problem", "hall is gone");
        Directory.Move(_work["lobby"], Folder);
        await bench.Until("problem.textContent === ''");
    }

    [TestMethod]
    public async Task RecordedTestNamesWhatWasTouchedAndPasses()
    {
        await using Bench bench = await Bench.OpenAsync(Folder);
        await bench.Enter("value-lamp", "1");
        await bench.Hears("ok");
        await bench.Page.ClickAsync("#record");
        await bench.Holds("value-lamp", "0");
        await bench.Page.ClickAsync("#discard");
        await bench.Shows("notice", "discarded");
        await bench.Page.ClickAsync("#record");
        await bench.Shows("status", "Recording");

        await bench.Tap(90, 120);
        await bench.Hears("event value lamp 1");
        await bench.Enter("line", "set note text Table # 4");
        await bench.Page.ClickAsync("#look");
        await bench.Enter("line", "get double value");
        await bench.Tap(250, 120);
        await bench.Hears("event page more");
        await File.WriteAllTextAsync(Path.Combine(Folder, "tests"), "A file is in the way.");
        await bench.Enter("test", "../My lamp");
        await bench.Shows("notice", "could not be saved");
        File.Delete(Path.Combine(Folder, "tests"));
        await bench.Page.ClickAsync("#save");
        await bench.Shows("notice", "Wrote ");

        string[] saved = await File.ReadAllLinesAsync(Path.Combine(Folder, "tests", "My-lamp.test"));
        IEnumerable<string> test = saved.Where(line => line.Split(' ')[0] is not ("wait" or "ping"));
        Assert.AreEqual(
            "tap lamp; expect event value lamp 1; set note text \"Table # 4\"; look My-lamp.1.png; "
                + "get double value; expect ok unknown; "
                + "tap go; expect event click go; expect event page more; look My-lamp.2.png",
            string.Join("; ", test));
        Assert.Contains("1 passed, 0 failed", Workspace.Panel("test", Folder).Output);
    }

    [TestMethod]
    public async Task DrawingFollowsTheFingerAndIsBuiltAgainOnSave()
    {
        string folder = _work["scope"], source = Path.Combine(folder, "Program.cs");
        Workspace.Panel("new", folder, "--draw");
        await using Bench bench = await Bench.OpenAsync(folder);
        await bench.PixelIs(160, 120, "255,255,0");

        await bench.PointAt(60, 60);
        await bench.Page.Mouse.DownAsync();
        await bench.PixelIs(60, 60, "255,255,0");
        await bench.Page.Mouse.UpAsync();
        await bench.Page.ClickAsync("#restart");
        await bench.PixelIs(160, 120, "255,255,0");

        string code = await File.ReadAllTextAsync(source);
        await File.WriteAllTextAsync(source, code.Replace("Colors.Yellow", "Colors.Yelow", StringComparison.Ordinal));
        await bench.Shows("problem", "Program.cs:27: 'Colors' does not contain a definition for 'Yelow'");
        string mended = code.Replace("Colors.Yellow", "Colors.Red; Console.WriteLine(\"Hi\")", StringComparison.Ordinal);
        await File.WriteAllTextAsync(source, mended);
        await bench.PixelIs(160, 120, "255,0,0");
        await bench.Hears("Hi");
    }

    // The screenshots are for people to look at.
    [TestMethod, Slow]
    [DataRow("shop", null)]
    [DataRow("plate", null)]
    [DataRow("starter", "sunton-round")]
    public async Task AllFitsALaptopAndAPhone(string sample, string board)
    {
        string folder = _work[sample];
        string pictures = Directory.CreateDirectory(Path.Combine(Sources.Artifacts, "simulator")).FullName;
        Workspace.Panel(["new", folder, "--from", sample, .. board is null ? [] : new[] { "--board", board }]);
        await using Bench bench = await Bench.OpenAsync(folder);
        foreach ((int width, int height) in new[] { (1366, 660), (1024, 700), (390, 780) })
        {
            await bench.Page.SetViewportAsync(new() { Width = width, Height = height });
            string isInWindow = $"box => box.left >= 0 && box.right <= {width} && box.top >= 0 && box.bottom <= {height}";
            await bench.Until($"({isInWindow})(glass.getBoundingClientRect())");
            await bench.Until("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(() => done(true))))");
            await bench.PointAt(120, 150);
            await bench.Page.ScreenshotAsync(Path.Combine(pictures, $"{sample}-{width}.png"), new() { FullPage = true });
            Assert.IsLessThanOrEqualTo(width, await bench.Get<int>("document.documentElement.scrollWidth"));
            Assert.IsTrue(width < 900 || await bench.Get<int>("document.documentElement.scrollHeight") <= height);
        }
    }

    private void Save(string json) => File.WriteAllText(Path.Combine(Folder, "kiosk.json"), json);
}
