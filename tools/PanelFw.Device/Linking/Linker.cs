using Mono.Cecil;
using Mono.Cecil.Cil;

namespace PanelFw.Device;

/// <summary>
/// Copies what a plan keeps into new .NET assemblies, for the metadata processor to convert. All of it becomes public,
/// no type stays nested, and the original attributes, properties, events and constants are left behind.
/// </summary>
internal sealed class Linker : IDisposable
{
    /// <summary>The method that starts the user's code on the device: a kiosk's, or a drawing program's.</summary>
    internal const string CodeMaker = "Make";

    private const TypeAttributes StaticClass = TypeAttributes.Public | TypeAttributes.Abstract | TypeAttributes.Sealed;

    private readonly LinkPlan _plan;
    private readonly Dictionary<IMemberDefinition, MemberReference> _copies = [];
    private readonly HashSet<string> _names = [];
    private readonly List<ModuleDefinition> _modules = [];

    internal Linker(LinkPlan plan)
    {
        _plan = plan;
        foreach (LinkedPart part in plan.Parts)
        {
            _modules.Add(Copy(part));
        }

        MethodDefinition main = (MethodDefinition)_copies[plan.Assemblies.Program.EntryPoint];
        _modules[^1].EntryPoint = main;
        IEnumerable<Resource> resources = plan.Assemblies.Own.SelectMany(source => source.Resources);
        foreach (EmbeddedResource resource in resources.OfType<EmbeddedResource>())
        {
            _modules[^1].Resources.Add(new EmbeddedResource(resource.Name, resource.Attributes, resource.GetResourceData()));
        }

        // An exception before Main's own handler would end the firmware, so the user's wait until their code is made.
        MethodDefinition? maker = plan.Assemblies.Program.Types
            .Where(type => type.Name is nameof(Esp32.FlashedCode) or nameof(Esp32.DrawingProgram))
            .SelectMany(type => type.Methods).FirstOrDefault(method => method.Name == CodeMaker);
        ILookup<bool, ModuleDefinition> byIsUserCode =
            plan.Assemblies.Own.ToLookup(module => module.Assembly.Name.Name == CodeProject.AssemblyName);
        MethodDefinition starter =
            maker is not null && _copies.TryGetValue(maker, out MemberReference? copy) ? (MethodDefinition)copy : main;
        InitialiseFrom(starter, byIsUserCode[true]);
        InitialiseFrom(main, byIsUserCode[false]);
    }

    /// <summary>Each comes after those that it refers to. The last has the program's name, version and Main.</summary>
    internal IReadOnlyList<ModuleDefinition> Modules => _modules;

    public void Dispose() => _modules.ForEach(module => module.Dispose());

    private static PanelException Unsupported(MemberReference member, string what) =>
        PanelException.Failure($"{member.FullName} {what}.");

    private static PanelException Generic(MemberReference member) =>
        Unsupported(member, "is generic, which nanoFramework cannot run");

    private ModuleDefinition Copy(LinkedPart part)
    {
        AssemblyNameDefinition program = _plan.Assemblies.Program.Assembly.Name;
        bool isLast = part == _plan.Parts[^1];
        string name = isLast ? program.Name : $"{program.Name}.Part{_modules.Count + 1}";
        ModuleParameters parameters = new()
        {
            Kind = isLast ? ModuleKind.Console : ModuleKind.Dll,
            AssemblyResolver = _plan.Assemblies,
        };
        ModuleDefinition module =
            AssemblyDefinition.CreateAssembly(new(name, program.Version), $"{name}.dll", parameters).MainModule;

        // Types come first and bodies last, so that whatever is referred to has its copy by then.
        TypeDefinition[] types = [.. part.Members.OfType<TypeDefinition>()];
        Array.ForEach(types, type => DeclareType(type, module));
        Array.ForEach(types, CopyParents);
        DeclareMembers(part, module);
        foreach (MethodDefinition method in part.Members.OfType<MethodDefinition>())
        {
            CopyBody(method, module);
        }

        return module;
    }

    // The runtime spells a nested type's name with dots, so that name is kept.
    private void DeclareType(TypeDefinition type, ModuleDefinition module)
    {
        string space = type.DeclaringType?.FullName.Replace('/', '.') ?? type.Namespace;
        TypeAttributes attributes = (type.Attributes & ~TypeAttributes.VisibilityMask) | TypeAttributes.Public;
        TypeDefinition copy = new(space, Unique(space, type.Name), attributes);
        if (type.HasLayoutInfo)
        {
            copy.PackingSize = type.PackingSize;
            copy.ClassSize = type.ClassSize;
        }

        module.Types.Add(copy);
        _copies[type] = copy;
    }

    private void CopyParents(TypeDefinition type)
    {
        TypeDefinition copy = (TypeDefinition)_copies[type];
        copy.BaseType = type.BaseType is null ? null : Map(type.BaseType, copy.Module);
        foreach (TypeReference face in type.Interfaces.Select(face => face.InterfaceType).Where(IsThere))
        {
            copy.Interfaces.Add(new InterfaceImplementation(Map(face, copy.Module)));
        }
    }

