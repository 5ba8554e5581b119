using PanelFw.Ui;
using static PanelFw.DesktopTests.Kiosks;

namespace PanelFw.DesktopTests;

/// <summary>Latching and repeating buttons, checkboxes, dropdowns, arcs, upright sliders and lists that grow.</summary>
[TestClass]
public class ControlTests
{
    [TestMethod]
    public void LatchAndCheckboxStayAsTheyAreLeft()
    {
        VirtualKiosk kiosk = Plate.Start();
        kiosk.Tap("fan");
        kiosk.Tap("desk");
        kiosk.Tap("desk");
        kiosk.Ask("page blinds");
        kiosk.Tap("dusk", 60);
        Assert.AreEqual("value fan 1; value desk 1; value desk 0; page blinds; value dusk 1", kiosk.Events());
        Assert.AreEqual("ok 1; ok 0; error The value is 0 to 1, not 2.; ok", kiosk.Answers("get fan value", "get desk value", "set fan value 2", "page lights"));
        kiosk.EqualsFullRepaint();
        Assert.Contains("has no 'value'", kiosk.Ask("get warmer value"));
    }

    // Half a second, and then eight a second. A step is 10 ms and what it sends.
    [TestMethod]
    [DataRow(300, 1, 1)]
    [DataRow(1560, 8, 10)]
    public void RepeatingButtonClicksWhileItIsHeldAndNotAgainWhenItIsLetGo(int held, int least, int most)
    {
        VirtualKiosk kiosk = Plate.Start("page climate", "set target value 15");
        kiosk.Touch(210, 240);
        for (int time = 60; time < held; time += 10)
        {
            kiosk.Step();
        }

        int before = kiosk.Lines.Count(line => line == "event click warmer");
        kiosk.Lift();
        int clicks = kiosk.Lines.Count(line => line == "event click warmer");
        Assert.IsInRange(least, most, clicks);
        Assert.AreEqual(Math.Max(before, 1), clicks);
        Assert.AreEqual($"ok {15 + (clicks / 2.0):F1}", kiosk.Ask("get target value"));
    }

    [TestMethod]
    public void RepeatingButtonStopsWhenTheFingerSlidesOff()
    {
        VirtualKiosk kiosk = Plate.Start("page climate");
        kiosk.Touch(210, 240);
        kiosk.Touch(210, 215 - 20);
        kiosk.Wait(2);
        kiosk.Lift();
        Assert.DoesNotContain("click", kiosk.Events());
    }

    [TestMethod]
    public void DropdownOpensAndGivesItsChoice()
    {
        VirtualKiosk kiosk = Plate.Start("page climate");
        int[] closed = [.. kiosk.Look().Colors];
        kiosk.Tap("mode");
        kiosk.EqualsFullRepaint();

        // A touch beside it closes it, and presses nothing.
        kiosk.Tap("warmer");
        Assert.AreEqual("", kiosk.Events());
        new Frames(240, 320).Same(closed, kiosk.Look().Colors);

        // Its four rows of 32 end 2 pixels above it, at 216.
        kiosk.Tap("mode");
        kiosk.Stroke(120, 216 - 16);
        Assert.AreEqual("choice mode 3", kiosk.Events());
        Assert.AreEqual("ok; ok 3; ok", kiosk.Answers("page air", "get mode value", "page climate"));
        kiosk.EqualsFullRepaint();
    }

    [TestMethod]
    [DataRow("set mode visible 0")]
    [DataRow("set mode text Eco")]
    [DataRow("append mode Eco")]
    [DataRow("page air")]
    public void OpenDropdownClosesWhenItChanges(string line)
    {
        VirtualKiosk kiosk = Plate.Start("page climate");
        kiosk.Tap("mode");
        kiosk.Touch(120, 200);
        Assert.AreEqual("ok", kiosk.Ask(line));
        kiosk.Lift();
        Assert.DoesNotContain("choice", kiosk.Events());
        Assert.IsNull(kiosk.App.Stage.Page.Popup);
        kiosk.EqualsFullRepaint();
    }

