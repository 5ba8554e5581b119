using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using Mono.Cecil;

namespace PanelFw.DesktopTests;

/// <summary>A program of several assemblies, compiled for .NET and linked as the firmware is.</summary>
internal sealed class LinkedProgram
{
    private readonly List<byte[]> _parts = [];

    /// <param name="room">What each part may hold.</param>
    /// <param name="sources">An assembly each, which may use those before it. The last has <c>static int Main()</c>.</param>
    internal LinkedProgram(int room, params string[] sources)
    {
        using Workspace work = new();
        List<string> own = [];
        foreach (string source in sources)
        {
            bool isLast = own.Count == sources.Length - 1;
            string path = work[isLast ? "App.dll" : $"Library{own.Count}.dll"];
            Compile(source, path, isLast ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary, own);
            own.Insert(0, path);
        }

        using ProgramAssemblies assemblies = new(own, []);
        using Linker linker = new(new LinkPlan(assemblies, new Reach(assemblies, [assemblies.Program.EntryPoint]), room));
        foreach (ModuleDefinition module in linker.Modules)
        {
            using MemoryStream part = new();
            module.Write(part);
            _parts.Add(part.ToArray());
        }

        Names = [.. linker.Modules.Select(module => module.Assembly.Name.Name)];
        References = [.. linker.Modules.SelectMany(module => module.AssemblyReferences).Select(reference => reference.Name)];
        TypeDefinition[] types = [.. linker.Modules.SelectMany(module => module.Types.Skip(1))];
        Types = [.. types.Select(type => type.Name)];
        Members = [.. types.SelectMany(type => type.Methods.Concat<MemberReference>(type.Fields).Select(each => $"{type.Name}:{each.Name}"))];
    }

    internal LinkedProgram(params string[] sources)
        : this(LinkPlan.UsualRoom, sources)
    {
    }

    internal string[] Names { get; }

    internal string[] References { get; }

    internal string[] Types { get; }

    internal string[] Members { get; }

    /// <summary>What Main returns.</summary>
    internal int Run()
    {
        AssemblyLoadContext context = new(null, isCollectible: true);
        Assembly[] loaded = [.. _parts.Select(part => context.LoadFromStream(new MemoryStream(part)))];
        return (int)loaded[^1].EntryPoint.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [], null);
    }

    private static void Compile(string source, string path, OutputKind kind, IEnumerable<string> references)
    {
        string[] libraries = [typeof(object).Assembly.Location, typeof(Uri).Assembly.Location, Assembly.Load("System.Runtime").Location];
        EmitResult result = CSharpCompilation.Create(
            Path.GetFileNameWithoutExtension(path),
            [CSharpSyntaxTree.ParseText($"using System; {source}")],
            libraries.Concat(references).Select(library => MetadataReference.CreateFromFile(library)),
            new(kind, optimizationLevel: OptimizationLevel.Release)).Emit(path);
        Assert.IsTrue(result.Success, string.Join('\n', result.Diagnostics));
    }
}
