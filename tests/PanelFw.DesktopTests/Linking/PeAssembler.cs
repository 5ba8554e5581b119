using System.Text;
using Mono.Cecil.Cil;

namespace PanelFw.DesktopTests;

/// <summary>
/// Makes a small .pe file from a listing, with a type or a member on each line. No method has parameters or a result, unless it
/// has the name of one of Object's. What the listing does not define is referred to as <c>[assembly]Full.Name</c>.
/// <code>
/// class Space.Name : [mscorlib]System.Object, Space.IFace     (or "eager", with a static constructor that was written out)
///   field x, or static x, each with a class after it if it is not an object
///   native Read, or abstract Read
///   method Open: ldsfld Space.Name::x; callvirt Space.Other::Run     (or "virtual"; and a static constructor is ".cctor")
/// </code>
/// </summary>
internal sealed class PeAssembler
{
    private const byte HasThis = 0x20;
    private const byte ClassType = 17;
    private const byte ObjectType = 16;
    private const byte StringType = 15;

    private readonly Dictionary<PeTable, List<byte>> _tables =
        Enum.GetValues<PeTable>().ToDictionary(table => table, _ => new List<byte>());
    private readonly Dictionary<string, int> _rows = [];

    private PeAssembler() => Text("");

    /// <summary>A library has the version that was read, unless another is given.</summary>
    internal static PeFile Assemble(string name, string listing, Version version = null)
    {
        PeAssembler assembler = new();
        assembler.Define([.. listing.Split('\n').Select(line => line.Trim().Split(' ', 3)).Where(line => line.Length > 1)]);
        version ??= KeepRules.ReadLibraries.GetValueOrDefault(name, new(1, 0, 0));
        byte[] header =
        [
            .. "NFMRK1"u8, .. new byte[14], .. BitConverter.GetBytes(0x1234),
            .. new byte[4], .. Words(version.Major, version.Minor, version.Build, 0, assembler.Text(name)), .. new byte[86],
        ];
        return new($"{name}.pe", new PeFile(name, header).With(table => [.. assembler._tables[table]]));
    }

    private static byte[] Words(params int[] words) => [.. words.SelectMany(word => BitConverter.GetBytes((ushort)word))];

    private static bool IsType(string[] line) => line[0] is "class" or "eager";

    private static bool IsField(string[] line) => line[0] is "field" or "static";

    // Each type must list its statics before its other fields, and its methods in the order of a .pe file.
    private void Define(string[][] lines)
    {
        List<(string[] Line, List<string[]> Members)> types = [];
        (int fields, int methods) = (0, 0);
        foreach (string[] line in lines)
        {
            if (IsType(line))
            {
                _rows[line[1]] = types.Count;
                types.Add((line, []));
            }
            else
            {
                _rows[$"{types[^1].Line[1]}::{line[1].TrimEnd(':')}"] = IsField(line) ? fields++ : methods++;
                types[^1].Members.Add(line);
            }
        }

        types.ForEach(type => DefineType(type.Line, type.Members));
    }

    private void DefineType(string[] line, List<string[]> members)
    {
        string[] parents = line.Length > 2 ? line[2][2..].Split(", ") : ["[mscorlib]System.Object"];
        int dot = line[1].LastIndexOf('.'), firstField = Count(PeTable.Fields);
        byte Many(Func<string[], bool> isOne) => (byte)members.Count(isOne);
        byte statics = Many(member => member[0] == "static"), constructors = Many(member => member[1] == ".cctor:");
        byte virtuals = Many(member => member[0] is "virtual" or "abstract"), methods = Many(member => !IsField(member));
        int faces = Signature([(byte)(parents.Length - 1), .. parents.Skip(1).Select(TypeInSignature)]);
        Add(PeTable.Types,
        [
            .. Words(Text(line[1][(dot + 1)..]), Text(line[1][..dot]), Type(parents[0]), PeRow.None),
            .. Words(faces, Count(PeTable.Methods)),
            virtuals, (byte)(methods - virtuals - constructors), constructors, ClassType,
            .. Words(firstField, firstField + statics), statics, Many(member => member[0] == "field"),
            .. Words(line[0] == "eager" ? 0 : 0x1000),
        ]);
        members.ForEach(member => (IsField(member) ? DefineField : (Action<string[]>)DefineMethod)(member));
    }

