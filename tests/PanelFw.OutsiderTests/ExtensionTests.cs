using PanelFw.Esp32;
using PanelFw.Ui;
using PanelFw.VirtualBoard;

namespace PanelFw.OutsiderTests;

[TestClass]
public sealed class ExtensionTests
{
    private const int Red = 0xFF0000;
    private const int Blue = 0x0000FF;
    private const int Green = 0x00FF00;

    private readonly DevBoard _board = new(OwnDrivers.Module) { Trace = new StringWriter() };
    private readonly PadModel _pad = new();
    private readonly Stars _stars = new() { Color = Red, Value = 1 };
    private Stage _stage = null!;
    private Controls _controls = null!;

    [TestInitialize]
    public void PowerUp()
    {
        _board.Attach(Pad.Address, _pad);
        _board.Run(() =>
        {
            Hardware hardware = new(OwnDrivers.Board);
            _stage = new(hardware.Screen, new Theme { Background = Green, Muted = Blue });
            _controls = new(_stage, hardware.Touch, hardware.Buttons);
            _stage.Page = new(_stage, "home");
            _stage.Page.Add(_stars, 20, 100, 200, 30);
        });
        Finger(null);
    }

    [TestMethod]
    public void OwnControllerIsSetUp() => Assert.Contains("C 26\nD 01\n", $"{_board.Trace}");

    [TestMethod]
    public void OwnWidgetPaintsInItsOwnPlaceAndNowhereElse() => Assert.IsTrue(Shows(1));

    [TestMethod]
    public void OwnSensorMovesTheWidgetWhichRepaintsOnlyWhatChanged()
    {
        long before = _board.SpiBytes;
        Finger((70, 110));
        Finger((110, 110));
        Finger(null);
        List<string> events = [];
        while (_stage.Events.Next())
        {
            events.Add(_stage.Events.Kind == EventKind.Value ? $"{_stage.Events.Value}" : $"{_stage.Events.Kind}");
        }

        Assert.AreEqual("Press 2 3 Release Click", string.Join(' ', events));
        Assert.IsTrue(Shows(3));
        Assert.IsInRange(2 * 80 * 30, (2 * 80 * 30) + 30, _board.SpiBytes - before);
    }

    private bool Shows(int lit)
    {
        int ColorAt(int x, int y) => x is < 0 or >= 200 || y is < 0 or >= 30 || x % Stars.Pitch >= 30 ? Green : x / Stars.Pitch < lit ? Red : Blue;
        return _board.Look(0).Colors.SequenceEqual(Enumerable.Range(0, 240 * 320).Select(i => ColorAt((i % 240) - 20, (i / 240) - 100)));
    }

    private void Finger((int X, int Y)? place) => _board.Run(() =>
    {
        _pad.Finger = place;
        for (int poll = 0; poll < 8; poll++)
        {
            VirtualThread.Sleep(10);
            _controls.Poll(Hardware.Now);
            _stage.Render();
        }
    });
}
