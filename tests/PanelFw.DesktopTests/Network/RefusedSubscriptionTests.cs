namespace PanelFw.DesktopTests;

/// <summary>A broker that lets a panel in, and then refuses some of its subscriptions.</summary>
[TestClass]
public class RefusedSubscriptionTests
{
    private const string Refusal = "the broker refuses a subscription to ";

    private const string Kiosk = """
        {"pages":[{"id":"home","widgets":[
          {"type":"label","id":"a","value":0,"subscribe":"one","y":0,"height":20},
          {"type":"label","id":"b","value":0,"subscribe":"two","y":20,"height":20},
          {"type":"label","id":"c","value":0,"subscribe":"two","y":40,"height":20},
          {"type":"label","value":0,"subscribe":"two","y":80,"height":20},
          {"type":"label","id":"d","value":0,"subscribe":"three","y":60,"height":20}]}]}
        """;

    [TestMethod]
    [DataRow("panelfw/hall/command/#")]
    [DataRow("panelfw/all/command")]
    [DataRow("panelfw/hall/set/+")]
    [DataRow("garden/temperature")]
    public void StatusAndTheConsoleNameIt(string filter)
    {
        using Hall hall = new(broker: new(refused: [filter]));
        List<string> printed = [];
        hall.Kiosk.Board.LinePrinted += printed.Add;
        hall.Until(() => hall.State("_page") is not null && hall.Connection != "online");
        Assert.EndsWith($"mqtt=\"{Refusal}{filter}\"", hall.Kiosk.Ask("status"));
        Assert.Contains($"MQTT: {Refusal}{filter}", printed);
    }

    [TestMethod]
    public void EachIsToldWithItsWidgetsAndTheRestGoesOnWorking()
    {
        using Hall hall = new(Hall.Compile(Kiosk), new(refused: ["two", "three"]));
        List<string> printed = [];
        hall.Kiosk.Board.LinePrinted += printed.Add;
        hall.Until(() => hall.State("_page") is not null);
        hall.Listener.Say("one", "7");
        hall.Settle();
        Assert.AreEqual(("7", "None", 1), (hall.State("a"), hall.State("b"), hall.Relay.Calls));
        CollectionAssert.AreEquivalent(new[] { "MQTT: online", $"MQTT: {Refusal}two", $"MQTT: {Refusal}three" }, printed);
        Assert.AreEqual("refused \"b\"; refused \"c\"; refused \"d\"; restart", string.Join("; ", hall.Events.Order()));
    }

    [TestMethod]
    public void TheToolNamesOneOfItsOwn()
    {
        using Broker broker = new(refused: ["panelfw/+/status"]);
        Outcome run = Workspace.Panel("list", "--broker", broker.Address);
        Assert.AreEqual(1, run.ExitCode);
        Assert.Contains("The broker refuses a subscription to panelfw/+/status.", run.Error);
    }

    [TestMethod]
    public void ItIsForgottenOnceTheBrokerGrantsIt()
    {
        string[] refused = ["garden/temperature"];
        using Hall hall = new(broker: new(refused: refused));
        hall.Until(() => hall.Connection.StartsWith(Refusal, StringComparison.Ordinal));
        refused[0] = "";
        hall.Broker.Stop();
        hall.StartBroker();
        hall.Join().Listener.Say("garden/temperature", "17.5");
        hall.Settle();
        Assert.AreEqual("online 17.5", $"{hall.Connection} {hall.State("outside")}");
    }
}
