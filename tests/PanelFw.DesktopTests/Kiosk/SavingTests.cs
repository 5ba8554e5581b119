using static PanelFw.DesktopTests.Kiosks;

namespace PanelFw.DesktopTests;

/// <summary>When kept values reach the flash, and how often.</summary>
[TestClass]
public class SavingTests
{
    private const int Minute = 60_000;

    // A block bears 100,000 erases, and on a full drive littlefs erases one for every three saves.
    private const double SavesADay = 300_000 / 3653.0;

    private static readonly CompiledKiosk s_busy = Of("""
        { "idle": { "dim": 0, "sleep": 0 }, "pages": [{ "id": "home", "widgets": [
          { "type": "toggle", "id": "heater", "text": "Heater", "keep": true, "height": 60 },
          { "type": "label", "id": "meter", "value": 0, "keep": true, "y": 70 } ] }] }
        """);

    [TestMethod]
    public void BusyValueDoesNotPutOffTheOthers()
    {
        VirtualKiosk kiosk = s_busy.Start();
        kiosk.Tap("heater");
        kiosk.Ask("dim 40");
        Count(kiosk, 1, 20, 1000);
        kiosk.Start();
        Assert.AreEqual("ok 1", kiosk.Ask("get heater value"));
        Assert.Contains("brightness=40", kiosk.Ask("status"));
        Assert.IsInRange(17, 20, Meter(kiosk));
    }

    [TestMethod]
    [DataRow("tap")]
    [DataRow("set heater value 1")]
    public void ChangeIsSavedInTwoSecondsBesideAValueThatHasLongBeenBusy(string change)
    {
        VirtualKiosk kiosk = s_busy.Start();
        Count(kiosk, 1, 300, 1000);
        if (change == "tap")
        {
            kiosk.Tap("heater");
        }
        else
        {
            kiosk.Ask(change);
        }

        Count(kiosk, 301, 4, 500);
        kiosk.Start();
        Assert.AreEqual("ok 1", kiosk.Ask("get heater value"));
    }

    [TestMethod]
    public void EveryTapIsSaved()
    {
        VirtualKiosk kiosk = s_busy.Start();
        for (int taps = 0; taps < 41; taps++)
        {
            kiosk.Tap("heater");
            kiosk.Wait(2);
        }

        kiosk.Start();
        Assert.AreEqual("ok 1", kiosk.Ask("get heater value"));
    }

    [TestMethod]
    public void BusyValueIsAtMostFortyMinutesOld()
    {
        foreach (int minutes in new[] { 30, 57, 79, 119, 200 })
        {
            VirtualKiosk kiosk = s_busy.Start();
            Count(kiosk, 1, 2 * minutes, Minute / 2);
            kiosk.Start();
            Assert.IsInRange(2 * (minutes - 40), 2 * minutes, Meter(kiosk));
        }
    }

    [TestMethod]
    public void RestartSavesWhatWasWaiting()
    {
        VirtualKiosk kiosk = s_busy.Start();
        Count(kiosk, 1, 100, 1000);
        kiosk.Ask("restart");
        Assert.AreEqual(100, Meter(kiosk));
    }

    [TestMethod]
    [DataRow("set v{0} value {1}", 1, 1)]
    [DataRow("set v{0} value {1}", 10, 1)]
    [DataRow("set v{0} value {1}", 3, 15)]
    [DataRow("dim {1}", 1, 2)]
    public void ValuesThatAlwaysChangeLeaveTheFlashTenYears(string command, int values, int minutesApart)
    {
        string labels = Many(values, i => $$"""{"type":"label","id":"v{{i}}","value":0,"keep":true}""");
        VirtualKiosk kiosk = Of($$"""{"idle":{"sleep":1},"pages":[{"id":"a"},{"id":"b","widgets":[{{labels}}]}]}""").Start();
        int[] savesByDay = new int[3];
        for (int change = 0; change < 3 * 1440 / minutesApart; change++)
        {
            kiosk.Ask(string.Format(null, command, change % values, 1 + (change % 97)));
            kiosk.Step(3000);
            kiosk.Step((minutesApart * Minute) - 3010);
            savesByDay[change * minutesApart / 1440] = Saves(kiosk);
        }

        Assert.IsInRange(1440 / 55, SavesADay, savesByDay[2] - savesByDay[1]);
    }

    private static void Count(VirtualKiosk kiosk, int from, int changes, int millisecondsApart)
    {
        foreach (int value in Enumerable.Range(from, changes))
        {
            kiosk.Ask($"set meter value {value}");
            kiosk.Step(millisecondsApart);
        }
    }

    private static int Meter(VirtualKiosk kiosk) => int.Parse(kiosk.Ask("get meter value")[3..], provider: null);

    // Each file ends in its sequence number and the complement of that.
    private static int Saves(VirtualKiosk kiosk) => kiosk.Board.Flash.Files
        .Where(file => file.Key.Contains("settings", StringComparison.Ordinal))
        .Max(file => BitConverter.ToInt32(file.Value.AsSpan()[^8..]));
}
