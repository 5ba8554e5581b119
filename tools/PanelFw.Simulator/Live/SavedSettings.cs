using PanelFw.Esp32;

namespace PanelFw.Simulator;

/// <summary>
/// The simulated board's settings and kept values, in a folder on the PC, so that they outlast the simulator. The rest of its
/// drive is left out: the bundle is made anew, and the network's settings have passwords.
/// </summary>
/// <param name="folder">Where they are, or null to keep none.</param>
internal sealed class SavedSettings(string? folder)
{
    private const string Pattern = "settings?.bin";

    private Dictionary<string, byte[]> _saved = [];

    /// <summary>The files, by their paths on the board.</summary>
    internal Dictionary<string, byte[]> Files => new(_saved);

    private string[] Paths => Directory.Exists(folder) ? Directory.GetFiles(folder, Pattern) : [];

    internal static bool IsSettings(string path) => path.StartsWith($"{FlashStorage.Drive}settings", StringComparison.Ordinal);

    internal void Load() =>
        InFolder(() => _saved = Paths.ToDictionary(path => FlashStorage.Drive + Path.GetFileName(path), File.ReadAllBytes));

    /// <summary>Writes those of a drive's files that have changed.</summary>
    internal void Save(IEnumerable<KeyValuePair<string, byte[]>> drive)
    {
        KeyValuePair<string, byte[]>[] changed =
            [.. drive.Where(file => IsSettings(file.Key) && _saved.GetValueOrDefault(file.Key) != file.Value)];
        Array.ForEach(changed, file => _saved[file.Key] = file.Value);
        if (folder is not null && changed.Length > 0)
        {
            string PathOf(string onBoard) => Path.Combine(folder, onBoard[FlashStorage.Drive.Length..]);
            InFolder(() => OutputFiles.Update(Path.Combine(folder, GitIgnore.FileName), "*\n"));
            OutputFiles.Write([.. changed.Select(file => (PathOf(file.Key), file.Value))]);
        }
    }

    internal void Erase()
    {
        _saved = [];
        InFolder(() => Array.ForEach(Paths, File.Delete));
    }

    private void InFolder(Action work)
    {
        try
        {
            work();
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            throw PanelException.Failure($"Cannot use {folder}: {problem.Message}");
        }
    }
}