    [TestMethod]
    [DataRow("\"id\":\"d\",", "d")]
    [DataRow("", "-")]
    public void TouchOnAnOpenDropdownIsToldUnderItsId(string key, string id)
    {
        VirtualKiosk kiosk = Of($$"""{"pages":[{"id":"a","widgets":[{"type":"dropdown",{{key}}"items":["a","b"],"height":30}]}]}""").Start();
        kiosk.Stroke(150, 15);
        kiosk.Lines.Clear();
        kiosk.Touch(150, 45);
        Assert.AreEqual($"event press {id} 150 45", kiosk.Lines.Single());
    }

    [TestMethod]
    [DataRow(1, "ok 1")]
    [DataRow(2, "ok unknown")]
    public void KeptChoiceComesBackOnlyIfItsItemDoes(int choice, string answer)
    {
        VirtualKiosk kiosk = Of("""{"pages":[{"id":"a","widgets":[{"type":"list","id":"l","items":["a","b"],"keep":true}]}]}""").Start("append l c", $"set l value {choice}");
        kiosk.Wait(3);
        kiosk.Start();
        Assert.AreEqual($"{answer}; ok; ok {choice}", kiosk.Answers("get l value", "append l c", "get l value"));
    }

    [TestMethod]
    public void DropdownStartsAtItsFirstItem() => Assert.AreEqual("ok 0", Printer.Start().Ask("get material value"));

    [TestMethod]
    public void ArcTakesTheValueAtTheFingersAngle()
    {
        for (int degrees = 0; degrees <= 270; degrees += 7)
        {
            StageRig rig = new(96, new Theme());
            Arc arc = new();
            arc.SetRange(0, 270);
            rig.Page.Add(arc, 0, 0, 128, 96);
            (double x, double y, double radius) = RingOf(arc);
            double angle = (225 - degrees) * Math.PI / 180;
            (int touchX, int touchY) = ((int)(x + (0.9 * radius * Math.Cos(angle))), (int)(y - (0.9 * radius * Math.Sin(angle))));
            rig.Touch(touchX, touchY);
            rig.Lift();
            double exact = (225 - (Math.Atan2(y - touchY - 0.5, touchX + 0.5 - x) * 180 / Math.PI) + 45 + 360) % 360 - 45;
            Assert.AreEqual(Math.Clamp(exact, 0, 270), arc.Value, 1.0, $"At {degrees}");
        }
    }

    [TestMethod]
    public void ArcIgnoresItsMiddleAndNeverLeapsAcrossItsOpening()
    {
        VirtualKiosk kiosk = Plate.Start("page climate");
        kiosk.Stroke(120, 128);
        kiosk.Stroke(120, 205);
        Assert.AreEqual("", kiosk.Events());
        kiosk.Stroke(200, 128, 175, 195, 130, 208, 100, 208, 60, 190);
        Assert.MatchesRegex(@"^(value target 2[5-7]\.[05]; )+value target 28\.0$", kiosk.Events());
    }

    [TestMethod]
    public void SliderAndBarThatAreTallerThanWideRiseFromTheBottom()
    {
        VirtualKiosk kiosk = Of("""
            {"pages":[{"id":"a","widgets":[{"type":"slider","id":"s","width":40,"height":220,"actions":[{"set":"p"}]},{"type":"progress","id":"p","x":60,"width":20,"height":200}]}]}
            """).Start();
        kiosk.Stroke(20, 219 - 10 - 50);
        Assert.AreEqual("value s 25", kiosk.Events());
        Assert.AreEqual((0x2979FF, 0x2979FF), (kiosk.Look()[70, 151], kiosk.Look()[70, 195]));

        // The track must show on a card, whose green is 0x34, and is far from the fill's.
        Assert.IsInRange(0x44, 0x64, (kiosk.Look()[70, 149] >> 8) & 0xFF);
    }

