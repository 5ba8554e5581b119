using System.Buffers.Binary;

namespace PanelFw.Device;

/// <summary>What the header and the tables of a .pe file say. The layout is the runtime's CLR_RECORD_ASSEMBLY.</summary>
internal sealed class PeFile
{
    private const int NativeChecksumOffset = 20;
    private const int TableStartsOffset = 40;
    private const int PaddingsOffset = 108;

    private const int TypeBytes = 24;
    private const int StaticFieldsInType = 20;
    private const int ResourceBytes = 8;

    private readonly string _path;
    private readonly byte[] _bytes;

    internal PeFile(string path)
    {
        _path = path;
        _bytes = File.ReadAllBytes(path);
        if (!_bytes.AsSpan().StartsWith("NFMRK1"u8) || _bytes.Length < NativeChecksumOffset + sizeof(uint))
        {
            throw PanelException.Failure($"{path} is not an assembly for version 1 of nanoFramework. Restore its package again.");
        }
    }

    private enum Table
    {
        AssemblyReferences,
        TypeReferences,
        FieldReferences,
        MethodReferences,
        Types,
        Fields,
        Methods,
        Resources = 9,
        Strings = 11,
        Signatures,
        Code,
    }

    /// <summary>The checksum of the native methods that it expects of the runtime: 0 if it has none.</summary>
    internal uint NativeChecksum => BinaryPrimitives.ReadUInt32LittleEndian(_bytes.AsSpan(NativeChecksumOffset));

    /// <summary>What it takes of the heap by being loaded.</summary>
    internal int TableBytes => AssemblyTables.Bytes(
        references: (Size(Table.AssemblyReferences) / 12)
            + ((Size(Table.TypeReferences) + Size(Table.FieldReferences) + Size(Table.MethodReferences)) / 8),
        types: Size(Table.Types) / TypeBytes,
        methods: Size(Table.Methods) / 16,
        fields: Size(Table.Fields) / 8,
        statics: Rows(Table.Types, TypeBytes).Sum(row => _bytes[row + StaticFieldsInType]));

    /// <summary>The last row only marks the end.</summary>
    internal IEnumerable<short> ResourceIds =>
        Rows(Table.Resources, ResourceBytes).SkipLast(1).Select(row => BitConverter.ToInt16(_bytes, row));

    /// <summary>Offsets into these tables have 16 bits, and the metadata processor lets some of them wrap in silence.</summary>
    internal void CheckLimits()
    {
        (Table, string)[] limited = [(Table.Code, "IL"), (Table.Strings, "strings"), (Table.Signatures, "array initialisers")];
        foreach ((Table table, string what) in limited)
        {
            if (Size(table) > ushort.MaxValue)
            {
                throw PanelException.Failure(
                    $"{Path.GetFileName(_path)} has {Size(table):N0} bytes of {what}, "
                    + $"and an assembly can hold {ushort.MaxValue:N0}. Move some to another project.");
            }
        }
    }

    private int Start(Table table) => BinaryPrimitives.ReadInt32LittleEndian(_bytes.AsSpan(TableStartsOffset + (4 * (int)table)));

    private int Size(Table table) => Start(table + 1) - Start(table) - _bytes[PaddingsOffset + (int)table];

    private IEnumerable<int> Rows(Table table, int rowBytes) =>
        Enumerable.Range(0, Size(table) / rowBytes).Select(row => Start(table) + (row * rowBytes));
}
