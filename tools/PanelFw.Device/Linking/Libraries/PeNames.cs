using System.Text;
using System.Xml.Linq;
using Mono.Cecil;

namespace PanelFw.Device;

/// <summary>
/// The texts of the names in .pe files. A common name is in no file, but in the runtime, and has the same id everywhere.
/// Those are learnt from a library's .dll, whose tokens its .pdbx pairs with the rows.
/// </summary>
internal sealed class PeNames
{
    private readonly Dictionary<int, string> _common = [];

    /// <summary>A common name that no library has taught is spelt as its id, which still equals itself.</summary>
    internal string this[PeFile file, int id] => Own(file, id) ?? _common.GetValueOrDefault(id) ?? $"#{id}";

    /// <summary>False if the library's files do not belong together, or if a name that it defines is still unknown.</summary>
    internal bool Learn(PeFile library)
    {
        (int Id, string Text)[] taught = [.. Taught(library).Distinct()];
        if (taught.Any(name => (Own(library, name.Id) ?? _common.GetValueOrDefault(name.Id, name.Text)) != name.Text)
            || taught.DistinctBy(name => name.Id).Count() != taught.Length)
        {
            return false;
        }

        foreach ((int id, string text) in taught.Where(name => Own(library, name.Id) is null))
        {
            _common[id] = text;
        }

        return new[] { PeTable.Types, PeTable.Fields, PeTable.Methods }.SelectMany(library.Rows).Select(row => row.NameId)
            .Concat(library.Rows(PeTable.Types).Select(type => type.NamespaceId))
            .All(id => Own(library, id) is not null || _common.ContainsKey(id));
    }

    private static string? Own(PeFile file, int id)
    {
        ReadOnlySpan<byte> strings = file.Bytes(PeTable.Strings);
        return id < strings.Length ? Encoding.UTF8.GetString(strings[id..][..strings[id..].IndexOf((byte)0)]) : null;
    }

    private static IEnumerable<(int Id, string Text)> Taught(PeFile library)
    {
        yield return (library.NameId, library.Name);
        string assembly = Path.ChangeExtension(library.Location, "dll"), pairs = Path.ChangeExtension(library.Location, "pdbx");
        if (!File.Exists(assembly) || !File.Exists(pairs))
        {
            yield break;
        }

        using ModuleDefinition module = ModuleDefinition.ReadModule(assembly);
        foreach (XElement pair in XDocument.Load(pairs).Descendants("Token"))
        {
            int Token(string name) => Convert.ToInt32(pair.Element(name)!.Value, 16);
            PeRow row = new(library, (PeTable)(Token("nanoCLR") >> 24), Token("nanoCLR") & ushort.MaxValue);
            if (module.LookupToken(Token("CLR")) is IMemberDefinition member && row.Index < library.Count(row.Table))
            {
                yield return (row.NameId, member.Name);
                if (member is TypeDefinition type)
                {
                    yield return (row.NamespaceId, type.Namespace);
                }
            }
        }
    }
}
