using Mono.Cecil.Cil;

namespace PanelFw.Device;

/// <summary>
/// The rows of some libraries that an image can come to use: from its other assemblies, which stay whole, and from native code.
/// A method that may override another counts once an object that has it can be made, and something calls that signature.
/// </summary>
internal sealed class LibraryReach
{
    private static readonly PeTable[] s_references = [PeTable.TypeReferences, PeTable.FieldReferences, PeTable.MethodReferences];

    private readonly PeImage _image;
    private readonly IReadOnlySet<PeFile> _trimmed;
    private readonly HashSet<PeRow> _idleListeners;
    private readonly HashSet<PeRow> _live = [];
    private readonly Queue<PeRow> _unread = [];
    private readonly HashSet<PeRow> _made = [];
    private readonly HashSet<string> _called = [];
    private readonly Dictionary<string, List<PeRow>> _uncalled = [];
    private readonly HashSet<PeRow> _pinnedFields = [];

    private LibraryReach(PeImage image, IReadOnlySet<PeFile> trimmed, string[] named, IEnumerable<EventListener> idle)
    {
        (_image, _trimmed) = (image, trimmed);
        _idleListeners = [.. idle.SelectMany(listener => image.Named(listener.Class))];
        foreach (PeFile whole in image.Files.Except(trimmed))
        {
            ReadWhole(whole);
        }

        foreach (PeRow row in named.SelectMany(image.Named))
        {
            Mark(row);
            if (row.Table == PeTable.Methods)
            {
                Call(row);
            }
        }

        Apply(KeepRules.All.Where(rule => rule.Natives.Length == 0));
        ReadAll();

        // A type goes on listing an interface that anything in the image can ask for. The reference to it leads to nothing new.
        MarkAll([.. _live.Where(row => row.Table == PeTable.Types)
            .SelectMany(type => PeSignature.InterfacesOf(type, IsInImage).Types)]);
        ReadAll();
    }

    /// <summary>Takes every event listener to be idle at first, and wakes those that turn out to have a subscriber.</summary>
    internal static LibraryReach Of(PeImage image, IReadOnlySet<PeFile> trimmed, string[] named)
    {
        List<EventListener> idle = [.. KeepRules.Listeners];
        while (true)
        {
            LibraryReach reach = new(image, trimmed, named, idle);
            if (idle.RemoveAll(listener => image.Named(listener.Subscriber).Any(reach.Has)) == 0)
            {
                return reach;
            }
        }
    }

    internal bool Has(PeRow row) => _live.Contains(row);

    /// <summary>Whether native code finds a static field by its index.</summary>
    internal bool IsPinned(PeRow field) => _pinnedFields.Contains(field);

    /// <summary>A method's code, without the initialisers of unused fields and without calls to idle listeners.</summary>
    internal PeCode CodeOf(PeRow method)
    {
        PeCode code = PeCode.Of(method);
        IEnumerable<PeInstruction> instructions = InitialisersIn(method) is { } initialisers
            ? [.. initialisers.Where(each => Has(each[^1].Target!.Value)).SelectMany(each => each), code.Instructions[^1]]
            : code.Instructions;
        return _idleListeners.Contains(_image.Owner(method))
            ? code
            : code with { Instructions = [.. instructions.SelectMany(WithoutIdleListener)] };
    }

    // What stands in has the same size, so no branch moves.
    private IEnumerable<PeInstruction> WithoutIdleListener(PeInstruction instruction)
    {
        IEnumerable<OpCode>? standIn = (instruction.OpCode.Code, instruction.Target) switch
        {
            (Code.Ldsfld, { Table: PeTable.Fields } field) when PeSignature.Of(field).Types.Any(_idleListeners.Contains) =>
                [OpCodes.Ldnull],
            (Code.Call or Code.Callvirt, { Table: PeTable.Methods } method) when _idleListeners.Contains(_image.Owner(method)) =>
                Enumerable.Repeat(OpCodes.Pop, method.Bytes[MethodColumn.Arguments]),
            _ => null,
        };
        return standIn?.Concat(Enumerable.Repeat(OpCodes.Nop, instruction.Size - standIn.Count()))
            .Select(opCode => new PeInstruction(opCode, [])) ?? [instruction];
    }

    private PeInstruction[][]? InitialisersIn(PeRow method) =>
        method.Is(PeMethodKinds.StaticConstructor) ? StaticInitialisers.Of(method, _image.Owner(method)) : null;

    // Its code may make any of its types, and call any virtual method that it declares or refers to.
    private void ReadWhole(PeFile file)
    {
        foreach (PeRow reference in s_references.SelectMany(file.Rows))
        {
            MarkTarget(reference);
        }

        foreach (PeRow method in file.Rows(PeTable.MethodReferences).Concat(file.Rows(PeTable.Methods)))
        {
            Call(method);
        }

        foreach (PeRow type in file.Rows(PeTable.Types))
        {
            Make(type);
        }
    }

    private bool IsInImage(PeRow type) => _image.Target(type) is { } target && (Has(target) || !_trimmed.Contains(target.File));

    private void ReadAll()
    {
        while (_unread.TryDequeue(out PeRow row))
        {
            Read(row);
        }
    }

