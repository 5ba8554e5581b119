using PanelFw.VirtualBoard;

namespace System;

public readonly ref struct SpanByte
{
    public SpanByte(byte[]? array)
        : this(array, 0, array?.Length ?? 0)
    {
    }

    public SpanByte(byte[]? array, int start, int length)
    {
        Bytes = array.AsSpan(start, length);
        Start = start;
    }

    private SpanByte(Span<byte> bytes, int start)
    {
        Bytes = bytes;
        Start = start;
    }

    public static SpanByte Empty => default;

    public int Length => Bytes.Length;

    public bool IsEmpty => Bytes.IsEmpty;

    internal Span<byte> Bytes { get; }

    internal int Start { get; }

    public byte this[int index]
    {
        get => Bytes[Checked(index)];
        set => Bytes[Checked(index)] = value;
    }

    public static implicit operator SpanByte(byte[]? array) => new(array);

    public SpanByte Slice(int start) => Slice(start, Length - start);

    public SpanByte Slice(int start, int length) => new(Bytes.Slice(start, length), Start + start);

    public byte[] ToArray() => Bytes.ToArray();

    public void CopyTo(SpanByte destination)
    {
        if (destination.Length >= Length && Bytes.Overlaps(destination.Bytes, out int ahead) && ahead > 0)
        {
            throw new BoardFaultException(
                "SpanByte.CopyTo works from the front, so it would overwrite these bytes before it had copied them. "
                + "Use Array.Copy.");
        }

        Bytes.CopyTo(destination.Bytes);
    }

    private int Checked(int index)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Length);
        return index >= 0 || Start + index < 0
            ? index
            : throw new BoardFaultException(
                $"A SpanByte does not check for an index of {index}, and would reach the bytes before it.");
    }
}
