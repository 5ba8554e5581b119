using PanelFw.Raster;
using PanelFw.Ui;

namespace PanelFw.DesktopTests;

/// <summary>Widgets as a C# program uses them, changed at any moment and of any size.</summary>
[TestClass]
public class StageTests
{
    private const string Items = "a\nb\tc\nd\ne";

    private static readonly Font s_smooth = new(FontConverter.Convert("inter", "", 13, FontConverter.Ascii));
    private static readonly Icon s_icon = new(Icons.Render("fan", 16));

    [TestMethod, Slow]
    public void ScreenAlwaysEqualsAFullRepaint()
    {
        for (int seed = 0; seed < 2000; seed++)
        {
            Random random = new(seed);
            T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
            int Size() => random.Next(Any(8, 130, 130));
            StageRig rig = new(Any(1, 7, 96), new Theme { Radius = Any(0, 1, 8, 32), Font = Any(null, Font.Stroke, s_smooth, s_smooth) });
            for (int count = random.Next(1, 4); count > 0; count--)
            {
                Widget made = Any<Widget>(new Card(), new NumberPad(12), new Keyboard(12), new Button(), new Gauge(), new DrawingArea(200), new ProgressBar(),
                    new Slider(), new Chart(5), new ListBox(), new Dialog("a", "bb") { Visible = true }, new Toggle(), new Label(), new QrCode(),
                    new Checkbox(), new Dropdown(), new Arc(), new Arc(), new Clock(), new Field(30) { Id = "field" }, new Keyboard(9, Keyboard.Polish) { For = ["field"] },
                    new Button { Latch = true }, new Chart(Any(5, 90)) { Bars = Any(true, false), ShowsScale = true }, new Gauge { HasCard = false });
                made.Text = Any("", "Wj", made is Field ? "a" : Items);
                rig.Page.Add(made, random.Next(60), random.Next(40), Size(), Size());
            }

            for (int step = 0; step < 20; step++)
            {
                Widget widget = rig.Page[random.Next(rig.Page.Count)];
                void Touch() => rig.Touch(widget.X + random.Next(widget.Width), widget.Y + random.Next(widget.Height));
                Any<Action>(
                    Touch, Touch, Touch, rig.Lift, () => rig.Push(random.Next(3)), () => rig.Push(random.Next(3)),
                    () => widget.Place(random.Next(60), random.Next(40), Size(), Size()),
                    () => widget.Visible = Any(true, true, false),
                    () => widget.Text = Any("", "Wj gy", widget is Field ? "Words that are too many" : Items),
                    () => widget.Value = random.Next(-2, 102),
                    () => widget.Value = random.Next(-2, 102),
                    () => Any<Action>(
                        () => widget.Shadow = Any(true, false),
                        () => widget.Radius = Any(-1, 0, 5, 60),
                        () => widget.Border = Any(-1, 0xFF0000),
                        () => widget.Icon = Any(null, s_icon),
                        () => widget.Unit = Any("", "%", " kg"),
                        () => widget.Decimals = Any(0, 2),
                        () => widget.Enabled = Any(true, true, false),
                        () => rig.Page.Background = Any(-1, 0xC0C0C0),
                        () => (widget as ListBox)?.Append("more"),
                        () => (widget is Chart { Series.Length: < 4 } chart ? chart : null)?.AddSeries("S", 0x00FF00))(),
                    () => widget.Drag = Any(DragAxes.None, DragAxes.None, DragAxes.Both),
                    () => (widget as Keypad)?.Masked = Any(true, false),
                    () => (widget as Keypad)?.Pin = Any(null, "1"),
                    () => (widget.Width * widget.Height > 0 ? widget as DrawingArea : null)?.TakeInk())();
                int[] before = rig.Look();
                rig.Stage.Screen.Invalidate();
                StageRig.Frames.Same(rig.Look(), before, $"Seed {seed}, step {step}, {string.Join(", ", rig.Page.Widgets.Select(each => $"{(each == widget ? "*" : "")}{each.GetType().Name} {each.X} {each.Y} {each.Width} {each.Height}"))}");
            }
        }
    }

    [TestMethod]
    public void WidgetMayChangeUnderAFinger()
    {
        StageRig rig = new(7, new Theme());
        NumberPad pad = new(4);
        rig.Page.Add(pad, 0, 0, 90, 90);
        rig.Touch(10, 30);
        pad.Place(0, 0, 0, 0);
        rig.Touch(60, 60);
        rig.Lift();
        Assert.AreEqual("", pad.Text);

        DrawingArea area = new(100) { Drag = DragAxes.Both };
        rig.Page.Add(area, 0, 0, 40, 40);
        rig.Touch(10, 10);
        rig.Touch(60, 50);
        area.Drag = DragAxes.None;
        rig.Lift();
        Assert.IsFalse(rig.Stage.Events.Wait(EventKind.Stroke, () => false));
    }

    [TestMethod]
    public void ListThatGrowsToHoldItsItemsShowsThemAll()
    {
        StageRig scrolled = new(7, new Theme()), fresh = new(7, new Theme());
        scrolled.Page.Add(new ListBox { Text = "a\nb\nc" }, 0, 0, 100, 60);
        fresh.Page.Add(new ListBox { Text = "a\nb\nc" }, 0, 0, 100, 96);
        scrolled.Touch(50, 55);
        scrolled.Touch(50, 5);
        scrolled.Lift();
        scrolled.Page[0].Place(0, 0, 100, 96);
        StageRig.Frames.Same(fresh.Look(), scrolled.Look());
    }

    [TestMethod]
    public void OverlayLooksTheSameWhetherOrNotItWasOnceThePage()
    {
        int[] Overlaid(bool shownFirst)
        {
            StageRig rig = new(7, new Theme { Font = Kiosks.Widgets.Start().App.Bundle.GetFont("body", 0) });
            Page warning = new(rig.Stage, "warning");
            warning.Add(new Label { Text = "Warning" }, 0, 0, 128, 40);
            rig.Page.Add(new Card { Color = 0xFF0000 }, 0, 0, 128, 96);
            rig.Stage.Page = shownFirst ? warning : null;
            rig.Look();
            (rig.Stage.Page, rig.Stage.Overlay) = (rig.Page, warning);
            return rig.Look();
        }

        StageRig.Frames.Same(Overlaid(false), Overlaid(true));
    }
}
