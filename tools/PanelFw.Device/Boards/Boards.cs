namespace PanelFw.Device;

/// <summary>Finds and reads board files: those of hardware/boards, which are built in, and users' own.</summary>
internal static class Boards
{
    internal const string Default = "cyd";
    private const string Folder = "boards/";

    internal static IEnumerable<string> Names => typeof(Boards).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Folder, StringComparison.Ordinal))
        .Select(name => name[Folder.Length..]).Order(StringComparer.Ordinal);

    internal static BoardFile Load(string nameOrPath) => Parse(nameOrPath, Text(nameOrPath));

    /// <summary>Whether it is a file of the user's own, with another buffer than the default, which copies have.</summary>
    internal static bool ChoosesBuffer(string nameOrPath) =>
        !Names.Contains(nameOrPath, StringComparer.OrdinalIgnoreCase) && Load(nameOrPath) is var board
        && board.Buffer != board.DefaultBuffer;

    internal static BoardFile Parse(string nameOrPath, string text)
    {
        JsonFile file = new(nameOrPath);
        BoardFile board = file.Read<BoardFile>(text);
        file.ThrowIfMistaken();
        BoardRules.Check(board, file);
        file.ThrowIfMistaken();
        return board;
    }

    internal static string Text(string nameOrPath)
    {
        if (typeof(Boards).Assembly.GetManifestResourceStream(Folder + nameOrPath.ToLowerInvariant()) is { } builtIn)
        {
            using StreamReader reader = new(builtIn);
            return reader.ReadToEnd();
        }

        return Path.Exists(nameOrPath) || Path.HasExtension(nameOrPath) || Path.GetFileName(nameOrPath) != nameOrPath
            ? InputFile.ReadText(nameOrPath)
            : throw PanelException.BadCall(
                $"There is no board '{nameOrPath}'. Name a board file, or one of: {string.Join(", ", Names)}.");
    }
}
