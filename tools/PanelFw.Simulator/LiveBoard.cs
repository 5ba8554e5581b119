using System.Collections.Concurrent;
using System.Diagnostics;
using System.Drawing;
using PanelFw.Display;
using PanelFw.Esp32;
using PanelFw.Meter;
using PanelFw.VirtualBoard;

namespace PanelFw.Simulator;

/// <summary>What the panel shows, the areas that were sent to make it so, and what that cost.</summary>
internal sealed record Frame(byte[] Png, int[][] Areas, long Cost, long Bytes, double Brightness, int[] Buttons, bool Touch)
{
    public string Type { get; } = "frame";
}

/// <summary>Whoever watches a <see cref="LiveBoard"/>. It calls these on its own thread.</summary>
internal interface IBoardWatcher
{
    void Show(Frame frame);

    /// <summary>Takes a line of the host link.</summary>
    void OnLinkOutput(byte[] bytes);

    /// <summary>Takes the pins that the user's code has, whenever one changes.</summary>
    void ShowPins(PinState[] pins);

    /// <summary>The speaker has started or stopped.</summary>
    void Sound(bool isOn);

    /// <summary>Takes a line that was written to the console.</summary>
    void Print(string line);

    /// <summary>Takes an exception that has restarted the board, after its place in the user's code.</summary>
    void Crashed(string description);
}

/// <summary>Firmware on a virtual board, in real time, on a thread of its own. All else happens while it sleeps.</summary>
internal sealed class LiveBoard : IDisposable
{
    // A click in a browser can be shorter than a finger's bounce.
    private static readonly TimeSpan s_shortestTouch = TimeSpan.FromMilliseconds(70);

    private readonly BoardFile _file;
    private readonly DevBoard _board;
    private readonly Thread _thread;
    private readonly Firmware _firmware;
    private readonly IBoardWatcher _watcher;
    private readonly ConcurrentDictionary<int, Action<DevBoard>> _inputs;
    private readonly ConcurrentQueue<(Action<DevBoard> Apply, bool TakesTime)> _gestures = [];
    private readonly ConcurrentQueue<byte[]> _toBoard = [];
    private readonly List<Rectangle> _areas = [];
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private TimeSpan _nextGestureAt;
    private (long Bytes, double Brightness) _shown = (0, -1);
    private PinState[]? _pins;
    private bool _isSounding;
    private volatile bool _stopping;

    internal LiveBoard(Firmware firmware, LiveBoard? before, IBoardWatcher watcher)
    {
        (_file, _firmware, _watcher) = (firmware.Board, firmware, watcher);
        _board = firmware.Flash(before?._board.Flash.Files ?? new Dictionary<string, byte[]>());
        _inputs = before?._file.Chip == _file.Chip ? before._inputs : [];
        _inputs.Values.ToList().ForEach(set => set(_board));
        IPanel driver = Hardware.CreatePanel(_file.ToBoard(), null!);
        Size offset = driver is DcsPanel panel ? new(panel.OffsetX, panel.OffsetY) : Size.Empty;
        _board.WindowOpened += window => _areas.Add(new(window.Location - offset, window.Size));
        _board.Uart.Received += watcher.OnLinkOutput;
        _board.LinePrinted += Print;
        _board.Crashed = firmware.Places is null ? null : Report;
        _board.Slept += OnSleep;
        _thread = new Thread(Run) { IsBackground = true };
    }

    public void Dispose()
    {
        _stopping = true;

        // The user's code may catch what stops it, and sleep again.
        _thread.Join(TimeSpan.FromSeconds(_firmware.Places is null ? 600 : 5));
        _board.Network.Dispose();
    }

    internal void Start() => _thread.Start();

    internal void Send(byte[] bytes) => _toBoard.Enqueue(bytes);

    internal void Touch(int x, int y, bool begins)
    {
        if (_file.Touch is not null)
        {
            (x, y) = (Math.Clamp(x, 0, _file.Size.Width - 1), Math.Clamp(y, 0, _file.Size.Height - 1));
            _gestures.Enqueue((board => board.Touch(x, y, _file.Rotation), begins));
        }
    }

