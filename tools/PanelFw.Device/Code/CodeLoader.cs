using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using PanelFw.Kiosk;
using PanelFw.Meter;

namespace PanelFw.Device;

/// <summary>Loads a kiosk's C# beside the firmware that the caller has, and so under the cost meter if the caller is.</summary>
internal sealed class CodeLoader((byte[] Image, string Class, string Named) code)
{
    private static readonly AssemblyLoadContext s_firmware = AssemblyLoadContext.GetLoadContext(typeof(KioskCode).Assembly)!;

    private readonly (byte[] Image, byte[]? Symbols) _assembly =
        s_firmware == AssemblyLoadContext.Default ? (code.Image, null) : CostMeter.Instrument(code.Image);

    /// <summary>The types of the code that is running, or none.</summary>
    internal Type[] Types { get; private set; } = [];

    /// <summary>
    /// The code for one start of the board. Each has a copy of its own, since a restart forgets static fields too.
    /// </summary>
    internal ICode Boot()
    {
        Types = [];
        CodeHost host = new(Create, code.Named);
        Tally.Allocated(host);
        return host;
    }

    private KioskCode Create()
    {
        using MemoryStream image = new(_assembly.Image);
        using MemoryStream? symbols = _assembly.Symbols is null ? null : new(_assembly.Symbols);
        Assembly assembly = new Context().LoadFromStream(image, symbols);
        Type[] types = [.. assembly.GetTypes().Where(type => !type.ContainsGenericParameters)];

        // The device runs them all at the start.
        Array.ForEach(types, type => RuntimeHelpers.RunClassConstructor(type.TypeHandle));
        Types = types;
        const BindingFlags Any =
            BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DoNotWrapExceptions;
        return (KioskCode)Activator.CreateInstance(assembly.GetType(code.Class)!, Any, null, null, null)!;
    }

    private sealed class Context : AssemblyLoadContext
    {
        protected override Assembly Load(AssemblyName assemblyName) => s_firmware.LoadFromAssemblyName(assemblyName);
    }
}
