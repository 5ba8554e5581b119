using System.Text;
using System.Text.Json;
using PanelFw.VirtualBoard;

namespace PanelFw.Simulator;

/// <summary>A live board that follows its kiosk's files, and tells its watchers what it shows and says.</summary>
internal sealed class SimSession : IBoardWatcher, IDisposable
{
    private const int KeptLines = 50;

    private readonly Func<Firmware> _compile;
    private readonly Lock _lock = new();
    private readonly List<Action<string>> _watchers = [];
    private readonly Queue<string> _lines = [];

    // The console and any number of programs share one wire, so each answer must find its way back.
    private readonly Queue<(object Host, DateTime When)> _askers = [];
    private bool _inLine;
    private Firmware _firmware;
    private string _frame = "{}";
    private string _problem = "{}";
    private string _pins = "{}";
    private string _crash = "";
    private string? _page;
    private bool _returning;

    internal SimSession(Func<Firmware> compile)
    {
        (_compile, _firmware) = (compile, compile());
        (Board = new LiveBoard(_firmware, null, this)).Start();
    }

    /// <summary>The board has sent a line: for the host that asked, if it is an answer, and otherwise for all.</summary>
    internal event Action<byte[], object?>? LineReceived;

    internal LiveBoard Board { get; private set; }

    public void Dispose() => Board.Dispose();

    /// <summary>Sends JSON messages to a watcher, from the state as it is, until the result is called.</summary>
    internal Action Watch(Action<string> watcher)
    {
        lock (_lock)
        {
            Array.ForEach([_frame, _problem, _pins, Bound(_firmware), .. _lines], watcher);
            _watchers.Add(watcher);
        }

        return () =>
        {
            lock (_lock)
            {
                _watchers.Remove(watcher);
            }
        };
    }

    /// <summary>Takes bytes from a host.</summary>
    internal void Send(byte[] bytes, object host)
    {
        lock (_lock)
        {
            foreach (byte value in bytes)
            {
                bool isLineEnd = value is (byte)'\n' or (byte)'\r';
                if (_inLine && isLineEnd)
                {
                    _askers.Enqueue((host, DateTime.UtcNow));
                }

                _inLine = !isLineEnd;
            }

            Log("host", bytes);
            Board.Send(bytes);
        }
    }

    /// <summary>Reloads whenever a file changes. With a mistake in it, the last good kiosk runs on.</summary>
    internal async Task FollowFilesAsync(CancellationToken cancel)
    {
        (string, DateTime)[] Stamps() => [.. _firmware.Inputs.Select(path => (path, File.GetLastWriteTimeUtc(path)))];
        using PeriodicTimer timer = new(TimeSpan.FromMilliseconds(250));
        for ((string, DateTime)[] seen = Stamps(); await timer.WaitForNextTickAsync(cancel);)
        {
            if (Stamps() is var now && !now.SequenceEqual(seen))
            {
                seen = now;
                Reload();
            }
        }
    }

    public void Show(Frame frame) => Broadcast(_frame = JsonSerializer.Serialize(frame, JsonSerializerOptions.Web));

    public void Sound(bool isOn) => Broadcast(JsonSerializer.Serialize(new { type = "beep", on = isOn }));

    public void ShowPins(PinState[] pins)
    {
        var states = pins.Select(each => new { pin = each.Pin, role = $"{each.Role}", value = each.Value });
        Broadcast(_pins = JsonSerializer.Serialize(new { type = "pins", pins = states }));
    }

    public void Print(string line) => Log("code", Encoding.UTF8.GetBytes(line));

    public void Crashed(string description) => ShowProblem(_crash = description);

    public void OnLinkOutput(byte[] bytes)
    {
        string line = Encoding.UTF8.GetString(bytes).TrimEnd('\n');
        Log("panel", bytes);
        LineReceived?.Invoke(bytes, HostPort.IsAnswer(line) ? NextAsker() : null);

        // After a reload it goes back to the page that was being worked on.
        if (_returning && line.StartsWith("event restart", StringComparison.Ordinal))
        {
            _returning = false;
            Send(Encoding.UTF8.GetBytes($"page {_page}\n"), this);
        }

        _page = line.Split(' ') is ["event", "page", var page] ? page : _page;
    }

    private static string Bound(Firmware firmware) => JsonSerializer.Serialize(
        new { type = "bound", values = firmware is KioskFirmware { Kiosk: var kiosk } ? BoundValue.Of(kiosk) : [] },
        JsonSerializerOptions.Web);

    private void ShowProblem(string text) => Broadcast(_problem = JsonSerializer.Serialize(new { type = "problem", text }));

    private void Reload()
    {
        try
        {
            Firmware firmware = _compile();
            if (!firmware.IsSameAs(_firmware))
            {
                Board.Dispose();
                _crash = "";
                _returning = firmware is KioskFirmware { Kiosk.PageIds: var pages } && pages.Skip(1).Contains(_page);
                (Board = new LiveBoard(firmware, Board, this)).Start();
                Broadcast(Bound(firmware));
            }

            _firmware = firmware;
            ShowProblem(_crash);
        }
        catch (PanelException problem)
        {
            ShowProblem(problem.Message);
        }
    }

    // A line that was lost in an overrun is never answered, so nobody waits long.
    private object? NextAsker()
    {
        lock (_lock)
        {
            while (_askers.TryDequeue(out (object Host, DateTime When) asker))
            {
                if (DateTime.UtcNow - asker.When < TimeSpan.FromSeconds(5))
                {
                    return asker.Host;
                }
            }

            return null;
        }
    }

    private void Log(string from, byte[] bytes)
    {
        string text = Encoding.UTF8.GetString(bytes).Trim('\r', '\n');
        string message = JsonSerializer.Serialize(new { type = "line", from, text });
        lock (_lock)
        {
            _lines.Enqueue(message);
            if (_lines.Count > KeptLines)
            {
                _lines.Dequeue();
            }

            Broadcast(message);
        }
    }

    private void Broadcast(string message)
    {
        lock (_lock)
        {
            _watchers.ForEach(watcher => watcher(message));
        }
    }
}
