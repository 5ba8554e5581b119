using Mono.Cecil.Cil;

namespace PanelFw.Device;

/// <summary>
/// Splits a static constructor into the initialisers of its fields. The runtime runs every static constructor at the start,
/// so one for a field that nothing uses would fill the heap for nothing.
/// </summary>
internal static class StaticInitialisers
{
    /// <summary>Each ends by storing its field. Null if the constructor does anything else, and so must run whole.</summary>
    internal static PeInstruction[][]? Of(PeRow constructor, PeRow type)
    {
        PeCode code = PeCode.Of(constructor);
        bool isStraight =
            code.Instructions.SkipLast(1).All(each => each.OpCode.FlowControl is FlowControl.Next or FlowControl.Call);
        if (!type.IsBeforeFieldInit || !isStraight || code.Handlers.Length > 0 || constructor.Bytes[MethodColumn.Locals] > 0)
        {
            return null;
        }

        List<PeInstruction[]> initialisers = [];
        List<PeInstruction> current = [];
        foreach (PeInstruction instruction in code.Instructions.SkipLast(1))
        {
            current.Add(instruction);
            if (instruction.OpCode == OpCodes.Stsfld)
            {
                // After a dup, the value is still on the stack for the next.
                if (current[^2].OpCode == OpCodes.Dup || !type.StaticFields.Contains(instruction.Target!.Value))
                {
                    return null;
                }

                initialisers.Add([.. current]);
                current.Clear();
            }
        }

        return current.Count == 0 ? [.. initialisers] : null;
    }
}
