using PanelFw.Compiler.Model;
using PanelFw.Compiler.Widgets;

namespace PanelFw.Compiler.Reading;

/// <summary>The first pass: reads kiosk.json into the typed model, and loads its board.</summary>
internal static class KioskReader
{
    private const int LargestFile = 1024 * 1024;

    /// <summary>The schema, for editors, of what this reads.</summary>
    internal static string Schema() => JsonSchema.Of<KioskFile>(WidgetTypes.All);

    internal static KioskFile Parse(JsonFile file, string text) => file.Read<KioskFile>(text, WidgetTypes.All);

    internal static KioskSource Read(string folderOrFile, Func<BoardFile, BoardFile>? adjust)
    {
        string place = FileNames.Locate(folderOrFile);
        JsonFile file = new(File.Exists(place) ? place : FileNames.Locate(Path.Combine(place, CodeProject.KioskFileName)));
        string text = InputFile.ReadText(file.Path);
        if (text.Length > LargestFile)
        {
            throw PanelException.BadInput(
                file.Path, 1, $"The file is longer than {LargestFile / 1024} KB. Check that it is the right one.");
        }

        KioskFile kiosk = Parse(file, text);
        BoardFile? named = LoadBoard(file, kiosk);
        BoardFile board = named ?? Boards.Load(Boards.Default);
        bool knowsScreen =
            named is not null && !file.Refused(kiosk, nameof(kiosk.Board)) && !file.Refused(kiosk, nameof(kiosk.Rotation));
        return new(file, kiosk, adjust?.Invoke(board) ?? board, knowsScreen, CodeProject.Beside(file.Path));
    }

    /// <summary>The board that the kiosk names, with the kiosk's rotation and buffer; or null with a mistake reported.</summary>
    private static BoardFile? LoadBoard(JsonFile file, KioskFile kiosk)
    {
        bool builtIn = Boards.Names.Contains(kiosk.Board, StringComparer.OrdinalIgnoreCase);
        string name = builtIn ? kiosk.Board : Path.Combine(Path.GetDirectoryName(Path.GetFullPath(file.Path))!, kiosk.Board);
        if (!builtIn && !File.Exists(FileNames.Locate(name)))
        {
            bool isPath = kiosk.Board.AsSpan().ContainsAny('/', '\\');
            string advice = isPath ? FileNames.Advice(name) : Suggestion.For(kiosk.Board, Boards.Names);
            file.Report(kiosk, nameof(kiosk.Board), $"There is no board or board file \"{kiosk.Board}\". {advice}");
            return null;
        }

        BoardFile board = Boards.Load(name);
        board = board with { Rotation = kiosk.Rotation ?? board.Rotation };
        if (kiosk.Buffer is { } bytes && BoardRules.BufferTrouble(board with { Buffer = bytes }) is { } trouble)
        {
            file.Report(kiosk, nameof(kiosk.Buffer), trouble);
            return board;
        }

        return board with { Buffer = kiosk.Buffer ?? board.Buffer };
    }
}
