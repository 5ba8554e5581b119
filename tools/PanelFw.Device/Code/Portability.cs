using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Text;
using System.Text.RegularExpressions;
using Mono.Cecil;
using Mono.Cecil.Cil;
using ArrayType = Mono.Cecil.ArrayType;
using MethodDefinition = Mono.Cecil.MethodDefinition;
using TypeDefinition = Mono.Cecil.TypeDefinition;
using TypeReference = Mono.Cecil.TypeReference;
using TypeSpecification = Mono.Cecil.TypeSpecification;

namespace PanelFw.Device;

/// <summary>Something that breaks on the device: the type or the method that has it, and the instruction if it is one.</summary>
internal sealed record Unportable(IMemberDefinition Member, Instruction? Instruction, string What)
{
    public override string ToString() => $"{SourcePlaces.Name(Member)}: {What}";
}

/// <summary>Finds what compiles for nanoFramework but breaks on it.</summary>
internal static partial class Portability
{
    /// <summary>This one works, and only PanelFw's own firmware rules it out.</summary>
    internal const string FloatingPoint = "floating point";

    private const int TableLimit = ushort.MaxValue;
    private const int CountLimit = byte.MaxValue;

    internal static IEnumerable<Unportable> Faults(TypeDefinition type)
    {
        IEnumerable<string> own = type.Fields.Select(field => field.FieldType)
            .Concat(type.Interfaces.Select(face => face.InterfaceType))
            .Append(type.BaseType)
            .SelectMany(Faults)
            .Concat(When(type.HasGenericParameters, "generics"))
            .Concat(When(type.Fields.Count(field => !field.IsLiteral) > CountLimit, "too many fields"));
        return own.Select(fault => new Unportable(type, null, fault))
            .Concat(type.Methods.SelectMany(Faults)).DistinctBy(fault => $"{fault}");
    }

