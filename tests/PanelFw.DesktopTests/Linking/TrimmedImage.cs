namespace PanelFw.DesktopTests;

/// <summary>A program and its libraries, on top of the real CoreLibrary, before and after trimming.</summary>
internal sealed class TrimmedImage
{
    /// <param name="program">The program's own assemblies.</param>
    /// <param name="libraries">Those beside CoreLibrary, unless they start with that.</param>
    /// <param name="named">What else is used.</param>
    internal TrimmedImage(PeFile[] program, PeFile[] libraries, params string[] named)
    {
        libraries = libraries is [{ Name: "mscorlib" }, ..] ? libraries : [CoreLibrary, .. libraries];
        PeNames names = new();
        Array.ForEach(libraries, library => names.Learn(library));
        Trim = new(program, libraries, named);
        Before = new([.. libraries, .. program], names);
        After = new(
            [.. Before.Files.Where(Trim.IsNeeded)
                .Select(file => Trim.IsWhole(file) ? file : new(file.Location, Trim.Write(file)))],
            names);
    }

    internal static PeFile CoreLibrary { get; } = new(Path.ChangeExtension(DeviceReferences.CoreLibrary, "pe"));

    internal LibraryTrim Trim { get; }

    internal PeImage Before { get; }

    internal PeImage After { get; }

    /// <summary>The short names of a trimmed library's methods, by index. A gap is a dash.</summary>
    internal string Methods(string library) => string.Join(' ', After.Files.Single(file => file.Name == library)
        .Rows(PeTable.Methods).Select(method => After.Name(method) is { Length: > 0 } name ? name : "-"));

    internal bool Has(string fullName) => After.Named(fullName).Any();

    internal string Code(string method) => Listing(After, After.Named(method).Single());

    /// <summary>The index by which native code would find a static field.</summary>
    internal static int StaticIndex(PeImage image, string name)
    {
        PeRow field = image.Named(name).Single();
        return field.File.Rows(PeTable.Types).SelectMany(type => type.StaticFields).ToList().IndexOf(field);
    }

    /// <summary>Checks what the runtime relies on in any trimmed library.</summary>
    internal void AssertSound()
    {
        foreach (PeFile file in After.Files)
        {
            PeFile whole = Before.Files.Single(each => each.Name == file.Name);
            Assert.AreEqual((whole.NativeChecksum, whole.Version), (file.NativeChecksum, file.Version));
            IEnumerable<PeRow> references =
                new[] { PeTable.TypeReferences, PeTable.FieldReferences, PeTable.MethodReferences }.SelectMany(file.Rows);
            Assert.AreEqual("", string.Join(' ', references.Where(row => After.Target(row) is null).Select(After.FullName)));
            if (file != whole)
            {
                AssertSameTypes(file);
                AssertSameMethods(whole, file);
            }
        }

        Assert.AreEqual(StaticIndex(Before, "System.String::Empty"), StaticIndex(After, "System.String::Empty"));
    }

    private static string Describe(PeImage image, PeRow row) =>
        row.Table is PeTable.Types or PeTable.TypeReferences or PeTable.ArrayTypes
            ? image.FullName(row)
            : $"{image.FullName(row)} {image.Slot(row)}";

    private static string Listing(PeImage image, PeRow method) => string.Join("; ", PeCode.Of(method).Instructions.Select(each =>
        $"{each.OpCode} {(each.Target is { } target ? image.FullName(target) : Convert.ToHexString(each.Operand))}".Trim()));

    private void AssertSameTypes(PeFile file)
    {
        static string Layout(PeImage image, PeRow type) =>
            string.Join(", ", type.InstanceFields.Concat(type.BaseType is { } parent ? [parent] : [])
                .Select(row => Describe(image, row)));
        foreach (PeRow type in file.Rows(PeTable.Types))
        {
            PeRow was = Before.Named(After.FullName(type)).Single(each => each.File.Name == file.Name);
            Assert.AreEqual(Layout(Before, was), Layout(After, type));

            // The runtime looks for overrides only among these.
            int instances = type.Bytes[TypeColumn.VirtualMethods] + type.Bytes[TypeColumn.InstanceMethods];
            Assert.IsTrue(type.Methods.Skip(instances).All(method => method.Is(PeMethodKinds.Static) || method.NameId == 0));
        }
    }

    private void AssertSameMethods(PeFile whole, PeFile file)
    {
        PeRow[] slots = [.. whole.Rows(PeTable.Methods)];
        PeRow[] methods = [.. file.Rows(PeTable.Methods).Where(method => method.NameId != 0)];
        List<int> constructors = [];
        foreach (PeRow method in methods)
        {
            string name = Describe(After, method);
            PeRow was = Before.Named(After.FullName(method)).First(each => Describe(Before, each) == name);
            Assert.IsTrue(
                was.Index == method.Index || (!was.IsNative && slots[method.Index].HasCode), $"{name} has a native's place");
            if (method.Is(PeMethodKinds.StaticConstructor))
            {
                constructors.Add(was.Index);
            }
            else if (method.HasCode
                && !KeepRules.Listeners.Any(listener => Listing(Before, was).Contains(listener.Class, StringComparison.Ordinal)))
            {
                Assert.AreEqual(Everything(Before, was), Everything(After, method), name);
            }
        }

        CollectionAssert.AreEqual(constructors.Order().ToArray(), constructors);

        static string Everything(PeImage image, PeRow method) => string.Join('\n', (string[])
        [
            Listing(image, method),
            PeSignature.LocalsOf(method).ToText(image.FullName),
            .. PeCode.Of(method).Instructions.Select(each => each.Target).OfType<PeRow>().Select(row => Describe(image, row)),
            .. PeCode.Of(method).Handlers.Select(handler =>
                $"{Convert.ToHexString(handler.Record[4..])} {(handler.Caught is { } type ? image.FullName(type) : "")}"),
        ]);
    }
}
