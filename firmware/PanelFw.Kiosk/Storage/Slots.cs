namespace PanelFw.Kiosk;

/// <summary>
/// Keeps one checksummed record in two files, since a file cannot be replaced in one step. A new record goes to the file
/// that does not hold the good one, so a power cut leaves the old or the new.
/// </summary>
/// <remarks>A file is the record, ending in its CRC-32, and then a sequence number and its complement.</remarks>
internal sealed class Slots
{
    internal readonly IStorage Storage;

    internal const int Trailer = 8;

    private const int None = -1;

    private readonly string _name;

    // The slot that is taken to be good until it is rejected, and the one to fall back on.
    private int _good;
    private int _older;
    private int _sequence;

    // The slot that is being written.
    private int _spare;

    internal Slots(IStorage storage, string name)
    {
        Storage = storage;
        _name = name;
        int first = Sequence(0), second = Sequence(1), newer = second > first ? 1 : 0;
        _sequence = newer == 0 ? first : second;
        _good = _sequence > 0 ? newer : None;
        _older = (newer == 0 ? second : first) > 0 ? 1 - newer : None;
        _sequence = _sequence < 0 ? 0 : _sequence;
        AnyFile = first >= 0 || second >= 0;
    }

    /// <summary>Whether anything was ever written, whole or not.</summary>
    internal bool AnyFile { get; }

    internal static string FileName(string name, int slot) => name + slot + ".bin";

    /// <summary>Ends a record's file.</summary>
    internal static void Seal(Packer file, int sequence)
    {
        file.Number(sequence);
        file.Number(~sequence);
    }

    /// <summary>The newest file that was finished and has not been rejected, or null. It has not been checked.</summary>
    internal IFile? Open() => _good == None ? null : Storage.Open(FileName(_name, _good));

    /// <summary>The newest record that is whole, without its checksum, or null.</summary>
    internal Unpacker? OpenWhole()
    {
        for (; Open() is { } file; Reject())
        {
            if (IsWhole(file))
            {
                return new Unpacker(file, file.Length - Trailer - 4);
            }

            file.Dispose();
        }

        return null;
    }

    /// <summary>The file that was opened is damaged.</summary>
    internal void Reject()
    {
        _good = _older;
        _older = None;
    }

    internal bool IsWhole(IFile file) => IsSealed(file, file.Length - Trailer, Storage.Native);

    /// <summary>Whether the first bytes of a file end in their own checksum.</summary>
    internal static bool IsSealed(IFile file, int end, INativeCode native)
    {
        IChecksum checksum = native.NewChecksum();
        byte[] chunk = new byte[512];
        for (int at = 0; at < end; at += chunk.Length)
        {
            int count = end - at < chunk.Length ? end - at : chunk.Length;
            file.Read(at, chunk, 0, count);
            checksum.Add(chunk, 0, count);
        }

        return checksum.Value == Packer.Residue;
    }

    internal Packer Begin()
    {
        // A file that is written over keeps its blocks until it is closed, and there may be no room for three.
        _older = None;
        _spare = _good == 0 ? 1 : 0;
        Storage.Delete(FileName(_name, _spare));
        return new(Storage.Create(FileName(_name, _spare)), Storage.Native.NewChecksum());
    }

    /// <summary>Makes the record that has been written the good one, once it has been read back.</summary>
    internal void Commit(Packer file)
    {
        Seal(file, _sequence + 1);
        file.Dispose();
        if (Sequence(_spare) != _sequence + 1 || !IsWhole(_spare))
        {
            Storage.Delete(FileName(_name, _spare));
            throw new System.IO.IOException();
        }

        _sequence++;
        _good = _spare;
    }

    private bool IsWhole(int slot)
    {
        using IFile file = Storage.Open(FileName(_name, slot))!;
        return IsWhole(file);
    }

    /// <summary>-1 for no file, and 0 for an unfinished one.</summary>
    private int Sequence(int slot)
    {
        if (Storage.Open(FileName(_name, slot)) is not { } file)
        {
            return -1;
        }

        using Unpacker trailer = new(file, file.Length) { Position = file.Length - Trailer };
        int sequence = trailer.Position < 4 ? 0 : trailer.Number();
        return sequence is > 0 and < int.MaxValue && trailer.Number() == ~sequence ? sequence : 0;
    }
}
