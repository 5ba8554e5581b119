using System;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>
/// The one array that all texts share, with whatever else has been set on a few slots, such as a colour. An entry is two bytes
/// of key, two of length, and its bytes. Entries lie in the order of their keys, with no gaps.
/// </summary>
/// <param name="size">Its bytes.</param>
/// <param name="reserve">How many of those are left for a finger and for actions, which must not be refused.</param>
internal sealed class TextArea(int size, int reserve)
{
    internal const int HeaderBytes = 4;
    internal const int PropertyBits = 3;
    internal const int MostSlots = 1 << (16 - PropertyBits);

    internal readonly byte[] Bytes = new byte[size];

    /// <summary>The length of the entry that <see cref="Find"/> gave last, or 0.</summary>
    internal int Length;

    /// <summary>The bytes that a host can still fill.</summary>
    internal int Room = size - reserve;

    private int _used;

    // The entry that was sought last. A page's slots are near each other, so the next search mostly starts here.
    private int _last;

    internal static int KeyOf(int slot, Property property) => (slot << PropertyBits) | (int)property;

    /// <summary>Where an entry's bytes start, or -1.</summary>
    internal int Find(int key)
    {
        byte[] bytes = Bytes;
        int at = _last != _used && BitConverter.ToUInt16(bytes, _last) <= key ? _last : 0, header = -1;
        while (at != _used && ((header = BitConverter.ToInt32(bytes, at)) & 0xFFFF) < key)
        {
            at += HeaderBytes + ((header >> 16) & 0xFFFF);
        }

        _last = at;
        bool isFound = at != _used && (header & 0xFFFF) == key;
        Length = isFound ? (header >> 16) & 0xFFFF : 0;
        return isFound ? at + HeaderBytes : -1;
    }

    /// <summary>A bit for each property of a slot that has an entry.</summary>
    internal int PropertiesOf(int slot)
    {
        int properties = 0;
        _ = Find(slot << PropertyBits);
        for (int at = _last; at != _used && BitConverter.ToUInt16(Bytes, at) is var key && key >> PropertyBits == slot;)
        {
            properties |= 1 << (key & ((1 << PropertyBits) - 1));
            at += HeaderBytes + BitConverter.ToUInt16(Bytes, at + 2);
        }

        return properties;
    }

    /// <summary>Gives an entry other bytes after those that it keeps. Without room, this throws and changes nothing.</summary>
    internal void Write(int key, int kept, byte[] bytes, bool mayUseReserve)
    {
        int before = Find(key) < 0 ? 0 : HeaderBytes + Length, length = kept + bytes.Length;
        int growth = HeaderBytes + length - before, room = Room + (mayUseReserve ? reserve : 0);
        if ((growth > 0 && growth > room) || length > ushort.MaxValue)
        {
            throw new InvalidOperationException("There is no room for it. It takes " + growth
                + " bytes more, and the texts have " + (room < 0 ? 0 : room) + " left." + ErrorCodes.NoRoom);
        }

        Resize(before, growth);
        Array.Copy(BitConverter.GetBytes(key | (length << 16)), 0, Bytes, _last, HeaderBytes);
        Array.Copy(bytes, 0, Bytes, _last + HeaderBytes + kept, bytes.Length);
    }

    internal void Remove(int key)
    {
        if (Find(key) >= 0)
        {
            Resize(HeaderBytes + Length, -HeaderBytes - Length);
        }
    }

    // What is given up is cleared, since it may have been a secret.
    private void Resize(int before, int growth)
    {
        int end = _last + before;
        if (growth != 0 && end != _used)
        {
            Array.Copy(Bytes, end, Bytes, end + growth, _used - end);
        }

        _used += growth;
        Room -= growth;
        if (growth < 0)
        {
            Array.Clear(Bytes, _used, -growth);
        }
    }
}
