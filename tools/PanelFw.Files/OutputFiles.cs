namespace PanelFw.Files;

/// <summary>
/// Writes a command's results together: unless all can be written, existing files stay as they were. Its inputs always do.
/// </summary>
internal static class OutputFiles
{
    internal static void Write(params IReadOnlyList<(string Path, byte[] Content)> files)
    {
        List<(string Draft, string Target)> drafts = [];
        string current = "";
        try
        {
            foreach ((string path, byte[] content) in files)
            {
                current = path;
                if (IsDevice(path))
                {
                    continue;
                }

                // A link stays a link.
                string target = FileNames.Canonical(path);
                CommandInputs.RefuseAsOutput(path);
                if (Directory.Exists(target) || drafts.Any(draft => draft.Target == target))
                {
                    throw PanelException.BadCall(
                        $"Cannot write {path}: it is a folder, or named twice. Give each output a file name of its own.");
                }

                Directory.CreateDirectory(Path.GetDirectoryName(target)!);
                drafts.Add((Path.Combine(Path.GetDirectoryName(target)!, $".{Path.GetRandomFileName()}"), target));
                FileStreamOptions options = new() { Mode = FileMode.CreateNew, Access = FileAccess.Write };
                if (MayHaveSecrets(path) && !OperatingSystem.IsWindows())
                {
                    options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
                }

                using FileStream draft = new(drafts[^1].Draft, options);
                draft.Write(content);
            }

            foreach ((string path, byte[] content) in files.Where(file => IsDevice(file.Path)))
            {
                using FileStream device = new(current = path, FileMode.Open, FileAccess.Write);
                device.Write(content);
            }

            drafts.ForEach(draft => File.Move(draft.Draft, current = draft.Target, overwrite: true));
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw PanelException.Failure($"Cannot write {current}: {problem.Message}");
        }
        finally
        {
            drafts.Select(draft => draft.Draft).Where(File.Exists).ToList().ForEach(File.Delete);
        }
    }

    /// <summary>Whether a file is named as the network's settings are, for the user or for a board.</summary>
    internal static bool MayHaveSecrets(string path) =>
        path.EndsWith("network.json", StringComparison.Ordinal) || path.EndsWith("network.bin", StringComparison.Ordinal);

    /// <summary>Whether a file has a text, with whatever line endings.</summary>
    internal static bool Holds(string path, string text) =>
        File.Exists(path) && File.ReadAllText(path).ReplaceLineEndings("\n") == text.ReplaceLineEndings("\n");

    /// <summary>Writes a text. A file that has it already is left alone, so that nothing is compiled again.</summary>
    internal static void Update(string path, string text) => Write(Holds(path, text) ? [] : [Text(path, text)]);

    internal static (string Path, byte[] Content) Text(string path, string text) =>
        (path, System.Text.Encoding.UTF8.GetBytes(text));

    // Such as /dev/stdout: written through, never replaced.
    private static bool IsDevice(string path) =>
        path is "/dev/null" or "/dev/stdout" or "/dev/stderr" || path.StartsWith("/dev/fd/", StringComparison.Ordinal);
}
