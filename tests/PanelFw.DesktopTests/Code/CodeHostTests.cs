using System.Text;
using PanelFw.Esp32;
using PanelFw.Kiosk;
using PanelFw.Meter;
using PanelFw.Ui;
using PanelFw.VirtualBoard;

namespace PanelFw.DesktopTests;

/// <summary>What a kiosk's C# is told, what it can change, and what becomes of its exceptions.</summary>
[TestClass]
public class CodeHostTests
{
    private static readonly CompiledKiosk s_kiosk = Kiosks.Of("""
        { "pages": [
          { "id": "home", "widgets": [
            { "type": "button", "id": "go", "text": "Go", "height": 60, "actions": [{ "event": "ring" }, { "page": "other" }] },
            { "type": "label", "id": "count", "value": 0, "y": 100, "height": 40 } ] },
          { "id": "other", "actions": [{ "event": "arrived" }], "widgets": [{ "type": "slider", "id": "level", "value": 40, "keep": true }] } ] }
        """);

    [TestMethod]
    public void CodeHearsOfEachThingInTurn()
    {
        Scripted code = new();
        VirtualKiosk kiosk = Start(code);
        kiosk.Tap("go");
        kiosk.Ask("event knock");
        kiosk.Ask("calibrate");
        Assert.AreEqual(
            "start; page home; Press go; Release go; Click go; action ring; action arrived; page other; action knock",
            string.Join("; ", code.Heard));
    }

    [TestMethod]
    [DataRow(0, 0)]
    [DataRow(25, 401)]
    [DataRow(1000, 11)]
    public void TicksKeepTimeWhileTheLoopDoesNot(int period, int inTenSeconds)
    {
        int ticks = 0;
        VirtualKiosk kiosk = Start(new() { Starts = code => code.TickPeriod = period, Ticks = _ => ticks++ });
        for (TimeSpan end = kiosk.Board.Now + TimeSpan.FromSeconds(10) - TimeSpan.FromMilliseconds(25); kiosk.Board.Now < end;)
        {
            kiosk.Step(7);
        }

        Assert.AreEqual(inTenSeconds, ticks, 1);
    }

    [TestMethod]
    public void ValueThatCodeSetsOnAPageThatIsNotShownIsKept()
    {
        Scripted code = new() { Ticks = code => code["level"].Value = 77 };
        VirtualKiosk kiosk = Start(code);
        kiosk.Wait(3);
        code.Ticks = null;
        kiosk.Start();
        Assert.AreEqual("ok home; ok 77", kiosk.Answers("page", "get level value"));
    }

    [TestMethod]
    public void CodeGoesToAPageThatShowsWhatItHasJustSet()
    {
        VirtualKiosk kiosk = Start(new() { Starts = code => (code["level"].Value, code.Shown) = (90, "other") });
        Assert.AreEqual("restart; page home; page other; action arrived", kiosk.Events());
        Assert.AreEqual("ok 90", kiosk.Ask("get level value"));
        kiosk.EqualsFullRepaint();
    }

    [TestMethod]
    public void TickThatChangesNothingAllocatesNothing()
    {
        List<Cost> costs = [];
        CostMeter.Watch((s_kiosk.Bundle, costs), static given =>
        {
            Widget level = null;
            Scripted code = new() { Starts = code => level = code["level"], Ticks = _ => level.Value = 41 };
            VirtualKiosk kiosk = new(Boards.Load("cyd"), given.Bundle, () => new CodeHost(() => code, ""));
            kiosk.Wait(4);
            CostMeter.Lap();
            for (int step = 0; step < 100; step++)
            {
                kiosk.Step();
            }

            given.costs.Add(CostMeter.Lap());
        });
        Assert.IsGreaterThan(1000, costs[0].Instructions);
        Assert.AreEqual(0, costs[0].Allocations);
    }

    // The link takes such an exception from a command for a wrong argument.
    [TestMethod]
    [DataRow("constructor")]
    [DataRow("start")]
    [DataRow("tick")]
    [DataRow("page")]
    public void CodeThatAlwaysThrowsIsToldAndThenLeftOut(string where)
    {
        void Throw(string here) => _ = here == where ? throw new FormatException("Boom") : 0;
        Scripted Create()
        {
            Throw("constructor");
            return new() { Starts = _ => Throw("start"), Ticks = _ => Throw("tick"), Hears = news => Throw(news.Split(' ')[0]) };
        }

        DevBoard board = VirtualKiosk.PowerUp(s_kiosk.Board, s_kiosk.Bundle, () => new CodeHost(Create, ""));
        CrashesThriceAndTakesAnUpload(board, "FormatException: Boom");
    }

    [TestMethod]
    [DataRow("start", 100)]
    [DataRow("tick", 100)]
    [DataRow("tick", Timeout.Infinite)]
    [DataRow("page", 3_600_000)]
    public void CodeThatNeverReturnsIsACrashLikeAnyOther(string where, int sleep)
    {
        void Hang(string here)
        {
            for (int turns = 0; here == where; turns++)
            {
                Assert.IsLessThan(1000, turns, "Nothing has stopped it.");
                VirtualThread.Sleep(sleep);
            }
        }

        Scripted Create()
        {
            int ticks = 0;
            return new() { Starts = _ => Hang("start"), Ticks = _ => Hang(++ticks == 3 ? "tick" : ""), Hears = news => Hang(news.Split(' ')[0]) };
        }

        DevBoard board = VirtualKiosk.PowerUp(s_kiosk.Board, s_kiosk.Bundle, () => new CodeHost(Create, ""));
        CrashesThriceAndTakesAnUpload(board, "TimeoutException: The code does not return.");
        Assert.IsLessThan(TimeSpan.FromMinutes(2), board.Now);
    }

