using System;

namespace PanelFw.Kiosk;

/// <summary>
/// Reads a bundle's blocks, and checks each. A block is its length, its bytes and their CRC-32; its place is where it starts.
/// One scratch array serves by turns to expand a stored picture, and to hold the glyphs and pixels that live painting needs.
/// </summary>
/// <remarks>It has no checksum for a bundle in the firmware's image, all of which the runtime checks as it starts.</remarks>
internal sealed class Blocks(IFile file, int length, INativeCode native, IChecksum? checksum)
{
    internal const int LengthBytes = 4;
    internal const int CheckBytes = 4;

    /// <summary>
    /// What is read with a block: its checksum, and the length of the next, which saves a read if that one follows.
    /// </summary>
    internal const int Overrun = CheckBytes + LengthBytes;

    /// <summary>A place may have its block's length so many bits up, which saves a read.</summary>
    internal const int LengthShift = 21;

    internal readonly INativeCode Native = native;
    internal byte[] Scratch = new byte[0];

    /// <summary>The first of the fonts that have glyphs in the scratch array.</summary>
    internal StoredFont? Lodger;

    /// <summary>The length of the block that <see cref="Hold"/> gave last.</summary>
    internal int HeldLength;

    private const int MostHeld = 16;
    private const int PlaceMask = (1 << LengthShift) - 1;

    // The places and lengths of the blocks after the last two that were read, since a page and its photograph are read by turns.
    private int _next;
    private int _nextLength;
    private int _other;
    private int _otherLength;

    // The places of the blocks that are held, and where each ends, from entry 1 on. Entry 0 stops a search.
    private readonly int[] _places = new int[MostHeld + 1];
    private readonly ushort[] _starts = new ushort[MostHeld + 1];
    private int _held;

    /// <summary>Reads a record into an array of its own.</summary>
    internal Fields Record(int place)
    {
        int count = LengthAt(place);
        byte[] data = new byte[count + Overrun];
        Read(place, count, data, 0);
        return new Fields(data, 0, count, Native);
    }

    /// <summary>Reads a block that is a text.</summary>
    internal string Text(int place)
    {
        byte[] data = Record(place).Data;
        return Native.Decode(data, 0, data.Length - Overrun);
    }

    /// <summary>Reads a block, with its overrun, to a position in the scratch array. Gives the place of the next.</summary>
    internal int Load(int place, int at)
    {
        int count = LengthAt(place);
        Read(place, count, Scratch, at);
        return _next;
    }

    /// <summary>Has a block in the scratch array, and says where. That may put all others out.</summary>
    /// <param name="place">The block.</param>
    /// <param name="count">Its length, which saves a read; or 0.</param>
    internal int Hold(int place, int count = 0)
    {
        int[] places = _places;
        ushort[] starts = _starts;
        int held = _held, entry = held, start;
        places[0] = place;
        while (places[entry] != place)
        {
            entry--;
        }

        if (entry != 0)
        {
            HeldLength = starts[entry] - (start = starts[entry - 1]);
            return start;
        }

        HeldLength = count = count == 0 ? LengthAt(place) : count;
        if (held == MostHeld || (start = starts[held]) + count + Overrun > Scratch.Length)
        {
            Clear();
            held = start = 0;
        }

        Read(place, count, Scratch, start);
        places[_held = ++held] = place;
        starts[held] = (ushort)(start + count);
        return start;
    }

    /// <summary>Holds bytes that are in no block, and says where, which is never 0. That may put all blocks out.</summary>
    internal int HoldCopy(byte[] bytes)
    {
        if (_held == MostHeld || _starts[_held] + 1 + bytes.Length > Scratch.Length)
        {
            Clear();
        }

        int at = _starts[_held] + 1;
        Array.Copy(bytes, 0, Scratch, at, bytes.Length);
        _places[++_held] = -1;
        _starts[_held] = (ushort)(at + bytes.Length);
        return at;
    }

    /// <summary>Frees the scratch array for another use.</summary>
    internal void Clear()
    {
        _held = 0;
        while (Lodger != null)
        {
            Lodger = Lodger.Leave();
        }
    }

    /// <summary>The same, and gives the array.</summary>
    internal byte[] Lend()
    {
        Clear();
        return Scratch;
    }

    private int LengthAt(int place)
    {
        if (place > PlaceMask)
        {
            return place >> LengthShift;
        }

        if (place < Bundle.HeaderBytes || place > length - LengthBytes)
        {
            throw new DamageException();
        }

        int count = place == _next ? _nextLength : _otherLength;
        if (place != _next && place != _other)
        {
            byte[] bytes = new byte[LengthBytes];
            file.Read(place, bytes, 0, LengthBytes);
            count = BitConverter.ToInt32(bytes, 0);
        }

        return count > 0 && count <= length - place - LengthBytes - CheckBytes ? count : throw new DamageException();
    }

    private void Read(int place, int count, byte[] data, int at)
    {
        // The bundle's own checksum follows its last block.
        int next = (place &= PlaceMask) + count + Overrun;
        if (at + count + Overrun > data.Length || (uint)next > (uint)length)
        {
            throw new DamageException();
        }

        file.Read(place + LengthBytes, data, at, count + Overrun);
        if (place != _next)
        {
            _other = _next;
            _otherLength = _nextLength;
        }

        _next = next;
        _nextLength = BitConverter.ToInt32(data, at + count + CheckBytes);
        if (checksum != null && checksum.Of(data, at, count + CheckBytes) != Packer.Residue)
        {
            throw new DamageException();
        }
    }
}
