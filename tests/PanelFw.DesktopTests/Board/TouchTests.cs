using PanelFw.Esp32;
using PanelFw.Touch;
using PanelFw.VirtualBoard;

namespace PanelFw.DesktopTests;

/// <summary>A finger on the virtual board, with the models' noise and bounce.</summary>
[TestClass]
public class TouchTests
{
    private static readonly (int X, int Y)[] s_places = [(10, 12), (225, 30), (120, 200)];

    public static IEnumerable<string> ControllerNames => Controllers.Touch.Select(chip => chip.Name);

    [TestMethod]
    [DynamicData(nameof(ControllerNames))]
    public void TapIsOnePressAndOneReleaseWhereTheFingerIs(string controller)
    {
        foreach (int rotation in new[] { 0, 90, 180, 270 })
        {
            BoardFile file = Boards.Load("cyd") with { Rotation = rotation };
            file = controller == "XPT2046" ? file : file with { Touch = new() { Controller = controller, Bus = 1, Scl = 32, Sda = 33, Reset = 25 } };
            Run(controller == "XPT2046" ? Cyd(Modules.CydTouch, rotation) : VirtualBoards.PowerUp(file), (hardware, board) =>
            {
                // Long enough for a CST816 to doze.
                VirtualThread.Sleep(5000);
                Assert.IsTrue(s_places.All(place => Miss(hardware, board, place, rotation) <= 2), $"{rotation} degrees");
            });
        }
    }

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void Gt911IsFoundAtEitherAddress(bool other)
    {
        TouchModule chip = Modules.TouchByBoard["cyd-35c"] with { OtherAddress = other };
        DevBoard wired = new(Modules.ByBoard["cyd-35c"], chip) { Flashed = Boards.Load("cyd-35c").ToBoard() };
        Run(wired, (hardware, board) => Assert.IsLessThanOrEqualTo(2, Miss(hardware, board, (400, 300), 90)));
    }

    [TestMethod]
    public void Gt911LetsGoOfAFingerThatLeftDuringALongRepaint() => Run(VirtualBoards.PowerUp(Boards.Load("cyd-35c")), (hardware, board) =>
    {
        board.Touch(10, 10, 90);
        Assert.AreEqual(1, Changes(hardware.Touch.Poll, () => hardware.Touch.IsDown));
        VirtualThread.Sleep(20);
        board.Lift();
        VirtualThread.Sleep(1000);
        Assert.AreEqual((1, false), (Changes(hardware.Touch.Poll, () => hardware.Touch.IsDown), hardware.Touch.IsDown));
    });

    [TestMethod]
    [DataRow("ESP32_REV0", 35)]
    [DataRow("ESP32_S3_QUAD", 35)]
    [DataRow("ESP32_S3_QUAD", 47)]
    public void ButtonIsPulledUpWhereTheChipCan(string runtime, int pin)
    {
        DisplaySection display = Boards.Load("cyd").Display;
        Run(VirtualBoards.PowerUp(new BoardFile { Runtime = runtime, Display = display, Buttons = [pin] }), (hardware, board) =>
        {
            Assert.AreEqual(0, Changes(hardware.Buttons[0].Poll, () => hardware.Buttons[0].IsDown));
            board.SetButton(pin, true);
            Assert.AreEqual(1, Changes(hardware.Buttons[0].Poll, () => hardware.Buttons[0].IsDown));
        });
    }

