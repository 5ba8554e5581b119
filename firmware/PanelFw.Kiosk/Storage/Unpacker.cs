using System;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>
/// Reads what a <see cref="Packer"/> wrote. Whatever would run past the end is a <see cref="FormatException"/>.
/// </summary>
internal sealed class Unpacker(IFile file, int length) : IDisposable
{
    internal int Position;

    private readonly byte[] _chunk = new byte[128];
    private int _chunkStart;
    private int _chunkEnd;

    internal int Length => length;

    public void Dispose() => file.Dispose();

    internal int Number()
    {
        int at = Hold(4);
        byte[] chunk = _chunk;
        return chunk[at] | (chunk[at + 1] << 8) | (chunk[at + 2] << 16) | (chunk[at + 3] << 24);
    }

    internal int Number(int least, int most) =>
        Number() is var value && value >= least && value <= most ? value : throw Damaged();

    internal byte[] Block()
    {
        byte[] bytes = new byte[Number(0, length - Position - 4)];
        if (bytes.Length > _chunk.Length)
        {
            file.Read(Position, bytes, 0, bytes.Length);
            Position += bytes.Length;
        }
        else if (bytes.Length != 0)
        {
            Array.Copy(_chunk, Hold(bytes.Length), bytes, 0, bytes.Length);
        }

        return bytes;
    }

    internal string Text()
    {
        byte[] bytes = Block();
        return Utf8.Decode(bytes, 0, bytes.Length) ?? throw Damaged();
    }

    private static FormatException Damaged() => new("It is damaged.");

    /// <summary>Moves past some bytes, and says where in the chunk they are.</summary>
    private int Hold(int count)
    {
        if (Position < _chunkStart || Position + count > _chunkEnd)
        {
            _chunkStart = Position + count <= length ? Position : throw Damaged();
            _chunkEnd = length - Position < _chunk.Length ? length : Position + _chunk.Length;
            file.Read(_chunkStart, _chunk, 0, _chunkEnd - _chunkStart);
        }

        Position += count;
        return Position - count - _chunkStart;
    }
}
