using System.Text.RegularExpressions;

namespace PanelFw.DesktopTests;

/// <summary>What a panel says and takes on a broker that is well.</summary>
[TestClass]
public partial class TopicTests
{
    private const string Form = """
        {"pages":[{"id":"home","widgets":[{"type":"column","widgets":[
          {"type":"label","id":"note","text":"Hello"},
          {"type":"label","text":"-","subscribe":"news"},
          {"type":"label","id":"copy","text":"-","subscribe":"news"},
          {"type":"button","id":"bell","text":"Ring"}]}]},
         {"id":"lock","widgets":[{"type":"numberpad","id":"pad","masked":true}]},
         {"id":"sign","widgets":[{"type":"field","id":"word","masked":true,"height":40},{"type":"keyboard","id":"keys","for":"word","y":60}]}]}
        """;

    private static readonly Lazy<CompiledKiosk> s_form = new(() => Hall.Compile(Form));

    [TestMethod]
    public void StatesAreRetainedAndFollowTouchesCommandsActionsAndMessages()
    {
        using Hall hall = new Hall().Join();
        hall.Kiosk.Tap("ceiling");
        hall.Kiosk.Tap("level", across: 99);
        Assert.AreEqual("ok", hall.Kiosk.Ask("set east value 5"));
        Assert.AreEqual("ok 22.0", hall.Ask("add target 0.5", "panelfw/all/command"));
        hall.Listener.Say("garden/temperature", "8.26");
        hall.Set("dusk", "ON");
        hall.Set("_page", "air");
        hall.Set("_backlight", "40");

        using Listener late = new(hall.Broker);
        string[] ids = ["ceiling", "level", "percent", "east", "target", "outside", "dusk", "_page", "_backlight", "_bundle"];
        hall.Until(() => ids.All(id => late[$"panelfw/hall/state/{id}"] is not null) && late["panelfw/hall/status"] == "online");
        Assert.AreEqual($"1 100 100 5 22.0 8.3 1 air 40 {Hall.Plate.Plan.Stamp}", string.Join(' ', ids.Select(id => late[$"panelfw/hall/state/{id}"])));
        Assert.StartsWith("ok page=air screen=on brightness=40", hall.Ask("status"));
        Assert.StartsWith("restart", hall.Events[0]);
        Assert.AreEqual("value ceiling 1", hall.Events[1]);
        Assert.IsNull(late["panelfw/hall/event"]);
    }

    [TestMethod]
    public void ItsWillSaysThatItIsOffline()
    {
        using Hall hall = new Hall().Join();
        hall.Kiosk.Board.Network.IsUp = false;
        hall.Until(() => hall.Listener["panelfw/hall/status"] == "offline");
        using Listener late = new(hall.Broker);
        hall.Until(() => late["panelfw/hall/status"] is not null);
        Assert.AreEqual("offline", late["panelfw/hall/status"]);
    }

    [TestMethod]
    [DataRow("a\npage lock")]
    [DataRow("a\" \r\nrestart")]
    [DataRow("\"quoted\\n\"")]
    [DataRow("page lock")]
    [DataRow("Grüße")]
    public void APayloadStaysAText(string payload)
    {
        using Hall hall = new Hall(s_form.Value).Join();
        hall.Listener.Say("news", payload);
        hall.Set("note", payload);
        hall.Set("_page", "lock\nrestart");
        hall.Set("_backlight", "5\nrestart");
        hall.Set("note text a", "b");
        Assert.AreEqual((payload, payload), (hall.Kiosk.Widget("note").Text, hall.State("copy")));
        hall.Kiosk.EqualsFullRepaint();
        Assert.AreEqual(2, hall.Kiosk.App.Stage.Page.Widgets.Count(widget => widget.Id != "note" && widget.Text == payload));
        Assert.StartsWith("ok page=home screen=on brightness=100", hall.Ask("status"));
        Assert.IsFalse(hall.HasRestarted);
    }

    [TestMethod]
    public void ACommandIsOneLineAndNotRetained()
    {
        using Hall hall = new(s_form.Value);
        hall.Listener.Say("panelfw/hall/command", "page lock", retain: true);
        hall.Listener.Say("panelfw/all/command", "restart", retain: true);
        hall.Join();
        Assert.StartsWith("error A command is one line", hall.Ask("ping\npage lock"));
        Assert.AreEqual(("home", false), (hall.State("_page"), hall.HasRestarted));
    }

