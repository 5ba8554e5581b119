namespace PanelFw.DesktopTests;

/// <summary>`panel list`, `send` and `upload`, with panels on virtual boards.</summary>
[TestClass]
public sealed class FleetTests : IDisposable
{
    private static readonly Lazy<CompiledKiosk> s_old = new(() => Hall.Compile(Pages("old")));

    private readonly Broker _broker = new();
    private readonly Workspace _work = new();
    private readonly Dictionary<string, VirtualKiosk> _panels = [];
    private readonly HashSet<string> _unplugged = [];

    public void Dispose()
    {
        Array.ForEach([.. _panels.Values], panel => panel.Board.Network.Dispose());
        _broker.Dispose();
        _work.Dispose();
    }

    [TestMethod, Slow]
    public void FiftyPanelsEachEndWithOneBundleAndASecondRunFinishesTheRest()
    {
        Start(50);
        _work.Write("kiosk.json", Pages("new"));
        string[] upload = ["upload", _work.Folder, "--port", $"{_broker.Address}/all"];

        // Each fifth of them has its own fate, and each of those meets it later than the one before.
        foreach ((int number, (string name, VirtualKiosk panel)) in _panels.Index())
        {
            int stepsLeft = 1 + (number / 5);
            panel.Stepped += () =>
            {
                bool isDue = number % 5 == 4 ? panel.App.IsRestarting && stepsLeft > 0 : panel.App.Interpreter.IsUploading && --stepsLeft == 0;
                stepsLeft = isDue ? -1 : stepsLeft;
                switch (isDue ? number % 5 : 0)
                {
                    case 1: Unplug(name); break;
                    case 2: panel.Start(); break;
                    case 3 or 4: panel.Board.Network.Dispose(); break;
                }
            };
        }

        Outcome first = Run([.. upload, "--timeout", "3"]);
        Array.ForEach([.. _unplugged], name => _panels[name].Start());
        _unplugged.Clear();
        Assert.AreEqual(1, first.ExitCode, first.Error);
        Assert.Contains("run this again to finish the rest.", first.Output);
        Dictionary<string, string> report = Rows(first).ToDictionary(row => row[0], row => row[1]);
        CollectionAssert.AreEquivalent(_panels.Select(panel => $"{panel.Key} {Shown(panel.Value)}").ToArray(), report.Select(row => $"{row.Key} {row.Value}").ToArray(), first.Output);
        Assert.IsTrue(report.Values.Index().All(row => row.Index % 5 is not (1 or 2) || row.Item == "old"), first.Output);
        Assert.Contains("new", report.Values);

        AwaitOnline();
        Outcome second = Run([.. upload, "--timeout", "30"]);
        Assert.AreEqual(0, second.ExitCode, second.Output + second.Error);
        Assert.Contains("50 of 50 have the new bundle.", second.Output);
        Assert.HasCount(report.Values.Count(has => has == "new"), second.Output.Split('\n').Where(line => line.Contains("had it already", StringComparison.Ordinal)));
        Assert.IsTrue(_panels.Values.All(panel => Shown(panel) == "new"));
    }

    [TestMethod]
    public void EachPanelIsListedAndAnswersForItself()
    {
        Start(3, uploads: false);
        Unplug("p02");
        Assert.AreEqual("ok\n", Run("send", "--broker", _broker.Address, "--name", "p01", "page more").Output.ReplaceLineEndings("\n").Replace("event page more\n", "", StringComparison.Ordinal));
        string stamp = s_old.Value.Plan.Stamp;
        Assert.AreEqual(
            $"p00 online {stamp} old; p01 online {stamp} more; p02 offline {stamp} old",
            string.Join("; ", Rows(Run("list", "--broker", _broker.Address)).Select(row => string.Join(' ', row))));

        Outcome sent = Run("send", "--port", $"{_broker.Address}/p00,p02,p77", "ping");
        Assert.AreEqual((1, "p00: ok\np02: error The panel is offline.\np77: error The broker has not heard of this panel.\n"), (sent.ExitCode, sent.Output.ReplaceLineEndings("\n")));

        _work.Write("kiosk.json", Pages("new"));
        Outcome refused = Run("upload", _work.Folder, "--port", $"{_broker.Address}/p00");
        Assert.AreEqual((1, "p00 old This panel's settings allow no uploads over MQTT."), (refused.ExitCode, string.Join(' ', Rows(refused).Single())));
    }

