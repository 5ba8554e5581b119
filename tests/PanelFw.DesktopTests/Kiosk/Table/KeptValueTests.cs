using static PanelFw.DesktopTests.TableKiosks;

namespace PanelFw.DesktopTests;

/// <summary>What a kept value is after a power cut.</summary>
[TestClass]
public class KeptValueTests
{
    private static readonly CompiledKiosk s_kiosk = WithWidgets("""
        {"type":"column","widgets":[
          {"type":"slider","id":"level","value":80,"keep":true},
          {"type":"progress","id":"tank","keep":true},
          {"type":"label","id":"air","decimals":1,"subscribe":"t","keep":true},
          {"type":"label","id":"door","text":"Shut","subscribe":"door","keep":true},
          {"type":"dropdown","id":"mode","items":["a","b"],"keep":true}]}
        """);

    [TestMethod]
    [DataRow("set level max 500; set level value 400", "get level value; get level max", "ok 400; ok 500")]
    [DataRow("set level max 50; set level max 100", "get level value", "ok 50")]
    [DataRow("set level value 7; erase level", "get level value", "ok 7")]
    [DataRow("erase level; erase air", "get level value; get air value", "ok 80; ok unknown")]
    [DataRow("set door text Shut", "get door text", "ok \"Shut\"")]
    public void ItIsTheLastThatWasKnown(string lines, string questions, string answers)
    {
        KioskRig panel = s_kiosk.OnAWire();
        Assert.DoesNotContain("error", panel.Ask(lines.Split("; ")));
        panel.Pass(3000);
        panel.CutPower();
        Assert.AreEqual(answers, panel.Ask(questions.Split("; ")));
    }

    [TestMethod]
    public void ASaveDuringAnOutageKeepsWhatTopicsGaveBefore()
    {
        KioskRig panel = s_kiosk.OnABroker();
        panel.Publish("t", "8.5");
        panel.Publish("door", "Open");
        panel.Broker.IsUp = false;
        panel.Pass(31_000);
        Assert.AreEqual("ok unknown; ok \"-\"; ok", panel.Ask("get air value", "get door text", "dim 40"));
        panel.Pass(3000);
        panel.CutPower();
        Assert.AreEqual("ok 8.5; ok \"Open\"", panel.Ask("get air value", "get door text"));
    }

    [TestMethod]
    public void AReadingBeyondItsScaleComesBackTrueButANarrowerFileCutsAnyOther()
    {
        KioskRig panel = s_kiosk.OnABroker();
        panel.Set("tank", "120");
        panel.Pass(3000);
        panel.CutPower();
        Assert.AreEqual("ok 120; ok", panel.Ask("get tank value", "set tank value 90"));
        panel.Pass(3000);
        panel.Install(WithWidgets("""{"type":"progress","id":"tank","max":50,"keep":true}"""));
        Assert.AreEqual("50", panel.State("tank"));
    }

    [TestMethod]
    [DataRow("set mode text \"x\\ny\\nz\"")]
    [DataRow("erase mode; append mode x; append mode y")]
    public void AChoiceAmongTheHostsItemsWaitsForThem(string refill)
    {
        KioskRig panel = s_kiosk.OnAWire();
        panel.Ask([.. refill.Split("; "), "set mode value 1"]);
        for (int cuts = 0; cuts < 2; cuts++)
        {
            panel.Ask($"dim {40 + cuts}");
            panel.Pass(3000);
            panel.CutPower();
            Assert.AreEqual("ok unknown", panel.Ask("get mode value"));
        }

        panel.Ask(refill.Split("; "));
        Assert.AreEqual("ok 1", panel.Ask("get mode value"));
    }

    [TestMethod]
    [DataRow("Ajar")]
    [DataRow("Shut")]
    public void ATextThatBecomesUnknownBeforeItIsSavedIsStillKept(string last)
    {
        KioskRig panel = s_kiosk.OnABroker();
        panel.Publish("door", "Open");
        panel.Pass(3000);
        panel.Publish("door", last);
        panel.Publish("door", "unavailable");
        Assert.AreEqual("ok \"-\"", panel.Ask("get door text"));
        panel.Pass(3000);
        panel.CutPower();
        Assert.AreEqual($"ok \"{last}\"", panel.Ask("get door text"));
    }

    [TestMethod]
    public void AValueThatANewFileGivesAnotherTypeStartsAfresh()
    {
        KioskRig panel = s_kiosk.OnAWire();
        panel.Ask("set air value 42", "set door text Open");
        panel.Pass(3000);
        panel.Install(WithWidgets("""
            {"type":"column","widgets":[
              {"type":"label","id":"air","text":"Word","keep":true},{"type":"label","id":"door","value":3,"unit":" W","keep":true}]}
            """));
        Assert.AreEqual("ok \"Word\"; ok \"3 W\"", panel.Ask("get air text", "get door text"));
    }

    [TestMethod]
    [DataRow("append mode c")]
    [DataRow("set mode text \"x\\ny\"")]
    public void OtherItemsDoNotBringBackAChoiceThatWasMadeUnknown(string line) => Assert.AreEqual(
        "ok; ok; ok; ok unknown", s_kiosk.OnAWire().Ask("set mode value 1", "set mode value none", line, "get mode value"));
}
