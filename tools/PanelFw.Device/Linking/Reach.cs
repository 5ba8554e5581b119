using Mono.Cecil;
using Mono.Cecil.Cil;

namespace PanelFw.Device;

/// <summary>
/// The types, methods and fields that a program can come to use. Reflection is not followed.
/// An override counts once an object that has it can be made, and something can call a virtual method of that signature.
/// Any other instance member counts once it is used and an object that has it can be made.
/// </summary>
internal sealed class Reach
{
    private readonly ProgramAssemblies _assemblies;
    private readonly Forwarders _forwarders;
    private readonly Func<TypeDefinition, bool> _isAbsent;
    private readonly HashSet<IMemberDefinition> _live = [];
    private readonly Queue<IMemberDefinition> _unread = [];
    private readonly Dictionary<IMemberDefinition, MemberReference[]> _uses = [];
    private readonly HashSet<TypeDefinition> _made = [];
    private readonly HashSet<string> _called = [];
    private readonly Dictionary<string, List<MethodDefinition>> _uncalled = [];

    // The uses of each class's instance members, while no object of it can be made.
    private readonly Dictionary<TypeDefinition, List<(MethodDefinition User, Instruction Use)>> _unmade = [];

    /// <param name="assemblies">The program.</param>
    /// <param name="roots">Where it starts.</param>
    /// <param name="isAbsent">Types to take as not being there.</param>
    internal Reach(ProgramAssemblies assemblies, IEnumerable<MemberReference> roots, Func<TypeDefinition, bool>? isAbsent = null)
    {
        _assemblies = assemblies;
        _forwarders = new(assemblies);
        _isAbsent = isAbsent ?? (_ => false);
        MarkAll(roots);
        while (_unread.TryDequeue(out IMemberDefinition? member))
        {
            Read(member);
        }

        ReplaceNullUses();
    }

    /// <summary>Whether it is reached. A class is not, if only its static members are.</summary>
    internal bool Has(IMemberDefinition member) => _live.Contains(member);

    /// <summary>What is reached in one assembly, with each type before its members.</summary>
    internal IEnumerable<IMemberDefinition> In(ModuleDefinition module) => module.GetTypes()
        .SelectMany(type => type.Fields.Concat<IMemberDefinition>(type.Methods).Prepend(type))
        .Where(Has);

    /// <summary>What something that is reached refers to directly. A type's interfaces are not among them.</summary>
    internal MemberReference[] Uses(IMemberDefinition member) => _uses[member];

    /// <summary>A method's return type and parameters, or a field's type.</summary>
    internal static IEnumerable<TypeReference> Signature(MemberReference member) => member switch
    {
        MethodReference method => method.Parameters.Select(parameter => parameter.ParameterType).Prepend(method.ReturnType),
        FieldReference field => [field.FieldType],
        _ => [],
    };

    // The runtime finds an override by its name and signature.
    private static string Slot(MethodReference method) =>
        $"{method.Name}({string.Join(',', method.Parameters.Select(parameter => parameter.ParameterType.FullName))})";

    private void Mark(MemberReference reference)
    {
        IMemberDefinition? member = _assemblies.Definition(reference is TypeReference type ? type.GetElementType() : reference);
        if (member is not null && !_isAbsent(member as TypeDefinition ?? member.DeclaringType) && _live.Add(member))
        {
            _unread.Enqueue(member);
        }
    }

    private static MemberReference[] FindUses(IMemberDefinition member, Func<Instruction, bool> counts) => member switch
    {
        TypeDefinition type => type.BaseType is null ? [] : [type.BaseType],
        MethodDefinition { HasBody: true } method =>
        [
            .. Signature(method),
            .. method.Body.Variables.Select(local => local.VariableType),
            .. method.Body.ExceptionHandlers.Select(handler => handler.CatchType).OfType<TypeReference>(),
            .. method.Body.Instructions.Where(counts).Select(instruction => instruction.Operand).OfType<MemberReference>(),
        ],
        _ => [.. Signature((MemberReference)member)],
    };

