using Mono.Cecil;
using PanelFw.VirtualBoard;
using MethodInfo = System.Reflection.MethodInfo;

namespace PanelFw.Device;

/// <summary>
/// What a user's code can use on the device, as assemblies to compile against where nanoFramework's packages are not at hand:
/// CoreLibrary itself, and the signatures of PanelFw's libraries, of the virtual board's stand-ins and of System.Math.
/// </summary>
internal static class DeviceReferences
{
    // Those of nanoFramework.System.Math.
    private static readonly string[] s_math =
    [
        "Abs", "Acos", "Asin", "Atan", "Atan2", "Cbrt", "Ceiling", "Clamp", "Cos", "Cosh", "Exp", "Floor",
        "IEEERemainder", "Log", "Log10", "Max", "Min", "Pow", "Round", "Sign", "Sin", "Sinh", "Sqrt", "Tan", "Tanh",
        "Truncate",
    ];

    private static readonly string[] s_libraries =
        ["Display", "Touch", "Geometry", "Paint", "Text", "Raster", "Commands", "Solids", "Ui", "Kiosk", "Esp32.Hardware"];

    internal static string CoreLibrary => Path.Combine(Sources.Home, "device", "mscorlib.dll");

    /// <summary>The tool's own copies of the libraries, with the virtual board.</summary>
    internal static IEnumerable<string> Libraries =>
        s_libraries.Append("VirtualBoard").Select(library => Path.Combine(Sources.Home, $"PanelFw.{library}.dll"));

    /// <summary>The files, by their names.</summary>
    internal static IEnumerable<(string Name, byte[] Bytes)> Files()
    {
        using ModuleDefinition core = ModuleDefinition.ReadModule(CoreLibrary);
        yield return (Path.GetFileName(CoreLibrary), File.ReadAllBytes(CoreLibrary));
        foreach (string path in Libraries)
        {
            using ModuleDefinition module = ModuleDefinition.ReadModule(path);
            Retarget(module, core);
            using MemoryStream bytes = new();
            module.Write(bytes);
            yield return (Path.GetFileName(path), bytes.ToArray());
        }
    }

    private static void Retarget(ModuleDefinition module, ModuleDefinition core)
    {
        IEnumerable<AssemblyNameReference> foreign =
            module.AssemblyReferences.Where(each => !each.Name.StartsWith("PanelFw.", StringComparison.Ordinal));
        foreach (AssemblyNameReference reference in foreign)
        {
            (reference.Name, reference.Version, reference.PublicKeyToken) =
                (core.Assembly.Name.Name, core.Assembly.Name.Version, core.Assembly.Name.PublicKeyToken);
        }

        module.CustomAttributes.Clear();
        module.Assembly.CustomAttributes.Clear();
        if (module.Assembly.Name.Name == typeof(DevBoard).Assembly.GetName().Name)
        {
            KeepStandIns(module, core);
            module.Types.Add(MathClass(module));
        }

        foreach (MethodDefinition method in module.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody))
        {
            method.Body = new(method);
            method.Body.GetILProcessor().Emit(Mono.Cecil.Cil.OpCodes.Ret);
        }

        // These would need .NET's own assemblies to be written again.
        IEnumerable<ICustomAttributeProvider> owners = module.GetTypes()
            .SelectMany(type => (ICustomAttributeProvider[])[type, .. type.Fields, .. type.Methods, .. type.Properties]);
        foreach (ICustomAttributeProvider owner in owners)
        {
            RemoveAll(owner.CustomAttributes, attribute => attribute.AttributeType.Name != nameof(FlagsAttribute));
        }
    }

    /// <summary>Leaves the public types that have nanoFramework's names, but for SpanByte, which is CoreLibrary's.</summary>
    private static void KeepStandIns(ModuleDefinition module, ModuleDefinition core)
    {
        AssemblyNameReference coreName = module.AssemblyReferences.First(each => each.Name == core.Assembly.Name.Name);
        TypeReference span = new("System", nameof(SpanByte), module, coreName, valueType: true);
        RemoveAll(module.Types, type => type.Name != "<Module>"
            && (!type.IsPublic || type.Namespace == typeof(DevBoard).Namespace || type.FullName == span.FullName));
        foreach (TypeDefinition type in module.Types)
        {
            RemoveAll(type.NestedTypes, nested => !nested.IsNestedPublic);
            RemoveAll(type.Fields, field => !field.IsPublic);
            RemoveAll(type.Methods, method => !method.IsPublic && !method.IsFamily);
            RemoveAll(type.Properties, property => property.GetMethod?.DeclaringType is null);
            foreach (PropertyDefinition property in type.Properties.Where(property => property.SetMethod?.DeclaringType is null))
            {
                property.SetMethod = null;
            }

            IEnumerable<ParameterDefinition> parameters = type.Methods.SelectMany(method => method.Parameters);
            foreach (ParameterDefinition parameter in parameters.Where(each => each.ParameterType.FullName == span.FullName))
            {
                parameter.ParameterType = span;
            }
        }
    }

    private static TypeDefinition MathClass(ModuleDefinition module)
    {
        TypeSystem system = module.TypeSystem;
        Dictionary<Type, TypeReference> types = new()
        {
            [typeof(double)] = system.Double,
            [typeof(float)] = system.Single,
            [typeof(int)] = system.Int32,
            [typeof(long)] = system.Int64,
        };
        TypeDefinition math = new(
            "System", nameof(Math), TypeAttributes.Public | TypeAttributes.Abstract | TypeAttributes.Sealed, system.Object);
        foreach (MethodInfo real in typeof(Math).GetMethods().Where(IsOnDevice))
        {
            MethodDefinition method = new(real.Name, MethodAttributes.Public | MethodAttributes.Static, types[real.ReturnType]);
            Array.ForEach(
                real.GetParameters(),
                parameter => method.Parameters.Add(new(parameter.Name, default, types[parameter.ParameterType])));
            math.Methods.Add(method);
        }

        const FieldAttributes Constant = FieldAttributes.Public | FieldAttributes.Static | FieldAttributes.Literal;
        math.Fields.Add(new(nameof(Math.PI), Constant, system.Double) { Constant = Math.PI });
        math.Fields.Add(new(nameof(Math.E), Constant, system.Double) { Constant = Math.E });
        return math;
    }

    private static bool IsOnDevice(MethodInfo method)
    {
        Type[] kinds = [.. method.GetParameters().Select(parameter => parameter.ParameterType).Distinct()];
        Type[] offered = method.Name switch
        {
            "Clamp" => [typeof(double), typeof(float), typeof(long)],
            "Abs" or "Max" or "Min" => [typeof(double), typeof(float), typeof(int)],
            _ => [typeof(double)],
        };
        return s_math.Contains(method.Name) && kinds is [var kind] && offered.Contains(kind)
            && (method.Name != "Log" || method.GetParameters().Length == 1);
    }

    private static void RemoveAll<T>(ICollection<T> items, Func<T, bool> unwanted) =>
        items.Where(unwanted).ToList().ForEach(item => items.Remove(item));
}
