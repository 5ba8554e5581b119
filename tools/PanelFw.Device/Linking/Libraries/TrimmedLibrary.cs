using System.Buffers.Binary;

namespace PanelFw.Device;

/// <summary>
/// Writes a library's .pe file again, with only the rows that are reached. Its strings and resources take no heap, and stay as
/// they are. Its attributes go, since only reflection reads them.
/// </summary>
internal sealed class TrimmedLibrary
{
    // A static field of type object with no name, which holds the place of one that is gone.
    private const int StaticFlag = 0x10;
    private static readonly byte[] s_objectField = [0x06, 0x10];

    private readonly PeFile _file;
    private readonly LibraryReach _reach;
    private readonly Dictionary<PeRow, int> _indices;
    private readonly List<byte> _signatures = [];
    private readonly List<byte> _code = [];
    private readonly List<PeRow?> _fields = [];
    private int _statics;

    private TrimmedLibrary(PeFile file, LibraryReach reach)
    {
        (_file, _reach) = (file, reach);
        _indices = MethodSlots.Of(file, reach.Has);
        PeTable[] closedUp =
        [
            PeTable.AssemblyReferences, PeTable.TypeReferences, PeTable.FieldReferences, PeTable.MethodReferences,
            PeTable.Types, PeTable.ArrayTypes,
        ];
        foreach ((int index, PeRow row) in closedUp.SelectMany(table => Kept(table).Index()))
        {
            _indices[row] = index;
        }
    }

    internal static byte[] Write(PeFile file, LibraryReach reach) => file.With(new TrimmedLibrary(file, reach).WriteTable);

    private static void Put(byte[] row, int column, int value) =>
        BinaryPrimitives.WriteUInt16LittleEndian(row.AsSpan(column), checked((ushort)value));

    private IEnumerable<PeRow> Kept(PeTable table) => _file.Rows(table).Where(_reach.Has);

    // The tables are asked for in order. So the types lay out the fields, and the signatures and code are whole when due.
    private byte[] WriteTable(PeTable table) => table switch
    {
        PeTable.Types => [.. Kept(table).SelectMany(WriteType)],
        PeTable.Fields => [.. _fields.SelectMany(WriteField)],
        PeTable.Methods => WriteMethods(),
        PeTable.Attributes => [],
        PeTable.Signatures => [.. _signatures],
        PeTable.Code => [.. _code],
        PeTable.Strings or PeTable.Resources or PeTable.ResourceData or PeTable.ResourceFiles => _file.Bytes(table).ToArray(),
        _ => [.. Kept(table).SelectMany(WriteReference)],
    };

    private byte[] WriteReference(PeRow reference)
    {
        byte[] row = reference.Bytes.ToArray();
        if (reference.Table == PeTable.ArrayTypes)
        {
            Put(row, 0, Add(PeSignature.Of(reference)));
        }
        else if (reference.Table == PeTable.TypeReferences)
        {
            Put(row, ReferenceColumn.TypeScope, Token(reference.Scope));
        }
        else if (reference.Scope is { } owner)
        {
            Put(row, ReferenceColumn.Owner, _indices[owner]);
            Put(row, ReferenceColumn.Signature, Add(PeSignature.Of(reference)));
        }

        return row;
    }

    private byte[] WriteType(PeRow type)
    {
        byte[] row = type.Bytes.ToArray();
        Put(row, TypeColumn.Base, Token(type.BaseType));
        Put(row, TypeColumn.Enclosing, Token(type.Scope));
        Put(row, TypeColumn.Interfaces, Add(PeSignature.InterfacesOf(type, _reach.Has)));

        // The gaps among a type's methods are counted with the next method.
        PeRow[] methods = [.. type.Methods.Where(_reach.Has)];
        int first = methods.Length == 0 ? 0 : _indices[methods[0]];
        int CountUpTo(Func<PeRow, bool> isLast) =>
            methods.Where(isLast).Select(last => _indices[last] + 1 - first).LastOrDefault();
        int virtuals = CountUpTo(method => method.Is(PeMethodKinds.Virtual));
        int instances = CountUpTo(method => !method.Is(PeMethodKinds.Static));
        Put(row, TypeColumn.FirstMethod, first);
        row[TypeColumn.VirtualMethods] = checked((byte)virtuals);
        row[TypeColumn.InstanceMethods] = checked((byte)(instances - virtuals));
        row[TypeColumn.StaticMethods] = checked((byte)(CountUpTo(_ => true) - instances));

        int firstStatic = _fields.Count;
        AddStaticFields(type);
        Put(row, TypeColumn.FirstStaticField, firstStatic);
        row[TypeColumn.StaticFields] = checked((byte)(_fields.Count - firstStatic));
        Put(row, TypeColumn.FirstInstanceField, _fields.Count);
        type.InstanceFields.ToList().ForEach(AddField);
        return row;
    }

