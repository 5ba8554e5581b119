using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace PanelFw.DesktopTests;

/// <summary>A serial port with a test at its far end. Linux only.</summary>
internal sealed class PseudoTerminal : IDisposable
{
    private const int ReadWriteNotControlling = 0x102;

    internal PseudoTerminal()
    {
        int master = posix_openpt(ReadWriteNotControlling);
        byte[] name = new byte[64];
        Assert.IsTrue(master >= 0 && unlockpt(master) == 0 && ptsname_r(master, name, name.Length) == 0, "No pseudo-terminal could be made.");
        Name = System.Text.Encoding.ASCII.GetString(name).TrimEnd('\0');
        FarEnd = new FileStream(new SafeFileHandle(master, ownsHandle: true), FileAccess.ReadWrite, bufferSize: 0);
    }

    internal string Name { get; }

    internal FileStream FarEnd { get; }

    public void Dispose() => FarEnd.Dispose();

    [DllImport("libc")]
    private static extern int posix_openpt(int flags);

    [DllImport("libc")]
    private static extern int unlockpt(int master);

    [DllImport("libc")]
    private static extern int ptsname_r(int master, byte[] name, nint length);
}
