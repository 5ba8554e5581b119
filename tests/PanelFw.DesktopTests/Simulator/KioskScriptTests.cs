using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace PanelFw.DesktopTests;

/// <summary>`panel test` on a kiosk's folder.</summary>
[TestClass]
public sealed class KioskScriptTests : IDisposable
{
    private const string Kiosk = """
        { "theme": { "background": "#000000" },
          "rules": [{ "if": "true", "every": 600, "actions": [{ "add": "ticks", "value": 1 }] }],
          "values": [{ "id": "ticks", "value": 0 }],
          "pages": [
            { "id": "home", "swipeLeft": "keys", "widgets": [
              { "type": "card", "id": "block", "color": "#ff0000", "radius": 0, "x": 10, "y": 20, "width": 30, "height": 40 },
              { "type": "label", "id": "note", "text": "", "subscribe": "hall/note",
                "x": 60, "y": 20, "width": 200, "height": 40 },
              { "type": "button", "id": "go", "longActions": [{ "event": "held" }], "x": 10, "y": 80, "width": 90, "height": 44 },
              { "type": "button", "id": "ghost", "visible": "ticks < 0", "x": 110, "y": 80, "width": 90, "height": 44 } ] },
            { "id": "keys", "widgets": [{ "type": "keyboard", "id": "pad", "layout": "fr" }] } ] }
        """;

    private readonly Workspace _work = new();

    public KioskScriptTests()
    {
        _work.Write("kiosk.json", Kiosk);
        Directory.CreateDirectory(_work["tests"]);
    }

    public static IEnumerable<string> Samples => KioskTemplate.Samples.Except(["thermostat"]);

    public void Dispose() => _work.Dispose();

    [TestMethod]
    [DynamicData(nameof(Samples))]
    public void SampleHasTestsThatPass(string sample) => PassesAsNew("--from", sample);

    [TestMethod, Slow]
    [DataRow("--from", "thermostat")]
    [DataRow("--csharp", "true")]
    [DataRow("--board", "sunton-round")]
    public void OtherNewKiosksHaveTestsThatPass(string option, string value) => PassesAsNew(option, value);

    [TestMethod]
    [DataRow(1, "cafe")]
    [DataRow(2, "cafe")]
    [DataRow(3, "wall")]
    public void ExampleOfTheManualPasses(int number, string sample)
    {
        string manual = File.ReadAllText(Path.Combine(Sources.Root, "docs", "kiosk-tests.md"));
        string test = manual.Split("```test\n")[number].Split("```")[0];
        Workspace.Panel("new", _work["new"], "--from", sample);
        Array.ForEach(Directory.GetFiles(_work["new/tests"], "*.test"), File.Delete);
        _work.Write("new/tests/a.test", test);

        Assert.StartsWith("1 passed, 0 failed", Workspace.Panel("test", _work["new"]).Output);
    }

    [TestMethod]
    public void EveryVerbDoesWhatAPersonWould() => Assert.AreEqual("1 passed, 0 failed, 0 skipped\n", Play("""
        \uFEFF# A comment
        tap 50 100   #and another
        expect event click go
        hold go
        expect event action held
        expect event press go ...
        publish hall/note Table #4 # not this
        get note text
        expect ok "Table #4"
        set note text "a # b"
        set block color #00ff00
        get note text
        expect ok "a # b"
        set ticks value many
        expect error
        drag 300 200 100 200
        expect event swipe left
        type Zoë #1
        type " \"Œ\"\n"
        expect event text pad "Zoë #1 \"Œ\""
        power-cut
        page
        expect ok home
        """.Replace("\\uFEFF", "\uFEFF", StringComparison.Ordinal).ReplaceLineEndings("\r\n")).Output.ReplaceLineEndings("\n"));

