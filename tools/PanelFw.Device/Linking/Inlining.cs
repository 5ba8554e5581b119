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
        if (method is { IsStatic: false, IsConstructor: false } && method.Body.Instructions.Any(each => Allocates(each.OpCode)))
        {
            TypeReference attribute = new("System.Diagnostics", "DebuggerNonUserCodeAttribute", method.Module, root.Scope);
            MethodReference constructor = new(".ctor", method.Module.TypeSystem.Void, attribute) { HasThis = true };
            method.CustomAttributes.Add(new(constructor));
        }
    }

    /// <summary>Whether an instruction takes from the heap. A call does, for its frame.</summary>
    internal static bool Allocates(OpCode opCode) =>
        opCode.FlowControl is FlowControl.Call or FlowControl.Throw
        || opCode.Code is Code.Newarr or Code.Box or Code.Ldstr or Code.Ldftn or Code.Ldvirtftn;
}
