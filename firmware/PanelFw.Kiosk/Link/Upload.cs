using System;
using PanelFw.Display;

namespace PanelFw.Kiosk;

/// <summary>A bundle on its way from the host to the spare slot.</summary>
internal sealed class Upload(Slots slots, int size)
{
    private readonly Packer _file = size is > Bundle.HeaderBytes and <= Bundle.MostUploaded ? slots.Begin()
        : throw new FormatException("A bundle is 17 to " + Bundle.MostUploaded + " bytes.");
    private readonly int[] _header = new int[(Bundle.KindsAt / 4) + 1];
    private int _received;

    internal void Abandon() => _file.Dispose();

    /// <summary>Takes bytes in lower-case hex. The offset makes it safe to send a line again.</summary>
    internal void Take(int offset, string hex)
    {
        char[] digits = hex.ToCharArray();
        byte[] bytes = new byte[digits.Length >> 1];
        if (bytes.Length != 0 && offset + bytes.Length == _received)
        {
            return;
        }

        if (offset != _received || bytes.Length > size - _received || (digits.Length & 1) != 0)
        {
            throw new FormatException("Expected whole bytes from " + _received + ", up to " + size + ".");
        }

        for (int i = 0; i < bytes.Length; i++)
        {
            bytes[i] = (byte)((Digit(digits[i + i]) << 4) | Digit(digits[i + i + 1]));
        }

        _file.Bytes(bytes, bytes.Length);
        for (int i = 0; i < bytes.Length && offset < Bundle.KindsAt + 4; i++, offset++)
        {
            _header[offset >> 2] |= bytes[i] << (8 * (offset & 3));
        }

        _received += bytes.Length;
    }

    internal void Commit(BundleLoader loader, Screen screen)
    {
        if (_received != size || !_file.IsSealed)
        {
            throw new FormatException(_received != size
                ? "Only " + _received + " of " + size + " bytes have come."
                : "The checksum is wrong. Upload it again.");
        }

        int kinds = _header[Bundle.KindsAt / 4];
        Bundle.CheckHeader(_header[0], _header[1], _header[2], _header[3], kinds, loader.LeftOutKinds, screen);
        loader.Slots.Commit(_file);
    }

    private static int Digit(char c) =>
        c is >= '0' and <= '9' ? c - '0' : c is >= 'a' and <= 'f' ? c - 'a' + 10 : throw new FormatException("Data is in hex.");
}