    private void DeclareMembers(LinkedPart part, ModuleDefinition module)
    {
        TypeDefinition? gathering = null;
        foreach (IMemberDefinition member in part.Members.Where(member => member is not TypeDefinition))
        {
            TypeDefinition owner;
            string name = member.Name;
            if (_plan.Keeps(member.DeclaringType))
            {
                owner = (TypeDefinition)_copies[member.DeclaringType];
            }
            else
            {
                if (gathering is null || Math.Max(gathering.Methods.Count, gathering.Fields.Count) == LinkPlan.MostInClass)
                {
                    TypeReference root = module.ImportReference(_plan.Assemblies.Program.TypeSystem.Object);
                    gathering = new TypeDefinition("", Unique("", "Statics"), StaticClass, root);
                    module.Types.Add(gathering);
                }

                owner = gathering;
                name = Unique(owner.Name, _plan.LinkedName((MemberReference)member));
            }

            _copies[member] = member is FieldDefinition field
                ? Declare(field, owner, name)
                : Declare((MethodDefinition)member, owner, name);
        }
    }

    private FieldDefinition Declare(FieldDefinition field, TypeDefinition owner, string name)
    {
        FieldDefinition copy = new(name, field.Attributes, Map(field.FieldType, owner.Module))
        {
            IsPublic = true,
            IsInitOnly = false,
        };
        if (field.RVA != 0)
        {
            copy.InitialValue = field.InitialValue;
        }

        owner.Fields.Add(copy);
        return copy;
    }

    private MethodDefinition Declare(MethodDefinition method, TypeDefinition owner, string name)
    {
        if (method.IsInternalCall)
        {
            throw Unsupported(
                method, "is native, and would not be found in a merged assembly. Refer to its assembly as a package");
        }

        MethodDefinition copy = new(name, method.Attributes, Map(method.ReturnType, owner.Module))
        {
            ImplAttributes = method.ImplAttributes,
            IsPublic = true,
        };
        if (method is { IsConstructor: true, IsStatic: true })
        {
            copy.Name = Unique(owner.FullName, $"{method.DeclaringType.Name}.Initialise");
            copy.IsSpecialName = false;
            copy.IsRuntimeSpecialName = false;
        }

        foreach (ParameterDefinition parameter in method.Parameters)
        {
            copy.Parameters.Add(new(parameter.Name, ParameterAttributes.None, Map(parameter.ParameterType, owner.Module)));
        }

        owner.Methods.Add(copy);
        return copy;
    }

    private void CopyBody(MethodDefinition method, ModuleDefinition module)
    {
        MethodDefinition copy = (MethodDefinition)_copies[method];
        foreach (MethodReference implemented in method.Overrides.Where(IsThere))
        {
            copy.Overrides.Add((MethodReference)Map(implemented, module));
        }

        if (method.HasBody)
        {
            MethodBodies.Copy(method.Body, copy.Body, member => Map(member, module));
            Inlining.PreventIfUnsafe(copy, module.ImportReference(_plan.Assemblies.Program.TypeSystem.Object));
        }
    }

    // The runtime runs every static constructor before Main, an assembly at a time. Merging would lose that order,
    // so they have become plain methods, and another begins by calling them.
    private void InitialiseFrom(MethodDefinition first, IEnumerable<ModuleDefinition> modules)
    {
        IEnumerable<MethodDefinition> constructors = modules.SelectMany(module => _plan.Reach.In(module)
            .OfType<MethodDefinition>()
            .Where(method => method.IsConstructor && method.IsStatic)
            .OrderBy(method => method.DeclaringType.FullName, StringComparer.Ordinal));
        foreach (MethodDefinition constructor in StaticOrder.Sort([.. constructors], _plan).Reverse())
        {
            first.Body.Instructions.Insert(0, Instruction.Create(OpCodes.Call, (MethodReference)Map(constructor, first.Module)));
        }
    }

    private bool IsThere(MemberReference member) => _plan.Assemblies.Definition(member) is not { } own || _plan.Keeps(own);

    private MemberReference Map(MemberReference member, ModuleDefinition module) => member switch
    {
        TypeReference type => Map(type, module),
        GenericInstanceMethod or { DeclaringType.IsGenericInstance: true } => throw Generic(member),
        MethodReference method => module.ImportReference((MethodReference)CopyOrSame(method)),
        _ => module.ImportReference((FieldReference)CopyOrSame(member)),
    };

    private TypeReference Map(TypeReference type, ModuleDefinition module) => type switch
    {
        { IsGenericInstance: true } or { IsGenericParameter: true } => throw Generic(type),
        ArrayType { IsVector: true } array => new ArrayType(Map(array.ElementType, module)),
        ByReferenceType reference => new ByReferenceType(Map(reference.ElementType, module)),
        IModifierType modified => Map(modified.ElementType, module),
        TypeSpecification => throw Unsupported(type, "is a pointer or a multi-dimensional array, which nanoFramework cannot run"),
        _ when _plan.Assemblies.Definition(type) is TypeDefinition own && _plan.IsPlainEnum(own) =>
            Map(PlainEnums.Underlying(own), module),
        _ => module.ImportReference((TypeReference)CopyOrSame(type)),
    };

    private MemberReference CopyOrSame(MemberReference member) =>
        _plan.Assemblies.Definition(member) is { } own ? _copies[own] : member;

    // Assemblies may have internal types of one name, as the compiler's own always are.
    private string Unique(string scope, string name)
    {
        string unique = name;
        for (int i = 2; !_names.Add($"{scope}/{unique}"); i++)
        {
            unique = $"{name}-{i}";
        }

        return unique;
    }
}
