using PanelFw.Display;
using PanelFw.Touch;
using PanelFw.Ui;

namespace PanelFw.DesktopTests;

/// <summary>A small panel with a touch screen and three buttons.</summary>
internal sealed class StageRig : IPanel, ITouchSensor
{
    internal static readonly Frames Frames = new(128, 96);

    private readonly int[] _glass = new int[128 * 96];
    private readonly bool[] _held = new bool[3];
    private readonly Controls _controls;
    private (int X, int Y, int Width, int Sent) _window;
    private bool _down;
    private long _now;

    internal StageRig(int rows, Theme theme)
    {
        Stage = new(new Screen(this, rows * 2 * Width), theme);
        Stage.Page = Page = new(Stage, "page");
        _controls = new(Stage, new TouchScreen(this, new Glass(Width, Height), Rotation.None, new Calibration(0, 0, 0, 0, 9, 0, 9, 0, 0, 9, 0, 9)), [.. Enumerable.Range(0, 3).Select(i => new PushButton(() => _held[i]))]);
    }

    public int Width => Frames.Width;

    public int Height => Frames.Height;

    public PixelFormat Format => PixelFormat.Rgb565;

    public int X { get; private set; }

    public int Y { get; private set; }

    internal Stage Stage { get; }

    internal Page Page { get; }

    public bool Sample() => _down;

    public void OpenWindow(int x, int y, int width, int height) => _window = (x, y, width, 0);

    public void Write(ushort[] pixels, int start, int count)
    {
        for (int end = start + count; start < end; start++, _window.Sent++)
        {
            _glass[((_window.Y + (_window.Sent / _window.Width)) * 128) + _window.X + (_window.Sent % _window.Width)] = pixels[start];
        }
    }

    public void Start(int bufferLength)
    {
    }

    public void CloseWindow()
    {
    }

    public void Sleep()
    {
    }

    public void Wake()
    {
    }

    internal void Touch(int x, int y)
    {
        while (!_down && !Stage.Finger.IsReady(_now))
        {
            Settle();
        }

        (X, Y, _down) = (Math.Min(x, Width - 1), Math.Min(y, Height - 1), true);
        Settle();
    }

    internal void Lift()
    {
        _down = false;
        Settle();
    }

    internal void Push(int button)
    {
        _held[button] ^= true;
        Settle();
    }

    internal int[] Look()
    {
        Stage.Render();
        return [.. _glass];
    }

    private void Settle()
    {
        for (int i = 0; i < 8; i++)
        {
            _controls.Poll(_now += 20);
        }
    }
}
