using System.Diagnostics;
using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;
using DebuggingModes = System.Diagnostics.DebuggableAttribute.DebuggingModes;

namespace PanelFw.Meter;

/// <summary>
/// Rewrites a method to report to <see cref="Tally"/>: once per basic block, and at each copy, transfer and allocation.
/// </summary>
internal sealed class Instrumenter(MethodBody body, bool guarded)
{
    private static readonly string[] s_replaced = ["Array", "String", "SpiDevice", "DisplayControl", "Stream", "Thread"];

    private readonly ILProcessor _code = body.GetILProcessor();

    /// <summary>
    /// Rewrites an assembly. Given a stream for its line numbers it is a user's, which is stopped if it runs on and on.
    /// </summary>
    internal static MemoryStream Rewrite(byte[] assembly, Stream? symbols = null)
    {
        bool isUserCode = symbols is not null;
        using DefaultAssemblyResolver resolver = new();
        resolver.AddSearchDirectory(AppContext.BaseDirectory);
        ReaderParameters reading = new()
        {
            AssemblyResolver = resolver,
            SymbolReaderProvider = isUserCode ? new EmbeddedPortablePdbReaderProvider() : null,
        };
        using ModuleDefinition module = ModuleDefinition.ReadModule(new MemoryStream(assembly), reading);
        foreach (MethodDefinition method in module.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody))
        {
            // Unoptimised code keeps its locals alive until it returns, as the interpreter does.
            method.ImplAttributes |= MethodImplAttributes.NoOptimization;
            method.Body.SimplifyMacros();
            new Instrumenter(method.Body, isUserCode).Instrument();

            // Locals' scopes are not needed, and would be wrong now.
            method.DebugInformation.Scope = null;
        }

        // Otherwise the JIT gathers the throws for bad indexes at a method's end, where they have no line.
        foreach (CustomAttribute attribute in module.Assembly.CustomAttributes)
        {
            if (isUserCode && attribute.AttributeType.Name == nameof(DebuggableAttribute))
            {
                const DebuggingModes Modes = DebuggingModes.Default | DebuggingModes.DisableOptimizations;
                attribute.ConstructorArguments[0] = new(attribute.ConstructorArguments[0].Type, (int)Modes);
            }
        }