    [TestMethod]
    [DataRow("cyd")]
    [DataRow("sunton-round")]
    public void BoardWithNoLinkIsCheckedRenderedAndTested(string name)
    {
        JsonObject board = JsonNode.Parse(Boards.Text(name)).AsObject();
        Assert.IsTrue(board.Remove("link"));
        _work.Write("unlinked.json", board.ToJsonString());
        Workspace.Panel("new", _work["new"], "--board", name);
        Outcome Panel(params string[] call) => Workspace.Panel([.. call, _work["new"], "--board", _work["unlinked.json"]]);

        Assert.Contains("No mistakes", Panel("check").Output);
        Assert.AreEqual(0, Panel("render", "--out", _work["pictures"]).ExitCode);
        Assert.StartsWith("1 passed, 0 failed", Panel("test").Output);
    }

    [TestMethod]
    public void AnHourGivesTheSameEachTime()
    {
        const string Hour = "wait 3599\nget ticks value\nexpect ok 6\nwait 2\nget ticks value\nexpect ok 7\nstatus\nexpect ok";

        Outcome first = Play(Hour);

        Assert.Contains("a.test:8: Expected: ok\nBut the last answer was: ok page=home", first.Output);
        Assert.Contains("uptime=3601 ", first.Output);
        Assert.AreEqual(first, Play(Hour));
    }

    [TestMethod]
    [DataRow("ping\nset go value 9\nping", "a.test:2: The answer to 'set go value 9' was not expected: error ")]
    [DataRow("ping\ntapp go", "a.test:2: The answer to 'tapp go' was not expected: error 'tapp' is not a command")]
    [DataRow("tap go\nexpect event click go\nexpect event click go", "a.test:3: Expected: event click go\nBut the latest events")]
    [DataRow("expect click go", "what a panel says starts with ok, error or event")]
    [DataRow("tap og", "a.test:1: The page \"home\" is shown, and has no widget \"og\".")]
    [DataRow("tap ghost", "\"ghost\" is hidden")]
    [DataRow("tap 320 0", "320 0 is off the screen")]
    [DataRow("tap go\nexpect not event click ...", "a.test:2: Expected no: event click ...\nBut this has come: event click go")]
    [DataRow("tap go\nforget\nexpect not event click go\nexpect event click go", "a.test:4: Expected: event click go")]
    [DataRow("sleep\ntap go\nexpect event click go", "The last touch only woke the screen")]
    [DataRow("set go enabled 0\ntap go\nexpect event click go", "The last touch was on a disabled button")]
    [DataRow("type a", "has no keypad or keyboard")]
    [DataRow("page keys\ntype ж", "a.test:2: The page's keys cannot type \"ж\"")]
    [DataRow("choose go 0", "\"go\" is no list")]
    [DataRow("look ../kiosk.png", "is outside")]
    public void FailureNamesTheFileTheLineAndWhatCameInstead(string test, string message)
    {
        Outcome outcome = Play(test, "--junit", _work["results.xml"]);

        Assert.AreEqual(1, outcome.ExitCode, outcome.Error);
        Assert.Contains(message, outcome.Output);
        XElement failed = XElement.Load(_work["results.xml"]).Element("testcase");
        Assert.AreEqual("a.test", (string)failed.Attribute("name"));
        Assert.Contains(message, (string)failed.Element("failure").Attribute("message"));
    }

