using System.Collections;
using System.IO;
using System.Text;
using PanelFw.Kiosk;

namespace PanelFw.Esp32;

/// <summary>
/// The host link on the USB cable. Opening its port takes the pins from the runtime until the next reset, so that the
/// console is mute and nanoff cannot deploy. It therefore opens late, and not at all once the host has released the cable.
/// </summary>
internal sealed class UsbLink(SerialPort port)
{
    internal const int Rx = 3;
    internal const int Tx = 1;

    /// <summary>While this file is there, the pins are left to the runtime.</summary>
    internal const string Marker = FlashStorage.Drive + "usb-released";

    // The kiosk has read all of "release usb" but its newline, and these backspaces erase that.
    private const string EraseLine = "\b\b\b\b\b\b\b\b\b\b\b";

    private readonly UsbReleaseWatch _watch = new();

    // What the kiosk says before the port opens. Null if it is open, or never will be.
    private ArrayList? _held = Files.Exists(Marker) ? null : new ArrayList();
    private bool _hasStepped;
    private bool _isOpen;
    private bool _restartDue;

    internal int Receive(byte[] buffer)
    {
        if (!_isOpen)
        {
            // A kiosk that hears nothing asks once a step, and the greeting is printed between the first two.
            if (_hasStepped && _held != null)
            {
                Open(_held);
            }

            _hasStepped = true;
            return 0;
        }

        if (_watch.HasSeen)
        {
            _watch.HasSeen = false;
            return Release(buffer);
        }

        if (_restartDue)
        {
            _restartDue = false;
            return Inject("restart\n", buffer);
        }

        // Read waits for all that it is asked for.
        int waiting = port.BytesToRead;
        return waiting == 0 ? 0 : _watch.Pass(buffer, port.Read(buffer, 0, waiting < buffer.Length ? waiting : buffer.Length));
    }

    internal void Send(byte[] bytes)
    {
        if (_isOpen)
        {
            port.Write(bytes, 0, bytes.Length);
        }
        else if (_held != null)
        {
            // With ?. the unused result would need Nullable, which the device has not.
            _ = _held.Add(bytes);
        }
    }

    private static bool StoreMarker()
    {
        try
        {
            Files.Create(Marker).Dispose();
            return Files.Exists(Marker);
        }
        catch (IOException)
        {
            return false;
        }
    }

    private static int Inject(string text, byte[] buffer)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        bytes.CopyTo(buffer, 0);
        return bytes.Length;
    }

    private void Open(ArrayList held)
    {
        port.Open();
        _isOpen = true;
        _held = null;

        // At the link's speed the greeting was noise, with no line end.
        Send(Encoding.UTF8.GetBytes("\n"));
        for (int i = 0; i < held.Count; i++)
        {
            Send((byte[])held[i]!);
        }
    }

    // The kiosk hears "restart" in place of the line, so it answers in its turn and saves its settings before it reboots.
    private int Release(byte[] buffer)
    {
        _restartDue = StoreMarker();
        if (!_restartDue)
        {
            Send(Encoding.UTF8.GetBytes(Interpreter.FlashError + "\n"));
        }

        return Inject(EraseLine, buffer);
    }
}
