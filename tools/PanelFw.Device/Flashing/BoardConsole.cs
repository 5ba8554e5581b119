using System.Diagnostics;
using System.IO.Ports;
using System.Text;
using System.Text.RegularExpressions;

namespace PanelFw.Device;

/// <summary>What came from a board's USB port.</summary>
/// <param name="Text">All but the runtime's packets.</param>
/// <param name="HasRuntimePacket">Whether there was a packet, as there is when the runtime starts.</param>
internal sealed record ConsoleOutput(string Text, bool HasRuntimePacket);

/// <summary>Reads what a program on a board prints to its USB port.</summary>
internal static partial class BoardConsole
{
    internal const int Baud = 921_600;

    /// <summary>Restarts the board, and listens until it says "Done." or time runs out.</summary>
    internal static ToolResult Listen(string portName, TimeSpan limit, Terminal terminal, CancellationToken cancel)
    {
        ConsoleOutput output = ListenFor(Done(), portName, limit, terminal, cancel);
        return new ToolResult(output.Text, Done().IsMatch(output.Text) ? 0 : null);
    }

    internal static ConsoleOutput ListenFor(
        Regex line, string portName, TimeSpan limit, Terminal terminal, CancellationToken cancel) =>
        ListenUntil(output => line.IsMatch(output.Text), portName, limit, terminal, cancel);

    /// <summary>Restarts the board, and tells whether a runtime starts on it.</summary>
    internal static bool DetectsRuntime(string portName, Terminal terminal, CancellationToken cancel) =>
        ListenUntil(output => output.HasRuntimePacket, portName, TimeSpan.FromSeconds(5), terminal, cancel).HasRuntimePacket;

    // It restarts the board first: a program prints only once, and not at all after a debugger such as nanoff has spoken.
    private static ConsoleOutput ListenUntil(
        Func<ConsoleOutput, bool> enough, string portName, TimeSpan limit, Terminal terminal, CancellationToken cancel)
    {
        SerialPort port = SerialPorts.Open(portName, Baud);
        try
        {
            if (!Restart(port))
            {
                terminal.Say($"{portName} has no reset line. Press the board's reset button.");
            }

            Stopwatch time = Stopwatch.StartNew();
            ConsoleOutput output = new("", HasRuntimePacket: false);
            string received = "";
            while (!enough(output) && time.Elapsed < limit)
            {
                cancel.ThrowIfCancellationRequested();
                received += Read(ref port, cancel);
                string text = Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(Packet().Replace(received, "\n")));
                output = new ConsoleOutput(text.ReplaceLineEndings("\n"), Packet().IsMatch(received));
            }

            return output;
        }
        finally
        {
            port.Dispose();
        }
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

    /// <summary>
    /// What has come, as a character for each byte. A chip's own USB port may go away at a reset, and is then opened again.
    /// </summary>
    private static string Read(ref SerialPort port, CancellationToken cancel)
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
            string name = port.PortName;
            port.Dispose();
            port = SerialPorts.Reopen(name, cancel) ?? throw PanelException.Failure(
                $"{name} went away while the board was running. Check its cable and its power.");
            return "";
        }
    }

    [GeneratedRegex(@"^Done\.\n", RegexOptions.Multiline)]
    private static partial Regex Done();

    // The wire protocol's marker and header. With no debugger, the runtime sends no more than that, and no line end after it.
    [GeneratedRegex(@"NF(?:PKT|DBG)V1\x00.{24}", RegexOptions.Singleline)]
    private static partial Regex Packet();
}
