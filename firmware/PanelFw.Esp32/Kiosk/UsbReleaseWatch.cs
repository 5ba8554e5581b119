using PanelFw.Kiosk;

namespace PanelFw.Esp32;

/// <summary>Looks among the host's bytes for the line that gives the USB cable back to the runtime.</summary>
internal sealed class UsbReleaseWatch
{
    internal const string Line = "release usb";

    private readonly char[] _wanted = Line.ToCharArray();

    // The bytes in the line so far, and how many at its start are the wanted ones.
    private int _length;
    private int _matched;

    /// <summary>Whether that line has ended.</summary>
    internal bool HasSeen { get; set; }

    /// <summary>Says how many of the bytes are for the kiosk: all, or those before the end of that line.</summary>
    internal int Pass(byte[] bytes, int count)
    {
        for (int i = 0; i < count; i++)
        {
            byte value = bytes[i];
            if (value is (byte)'\n' or (byte)'\r')
            {
                HasSeen = _length == _wanted.Length && _matched == _length;
                _length = _matched = 0;
                if (HasSeen)
                {
                    return i;
                }
            }
            else if (value is 0x08 or 0x7F)
            {
                _length = _length == 0 ? 0 : _length - 1;
                _matched = _matched < _length ? _matched : _length;
            }
            else if (_length < HostLink.LongestLine)
            {
                // It counts no further, so that as many backspaces clear any amount of noise.
                if (_matched == _length && _length < _wanted.Length && value == _wanted[_length])
                {
                    _matched++;
                }

                _length++;
            }
        }

        return count;
    }
}
