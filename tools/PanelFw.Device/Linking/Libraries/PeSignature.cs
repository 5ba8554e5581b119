namespace PanelFw.Device;

/// <summary>A run of bytes in a .pe file's table of signatures, with the types that it names by their rows.</summary>
internal sealed class PeSignature
{
    // Values of the runtime's CLR_DataType. The first two are followed by a row, and the others by another type.
    private const byte Class = 17;
    private const byte ValueType = 18;
    private const byte Array = 19;
    private const byte ByReference = 20;
    private const byte Pinned = 0x45;

    // The two lowest bits of a type's number choose among these.
    private static readonly PeTable[] s_tables = [PeTable.Types, PeTable.TypeReferences, PeTable.ArrayTypes];

    private readonly PeFile _file;
    private readonly List<(byte Byte, PeRow? Type)> _items = [];
    private int _position;

    private PeSignature(PeRow row, int column) => (_file, _position) = (row.File, row.Word(column));

    internal IEnumerable<PeRow> Types => _items.Select(item => item.Type).OfType<PeRow>();

    /// <summary>That of a method, a field, a reference to either, or an array type.</summary>
    internal static PeSignature Of(PeRow row)
    {
        PeSignature signature = new(row, row.Table switch
        {
            PeTable.Methods => MethodColumn.Signature,
            PeTable.Fields => FieldColumn.Signature,
            PeTable.ArrayTypes => 0,
            _ => ReferenceColumn.Signature,
        });
        if (row.Table != PeTable.ArrayTypes)
        {
            // The calling convention.
            signature.CopyByte();
        }

        int parameters = row.Table is PeTable.Methods or PeTable.MethodReferences ? signature.CopyByte() : 0;
        return signature.CopyTypes(1 + parameters);
    }

    internal static PeSignature LocalsOf(PeRow method) =>
        new PeSignature(method, MethodColumn.LocalsSignature).CopyTypes(method.Bytes[MethodColumn.Locals]);

    /// <summary>The interfaces that a type lists, less any that are not wanted.</summary>
    internal static PeSignature InterfacesOf(PeRow type, Func<PeRow, bool> isWanted)
    {
        PeSignature signature = new(type, TypeColumn.Interfaces);
        int count = signature._position == PeRow.None ? 0 : signature.ReadByte();
        PeRow[] wanted = [.. Enumerable.Range(0, count).Select(_ => signature.ReadType()).Where(isWanted)];
        signature._items.Add(((byte)wanted.Length, null));
        signature._items.AddRange(wanted.Select(face => ((byte)0, (PeRow?)face)));
        return signature;
    }

    /// <summary>A text that is the same in every assembly.</summary>
    internal string ToText(Func<PeRow, string> nameOf) =>
        string.Join(' ', _items.Select(item => item.Type is { } type ? nameOf(type) : $"{item.Byte}"));

    internal byte[] ToBytes(Func<PeRow, int> indexOf) =>
    [
        .. _items.SelectMany(item => item.Type is { } type
            ? Compressed((indexOf(type) << 2) | s_tables.IndexOf(type.Table))
            : [item.Byte]),
    ];

    // No library has 4,096 types, whose numbers would take four bytes.
    private static byte[] Compressed(int number) =>
        number < 0x80 ? [(byte)number] : [(byte)(0x80 | (number >> 8)), (byte)number];

    private byte ReadByte() => _file.Bytes(PeTable.Signatures)[_position++];

    private PeRow ReadType()
    {
        int first = ReadByte(), number = first < 0x80 ? first : ((first & 0x3F) << 8) | ReadByte();
        return new(_file, s_tables[number & 3], number >> 2);
    }

    private byte CopyByte()
    {
        _items.Add((ReadByte(), null));
        return _items[^1].Byte;
    }

    private PeSignature CopyTypes(int count)
    {
        while (count > 0)
        {
            byte kind = CopyByte();
            count -= kind is Array or ByReference or Pinned ? 0 : 1;
            if (kind is Class or ValueType)
            {
                _items.Add((0, ReadType()));
            }
        }

        return this;
    }
}