        MemoryStream image = new();
        PortablePdbWriterProvider? writer = isUserCode ? new() : null;
        module.Write(image, new WriterParameters { SymbolWriterProvider = writer, SymbolStream = symbols });
        image.Position = 0;
        return image;
    }

    private static bool IsComparison(Instruction i) =>
        i.OpCode.Code is Code.Ceq or Code.Cgt or Code.Cgt_Un or Code.Clt or Code.Clt_Un
        || (i.OpCode.FlowControl == FlowControl.Cond_Branch && i.OpCode.StackBehaviourPop == StackBehaviour.Pop1_pop1);

    private static bool IsElementAccess(Instruction i) =>
        i.OpCode.Name.Contains("elem", StringComparison.Ordinal) || i.OpCode.Name.Contains("ind.", StringComparison.Ordinal);

    private static bool IsCall(Instruction i) => i.OpCode.FlowControl == FlowControl.Call && Replacement(i) is null;

    /// <summary>The method of <see cref="Tally"/> that stands in for a call, if there is one.</summary>
    private static System.Reflection.MethodInfo? Replacement(Instruction instruction)
    {
        if (instruction is not { OpCode.Code: Code.Call or Code.Callvirt, Operand: MethodReference called }
            || !s_replaced.Contains(called.DeclaringType.Name))
        {
            return null;
        }

        // A stand-in is named for the type and the member, and takes the instance first.
        string name = called.DeclaringType.Name + called.Name.Split('_')[^1];
        IEnumerable<string> types = called.Parameters.Select(parameter => parameter.ParameterType.Name);
        return typeof(Tally).GetMethods().FirstOrDefault(method => method.Name == name
            && method.GetParameters().Skip(called.HasThis ? 1 : 0).Select(each => each.ParameterType.Name).SequenceEqual(types));
    }

    // Library methods that return a string or an array have made it.
    private static bool MakesObject(Instruction i) => i.OpCode.Code is Code.Newarr or Code.Box
        || (i.OpCode.FlowControl == FlowControl.Call && i.Operand is MethodReference called && (i.OpCode.Code == Code.Newobj
            ? !called.DeclaringType.IsValueType
            : called.DeclaringType.Namespace == "System"
                && called.ReturnType is { IsArray: true } or { MetadataType: MetadataType.String }));

    private void Instrument()
    {
        Instruction[] original = [.. body.Instructions];
        HashSet<Instruction> leaders =
        [
            original[0],
            .. original.SelectMany(i => i.Operand as Instruction[] ?? (i.Operand is Instruction target ? [target] : [])),
            .. original.Where(i => i.OpCode.FlowControl is not (FlowControl.Next or FlowControl.Call or FlowControl.Meta))
                .Select(i => i.Next),
            .. body.ExceptionHandlers
                .SelectMany(handler => new[] { handler.TryStart, handler.HandlerStart, handler.FilterStart }),
        ];
        List<Instruction[]> blocks = [];
        for (int start = 0, end; start < original.Length; start = end)
        {
            end = start + 1 + original.Skip(start + 1).TakeWhile(i => !leaders.Contains(i)).Count();
            blocks.Add(original[start..end]);
        }

        blocks.ForEach(Instrument);
        if (guarded)
        {
            _code.InsertBefore(body.Instructions[0], Call(nameof(Tally.GuardStack)));
        }

        if (body.Variables.Count > 0)
        {
            _code.InsertBefore(original[0], _code.Create(OpCodes.Ldc_I4, body.Variables.Count));
            _code.InsertBefore(original[0], Call(nameof(Tally.Enter)));
        }
    }

    private void Instrument(Instruction[] block)
    {
        int[] counts =
        [
            block.Length,
            block.Count(IsComparison),
            block.Count(IsElementAccess),
            block.Count(i => i.Operand is FieldReference),
            block.Count(IsCall),
        ];

        // Branches and handlers point at the first instruction, so it becomes the start of the report, and a copy takes over
        // its work.
        Instruction first = block[0];
        block[0] = _code.Create(OpCodes.Nop);
        (block[0].OpCode, block[0].Operand, first.OpCode, first.Operand) = (first.OpCode, first.Operand, OpCodes.Nop, null);
        Instruction report = Call(guarded ? nameof(Tally.GuardedBlock) : nameof(Tally.Block));
        InsertAfter(first, [.. counts.Select(count => _code.Create(OpCodes.Ldc_I4, count)), report, block[0]]);

        foreach (Instruction instruction in block)
        {
            if (Replacement(instruction) is { } replacement)
            {
                (instruction.OpCode, instruction.Operand) = (OpCodes.Call, body.Method.Module.ImportReference(replacement));
            }
            else if (Surcharge(instruction) is { } surcharge)
            {
                InsertAfter(instruction, surcharge);
            }
            else if (instruction.OpCode.Code == Code.Ldstr)
            {
                InsertAfter(instruction, [Call(nameof(Tally.AllocatedLiteral))]);
            }
            else if (MakesObject(instruction))
            {
                InsertAfter(instruction, [_code.Create(OpCodes.Dup), Call(nameof(Tally.Allocated))]);
            }
            else if (instruction.OpCode.Code is Code.Newobj or Code.Initobj)
            {
                // A struct is a heap object on the device.
                TypeReference type = instruction.Operand as TypeReference ?? ((MethodReference)instruction.Operand).DeclaringType;
                InsertAfter(instruction, [_code.Create(OpCodes.Ldtoken, type), Call(nameof(Tally.AllocatedStruct))]);
            }
        }
    }

    /// <summary>What reports a call of a library method that does much more than a call, if this is one.</summary>
    private Instruction[]? Surcharge(Instruction instruction)
    {
        MethodReference? called =
            instruction.OpCode.FlowControl == FlowControl.Call ? instruction.Operand as MethodReference : null;
        return (called?.DeclaringType.Name, called?.Name) switch
        {
            ("VirtualResourceUtility", "GetObject") => [_code.Create(OpCodes.Dup), Call(nameof(Tally.ReadResource))],
            ("VirtualFile", _) => [Call(nameof(Tally.NamedFile))],
            ("VirtualCrc32", "Append") => [Call(nameof(Tally.Checked))],
            ("GC", "Run") => [Call(nameof(Tally.Compacted))],
            _ => null,
        };
    }

    private Instruction Call(string name) =>
        _code.Create(OpCodes.Call, body.Method.Module.ImportReference(typeof(Tally).GetMethod(name)));

    private void InsertAfter(Instruction place, Instruction[] added)
    {
        foreach (Instruction instruction in added)
        {
            _code.InsertAfter(place, place = instruction);
        }
    }
}
