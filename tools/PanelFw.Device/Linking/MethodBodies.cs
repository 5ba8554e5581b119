using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace PanelFw.Device;

/// <summary>Copies and rewrites a method's IL.</summary>
internal static class MethodBodies
{
    /// <summary>Puts others in the place of each instruction for which a function gives any.</summary>
    internal static void Replace(MethodBody body, Func<Instruction, Instruction[]?> standIn)
    {
        (Instruction Old, Instruction[] Work)[] changes =
        [
            .. from old in body.Instructions.ToArray()
               let work = standIn(old)
               where work is not null
               select (old, work),
        ];
        if (changes.Length == 0)
        {
            return;
        }

        // A short branch may no longer reach.
        body.SimplifyMacros();
        ILProcessor code = body.GetILProcessor();
        foreach ((Instruction old, Instruction[] work) in changes)
        {
            // Branches and handlers may point at the old one, so it becomes the first of the new.
            (old.OpCode, old.Operand) = (work[0].OpCode, work[0].Operand);
            Array.ForEach([.. work.Skip(1).Reverse()], each => code.InsertAfter(old, each));
        }

        body.OptimizeMacros();
    }

    /// <summary>Copies it to a method in another assembly.</summary>
    /// <param name="from">The original.</param>
    /// <param name="to">An empty body, whose method has its parameters.</param>
    /// <param name="map">Gives what a type, method or field is in the other assembly.</param>
    internal static void Copy(MethodBody from, MethodBody to, Func<MemberReference, MemberReference> map)
    {
        to.InitLocals = from.InitLocals;
        foreach (VariableDefinition local in from.Variables)
        {
            to.Variables.Add(new VariableDefinition((TypeReference)map(local.VariableType)));
        }

        Dictionary<Instruction, Instruction> copies =
            from.Instructions.ToDictionary(each => each, _ => Instruction.Create(OpCodes.Nop));
        Instruction? At(Instruction? original) => original is null ? null : copies[original];

        foreach (Instruction original in from.Instructions)
        {
            Instruction copy = copies[original];
            copy.OpCode = original.OpCode;
            copy.Operand = original.Operand switch
            {
                MemberReference member => map(member),
                Instruction target => At(target),
                Instruction[] targets => Array.ConvertAll(targets, At),
                VariableDefinition local => to.Variables[local.Index],
                ParameterDefinition parameter => parameter.Index < 0 ? to.ThisParameter : to.Method.Parameters[parameter.Index],
                var other => other,
            };
            to.Instructions.Add(copy);
        }

        foreach (ExceptionHandler handler in from.ExceptionHandlers)
        {
            to.ExceptionHandlers.Add(new ExceptionHandler(handler.HandlerType)
            {
                TryStart = At(handler.TryStart),
                TryEnd = At(handler.TryEnd),
                FilterStart = At(handler.FilterStart),
                HandlerStart = At(handler.HandlerStart),
                HandlerEnd = At(handler.HandlerEnd),
                CatchType = handler.CatchType is null ? null : (TypeReference)map(handler.CatchType),
            });
        }
    }
}
