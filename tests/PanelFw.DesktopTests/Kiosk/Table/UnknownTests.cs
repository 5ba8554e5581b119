using PanelFw.Kiosk;
using PanelFw.Ui;
using static PanelFw.DesktopTests.TableKiosks;

namespace PanelFw.DesktopTests;

/// <summary>A value that nobody has given, or that can no longer be trusted, is unknown.</summary>
[TestClass]
public class UnknownTests
{
    private static readonly CompiledKiosk s_kiosk = WithWidgets(
        """
        {"type":"column","y":32,"widgets":[
          {"type":"label","id":"bare","decimals":1},
          {"type":"label","id":"air","value":20.5,"unit":"°C","subscribe":"garden/t"},
          {"type":"label","id":"fresh","value":3,"stale":10},
          {"type":"label","id":"news","text":"Quiet","subscribe":"news"},
          {"type":"label","id":"note","text":"Hello"},
          {"type":"progress","id":"tank","min":20},
          {"type":"slider","id":"level"}]},
        {"type":"button","id":"lamp","text":"Lamp","latch":true,"subscribe":"lamp","x":240,"y":40,"width":80,"height":40}
        """,
        """ "values":[{"id":"total","unit":" Wh"},{"id":"debt","min":-9},{"id":"word"}], """);

    [TestMethod]
    [DataRow("bare", "unknown", "None")]
    [DataRow("air", "unknown", "None")]
    [DataRow("tank", "unknown", "None")]
    [DataRow("lamp", "unknown", "None")]
    [DataRow("total", "unknown", "None")]
    [DataRow("fresh", "3", "3")]
    [DataRow("level", "0", "0")]
    public void ItStartsSoUnlessTheFileOrAControlGivesANumber(string id, string answer, string state)
    {
        KioskRig panel = s_kiosk.OnABroker();
        Assert.AreEqual(($"ok {answer}", state), (panel.Ask($"get {id} value"), panel.State(id)));
    }

    [TestMethod]
    public void ItShowsAsADashAndAnEmptyScale()
    {
        int[] unknown = WithWidgets("""{"type":"label","decimals":1,"height":30},{"type":"progress","y":40,"height":20}""")
            .OnAWire().Look();
        int[] drawn = WithWidgets("""{"type":"label","text":"-","height":30},{"type":"progress","value":0,"y":40,"height":20}""")
            .OnAWire().Look();
        new Frames(320, 240).Same(drawn, unknown);
    }

    [TestMethod]
    public void NothingThatNobodyHasMeasuredIsPublishedAfterARestartEither()
    {
        KioskRig panel = s_kiosk.OnABroker();
        panel.Set("tank", "90");
        panel.Publish("garden/t", "4");
        panel.CutPower();
        Assert.AreEqual("None 90 None", string.Join(' ', panel.Broker.All($"{Hall.Prefix}state/tank")));
        Assert.AreEqual("None 4.0 None", string.Join(' ', panel.Broker.All($"{Hall.Prefix}state/air")));
    }

    [TestMethod]
    [DataRow("unknown")]
    [DataRow("Unavailable")]
    [DataRow("None")]
    [DataRow("NULL")]
    [DataRow("nan")]
    public void AWordMakesItSoFromAnyLink(string word)
    {
        KioskRig panel = s_kiosk.OnABroker();
        int[] unknown = panel.Look();
        foreach (string payload in (string[])["12", word])
        {
            panel.Publish("garden/t", payload);
            panel.Publish("news", payload);
            panel.Publish("lamp", payload == word ? word : "on");
            panel.Set("bare", payload);
            Assert.AreEqual("ok", panel.Ask($"set total value {payload}"));
            Assert.AreEqual(payload == word, unknown.SequenceEqual(panel.Look()));
        }

        Assert.AreEqual("None None None None None", string.Join(' ', "air news lamp bare total".Split(' ').Select(panel.State)));
        Assert.AreEqual("", panel.Events());
    }

    [TestMethod]
    public void ATextWithoutATopicTakesSuchAWordAsItIs()
    {
        KioskRig panel = s_kiosk.OnABroker();
        panel.Set("note", "unknown");
        Assert.AreEqual("ok \"unknown\"; ok; ok \"null\"", panel.Ask("get note text", "set word text null", "get word text"));
    }

    [TestMethod]
    public void WhatASubscriptionCannotTakeMakesItSoAndIsTold()
    {
        KioskRig panel = s_kiosk.OnABroker();
        panel.Publish("garden/t", "12");
        panel.Publish("garden/t", """{"power":96,"state":"ON"}""");
        Assert.AreEqual(("ok \"-°C\"", "refused \"air\""), (panel.Ask("get air text"), panel.Events()));
    }

    [TestMethod]
    public void EraseMakesItSoAndAddThenStartsFromZeroOrAHigherMinimum() => Assert.AreEqual(
        "ok; ok; ok unknown; ok 5; ok 25; ok 5",
        s_kiosk.OnAWire().Ask(
            "set level value 70", "erase level", "get level value", "add level 5", "add tank 5", "add debt 5"));

