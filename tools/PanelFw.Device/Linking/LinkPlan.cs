using Mono.Cecil;

namespace PanelFw.Device;

/// <summary>One assembly of a linked program: the types and members that it holds.</summary>
internal sealed record LinkedPart(IMemberDefinition[] Members);

/// <summary>Decides what a program's image keeps, and shares that out among assemblies that will hold it.</summary>
internal sealed class LinkPlan
{
    /// <summary>
    /// What a part may be planned to have in each table. A .pe file's limit is 65,535, and code comes to about a byte a
    /// method less than planned.
    /// </summary>
    internal const int UsualRoom = 65_300;

    /// <summary>The most static methods, or static fields, that a class can have.</summary>
    internal const int MostInClass = byte.MaxValue;

    private readonly HashSet<TypeDefinition> _plainEnums;

    internal LinkPlan(ProgramAssemblies assemblies, Reach reach, int room = UsualRoom)
    {
        Assemblies = assemblies;
        Reach = reach;
        _plainEnums = PlainEnums.Find(assemblies, reach);
        ClassGraph graph = new(this);
        Parts = [.. Partition.Of(graph, room).Select(classes => new LinkedPart(graph.Members(classes)))];
    }

    internal ProgramAssemblies Assemblies { get; }

    internal Reach Reach { get; }

    /// <summary>The program is in the last.</summary>
    internal IReadOnlyList<LinkedPart> Parts { get; }

    /// <summary>Whether the image has it. The static members of a class that is not kept are gathered in another.</summary>
    internal bool Keeps(IMemberDefinition member) =>
        Reach.Has(member) && !IsPlainEnum(member as TypeDefinition ?? member.DeclaringType);

    internal bool IsPlainEnum(TypeDefinition type) => _plainEnums.Contains(type);

    /// <summary>What a part's tables will take of the heap. It may be out by a few references.</summary>
    internal int TableBytes(LinkedPart part)
    {
        int gathered = part.Members.Count(member => member is MethodDefinition && !Keeps(member.DeclaringType));
        MemberReference[] outside = Outside(part.Members);
        int libraries = outside.OfType<TypeReference>().Where(type => Assemblies.Definition(type) is null)
            .DistinctBy(type => type.Scope.Name).Count();
        int assemblies = libraries + Parts.TakeWhile(other => other != part).Count();
        return AssemblyTables.Bytes(
            references: outside.Length + assemblies,
            types: part.Members.Count(member => member is TypeDefinition) + (gathered / MostInClass) + 1,
            methods: part.Members.Count(member => member is MethodDefinition),
            fields: part.Members.Count(member => member is FieldDefinition),
            statics: part.Members.Count(member => member is FieldDefinition { IsStatic: true }));
    }

    /// <summary>A gathered member is named after its class too, for stack traces.</summary>
    internal string LinkedName(MemberReference member) =>
        member is not TypeReference && Assemblies.Definition(member) is { } own && !Keeps(own.DeclaringType)
            ? $"{member.DeclaringType.Name}.{member.Name}"
            : member.Name;

    /// <summary>The types and members that some members refer to, and that are not among them.</summary>
    internal MemberReference[] Outside(IMemberDefinition[] part)
    {
        HashSet<IMemberDefinition> inside = [.. part];
        bool IsOutside(MemberReference member) =>
            Assemblies.Definition(member) is not { } own || (Keeps(own) && !inside.Contains(own));
        HashSet<MemberReference> used = [.. part.SelectMany(Reach.Uses)];
        MemberReference[] members = [.. used.Where(member => member is not TypeReference && IsOutside(member))];
        IEnumerable<TypeReference> types = used.OfType<TypeReference>()
            .Concat(members.SelectMany(member => Reach.Signature(member).Append(member.DeclaringType)))
            .Concat(part.OfType<TypeDefinition>().SelectMany(type => type.Interfaces.Select(face => face.InterfaceType)))
            .Select(type => type.GetElementType())
            .Distinct()
            .Where(IsOutside);
        return [.. members.Concat(types).DistinctBy(member => Assemblies.Definition(member) ?? (object)member.FullName)];
    }
}
