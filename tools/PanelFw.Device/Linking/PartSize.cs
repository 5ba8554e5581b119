using System.Text;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace PanelFw.Device;

/// <summary>
/// What some members will put in a .pe file's three limited tables. The file has each string and signature once.
/// </summary>
internal sealed class PartSize
{
    private readonly HashSet<string> _strings = [];
    private readonly HashSet<string> _signatures = [];
    private readonly int _initialisers;

    /// <param name="members">What is defined.</param>
    /// <param name="used">What that refers to.</param>
    /// <param name="name">Gives a member's name in the image.</param>
    internal PartSize(IMemberDefinition[] members, IEnumerable<MemberReference> used, Func<MemberReference, string> name)
    {
        foreach (MemberReference member in members.Cast<MemberReference>().Union(used))
        {
            _strings.Add(name(member));
            _strings.Add(member.DeclaringType?.FullName ?? ((TypeReference)member).Namespace);
            AddSignature(Reach.Signature(member));
        }

        IEnumerable<MethodDefinition> methods = members.OfType<MethodDefinition>().Where(method => method.HasBody);
        foreach (MethodBody body in methods.Select(method => method.Body))
        {
            _strings.UnionWith(body.Instructions.Select(instruction => instruction.Operand).OfType<string>());
            AddSignature(body.Variables.Select(local => local.VariableType));
            Code += CodeBytes(body);
        }

        _initialisers = members.OfType<FieldDefinition>().Sum(field => field.InitialValue.Length);
    }

    /// <summary>The size of a file that has all of some others.</summary>
    internal PartSize(IEnumerable<PartSize> sizes)
    {
        foreach (PartSize size in sizes)
        {
            _strings.UnionWith(size._strings);
            _signatures.UnionWith(size._signatures);
            Code += size.Code;
            _initialisers += size._initialisers;
        }
    }

    internal int Code { get; }

    /// <summary>The size of the fullest table.</summary>
    internal int Fullest
    {
        get
        {
            int strings = _strings.Sum(text => Encoding.UTF8.GetByteCount(text) + 1);

            // A type takes a byte, up to two for its token, and one for each [] or &.
            int signatures = _signatures.Sum(types => 5 + (3 * types.Count(',')) + types.Count('[') + types.Count('&'));
            return Math.Max(Math.Max(Code, strings), signatures + _initialisers);
        }
    }

    /// <summary>At least what a method's code takes in a .pe file.</summary>
    internal static int CodeBytes(MethodBody body) => body.Instructions.Sum(Bytes) + (12 * body.ExceptionHandlers.Count) + 1;

    // A token or a long branch takes two bytes, and a switch has a count of one byte.
    private static int Bytes(Instruction instruction) => instruction.Operand switch
    {
        Instruction[] targets => 2 + (2 * targets.Length),
        MemberReference or string => instruction.OpCode.Size + 2,
        Instruction => Math.Min(instruction.GetSize(), 3),
        _ => instruction.GetSize(),
    };

    private void AddSignature(IEnumerable<TypeReference> types) =>
        _signatures.Add(string.Join(',', types.Select(type => type.FullName)));
}
