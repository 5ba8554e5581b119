using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Text;
using Mono.Cecil;
using Mono.Cecil.Cil;
using ArrayType = Mono.Cecil.ArrayType;
using MethodDefinition = Mono.Cecil.MethodDefinition;
using TypeDefinition = Mono.Cecil.TypeDefinition;
using TypeReference = Mono.Cecil.TypeReference;
using TypeSpecification = Mono.Cecil.TypeSpecification;

namespace PanelFw.DesktopTests;

/// <summary>Finds what compiles for nanoFramework but breaks on it, or is ruled out by this project.</summary>
internal static class Portability
{
    private const int TableLimit = ushort.MaxValue;
    private const int CountLimit = byte.MaxValue;

    internal static IEnumerable<string> Faults(TypeDefinition type)
    {
        IEnumerable<string> own = type.Fields.Select(field => field.FieldType).Concat(type.Interfaces.Select(face => face.InterfaceType)).Append(type.BaseType).SelectMany(Faults)
            .Concat(When(type.HasGenericParameters, "generics"))
            .Concat(When(type.Fields.Count(field => !field.IsLiteral) > CountLimit, "too many fields"));
        return own.Select(fault => $"{type.Name}: {fault}").Concat(type.Methods.SelectMany(method => Faults(method).Select(fault => $"{type.Name}.{method.Name}: {fault}"))).Distinct();
    }

    /// <summary>The tables of a .pe file have 16-bit offsets. These sums are upper bounds of their sizes.</summary>
    internal static IEnumerable<string> SizeFaults(string path)
    {
        using Mono.Cecil.ModuleDefinition module = Mono.Cecil.ModuleDefinition.ReadModule(path);
        using PEReader file = new(File.OpenRead(path));
        MetadataReader metadata = file.GetMetadataReader();
        Mono.Cecil.Cil.MethodBody[] bodies = [.. module.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody).Select(method => method.Body)];
        int code = bodies.Sum(body => body.CodeSize + (12 * body.ExceptionHandlers.Count));
        int literals = bodies.SelectMany(body => body.Instructions).Select(instruction => instruction.Operand).OfType<string>().Distinct().Sum(text => Encoding.UTF8.GetByteCount(text) + 1);
        int initialisers = module.GetTypes().SelectMany(type => type.Fields).Sum(field => field.InitialValue.Length);
        return
        [
            .. When(code > TableLimit, "too much IL"),
            .. When(literals + metadata.GetHeapSize(HeapIndex.String) > TableLimit, "too many strings"),
            .. When(initialisers + metadata.GetHeapSize(HeapIndex.Blob) > TableLimit, "too many array initialisers"),
            .. When(module.CustomAttributes.Any(attribute => attribute.AttributeType.Name == "RefSafetyRulesAttribute"), "an attribute that shifts all the others"),
        ];
    }

    private static IEnumerable<string> Faults(MethodDefinition method) =>
        Signature(method).Concat(!method.HasBody ? [] : method.Body.Variables.SelectMany(local => Faults(local.VariableType))
            .Concat(When(method.Body.Variables.Count > CountLimit, "too many locals"))
            .Concat(method.Body.Instructions.SelectMany(Faults)));

    private static IEnumerable<string> Signature(MethodReference method) =>
        method.Parameters.Select(parameter => parameter.ParameterType).Append(method.ReturnType).Append(method.DeclaringType).SelectMany(Faults)
            .Concat(When(method.HasGenericParameters || method.IsGenericInstance, "generics"));

    private static IEnumerable<string> Faults(Instruction instruction) => instruction.Operand switch
    {
        MethodReference method => Signature(method),
        FieldReference field => Faults(field.FieldType),
        TypeReference type => Faults(type),
        Instruction[] table => When(table.Length > CountLimit, "too long a switch"),
        string text => When(text.Contains('\0', StringComparison.Ordinal), "a NUL, which ends the string"),
        _ => instruction.OpCode.Name.Split('.') switch
        {
            [_, "r4" or "r8" or "r", ..] => ["floating point"],
            [_, "ovf", ..] => ["checked arithmetic, which detects nothing"],
            ["localloc"] => ["stackalloc"],
            _ => [],
        },
    };

    private static IEnumerable<string> Faults(TypeReference type) => type switch
    {
        { IsGenericInstance: true } or { IsGenericParameter: true } => ["generics"],
        ArrayType { Rank: > 1 } => ["a multi-dimensional array"],
        TypeSpecification wrapper => Faults(wrapper.ElementType),
        { FullName: "System.Single" or "System.Double" or "System.Decimal" } => ["floating point"],
        _ => [],
    };

    private static string[] When(bool broken, string fault) => broken ? [fault] : [];
}
