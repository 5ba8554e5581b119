using static PanelFw.DesktopTests.Kiosks;

namespace PanelFw.DesktopTests;

/// <summary>One gesture has one outcome, on what the user saw when it began.</summary>
[TestClass]
public class GestureTests
{
    private const string Button = """ "type": "button", "text": "Start" """;
    private const string List = """ "type": "list", "items": ["a", "b", "c", "d", "e", "f", "g", "h", "i", "j"] """;
    private const string Slider = """ "type": "slider", "value": 10 """;

    [TestMethod]
    [DataRow(Button)]
    [DataRow(""" "type": "button", "repeat": true """)]
    [DataRow(""" "type": "button", "latch": true """)]
    [DataRow(""" "type": "toggle" """)]
    [DataRow(""" "type": "checkbox" """)]
    [DataRow(""" "type": "field" """)]
    [DataRow(""" "type": "dropdown", "items": ["a"] """)]
    [DataRow(""" "type": "list", "items": ["a", "b", "c", "d", "e"] """)]
    [DataRow(""" "type": "dialog", "items": ["OK"], "visible": true, "height": 140 """)]
    [DataRow(List)]
    public void FingerThatHasTravelledChoosesNothingAndOneThatTremblesDoes(string widget)
    {
        VirtualKiosk kiosk = With(widget);
        int[] before = [.. kiosk.Look().Colors];
        Glide(kiosk, 1000, (280, 110), (70, 110));
        Glide(kiosk, 1000, (100, 110), (140, 110), (100, 110));
        Assert.AreEqual("", kiosk.Events());
        CollectionAssert.AreEqual(before, kiosk.Look().Colors.ToArray());

        Glide(kiosk, 300, (100, 110), (107, 104), (94, 115), (103, 110));
        Assert.IsTrue(kiosk.Events() != "" || kiosk.App.Stage.Page.Popup is not null);
    }

    [TestMethod]
    public void TwoBadReadingsRoundARepaintAreNoLift()
    {
        VirtualKiosk kiosk = With(Button);
        kiosk.Touch(100, 100);
        kiosk.Board.Lift();
        kiosk.Step();
        kiosk.Step(100);
        kiosk.Stroke(100, 100);
        Assert.AreEqual("click it", kiosk.Events());
    }

    [TestMethod]
    public void RepeatingButtonThatHasClickedIsNoSwipe()
    {
        VirtualKiosk kiosk = With(""" "type": "button", "repeat": true """);
        kiosk.Touch(200, 100);
        kiosk.Step(480);
        kiosk.Stroke(100, 100);
        Assert.AreEqual("click it", kiosk.Events());
    }

    [TestMethod]
    [DataRow(Slider + """, "y": 100, "height": 40""", 200, 105, 204, 190, "down")]
    [DataRow(Slider + """, "x": 180, "width": 40""", 200, 100, 60, 110, "left")]
    [DataRow(""" "type": "arc", "value": 10 """, 160, 20, 160, 150, "down")]
    [DataRow(List, 250, 100, 100, 104, "left")]
    [DataRow(""" "type": "card", "drag": "y", "height": 120 """, 250, 100, 100, 104, "left")]
    public void SweepAcrossWhatSlidesIsASwipe(string widget, int x, int y, int toX, int toY, string way)
    {
        VirtualKiosk kiosk = With(widget);
        int[] before = [.. kiosk.Look().Colors];
        Glide(kiosk, 400, (x, y), (toX, toY));
        Assert.AreEqual($"swipe {way}", kiosk.Events());
        CollectionAssert.AreEqual(before, kiosk.Look().Colors.ToArray());
    }

