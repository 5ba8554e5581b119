using System.Reflection;

namespace PanelFw.Meter;

/// <summary>
/// Counts what firmware would execute on the device, by running a second, instrumented copy of its assemblies.
/// Objects of one copy mean nothing to the other, so the code to measure is a static lambda, and its argument is made of
/// .NET's own types.
/// </summary>
public static class CostMeter
{
    private static readonly MeteredAssemblies s_assemblies = new();

    /// <summary>Runs <paramref name="prepare"/>, and then counts the work that it returns.</summary>
    public static Cost Measure<T>(T argument, Func<T, Action> prepare)
    {
        Tally.Begin();
        Action work = Twin(prepare)(argument);
        Cost cost = Tally.Begin();
        work();
        Tally.Begin();
        cost.HeapBytes = DeviceHeap.Reachable(work.Target);
        return cost;
    }

    /// <summary>Runs work that may never end, and that calls <see cref="Lap"/> as it goes.</summary>
    public static void Watch<T>(T argument, Action<T> work)
    {
        Tally.Begin();
        Twin(work)(argument);
    }

    /// <summary>What the work on this thread has cost since the last lap.</summary>
    public static Cost SoFar => Tally.Current;

    /// <summary>The same, and the next lap begins.</summary>
    public static Cost Lap() => Tally.Lap();

    /// <summary>Has each object that the work on this thread makes from now on passed to a method.</summary>
    public static void NoteObjects(Action<object> made) => Tally.Begin(made);

    /// <summary>The heap that an object of the firmware holds, by the device's accounting.</summary>
    public static long Heap(object root) => DeviceHeap.Reachable(root);

    /// <summary>The same, with what the static fields of some types hold.</summary>
    public static long Heap(object root, IEnumerable<Type> types) => DeviceHeap.Reachable(root, types
        .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
        .Where(field => !DeviceHeap.IsInline(field.FieldType) && !field.IsLiteral)
        .Where(field => !field.Attributes.HasFlag(FieldAttributes.HasFieldRVA))
        .Select(field => field.GetValue(null)));

    /// <summary>A copy of a user's assembly that reports to the meter, and that throws if a lap goes on for too long.</summary>
    public static (byte[] Image, byte[] Symbols) Instrument(byte[] assembly)
    {
        using MemoryStream symbols = new(), image = Instrumenter.Rewrite(assembly, symbols);
        return (image.ToArray(), symbols.ToArray());
    }

    /// <summary>Runs a user's Main with a copy of the firmware that is new, as after a restart.</summary>
    /// <param name="assembly">The user's program.</param>
    /// <param name="watch">Is called at each step of the user's code, with the lap so far. It may throw.</param>
    /// <param name="made">Takes each object that is made.</param>
    public static void RunMain(byte[] assembly, Action<Cost> watch, Action<object>? made)
    {
        MeteredAssemblies context = new(isCollectible: true);
        using MemoryStream symbols = new(), image = Instrumenter.Rewrite(assembly, symbols);
        symbols.Position = 0;
        Assembly program = context.LoadFromStream(image, symbols);
        Tally.Begin(made, watch);
        try
        {
            // The device runs them all at the start.
            foreach (Type type in program.GetTypes().Where(type => !type.ContainsGenericParameters))
            {
                System.Runtime.CompilerServices.RuntimeHelpers.RunClassConstructor(type.TypeHandle);
            }

            MethodInfo main = program.EntryPoint!;
            object[] arguments = [.. main.GetParameters().Select(_ => Array.Empty<string>())];
            main.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);
        }
        finally
        {
            Tally.Unwatch();
            context.Unload();
        }
    }

    /// <summary>Whether the objects that some work makes and has not let go always fit in a heap of this many bytes.</summary>
    public static bool Fits<T>(int heapBytes, T argument, Action<T> work)
    {
        LimitedHeap heap = new(heapBytes);
        Tally.Begin(heap.Add);
        Twin(work)(argument);
        Tally.Begin();
        return !heap.Overflowed;
    }

    private static TDelegate Twin<TDelegate>(TDelegate original)
        where TDelegate : Delegate
    {
        if (original.Target?.GetType().GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic).Length > 0)
        {
            throw new ArgumentException(
                "The code to measure cannot capture anything. Make it static, and pass what it needs as the argument.",
                nameof(original));
        }

        Module module = s_assemblies.LoadFromAssemblyName(original.Method.Module.Assembly.GetName()).ManifestModule;
        MethodInfo method = (MethodInfo)module.ResolveMethod(original.Method.MetadataToken)!;
        return method.CreateDelegate<TDelegate>(method.IsStatic ? null : Activator.CreateInstance(method.DeclaringType!));
    }
}
