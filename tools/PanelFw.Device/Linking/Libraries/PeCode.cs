using System.Buffers.Binary;
using Mono.Cecil.Cil;

namespace PanelFw.Device;

/// <summary>An instruction in a .pe file. One that names a type, a method or a field has that row as its target.</summary>
internal sealed record PeInstruction(OpCode OpCode, byte[] Operand, PeRow? Target = null)
{
    internal int Size => OpCode.Size + Operand.Length;
}

/// <summary>An exception handler's record, and the type that it catches if it names one.</summary>
internal sealed record PeHandler(byte[] Record, PeRow? Caught);

/// <summary>A method's code in a .pe file. That is IL, but most tokens and long branches have two bytes.</summary>
internal sealed record PeCode(PeInstruction[] Instructions, PeHandler[] Handlers)
{
    private const int TwoByteOpCode = 0xFE;
    private const int HandlerBytes = 12;
    private const int CatchMode = 0;

    // The two highest bits of a type's token choose among these.
    private const int TypeTableShift = 14;
    private static readonly PeTable[] s_typeTables = [PeTable.Types, PeTable.TypeReferences, PeTable.ArrayTypes];

    private static readonly Dictionary<short, OpCode> s_opCodes = typeof(OpCodes).GetFields()
        .Select(field => (OpCode)field.GetValue(null)!).ToDictionary(opCode => opCode.Value);

    internal static PeCode Of(PeRow method)
    {
        // It ends where the next method's code begins.
        PeFile file = method.File;
        int end = file.Rows(PeTable.Methods).Skip(method.Index + 1).Where(next => next.HasCode)
            .Select(next => next.Word(MethodColumn.Code)).FirstOrDefault(file.Bytes(PeTable.Code).Length);
        ReadOnlySpan<byte> code = file.Bytes(PeTable.Code)[method.Word(MethodColumn.Code)..end];
        PeHandler[] handlers = [];
        if (method.Is(PeMethodKinds.HasHandlers))
        {
            Index first = ^(1 + (code[^1] * HandlerBytes));
            handlers = [.. code[first..^1].ToArray().Chunk(HandlerBytes).Select(record => ReadHandler(method, record))];
            code = code[..first];
        }

        List<PeInstruction> instructions = [];
        for (; !code.IsEmpty; code = code[instructions[^1].Size..])
        {
            instructions.Add(ReadInstruction(file, code));
        }

        return new([.. instructions], handlers);
    }

    /// <summary>The code for a file whose rows have other indices. Each instruction keeps its size.</summary>
    internal byte[] ToBytes(Func<PeRow, int> indexOf)
    {
        List<byte> code = [];
        foreach ((OpCode opCode, byte[] operand, PeRow? target) in Instructions)
        {
            code.AddRange(opCode.Size == 1 ? [opCode.Op2] : [opCode.Op1, opCode.Op2]);
            code.AddRange(target is { } row ? Renumbered(operand, 0, row, indexOf) : operand);
        }

        foreach ((byte[] record, PeRow? caught) in Handlers)
        {
            code.AddRange(caught is { } row ? Renumbered(record, 2, row, indexOf) : record);
        }

        return Handlers.Length == 0 ? [.. code] : [.. code, (byte)Handlers.Length];
    }

    // In every kind of token, the index is the lowest bits.
    private static byte[] Renumbered(byte[] original, int offset, PeRow row, Func<PeRow, int> indexOf)
    {
        byte[] bytes = [.. original];
        BinaryPrimitives.WriteUInt16LittleEndian(bytes.AsSpan(offset), (ushort)(Word(bytes, offset) - row.Index + indexOf(row)));
        return bytes;
    }

    private static int Word(byte[] bytes, int offset) => BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(offset));

    private static PeHandler ReadHandler(PeRow method, byte[] record) =>
        new(record, Word(record, 0) == CatchMode ? method.TypeIn(Word(record, 2)) : null);

    private static PeInstruction ReadInstruction(PeFile file, ReadOnlySpan<byte> code)
    {
        OpCode opCode = s_opCodes[code[0] == TwoByteOpCode ? BinaryPrimitives.ReadInt16BigEndian(code) : code[0]];
        int size = opCode.OperandType switch
        {
            OperandType.InlineNone => 0,
            OperandType.ShortInlineArg or OperandType.ShortInlineVar => 1,
            OperandType.ShortInlineBrTarget or OperandType.ShortInlineI => 1,
            OperandType.InlineI or OperandType.ShortInlineR or OperandType.InlineTok => 4,
            OperandType.InlineI8 or OperandType.InlineR => 8,
            OperandType.InlineSwitch => 1 + (2 * code[1]),
            _ => 2,
        };
        byte[] operand = code.Slice(opCode.Size, size).ToArray();
        PeRow Member(PeTable defined, PeTable referred) =>
            new(file, Word(operand, 0) < PeRow.ReferenceBit ? defined : referred, Word(operand, 0) & ~PeRow.ReferenceBit);
        return new(opCode, operand, opCode.OperandType switch
        {
            OperandType.InlineMethod => Member(PeTable.Methods, PeTable.MethodReferences),
            OperandType.InlineField => Member(PeTable.Fields, PeTable.FieldReferences),
            OperandType.InlineType =>
                new PeRow(file, s_typeTables[Word(operand, 0) >> TypeTableShift], Word(operand, 0) % (1 << TypeTableShift)),
            OperandType.InlineTok => new PeRow(file, (PeTable)operand[^1], Word(operand, 0)),
            _ => null,
        });
    }
}
