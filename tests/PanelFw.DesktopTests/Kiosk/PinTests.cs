using static PanelFw.DesktopTests.Kiosks;

namespace PanelFw.DesktopTests;

/// <summary>What counts as a try at a PIN, and what a locked pad shows.</summary>
[TestClass]
public class PinTests
{
    private static readonly CompiledKiosk s_twoPins = Of("""
        { "pages": [{ "id": "home", "widgets": [
          { "type": "numberpad", "id": "user", "pin": "1", "width": 160 },
          { "type": "numberpad", "id": "admin", "pin": "9", "x": 160 } ] }] }
        """);

    private static readonly CompiledKiosk s_twoDoors = Of("""
        { "pages": [
          { "id": "front", "widgets": [{ "type": "numberpad", "id": "pad", "pin": "1234", "hint": "PIN", "length": 4 }] },
          { "id": "back", "widgets": [{ "type": "numberpad", "id": "twin", "pin": "1234", "hint": "PIN", "length": 4 }] } ] }
        """);

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void RightPinClearsOnlyItsOwnCount(bool powerIsCut)
    {
        VirtualKiosk kiosk = s_twoPins.Start();
        Assert.AreEqual("denied admin; denied admin", Try(kiosk, "admin", "2>3>"));
        Assert.AreEqual("click user", Try(kiosk, "user", "1>"));
        if (powerIsCut)
        {
            kiosk.Start();
        }

        Assert.AreEqual("denied admin; locked 5", Try(kiosk, "admin", "4>"));
        Assert.AreEqual(("click user", ""), (Try(kiosk, "user", "1>"), Try(kiosk, "admin", "9>")));
    }

    [TestMethod]
    public void PadsWithOnePinShareItsLock()
    {
        VirtualKiosk kiosk = Locked();
        kiosk.Ask("page back");
        Assert.AreEqual("", Try(kiosk, "twin", "1234>"));
    }

    [TestMethod]
    public void LockCountsDownOnEveryPadAndLeavesNoTrace()
    {
        int[] open = Line(s_twoDoors.Start());
        VirtualKiosk once = s_twoDoors.Start();
        Try(once, "pad", "1>");
        VirtualKiosk kiosk = Locked();
        List<int[]> looks = [open, Line(once)];
        for (int second = 5; second > 0; second--)
        {
            int[] look = Line(kiosk);
            Assert.IsFalse(looks.Any(look.SequenceEqual), $"With {second} s left it looks as it did before.");
            looks.Add(look);

            // Its twin has never been touched.
            TimeSpan next = kiosk.Board.Now + TimeSpan.FromSeconds(1);
            kiosk.Ask(second % 2 == 1 ? "page back" : "page front");
            CollectionAssert.AreEqual(look, Line(kiosk));
            kiosk.EqualsFullRepaint();
            kiosk.Step((int)(next - kiosk.Board.Now).TotalMilliseconds);
        }

        CollectionAssert.AreEqual(open, Line(kiosk));
        kiosk.Ask("page front");
        CollectionAssert.AreEqual(open, Line(kiosk));
    }

    [TestMethod]
    public void LockShowsInTheFirstPictureAfterAPowerCut()
    {
        VirtualKiosk kiosk = Locked();
        int[] locked = Line(kiosk);
        kiosk.Start();
        CollectionAssert.AreNotEqual(Line(s_twoDoors.Start()), Line(kiosk));
        CollectionAssert.AreEqual(locked, Line(kiosk));
    }

    [TestMethod]
    public void EmptyLineIsNoTry() => Assert.AreEqual("click pad", Try(s_twoDoors.Start(), "pad", ">>>1<>>1234>"));

    [TestMethod]
    [DataRow("12", "34>", "click pad")]
    [DataRow("9991", "234>", "click pad")]
    [DataRow("19<2", "34>", "click pad")]
    [DataRow("77", "1234>", "click pad")]
    [DataRow("1234", ">", "")]
    [DataRow("12>", "34>", "denied pad; locked 10")]
    [DataRow("13", "34>", "denied pad; locked 10")]
    public void KeysAtTheEndOfALockDoNotSpoilARightPin(string during, string after, string outcome)
    {
        VirtualKiosk kiosk = Locked();
        kiosk.Wait(4);
        Assert.AreEqual("", Try(kiosk, "pad", during));
        kiosk.Wait(1);
        Assert.AreEqual(outcome, Try(kiosk, "pad", after));
    }

    [TestMethod]
    public void PinThatCodeKeepsChangingStillLocks()
    {
        Kiosk.WrongPins wrong = new();
        for (int pin = 0; pin < 40; pin++)
        {
            wrong.Try($"{pin}", right: false, 0);
            wrong.Try($"{pin}", right: false, 0);
        }

        Assert.IsGreaterThan(0, wrong.SecondsLeft("39", 0));
    }

    [TestMethod]
    public void GuessingAtManyPinsInTurnStillLocks()
    {
        const long Hour = 3_600_000;
        Kiosk.WrongPins wrong = new();
        int guesses = 0;
        for (; guesses < 1000 && wrong.SecondsLeft($"{guesses % 20}", Hour) == 0; guesses++)
        {
            wrong.Try($"{guesses % 20}", right: false, Hour);
        }

        Assert.IsLessThanOrEqualTo(3 * 20, guesses);
    }

    private static VirtualKiosk Locked()
    {
        VirtualKiosk kiosk = s_twoDoors.Start();
        Assert.AreEqual("denied pad; denied pad; denied pad; locked 5", Try(kiosk, "pad", "1>2>3>"));
        return kiosk;
    }

    private static string Try(VirtualKiosk kiosk, string pad, string keys)
    {
        kiosk.Lines.Clear();
        kiosk.Type(pad, keys);
        return kiosk.Events();
    }

    // The first of the pad's five rows.
    private static int[] Line(VirtualKiosk kiosk) => [.. kiosk.Look().Colors.Take(320 * 45)];
}
