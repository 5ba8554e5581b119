using static PanelFw.DesktopTests.TableKiosks;

namespace PanelFw.DesktopTests;

/// <summary>What a write does, and who wins when a host and a finger both write.</summary>
[TestClass]
public class WriteTests
{
    private static readonly CompiledKiosk s_kiosk = WithWidgets(
        """
        {"type":"slider","id":"level","value":10,"x":10,"width":220,"height":40,"actions":[{"set":"price"}]},
        {"type":"gauge","id":"boiler","subscribe":"boiler/t","y":40,"width":120,"height":100},
        {"type":"progress","id":"tank","clamp":true,"subscribe":"boiler/t","x":130,"y":40,"width":100,"height":20},
        {"type":"label","id":"price","value":0.00,"x":130,"y":70,"width":100,"height":30},
        {"type":"label","id":"flow","value":20.5,"subscribe":"flow","x":130,"y":100,"width":100,"height":30},
        {"type":"chart","id":"trend","y":140,"width":120,"height":100},
        {"type":"list","id":"files","items":["a","b"],"value":1,"x":130,"y":140,"width":100,"height":100},
        {"type":"button","id":"first","text":"1","x":240,"y":140,"width":80,"height":40,"actions":[{"set":"files","value":0}]}
        """,
        """ "values":[{"id":"total","value":0,"subscribe":"meter/total"},{"id":"word","text":"Hi"}], """);

    [TestMethod]
    public void AReadingFromATopicIsTheTrueOneUnlessItClamps()
    {
        KioskRig panel = s_kiosk.OnABroker();
        panel.Publish("boiler/t", "95");
        panel.Publish("boiler/t", "120");
        Assert.AreEqual(("120", "100", ""), (panel.State("boiler"), panel.State("tank"), panel.Events()));
        Assert.AreEqual("error The value is 0 to 100, not 120.", panel.Ask("set boiler value 120"));
        Assert.AreEqual("ok; ok 120", panel.Ask("set boiler max 50", "get boiler value"));
    }

    [TestMethod]
    public void AControlRefusesWhatIsOutOfItsRange()
    {
        KioskRig panel = s_kiosk.OnABroker();
        panel.Set("level", "120");
        Assert.AreEqual(("10", "refused \"level\""), (panel.State("level"), panel.Events()));
    }

    [TestMethod]
    public void ARangeThatCutsAHeldSliderIsTold()
    {
        KioskRig panel = s_kiosk.OnAWire();
        panel.Press(60, 20);
        panel.MoveTo(190, 20);
        panel.Ask("set level max 5");
        panel.Lift();
        string last = panel.TakeEvents().Last(each => each.Contains("value level", StringComparison.Ordinal));
        Assert.AreEqual($"ok {last.Split(' ')[^1]}", panel.Ask("get level value"));
        Assert.IsLessThanOrEqualTo(5, int.Parse(last.Split(' ')[^1], provider: null));
    }

    [TestMethod]
    public void AHeldSliderGoesStaleOnlyFromWhenItIsLetGo()
    {
        KioskRig panel = WithWidgets("""{"type":"slider","id":"level","stale":1,"width":220,"height":40}""").OnAWire();
        panel.Press(60, 20);
        panel.MoveTo(190, 20);
        panel.Pass(2000, 50);
        panel.Lift();
        panel.Pass(500, 50);
        Assert.AreNotEqual("ok unknown", panel.Ask("get level value"));
        panel.Pass(1000, 50);
        Assert.AreEqual("ok unknown", panel.Ask("get level value"));
    }

    [TestMethod]
    public void AnActionThatErasesAControlIsTold()
    {
        KioskRig panel = WithWidgets("""
            {"type":"slider","id":"level","value":5,"height":40},{"type":"button","y":50,"text":"x","actions":[{"erase":"level"}]}
            """).OnAWire();
        panel.Tap(100, 100);
        Assert.Contains("value level unknown", panel.Events());
    }