    // The knob is 20 wide, so 10 to 310 is 0 to 100.
    [TestMethod]
    public void SliderComesToATapToARestingFingerAndToOneThatMovesAlongIt()
    {
        VirtualKiosk kiosk = With(Slider + """, "y": 100, "height": 40""");
        kiosk.Stroke(160, 120);
        Assert.AreEqual("value it 50", kiosk.Events());
        kiosk.Touch(250, 120);
        kiosk.Step(300);
        Assert.AreEqual("value it 80", kiosk.Events());
        kiosk.Lift();
        Glide(kiosk, 300, (160, 120), (100, 125), (70, 230));
        Assert.EndsWith("value it 20", kiosk.Events());
    }

    [TestMethod]
    [DataRow(60, false)]
    [DataRow(220, false)]
    [DataRow(300, true)]
    public void TouchOnANewPageCountsAfterAQuarterOfASecond(int milliseconds, bool counts)
    {
        VirtualKiosk kiosk = With(Button);
        kiosk.Ask("page other");
        kiosk.Lines.Clear();
        TapAfter(kiosk, milliseconds, 100, 100);
        Assert.AreEqual(counts ? 3 : 0, kiosk.Lines.Count, string.Join("; ", kiosk.Lines));
    }

    [TestMethod]
    [DataRow(Button + """, "actions": [{ "page": "other" }]""", "click it; page other")]
    [DataRow(Button + """, "actions": [{ "set": "ask", "visible": true }]""", "click it")]
    [DataRow(Button + """, "actions": [{ "set": "over", "visible": true }]""", "click it")]
    [DataRow(Button + """, "actions": [{ "set": "it", "text": "Stop" }]""", "click it")]
    [DataRow(List + """, "actions": [{ "set": "it", "text": "1\n2\n3\n4\n5\n6\n7\n8" }]""", "choice it 6; choice it -1")]
    [DataRow(""" "type": "dropdown", "items": ["a", "b", "c", "d", "e", "f", "g", "h"] """, "")]
    [DataRow(""" "type": "toggle" """, "value it 1; value it 0")]
    [DataRow(Button, "click it; click it")]
    public void DoubleTapReachesNothingThatTheFirstTapBrought(string widget, string events)
    {
        VirtualKiosk kiosk = With(widget);
        kiosk.Stroke(100, 210);
        TapAfter(kiosk, 60, 100, 210);
        Assert.AreEqual(events, kiosk.Events());
    }

    [TestMethod]
    public void DoubleTapOnASleepingScreenOnlyWakesIt()
    {
        VirtualKiosk kiosk = With(Button);
        kiosk.Step(2_000_000);
        kiosk.Events();
        kiosk.Stroke(100, 210);
        TapAfter(kiosk, 20, 100, 210);
        Assert.AreEqual("wake", kiosk.Events());
    }

    [TestMethod]
    public void BannerShieldsWhatItHides()
    {
        VirtualKiosk kiosk = Of("""{"host":{"timeout":5},"pages":[{"id":"a","widgets":[{"type":"button","id":"it"}]}]}""").Start();
        kiosk.Wait(6);
        kiosk.Stroke(100, 10);
        Assert.AreEqual("", kiosk.Events());
        kiosk.Stroke(100, 100);
        Assert.AreEqual("click it", kiosk.Events());
    }

    [TestMethod]
    public void ButtonDoesNotChooseWhatACardHasCovered()
    {
        StageRig rig = new(8, new Ui.Theme());
        Ui.Card cover = new() { Visible = false };
        rig.Page.Add(new Ui.Button(), 0, 0, 100, 60);
        rig.Page.Add(cover, 0, 0, 100, 60);
        Array.ForEach([2, 2], rig.Push);
        cover.Visible = true;
        Array.ForEach([1, 1], rig.Push);
        Assert.IsFalse(rig.Stage.Events.Next());
    }

    [TestMethod]
    public void DoubleTapOnAnAnswerDoesNotReachThePageBehind()
    {
        VirtualKiosk kiosk = With(Button, "set ask visible 1");
        kiosk.Stroke(100, 210);
        TapAfter(kiosk, 60, 100, 210);
        Assert.AreEqual("choice ask 0", kiosk.Events());
    }

