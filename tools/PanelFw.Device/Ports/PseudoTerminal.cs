using System.Runtime.InteropServices;
using System.Text;

namespace PanelFw.Device;

/// <summary>A serial port with this program at its far end. Linux only.</summary>
internal sealed class PseudoTerminal : IDisposable
{
    // O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC
    private const int Flags = 0x80902;

    private readonly Lock _lock = new();
    private int _master = posix_openpt(Flags);

    internal PseudoTerminal()
    {
        // The settings are a termios, which is left to the library. Raw, the terminal echoes nothing back.
        byte[] name = new byte[64], settings = new byte[256];
        if (_master < 0 || unlockpt(_master) != 0 || ptsname_r(_master, name, name.Length) != 0
            || tcgetattr(_master, settings) != 0)
        {
            throw PanelException.Failure("No pseudo-terminal could be made. Check that /dev/pts is mounted.");
        }

        cfmakeraw(settings);
        _ = tcsetattr(_master, 0, settings);
        Name = Encoding.ASCII.GetString(name).TrimEnd('\0');
    }

    internal string Name { get; }

    public void Dispose()
    {
        lock (_lock)
        {
            _ = close(_master);
            _master = -1;
        }
    }

    /// <summary>As on a wire, what nobody takes is lost.</summary>
    internal void Write(byte[] bytes)
    {
        lock (_lock)
        {
            _ = write(_master, bytes, bytes.Length);
        }
    }

    /// <summary>Hands on what programs write to the port, until it is disposed of.</summary>
    internal void Listen(Action<byte[]> take)
    {
        for (byte[] buffer = new byte[1024]; _master >= 0; Thread.Sleep(5))
        {
            lock (_lock)
            {
                if (read(_master, buffer, buffer.Length) is > 0 and var count)
                {
                    take(buffer[..(int)count]);
                }
            }
        }
    }

    [DllImport("libc")]
    private static extern int posix_openpt(int flags);

    [DllImport("libc")]
    private static extern int unlockpt(int master);

    [DllImport("libc")]
    private static extern int ptsname_r(int master, byte[] name, nint length);

    [DllImport("libc")]
    private static extern int tcgetattr(int file, byte[] settings);

    [DllImport("libc")]
    private static extern void cfmakeraw(byte[] settings);

    [DllImport("libc")]
    private static extern int tcsetattr(int file, int when, byte[] settings);

    [DllImport("libc")]
    private static extern nint read(int file, byte[] buffer, nint count);

    [DllImport("libc")]
    private static extern nint write(int file, byte[] buffer, nint count);

    [DllImport("libc")]
    private static extern int close(int file);
}
