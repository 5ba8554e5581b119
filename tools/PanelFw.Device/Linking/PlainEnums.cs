using Mono.Cecil;

namespace PanelFw.Device;

/// <summary>
/// Finds the enums that a program cannot tell from their numbers, and that therefore need no type in its image.
/// </summary>
internal static class PlainEnums
{
    internal static HashSet<TypeDefinition> Find(ProgramAssemblies assemblies, Reach reach)
    {
        IMemberDefinition[] members = [.. assemblies.Own.SelectMany(reach.In)];
        MethodDefinition[] methods = [.. members.OfType<MethodDefinition>()];
        HashSet<TypeDefinition> plain = [.. members.OfType<TypeDefinition>().Where(type => type.IsEnum)];

        IEnumerable<TypeDefinition> Among(IEnumerable<TypeReference> types) =>
            types.Select(type => assemblies.Definition(type.GetElementType())).OfType<TypeDefinition>();

        string Erased(TypeReference type) => assemblies.Definition(type.GetElementType()) is TypeDefinition { IsEnum: true } named
            ? type.FullName.Replace(named.FullName, Underlying(named).FullName, StringComparison.Ordinal)
            : type.FullName;

        // An instruction names one to box it, to test for it or to make an array of it.
        plain.ExceptWith(Among(methods.Where(method => method.HasBody).SelectMany(method => method.Body.Instructions)
            .Select(instruction => instruction.Operand).OfType<TypeReference>()));

        // Two methods must not come to look alike, if one could then be taken for the other.
        foreach (MethodDefinition[] alike in methods
            .GroupBy(method => $"{method.Name}({string.Join(',', Reach.Signature(method).Select(Erased))})")
            .Select(group => group.ToArray()))
        {
            plain.ExceptWith(Among(alike.Where(one => alike.Any(other => Clash(one, other))).SelectMany(Reach.Signature)));
        }

        return plain;
    }

    internal static TypeReference Underlying(TypeDefinition type) => type.Fields.Single(field => !field.IsStatic).FieldType;

    private static bool Clash(MethodDefinition one, MethodDefinition other) =>
        (one.DeclaringType == other.DeclaringType || one.IsVirtual || other.IsVirtual)
        && !Reach.Signature(one).Select(type => type.FullName)
            .SequenceEqual(Reach.Signature(other).Select(type => type.FullName));
}
