using System;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>
/// Writes a record. A number is four bytes, low first; a block is its length and its bytes; text is a block of UTF-8.
/// </summary>
internal sealed class Packer(IFile file, IChecksum checksum) : IDisposable
{
    /// <summary>The checksum of any bytes that end in their own.</summary>
    internal const int Residue = 0x2144DF1C;

    /// <summary>How many bytes it has written.</summary>
    internal int Length;

    internal bool IsSealed => checksum.Value == Residue;

    public void Dispose() => file.Dispose();

    internal void Bytes(byte[] bytes, int count)
    {
        Length += count;
        checksum.Add(bytes, 0, count);
        if (count != 0)
        {
            file.Append(bytes, count);
        }
    }

    internal void Number(int value) => Bytes([(byte)value, (byte)(value >> 8), (byte)(value >> 16), (byte)(value >> 24)], 4);

    internal void Block(byte[] bytes)
    {
        Number(bytes.Length);
        Bytes(bytes, bytes.Length);
    }

    internal void Text(string text) => Block(Utf8.Encode(text));

    internal void End() => Number(checksum.Value);
}