    private void Read(PeRow row)
    {
        if (row.Scope is { } scope)
        {
            Mark(scope);
        }

        if (row.Table is not (PeTable.AssemblyReferences or PeTable.TypeReferences or PeTable.Types))
        {
            MarkAll(PeSignature.Of(row).Types);
        }

        switch (row.Table)
        {
            case PeTable.TypeReferences or PeTable.FieldReferences or PeTable.MethodReferences:
                MarkTarget(row);
                break;
            case PeTable.Types:
                ReadType(row);
                break;
            case PeTable.Fields:
                ReadOwner(row);
                break;
            case PeTable.Methods:
                ReadOwner(row);
                ReadMethod(row);
                break;
        }
    }

    private void ReadType(PeRow type)
    {
        MarkAll(type.BaseType is { } parent ? [parent, .. type.InstanceFields] : type.InstanceFields);
        if (type.IsValueType)
        {
            Make(type);
        }
    }

    // A static constructor that was written out is for the whole class, and an initialiser only for its field.
    private void ReadOwner(PeRow member)
    {
        PeRow type = _image.Owner(member);
        Mark(type);
        foreach (PeRow constructor in type.Methods.Where(method => method.Is(PeMethodKinds.StaticConstructor)))
        {
            PeInstruction[][]? all = InitialisersIn(constructor), own = all?.Where(each => each[^1].Target == member).ToArray();
            if (own is null or [_, ..])
            {
                Mark(constructor);
                ReadCode(own?.SelectMany(each => each) ?? []);
            }
        }
    }

    private void ReadMethod(PeRow method)
    {
        if (method.Is(PeMethodKinds.Constructor))
        {
            Make(_image.Owner(method));
        }

        if (method.HasCode)
        {
            PeCode code = CodeOf(method);
            MarkAll(PeSignature.LocalsOf(method).Types.Concat(code.Handlers.Select(handler => handler.Caught).OfType<PeRow>()));
            ReadCode(code.Instructions);
        }
        else if (method.IsNative)
        {
            string name = _image.FullName(method);
            Apply(KeepRules.All.Where(rule => rule.Natives.Any(start => name.StartsWith(start, StringComparison.Ordinal))));
        }
    }

    private void ReadCode(IEnumerable<PeInstruction> instructions)
    {
        foreach (PeInstruction instruction in instructions)
        {
            if (instruction.Target is { } target)
            {
                Mark(target);

                // A delegate's method is looked up as a virtual one is, even after ldftn.
                if (instruction.OpCode.Code is Code.Callvirt or Code.Ldftn or Code.Ldvirtftn)
                {
                    Call(target);
                }
            }
        }
    }

    private void Apply(IEnumerable<KeepRule> rules)
    {
        foreach (PeRow kept in rules.SelectMany(rule => rule.Kept).SelectMany(_image.Named))
        {
            Mark(kept);
            if (kept.Table == PeTable.Types)
            {
                Make(kept);
            }
            else if (kept.Table == PeTable.Fields)
            {
                _pinnedFields.Add(kept);
            }
        }
    }

    private void Make(PeRow type)
    {
        if (!_made.Add(type))
        {
            return;
        }

        if (type.BaseType is { } parent && _image.Target(parent) is { } defined)
        {
            Make(defined);
        }

        foreach (PeRow method in _trimmed.Contains(type.File) ? type.Methods : [])
        {
            // The runtime takes any instance method for an override, even one that only hides a virtual one.
            if (method.Is(PeMethodKinds.Static | PeMethodKinds.Abstract | PeMethodKinds.Constructor))
            {
                continue;
            }

            // An explicit implementation has its interface's name before its own.
            string slot = _image.Slot(method)[(_image.Name(method).LastIndexOf('.') + 1)..];
            if (method.Is(PeMethodKinds.Finalizer) || _called.Contains(slot))
            {
                Mark(method);
            }
            else if (!_uncalled.TryAdd(slot, [method]))
            {
                _uncalled[slot].Add(method);
            }
        }
    }

    private void Call(PeRow method)
    {
        if (_image.Target(method) is { } called && called.Is(PeMethodKinds.Virtual) && _image.Slot(called) is var slot
            && _called.Add(slot) && _uncalled.Remove(slot, out List<PeRow>? overrides))
        {
            MarkAll(overrides);
        }
    }

    private void MarkTarget(PeRow reference)
    {
        if (_image.Target(reference) is { } target)
        {
            Mark(target);
        }
        else if (_trimmed.Contains(_image.FileOf(reference)))
        {
            throw PanelException.Failure(
                $"{reference.File.Name} uses {_image.FullName(reference)}, which {_image.FileOf(reference).Name} does not have. "
                + "Use the versions of the packages that Directory.Packages.props names.");
        }
    }

    private void Mark(PeRow row)
    {
        if (_trimmed.Contains(row.File) && _live.Add(row))
        {
            _unread.Enqueue(row);
        }
    }

    private void MarkAll(IEnumerable<PeRow> rows)
    {
        foreach (PeRow row in rows)
        {
            Mark(row);
        }
    }
}