    private void Read(IMemberDefinition member)
    {
        if (member is MethodDefinition caller)
        {
            _forwarders.ExpandIn(caller);
        }

        _uses[member] = FindUses(member, _ => true);
        MarkAll(FindUses(member, use => !AwaitsObject((MethodDefinition)member, use)));
        if (member is TypeDefinition type)
        {
            ReadType(type);
            return;
        }

        TypeDefinition owner = member.DeclaringType;
        if (member is FieldDefinition { IsStatic: true } || !owner.IsBeforeFieldInit)
        {
            MarkAll(owner.Methods.Where(method => method.IsConstructor && method.IsStatic));
        }

        // A synchronised static method locks its class.
        if (member is FieldDefinition { IsStatic: false } or MethodDefinition { IsStatic: false }
            or MethodDefinition { IsSynchronized: true })
        {
            Mark(owner);
        }

        if (member is MethodDefinition { IsConstructor: true, IsStatic: false })
        {
            Make(owner);
        }
        else if (member is MethodDefinition { IsVirtual: true } method)
        {
            Call(Slot(method));
        }
    }

    /// <summary>Notes a use of a class of which no object can be made so far, if this is one.</summary>
    private bool AwaitsObject(MethodDefinition user, Instruction use)
    {
        if (NullUses.ClassOf(use, _assemblies) is not { } owner || _made.Contains(owner))
        {
            return false;
        }

        _unmade.TryAdd(owner, []);
        _unmade[owner].Add((user, use));
        return true;
    }

    private void ReplaceNullUses()
    {
        foreach (IGrouping<MethodDefinition, Instruction> uses in
            _unmade.Values.SelectMany(each => each).GroupBy(each => each.User, each => each.Use))
        {
            MethodBodies.Replace(uses.Key.Body, use => uses.Contains(use) ? NullUses.StandIn(use, _assemblies) : null);
            _uses[uses.Key] = FindUses(uses.Key, _ => true);
        }
    }

    private void ReadType(TypeDefinition type)
    {
        if (type.IsEnum)
        {
            MarkAll(type.Fields.Where(field => !field.IsStatic));
        }
        else if (type.IsValueType)
        {
            Make(type);
        }
        else if (type.BaseType?.FullName == "System.MulticastDelegate")
        {
            MarkAll(type.Methods.Where(method => method.Name is ".ctor" or "Invoke"));
        }
    }

    // A constructor calls its base class's, so each class in the line comes here.
    private void Make(TypeDefinition type)
    {
        if (!_made.Add(type))
        {
            return;
        }

        if (_unmade.Remove(type, out List<(MethodDefinition User, Instruction Use)>? uses))
        {
            MarkAll(uses.Select(each => (MemberReference)each.Use.Operand));
        }

        // A library may call any virtual method that it declares.
        foreach (TypeReference parent in type.Interfaces.Select(face => face.InterfaceType).Append(type.BaseType))
        {
            for (TypeReference? above = parent; above is not null && _assemblies.Definition(above) is null;
                above = above.Resolve().BaseType)
            {
                above.Resolve().Methods.Where(method => method.IsVirtual).Select(Slot).ToList().ForEach(Call);
            }
        }

        foreach (MethodDefinition method in type.Methods.Where(method => method.IsVirtual && method.HasBody))
        {
            foreach (string slot in method.Overrides.Append(method).Select(Slot))
            {
                Await(slot, method);
            }
        }
    }

    private void Await(string slot, MethodDefinition method)
    {
        if (_called.Contains(slot))
        {
            Mark(method);
        }
        else if (!_uncalled.TryAdd(slot, [method]))
        {
            _uncalled[slot].Add(method);
        }
    }

    private void Call(string slot)
    {
        if (_called.Add(slot) && _uncalled.Remove(slot, out List<MethodDefinition>? methods))
        {
            MarkAll(methods);
        }
    }

    private void MarkAll(IEnumerable<MemberReference> members)
    {
        foreach (MemberReference member in members)
        {
            Mark(member);
        }
    }
}
