using System;
using PanelFw.Kiosk;

namespace PanelFw.Esp32;

/// <summary>The CRC-32 in the chip's ROM.</summary>
internal sealed class NativeChecksum : IChecksum
{
    private const int Piece = 1024;

    private readonly Crc32 _crc = new();

    public int Value => (int)_crc.GetCurrentHashAsUInt32();

    public void Add(byte[] bytes, int start, int count)
    {
        if (start + count > short.MaxValue)
        {
            AddFar(bytes, start, count);
        }
        else if (count != 0)
        {
            // Given nothing, it would start again.
            _crc.Append(new SpanByte(bytes, start, count));
        }
    }

    public int Of(byte[] bytes, int start, int count)
    {
        Crc32 crc = _crc;
        crc.Reset();
        if (start + count > short.MaxValue)
        {
            AddFar(bytes, start, count);
        }
        else
        {
            crc.Append(new SpanByte(bytes, start, count));
        }

        return (int)crc.GetCurrentHashAsUInt32();
    }

    // The runtime cuts a span to 16 signed bits.
    private void AddFar(byte[] bytes, int start, int count)
    {
        byte[] piece = new byte[Piece];
        for (int done = 0; done < count; done += Piece)
        {
            int length = count - done < Piece ? count - done : Piece;
            Array.Copy(bytes, start + done, piece, 0, length);
            Add(piece, 0, length);
        }
    }
}