    private void DefineField(string[] line) => Add(PeTable.Fields, Words(
        Text(line[1]),
        Signature(line.Length > 2 ? [6, ClassType, TypeInSignature(line[2])] : [6, ObjectType]),
        PeRow.None,
        line[0] == "static" ? 0x10 : 0));

    private void DefineMethod(string[] line)
    {
        string name = line[1].TrimEnd(':');
        PeMethodKinds kinds = (line[0], name) switch
        {
            ("abstract", _) => PeMethodKinds.Virtual | PeMethodKinds.Abstract,
            ("virtual", "Finalize") => PeMethodKinds.Virtual | PeMethodKinds.Finalizer,
            ("virtual", _) => PeMethodKinds.Virtual,
            (_, ".ctor") => PeMethodKinds.Constructor,
            (_, ".cctor") => PeMethodKinds.Static | PeMethodKinds.StaticConstructor,
            _ => 0,
        };
        int code = line[0] is "native" or "abstract"
            ? PeRow.None
            : Append(PeTable.Code, [.. line.Skip(2).SelectMany(text => text.Split("; ")).Append("ret").SelectMany(Instruction)]);
        Add(PeTable.Methods,
            [.. Words(Text(name), code), .. BitConverter.GetBytes((int)kinds), 0, 1, 0, 8, .. Words(0, SignatureOf(name))]);
    }

    private byte[] Instruction(string text)
    {
        string[] words = text.Split(' ');
        OpCode opCode = typeof(OpCodes).GetFields().Select(field => (OpCode)field.GetValue(null))
            .Single(each => each.Name == words[0]);
        return opCode.OperandType switch
        {
            OperandType.InlineNone => [opCode.Op2],
            OperandType.InlineType =>
                [opCode.Op2, .. Words(Type(words[1]) is var type && type >= 0x8000 ? type - 0x4000 : type)],
            _ => [opCode.Op2, .. Words(Member(words[1], opCode.OperandType == OperandType.InlineField))],
        };
    }

    private int SignatureOf(string method) => Signature([HasThis, 0, method == nameof(ToString) ? StringType : (byte)0]);

    private int Member(string name, bool isField) => Row(name, () => 0x8000 | Add(
        isField ? PeTable.FieldReferences : PeTable.MethodReferences,
        Words(
            Text(name.Split("::")[1]),
            Type(name.Split("::")[0]) - 0x8000,
            isField ? Signature([6, ObjectType]) : SignatureOf(name.Split("::")[1]),
            0)));

    private int Type(string name) => Row(name, () =>
    {
        (string assembly, string full) = (name[1..name.IndexOf(']')], name.Split(']')[1]);
        int scope = Row($"[{assembly}]", () => Add(PeTable.AssemblyReferences, Words(Text(assembly), 0, 0, 0, 0, 0)));
        return 0x8000 | Add(
            PeTable.TypeReferences, Words(Text(full.Split('.')[^1]), Text(full[..full.LastIndexOf('.')]), scope, 0));
    });

    private byte TypeInSignature(string name) => (byte)((Type(name) << 2) | (Type(name) >> 15));

    private int Row(string name, Func<int> add) => _rows.TryGetValue(name, out int row) ? row : _rows[name] = add();

    private int Text(string text) => Append(PeTable.Strings, [.. Encoding.UTF8.GetBytes(text), 0]);

    private int Signature(byte[] bytes) => Append(PeTable.Signatures, bytes);

    private int Count(PeTable table) => _tables[table].Count / PeFile.RowBytes(table);

    private int Add(PeTable table, byte[] row) => Append(table, row) / row.Length;

    private int Append(PeTable table, byte[] bytes)
    {
        _tables[table].AddRange(bytes);
        return _tables[table].Count - bytes.Length;
    }
}
