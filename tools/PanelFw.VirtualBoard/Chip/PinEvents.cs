namespace PanelFw.VirtualBoard;

/// <summary>
/// The pins' interrupts and debounce timers. The runtime raises their events on a thread of its own,
/// which runs when the firmware sleeps.
/// </summary>
internal sealed class PinEvents(Pins pins, Func<TimeSpan> now)
{
    private const int TickMilliseconds = 10;

    private readonly Dictionary<int, Watcher> _watchers = [];
    private readonly Queue<(Action<bool> Handler, bool High)> _pending = [];
    private bool _raising;

    /// <summary>The time that a debounce timer really runs for: whole ticks of the system clock, and at least one.</summary>
    internal static TimeSpan TimerPeriod(TimeSpan debounce)
    {
        long milliseconds = (long)debounce.TotalMilliseconds;
        return TimeSpan.FromMilliseconds(milliseconds == 0 ? 0 : Math.Max(1, milliseconds / TickMilliseconds) * TickMilliseconds);
    }

    /// <summary>Has a handler told of each new level of an input. A pin has one.</summary>
    internal void Watch(int pin, Func<TimeSpan> debounce, Action<bool> handler)
    {
        if (!_watchers.ContainsKey(pin))
        {
            _watchers[pin] = new Watcher(debounce, handler, pins.Sense(pin));
        }
    }

    internal void Unwatch(int pin) => _watchers.Remove(pin);

    internal void Post(Action<bool> handler, bool high) => _pending.Enqueue((handler, high));

    /// <summary>Looks for an edge on a pin, if it is watched.</summary>
    internal void Sample(int pin)
    {
        if (_watchers.ContainsKey(pin))
        {
            Notice(pin, pins.Sense(pin));
        }
    }

    /// <summary>
    /// An edge starts the timer, later ones do not restart it, and the level at its end is reported if it is news.
    /// </summary>
    internal void Notice(int pin, bool high)
    {
        if (!_watchers.TryGetValue(pin, out Watcher? watcher))
        {
            return;
        }

        if (watcher.TimerEnds <= now())
        {
            watcher.TimerEnds = null;
            Report(watcher);
        }

        bool isEdge = watcher.High != high;
        watcher.High = high;
        if (!isEdge || watcher.TimerEnds is not null)
        {
            return;
        }

        TimeSpan period = TimerPeriod(watcher.Debounce());
        if (period == TimeSpan.Zero)
        {
            Report(watcher);
        }
        else
        {
            watcher.TimerEnds = now() + period;
        }
    }

    /// <summary>Runs the handlers of what has happened so far. One that sleeps keeps the others waiting.</summary>
    internal void Raise()
    {
        foreach (int pin in _watchers.Keys)
        {
            Sample(pin);
        }

        if (_raising)
        {
            return;
        }

        _raising = true;
        try
        {
            for (int left = _pending.Count; left > 0 && _pending.TryDequeue(out (Action<bool> Handler, bool High) next); left--)
            {
                next.Handler(next.High);
            }
        }
        finally
        {
            _raising = false;
        }
    }

    internal void Reset()
    {
        _watchers.Clear();
        _pending.Clear();
    }

    private void Report(Watcher watcher)
    {
        if (watcher.Reported != watcher.High)
        {
            watcher.Reported = watcher.High;
            Post(watcher.Handler, watcher.High);
        }
    }

    private sealed class Watcher(Func<TimeSpan> debounce, Action<bool> handler, bool high)
    {
        internal Func<TimeSpan> Debounce { get; } = debounce;

        internal Action<bool> Handler { get; } = handler;

        internal bool High { get; set; } = high;

        internal bool Reported { get; set; } = high;

        internal TimeSpan? TimerEnds { get; set; }
    }
}