    /// <summary>The tables of a .pe file have 16-bit offsets. These sums are upper bounds of their sizes.</summary>
    internal static IEnumerable<string> SizeFaults(string path)
    {
        using Mono.Cecil.ModuleDefinition module = Mono.Cecil.ModuleDefinition.ReadModule(path);
        using PEReader file = new(File.OpenRead(path));
        MetadataReader metadata = file.GetMetadataReader();
        Mono.Cecil.Cil.MethodBody[] bodies =
            [.. module.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody).Select(method => method.Body)];
        int code = bodies.Sum(PartSize.CodeBytes);
        int literals = bodies.SelectMany(body => body.Instructions).Select(instruction => instruction.Operand).OfType<string>()
            .Distinct().Sum(text => Encoding.UTF8.GetByteCount(text) + 1);
        int initialisers = module.GetTypes().SelectMany(type => type.Fields).Sum(field => field.InitialValue.Length);
        bool hasRefSafetyRules =
            module.CustomAttributes.Any(attribute => attribute.AttributeType.Name == "RefSafetyRulesAttribute");
        return
        [
            .. When(code > TableLimit, "too much IL"),
            .. When(literals + metadata.GetHeapSize(HeapIndex.String) > TableLimit, "too many strings"),
            .. When(initialisers + metadata.GetHeapSize(HeapIndex.Blob) > TableLimit, "too many array initialisers"),
            .. When(hasRefSafetyRules, "an attribute that shifts all the others"),
        ];
    }

    /// <summary>The runtime takes any method of the same name and signature for an override, even one that is private.</summary>
    internal static IEnumerable<Unportable> FalseOverrides(TypeDefinition type) =>
        from method in type.Methods
        where method is { IsStatic: false, IsConstructor: false } && !(method.IsVirtual && method.IsReuseSlot)
        from parent in Ancestors(type)
        from hidden in parent.Methods
        where hidden is { IsVirtual: true, IsNewSlot: true } && Slot(hidden) == Slot(method)
        select new Unportable(
            method, null, $"a name that a method of {parent.Name} has, in whose place the device would call it. Rename it");

    /// <summary>What works in other programs, but not on the virtual board: another thread.</summary>
    internal static IEnumerable<Unportable> Threads(TypeDefinition type) =>
        from method in type.Methods
        from instruction in method.HasBody ? method.Body.Instructions : []
        where instruction.OpCode.Code == Code.Newobj
        where instruction.Operand
            is MethodReference { DeclaringType.FullName: "System.Threading.Thread" or "System.Threading.Timer" }
        select new Unportable(
            method,
            instruction,
            "a thread or a timer of its own, and your code has one thread. Do that work in Tick, or in Main's loop");

    private static IEnumerable<TypeDefinition> Ancestors(TypeDefinition type) =>
        type.BaseType?.Resolve() is { } parent ? [parent, .. Ancestors(parent)] : [];

    private static string Slot(MethodDefinition method) =>
        $"{method.Name}({string.Join(',', Reach.Signature(method).Select(type => type.FullName))})";

    private static IEnumerable<Unportable> Faults(MethodDefinition method)
    {
        IEnumerable<Unportable> inBody = !method.HasBody ? []
            : from instruction in method.Body.Instructions
              from fault in Faults(instruction)
              select new Unportable(method, instruction, fault);
        IEnumerable<string> ofLocals = !method.HasBody ? []
            : method.Body.Variables.SelectMany(local => Faults(local.VariableType))
                .Concat(When(method.Body.Variables.Count > CountLimit, "too many locals"));
        return inBody.Concat(Signature(method).Concat(ofLocals).Select(fault => new Unportable(method, null, fault)));
    }

    private static IEnumerable<string> Signature(MethodReference method) =>
        Reach.Signature(method).Append(method.DeclaringType).SelectMany(Faults)
            .Concat(When(method.HasGenericParameters || method.IsGenericInstance, "generics"));

    private static IEnumerable<string> Faults(Instruction instruction) => instruction.Operand switch
    {
        MethodReference method => Signature(method),
        FieldReference field => Faults(field.FieldType),
        TypeReference type => Faults(type),
        Instruction[] table => When(table.Length > CountLimit, "too long a switch"),
        string text =>
        [
            .. When(text.Contains('\0', StringComparison.Ordinal), "a NUL, which ends the string"),
            .. Formats(text, instruction).Where(IsLacking).Select(Lacking),
        ],
        _ => instruction.OpCode.Name.Split('.') switch
        {
            [_, "r4" or "r8" or "r", ..] => [FloatingPoint],
            [_, "ovf", ..] => ["checked arithmetic, which detects nothing"],
            ["localloc"] => ["stackalloc"],
            _ => [],
        },
    };

    /// <summary>
    /// The formats of numbers that a literal gives: as the argument of ToString, or in the holes of an interpolated string.
    /// </summary>
    private static IEnumerable<string> Formats(string text, Instruction load)
    {
        static bool Calls(Instruction? instruction, string name, Func<TypeReference, bool> of) =>
            instruction?.Operand is MethodReference method && method.Name == name && of(method.DeclaringType);

        IEnumerable<Instruction> Rest()
        {
            for (Instruction? next = load; next is not null; next = next.Next)
            {
                yield return next;
            }
        }

        if (Calls(load.Next, nameof(ToString), type => type.IsPrimitive))
        {
            return [text];
        }

        MatchCollection holes = Hole().Matches(text);
        bool isFormatted = holes.Count > 0
            && Rest().Any(each => Calls(each, nameof(string.Format), type => type.FullName == "System.String"));
        return isFormatted ? holes.Select(hole => hole.Groups[1].Value) : [];
    }

    private static bool IsLacking(string format) =>
        format != "" && !("DEFGNXdefgnx".Contains(format[0], StringComparison.Ordinal) && format[1..].All(char.IsAsciiDigit));

    private static string Lacking(string format) =>
        $"the format \"{format}\". The device has only D, E, F, G, N and X, as in D2 or F1";

    [GeneratedRegex(@"\{\d+(?:,-?\d+)?:([^{}]+)\}")]
    private static partial Regex Hole();

    private static IEnumerable<string> Faults(TypeReference? type) => type switch
    {
        { IsGenericInstance: true } or { IsGenericParameter: true } => ["generics"],
        ArrayType { Rank: > 1 } => ["a multi-dimensional array"],
        { IsPointer: true } => ["a pointer"],
        TypeSpecification wrapper => Faults(wrapper.ElementType),
        { FullName: "System.Single" or "System.Double" } => [FloatingPoint],
        { FullName: "System.Decimal" } => ["decimal"],
        _ => [],
    };

    private static string[] When(bool broken, string fault) => broken ? [fault] : [];
}