    [TestMethod]
    public void AnotherHostsAnswersDoNotSpoilAnUpload()
    {
        Start(1);
        using Listener other = new(_broker);
        int steps = 0;
        _panels["p00"].Stepped += () =>
        {
            if (++steps % 3 == 0)
            {
                other.Say("panelfw/p00/command", "page");
            }
        };
        _work.Write("kiosk.json", Pages("new"));
        Assert.AreEqual("p00 new", string.Join(' ', Rows(Run("upload", _work.Folder, "--port", $"{_broker.Address}/p00")).Single()));
        Assert.Contains("ok old", other.All("panelfw/p00/answer"));
    }

    [TestMethod]
    public void APanelWithNoCodeIsNotGivenWidgetsThatNeedSome()
    {
        Start(1);
        Outcome outcome = Run("upload", Sources.Sample("thermostat"), "--port", $"{_broker.Address}/p00");
        Assert.AreEqual($"p00 old {PanelReport.NeedsCode}", string.Join(' ', Rows(outcome).Single()));
        Assert.AreEqual("old", Shown(_panels["p00"]));
    }

    [TestMethod]
    public async Task TheSimulatorJoinsABroker()
    {
        using Listener listener = new(_broker);
        using CancellationTokenSource stop = new(TimeSpan.FromSeconds(120));
        Task<int> sim = Task.Run(() => Program.Commands().Parse(["sim", Sources.Sample("plate"), "--port", "0", "--broker", _broker.Address, "--name", "desk"])
            .InvokeAsync(new() { Output = TextWriter.Null, ProcessTerminationTimeout = null }, stop.Token));
        async Task AwaitAsync(string topic, string payload)
        {
            while (listener[topic] != payload)
            {
                Assert.IsFalse(sim.IsCompleted);
                await Task.Delay(20, stop.Token);
            }
        }

        await AwaitAsync("panelfw/desk/status", "online");
        listener.Say("panelfw/desk/set/level", "7");
        await AwaitAsync("panelfw/desk/state/level", "7");
        await stop.CancelAsync();
        await sim;
    }

    private static string Pages(string home) => $$"""{"pages":[{"id":"{{home}}","widgets":[{"type":"label","text":"{{home}}"}]},{"id":"more","widgets":[]}]}""";

    private static string Shown(VirtualKiosk panel) => panel.App.Trouble ?? panel.App.Stage.Page.Id;

    private static IEnumerable<string[]> Rows(Outcome outcome) =>
        outcome.Output.Split('\n').Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)).Where(row => row is [['p', >= '0' and <= '9', _], ..]);

    private void Start(int count, bool uploads = true)
    {
        foreach (string name in Enumerable.Range(0, count).Select(number => $"p{number:00}"))
        {
            NetworkFile settings = new() { Name = name, Uploads = uploads, Broker = new() { Address = _broker.Address } };
            _panels[name] = new(VirtualKiosk.Install(VirtualBoards.PowerUp(s_old.Value.Board), s_old.Value.Bundle, settings.ToBytes()), s_old.Value.Board.Rotation);
        }

        AwaitOnline();
    }

    // The broker is told at once, as it would be when the keep-alive ran out.
    private void Unplug(string name)
    {
        _unplugged.Add(name);
        _panels[name].Board.Network.Dispose();
    }

    private void AwaitOnline()
    {
        using Listener listener = new(_broker);
        StepUntil(() => _panels.All(panel => panel.Value.App.Remote.Status.Contains("online", StringComparison.Ordinal)
            && listener[$"panelfw/{panel.Key}/status"] == "online" && listener[$"panelfw/{panel.Key}/state/_page"] is not null));
    }

    private Outcome Run(params string[] args)
    {
        Task<Outcome> run = Task.Factory.StartNew(() => Workspace.Panel(args), TaskCreationOptions.LongRunning);
        StepUntil(() => run.IsCompleted);
        return run.Result;
    }

    private void StepUntil(Func<bool> holds)
    {
        for (DateTime end = DateTime.UtcNow.AddMinutes(3); !holds(); Thread.Sleep(2))
        {
            Assert.IsLessThan(end, DateTime.UtcNow);
            Array.ForEach([.. _panels.Where(panel => !_unplugged.Contains(panel.Key))], panel => panel.Value.Step());
        }
    }
}