    [TestMethod]
    public void WhatIsMaskedIsNeverPublished()
    {
        using Hall hall = new Hall(s_form.Value).Join();
        hall.Ask("page lock");
        hall.Kiosk.Type("pad", "73915");
        hall.Ask("get pad text");
        hall.Ask("get pad value");
        hall.Kiosk.Type("pad", ">");
        hall.Ask("page sign");
        hall.Kiosk.Write("keys", "swordfish");
        hall.Ask("get word text");
        hall.Ask("get keys text");
        hall.Kiosk.Write("keys", "✓");
        hall.Relay.Forget();
        hall.Until(() => hall.Connection != "online", pace: 500);
        hall.Join();

        Assert.Contains("event text pad \"73915\"", hall.Kiosk.Lines);
        Assert.Contains("entered pad", hall.Events);
        Assert.IsEmpty(hall.Listener.Heard.Where(message => message.Payload.Contains("7391", StringComparison.Ordinal) || message.Payload.Contains("swor", StringComparison.Ordinal)));
        Assert.IsEmpty(hall.Listener.Heard.Where(message => message.Topic.Split('/')[^1] is "pad" or "word" or "keys"));
    }

    [TestMethod]
    public void UploadsAreRefusedUnlessTheSettingsAllowThem()
    {
        using Hall hall = new Hall().Join();
        foreach (string line in HostPort.UploadLines([1, 2, 3]).SelectMany(line => new[] { line, $" \t{line}", $"when 1 {line}" }))
        {
            Assert.AreEqual("error This panel's settings allow no uploads over MQTT.", hall.Ask(line));
        }
    }

    [TestMethod]
    public void TheClockFollowsTheNetworkIntoSummerTime()
    {
        using Hall hall = new();
        hall.Kiosk.Wait(2);
        Assert.AreEqual("--:--", hall.Kiosk.Widget("now").Text);

        // Berlin's clocks go forward at 01:00 UTC on the last Sunday of March.
        hall.Kiosk.Board.Network.PoweredUpAt = new DateTime(2027, 3, 28, 0, 59, 20, DateTimeKind.Utc);
        hall.Kiosk.Wait(2);
        Assert.AreEqual("01:59", hall.Kiosk.Widget("now").Text);
        hall.Kiosk.Wait(45);
        Assert.AreEqual("03:00", hall.Kiosk.Widget("now").Text);
    }

    [TestMethod]
    public void TheManualsAclKeepsAPanelToItsOwnTopics()
    {
        if (!Broker.IsReal)
        {
            Assert.Inconclusive("Skipped: mosquitto is not installed.");
        }

        string acl = AclBlock().Match(File.ReadAllText(Path.Combine(Sources.Root, "docs", "network.md"))).Groups[1].Value;
        using Hall hall = new Hall(
            broker: new(["hall", "porch", "owner"], acl),
            user: "owner",
            settings: address => new() { Broker = new() { Address = address, User = "hall", Password = Broker.Password } }).Join();
        using Listener porch = new(hall.Broker, "porch");
        porch.Say("panelfw/hall/set/level", "1");
        porch.Say("panelfw/hall/status", "offline");
        porch.Say("panelfw/all/command", "page air");
        porch.Say("panelfw/porch/status", "online");
        hall.Listener.Say("garden/temperature", "4.5");
        Assert.AreEqual("ok", hall.Ask("set east value 9", "panelfw/all/command"));
        hall.Set("west", "8");

        Assert.AreEqual("60 lights 4.5 9 8", string.Join(' ', "level _page outside east west".Split(' ').Select(hall.State)));
        Assert.AreEqual("online online", $"{hall.Listener["panelfw/hall/status"]} {hall.Listener["panelfw/porch/status"]}");
        Assert.IsNotNull(hall.Listener["homeassistant/device/panelfw-hall/config"]);
        Assert.IsEmpty(porch.Heard.Where(message => message.Topic.Contains("hall", StringComparison.Ordinal)));
    }

    [GeneratedRegex(@"```acl\r?\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex AclBlock();
}