    [TestMethod]
    [DataRow("cyd-35r")]
    [DataRow("cyd-35c")]
    [DataRow("waveshare-s3-169")]
    public void KioskHearsAClickBeforeAndAfterARestart(string name)
    {
        using Workspace work = new();
        string button = """{ "type": "button", "id": "go", "text": "Go", "x": 20, "y": 20, "width": 60, "height": 40 }""";
        string json = $$"""{ "board": "{{name}}", "pages": [{ "id": "home", "widgets": [{{button}}] }] }""";
        CompiledKiosk compiled = KioskCompiler.Compile(work.Write("kiosk.json", json));
        VirtualKiosk kiosk = new(VirtualKiosk.Install(Modules.PowerUp(name, compiled.Board.ToBoard()), compiled.Bundle), compiled.Board.Rotation);
        for (int start = 0; start < 2; start++)
        {
            kiosk.Touch(30, 30);
            kiosk.Lift();
            kiosk.Start();
        }

        Assert.AreEqual(2, kiosk.Lines.Count(line => line == "event click go"));
    }

    [TestMethod]
    public void CalibrationMendsSwappedAxesAndSurvivesRotation()
    {
        TouchModule other = Modules.CydTouch with { SwapAxes = true, Horizontal = (300, 3600), Vertical = (3850, 400) };
        Calibration calibration = null;
        Run(Cyd(other, 90), (hardware, board) =>
        {
            for (int target = 0; target < 3; target++)
            {
                Assert.IsGreaterThan(20, Miss(hardware, board, s_places[target], 90));
                hardware.Touch.Calibrate(target, s_places[target].X, s_places[target].Y);
            }

            calibration = hardware.Touch.Calibration;
        });
        Run(Cyd(other, 180), (hardware, board) =>
        {
            hardware.Touch.Calibration = calibration;
            Assert.IsLessThanOrEqualTo(4, Miss(hardware, board, (60, 150), 180));
        });
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void StuckMisoIsNoTouch(bool level) =>
        Run(Cyd(Modules.CydTouch with { StuckMiso = level }, 90), (hardware, _) => Assert.AreEqual(0, Changes(hardware.Touch.Poll, () => hardware.Touch.IsDown)));

    [TestMethod]
    public void TouchClockHasLimit()
    {
        DevBoard board = Cyd(Modules.CydTouch, 90);
        ((Board)board.Flashed).Touch.Frequency = 10_000_000;
        Assert.Contains("XPT2046", Assert.ThrowsExactly<BoardFaultException>(() => Run(board, (hardware, _) => hardware.Touch.Poll(0))).Message);
    }

    [TestMethod]
    [DataRow(0, 0)]
    [DataRow(1, 35)]
    public void ButtonChangesOnceThoughItBounces(int index, int pin) => Run(VirtualBoards.PowerUp(Boards.Load("t-display")), (hardware, board) =>
    {
        PushButton button = hardware.Buttons[index];
        for (int i = 0; i < 20; i++)
        {
            board.SetButton(pin, i % 2 == 0);
            Assert.AreEqual((1, i % 2 == 0), (Changes(button.Poll, () => button.IsDown), button.IsDown));
        }
    });

    private static DevBoard Cyd(TouchModule touch, int rotation) => new(Modules.Cyd, touch) { Flashed = (Boards.Load("cyd") with { Rotation = rotation }).ToBoard() };

    private static void Run(DevBoard board, Action<Hardware, DevBoard> firmware) => board.Run(() => firmware(new Hardware(FlashedBoard.Create()), board));

    /// <summary>Taps, and says by how many pixels the firmware missed the place.</summary>
    internal static int Miss(Hardware hardware, DevBoard board, (int X, int Y) place, int rotation)
    {
        TouchScreen touch = hardware.Touch;
        board.Touch(place.X, place.Y, rotation);
        Assert.AreEqual(1, Changes(touch.Poll, () => touch.IsDown));
        board.Lift();
        Assert.AreEqual(1, Changes(touch.Poll, () => touch.IsDown));
        return Math.Max(Math.Abs(touch.X - place.X), Math.Abs(touch.Y - place.Y));
    }

    private static int Changes(Func<long, bool> poll, Func<bool> isDown) => Enumerable.Range(0, 100).Count(_ =>
    {
        bool was = isDown();
        VirtualThread.Sleep(2);
        return poll(Hardware.Now) && isDown() != was;
    });
}
