using System.Collections.Concurrent;
using System.Diagnostics;
using System.Drawing;
using PanelFw.Display;
using PanelFw.Esp32;
using PanelFw.Meter;
using PanelFw.VirtualBoard;

namespace PanelFw.Simulator;

/// <summary>Firmware on a virtual board, in real time, on a thread of its own. All else happens while it sleeps.</summary>
internal sealed class LiveBoard : IDisposable
{
    // A click in a browser can be shorter than a finger's bounce.
    private static readonly TimeSpan s_shortestTouch = TimeSpan.FromMilliseconds(70);

    private readonly Firmware _firmware;
    private readonly BoardFile _file;
    private readonly DevBoard _board;
    private readonly UserInputs _inputs;
    private readonly IBoardWatcher _watcher;
    private readonly Thread _thread;
    private readonly ConcurrentQueue<(Action Apply, bool TakesTime)> _gestures = [];
    private readonly ConcurrentQueue<(byte[] Bytes, bool WaitsItsTurn)> _toBoard = [];
    private readonly List<Rectangle> _areas = [];
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private TimeSpan _nextGestureAt;
    private (long Bytes, double Brightness) _shown = (0, -1);
    private long _bytesBeforeStep;
    private PinState[]? _pins;
    private bool _isSounding;
    private volatile bool _savesFirst;
    private volatile bool _stopping;

    /// <param name="firmware">What it runs.</param>
    /// <param name="board">What <paramref name="firmware"/> has powered up.</param>
    /// <param name="inputs">What is wired to the user's pins.</param>
    /// <param name="watcher">Is told what it does.</param>
    internal LiveBoard(Firmware firmware, DevBoard board, UserInputs inputs, IBoardWatcher watcher)
    {
        (_firmware, _file, _board, _inputs, _watcher) = (firmware, firmware.Board, board, inputs, watcher);
        IPanel driver = Hardware.CreatePanel(_file.ToBoard(), null!);
        Size offset = driver is DcsPanel panel ? new(panel.OffsetX, panel.OffsetY) : Size.Empty;
        board.WindowOpened += window => _areas.Add(new(window.Location - offset, window.Size));
        board.Uart.Received += watcher.OnLinkOutput;
        board.LinePrinted += Print;
        board.Crashed = firmware.Places is null ? null : Report;
        board.Slept += OnSleep;
        _thread = new Thread(Run) { IsBackground = true };
    }

    /// <summary>Its files. Ask once it has stopped.</summary>
    internal Dictionary<string, byte[]> Drive => new(_board.Flash.Files);

    /// <summary>Cuts its power.</summary>
    public void Dispose()
    {
        _stopping = true;

        // The user's code may catch what stops it, and sleep again.
        _thread.Join(TimeSpan.FromSeconds(_firmware.Places is null ? 600 : 5));
        _board.Network.Dispose();
    }

    /// <summary>Has a kiosk save what it keeps before its power is cut.</summary>
    internal void SaveBeforeStopping() => _savesFirst = true;

    internal void Start() => _thread.Start();

    /// <param name="bytes">What a host has sent.</param>
    /// <param name="waitsItsTurn">Whether they are held until the board has read all before them, so that none is lost.</param>
    internal void Send(byte[] bytes, bool waitsItsTurn) => _toBoard.Enqueue((bytes, waitsItsTurn));

    internal void Touch(Point point, bool begins)
    {
        if (_file.Touch is not null)
        {
            _gestures.Enqueue((() => _board.Touch(point.X, point.Y, _file.Rotation), begins));
        }
    }

    internal void Lift()
    {
        _gestures.Enqueue((() => { }, true));
        _gestures.Enqueue((_board.Lift, true));
    }

    internal void Push(int pin, bool held) => _gestures.Enqueue((() => _board.SetButton(pin, held), true));

    internal void Scroll(Point point, int pixels) =>
        _gestures.Enqueue((() => _firmware.Probe?.Scroll(point.X, point.Y, pixels), false));

    /// <summary>Has a kiosk save what it keeps, and start again.</summary>
    internal void Restart() => _gestures.Enqueue((() => _firmware.Probe?.Restart(), false));

