using System.Diagnostics;
using System.IO.Ports;
using System.Text;
using System.Text.RegularExpressions;

namespace PanelFw.Device;

/// <summary>What came from a board's USB port.</summary>
/// <param name="Text">All but the runtime's packets.</param>
/// <param name="RuntimeSpoke">Whether there was a packet, as there is when the runtime starts.</param>
internal sealed record Heard(string Text, bool RuntimeSpoke);

/// <summary>Reads what a program on a board prints to its USB port.</summary>
internal static partial class BoardConsole
{
    internal const int Baud = 921_600;

    /// <summary>Restarts the board, and listens until it says "Done." or time runs out.</summary>
    internal static ToolResult Listen(string portName, TimeSpan limit, Terminal terminal, CancellationToken cancel)
    {
        Heard heard = ListenFor(Done(), portName, limit, terminal, cancel);
        return new ToolResult(heard.Text, Done().IsMatch(heard.Text) ? 0 : null);
    }

    internal static Heard ListenFor(Regex line, string portName, TimeSpan limit, Terminal terminal, CancellationToken cancel) =>
        ListenUntil(heard => line.IsMatch(heard.Text), portName, limit, terminal, cancel);

    /// <summary>Restarts the board, and tells whether a runtime starts on it.</summary>
    internal static bool HearsRuntime(string portName, Terminal terminal, CancellationToken cancel) =>
        ListenUntil(heard => heard.RuntimeSpoke, portName, TimeSpan.FromSeconds(5), terminal, cancel).RuntimeSpoke;

    // It restarts the board first: a program prints only once, and not at all after a debugger such as nanoff has spoken.
    private static Heard ListenUntil(Func<Heard, bool> enough, string portName, TimeSpan limit, Terminal terminal, CancellationToken cancel)
    {
        using SerialPort port = SerialPorts.Open(portName, Baud);
        if (!Restart(port))
        {
            terminal.Say($"{portName} has no reset line. Press the board's reset button.");
        }

        Stopwatch time = Stopwatch.StartNew();
        Heard heard = new("", RuntimeSpoke: false);
        string received = "";
        while (!enough(heard) && time.Elapsed < limit)
        {
            cancel.ThrowIfCancellationRequested();
            received += Read(port);
            string text = Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(Packet().Replace(received, "\n")));
            heard = new Heard(text.ReplaceLineEndings("\n"), Packet().IsMatch(received));
        }

        return heard;
    }

    private static bool Restart(SerialPort port)
    {
        try
        {
            ResetLines.Of(port).Restart(() =>
            {
                Thread.Sleep(100);
                port.DiscardInBuffer();
            });
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }

    /// <summary>What has come, as a character for each byte.</summary>
    private static string Read(SerialPort port)
    {
        try
        {
            byte[] buffer = new byte[4096];
            return Encoding.Latin1.GetString(buffer, 0, port.Read(buffer, 0, buffer.Length));
        }
        catch (TimeoutException)
        {
            return "";
        }
        catch (Exception problem) when (problem is IOException or InvalidOperationException or OperationCanceledException)
        {
            throw PanelException.Failure($"{port.PortName} went away while the board was running. Check its cable and its power.");
        }
    }

    [GeneratedRegex(@"^Done\.\n", RegexOptions.Multiline)]
    private static partial Regex Done();

    // The wire protocol's marker and header. With no debugger, the runtime sends no more than that, and no line end after it.
    [GeneratedRegex(@"NF(?:PKT|DBG)V1\x00.{24}", RegexOptions.Singleline)]
    private static partial Regex Packet();
}
