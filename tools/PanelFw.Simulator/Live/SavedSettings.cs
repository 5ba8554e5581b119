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

    internal static bool IsSettings(string path) => path.StartsWith($"{FlashStorage.Drive}settings", StringComparison.Ordinal);

    /// <summary>The files, by their paths on the board.</summary>
    internal Dictionary<string, byte[]> Load() => _saved = (Directory.Exists(folder) ? Directory.GetFiles(folder, Pattern) : [])
        .ToDictionary(path => FlashStorage.Drive + Path.GetFileName(path), File.ReadAllBytes);

    /// <summary>Writes those of a drive's files that have changed.</summary>
    internal void Save(IEnumerable<KeyValuePair<string, byte[]>> drive)
    {
        KeyValuePair<string, byte[]>[] changed =
            [.. drive.Where(file => IsSettings(file.Key) && _saved.GetValueOrDefault(file.Key) != file.Value)];
        Array.ForEach(changed, file => _saved[file.Key] = file.Value);
        if (folder is not null && changed.Length > 0)
        {
            OutputFiles.Update(Path.Combine(folder, GitIgnore.FileName), "*\n");
            OutputFiles.Write([.. changed.Select(file => (Path.Combine(folder, file.Key[FlashStorage.Drive.Length..]), file.Value))]);
        }
    }

    internal void Erase()
    {
        Array.ForEach(Directory.Exists(folder) ? Directory.GetFiles(folder, Pattern) : [], File.Delete);
        _saved = [];
    }
}
