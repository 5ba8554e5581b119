using Mono.Cecil;

namespace PanelFw.Cli;

/// <summary>One assembly of a linked program: what is kept of the assemblies that are merged into it.</summary>
internal sealed record LinkedPart(ModuleDefinition[] Sources, IMemberDefinition[] Members);

/// <summary>Decides what a program's image keeps, and shares that out among as few assemblies as will hold it.</summary>
internal sealed class LinkPlan
{
    /// <summary>What a part may be planned to have in each table. A .pe file's limit is 65,535, and code comes to about a byte a method less than planned.</summary>
    internal const int UsualRoom = 65_300;

    /// <summary>The most static methods, or static fields, that a class can have.</summary>
    internal const int MostInClass = byte.MaxValue;

    private readonly HashSet<TypeDefinition> _plainEnums;
    private readonly List<LinkedPart> _parts = [];

    internal LinkPlan(ProgramAssemblies assemblies, Reach reach, int room = UsualRoom)
    {
        Assemblies = assemblies;
        Reach = reach;
        _plainEnums = PlainEnums.Find(assemblies, reach);

        // Parts cannot refer to each other in a circle. So whole assemblies are taken in order, and none goes before one that it refers to.
        List<List<PartSize>> sizes = [];
        foreach (ModuleDefinition module in assemblies.Own)
        {
            IMemberDefinition[] members = [.. reach.In(module).Where(Keeps)];
            PartSize size = new(members, members.SelectMany(reach.Uses), LinkedName);
            bool IsNeeded(ModuleDefinition other) => module == assemblies.Program || module.AssemblyReferences.Any(name => name.Name == other.Assembly.Name.Name);
            int part = sizes.FindIndex(Math.Max(0, _parts.FindLastIndex(earlier => earlier.Sources.Any(IsNeeded))), held => PartSize.Fullest([.. held, size]) <= room);
            if (part < 0)
            {
                _parts.Add(new LinkedPart([module], members));
                sizes.Add([size]);
            }
            else
            {
                _parts[part] = new LinkedPart([.. _parts[part].Sources, module], [.. _parts[part].Members, .. members]);
                sizes[part].Add(size);
            }
        }
    }

    internal ProgramAssemblies Assemblies { get; }

    internal Reach Reach { get; }

    /// <summary>The program is in the last.</summary>
    internal IReadOnlyList<LinkedPart> Parts => _parts;

    /// <summary>Whether the image has it. The static members of a class that is not kept are gathered in another.</summary>
    internal bool Keeps(IMemberDefinition member) => Reach.Has(member) && !IsPlainEnum(member as TypeDefinition ?? member.DeclaringType);

    internal bool IsPlainEnum(TypeDefinition type) => _plainEnums.Contains(type);

    /// <summary>What a part's tables will take of the heap. It may be out by a few references.</summary>
    internal int TableBytes(LinkedPart part)
    {
        int gathered = part.Members.Count(member => member is MethodDefinition && !Keeps(member.DeclaringType));
        MemberReference[] outside = Outside(part);
        int assemblies = outside.OfType<TypeReference>().Select(type => type.Scope.Name).Distinct().Count();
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

    /// <summary>The types and members of other assemblies that a part refers to.</summary>
    private MemberReference[] Outside(LinkedPart part)
    {
        HashSet<MemberReference> used = [.. part.Members.SelectMany(Reach.Uses)];
        MemberReference[] members = [.. used.Where(member => member is not TypeReference && IsOutside(member, part))];
        IEnumerable<TypeReference> types = used.OfType<TypeReference>()
            .Concat(members.SelectMany(member => Reach.Signature(member).Append(member.DeclaringType)))
            .Concat(part.Members.OfType<TypeDefinition>().SelectMany(type => type.Interfaces.Select(face => face.InterfaceType)))
            .Select(type => type.GetElementType())
            .Distinct()
            .Where(type => IsOutside(type, part));
        return [.. members.Concat(types).DistinctBy(member => member.FullName)];
    }

    private bool IsOutside(MemberReference member, LinkedPart part) =>
        Assemblies.Definition(member) is not { } own || (Keeps(own) && !part.Sources.Contains(((MemberReference)own).Module));
}
