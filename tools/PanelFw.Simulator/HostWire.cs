using System.Runtime.CompilerServices;
using System.Text;
using PanelFw.Kiosk;

namespace PanelFw.Simulator;

/// <summary>
/// The one wire that the page and any number of programs share. It logs whole lines, and finds each answer's host.
/// </summary>
internal sealed class HostWire(Audience audience)
{
    private const int LongestLogged = 4 * HostLink.LongestLine;

    // A line that was lost in an overrun is never answered, so nobody waits long.
    private static readonly TimeSpan s_patience = TimeSpan.FromSeconds(5);

    private readonly Lock _lock = new();
    private readonly Queue<(object Host, DateTime When)> _askers = [];
    private readonly ConditionalWeakTable<object, List<byte>> _unfinished = [];

    /// <summary>A host has finished a line.</summary>
    internal event Action<string>? LineSent;

    /// <summary>The board has sent a line: for the host that asked, if it is an answer, and otherwise for all.</summary>
    internal event Action<byte[], object?>? LineReceived;

    /// <summary>The host that only shows that it is there. Its lines and their answers are not logged.</summary>
    internal object Heartbeat { get; } = new();

    /// <summary>Whether it has been pulled, so that nothing passes either way.</summary>
    internal bool IsCut { get; set; }

    /// <summary>Follows what a host sends, as the board will read it. False if it does not get there.</summary>
    internal bool Carry(byte[] bytes, object host)
    {
        lock (_lock)
        {
            List<byte> line = _unfinished.GetOrCreateValue(host);
            foreach (byte value in IsCut ? [] : bytes)
            {
                if (value is (byte)'\n' or (byte)'\r')
                {
                    End(line, host);
                }
                else if (value is 0x08 or 0x7F)
                {
                    int start = Math.Max(0, line.FindLastIndex(each => (each & 0xC0) != 0x80));
                    line.RemoveRange(start, line.Count - start);
                }
                else if (line.Count < LongestLogged)
                {
                    line.Add(value);
                }
            }

            return !IsCut;
        }
    }

    /// <summary>Takes a line from the board.</summary>
    internal void Receive(byte[] bytes)
    {
        string line = Encoding.UTF8.GetString(bytes).TrimEnd('\n');
        object? asker = HostPort.IsAnswer(line) ? NextAsker() : null;
        if (asker != Heartbeat)
        {
            audience.Log("panel", line);
        }

        if (!IsCut)
        {
            LineReceived?.Invoke(bytes, asker);
        }
    }

    /// <summary>The board is gone, and will answer nobody.</summary>
    internal void ForgetAskers()
    {
        lock (_lock)
        {
            _askers.Clear();
        }
    }

    private void End(List<byte> bytes, object host)
    {
        string line = Encoding.UTF8.GetString([.. bytes]);
        bytes.Clear();
        if (line == "")
        {
            return;
        }

        _askers.Enqueue((host, DateTime.UtcNow));
        LineSent?.Invoke(line);
        if (host != Heartbeat)
        {
            audience.Log("host", line);
        }
    }

    private object? NextAsker()
    {
        lock (_lock)
        {
            while (_askers.TryDequeue(out (object Host, DateTime When) asker))
            {
                if (DateTime.UtcNow - asker.When < s_patience)
                {
                    return asker.Host;
                }
            }

            return null;
        }
    }
}
