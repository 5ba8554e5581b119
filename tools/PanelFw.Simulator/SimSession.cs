using System.Drawing;
using System.Text;
using PanelFw.VirtualBoard;

namespace PanelFw.Simulator;

/// <summary>How the simulator is started.</summary>
/// <param name="Compile">Builds the firmware, at the start and whenever a file changes.</param>
/// <param name="Errors">The terminal, which is told of mistakes too.</param>
internal sealed record SimOptions(Func<Firmware> Compile, TextWriter Errors)
{
    /// <summary>The folder in which the board's settings outlast the simulator, or null.</summary>
    internal string? SettingsFolder { get; init; }

    /// <summary>Whether to erase them first.</summary>
    internal bool IsNewBoard { get; init; }
}

/// <summary>A live board that follows its files, and whose power, host and broker can be taken away.</summary>
internal sealed partial class SimSession : IBoardWatcher, IDisposable
{
    private static readonly TimeSpan s_powerCut = TimeSpan.FromMilliseconds(500);

    private readonly SimOptions _options;
    private readonly SourceWatch _source;
    private readonly SavedSettings _settings;

    // Held while one board gives way to the next.
    private readonly Lock _swapping = new();
    private Firmware _firmware;

    // The latest build. It may be newer than the running one in what no board can tell, such as its lines.
    private Firmware _described;
    private LiveBoard _board = null!;
    private UserInputs _inputs = new();
    private Frame? _frame;
    private string _mistake = "";
    private string _crash = "";
    private string? _page;
    private bool _returning;

    internal SimSession(SimOptions options)
    {
        (_options, _source, _settings, Wire) = (options, new(options.Compile), new(options.SettingsFolder), new(Audience));
        _described = _firmware = _source.Build();
        Wire.LineSent += line => _recording?.AddCommand(line);
        if (options.IsNewBoard)
        {
            _settings.Erase();
        }

        _settings.Load();
        Describe();
        PowerUp(_settings.Files, isFlashed: true);
    }

    internal Audience Audience { get; } = new();

    internal HostWire Wire { get; }

    public void Dispose()
    {
        lock (_swapping)
        {
            _board.SaveBeforeStopping();
            _board.Dispose();
        }
    }

    /// <summary>Takes bytes from a host.</summary>
    internal void Send(byte[] bytes, object host, bool waitsItsTurn = false)
    {
        lock (Wire)
        {
            if (Wire.Carry(bytes, host))
            {
                _board.Send(bytes, waitsItsTurn);
            }
        }
    }

    /// <summary>Builds again whenever a file changes. With a mistake in it, the last good build runs on.</summary>
    internal async Task FollowFilesAsync(CancellationToken cancel)
    {
        await Task.Yield();
        ShowWarnings();
        using PeriodicTimer timer = new(TimeSpan.FromMilliseconds(250));
        while (await timer.WaitForNextTickAsync(cancel))
        {
            if (_source.HasChanged)
            {
                Reload();
            }
        }
    }

    public void Show(Frame frame) => Audience.Show("frame", _frame = frame);

    public void ShowTable(string json) => Audience.Show("table", json);

    public void Sound(bool isOn) => Audience.Tell(new { type = "beep", on = isOn });

    public void ShowPins(PinState[] pins) => Audience.Show(
        "pins", new { type = "pins", pins = pins.Select(each => new { each.Pin, Role = $"{each.Role}", each.Value }) });

    public void Print(string line) => Audience.Log("code", line);

    public void Crashed(string description)
    {
        if (description != _crash)
        {
            _options.Errors.WriteLine(_crash = description);
            ShowProblem();
        }
    }

    public void Keep(IEnumerable<KeyValuePair<string, byte[]>> drive)
    {
        // A recording has a board of its own. A folder that has been renamed must not come back.
        if (_recording is null && Directory.Exists(_firmware.Folder))
        {
            ChangeSettings(() => _settings.Save(drive));
        }
    }