    [TestMethod]
    [DataRow("tap", "tap ID, or tap X Y")]
    [DataRow("wait 1,5", "wait SECONDS")]
    [DataRow("wait 90000", "86400 seconds at most")]
    [DataRow("drag 1 2 3", "drag X Y X Y")]
    [DataRow("look kiosk.json", "look FILE.png")]
    public void MistakenLineIsRefusedBeforeAnythingIsPlayed(string line, string message)
    {
        Outcome outcome = Play($"ping\n{line}");

        Assert.AreEqual((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.MatchesRegex($@"a\.test:2: .*{message}", outcome.Error);
    }

    [TestMethod]
    public void FailedLookLeavesWhatWasSeenAndTheDifference()
    {
        (string seen, string difference) = (_work["tests/red.failed.seen.png"], _work["tests/red.failed.difference.png"]);
        Assert.Contains("run the tests with --update", Play("look red.png").Output);
        Assert.AreEqual(0, Play("look red.png", "--update").ExitCode);
        Assert.IsFalse(File.Exists(seen));

        Outcome outcome = Play("set block color #0000ff\nlook red.png");

        Assert.Contains("a.test:2: 1,200 pixels differ from red.png, between 10 20 and 39 59.", outcome.Output);
        Assert.AreEqual(30 * 40, Workspace.ReadPng(_work["tests/red.png"]).Count(color => color == 0xFF0000));
        Assert.AreEqual(30 * 40, Workspace.ReadPng(seen).Count(color => color == 0x0000FF));
        Assert.AreEqual(30 * 40, Workspace.ReadPng(difference).Count(color => color == 0xFF00FF));
        Assert.AreEqual(1, Play("look red.png\nset block color #0000ff\nlook red.png", "--update").ExitCode);
    }

    [TestMethod]
    public void OneTestIsPlayedByItselfAndADarkPictureIsToldOf()
    {
        _work.Write("tests/a.test", "tap nothing");

        Outcome outcome = Workspace.Panel("test", _work.Write("tests/b.test", "sleep\nlook dark.png"), "--update");

        Assert.MatchesRegex("dark.png, which is all black.*\n1 passed, 0 failed", outcome.Output);
    }

    [TestMethod]
    public void RecordingOfKeysIsOneText()
    {
        Recording recording = new(new HandClock());
        recording.AddCommand("page keys");
        foreach ((int x, int y) in Kiosks.Taps(Ui.Keyboard.French, new(0, 0, 320, 240), "Zoë #1✓", freeRows: 1))
        {
            recording.Touch(new(x, y));
            recording.Lift();
        }

        string path = recording.Save(KioskCompiler.Compile(_work.Folder), "");

        Assert.Contains("type \"Zoë #1✓\"\nexpect event text pad \"Zoë #1\"\nlook recorded.1.png\n", File.ReadAllText(path));
    }

    [TestMethod]
    public void RecordedPauseOutlastsAHostsPings()
    {
        HandClock clock = new();
        Recording recording = new(clock);
        for (int pings = 0; pings < 4; pings++)
        {
            clock.Ticks += clock.TimestampFrequency / 2;
            recording.AddCommand("ping");
        }

        string path = recording.Save(KioskCompiler.Compile(_work.Folder), "");

        Assert.AreEqual(2, File.ReadLines(path).Count(line => line == "wait 1"));
    }

    [TestMethod]
    public void ListOfAHundredIsCrossedByItsBar()
    {
        IEnumerable<string> files = Enumerable.Range(0, 100).Select(i => $"append names file {i}");
        VirtualKiosk kiosk = Kiosks.Printer.Start([.. files, "page files"]);
        Ui.Widget list = kiosk.Widget("names");
        (int left, int top, int width, int height) = (list.X, list.Y, list.Width, list.Height);

        // The bar's track leaves five pixels at each end.
        kiosk.Stroke(left + width - 8, top + 10, left + width - 8, top + 5 + ((height - 10) * 735 / 1000));
        kiosk.Stroke(left + (width / 2), top + (height / 2));

        Assert.IsInRange(72, 74, int.Parse(kiosk.Ask("get names value")["ok ".Length..], provider: null));
    }

    private void PassesAsNew(params string[] options)
    {
        Assert.AreEqual(0, Workspace.Panel(["new", _work["new"], .. options]).ExitCode);

        Outcome outcome = Workspace.Panel("test", _work["new"]);

        Assert.AreEqual(0, outcome.ExitCode, outcome.Output + outcome.Error);
    }

    private Outcome Play(string test, params string[] options)
    {
        _work.Write("tests/a.test", test);
        return Workspace.Panel(["test", _work.Folder, .. options]);
    }

    private sealed class HandClock : TimeProvider
    {
        internal long Ticks { get; set; }

        public override long GetTimestamp() => Ticks;
    }
}