    /// <summary>Sets the level or the reading of an input that the user's code has.</summary>
    internal void SetInput(int pin, int value) => _gestures.Enqueue((() => _inputs.Set(_board, pin, value), false));

    internal void SetWifi(bool isUp) => _board.Network.IsUp = isUp;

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
            _inputs.NoteCrash();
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
        catch (Exception problem) when (problem is not OperationCanceledException)
        {
            // On this thread it would end the tool.
            _watcher.Crashed($"The virtual board has stopped. Cut its power, or save a change. {problem}");
        }
    }

    private void OnSleep(int milliseconds)
    {
        bool hasPainted = ShowGlass();
        ShowPins();
        if (milliseconds == KioskProgram.StepTime && _firmware.Probe?.ReadTable(hasPainted) is { } table)
        {
            _watcher.ShowTable(table);
        }

        _watcher.Keep(_board.Flash.Files);
        KeepTime();
        if (_stopping)
        {
            Stop(isBetweenSteps: milliseconds == KioskProgram.StepTime);
        }

        while (_board.Now >= _nextGestureAt && _gestures.TryDequeue(out (Action Apply, bool TakesTime) gesture))
        {
            gesture.Apply();
            _nextGestureAt = gesture.TakesTime ? _board.Now + s_shortestTouch : _nextGestureAt;
        }

        // What a host sends during a restart is held for it, so that a script need not wait for the simulator.
        if (_board.Uart.IsOpen && milliseconds <= KioskProgram.StepTime)
        {
            DeliverHostBytes();
        }

        // The next step is not charged for what was done here.
        if (!_firmware.IsWorking)
        {
            CostMeter.Lap();
            _bytesBeforeStep = _board.SpiBytes;
        }
    }

    private void DeliverHostBytes()
    {
        while (_toBoard.TryPeek(out (byte[] Bytes, bool WaitsItsTurn) next))
        {
            bool hasUnread = _board.Uart.IsBusy || _board.Uart.Ring.Count > 0;
            if (next.WaitsItsTurn && hasUnread)
            {
                return;
            }

            _toBoard.TryDequeue(out _);
            _board.Uart.Send(next.Bytes);
        }
    }

    private bool ShowGlass()
    {
        bool hasChanged = (_board.SpiBytes != _shown.Bytes && _areas.Count > 0) || _board.Brightness != _shown.Brightness;
        if (hasChanged)
        {
            int[][] areas = [.. _areas.Select(area => new[] { area.X, area.Y, area.Width, area.Height })];
            byte[] png = Png.Encode(_board.Look(_file.Rotation), _file.Glass.Shows);
            (long cost, long sent) = (CostMeter.SoFar.Total, _board.SpiBytes - _bytesBeforeStep);
            StepTime time = StepTime.Of(cost, sent, _file);
            _watcher.Show(new(png, areas, cost, sent, time, _board.Brightness, _file.Buttons, _file.Touch is not null));
            _shown = (_board.SpiBytes, _board.Brightness);
        }

        // A program that is still at work may be in the middle of its last window.
        _areas.RemoveRange(0, _firmware.IsWorking ? Math.Max(0, _areas.Count - 1) : _areas.Count);
        return hasChanged;
    }

    private void ShowPins()
    {
        if (_isSounding != (_file.Speaker is { } speaker && _board.DutyCycle(speaker) is > 0 and < 1))
        {
            _watcher.Sound(_isSounding = !_isSounding);
        }

        if (_inputs.Look(_board) is var pins && _pins?.SequenceEqual(pins) != true)
        {
            _watcher.ShowPins(_pins = pins);
        }
    }

    /// <summary>Waits until the PC's clock has caught up with the board's.</summary>
    private void KeepTime()
    {
        do
        {
            Thread.Sleep(Math.Clamp((int)(_board.Now - _clock.Elapsed).TotalMilliseconds, 0, 50));
        }
        while (!_stopping && _board.Now - _clock.Elapsed > TimeSpan.FromMilliseconds(1));
    }

    private void Stop(bool isBetweenSteps)
    {
        if (_savesFirst && isBetweenSteps)
        {
            _firmware.Probe?.Save();
            _watcher.Keep(_board.Flash.Files);
        }

        _board.Flash.StepsToPowerCut = -1;
        throw new PowerCutException();
    }
}
