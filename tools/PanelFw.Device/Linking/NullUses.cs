using Mono.Cecil;
using Mono.Cecil.Cil;

namespace PanelFw.Device;

/// <summary>
/// If a program makes no object of a class, it can use that class's methods and fields only on null. Such a use is replaced
/// with instructions that throw as it would, and that need neither the member nor anything that only it leads to.
/// </summary>
internal static class NullUses
{
    /// <summary>The class of which an instruction needs an object, or null if that is not one that can be replaced.</summary>
    internal static TypeDefinition? ClassOf(Instruction use, ProgramAssemblies assemblies)
    {
        if (use.OpCode.Code is not (Code.Call or Code.Callvirt or Code.Ldfld or Code.Stfld)
            || use.Previous?.OpCode.OpCodeType == OpCodeType.Prefix)
        {
            return null;
        }

        IMemberDefinition? member = assemblies.Definition((MemberReference)use.Operand);
        bool needsObject =
            member is FieldDefinition { IsStatic: false } or MethodDefinition { IsStatic: false, IsConstructor: false };
        return needsObject && member!.DeclaringType is { IsInterface: false, IsValueType: false } owner
            && StandIn(use, assemblies) is not null ? owner : null;
    }

    /// <summary>What takes its place. That leaves the stack as deep as it would have been.</summary>
    internal static Instruction[]? StandIn(Instruction use, ProgramAssemblies assemblies)
    {
        (int arguments, TypeReference? result) = use.Operand switch
        {
            MethodReference method => (method.Parameters.Count, method.ReturnType),
            FieldReference field when use.OpCode.Code == Code.Ldfld => (0, field.FieldType),
            _ => (1, null),
        };
        if (result is { IsValueType: true } && assemblies.Definition(result) is TypeDefinition { IsEnum: true } named)
        {
            result = PlainEnums.Underlying(named);
        }

        OpCode[]? toResult = result?.MetadataType switch
        {
            null or MetadataType.Void => [OpCodes.Pop],
            >= MetadataType.Boolean and <= MetadataType.UInt32 => [OpCodes.Conv_I4],
            MetadataType.Int64 or MetadataType.UInt64 => [OpCodes.Conv_I8],
            MetadataType.String or MetadataType.Object or MetadataType.Array or MetadataType.Class =>
                [OpCodes.Pop, OpCodes.Ldnull],
            _ => null,
        };

        // The length of null is what throws.
        return toResult is null
            ? null
            : Array.ConvertAll([.. Enumerable.Repeat(OpCodes.Pop, arguments), OpCodes.Ldlen, .. toResult], Instruction.Create);
    }
}