    internal void Lift()
    {
        _gestures.Enqueue((_ => { }, true));
        _gestures.Enqueue((board => board.Lift(), true));
    }

    internal void Push(int pin, bool held) => _gestures.Enqueue((board => board.SetButton(pin, held), true));

    /// <summary>Sets the level or the reading of an input that the user's code has. It stays so through a reload.</summary>
    internal void SetInput(int pin, int value) => _gestures.Enqueue((board => Drive(board, pin, value), false));

    private void Drive(DevBoard board, int pin, int value)
    {
        if (Array.Find(board.UserPins, each => each.Pin == pin) is { Role: PinRole.Input or PinRole.Analog, Role: var role })
        {
            _inputs[pin] = role == PinRole.Input
                ? wired => wired.SetInput(pin, value != 0)
                : wired => wired.SetAnalog(pin, Math.Clamp(value, 0, AdcUnit.FullScale));
            _inputs[pin](board);
        }
    }

    // The firmware's own greeting tells of a heap that the virtual board has not.
    private void Print(string line)
    {
        if (!line.StartsWith("PanelFw ", StringComparison.Ordinal))
        {
            _watcher.Print(line);
        }
    }

    private void Report(Exception problem)
    {
        if (!_stopping)
        {
            _watcher.Crashed(_firmware.Places!.Describe(problem));
        }
    }

    private void Run()
    {
        try
        {
            _firmware.Run(_board, () => _stopping);
        }
        catch (PowerCutException)
        {
            // That is how it is stopped.
        }
    }

    private void OnSleep(int milliseconds)
    {
        long cost = _firmware.IsWorking ? CostMeter.SoFar.Total : CostMeter.Lap().Total;
        if (_areas.Count > 0 || _board.Brightness != _shown.Brightness)
        {
            int[][] areas = [.. _areas.Select(area => new[] { area.X, area.Y, area.Width, area.Height })];
            byte[] png = Png.Encode(_board.Look(_file.Rotation), _file.Glass.Shows);
            long sent = _board.SpiBytes - _shown.Bytes;
            _watcher.Show(new(png, areas, cost, sent, _board.Brightness, _file.Buttons, _file.Touch is not null));
            _shown = (_firmware.IsWorking ? _shown.Bytes : _board.SpiBytes, _board.Brightness);
            _areas.RemoveRange(0, _firmware.IsWorking ? Math.Max(0, _areas.Count - 1) : _areas.Count);
        }

        if (_isSounding != (_file.Speaker is { } speaker && _board.DutyCycle(speaker) is > 0 and < 1))
        {
            _watcher.Sound(_isSounding = !_isSounding);
        }

        if (_board.UserPins is var pins && _pins?.SequenceEqual(pins) != true)
        {
            _watcher.ShowPins(_pins = pins);
        }

        do
        {
            Thread.Sleep(Math.Clamp((int)(_board.Now - _clock.Elapsed).TotalMilliseconds, 0, 50));
        }
        while (!_stopping && _board.Now - _clock.Elapsed > TimeSpan.FromMilliseconds(1));

        if (_stopping)
        {
            _board.Flash.StepsToPowerCut = -1;
            throw new PowerCutException();
        }

        while (_board.Now >= _nextGestureAt && _gestures.TryDequeue(out (Action<DevBoard> Apply, bool TakesTime) gesture))
        {
            gesture.Apply(_board);
            _nextGestureAt = gesture.TakesTime ? _board.Now + s_shortestTouch : _nextGestureAt;
        }

        // What a host sends during a restart is held for it, so that a script need not wait for the simulator.
        while (_board.Uart.IsOpen && milliseconds <= KioskProgram.StepTime && _toBoard.TryDequeue(out byte[]? bytes))
        {
            _board.Uart.Send(bytes);
        }
    }
}
