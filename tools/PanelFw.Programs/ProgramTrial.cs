using PanelFw.Display;
using PanelFw.Meter;
using PanelFw.VirtualBoard;

namespace PanelFw.Programs;

/// <summary>
/// Runs a program on the virtual board, for what only running shows. It is left alone for a second after its first picture.
/// Then a finger drags across the glass and taps all over it, and each button is pushed.
/// </summary>
internal sealed class ProgramTrial
{
    // Measured on nanoCLR: threads, open devices, the call stack and gaps; and a margin.
    private const int WorkingBytes = 8448;

    // A move lasts until the program has had some turns to notice it.
    private const int SleepsInAMove = 4;

    private static readonly TimeSpan s_longestStart = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan s_leftAlone = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan s_shortestMove = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan s_longestMove = TimeSpan.FromSeconds(1);

    private readonly BuiltProgram _program;
    private readonly DevBoard _board;
    private readonly ProgramRun _run;
    private readonly PeakHeap _heap = new();
    private readonly Queue<Action> _moves;
    private FrameWork _start = new(0, 0);
    private FrameWork? _first;
    private FrameWork? _dearest;
    private Picture? _screen;
    private (TimeSpan At, int Sleeps) _move;
    private long _sent;
    private int _bufferBytes;
    private bool _hasPixels;
    private bool _isOver;

    private ProgramTrial(BuiltProgram program)
    {
        (_program, _board) = (program, ProgramRun.PowerUp(program.Board));
        _run = new(program, _board, () => _isOver) { Made = Count };
        _moves = new(Moves());
        _board.WindowOpened += _ => _hasPixels = true;
        _board.Slept += OnSleep;
    }

    internal static ProgramReport Run(BuiltProgram program) => new ProgramTrial(program).Run();

    /// <summary>
    /// A program with I2C may throw only because its chips are missing here, so then that is no more than a warning. A misused
    /// pin is a mistake on any board.
    /// </summary>
    private ProgramReport Run()
    {
        SourcePlaces places = _program.Folder.Places;
        string? crash = null;
        try
        {
            _run.Run();
        }
        catch (Exception problem) when (problem is not PanelException)
        {
            crash = problem.GetBaseException() is BoardFaultException or TimeoutException
                ? throw PanelException.BadInput([places.Describe(problem)])
                : places.Describe(problem);
        }

        (string What, long Bytes)[] parts =
        [
            ("the runtime's tables", _program.TableBytes),
            ("its stack and working room", WorkingBytes),
            ("the frame buffer", _bufferBytes),
            ("the driver, the canvas and your objects", _heap.Bytes - _bufferBytes),
        ];
        string? warning = crash is not null ? $"{crash} That restarts the board. The heap is counted only so far."
            : WhyNoFirstFrame() is { } cause ? $"{places.Start}: {cause}"
            : null;
        return new(parts, _bufferBytes, _first, _dearest, _screen ?? Look())
        {
            Warnings = warning is null ? [] : [warning],
            EarlyCrash = _screen is null ? crash : null,
            Crash = UsesI2c() ? null : crash,
        };
    }

    private string? WhyNoFirstFrame() =>
        !_hasPixels ? $"It sends no picture in its first {s_longestStart.TotalSeconds} s. Call canvas.Render."
        : _first is not null ? null
        : _board.Brightness == 0 ? "The backlight stays off. Call hardware.SetBacklight(100)."
        : "It never sleeps, so its frames cannot be told apart. Call Thread.Sleep between them.";

    private bool UsesI2c()
    {
        using Mono.Cecil.ModuleDefinition module = Mono.Cecil.ModuleDefinition.ReadModule(new MemoryStream(_program.Image));
        return module.GetTypeReferences().Any(type => type.Namespace == typeof(System.Device.I2c.I2cDevice).Namespace);
    }

    private Picture Look() => _board.Look(_program.Board.Rotation);

    // The metered firmware is another copy, so its classes go by their names.
    private void Count(object made)
    {
        _heap.Add(made);
        if (made.GetType().FullName == typeof(Screen).FullName)
        {
            static object Get(object owner, string name) => owner.GetType().GetProperty(name)!.GetValue(owner)!;
            _bufferBytes = 2 * ((ushort[])Get(Get(made, nameof(Screen.Buffer)), nameof(FrameBuffer.Pixels))).Length;
        }
    }

    private IEnumerable<Action> Moves()
    {
        const int DragSteps = 8, TapsInARow = 5;
        (int width, int height) = _program.Board.Size;
        static int Middle(int cell, int length) => length * ((2 * cell) + 1) / (2 * TapsInARow);
        Action Touch(int x, int y) => () => _board.Touch(x, y, _program.Board.Rotation);
        IEnumerable<Action> drag =
            from step in Enumerable.Range(0, DragSteps + 1)
            select Touch((width - 1) * step / DragSteps, (height - 1) * step / DragSteps);
        IEnumerable<Action> taps =
            from row in Enumerable.Range(0, TapsInARow)
            from column in Enumerable.Range(0, TapsInARow)
            from move in new[] { _board.Lift, Touch(Middle(column, width), Middle(row, height)) }
            select move;
        IEnumerable<Action> pushes =
            from pin in _program.Board.Buttons
            from held in (bool[])[true, false]
            select (Action)(() => _board.SetButton(pin, held));
        return [.. _program.Board.Touch is null ? [] : drag.Concat(taps).Append(_board.Lift), .. pushes];
    }

    private void OnSleep(int milliseconds)
    {
        if (_isOver)
        {
            throw new PowerCutException();
        }

        if (!_run.IsWorking)
        {
            EndFrame(new(CostMeter.Lap().Total, _board.SpiBytes - _sent));
            _move.Sleeps++;
        }

        if (_screen is null)
        {
            AwaitPicture(TimeSpan.FromMilliseconds(milliseconds));
        }
        else if (_board.Now - _move.At >= (_move.Sleeps >= SleepsInAMove ? s_shortestMove : s_longestMove))
        {
            _isOver = !_moves.TryDequeue(out Action? move);
            _move = (_board.Now, 0);
            (move ?? _heap.Weigh)();
        }
    }

    private void EndFrame(FrameWork frame)
    {
        _sent = _board.SpiBytes;
        if (_first is null)
        {
            _start = new(_start.Cost + frame.Cost, _start.Bytes + frame.Bytes);
            if (_hasPixels && _board.Brightness > 0)
            {
                _first = _start;
                _heap.Weigh();
            }
        }
        else if (frame.Bytes > 0 && frame.Cost > (_dearest?.Cost ?? 0))
        {
            _dearest = frame;
        }
    }

    private void AwaitPicture(TimeSpan slept)
    {
        if (!_hasPixels || _board.Brightness == 0)
        {
            _move.At = _board.Now;
            _isOver = _board.Now - slept > s_longestStart;
        }
        else if (_board.Now - _move.At >= (_run.IsWorking ? s_longestStart : s_leftAlone))
        {
            (_screen, _move) = (Look(), (_board.Now, 0));
        }
    }
}
