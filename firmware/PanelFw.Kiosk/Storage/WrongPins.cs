using System;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>
/// How often in a row each PIN has been entered wrongly, and how long it is locked for that. Pads with one PIN share its count.
/// </summary>
internal sealed class WrongPins
{
    /// <summary>More are not counted, since the lock grows no longer.</summary>
    internal const int MostInARow = 10;

    /// <summary>When the last lock ends, in milliseconds since the kiosk started. A restart begins each lock again.</summary>
    internal long LockedUntil;

    private const int FreeTries = 2;
    private const int FirstLockSeconds = 5;
    private const int MostPins = 16;

    // An entry is a PIN's hash, its count, and the time of its last try.
    private const int Count = 1;
    private const int TriedAt = 2;
    private const int Entry = 3;

    private long[] _entries = new long[0];

    // The count of any PIN that has no entry: that of old settings, which had only one, or of an entry that found no room.
    private int _others;

    /// <summary>The seconds, rounded up, for which a PIN is still locked.</summary>
    internal int SecondsLeft(string pin, long uptime)
    {
        int at = Find(Hash(pin));

        // The time of a try goes with its entry, so a PIN that has none waits for the last of all the locks.
        long end = at >= 0 ? _entries[at + TriedAt] + LockTime(_entries[at + Count]) : _others > FreeTries ? LockedUntil : 0;
        return end > uptime ? (int)((end - uptime + 999) / 1000) : 0;
    }

    /// <summary>Counts a try. True if that changes what is stored.</summary>
    internal bool Try(string pin, bool right, long uptime)
    {
        int hash = Hash(pin), at = Find(hash), before = at < 0 ? _others : (int)_entries[at + Count];
        Remove(at);
        if (right)
        {
            before += _others;
            _others = 0;
            return before != 0;
        }

        Add(hash, Widget.Clamp(before + 1, 0, MostInARow), uptime);
        return before != MostInARow;
    }

    internal void Read(Unpacker record, bool hasEntries)
    {
        LockedUntil = LockTime(_others = record.Number(0, MostInARow));
        for (int count = hasEntries ? record.Number(0, MostPins) : 0; count != 0; count--)
        {
            Add(record.Number(), record.Number(0, MostInARow), 0);
        }
    }

    internal void Write(Packer record)
    {
        record.Number(_others);
        record.Number(_entries.Length / Entry);
        for (int at = 0; at != _entries.Length; at += Entry)
        {
            record.Number((int)_entries[at]);
            record.Number((int)_entries[at + Count]);
        }
    }

    private static int Hash(string pin) => Names.Hash(0, 0, pin);

    // It doubles with each wrong try.
    private static long LockTime(long count) =>
        count <= FreeTries ? 0 : (1000L * FirstLockSeconds) << (int)(count - FreeTries - 1);

    private int Find(int hash)
    {
        int at = _entries.Length - Entry;
        while (at >= 0 && _entries[at] != hash)
        {
            at -= Entry;
        }

        return at;
    }

    private void Add(int hash, int count, long triedAt)
    {
        // Code may change a PIN every day. Then the oldest entry makes room, and its count passes to the PINs that have none.
        if (_entries.Length == MostPins * Entry)
        {
            _others = _entries[Count] > _others ? (int)_entries[Count] : _others;
            Remove(0);
        }

        long[] longer = new long[_entries.Length + Entry];
        int at = _entries.Length;
        Array.Copy(_entries, longer, at);
        longer[at] = hash;
        longer[at + Count] = count;
        longer[at + TriedAt] = triedAt;
        _entries = longer;
        long end = triedAt + LockTime(count);
        LockedUntil = end > LockedUntil ? end : LockedUntil;
    }

    private void Remove(int at)
    {
        if (at >= 0)
        {
            long[] shorter = new long[_entries.Length - Entry];
            Array.Copy(_entries, shorter, at);
            Array.Copy(_entries, at + Entry, shorter, at, shorter.Length - at);
            _entries = shorter;
        }
    }
}
