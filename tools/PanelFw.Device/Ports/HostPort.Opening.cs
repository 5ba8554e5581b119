using System.Diagnostics;
using System.Text;
using PanelFw.Kiosk;

namespace PanelFw.Device;

// Opening a board's USB port may reset it. It is then deaf until it has started, and its boot text and noise come first.
internal sealed partial class HostPort
{
    private readonly int _baud;
    private volatile bool _heardNoise;

    /// <summary>
    /// How long to wait before repeating a line: a second, and the time that its backspaces take at ten bits each.
    /// </summary>
    private TimeSpan RepeatTime => TimeSpan.FromSeconds(1 + (10.0 * HostLink.LongestLine / _baud));

    /// <summary>
    /// Sends a line that may safely run twice, again and again until it gets a wanted answer. False if none comes in time.
    /// </summary>
    internal async Task<bool> RepeatUntilAnsweredAsync(
        string line, Func<string, bool> isWanted, TimeSpan limit, TextWriter events, CancellationToken cancel)
    {
        for (Stopwatch time = Stopwatch.StartNew(); time.Elapsed < limit && !_lines.Reader.Completion.IsCompleted;)
        {
            await SendOnClearLineAsync(line, cancel);
            if (await AnswerAsync(isWanted, RepeatTime, events, cancel) is not null)
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsFromKiosk(string line) => IsAnswer(line) || line.StartsWith("event ", StringComparison.Ordinal);

    /// <summary>Waits until the kiosk listens and owes no answer, so that the host's own lines need be sent only once.</summary>
    private async Task<bool> HandshakeAsync(TextWriter events, CancellationToken cancel)
    {
        await SendOnClearLineAsync("ping", cancel);
        if (await AnswerAsync(_ => true, RepeatTime, events, cancel) == "ok")
        {
            return true;
        }

        // Boot text shows that a board is there, and is worth a longer wait.
        Task<bool> PingAsync(TimeSpan limit) => RepeatUntilAnsweredAsync("ping", _ => true, limit, events, cancel);
        bool listens = await PingAsync(s_timeout)
            || (_heardNoise && await PingAsync(TimeSpan.FromSeconds(StartLine.UsualSeconds) - s_timeout));
        if (!listens)
        {
            return false;
        }

        // Other pings may yet be answered. Answers keep their order, and this one is like no other.
        await SendOnClearLineAsync("status", cancel);
        static bool IsStatus(string answer) => answer.StartsWith("ok page=", StringComparison.Ordinal);
        return await AnswerAsync(IsStatus, s_timeout, events, cancel) is not null;
    }

    // Backspaces take away any half line that was left on the wire. A newline would run it.
    private ValueTask SendOnClearLineAsync(string line, CancellationToken cancel) =>
        _stream.WriteAsync(Encoding.UTF8.GetBytes($"{new string('\b', HostLink.LongestLine)}{line}\n"), cancel);
}
