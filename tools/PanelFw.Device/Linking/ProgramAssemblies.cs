using Mono.Cecil;

namespace PanelFw.Device;

/// <summary>A program's own assemblies, which may be merged and trimmed, and the libraries, which are only looked at.</summary>
internal sealed class ProgramAssemblies : BaseAssemblyResolver
{
    private readonly Dictionary<string, string> _paths;
    private readonly HashSet<string> _ownNames;
    private readonly Dictionary<string, AssemblyDefinition> _opened = [];
    private readonly Dictionary<MemberReference, IMemberDefinition?> _definitions = [];
    private readonly List<ModuleDefinition> _own = [];

    /// <param name="own">The program, then the assemblies that were built with it.</param>
    /// <param name="libraries">The rest. Any not listed is looked for in this process's .NET.</param>
    /// <param name="also">One of its own that the program does not refer to, but would if it were built with that.</param>
    internal ProgramAssemblies(IReadOnlyList<string> own, IEnumerable<string> libraries, string? also = null)
    {
        _paths = own.Concat(libraries).DistinctBy(Name).ToDictionary(Name);
        _ownNames = [.. own.Select(Name)];
        ModuleDefinition Open(string path) => Resolve(new AssemblyNameReference(Name(path), new Version())).MainModule;
        ModuleDefinition program = Open(own[0]);
        if (also is not null)
        {
            program.AssemblyReferences.Add(Open(also).Assembly.Name);
        }

        Add(program);
    }

    /// <summary>Each comes after those that it refers to, so the program is last.</summary>
    internal IReadOnlyList<ModuleDefinition> Own => _own;

    internal ModuleDefinition Program => _own[^1];

    public override AssemblyDefinition Resolve(AssemblyNameReference name, ReaderParameters parameters)
    {
        if (!_opened.TryGetValue(name.Name, out AssemblyDefinition? assembly))
        {
            ReaderParameters reading = new() { AssemblyResolver = this };
            assembly = _paths.TryGetValue(name.Name, out string? path)
                ? AssemblyDefinition.ReadAssembly(path, reading)
                : base.Resolve(name, reading);
            _opened[name.Name] = assembly;
        }

        return assembly;
    }

    /// <summary>What a reference stands for, or null if that is in a library.</summary>
    internal IMemberDefinition? Definition(MemberReference member)
    {
        if (!_definitions.TryGetValue(member, out IMemberDefinition? definition))
        {
            bool isOwn = IsOwn(member as TypeReference ?? member.DeclaringType);
            definition = isOwn ? member.Resolve() ?? throw Missing(member) : null;
            _definitions[member] = definition;
        }

        return definition;
    }

    protected override void Dispose(bool disposing)
    {
        foreach (AssemblyDefinition assembly in _opened.Values)
        {
            assembly.Dispose();
        }

        base.Dispose(disposing);
    }

    private static string Name(string path) => Path.GetFileNameWithoutExtension(path);

    private static PanelException Missing(MemberReference member) =>
        PanelException.Failure($"{member.Module.Name} uses {member.FullName}, which does not exist. Build it again.");

    private bool IsOwn(TypeReference type) => type is not (ArrayType or GenericParameter)
        && _ownNames.Contains(type.Scope is ModuleDefinition module ? module.Assembly.Name.Name : type.Scope.Name);

    private IEnumerable<ModuleDefinition> Below(ModuleDefinition module) =>
        module.AssemblyReferences.Where(name => _ownNames.Contains(name.Name)).Select(name => Resolve(name).MainModule);

    private int Depth(ModuleDefinition module) => Below(module).Select(Depth).DefaultIfEmpty().Max() + 1;

    // Deepest first, which puts each next to those that it uses most. Merged with them, it needs the fewest references.
    private void Add(ModuleDefinition module)
    {
        if (!_own.Contains(module))
        {
            Below(module).OrderByDescending(Depth).ThenBy(each => each.Name, StringComparer.Ordinal).ToList().ForEach(Add);
            _own.Add(module);
        }
    }
}
