using Mono.Cecil;
using Mono.Cecil.Cil;

namespace PanelFw.DesktopTests;

[TestClass]
public class PortabilityTests
{
    internal static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "netnano1.0");

    public static IEnumerable<string> DeviceAssemblies => Directory.GetFiles(Folder, "*.dll").Select(Path.GetFileName);

    [TestMethod]
    [DynamicData(nameof(DeviceAssemblies))]
    public void NothingBreaksOnTheDevice(string name)
    {
        string path = Path.Combine(Folder, name);
        using ProgramAssemblies resolver = new([path], [.. Directory.GetFiles(Folder, "*.dll"), DeviceReferences.CoreLibrary]);
        ModuleDefinition module = resolver.Program;
        Assert.AreEqual(new Version(1, 17, 11, 0), module.AssemblyReferences.Single(reference => !reference.Name.StartsWith("PanelFw.", StringComparison.Ordinal)).Version);
        Assert.AreEqual("", string.Join('\n', module.GetTypes().SelectMany(type => Portability.Faults(type).Concat(Portability.FalseOverrides(type))).Select(fault => $"{fault}").Concat(Portability.SizeFaults(path))));
    }

    [TestMethod]
    [DataRow(nameof(Mistakes.Halve), "floating point")]
    [DataRow(nameof(Mistakes.Same), "generics")]
    [DataRow(nameof(Mistakes.Listed), "generics")]
    [DataRow(nameof(Mistakes.Grid), "a multi-dimensional array")]
    [DataRow(nameof(Mistakes.Checked), "checked arithmetic, which detects nothing")]
    public void MistakesAreFound(string method, string fault)
    {
        using ModuleDefinition module = ModuleDefinition.ReadModule(typeof(Mistakes).Assembly.Location);
        Assert.Contains($"Mistakes.{method}: {fault}", Portability.Faults(module.GetTypes().Single(type => type.Name == nameof(Mistakes))).Select(found => $"{found}"));
    }

    [TestMethod]
    public void OversizedTablesAreFound()
    {
        using Workspace work = new();
        using ModuleDefinition module = ModuleDefinition.CreateModule("Large", ModuleKind.Dll);
        MethodDefinition method = new("Long", MethodAttributes.Static, module.TypeSystem.Void);
        ILProcessor code = method.Body.GetILProcessor();
        for (int i = 0; i < 17_000; i++)
        {
            code.Emit(OpCodes.Ldstr, $"text {i}");
            code.Emit(OpCodes.Pop);
        }

        module.Types[0].Methods.Add(method);
        module.Types[0].Fields.Add(new FieldDefinition("Table", FieldAttributes.Static | FieldAttributes.HasFieldRVA, Blob(module, 70_000)) { InitialValue = new byte[70_000] });
        module.Write(work["Large.dll"]);
        CollectionAssert.AreEqual(new[] { "too much IL", "too many strings", "too many array initialisers" }, Portability.SizeFaults(work["Large.dll"]).ToArray());
    }

    private static TypeDefinition Blob(ModuleDefinition module, int size)
    {
        TypeDefinition blob = new("", "Blob", TypeAttributes.ExplicitLayout, module.ImportReference(typeof(ValueType))) { ClassSize = size, PackingSize = 1 };
        module.Types.Add(blob);
        return blob;
    }

    internal static class Mistakes
    {
        internal static int Halve(int value) => (int)(value * 0.5);

        internal static T Same<T>(T value) => value;

        internal static int Listed() => new List<int>().Count;

        internal static int Grid() => new int[2, 2].Length;

        internal static int Checked(int value) => checked(value + 1);
    }
}
