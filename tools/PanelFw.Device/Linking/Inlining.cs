using Mono.Cecil;
using Mono.Cecil.Cil;

namespace PanelFw.Device;

/// <summary>
/// Keeps the runtime from a fault of its own. It runs a small instance method in its caller's frame, and a collection then takes
/// one stale word of that frame for a reference, which now and then crashes it. A method with an attribute always gets a frame.
/// </summary>
internal static class Inlining
{
    /// <summary>
    /// Gives a method an attribute if a collection can happen in it. The metadata processor keeps only the fact that it has
    /// one.
    /// </summary>
    /// <param name="method">A method with its body.</param>
    /// <param name="root">The core library's Object.</param>
    internal static void PreventIfUnsafe(MethodDefinition method, TypeReference root)
    {
        if (method is { IsStatic: false, IsConstructor: false } && method.Body.Instructions.Any(Allocates))
        {
            TypeReference attribute = new("System.Diagnostics", "DebuggerNonUserCodeAttribute", method.Module, root.Scope);
            MethodReference constructor = new(".ctor", method.Module.TypeSystem.Void, attribute) { HasThis = true };
            method.CustomAttributes.Add(new(constructor));
        }
    }

    // A call's frame is on the heap too.
    private static bool Allocates(Instruction instruction) =>
        instruction.OpCode.FlowControl is FlowControl.Call or FlowControl.Throw
        || instruction.OpCode.Code is Code.Newarr or Code.Box or Code.Ldstr or Code.Ldftn or Code.Ldvirtftn;
}
