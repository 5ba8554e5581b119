using PanelFw.VirtualBoard;
using ZXing;

namespace PanelFw.DesktopTests;

/// <summary>From a finger on the virtual board to the host's lines and the glass.</summary>
[TestClass]
public class WidgetTests
{
    [TestMethod]
    public void ControlsTellWhatWasDone()
    {
        VirtualKiosk kiosk = Kiosks.Widgets.Start();
        kiosk.Tap("toggle");
        kiosk.Tap("slider", 99);
        kiosk.Tap("list", 50, 55);
        kiosk.Tap("button");
        kiosk.Tap("toggle", 10);
        kiosk.Tap("dialog", 75, 75);
        Assert.AreEqual("value toggle 0; value slider 100; choice list 2; click button; choice dialog 1", kiosk.Events());
        Assert.AreEqual(("ok 100", "ok 0"), (kiosk.Ask("get gauge value"), kiosk.Ask("get dialog visible")));
    }

    [TestMethod]
    public void PressShowsAtOnceAndSlidingOffCancels()
    {
        VirtualKiosk kiosk = Kiosks.Widgets.Start();
        int edge = kiosk.Look()[80, 39];
        kiosk.Touch(80, 55);
        Assert.AreNotEqual(edge, kiosk.Look()[80, 39]);
        kiosk.Wait(1);
        kiosk.Stroke(80, 20);
        Assert.StartsWith("long button ", kiosk.Events());
        Assert.AreEqual((edge, "ok 0"), (kiosk.Look()[80, 39], kiosk.Ask("get dialog visible")));
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void PressShowsOnTheWholeButton(bool asWritten)
    {
        VirtualKiosk kiosk = asWritten ? Kiosks.Widgets.Start() : Kiosks.Widgets.Start("set button text Other");
        int resting = kiosk.Look()[20, 55];
        kiosk.Touch(80, 55);
        Picture glass = kiosk.Look();
        Assert.AreNotEqual(resting, Enumerable.Range(38, 36).Select(y => glass[20, y]).Distinct().Single());
    }

    [TestMethod]
    public void RefreshNeverShowsAReadingAsItWasWritten()
    {
        VirtualKiosk kiosk = Kiosks.Widgets.Start("set gauge value 5", "set label text Other", "set toggle visible 0", "set list value 3");
        int[] shown = [.. kiosk.Look().Colors];
        int windows = 0;
        kiosk.Board.WindowOpened += _ => new Frames(320, 240).Same(shown, kiosk.Look().Colors, $"Window {windows++}");
        kiosk.Wait(61);
        Assert.IsGreaterThan(4, windows);
    }

    [TestMethod]
    public void SwipesScrollsAndDrags()
    {
        VirtualKiosk kiosk = Kiosks.Widgets.Start();
        kiosk.Stroke(240, 140, 240, 110, 240, 60, 240, 20);
        kiosk.Tap("list", 50, 90);
        kiosk.Stroke(120, 20, 20, 20);
        kiosk.Stroke(220, 20, 20, 20);
        Assert.AreEqual("choice list 5; swipe left; page typing; swipe left; page drawing", kiosk.Events());
        kiosk.Stroke(145, 165, 100, 200, 60, 236);
        Assert.AreEqual("move card 120 204", kiosk.Events());
        kiosk.EqualsFullRepaint();
    }

    [TestMethod]
    public void KeyboardTypesAndShiftsOnce()
    {
        VirtualKiosk kiosk = Kiosks.Widgets.Start("page typing");
        foreach ((int column, int row) in new[] { (0, 4), (0, 2), (0, 3), (0, 1), (9, 4), (4, 5), (9, 1), (9, 5) })
        {
            kiosk.Tap("keyboard", (10 * column) + 5, ((100 * row) + 50) / 6);
        }

        Assert.AreEqual("text keyboard \"Qa 0\"", kiosk.Events());
    }

    [TestMethod]
    public void PinIsCheckedOnThePanelAndNeverTold()
    {
        VirtualKiosk kiosk = Kiosks.Cafe.Start("page pin");
        kiosk.Type("unlock", "1235>12");
        Assert.AreEqual("ok \"**\"", kiosk.Ask("get unlock text"));
        kiosk.Type("unlock", "9<34>");
        Assert.AreEqual("event denied unlock|ok \"**\"|event click unlock|event page status", string.Join('|', kiosk.Lines));
    }

    [TestMethod]
    public void CanvasHasItsOwnFrameAndCapacity()
    {
        VirtualKiosk kiosk = Kiosks.Widgets.Start("page drawing", "erase canvas", "draw canvas color #ff0000", "draw canvas noclip", "draw canvas fillrect -50 100 999 999");
        Picture glass = kiosk.Look();
        Frames frames = new(320, 240);
        frames.Same(frames.Of((x, y) => x is >= 8 and < 168 && y is >= 108 and < 118 ? 1 : 0), [.. glass.Colors.Select(color => color == 0xFF0000 ? 1 : 0)]);
        Assert.StartsWith("error ", kiosk.Ask("draw canvas circle 5 5 -1"));
        Assert.Contains("no buffers", kiosk.Ask("draw canvas buffer 2000 2000 16"));
        Assert.Contains("edges", kiosk.Ask("draw canvas edge #ff0000 2"));
        Assert.IsInRange(30, 70, Enumerable.Range(0, 200).Count(_ => kiosk.Ask("draw canvas pixel 1 105") == "ok"));
        Assert.Contains("is full", kiosk.Lines[^1]);
        frames.Same([.. glass.Colors], kiosk.Look().Colors);
    }

    [TestMethod]
    public void FingerLeavesInkAndAStroke()
    {
        VirtualKiosk kiosk = Kiosks.Widgets.Start("page drawing", "erase canvas");
        kiosk.Stroke(20, 60, 90, 60, 250, 60);
        Assert.MatchesRegex(@"^stroke canvas 1\d 5\d .* 159 5\d$", kiosk.Events());
        Picture glass = kiosk.Look();
        Assert.IsTrue(Enumerable.Range(24, 144).All(x => Enumerable.Range(56, 9).Any(y => glass[x, y] != 0)));
    }

    [TestMethod]
    public void ChangeSendsOnlyItsOwnArea()
    {
        VirtualKiosk kiosk = Kiosks.Widgets.Start();
        long before = kiosk.Board.SpiBytes;
        kiosk.Ask("set progress value 50");
        kiosk.Ask("set progress value 50");

        // A tenth of 144 columns, and the corners of the fill's end.
        Assert.IsInRange(14 * 10 * 2, ((15 + 16) * 10 * 2) + 11, kiosk.Board.SpiBytes - before);
    }

    [TestMethod, Slow]
    public void ZXingReadsEveryLengthOfQrCodeFromTheGlass()
    {
        VirtualKiosk kiosk = Kiosks.Cafe.Start("page thanks");
        Random random = new(1);
        IEnumerable<string> Texts(string end, int most) => Enumerable.Range(0, most).Select(length => random.GetString("abcXYZ019:/.?", length) + end);
        foreach (string text in Texts("a", 300).Concat(Texts("é", 299)).Append("Café crème 😀"))
        {
            kiosk.Board.Run(() => kiosk.Widget("receipt").Text = text);
            kiosk.Step();
            byte[] pixels = [.. kiosk.Look().Colors.SelectMany(BitConverter.GetBytes)];
            Assert.AreEqual(text, new ZXing.QrCode.QRCodeReader().decode(
                new BinaryBitmap(new ZXing.Common.HybridBinarizer(new RGBLuminanceSource(pixels, 320, 240, RGBLuminanceSource.BitmapFormat.BGR32).crop(12, 20, 140, 140))),
                new Dictionary<DecodeHintType, object> { [DecodeHintType.CHARACTER_SET] = "ISO-8859-1", [DecodeHintType.PURE_BARCODE] = true })?.Text);
        }

        Assert.Contains("at most 300", Assert.Throws<ArgumentException>(() => new Ui.QrCode { Text = new string('x', 301) }).Message);
    }

    [TestMethod]
    [DataRow("m5stack-core", "37 38 37 37 38 38 39 39 38", "click open; page settings; value level 30; value level 20; click -; page home")]
    [DataRow("t-display", "0 35 0 35", "click open; page settings; value lamp 1")]
    public void ButtonsMoveFocus(string board, string pins, string events)
    {
        VirtualKiosk kiosk = KioskCompiler.Compile(Sources.Sample("starter"), _ => Boards.Load(board)).Start();
        foreach (int pin in pins.Split(' ').Select(int.Parse))
        {
            Array.ForEach([true, false], held =>
            {
                kiosk.Board.SetButton(pin, held);
                kiosk.Settle();
            });
            kiosk.EqualsFullRepaint();
        }

        Assert.AreEqual(events, kiosk.Events());
    }
}
