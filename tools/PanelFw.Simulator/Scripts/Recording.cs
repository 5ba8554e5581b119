using System.Drawing;
using System.Text.RegularExpressions;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Simulator;

/// <summary>What someone does in the simulator, as the lines of a test. Pages and hosts add to it on their own threads.</summary>
/// <param name="clock">Tells how long the pauses and the presses are.</param>
internal sealed partial class Recording(TimeProvider clock)
{
    private const int MostLines = 5000;

    private static readonly TimeSpan s_longPress = TimeSpan.FromMilliseconds(600);

    private readonly Lock _lock = new();
    private readonly List<string> _lines = [];
    private long _idleSince = clock.GetTimestamp();
    private (Point From, Point To, long Since)? _finger;

    /// <summary>Whether it has as many lines as it takes, and leaves out the rest.</summary>
    internal bool IsFull => _lines.Count >= MostLines;

    internal void Touch(Point point) =>
        _finger = _finger is { } down ? down with { To = point } : (point, point, clock.GetTimestamp());

    internal void Lift()
    {
        if (_finger is var (from, to, since))
        {
            TimeSpan held = clock.GetElapsedTime(since);
            bool hasMoved = Math.Max(Math.Abs(to.X - from.X), Math.Abs(to.Y - from.Y)) > Finger.TapSlop;
            string press = held < s_longPress ? "tap" : "hold";
            Add(hasMoved ? $"drag {from.X} {from.Y} {to.X} {to.Y}" : $"{press} {from.X} {from.Y}", held);
        }

        _finger = null;
    }

    internal void AddLook() => Add(RecordedTest.Look);

    /// <summary>
    /// Takes a line for the host link. One that a test would read as its own, or cut short, is left out or quoted.
    /// </summary>
    internal void AddCommand(string line)
    {
        if (TestLine.HasComment(line) && PlainText().Match(line) is { Success: true } set)
        {
            line = set.Groups[1].Value + HostLink.Quoted(set.Groups[2].Value);
        }

        if (!TestLine.Verbs.ContainsKey(line.Trim().Split(' ', '\t')[0]))
        {
            Add(line);
        }
    }

    /// <summary>Takes a line of a test, after a wait if there was a pause before it.</summary>
    internal void Add(string line, TimeSpan took = default)
    {
        lock (_lock)
        {
            int seconds = (int)Math.Clamp((clock.GetElapsedTime(_idleSince) - took).TotalSeconds, 0, TimeSpan.SecondsPerDay);
            if (!IsFull)
            {
                _lines.AddRange(seconds > 0 ? [$"wait {seconds}", line] : [line]);
            }

            // A host may ping more often than once a second. That does not end a pause.
            _idleSince = line == "ping" ? _idleSince + (seconds * clock.TimestampFrequency) : clock.GetTimestamp();
        }
    }

    /// <summary>Writes what it has so far as a test, and gives the path.</summary>
    internal string Save(CompiledKiosk kiosk, string name)
    {
        string[] lines;
        lock (_lock)
        {
            lines = [.. _lines];
        }

        return RecordedTest.Write(kiosk, lines, name);
    }

    [GeneratedRegex("""^((?:set \S+ text|append \S+) )([^"].*)$""")]
    private static partial Regex PlainText();
}
