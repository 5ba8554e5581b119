using System.Buffers.Binary;
using System.Net.Sockets;

namespace PanelFw.VirtualBoard;

/// <summary>Reads a socket as the runtime's mbedTLS does: one whole record at a time, whatever the socket's time-out.</summary>
internal sealed class TlsRecordStream(VirtualSocket socket) : NetworkStream(socket.Real)
{
    // A kind, a version and a length.
    private const int HeaderBytes = 5;

    private MemoryStream _record = new();

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (count > 0 && _record.Position == _record.Length)
        {
            byte[] header = Take(HeaderBytes);
            _record = new([.. header, .. Take(BinaryPrimitives.ReadUInt16BigEndian(header.AsSpan(^2)))]);
        }

        return _record.Read(buffer, offset, count);
    }

    private byte[] Take(int count)
    {
        byte[] bytes = new byte[count];
        for (int taken = 0; taken < count;)
        {
            socket.BlockUntilReadable();
            taken += Socket.Receive(bytes.AsSpan(taken)) is > 0 and int read ? read : throw new EndOfStreamException();
        }

        return bytes;
    }
}
