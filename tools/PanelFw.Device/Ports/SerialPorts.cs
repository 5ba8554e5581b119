using System.Diagnostics;
using System.IO.Ports;
using System.Text;

namespace PanelFw.Device;

/// <summary>Finds and opens serial ports, and says how to mend one that will not open.</summary>
internal static class SerialPorts
{
    private const int PermissionDenied = 13;

    // How long a chip's own USB port may take to come back after a reset.
    private static readonly TimeSpan s_longestAbsence = TimeSpan.FromSeconds(5);

    /// <summary>The ports that a board could be on: those on USB, and not the built-in ones or Bluetooth's.</summary>
    internal static string[] Present() => OperatingSystem.IsWindows()
        ? WindowsUsbPorts.OfThisComputer().Among(SerialPort.GetPortNames())
        : [.. SerialPort.GetPortNames().Where(IsUsbOnUnix)];

    internal static string Only(string[] present) => present switch
    {
        [var one] => one,
        [] => throw PanelException.Failure(
            "No serial port was found on USB. Plug the board in with a cable that carries data, "
            + "install its USB driver (CH340 or CP210x), or name the port with --port."),
        _ => throw PanelException.BadCall(
            $"There are several serial ports: {string.Join(", ", present)}. Choose one with --port."),
    };

    /// <summary>Throws the reason if the port will not open.</summary>
    internal static void Check(string name) => OpenGently(name, BoardConsole.Baud).Dispose();

    /// <summary>
    /// Waits for a port that has gone. One that is the chip's own, and not a bridge's, leaves the bus when the chip is reset.
    /// </summary>
    internal static void AwaitReturn(string name, CancellationToken cancel)
    {
        if (!Exists(name))
        {
            Reopen(name, cancel)?.Dispose();
        }
    }

    /// <summary>Opens such a port, without a reset, as soon as it is back. Null if it stays away.</summary>
    internal static SerialPort? Reopen(string name, CancellationToken cancel)
    {
        for (Stopwatch time = Stopwatch.StartNew(); time.Elapsed < s_longestAbsence; Thread.Sleep(50))
        {
            cancel.ThrowIfCancellationRequested();
            try
            {
                return OpenGently(name, BoardConsole.Baud);
            }
            catch (PanelException)
            {
                // The system makes the port first, and gives users their access to it a moment later.
            }
        }

        return null;
    }

    /// <summary>
    /// Opens a port without moving DTR and RTS apart, which resets a dev board. Unix raises both on opening, and .NET would
    /// then lower one at a time. On Windows both stay low.
    /// </summary>
    internal static SerialPort OpenGently(string name, int baud)
    {
        try
        {
            return Open(name, baud, raiseLines: !OperatingSystem.IsWindows());
        }
        catch (PanelException)
        {
            // A port with no such lines refuses to raise them. Any other trouble comes again.
            return Open(name, baud);
        }
    }

    internal static SerialPort Open(string name, int baud, bool raiseLines = false)
    {
        SerialPort port = new() { BaudRate = baud, Encoding = Encoding.UTF8, ReadTimeout = 200, NewLine = "\n" };
        port.DtrEnable = port.RtsEnable = raiseLines;
        try
        {
            port.PortName = name;
            port.Open();
            return port;
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException or ArgumentException)
        {
            port.Dispose();
            throw PanelException.Failure(Explain(name, Exists(name), problem));
        }
    }

    // Windows reports a busy port as a refusal of access. Unix does so for any error, with its number inside.
    internal static string Explain(string name, bool exists, Exception problem) =>
        !exists
            ? $"There is no port {name}. Plug the board in and check the name; with one board plugged in, --port can be left out."
        : problem.InnerException?.HResult == PermissionDenied
            ? $"You have no permission to use {name}. "
                + "Run 'sudo usermod -aG dialout $USER' (the group is uucp on Arch), then log in again."
        : problem is UnauthorizedAccessException
            ? $"{name} is busy. Close the serial monitor, IDE or other program that has it open."
        : $"{name} cannot be opened as a serial port: {problem.GetBaseException().Message}";

    private static bool Exists(string name) => OperatingSystem.IsWindows()
        ? SerialPort.GetPortNames().Contains(name, StringComparer.OrdinalIgnoreCase)
        : File.Exists(name);

    private static bool IsUsbOnUnix(string name) => OperatingSystem.IsMacOS()
        ? name.StartsWith("/dev/cu.", StringComparison.Ordinal) && name.Contains("usb", StringComparison.OrdinalIgnoreCase)
        : name.Contains("ttyUSB", StringComparison.Ordinal) || name.Contains("ttyACM", StringComparison.Ordinal);
}
