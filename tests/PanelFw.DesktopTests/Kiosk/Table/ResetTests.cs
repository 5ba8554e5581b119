namespace PanelFw.DesktopTests;

/// <summary>No visitor finds what the last one gave.</summary>
[TestClass]
public class ResetTests
{
    private const string Form = """
        {"idle":{"home":5},"values":[{"id":"tries","value":3,"reset":true},{"id":"copy"}],"pages":[
          {"id":"home","widgets":[{"type":"label","id":"last","height":40},{"type":"checkbox","id":"plain","y":50,"height":40}]},
          {"id":"sign","widgets":[
            {"type":"checkbox","id":"consent","height":40},{"type":"canvas","id":"ink","ink":true,"y":50}]},
          {"id":"form","widgets":[
            {"type":"row","height":30,"widgets":[
              {"type":"field","id":"name"},{"type":"field","id":"kept","keep":true},{"type":"field","id":"left","reset":false},
              {"type":"field","id":"told","subscribe":"t"},{"type":"checkbox","id":"agree"},{"type":"label","id":"badge"}]},
            {"type":"keyboard","for":"name","y":40,
             "actions":[{"set":"copy","from":"name"},{"set":"badge","from":"copy"},{"set":"last","from":"name"}]}]}]}
        """;

    private static readonly CompiledKiosk s_form = Hall.Compile(Form);

    [TestMethod]
    public void CheckListsThem() => CollectionAssert.AreEquivalent(
        "agree badge consent copy ink name tries".Split(' '),
        Kiosks.Checked(Form).Split("The home page resets: ")[1].Split('.')[0].Split(", "));

    [TestMethod]
    public void ATickAndASignatureAreGoneOnceItHasGoneHome()
    {
        KioskRig panel = s_form.OnAWire();
        panel.Ask("page sign");
        int[] blank = panel.Look();
        panel.Tap(15, 20);
        panel.Press(60, 100);
        panel.MoveTo(200, 180);
        panel.Lift();
        Assert.AreEqual("ok 1", panel.Ask("get consent value"));
        Assert.IsFalse(blank.AsSpan(320 * 50).SequenceEqual(panel.Look().AsSpan(320 * 50)));

        panel.Pass(6000);
        Assert.AreEqual("ok home; ok 0; ok", panel.Ask("page", "get consent value", "page sign"));
        new Frames(320, 240).Same(blank, panel.Look());
    }

    [TestMethod]
    public void OnlyThoseGoBackToHowTheyStart()
    {
        string[] texts = ["name", "copy", "badge", "kept", "left", "told", "last"];
        KioskRig panel = s_form.OnAWire();
        panel.Ask(["page form", "set tries value 1", "set plain value 1", .. texts.Select(id => $"set {id} text Ann")]);
        panel.Pass(6000);
        Assert.AreEqual("ok home; ok 3; ok 1", panel.Ask("page", "get tries value", "get plain value"));
        Assert.AreEqual("kept left told last", string.Join(' ', texts.Where(id => panel.Ask($"get {id} text") == "ok \"Ann\"")));
    }

    [TestMethod]
    public void AVisitorsNameIsNeverRetainedAndIsGoneWhenTheyFinish()
    {
        KioskRig panel = KioskCompiler.Compile(Sources.Sample("visitor"), networked: true).OnABroker();
        void Tap(string id, int across = 50, int down = 50)
        {
            Ui.Widget widget = null;
            panel.Board.Run(() => widget = panel.App.View.WidgetOf(panel.App.Bundle.FindSlot(id)));
            panel.Tap(widget.X + (widget.Width * across / 100), widget.Y + (widget.Height * down / 100));
        }

        panel.Ask("page form", "set guest text Zofia");
        Tap("keys", 95, 95);
        Tap("keys", 95, 95);
        Assert.AreEqual("ok pass; ok \"Zofia\"; ok \"Zofia\"", panel.Ask("page", "get who text", "get code text"));
        Assert.Contains("Zofia", panel.Broker.All($"{Hall.Prefix}state/who"));
        Assert.DoesNotContain("Zofia", string.Concat(panel.Broker.Retained.Values));

        Tap("finish");
        Assert.AreEqual("ok \"\"; ok \"\"; ok \"-\"", panel.Ask("get guest text", "get who text", "get code text"));
        Assert.AreEqual(-1, panel.App.Bundle.Values.Texts.Bytes.IndexOf("Zofia"u8));
    }
}
