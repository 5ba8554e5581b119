using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.Loader;

namespace PanelFw.Meter;

/// <summary>
/// Holds the instrumented firmware, and a plain copy of each assembly that calls it, so that those calls reach the
/// instrumented code. Everything else, the virtual board included, is shared with the rest of the program.
/// </summary>
internal sealed class MeteredAssemblies(bool isCollectible = false) : AssemblyLoadContext(isCollectible)
{
    private static readonly ConcurrentDictionary<string, byte[]> s_instrumented = [];

    private readonly Lock _loading = new();

    /// <summary>build/Device.props marks what runs on the device.</summary>
    internal static bool IsFirmware(Assembly assembly) =>
        assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Any(metadata => metadata.Key == "RunsOnDevice");

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        if (!File.Exists(Path.Combine(AppContext.BaseDirectory, $"{assemblyName.Name}.dll")))
        {
            return null;
        }

        lock (_loading)
        {
            Assembly original = Default.LoadFromAssemblyName(assemblyName);
            return Assemblies.FirstOrDefault(loaded => loaded.FullName == original.FullName)
                ?? (IsFirmware(original) ? LoadFromStream(Instrumented(original.Location))
                : CallsFirmware(original) ? LoadFromAssemblyPath(original.Location)
                : null);
        }
    }

    private static MemoryStream Instrumented(string location) =>
        new(s_instrumented.GetOrAdd(location, path => Instrumenter.Rewrite(File.ReadAllBytes(path)).ToArray()));

    private static bool CallsFirmware(Assembly assembly) => assembly.GetReferencedAssemblies()
        .Where(name => name.Name!.StartsWith("PanelFw.", StringComparison.Ordinal))
        .Any(name => IsFirmware(Default.LoadFromAssemblyName(name)));
}
