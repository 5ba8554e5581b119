using Mono.Cecil;
using Mono.Cecil.Cil;

namespace PanelFw.Device;

/// <summary>Copies a method's IL to a method in another assembly.</summary>
internal static class MethodBodies
{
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
