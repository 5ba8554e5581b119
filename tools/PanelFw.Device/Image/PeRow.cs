using System.Buffers.Binary;

namespace PanelFw.Device;

/// <summary>A row of a table in a .pe file. Its layout is one of the runtime's CLR_RECORD structs, in nanoCLR_Types.h.</summary>
internal readonly record struct PeRow(PeFile File, PeTable Table, int Index)
{
    /// <summary>In a column: no row, no signature or no code.</summary>
    internal const int None = 0xFFFF;

    /// <summary>In a column or an operand: the row is a reference to what another assembly defines.</summary>
    internal const int ReferenceBit = 0x8000;

    internal ReadOnlySpan<byte> Bytes => File.Bytes(Table).Slice(Index * PeFile.RowBytes(Table), PeFile.RowBytes(Table));

    internal int NameId => Word(0);

    /// <summary>Of a type or a reference to one.</summary>
    internal int NamespaceId => Word(2);

    internal PeRow? BaseType => TypeIn(Word(TypeColumn.Base));

    /// <summary>
    /// Of a type, the one that it is nested in. Of a reference, the reference to the assembly or the type that has its target.
    /// </summary>
    internal PeRow? Scope => Table switch
    {
        PeTable.Types => TypeIn(Word(TypeColumn.Enclosing)),
        PeTable.TypeReferences when Word(ReferenceColumn.TypeScope) is var scope => scope < ReferenceBit
            ? new PeRow(File, PeTable.AssemblyReferences, scope)
            : TypeIn(scope),
        PeTable.FieldReferences or PeTable.MethodReferences => new(File, PeTable.TypeReferences, Word(ReferenceColumn.Owner)),
        _ => null,
    };

    /// <summary>A type's methods: the virtual ones, then the other instance ones, then the static ones.</summary>
    internal IEnumerable<PeRow> Methods => File.Rows(
        PeTable.Methods,
        Word(TypeColumn.FirstMethod),
        Bytes[TypeColumn.VirtualMethods] + Bytes[TypeColumn.InstanceMethods] + Bytes[TypeColumn.StaticMethods]);

    internal IEnumerable<PeRow> StaticFields =>
        File.Rows(PeTable.Fields, Word(TypeColumn.FirstStaticField), Bytes[TypeColumn.StaticFields]);

    internal IEnumerable<PeRow> InstanceFields =>
        File.Rows(PeTable.Fields, Word(TypeColumn.FirstInstanceField), Bytes[TypeColumn.InstanceFields]);

    /// <summary>Whether a type is a struct or an enum.</summary>
    internal bool IsValueType => (Word(TypeColumn.Flags) & 0x10) != 0;

    /// <summary>Whether a type's static constructor, if it has one, is only the initialisers of its fields.</summary>
    internal bool IsBeforeFieldInit => (Word(TypeColumn.Flags) & 0x1000) != 0;

    internal PeMethodKinds Kinds => (PeMethodKinds)BinaryPrimitives.ReadInt32LittleEndian(Bytes[MethodColumn.Flags..]);

    internal bool HasCode => Word(MethodColumn.Code) != None;

    internal bool IsNative => !HasCode && !Is(PeMethodKinds.Abstract | PeMethodKinds.OfDelegate);

    /// <summary>Whether a method is of any of these kinds.</summary>
    internal bool Is(PeMethodKinds kinds) => (Kinds & kinds) != 0;

    internal int Word(int column) => BinaryPrimitives.ReadUInt16LittleEndian(Bytes[column..]);

    internal PeRow? TypeIn(int value) => value == None
        ? null
        : new(File, value < ReferenceBit ? PeTable.Types : PeTable.TypeReferences, value & ~ReferenceBit);

    public override string ToString() => $"{File.Name} {Table} {Index}";
}

/// <summary>The flags of a method's row that linking cares about.</summary>
[Flags]
internal enum PeMethodKinds
{
    Static = 0x10,
    Virtual = 0x40,
    Abstract = 0x200,
    Constructor = 0x1000,
    StaticConstructor = 0x2000,
    Finalizer = 0x4000,
    OfDelegate = 0xF0000,
    HasHandlers = 0x40000000,
    HasAttributes = int.MinValue,
}

/// <summary>Offsets in a type's row.</summary>
internal static class TypeColumn
{
    internal const int Base = 4;
    internal const int Enclosing = 6;
    internal const int Interfaces = 8;
    internal const int FirstMethod = 10;
    internal const int VirtualMethods = 12;
    internal const int InstanceMethods = 13;
    internal const int StaticMethods = 14;
    internal const int FirstStaticField = 16;
    internal const int FirstInstanceField = 18;
    internal const int StaticFields = 20;
    internal const int InstanceFields = 21;
    internal const int Flags = 22;
}

/// <summary>Offsets in a field's row.</summary>
internal static class FieldColumn
{
    internal const int Signature = 2;
    internal const int InitialBytes = 4;
    internal const int Flags = 6;
}

/// <summary>Offsets in a method's row.</summary>
internal static class MethodColumn
{
    internal const int Code = 2;
    internal const int Flags = 4;
    internal const int Arguments = 9;
    internal const int Locals = 10;
    internal const int LocalsSignature = 12;
    internal const int Signature = 14;
}

/// <summary>Offsets in the row of a reference to a type, and in that of a reference to a member.</summary>
internal static class ReferenceColumn
{
    internal const int TypeScope = 4;
    internal const int Owner = 2;
    internal const int Signature = 4;
}