    // Statics are numbered through the whole assembly, in the order of its types.
    private void AddStaticFields(PeRow type)
    {
        foreach (PeRow field in type.StaticFields.Where(_reach.Has))
        {
            int index = _reach.IsPinned(field)
                ? _file.Rows(PeTable.Types).SelectMany(each => each.StaticFields).TakeWhile(other => other != field).Count()
                : _statics;
            _fields.AddRange(new PeRow?[index - _statics]);
            AddField(field);
            _statics = index + 1;
        }
    }

    private void AddField(PeRow field)
    {
        _indices[field] = _fields.Count;
        _fields.Add(field);
    }

    private byte[] WriteField(PeRow? kept)
    {
        byte[] row = kept?.Bytes.ToArray() ?? new byte[PeFile.RowBytes(PeTable.Fields)];
        if (kept is not { } field)
        {
            Put(row, FieldColumn.Signature, Add(s_objectField));
            Put(row, FieldColumn.InitialBytes, PeRow.None);
            Put(row, FieldColumn.Flags, StaticFlag);
            return row;
        }

        Put(row, FieldColumn.Signature, Add(PeSignature.Of(field)));
        if (field.Word(FieldColumn.InitialBytes) is not PeRow.None and var start)
        {
            ReadOnlySpan<byte> counted = _file.Bytes(PeTable.Signatures)[start..];
            int length = sizeof(ushort) + BinaryPrimitives.ReadUInt16LittleEndian(counted);
            Put(row, FieldColumn.InitialBytes, Add(counted[..length]));
        }

        return row;
    }

    // A gap has no name and no code.
    private byte[] WriteMethods()
    {
        List<byte> table = [];
        byte[] gap = new byte[PeFile.RowBytes(PeTable.Methods)];
        Put(gap, MethodColumn.Code, PeRow.None);
        foreach (PeRow method in Kept(PeTable.Methods).OrderBy(method => _indices[method]))
        {
            table.AddRange(Enumerable.Repeat(gap, _indices[method] - (table.Count / gap.Length)).SelectMany(row => row));
            table.AddRange(WriteMethod(method));
        }

        return [.. table];
    }

    private byte[] WriteMethod(PeRow method)
    {
        byte[] row = method.Bytes.ToArray();
        Put(row, MethodColumn.Signature, Add(PeSignature.Of(method)));
        Put(row, MethodColumn.LocalsSignature, Add(PeSignature.LocalsOf(method)));
        if (method.HasCode)
        {
            PeCode code = _reach.CodeOf(method);
            Put(row, MethodColumn.Code, _code.Count);
            _code.AddRange(code.ToBytes(target => _indices[target]));

            // As Inlining does for the program's own methods.
            if (!method.Is(PeMethodKinds.Static) && code.Instructions.Any(each => Inlining.Allocates(each.OpCode)))
            {
                PeMethodKinds kinds = method.Kinds | PeMethodKinds.HasAttributes;
                BinaryPrimitives.WriteInt32LittleEndian(row.AsSpan(MethodColumn.Flags), (int)kinds);
            }
        }

        return row;
    }

    private int Token(PeRow? row) =>
        row is { } known ? _indices[known] | (known.Table == PeTable.TypeReferences ? PeRow.ReferenceBit : 0) : PeRow.None;

    private int Add(PeSignature signature) => Add(signature.ToBytes(type => _indices[type]));

    private int Add(ReadOnlySpan<byte> bytes)
    {
        _signatures.AddRange(bytes);
        return _signatures.Count - bytes.Length;
    }
}
