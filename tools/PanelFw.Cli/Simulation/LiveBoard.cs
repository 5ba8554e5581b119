using System.Collections.Concurrent;
using System.Diagnostics;
using System.Drawing;
using System.Text.Json;
using PanelFw.Display;
using PanelFw.Esp32;
using PanelFw.Meter;
using PanelFw.VirtualBoard;

namespace PanelFw.Cli;

/// <summary>What the panel shows, the areas that were sent to make it so, and what that cost.</summary>
internal sealed record Frame(byte[] Png, int[][] Areas, long Cost, long Bytes, double Brightness, int[] Buttons, bool Touch)
{
    public string Type { get; } = "frame";
}

/// <summary>The kiosk's own Main on a virtual board, in real time, on a thread of its own. All else happens while it sleeps.</summary>
internal sealed class LiveBoard : IDisposable
{
    // A click in a browser can be shorter than a finger's bounce.
    private static readonly TimeSpan s_shortestTouch = TimeSpan.FromMilliseconds(70);

    private readonly BoardFile _file;
    private readonly DevBoard _board;
    private readonly Thread _thread;
    private readonly Action<Frame> _show;
    private readonly ConcurrentQueue<(Action<DevBoard> Act, bool Lasts)> _hands = [];
    private readonly ConcurrentQueue<byte[]> _toBoard = [];
    private readonly List<Rectangle> _areas = [];
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private TimeSpan _handsFree;
    private (long Bytes, double Brightness) _shown = (0, -1);
    private volatile bool _stopping;

    internal LiveBoard(CompiledKiosk kiosk, LiveBoard? before, Action<Frame> show, Action<byte[]> hear)
    {
        (_file, _show, _board) = (kiosk.Board, show, Simulator.PowerUp(kiosk.Board));
        foreach (KeyValuePair<string, byte[]> file in before?._board.Flash.Files ?? new Dictionary<string, byte[]>())
        {
            _board.Flash.Files.Add(file);
        }

        VirtualKiosk.Install(_board, kiosk.Bundle);
        Size offset = Hardware.CreatePanel(_file.ToBoard(), null!) is DcsPanel panel ? new(panel.OffsetX, panel.OffsetY) : Size.Empty;
        _board.WindowOpened += window => _areas.Add(new(window.Location - offset, window.Size));
        _board.Uart.Received += hear;
        _board.Slept += Attend;
        _thread = new Thread(Run) { IsBackground = true };
    }

    public void Dispose()
    {
        _stopping = true;
        _thread.Join();
    }

    internal void Start() => _thread.Start();

    internal void Send(byte[] bytes) => _toBoard.Enqueue(bytes);

    internal void Touch(int x, int y, bool begins)
    {
        if (_file.Touch is not null)
        {
            _hands.Enqueue((board => board.Touch(Math.Clamp(x, 0, _file.Size.Width - 1), Math.Clamp(y, 0, _file.Size.Height - 1), _file.Rotation), begins));
        }
    }

    internal void Lift()
    {
        _hands.Enqueue((_ => { }, true));
        _hands.Enqueue((board => board.Lift(), true));
    }

    internal void Push(int pin, bool held) => _hands.Enqueue((board => board.SetButton(pin, held), true));

    private void Run()
    {
        try
        {
            CostMeter.Watch((_board, JsonSerializer.Serialize(_file)), static given =>
            {
                given._board.Flashed = JsonSerializer.Deserialize<BoardFile>(given.Item2)!.ToBoard();
                while (true)
                {
                    given._board.Run(KioskProgram.Main);
                }
            });
        }
        catch (PowerCutException)
        {
            // That is how it is stopped.
        }
    }

    private void Attend(int milliseconds)
    {
        long cost = CostMeter.Lap().Total;
        if (_areas.Count > 0 || _board.Brightness != _shown.Brightness)
        {
            int[][] areas = [.. _areas.Select(area => new[] { area.X, area.Y, area.Width, area.Height })];
            _show(new(Png.Encode(_board.Look(_file.Rotation)), areas, cost, _board.SpiBytes - _shown.Bytes, _board.Brightness, _file.Buttons, _file.Touch is not null));
            _shown = (_board.SpiBytes, _board.Brightness);
            _areas.Clear();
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

        while (_board.Now >= _handsFree && _hands.TryDequeue(out (Action<DevBoard> Act, bool Lasts) hand))
        {
            hand.Act(_board);
            _handsFree = hand.Lasts ? _board.Now + s_shortestTouch : _handsFree;
        }

        // What a host sends during a restart is held for it, so that a script need not wait for the simulator.
        while (_board.Uart.IsOpen && milliseconds <= KioskProgram.StepTime && _toBoard.TryDequeue(out byte[]? bytes))
        {
            _board.Uart.Send(bytes);
        }
    }
}