    [TestMethod]
    public void AControlStillTakesTouches()
    {
        KioskRig panel = s_kiosk.OnABroker();
        panel.Tap(280, 60);
        Assert.AreEqual(("value lamp 1", "1"), (panel.Events(), panel.State("lamp")));
    }

    [TestMethod]
    public void ItGoesStaleUnlessItIsWrittenEvenWithTheSame()
    {
        KioskRig panel = s_kiosk.OnAWire();
        panel.Pass(9000);
        panel.Ask("set fresh value 3");
        panel.Pass(9800, pace: 100);
        Assert.AreEqual("ok 3", panel.Ask("get fresh value"));
        panel.Pass(400, pace: 100);
        Assert.AreEqual("ok unknown", panel.Ask("get fresh value"));
    }

    [TestMethod]
    public void ACaptionIsNoWriteOfItsNumber()
    {
        KioskRig panel = WithWidgets("""{"type":"toggle","id":"fan","text":"Fan","stale":10,"height":40}""").OnAWire();
        panel.Pass(9000);
        panel.Ask("set fan text Attic");
        panel.Pass(2000);
        Assert.AreEqual("ok unknown", panel.Ask("get fan value"));
    }

    [TestMethod]
    [DataRow("", 30)]
    [DataRow(""" "host":{"timeout":5}, """, 5)]
    [DataRow(""" "host":{"timeout":0}, """, null)]
    public void ALostBrokerBringsTheBannerAndTakesWhatItsTopicsGave(string keys, int? seconds)
    {
        KioskRig panel = WithWidgets(
            """{"type":"label","id":"air","decimals":0,"subscribe":"t","y":40,"height":30},{"type":"label","id":"own","y":80}""",
            keys).OnABroker();
        panel.Publish("t", "12");
        panel.Set("own", "Mine");
        int[] live = panel.Look();
        panel.Broker.IsUp = false;
        panel.Pass((1000 * (seconds ?? 100)) - 500);
        new Frames(320, 240).Same(live, panel.Look());
        panel.Pass(1000);
        Assert.AreEqual(seconds is null, live.AsSpan(0, 320).SequenceEqual(panel.Look().AsSpan(0, 320)));
        Assert.AreEqual($"ok {(seconds is null ? "12" : "unknown")}; ok \"Mine\"", panel.Ask("get air value", "get own text"));
    }

    [TestMethod, Slow]
    public void OnlyPicturesShowASample()
    {
        static int[] Rendered(string keys)
        {
            using Workspace work = new();
            work.Write("kiosk.json", $$"""{"pages":[{"id":"a","widgets":[{"type":"gauge","id":"g",{{keys}}}]}]}""");
            Assert.AreEqual(0, Workspace.Panel("render", work.Folder, "--out", work["pages"]).ExitCode);
            return Workspace.ReadPng(work["pages/a.png"]);
        }

        int[] known = Rendered("\"value\":62");
        new Frames(320, 240).Same(known, Rendered("\"sample\":62"));
        new Frames(320, 240).Same(known, Rendered("\"value\":62,\"subscribe\":\"t\""));
        Assert.AreEqual("ok unknown", WithWidgets("""{"type":"gauge","id":"g","sample":62}""").OnAWire().Ask("get g value"));
    }

    [TestMethod]
    public void CodeSeesWhetherItIsKnownAndTheLastThatWas()
    {
        Watcher code = new();
        VirtualKiosk kiosk = new(s_kiosk.Board, s_kiosk.Bundle, () => new CodeHost(() => code, ""));
        string[] lines = ["ping", "set air value 8.5", "set total value 7", "page other", "erase air", "set total value nan"];
        string[] seen = [.. lines.Select(line => kiosk.Ask(line) == "ok" ? $"{Said(code.Air)} {Said(code.Total)}" : line)];
        Assert.AreEqual("0? 0?; 85 0?; 85 7; 85 7; 85? 7; 85? 7?", string.Join("; ", seen));

        kiosk.Board.Run(() => (code.Air.Value, code.Total.IsKnown) = (-30, true));
        Assert.AreEqual("ok -3.0; ok 7", kiosk.Answers("get air value", "get total value"));
        kiosk.Board.Run(() => code.Air.IsKnown = false);
        Assert.AreEqual("ok; ok unknown", kiosk.Answers("page home", "get air value"));
        kiosk.EqualsFullRepaint();

        static string Said(Widget widget) => $"{widget.Value}{(widget.IsKnown ? "" : "?")}";
    }

    private sealed class Watcher : KioskCode
    {
        internal Widget Air { get; private set; }

        internal Widget Total { get; private set; }

        protected internal override void Start() => (Air, Total) = (Find("air"), Find("total"));
    }
}
