using System.Diagnostics;
using System.IO.Ports;
using System.Text;

namespace PanelFw.Cli;

/// <summary>Reads what a program on a board prints to its USB port.</summary>
internal static class BoardConsole
{
    internal const int Baud = 921_600;

    /// <summary>Restarts the board, since a program prints only once, and listens until it says "Done." or time runs out.</summary>
    internal static ToolResult Listen(string portName, TimeSpan limit, CancellationToken cancel)
    {
        using SerialPort port = SerialPorts.Open(portName, Baud);
        Restart(port);
        StringBuilder output = new();
        for (Stopwatch time = Stopwatch.StartNew(); time.Elapsed < limit; cancel.ThrowIfCancellationRequested())
        {
            try
            {
                string line = port.ReadLine().TrimEnd();
                output.Append(line).Append('\n');
                if (line == "Done.")
                {
                    return new ToolResult(output.ToString(), 0);
                }
            }
            catch (TimeoutException)
            {
                // The board is busy.
            }
        }

        return new ToolResult(output.ToString(), null);
    }

    // On a dev board RTS pulls the chip's enable line low, while DTR, which would select the boot loader, is off.
    internal static void Restart(SerialPort port)
    {
        try
        {
            port.DtrEnable = false;
            port.RtsEnable = true;
            Thread.Sleep(100);
            port.DiscardInBuffer();
            port.RtsEnable = false;
        }
        catch (IOException)
        {
            // The port has no control lines, so the user must press the reset button.
        }
    }
}
