using System;

namespace PanelFw.Display;

/// <summary>
/// Cuts runs of pixels into transfers. The bus sends only whole arrays, so whatever is not one is gathered in a stage
/// array, and the last odd part leaves through shorter arrays. The first is an eighth as long, which spares the heap, and
/// each other a quarter as long as the one before.
/// </summary>
internal class PixelStream
{
    // The ESP32 takes 16,384 bytes a transfer.
    private const int LongestTransfer = 8192;

    // A buffer too long for one transfer means a heap with room for a longer stage.
    private const int ShortStageBits = 9;
    private const int LongStageBits = 12;

    // A buffer of a few rows means a heap in which every byte counts.
    private const int TinyBuffer = 1024;
    private const int TinyStageBits = 7;

    private readonly IPanelBus _bus;
    private readonly ushort[][] _pieces;
    private readonly ushort[] _stage;
    private int _staged;

    internal PixelStream(IPanelBus bus, int bufferLength)
    {
        _bus = bus;
        int bits = bufferLength > LongestTransfer ? LongStageBits : bufferLength > TinyBuffer ? ShortStageBits : TinyStageBits;
        _stage = new ushort[1 << bits];
        bits--;
        _pieces = new ushort[(bits + 1) >> 1][];
        for (int i = 0; i != _pieces.Length; i++)
        {
            bits = bits > 2 ? bits - 2 : 0;
            _pieces[i] = new ushort[1 << bits];
        }
    }

    /// <summary>For a stream that sends all that it is given at once, and so stages nothing.</summary>
    private protected PixelStream()
    {
        _bus = null!;
        _pieces = null!;
        _stage = null!;
    }

    internal void Discard() => _staged = 0;

    internal virtual void Write(ushort[] pixels, int start, int count)
    {
        int staged = _staged;
        if (staged == 0 && count == pixels.Length && count <= LongestTransfer)
        {
            _bus.Write(pixels);
            return;
        }

        ushort[] stage = _stage;
        int length = stage.Length;
        for (int room = length - staged; count >= room; room = length)
        {
            Array.Copy(pixels, start, stage, staged, room);
            _bus.Write(stage);
            start += room;
            count -= room;
            staged = 0;
        }

        Array.Copy(pixels, start, stage, staged, count);
        _staged = staged + count;
    }

    /// <summary>Sends what is staged, in the longest pieces that fit.</summary>
    internal void Drain()
    {
        for (int i = 0, sent = 0, rest = _staged; rest != 0; i++)
        {
            ushort[] piece = _pieces[i];
            for (int length = piece.Length; rest >= length; rest -= length, sent += length)
            {
                Array.Copy(_stage, sent, piece, 0, length);
                _bus.Write(piece);
            }
        }

        _staged = 0;
    }
}
