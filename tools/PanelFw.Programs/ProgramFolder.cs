using Microsoft.CodeAnalysis.CSharp;

namespace PanelFw.Programs;

/// <summary>A folder of C# that has no kiosk.json: its sources, its tests, and what its program.json says.</summary>
internal sealed class ProgramFolder
{
    internal const string MainName = "Program.cs";
    internal const string TestsName = "tests";

    private const int MostFiles = 2000;

    internal ProgramFolder(string folder)
    {
        Folder = FileNames.Locate(folder);
        Json = new(FileNames.Locate(Path.Combine(Folder, ProgramFile.Name)));
        Settings = File.Exists(Json.Path) ? Json.Read<ProgramFile>(InputFile.ReadText(Json.Path)) : new();
        CheckEntries();
        Json.ThrowIfMistaken();
    }

    internal string Folder { get; }

    internal JsonFile Json { get; }

    internal ProgramFile Settings { get; }

    internal string MainFile => FileNames.Locate(Path.Combine(Folder, MainName));

    internal SourcePlaces Places => new(Folder, MainName);

    /// <summary>Its files, but for its tests and what an editor has built.</summary>
    internal string[] Files => FilesIn(Folder);

    internal string[] Sources => [.. Files.Where(IsSource)];

    internal string[] Tests => FileNames.Locate(Path.Combine(Folder, TestsName)) is var tests && Directory.Exists(tests)
        ? [.. FilesIn(tests).Where(IsSource)]
        : [];

    internal IEnumerable<AssetEntry> Entries => [.. Settings.Fonts, .. Settings.Pictures];

    /// <summary>Whether a path is such a folder.</summary>
    internal static bool IsMeant(string path)
    {
        bool Has(string name) => File.Exists(FileNames.Locate(Path.Combine(FileNames.Locate(path), name)));
        return (Has(MainName) || Has(ProgramFile.Name)) && !Has(CodeProject.KioskFileName);
    }

    /// <summary>Its board. The buffer is 0 unless the user has chosen one.</summary>
    /// <param name="other">A board to use in place of its own.</param>
    internal BoardFile Board(string? other)
    {
        string name = other ?? OwnBoard();
        BoardFile board = Boards.Load(name);
        int? ofBoardFile = Boards.ChoosesBuffer(name) ? board.Buffer : null;
        return other is null
            ? board with { Rotation = Settings.Rotation ?? board.Rotation, Buffer = Settings.Buffer ?? ofBoardFile ?? 0 }
            : board with { Buffer = ofBoardFile ?? 0 };
    }

    private static bool IsSource(string path) => path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase);

    private static string[] FilesIn(string folder)
    {
        static bool IsHidden(string path) => Path.GetFileName(path).StartsWith('.');
        static bool IsOwn(string path) => !IsHidden(path) && new DirectoryInfo(path).LinkTarget is null
            && Path.GetFileName(path).ToUpperInvariant() is not ("TESTS" or "BIN" or "OBJ" or "ARTIFACTS");
        static IEnumerable<string> Walk(string from) => Directory.EnumerateFiles(from).Where(path => !IsHidden(path))
            .Concat(Directory.EnumerateDirectories(from).Where(IsOwn).SelectMany(Walk));

        string[] files = [.. Walk(folder).Take(MostFiles + 1).Order(StringComparer.Ordinal)];
        return files.Length <= MostFiles
            ? files
            : throw PanelException.BadCall($"{folder} has more than {MostFiles:N0} files. Give the program a folder of its own.");
    }

    private string OwnBoard()
    {
        string name = Settings.Board, path = Path.Combine(Folder, name);
        bool isBuiltIn = Boards.Names.Contains(name, StringComparer.OrdinalIgnoreCase);
        if (!isBuiltIn && !File.Exists(FileNames.Locate(path)))
        {
            string advice = Suggestion.For(name, Boards.Names);
            Json.Report(Settings, nameof(Settings.Board), $"There is no board or board file \"{name}\". {advice}");
            Json.ThrowIfMistaken();
        }

        return isBuiltIn ? name : path;
    }

    private void CheckEntries()
    {
        HashSet<string> taken = [ProgramSource.BoardClass, "Create", "PanelFw"];
        foreach (AssetEntry entry in Entries.Where(entry => !Json.Refused(entry, nameof(entry.Class))))
        {
            string? trouble = !SyntaxFacts.IsValidIdentifier(entry.Class) ? "is no name in C#. Use letters and digits, as in Logo"
                : !taken.Add(entry.Class) ? "is taken. Choose another name"
                : null;
            if (trouble is not null)
            {
                Json.Report(entry, nameof(entry.Class), $"\"{JsonFile.Start(entry.Class)}\" {trouble}.");
            }
        }

        static bool HasBadColor(PictureEntry picture) => picture.Color is { } color && CssColors.Parse(color) is null;
        foreach (PictureEntry picture in Settings.Pictures.Where(HasBadColor))
        {
            Json.Report(picture, nameof(picture.Color), "A colour is #rrggbb, #rgb or a CSS name such as teal.");
        }
    }
}
