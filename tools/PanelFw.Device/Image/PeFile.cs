using System.Buffers.Binary;

namespace PanelFw.Device;

/// <summary>The tables of a .pe file, in their order there.</summary>
internal enum PeTable
{
    AssemblyReferences,
    TypeReferences,
    FieldReferences,
    MethodReferences,
    Types,
    Fields,
    Methods,
    Attributes,
    ArrayTypes,
    Resources,
    ResourceData,
    Strings,
    Signatures,
    Code,
    ResourceFiles,
}

/// <summary>A .pe file's header and tables. The layout is the runtime's CLR_RECORD_ASSEMBLY.</summary>
internal sealed class PeFile
{
    internal const int HeaderBytes = 124;

    private const int HeaderCrcOffset = 8;
    private const int TablesCrcOffset = 12;
    private const int NativeChecksumOffset = 20;
    private const int VersionOffset = 28;
    private const int NameOffset = 36;
    private const int TableStartsOffset = 40;
    private const int PaddingsOffset = 108;

    private const uint CrcPolynomial = 0x04C11DB7;

    private readonly byte[] _bytes;

    internal PeFile(string path)
        : this(path, File.ReadAllBytes(path))
    {
    }

    internal PeFile(string path, byte[] bytes)
    {
        (Location, _bytes) = (path, bytes);
        if (!_bytes.AsSpan().StartsWith("NFMRK1"u8) || _bytes.Length < NativeChecksumOffset + sizeof(uint))
        {
            throw PanelException.Failure($"{path} is not an assembly for version 1 of nanoFramework. Restore its package again.");
        }
    }

    internal string Location { get; }

    internal string Name => Path.GetFileNameWithoutExtension(Location);

    /// <summary>The string by which other assemblies refer to it.</summary>
    internal int NameId => Word(NameOffset);

    /// <summary>The first three numbers, which are those of its package.</summary>
    internal Version Version => new(Word(VersionOffset), Word(VersionOffset + 2), Word(VersionOffset + 4));

    /// <summary>The checksum of the native methods that it expects of the runtime: 0 if it has none.</summary>
    internal uint NativeChecksum => BinaryPrimitives.ReadUInt32LittleEndian(_bytes.AsSpan(NativeChecksumOffset));

    /// <summary>What it takes of the heap by being loaded.</summary>
    internal int TableBytes => AssemblyTables.Bytes(
        references: Count(PeTable.AssemblyReferences) + Count(PeTable.TypeReferences)
            + Count(PeTable.FieldReferences) + Count(PeTable.MethodReferences),
        types: Count(PeTable.Types),
        methods: Count(PeTable.Methods),
        fields: Count(PeTable.Fields),
        statics: Rows(PeTable.Types).Sum(type => type.StaticFields.Count()));

    /// <summary>The last row only marks the end.</summary>
    internal IEnumerable<short> ResourceIds => Rows(PeTable.Resources).SkipLast(1).Select(row => (short)row.Word(0));

    internal static int RowBytes(PeTable table) => table switch
    {
        PeTable.AssemblyReferences => 12,
        PeTable.Types => 24,
        PeTable.Methods => 16,
        PeTable.ArrayTypes => 4,
        _ => 8,
    };

    internal ReadOnlySpan<byte> Bytes(PeTable table) => _bytes.AsSpan(Start(table), Size(table));

    internal int Count(PeTable table) => Size(table) / RowBytes(table);

    internal IEnumerable<PeRow> Rows(PeTable table) => Rows(table, 0, Count(table));

    internal IEnumerable<PeRow> Rows(PeTable table, int first, int count) =>
        Enumerable.Range(first, count).Select(index => new PeRow(this, table, index));

    /// <summary>A file with this one's name, version and native checksum, and with other tables.</summary>
    internal byte[] With(Func<PeTable, byte[]> tables)
    {
        byte[] header = _bytes[..HeaderBytes];
        List<byte> body = [];
        void Put(int offset, uint value) => BinaryPrimitives.WriteUInt32LittleEndian(header.AsSpan(offset), value);
        foreach (PeTable table in Enum.GetValues<PeTable>())
        {
            body.AddRange(tables(table));
            int padding = -body.Count & 3;
            body.AddRange(new byte[padding]);
            header[PaddingsOffset + (int)table] = (byte)padding;
            Put(TableStartsOffset + (4 * ((int)table + 1)), (uint)(HeaderBytes + body.Count));
        }

        Put(TableStartsOffset, HeaderBytes);
        Put(TablesCrcOffset, Crc(body));
        Put(HeaderCrcOffset, 0);
        Put(HeaderCrcOffset, Crc(header));
        return [.. header, .. body];
    }

    /// <summary>Offsets into these tables have 16 bits, and the metadata processor lets some of them wrap in silence.</summary>
    internal void CheckLimits()
    {
        (PeTable, string)[] limited =
            [(PeTable.Code, "IL"), (PeTable.Strings, "strings"), (PeTable.Signatures, "array initialisers")];
        foreach ((PeTable table, string what) in limited)
        {
            if (Size(table) > ushort.MaxValue)
            {
                throw PanelException.Failure(
                    $"{Path.GetFileName(Location)} has {Size(table):N0} bytes of {what}, "
                    + $"and an assembly can hold {ushort.MaxValue:N0}. Move some to another project.");
            }
        }
    }

    // Not the CRC-32 of System.IO.Hashing: this one takes the highest bit first, and inverts nothing.
    private static uint Crc(IEnumerable<byte> bytes)
    {
        uint crc = 0;
        foreach (byte next in bytes)
        {
            crc ^= (uint)next << 24;
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc << 1) ^ (crc >> 31 == 0 ? 0 : CrcPolynomial);
            }
        }

        return crc;
    }

    private int Word(int offset) => BinaryPrimitives.ReadUInt16LittleEndian(_bytes.AsSpan(offset));

    private int Start(PeTable table) =>
        BinaryPrimitives.ReadInt32LittleEndian(_bytes.AsSpan(TableStartsOffset + (4 * (int)table)));

    private int Size(PeTable table) => Start(table + 1) - Start(table) - _bytes[PaddingsOffset + (int)table];
}
