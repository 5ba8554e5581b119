using System.Drawing;
using PanelFw.Kiosk;

namespace PanelFw.Cli;

/// <summary>A kiosk that is ready to run, and the board that it is for.</summary>
internal sealed record CompiledKiosk(BoardFile Board, byte[] Bundle, PageSection[] Pages, JsonFile File, string[] Inputs);

/// <summary>Turns kiosk.json into a bundle, or into a list of all its mistakes.</summary>
internal static class KioskCompiler
{
    internal const string FileName = "kiosk.json";
    private const int LargestFile = 256 * 1024;

    /// <summary>Compiles a kiosk for its own board, or for what <paramref name="adjust"/> makes of that.</summary>
    internal static CompiledKiosk Compile(string folderOrFile, Func<BoardFile, BoardFile>? adjust = null)
    {
        JsonFile file = new(File.Exists(folderOrFile) ? folderOrFile : Path.Combine(folderOrFile, FileName));
        string text = InputFile.ReadText(file.Path);
        KioskFile kiosk = text.Length <= LargestFile ? file.Read<KioskFile>(text) : throw PanelException.BadInput(file.Path, 1, $"The file is longer than {LargestFile / 1024} KB. Check that it is the right one.");
        file.ThrowIfUnusable();
        BoardFile board = Board(file, kiosk);
        board = adjust?.Invoke(board) ?? board;

        PageLayout layout = new(file, new Size(board.Size.Width, board.Size.Height));
        Placed[][] pages = [.. kiosk.Pages.Select(layout.Place)];
        CheckCounts(file, kiosk, pages.Sum(page => page.Length));
        byte[] bundle = BundleWriter.Write(Fields(file, kiosk, board, pages));
        if (bundle.Length > Bundle.MostBytes)
        {
            file.Report(kiosk, nameof(kiosk.Pictures), $"The bundle is {bundle.Length} bytes, and at most {Bundle.MostBytes} fit. Use fewer or smaller pictures and fonts.");
        }

        file.ThrowIfMistaken();
        IEnumerable<string> named = [kiosk.Board, .. kiosk.Fonts.Select(font => font.File), .. kiosk.Pictures.Select(picture => picture.File)];
        return new CompiledKiosk(board, bundle, kiosk.Pages, file, [file.Path, .. named.Select(name => Path.Combine(Path.GetDirectoryName(file.Path)!, name)).Where(File.Exists)]);
    }

    private static BoardFile Board(JsonFile file, KioskFile kiosk)
    {
        bool builtIn = Boards.Names.Contains(kiosk.Board, StringComparer.OrdinalIgnoreCase);
        string name = builtIn ? kiosk.Board : Path.Combine(Path.GetDirectoryName(Path.GetFullPath(file.Path))!, kiosk.Board);
        if (!builtIn && !File.Exists(name))
        {
            file.Report(kiosk, nameof(kiosk.Board), $"There is no board or board file \"{kiosk.Board}\". {Suggestion.For(kiosk.Board, Boards.Names)}");
            name = Boards.Default;
        }

        BoardFile board = Boards.Load(name);
        return board with { Rotation = kiosk.Rotation ?? board.Rotation };
    }

    private static void CheckCounts(JsonFile file, KioskFile kiosk, int widgets)
    {
        (string Property, string Things, int Count, int Least, int Most)[] counts =
        [
            (nameof(kiosk.Pages), "pages", kiosk.Pages.Length, 1, Bundle.MostPages),
            (nameof(kiosk.Pages), "widgets", widgets, 0, Bundle.MostWidgets),
            (nameof(kiosk.Fonts), "fonts", kiosk.Fonts.Length, 0, Bundle.MostAssets),
            (nameof(kiosk.Pictures), "pictures", kiosk.Pictures.Length, 0, Bundle.MostAssets),
        ];
        foreach ((string property, string things, int count, int least, int most) in counts.Where(rule => rule.Count < rule.Least || rule.Count > rule.Most))
        {
            file.Report(kiosk, property, $"A kiosk has {least} to {most} {things}, not {count}.");
            file.ThrowIfMistaken();
        }
    }

    // Pages are compiled first, since they say which glyphs the fonts need.
    private static object[] Fields(JsonFile file, KioskFile kiosk, BoardFile board, Placed[][] pages)
    {
        KioskNames<PageSection> pageNames = new(file, "page");
        KioskNames<WidgetSection> widgetNames = new(file, "widget");
        Array.ForEach(kiosk.Pages, page => pageNames.Add(page.Id, page));
        Array.ForEach([.. pages.SelectMany(page => page)], placed => widgetNames.Add(placed.Widget.Id, placed.Widget));

        Palette palette = new(file, kiosk.Theme);
        KioskAssets assets = new(file, kiosk);
        KioskActions actions = new(file, pageNames, widgetNames, assets);
        WidgetCompiler widgets = new(file, assets, actions, palette);
        object[] pageFields = [.. kiosk.Pages.Zip(pages).SelectMany(page => (object[])[page.First.Id, actions.Of(page.First), page.Second.Length, .. page.Second.SelectMany(widgets.Compile)])];
        string warning = kiosk.Host.Timeout == 0 ? "" : Accents.Join(kiosk.Host.Message);
        assets.Need(assets.Fonts[0], warning, kiosk.Host, nameof(kiosk.Host.Message));
        return
        [
            Bundle.Magic, Bundle.Version, board.Size.Width, board.Size.Height, .. palette.Colors, kiosk.Theme.Radius ?? new Ui.Theme().Radius,
            kiosk.Idle.Dim, kiosk.Idle.Sleep, kiosk.Idle.Home, kiosk.Host.Timeout, warning,
            assets.Fonts.Length, .. assets.Fonts.SelectMany(font => (object[])[font.Id, assets.Convert(font)]),
            kiosk.Pictures.Length, .. kiosk.Pictures.SelectMany(picture => (object[])[picture.Id, assets.Convert(picture)]),
            pages.Length, .. pageFields,
        ];
    }
}
