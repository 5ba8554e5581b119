using Mono.Cecil;
using Mono.Cecil.Cil;
using PanelFw.Esp32;

namespace PanelFw.Device;

/// <summary>
/// Joins a drawing program's Main to the firmware that starts it. C# could not call it, since it may be private.
/// </summary>
internal static class OwnMain
{
    /// <summary>Makes <see cref="DrawingProgram.Make"/> call the user's Main.</summary>
    internal static ProgramAssemblies CalledBy(ProgramAssemblies assemblies)
    {
        MethodDefinition main = assemblies.Own.Single(module => module.Assembly.Name.Name == CodeProject.AssemblyName).EntryPoint;
        MethodDefinition caller =
            assemblies.Program.GetType(typeof(DrawingProgram).FullName).Methods.Single(method => method.Name == Linker.CodeMaker);
        caller.Body = new(caller);
        ILProcessor code = caller.Body.GetILProcessor();
        if (main.HasParameters)
        {
            code.Emit(OpCodes.Ldc_I4_0);
            code.Emit(OpCodes.Newarr, caller.Module.TypeSystem.String);
        }

        code.Emit(OpCodes.Call, caller.Module.ImportReference(main));
        if (main.ReturnType.MetadataType != MetadataType.Void)
        {
            code.Emit(OpCodes.Pop);
        }

        code.Emit(OpCodes.Ret);
        return assemblies;
    }
}
