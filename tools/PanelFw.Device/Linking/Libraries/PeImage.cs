namespace PanelFw.Device;

/// <summary>The .pe files of an image, with their references resolved as the runtime will resolve them.</summary>
internal sealed class PeImage
{
    private readonly PeNames _names;
    private readonly Dictionary<string, PeFile> _files;
    private readonly Dictionary<PeRow, PeRow> _owners = [];
    private readonly Dictionary<PeRow, string> _fullNames = [];
    private readonly Dictionary<PeRow, PeRow?> _targets = [];
    private readonly ILookup<string, PeRow> _byFullName;

    internal PeImage(IReadOnlyList<PeFile> files, PeNames names)
    {
        (Files, _names) = (files, names);
        _files = files.ToDictionary(file => names[file, file.NameId]);
        PeRow[] types = [.. files.SelectMany(file => file.Rows(PeTable.Types))];
        foreach (PeRow type in types)
        {
            foreach (PeRow member in type.Methods.Concat(type.StaticFields).Concat(type.InstanceFields))
            {
                _owners[member] = type;
            }
        }

        _byFullName = types.Concat(_owners.Keys).ToLookup(FullName);
    }

    internal IReadOnlyList<PeFile> Files { get; }

    /// <summary>The type that defines a method or a field.</summary>
    internal PeRow Owner(PeRow member) => _owners[member];

    internal string Name(PeRow row) => _names[row.File, row.NameId];

    /// <summary>As in <c>System.String</c> or <c>System.String::Empty</c>.</summary>
    internal string FullName(PeRow row)
    {
        if (!_fullNames.TryGetValue(row, out string? name))
        {
            _fullNames[row] = name = row.Table switch
            {
                PeTable.ArrayTypes => PeSignature.Of(row).ToText(FullName),
                PeTable.Fields or PeTable.Methods => $"{FullName(Owner(row))}::{Name(row)}",
                PeTable.FieldReferences or PeTable.MethodReferences => $"{FullName(row.Scope!.Value)}::{Name(row)}",
                _ when row.Scope is { Table: not PeTable.AssemblyReferences } outer => $"{FullName(outer)}.{Name(row)}",
                _ => $"{_names[row.File, row.NamespaceId]}.{Name(row)}".TrimStart('.'),
            };
        }

        return name;
    }

    /// <summary>The definitions that have a full name. Overloads share one.</summary>
    internal IEnumerable<PeRow> Named(string fullName) => _byFullName[fullName];

    /// <summary>A member's name and signature, by which the runtime finds it and its overrides.</summary>
    internal string Slot(PeRow member) => $"{Name(member)} {PeSignature.Of(member).ToText(FullName)}";

    internal IEnumerable<PeFile> FilesReferredToBy(PeFile file) => file.Rows(PeTable.AssemblyReferences).Select(FileOf);

    /// <summary>The definition that a row is or refers to. Null for an array type, or if there is none.</summary>
    internal PeRow? Target(PeRow row)
    {
        if (!_targets.TryGetValue(row, out PeRow? target))
        {
            _targets[row] = target = row.Table switch
            {
                PeTable.Types or PeTable.Fields or PeTable.Methods => row,
                PeTable.TypeReferences => First(Named(FullName(row)).Where(type => type.File == FileOf(row))),
                PeTable.FieldReferences or PeTable.MethodReferences => First(Lineage(row.Scope!.Value)
                    .SelectMany(type => Named($"{FullName(type)}::{Name(row)}").Where(member => member.File == type.File))
                    .Where(member => Slot(member) == Slot(row))),
                _ => null,
            };
        }

        return target;
    }

    /// <summary>The file in which a reference's target is looked for.</summary>
    internal PeFile FileOf(PeRow reference) => reference.Scope is { } scope
        ? FileOf(scope)
        : _files.GetValueOrDefault(Name(reference))
            ?? throw PanelException.Failure(
                $"{reference.File.Name} needs the assembly {Name(reference)}, which the image lacks.");

    private static PeRow? First(IEnumerable<PeRow> rows) => rows.Cast<PeRow?>().FirstOrDefault();

    private IEnumerable<PeRow> Lineage(PeRow type)
    {
        for (PeRow? next = Target(type); next is { } found; next = found.BaseType is { } parent ? Target(parent) : null)
        {
            yield return found;
        }
    }
}
