using System.Collections.Concurrent;

namespace PanelFw.Files;

/// <summary>
/// The files that the running command has read, which <see cref="OutputFiles"/> will not replace. <see cref="InputFile"/>
/// notes each by itself; a command notes only those that another program reads for it.
/// </summary>
internal static class CommandInputs
{
    // By each file's canonical path, the name that it was given by.
    private static readonly AsyncLocal<ConcurrentDictionary<string, string>?> s_read = new();
    private static readonly AsyncLocal<ConcurrentBag<string>?> s_sought = new();

    /// <summary>The files that have been looked for, by the names that they were given.</summary>
    internal static string[] Sought => [.. s_sought.Value ?? []];

    /// <summary>Starts a command's own record, which lasts until the async method that calls this ends.</summary>
    internal static void Begin() => (s_read.Value, s_sought.Value) = ([], []);

    /// <summary>Notes a file that is about to be read, whether or not it is there.</summary>
    internal static void Seek(string path) => s_sought.Value?.Add(path);

    internal static void Add(params IEnumerable<string> paths)
    {
        foreach (string path in paths)
        {
            s_read.Value?.TryAdd(FileNames.Canonical(path), path);
        }
    }

    /// <summary>Throws if a path leads to one of them.</summary>
    internal static void RefuseAsOutput(string path)
    {
        if (path != "" && s_read.Value?.GetValueOrDefault(FileNames.Canonical(path)) is { } input)
        {
            throw PanelException.BadCall($"{input} is both input and output. Choose another name for the output.");
        }
    }
}