    [TestMethod]
    public void DecimalsAreAsManyAsWereWritten() =>
        Assert.AreEqual("ok; ok \"4.50\"", s_kiosk.OnAWire().Ask("set price value 4.50", "get price text"));

    [TestMethod]
    public void CodeThatNamesAValueWithZerosMustSayItsDecimals()
    {
        Hall.Compile("""{"pages":[{"id":"a","widgets":[{"type":"label","id":"n","value":0.00,"decimals":2}]}]}""")
            .CheckDecimalsOf("n Label");
        CompiledKiosk kiosk = Hall.Compile("""{"pages":[{"id":"a","widgets":[{"type":"label","id":"n","value":0.00}]}]}""");
        kiosk.CheckDecimalsOf("other Label");
        PanelException mistake = Assert.ThrowsExactly<PanelException>(() => kiosk.CheckDecimalsOf("n Label"));
        Assert.Contains("Give \"decimals\": 0", mistake.Message);
    }

    [TestMethod]
    [DataRow("flow", "flow", "4e+01", "40.0")]
    [DataRow("flow", "flow", "5e-05", "0.0")]
    [DataRow("flow", "flow", " \t-1.25E1\r\n", "-12.5")]
    [DataRow("panelfw/hall/set/level", "level", "4e+01\n", "40")]
    [DataRow("panelfw/hall/set/_backlight", "_backlight", " 4e+01\n", "40")]
    [DataRow("panelfw/hall/set/_backlight", "_backlight", "40.0", "40")]
    [DataRow("panelfw/hall/set/_page", "_page", " other\n", "other")]
    [DataRow("panelfw/hall/set/word", "word", " Table 7\n", "Table 7")]
    [DataRow("meter/total", "total", "1234567", "1234567")]
    public void APayloadIsAnyNumberOfJsonWithAnySpaceRoundIt(string topic, string id, string payload, string state)
    {
        KioskRig panel = s_kiosk.OnABroker();
        panel.Publish(topic, payload);
        Assert.AreEqual(state, panel.State(id));
    }

    [TestMethod]
    public void ALabelsNumberTakesATextAndAColourThatOutlastItsPage()
    {
        KioskRig panel = s_kiosk.OnAWire();
        Assert.AreEqual("ok; ok", panel.Ask("set price text Free", "set price color #ff0000"));
        int[] before = panel.Look();
        panel.Ask("page other");
        panel.Settle();
        Assert.AreEqual("ok; ok \"Free\"; ok #ff0000", panel.Ask("page home", "get price text", "get price color"));
        new Frames(320, 240).Same(before, panel.Look());
    }

    [TestMethod]
    public void TheSameAgainPaintsReportsAndResetsNothingButScrollsAChart()
    {
        string[] lines =
            ["set level value 10", "set files text \"a\\nb\"", "set word text Hi", "erase flow", "set tank visible 1"];
        KioskRig panel = s_kiosk.OnABroker();
        panel.Ask("set trend value 5");
        int[] before = panel.Look();
        (long painted, int published) = (panel.Board.SpiBytes, panel.Broker.Heard.Count);
        Assert.AreEqual("ok; ok; ok; ok; ok; ok 1", panel.Ask([.. lines, "get files value"]));
        panel.Settle();
        Assert.AreEqual((painted, published), (panel.Board.SpiBytes, panel.Broker.Heard.Count));

        panel.Ask("set trend value 5");
        Assert.AreEqual((false, published), (before.SequenceEqual(panel.Look()), panel.Broker.Heard.Count));
    }