    [TestMethod]
    public void DoubleTapOnAFileDoesNotPauseThePrint()
    {
        VirtualKiosk kiosk = Printer.Start(["page files", .. Enumerable.Range(0, 8).Select(i => $"append names part{i}.gcode")]);
        Ui.Widget files = kiosk.Widget("names");
        (int x, int y) = (100, files.Y + files.Height - 20);
        kiosk.Stroke(x, y);
        Assert.MatchesRegex(@"^choice names \d; page \w+$", kiosk.Events());
        TapAfter(kiosk, 60, x, y);
        Assert.AreEqual("", kiosk.Events());
        TapAfter(kiosk, 300, x, y);
        Assert.StartsWith("value ", kiosk.Events());
    }

    [TestMethod]
    public void DoubleTapOnADotIsOnePointOfACalibration()
    {
        VirtualKiosk kiosk = With(Button, "calibrate");
        foreach ((int x, int y) in new[] { (64, 48), (256, 48), (160, 192) })
        {
            kiosk.Stroke(x, y);
            TapAfter(kiosk, 60, x + 3, y + 3);
        }

        kiosk.Events();
        kiosk.Touch(300, 20);
        Assert.MatchesRegex("^event press it (299|30[01]) (19|2[01])$", kiosk.Lines.Single());
    }

    [TestMethod]
    [DataRow(Button, "page other", "page home")]
    [DataRow(Button, "set ask visible 1", "set ask visible 0")]
    [DataRow(Button, "set it visible 0", "set it visible 1")]
    [DataRow(Button, "set it enabled 0", "set it enabled 1")]
    [DataRow(Button, "set over visible 1")]
    [DataRow(Button, "set it text Stop")]
    [DataRow(Button, "set it icon stop")]
    [DataRow(List, """set it text "z\ny\nx\nw\nv\nu\nt" """)]
    [DataRow(List, "erase it", "append it 1", "append it 2", "append it 3", "append it 4", "append it 5", "append it 6", "append it 7")]
    [DataRow(""" "type": "toggle" """, "set it value 1")]
    [DataRow(""" "type": "checkbox" """, "set it value 1")]
    [DataRow(""" "type": "button", "latch": true """, "set it value 1")]
    [DataRow(Slider, "set it enabled 0", "set it enabled 1")]
    [DataRow(""" "type": "dialog", "text": "Delete 1?", "items": ["OK"], "visible": true """, "set it text Delete 2?")]
    public void TouchOnWhatChangesEndsWithNothingButItsRelease(string widget, params string[] changes)
    {
        foreach (int end in new[] { 100, 200 })
        {
            VirtualKiosk kiosk = With(widget);
            kiosk.Touch(100, 210);
            Array.ForEach(changes, change => Assert.AreEqual("ok", kiosk.Ask(change.TrimEnd())));
            kiosk.Lines.Clear();
            kiosk.Stroke(end, 210);
            Assert.StartsWith("event release it", string.Join("; ", kiosk.Lines.Single()));
        }
    }

    [TestMethod]
    [DataRow(Button, "set it color #102030", "click it")]
    [DataRow(""" "type": "button", "text": "Stop 9.9 s" """, "set it text Stop 10.0 s", "click it")]
    [DataRow(Button, "set under visible 1", "click it")]
    [DataRow(List, "append it k", "choice it 6")]
    [DataRow(List, "set it text \"a\\nb\\nc\\nd\\ne\\nf\\ng\t2 KB\"", "choice it 6")]
    public void TouchOutlastsAChangeThatLeavesItsMeaning(string widget, string change, string events)
    {
        VirtualKiosk kiosk = With(widget);
        kiosk.Touch(100, 210);
        Assert.AreEqual("ok", kiosk.Ask(change));
        kiosk.Lift();
        Assert.AreEqual(events, kiosk.Events());
    }

