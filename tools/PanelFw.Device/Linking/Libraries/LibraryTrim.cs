namespace PanelFw.Device;

/// <summary>
/// Trims nanoFramework's libraries to what an image reaches. It works on their .pe files, as the packages have them: the
/// runtime checks only the native checksum in a file's header, which stays.
/// </summary>
internal sealed class LibraryTrim
{
    private readonly PeImage _image;
    private readonly HashSet<PeFile> _trimmed;
    private readonly LibraryReach _reach;

    /// <param name="program">The program's own assemblies.</param>
    /// <param name="libraries">All that those refer to, directly or not.</param>
    /// <param name="named">The full names of types and members to take as used too, for a program that is not built yet.</param>
    internal LibraryTrim(IReadOnlyList<PeFile> program, IReadOnlyList<PeFile> libraries, params string[] named)
    {
        PeNames names = new();
        IEnumerable<PeFile> read = libraries.Where(file => KeepRules.ReadLibraries.GetValueOrDefault(file.Name) == file.Version);
        _trimmed = [.. read.Where(names.Learn)];
        _image = new([.. libraries, .. program], names);
        PeFile[] unread = [.. libraries.Except(_trimmed)];
        PeRow[] reflection =
        [
            .. program.Concat(unread).SelectMany(file => file.Rows(PeTable.MethodReferences))
                .Where(method => KeepRules.IsReflection(_image.FullName(method))),
        ];
        if (reflection is [var call, ..])
        {
            _trimmed.Clear();
            string caller = unread.Contains(call.File) ? call.File.Name : "the program";
            WhyWhole = $"The libraries are not trimmed, since {caller} uses reflection: {_image.FullName(call)}.";
        }
        else if (unread.Length > 0)
        {
            Array.ForEach(unread, KeepWhole);
            WhyWhole = "These libraries are not trimmed, and nor are those that they use: "
                + $"{string.Join(", ", unread.Select(file => $"{file.Name} {file.Version}"))}.";
        }

        _reach = LibraryReach.Of(_image, _trimmed, named);
    }

    /// <summary>A sentence for the user, if some library had to stay whole.</summary>
    internal string? WhyWhole { get; }

    internal bool IsWhole(PeFile file) => !_trimmed.Contains(file);

    /// <summary>False for a library that nothing refers to any more.</summary>
    internal bool IsNeeded(PeFile file) => IsWhole(file) || file.Rows(PeTable.Types).Any(_reach.Has)
        || _image.Files.Where(IsWhole).SelectMany(_image.FilesReferredToBy).Contains(file);

    internal byte[] Write(PeFile library) => TrimmedLibrary.Write(library, _reach);

    // Native code that has not been read may find anything by its name or index, in any library that it can count on.
    private void KeepWhole(PeFile file)
    {
        _trimmed.Remove(file);
        _image.FilesReferredToBy(file).ToList().ForEach(KeepWhole);
    }
}
