using System.IO.Ports;
using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace PanelFw.Device;

/// <summary>Keeps a serial port open on macOS with DTR and RTS low, so that nanoff's opening restarts no board.</summary>
/// <remarks>
/// macOS raises both lines when a port that nobody has open is opened (IOSerialBSDClient::initSession). nanoff then lowers DTR
/// before RTS, which is a reset; it avoids that only on Linux. A port that is open already keeps its lines as they are.
/// </remarks>
internal static class HeldPort
{
    // O_NONBLOCK | O_NOCTTY | O_CLOEXEC
    private static int Flags => OperatingSystem.IsMacOS() ? 0x1020004 : 0x80900;

    /// <summary>Holds the port until the handle is disposed of. A SerialPort cannot, since it locks others out.</summary>
    internal static SafeFileHandle Open(string name)
    {
        SafeFileHandle held = new(open(Encoding.UTF8.GetBytes($"{name}\0"), Flags), ownsHandle: true);
        try
        {
            using SerialPort port = SerialPorts.OpenGently(name, BoardConsole.Baud);
            ResetLines.Of(port).Lower();
        }
        catch (IOException)
        {
            // A port with no such lines resets nothing.
        }
        catch (PanelException)
        {
            held.Dispose();
            throw;
        }

        return held;
    }

    [DllImport("libc")]
    private static extern int open(byte[] path, int flags);
}
