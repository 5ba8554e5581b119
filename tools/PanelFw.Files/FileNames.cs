namespace PanelFw.Files;

/// <summary>Finds the file that a name stands for, on whatever system the name was written.</summary>
internal static class FileNames
{
    // Linux gives up after as many.
    private const int MostLinks = 40;

    private static readonly char[] s_separators = ['/', '\\'];

    /// <summary>
    /// The path itself if it exists. Otherwise the one path that differs from it only as Windows and macOS allow: in
    /// backslashes, letter case, or how accents are encoded. With none or several, the path itself again.
    /// </summary>
    internal static string Locate(string path) => Candidates(path) is [var only] ? only : path;

    /// <summary>What to do about a path that <see cref="Locate"/> did not find.</summary>
    internal static string Advice(string path)
    {
        if (Candidates(path) is [_, _, ..] several)
        {
            return $"Write its name in the right case: {string.Join(" or ", several)}.";
        }

        if (path.Any(char.IsControl))
        {
            return @"Its name has a control character, such as \n or \t. Write a backslash as \\, or use /.";
        }

        return MovedFile(path) is { } moved
            ? $"That is a place on another computer. Did you mean \"{moved}\"?" : "Check its name and folder.";
    }

    /// <summary>The one full path of a file, however it is spelled and whatever links lead to it. It need not exist.</summary>
    internal static string Canonical(string path)
    {
        int links = 0;
        return Follow("", Path.GetFullPath(path));

        // Part by part, since ".." in a link leaves the folder that the link really lies in.
        string Follow(string folder, string rest)
        {
            string root = Path.GetPathRoot(rest)!, place = root == "" ? folder : root.ToUpperInvariant();
            foreach (string part in rest[root.Length..].Split(['/', Path.DirectorySeparatorChar],
                StringSplitOptions.RemoveEmptyEntries))
            {
                string next = Path.GetFullPath(AsListed(place, part));
                place = new FileInfo(next).LinkTarget is { } target && ++links <= MostLinks ? Follow(place, target) : next;
            }

            return place;
        }
    }

    // Where the file system ignores case, a name that exists may be listed in another.
    private static string AsListed(string folder, string name) =>
        Path.Combine(folder, name) is var path && Path.Exists(path) && Alike(folder, name) is [var listed] ? listed : path;

    private static string[] Candidates(string path)
    {
        if (Path.Exists(path) || path.Contains('\0', StringComparison.Ordinal))
        {
            return [path];
        }

        string root = Path.GetPathRoot(path) ?? "";
        string[] found = [root];
        foreach (string part in path[root.Length..].Split(s_separators, StringSplitOptions.RemoveEmptyEntries))
        {
            found = [.. found.SelectMany(folder =>
                Path.Exists(Path.Combine(folder, part)) ? [Path.Combine(folder, part)] : Alike(folder, part))];
        }

        return found;
    }

    private static string[] Alike(string folder, string name)
    {
        static string Folded(string name) =>
            (System.Text.Ascii.IsValid(name) ? name : Nfc.Of(name)).ToUpperInvariant();
        DirectoryInfo listed = new(Path.Combine(folder, "."));
        string wanted = Folded(name);
        return !listed.Exists ? [] :
        [
            .. listed.EnumerateFileSystemInfos("*", new EnumerationOptions { AttributesToSkip = FileAttributes.None })
                .Where(entry => Folded(entry.Name) == wanted).Select(entry => Path.Combine(folder, entry.Name))
                    .Order(StringComparer.Ordinal),
        ];
    }

    /// <summary>
    /// For a folder joined to a full path from Windows, the longest end of that path that is a file in the folder.
    /// </summary>
    private static string? MovedFile(string path)
    {
        int drive = path.Replace('\\', '/').IndexOf(":/", StringComparison.Ordinal);
        int start = drive > 0 ? drive - 1 : path.IndexOf(@"\\", StringComparison.Ordinal);
        if (start < 0)
        {
            return null;
        }

        string folder = path[..start];
        string[] parts = path[start..].Split(s_separators, StringSplitOptions.RemoveEmptyEntries);
        string? file = parts.Select((_, i) => Locate(Path.Combine([folder, .. parts[i..]]))).FirstOrDefault(File.Exists);
        return file is null ? null : Path.GetRelativePath(Path.Combine(folder, "."), file).Replace('\\', '/');
    }
}