    public void OnLinkOutput(byte[] bytes)
    {
        string line = Encoding.UTF8.GetString(bytes).TrimEnd('\n');
        Wire.Receive(bytes);

        // After a reload it goes back to the page that was being worked on.
        if (_returning && line.StartsWith("event restart", StringComparison.Ordinal))
        {
            _returning = false;
            SendLine($"page {_page}", this);
        }

        _page = line.Split(' ') is ["event", "page", var page] ? page : _page;
    }

    private void SendLine(string line, object host) => Send(Encoding.UTF8.GetBytes($"{line}\n"), host, waitsItsTurn: true);

    private void ChangeSettings(Action change)
    {
        try
        {
            change();
        }
        catch (PanelException problem)
        {
            Notify($"Kept values will not outlast the simulator. {problem.Detail}");
        }
    }

    private void Notify(string text) => Audience.Tell(new { type = "notice", text });

    private void ShowProblem() =>
        Audience.Show("problem", new { type = "problem", text = _mistake == "" ? _crash : _mistake, IsCrash = _mistake == "" });

    private void ShowWarnings() => Audience.Show("warnings", new { type = "warnings", warnings = _described.FindWarnings() });

    private void Describe()
    {
        BoardFile board = _described.Board;
        Audience.Show("outline", new
        {
            type = "outline",
            Name = Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(_described.Folder))),
            Board = board.Description,
            board.Size.Width,
            board.Size.Height,
            board.Glass.IsRound,
            _described.Heap,
            BoardHeap = board.SureHeap,
            IsNetworked = _described is KioskFirmware { Kiosk.IsNetworked: true },
            CanRecord,
            Kiosk = (_described as KioskFirmware)?.Outline.Describe(),
        });
        Audience.Show("warnings", new { type = "warnings", warnings = Array.Empty<PlacedWarning>() });
        ShowProblem();
        ShowBench();
    }

    private void Reload()
    {
        ShowBench(isBuilding: true);
        try
        {
            Firmware built = _source.Build();
            lock (_swapping)
            {
                (_described, _mistake) = (built, "");
                if (!built.IsSameAs(_firmware))
                {
                    Flash(built);
                }

                Describe();
            }

            ShowWarnings();
        }
        catch (Exception problem) when (problem is not OperationCanceledException)
        {
            // The terminal may be a file in the folder, so that each message there leads to another build.
            string mistake = problem is PanelException ? problem.Message : $"The tool has failed. {problem}";
            if (mistake != _mistake)
            {
                _options.Errors.WriteLine(_mistake = mistake);
                ShowProblem();
            }
        }

        ShowBench(isBuilding: false);
    }

    private void Flash(Firmware built)
    {
        _board.SaveBeforeStopping();
        Dictionary<string, byte[]> drive = CutPower();
        if (_recording is not null)
        {
            (_recording, drive) = (null, _settings.Files);
            Notify("The kiosk has changed, so the recording was given up.");
        }

        _inputs = built.Board.Chip == _firmware.Board.Chip ? _inputs : new();
        _returning = built is KioskFirmware { Kiosk.PageIds: var pages } && pages.Skip(1).Contains(_page);
        _firmware = built;
        PowerUp(drive, isFlashed: true);
    }

    /// <summary>Stops the board, and gives its files.</summary>
    private Dictionary<string, byte[]> CutPower()
    {
        _board.Dispose();
        _crash = "";
        Sound(isOn: false);
        return _board.Drive;
    }

    private void PowerUp(Dictionary<string, byte[]> drive, bool isFlashed)
    {
        DevBoard board = _firmware.PowerUp(drive, isFlashed);
        _inputs.MoveTo(board, isFlashed);

        // What hosts have sent while there was no power is never answered.
        lock (Wire)
        {
            Wire.ForgetAskers();
            _board = new(_firmware, board, _inputs, this);
        }

        _board.SetWifi(!_isBrokerLost);
        _board.Start();
    }

    private Point OnGlass(int x, int y) =>
        new(Math.Clamp(x, 0, _firmware.Board.Size.Width - 1), Math.Clamp(y, 0, _firmware.Board.Size.Height - 1));
}