    // If any byte showed the file's number, or one that the table once had, these panels would be sent different bytes.
    [TestMethod]
    public void NoByteOnTheWireShowsAValueThatIsNotTheTables()
    {
        static string SentFor(int written, int earlier)
        {
            KioskRig panel = Hall.Compile($$"""
                {"pages":[{"id":"home"},{"id":"air","widgets":[{"type":"column","widgets":[
                  {"type":"gauge","id":"dial","value":{{written}},"max":2000,"unit":" ppm","height":120},
                  {"type":"label","id":"text","value":{{written}},"max":2000},
                  {"type":"slider","id":"knob","value":{{written}},"max":2000}]}]}]}
                """).OnAWire();
            foreach ((int number, string page) in new[] { (earlier, "air"), (1900, "home") })
            {
                panel.Ask($"page {page}", $"set dial value {number}", $"set text value {number}", $"set knob value {number}");
                panel.Settle();
            }

            using StringWriter sent = new();
            panel.Board.Trace = sent;
            panel.Ask("page air");
            panel.Step();
            return sent.ToString();
        }

        string sent = SentFor(written: 1013, earlier: 1900);
        Assert.IsGreaterThan(320 * 100 * 4, sent.Length);
        Assert.IsTrue(sent == SentFor(written: 1555, earlier: 700));
    }

    // The knob has two pixels for each percent, from column 20. Null is a number that the drag has passed, as an echo would be.
    [TestMethod]
    [DataRow("30")]
    [DataRow(null)]
    [DataRow("unavailable")]
    public void AHeldControlEndsAsItsLastEventSaid(string payload)
    {
        KioskRig panel = s_kiosk.OnABroker();
        panel.Ask("set level value 0");
        panel.Press(40, 20);
        panel.Pass(550, pace: 50);
        panel.MoveTo(176, 20);
        panel.Pass(550, pace: 50);

        payload ??= panel.TakeEvents()[0].Split(' ')[2];
        panel.Set("level", payload);
        Assert.AreEqual("ok", panel.Ask($"set level value {payload}"));
        panel.Lift();
        panel.Pass(6000);
        string said = panel.Broker.All($"{Hall.Prefix}event").Last(line => line.Contains("value", StringComparison.Ordinal));
        Assert.AreEqual(said, $"event value level {panel.State("level")}");
        Assert.IsInRange(77, 79, int.Parse(panel.State("level"), provider: null));
    }

    [TestMethod]
    public void ADragReportsAtMostFiveTimesASecondAndAlwaysItsEnd()
    {
        KioskRig panel = s_kiosk.OnABroker();
        List<long> events = [], states = [];
        void Count(List<long> times, int count) => times.AddRange(Enumerable.Repeat(panel.Now, count - times.Count));

        panel.Press(20, 20);
        panel.Broker.Heard.Clear();
        for (int x = 20; x < 260; x++)
        {
            if (x < 240)
            {
                panel.Board.Touch(x, 20, s_kiosk.Board.Rotation);
            }
            else
            {
                panel.Board.Lift();
            }

            panel.Step();
            Count(events, panel.Broker.All($"{Hall.Prefix}event").Count(line => line.Split(' ')[1] == "value"));
            Count(states, panel.Broker.All($"{Hall.Prefix}state/level").Length);
        }

        foreach (List<long> times in (List<long>[])[events, states])
        {
            Assert.IsInRange(4, 5, times.Max(first => times.Count(time => time >= first && time < first + 1000)));
        }

        Assert.AreEqual("value level 100", panel.TakeEvents()[^1]);
        Assert.AreEqual(("100", "100.00"), (panel.State("level"), panel.State("price")));
    }

    [TestMethod]
    public void AControlIsTheHostsAgainOnceItsPageIsLeft()
    {
        KioskRig panel = s_kiosk.OnAWire();
        panel.Press(176, 20);
        panel.Pass(400, pace: 50);
        Assert.AreEqual("ok; ok; ok 30", panel.Ask("page other", "set level value 30", "get level value"));
    }

    [TestMethod]
    public void AnActionThatChangesAControlReportsAsAFingerWould()
    {
        VirtualKiosk plate = Kiosks.Plate.Start("page climate");
        plate.Tap("warmer");
        Assert.AreEqual("click warmer; value target 22.0", plate.Events());

        KioskRig panel = s_kiosk.OnAWire();
        panel.Tap(280, 160);
        panel.Tap(280, 160);
        Assert.AreEqual("click first; choice files 0; click first", panel.Events());
    }
}
