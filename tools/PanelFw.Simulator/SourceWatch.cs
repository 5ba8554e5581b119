namespace PanelFw.Simulator;

/// <summary>Builds firmware, and tells when any file that was read for it, or looked for, has changed.</summary>
internal sealed class SourceWatch(Func<Firmware> compile)
{
    private const int MostFiles = 2000;

    private static readonly EnumerationOptions s_deep = new() { RecurseSubdirectories = true, MaxRecursionDepth = 4 };

    private Firmware? _last;
    private string[] _read = [];
    private bool _hasFailed;
    private Dictionary<string, DateTime> _seen = [];

    internal bool HasChanged => Stamps() is var now && (now.Count != _seen.Count || now.Except(_seen).Any());

    /// <summary>Throws a <see cref="PanelException"/> with the cause if it cannot.</summary>
    internal Firmware Build()
    {
        Dictionary<string, DateTime> before = Stamps();
        CommandInputs.Begin();
        try
        {
            _hasFailed = true;
            _last = _last is null || Directory.Exists(_last.Folder) ? compile() : throw PanelException.Failure(
                $"The folder {_last.Folder} is gone. If you have renamed it, start the simulator again with its new name.");
            _hasFailed = false;
            return _last;
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            throw PanelException.Failure(problem.Message);
        }
        finally
        {
            // What was saved during the build counts as a change. The tool's own files change only the folder.
            _read = CommandInputs.Sought;
            _seen = Stamps();
            foreach (string path in _seen.Keys.Intersect(before.Keys).Where(path => !Directory.Exists(path)).ToArray())
            {
                _seen[path] = before[path];
            }
        }
    }

    // Even a build that fails writes files, which must not lead to another.
    private bool IsUsers(string path) => !Path.GetRelativePath(_last!.Folder, path).Split(Path.DirectorySeparatorChar)
        .Any(name => name is ['.', ..] or "artifacts" or "bin" or "obj");

    // A mistake may be mended by a file that nothing has looked for, such as a board's. So then the whole folder counts.
    private Dictionary<string, DateTime> Stamps()
    {
        try
        {
            IEnumerable<string> all = _hasFailed && _last is not null
                ? Directory.EnumerateFiles(_last.Folder, "*", s_deep).Where(IsUsers).Take(MostFiles)
                : [];
            return _read.Concat(_last?.Inputs ?? []).Concat(all).Distinct()
                .ToDictionary(path => path, path => File.GetLastWriteTimeUtc(FileNames.Locate(path)));
        }
        catch (Exception problem)
            when (problem is IOException or UnauthorizedAccessException or ArgumentException or PanelException)
        {
            return [];
        }
    }
}