    [TestMethod]
    public void HostFillsAListOfAHundredAnItemAtATime()
    {
        string[] names = [.. Enumerable.Range(0, 100).Select(i => $"part {i}.gcode\t{i} MB")];
        VirtualKiosk kiosk = Printer.Start([.. names[..50].Select(name => $"append names {name}"), "page files", .. names[50..].Select(name => $"append names {name}")]);
        kiosk.EqualsFullRepaint();
        Assert.AreEqual("error 'names' is full. Its capacity is 100 items.", kiosk.Ask("append names more"));
        Assert.AreEqual($"ok \"{string.Join("\\n", names)}\"", kiosk.Ask("get names text"));
        for (int i = 0; i < 16; i++)
        {
            kiosk.Stroke(150, 230, 150, 215, 150, 10);
        }

        kiosk.Stroke(150, 220);
        Assert.AreEqual("choice names 99; page job", kiosk.Events());
        Assert.AreEqual("ok \"part 99.gcode\"; ok; ok \"\"; ok -1; ok", kiosk.Answers("get file text", "erase names", "get names text", "get names value", "page files"));
        kiosk.EqualsFullRepaint();
    }

    [TestMethod]
    [DataRow("append names", "An item is one line, and not an empty one")]
    [DataRow("append names \"a\\nb\"", "An item is one line")]
    [DataRow("append file x", "'file' is not a list")]
    [DataRow("erase stop", "'stop' is not a canvas, a chart, a list, a field or a value")]
    public void WrongLineSaysWhy(string line, string cause) => Assert.Contains(cause, Printer.Start().Ask(line));

    [TestMethod]
    public void EveryControlWorksWithButtonsAlone()
    {
        StageRig rig = new(96, new Theme());
        (Button latch, Checkbox box, Dropdown drop, Arc arc, Slider upright, Field field) =
            (new() { Latch = true }, new(), new() { Text = "a\nb\nc" }, new() { Value = 50 }, new() { Value = 50 }, new(4) { Id = "f" });
        rig.Page.AddRow(0, 0, 128, 40, 0, latch, box, drop, arc, upright, field);
        rig.Page.Add(new NumberPad(1) { For = ["f"] }, 0, 40, 128, 56);
        foreach (char key in ">!>!>!>>!>>!>!>>!>>!")
        {
            rig.Push(key == '!' ? 1 : 2);
            rig.Push(key == '!' ? 1 : 2);
        }

        Assert.AreEqual((1, 1, 2, 55, 40, "2"), (latch.Value, box.Value, drop.Value, arc.Value, upright.Value, field.Text));
    }

    [TestMethod]
    public void FocusPassesOverAControlThatIsCovered()
    {
        StageRig rig = new(96, new Theme());
        (Checkbox covered, Checkbox free) = (new(), new());
        rig.Page.AddRow(0, 0, 128, 40, 0, covered, free);
        rig.Page.Add(new Card(), 0, 0, 64, 40);
        Array.ForEach([2, 2, 1, 1], rig.Push);
        Assert.AreEqual((0, 1), (covered.Value, free.Value));
    }

    [TestMethod]
    [DataRow("""{"type":"button","latch":true,"repeat":true}""", "can neither repeat nor be a tab")]
    [DataRow("""{"type":"button","value":1}""", "Only a button that latches has a value")]
    [DataRow("""{"type":"list","items":["a","b"],"capacity":1}""", "is 2 to 1000 items, not 1")]
    [DataRow("""{"type":"dropdown","items":["Quite a long item"],"width":80,"height":40}""", "\"Quite a long item\" does not fit this dropdown")]
    [DataRow("""{"type":"arc","max":1000000,"width":70,"height":70}""", "\"1000000\" does not fit this arc")]
    public void MistakeOrWarningIsNamed(string widget, string cause) => Assert.Contains(cause, Checked($$"""{"pages":[{"id":"a","widgets":[{{widget}}]}]}"""));

    /// <summary>An arc's centre and outer radius: the ring is as large as fits with 4 pixels for the knob, and is 1.73 radii high.</summary>
    internal static (double X, double Y, double Radius) RingOf(Arc arc)
    {
        int radius = Math.Min((arc.Width / 2) - 4, (arc.Height - 8) * 100 / 173);
        return (arc.X + (arc.Width / 2), arc.Y + ((arc.Height - (radius * 173 / 100)) / 2) + radius, radius);
    }
}
