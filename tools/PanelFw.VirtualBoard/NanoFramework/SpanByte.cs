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

    public int Length => Bytes.Length;

    internal Span<byte> Bytes { get; }

    internal int Start { get; }

    public static implicit operator SpanByte(byte[]? array) => new(array);
}