    [TestMethod]
    public void ButtonThatIsHeldWhileItsItemChangesChoosesNothing()
    {
        StageRig rig = new(8, new Ui.Theme());
        Ui.ListBox list = new() { Text = "keep" };
        rig.Page.Add(list, 0, 0, 100, 60);
        Array.ForEach([2, 2, 1], rig.Push);
        list.Text = "erase";
        rig.Push(1);
        Assert.IsFalse(rig.Stage.Events.Next());
        Array.ForEach([1, 1], rig.Push);
        Assert.AreEqual(0, list.Value);
    }

    [TestMethod]
    [DataRow(5, "set bell visible 1")]
    [DataRow(20, "set bell visible 1")]
    [DataRow(5, "page other", "set bell visible 1", "page home")]
    public void DialogHasAllOfItsTimeAndThenCloses(int secondsSinceATouch, params string[] opening)
    {
        VirtualKiosk kiosk = Doorbell();
        kiosk.Stroke(10, 10);
        kiosk.Wait(secondsSinceATouch);
        kiosk.Answers(opening);
        ClosesAfterSixSeconds(kiosk);
    }

    [TestMethod]
    public void DialogThatWaitedOnTheHomePageClosesToo()
    {
        VirtualKiosk kiosk = Doorbell();
        kiosk.Answers("page other", "set bell visible 1");
        kiosk.Wait(6);
        ClosesAfterSixSeconds(kiosk);
    }

    private static VirtualKiosk Doorbell() => Of("""
        { "idle": { "home": 6 }, "pages": [
          { "id": "home", "widgets": [{ "type": "dialog", "id": "bell", "items": ["Open"], "y": 60, "height": 120 }] }, { "id": "other" } ] }
        """).Start();

    private static void ClosesAfterSixSeconds(VirtualKiosk kiosk)
    {
        kiosk.Settle();
        kiosk.Events();
        kiosk.Step(5700);
        Assert.AreEqual("", kiosk.Events());
        kiosk.Step(400);
        Assert.AreEqual("closed bell", kiosk.Events());
    }

    /// <summary>A page that a widget called "it" fills, between a hidden card and a hidden button, and under a hidden dialog.</summary>
    private static VirtualKiosk With(string widget, params string[] commands) => Of($$"""
        { "icons": ["stop"], "pages": [
          { "id": "home", "widgets": [
            { "type": "card", "id": "under", "visible": false },
            { "id": "it", {{widget}} },
            { "type": "button", "id": "over", "visible": false },
            { "type": "dialog", "id": "ask", "items": ["Yes"] } ] },
          { "id": "other", "widgets": [{ "type": "button", "id": "next" }] } ] }
        """).Start(commands);

    /// <summary>Taps without first looking at the screen.</summary>
    private static void TapAfter(VirtualKiosk kiosk, int milliseconds, int x, int y)
    {
        for (int waited = 0; waited < milliseconds; waited += 10)
        {
            kiosk.Step();
        }

        kiosk.Board.Touch(x, y, 90);
        kiosk.Settle();
        kiosk.Lift();
    }

    /// <summary>Moves a finger evenly through some points, and lifts it.</summary>
    private static void Glide(VirtualKiosk kiosk, int milliseconds, params (int X, int Y)[] points)
    {
        kiosk.Touch(points[0].X, points[0].Y);
        int steps = milliseconds / 10 / (points.Length - 1);
        foreach (((int X, int Y) from, (int X, int Y) to) in points.Zip(points.Skip(1)))
        {
            for (int step = 1; step <= steps; step++)
            {
                kiosk.Board.Touch(from.X + ((to.X - from.X) * step / steps), from.Y + ((to.Y - from.Y) * step / steps), 90);
                kiosk.Step();
            }
        }

        kiosk.Settle();
        kiosk.Lift();
    }
}