    [TestMethod]
    public void CodeMayTakeItsTimeToStartAndNowAndThenInATick()
    {
        int ticks = 0;
        void Tick() => VirtualThread.Sleep(++ticks < 10 ? 4000 : throw new FormatException("Enough"));
        Scripted code = new() { Starts = _ => VirtualThread.Sleep(25_000), Ticks = _ => Tick() };
        DevBoard board = VirtualKiosk.PowerUp(s_kiosk.Board, s_kiosk.Bundle, () => new CodeHost(() => code, ""));
        board.Run(KioskProgram.Main);
        Assert.AreEqual(10, ticks);
    }

    [TestMethod]
    [DataRow("gone Label", "the Label 'gone'")]
    [DataRow("count Label\nlevel Arc", "the Arc 'level'")]
    public void BundleThatLacksAWidgetIsACrash(string named, string missing) => CrashesThriceAndTakesAnUpload(
        VirtualKiosk.PowerUp(s_kiosk.Board, s_kiosk.Bundle, () => new CodeHost(() => new Scripted(), named)),
        $"NotSupportedException: The code needs {missing}, which the bundle lacks.");

    [TestMethod]
    [DataRow(true, "The bundle has a Dial, and the code has not. Flash the kiosk.")]
    [DataRow(false, "The bundle needs its C#. Flash the kiosk.")]
    public void WidgetThatTheFirmwareLacksIsACrash(bool hasCode, string cause)
    {
        using Workspace work = new();
        work.Write("App.csproj", "$(KioskCode)");
        work.Write("kiosk.json", """{"pages":[{"id":"home","widgets":[{"type":"custom","class":"Dial"}]}]}""");
        byte[] bundle = KioskCompiler.Compile(work.Folder).Bundle;
        CrashesThriceAndTakesAnUpload(VirtualKiosk.PowerUp(s_kiosk.Board, bundle, hasCode ? () => new CodeHost(() => new Scripted(), "") : null), $"NotSupportedException: {cause}");
    }

    // After a minute a kiosk counts as well, so such crashes never add up.
    [TestMethod]
    public void CrashDuringAnUploadLeavesTheCodeOutAtOnce()
    {
        DevBoard board = null;
        bool hasBegun = false;
        board = VirtualKiosk.PowerUp(s_kiosk.Board, s_kiosk.Bundle, () => new CodeHost(() => new Scripted { Ticks = _ => Assert.IsFalse(hasBegun) }, ""));
        board.Uart.Received += bytes => hasBegun |= bytes is [(byte)'o', (byte)'k', ..];
        void Begin(int milliseconds) => board.Uart.Send(milliseconds == KioskProgram.StepTime && !hasBegun ? "upload 1000\n"u8 : []);
        board.Slept += Begin;
        board.Run(KioskProgram.Main);
        board.Slept -= Begin;
        Assert.Contains("keeps crashing", new VirtualKiosk(board, 90).Ask("status"));
    }

    private static void CrashesThriceAndTakesAnUpload(DevBoard board, string cause)
    {
        StringBuilder said = new();
        board.Uart.Received += bytes => said.Append(Encoding.UTF8.GetString(bytes));
        for (int boots = 0; boots < Crashes.TooMany; boots++)
        {
            board.Run(KioskProgram.Main);
        }

        Assert.Contains($"event restart \"{cause}\"", said.ToString());
        VirtualKiosk kiosk = new(board, 90);
        Assert.Contains(cause, kiosk.Ask("status"));
        board.FlashedCode = null;
        Assert.IsTrue(HostPort.UploadLines(Kiosks.Tiny.Bundle).All(line => kiosk.Ask(line) == "ok"));
        Assert.AreEqual("ok tiny", kiosk.Ask("page"));
    }

    private static VirtualKiosk Start(Scripted code) => new(s_kiosk.Board, s_kiosk.Bundle, () => new CodeHost(() => code, ""));

    private sealed class Scripted : KioskCode
    {
        internal List<string> Heard { get; } = [];

        internal Action<Scripted> Starts { get; init; }

        internal Action<Scripted> Ticks { get; set; }

        internal Action<string> Hears { get; init; }

        internal string Shown { get => Page; set => Page = value; }

        internal Widget this[string id] => Find(id);

        protected internal override void Start()
        {
            Heard.Add("start");
            Starts?.Invoke(this);
        }

        protected internal override void Tick() => Ticks?.Invoke(this);

        protected internal override void OnInput(InputEvents input) => Hear($"{input.Kind} {input.Widget?.Id}");

        protected internal override void OnPage(string page) => Hear($"page {page}");

        protected internal override void OnAction(string name) => Hear($"action {name}");

        private void Hear(string news)
        {
            Heard.Add(news);
            Hears?.Invoke(news);
        }
    }
}
