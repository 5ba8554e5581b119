using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace PanelFw.Device;

/// <summary>
/// Replaces a call to a method that only passes its arguments on, as most getters and setters do, with that method's few
/// instructions. The image then needs neither the call nor the method's entry in its tables.
/// </summary>
internal sealed class Forwarders(ProgramAssemblies assemblies)
{
    // Beside loading its arguments and returning. With more, the image's code would grow.
    private const int MostInstructions = 5;

    private readonly HashSet<MethodDefinition> _expanded = [];

    /// <summary>Rewrites a method's body, in memory.</summary>
    internal void ExpandIn(MethodDefinition method)
    {
        if (method.HasBody && _expanded.Add(method))
        {
            MethodBodies.Replace(method.Body, WorkOf);
        }
    }

    private static Instruction Copy(Instruction original)
    {
        Instruction copy = Instruction.Create(OpCodes.Nop);
        (copy.OpCode, copy.Operand) = (original.OpCode, original.Operand);
        return copy;
    }

    /// <summary>The number of the argument that an instruction uses, or -1.</summary>
    private static int Argument(Instruction instruction) => instruction.OpCode.Code is >= Code.Ldarg_0 and <= Code.Ldarg_3
        ? instruction.OpCode.Code - Code.Ldarg_0
        : (instruction.Operand as ParameterDefinition)?.Sequence ?? -1;

    /// <summary>What can stand in place of a call, whose arguments are on the stack; or null.</summary>
    private Instruction[]? WorkOf(Instruction call)
    {
        bool isPlainCall = call.OpCode.Code is Code.Call or Code.Callvirt
            && call.Previous?.OpCode.OpCodeType != OpCodeType.Prefix;
        if (!isPlainCall || assemblies.Definition((MethodReference)call.Operand) is not MethodDefinition { HasBody: true } method
            || !IsAlwaysThisMethod(method) || method.Body.HasVariables || method.Body.HasExceptionHandlers)
        {
            return null;
        }

        ExpandIn(method);
        int arguments = method.Parameters.Count + (method.HasThis ? 1 : 0);
        Instruction[] all = [.. method.Body.Instructions], work = [.. all.Skip(arguments).SkipLast(1)];
        bool loadsInOrder = all.Take(arguments).Index()
            .All(each => Argument(each.Item) == each.Index && each.Item.OpCode.Code is not (Code.Ldarga or Code.Ldarga_S));
        bool isStraight = work.All(each => Argument(each) < 0 && each.OpCode.FlowControl is FlowControl.Next or FlowControl.Call);
        bool isShort = work.Length is > 0 and <= MostInstructions && all[^1].OpCode.Code == Code.Ret;
        return loadsInOrder && isStraight && isShort ? Array.ConvertAll(work, Copy) : null;
    }

    // A call to a static method may be what runs its class's static constructor.
    private static bool IsAlwaysThisMethod(MethodDefinition method) =>
        method is
        {
            IsConstructor: false, IsSynchronized: false, HasGenericParameters: false,
            DeclaringType.HasGenericParameters: false
        }
        && (!method.IsVirtual || method.IsFinal)
        && (!method.IsStatic || method.DeclaringType.IsBeforeFieldInit || method.DeclaringType.GetStaticConstructor() is null)
        && method.Name != Linker.CodeMaker;
}
