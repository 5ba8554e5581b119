using System.Drawing;
using PanelFw.Kiosk;

namespace PanelFw.Compiler;

/// <summary>A kiosk that is ready to run, and the board that it is for.</summary>
internal sealed record CompiledKiosk(BoardFile Board, KioskContent Content, BundlePlan Plan, JsonFile File, string[] Inputs)
{
    /// <summary>What <c>panel flash</c> gives the board.</summary>
    internal FittedBundle Flashed { get; } = Plan.ForFlash();

    /// <summary>The project of its C#, if it has any.</summary>
    internal CodeProject? Project { get; init; }

    /// <summary>That, once it has been built.</summary>
    internal BuiltCode? Code { get; init; }

    /// <summary>What the simulated board has on its drive for the network.</summary>
    internal byte[]? NetworkSettings { get; init; }

    internal bool IsNetworked => Content.States is not null;

    internal bool HasCustomWidgets => Content.Widgets.Any(widget => widget.Section.Described is CustomType);

    internal byte[] Bundle => Flashed.Bytes;

    internal PageSection[] Pages => [.. Content.Pages.Select(page => page.Section)];

    /// <summary>The firmware that runs it.</summary>
    internal DeviceProgram Program =>
        DeviceBuild.Kiosk(Board) with { Resources = BoardDrive.Resources(Bundle), Code = Code, HasNetwork = IsNetworked };

    /// <summary>The same kiosk with its C# built, if it has any.</summary>
    internal CompiledKiosk WithCodeBuilt()
    {
        if (Project is null)
        {
            return this;
        }

        NamesSource.Write(Project);
        return this with { Code = CodeBuild.Run(Project) };
    }

    /// <summary>What <c>panel upload</c> gives it, or null if the kiosk must be flashed.</summary>
    internal FittedBundle? ForUpload() => BoardDrive.IsBuiltIn(Bundle) ? Plan.Fit(Kiosk.Bundle.MostUploaded) : Flashed;
}

/// <summary>Turns kiosk.json into a bundle, or into a list of all its mistakes.</summary>
internal static class KioskCompiler
{
    private const int LargestFile = 1024 * 1024;

    /// <summary>Compiles a kiosk for its own board, or for what <paramref name="adjust"/> makes of that.</summary>
    /// <param name="folderOrFile">Where it is.</param>
    /// <param name="adjust">Gives the board to use.</param>
    /// <param name="networked">Whether it is for a panel on a broker, whose bundle needs more.</param>
    internal static CompiledKiosk Compile(string folderOrFile, Func<BoardFile, BoardFile>? adjust = null, bool networked = false)
    {
        string place = FileNames.Locate(folderOrFile);
        JsonFile file = new(File.Exists(place) ? place : FileNames.Locate(Path.Combine(place, CodeProject.KioskFileName)));
        string text = InputFile.ReadText(file.Path);
        KioskFile kiosk = text.Length <= LargestFile ? file.Read<KioskFile>(text) : throw PanelException.BadInput(file.Path, 1, $"The file is longer than {LargestFile / 1024} KB. Check that it is the right one.");
        BoardFile? own = Board(file, kiosk);
        BoardFile board = own ?? Boards.Load(Boards.Default);
        board = adjust?.Invoke(board) ?? board;

        PageLayout layout = new(file, new Size(board.Size.Width, board.Size.Height));
        bool knowsScreen = own is not null && !file.Refused(kiosk, nameof(kiosk.Board)) && !file.Refused(kiosk, nameof(kiosk.Rotation));
        Placed[] Place(WidgetSection[] widgets) => knowsScreen ? layout.Place(widgets) : [.. widgets.SelectMany(layout.Unplaced)];
        Placed[][] pages = [.. kiosk.Pages.Select(page => Place(page.Widgets))], layers = [.. kiosk.Layers.Select(layer => Place(layer.Widgets))];
        WidgetSection[] all = [.. pages.Concat(layers).SelectMany(group => group).Select(placed => placed.Widget)];
        CheckCounts(file, kiosk, all);
        KioskContent content = Content(file, kiosk, board, all, pages, layers, networked);
        CodeProject? project = CodeProject.Beside(file.Path);
        if (project is null && all.FirstOrDefault(widget => widget.Described is CustomType) is { } custom)
        {
            file.Report(custom, nameof(custom.Type), "A custom widget is written in C#, and this kiosk has none. Add some with: panel new DIR --csharp");
        }

        file.ThrowIfMistaken();
        string folder = Path.GetDirectoryName(file.Path)!;
        IEnumerable<string> fonts = kiosk.Fonts.SelectMany(font => font.Fallback.Prepend(font.File)).Select(name => FaceLoader.Locate(name, folder).Path);
        IEnumerable<string> named = [kiosk.Board, .. kiosk.Pictures.Select(picture => picture.File)];
        string[] inputs =
            [file.Path, .. named.Select(name => Path.Combine(folder, name)).Concat(fonts).Select(FileNames.Locate).Where(File.Exists)];
        return new CompiledKiosk(board, content, new BundlePlan(content, board, file), file, inputs) { Project = project };
    }

    private static BoardFile? Board(JsonFile file, KioskFile kiosk)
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

    private static void CheckCounts(JsonFile file, KioskFile kiosk, WidgetSection[] widgets)
    {
        (string Property, string Things, int Count, int Least, int Most)[] counts =
        [
            (nameof(kiosk.Pages), "pages", kiosk.Pages.Length, file.Refused(kiosk, nameof(kiosk.Pages)) ? 0 : 1, Bundle.MostPages),
            (nameof(kiosk.Pages), "widgets", widgets.Length, 0, PagedBundle.MostWidgets),
            (nameof(kiosk.Pages), "kept values", widgets.Count(widget => widget.Keep), 0, Settings.MostKept),
            (nameof(kiosk.Fonts), "fonts", kiosk.Fonts.Length, 0, Bundle.MostAssets),
            (nameof(kiosk.Pictures), "pictures", kiosk.Pictures.Length, 0, Bundle.MostAssets),
        ];
        foreach ((string property, string things, int count, int least, int most) in counts.Where(rule => rule.Count < rule.Least || rule.Count > rule.Most))
        {
            file.Report(kiosk, property, $"A kiosk has {least} to {most} {things}, not {count}.");
        }

        // Compiling them all would take long.
        if (widgets.Length > PagedBundle.MostWidgets || Math.Max(kiosk.Fonts.Length, kiosk.Pictures.Length) > Bundle.MostAssets)
        {
            file.ThrowIfMistaken();
        }
    }

    // Pages are compiled first, since they say which glyphs the fonts need.
    private static KioskContent Content(JsonFile file, KioskFile kiosk, BoardFile board, WidgetSection[] all, Placed[][] pages, Placed[][] layers, bool networked)
    {
        KioskNames<PageSection> pageNames = new(file, "page");
        KioskNames<WidgetSection> widgetNames = new(file, "widget");
        Array.ForEach(kiosk.Pages, page => pageNames.Add(page.Id, page));
        foreach (WidgetSection widget in all)
        {
            widgetNames.Add(widget.Id, widget);
            Array.ForEach(widget.Series, series => widgetNames.Add(series.Id, widget, series));
        }

        Size screen = new(board.Size.Width, board.Size.Height);
        KioskAssets assets = new(file, kiosk, all);
        KioskActions actions = new(file, pageNames, widgetNames, assets);
        PageCompiler compiler = new(file, assets, actions, screen, kiosk.Layers.Zip(layers));
        CompiledPage[] compiled = [.. kiosk.Pages.Zip(pages, compiler.Compile)];
        ControlColors colors = new(assets.Palette, compiled);
        string warning = kiosk.Host.Timeout == 0 ? "" : Accents.Join(kiosk.Host.Message);
        assets.Fonts.Need(assets.Fonts.All[0], warning, kiosk.Host, nameof(kiosk.Host.Message));
        assets.Fonts.Shape(null, [warning], kiosk.Host, nameof(kiosk.Host.Message));
        assets.Fonts.Need(assets.Fonts.All[0], board.Touch is null ? "" : Calibrator.Prompt);
        WidgetState[]? states = networked && !file.IsMistaken ? WidgetStates.Of(all) : null;
        WidgetStates.NeedGlyphs(states ?? [], assets.Fonts);
        (HeadTag, int)[] look =
        [
            .. assets.Palette.Colors.Select((color, i) => (HeadTag.Background + i, color)),
            (HeadTag.Radius, kiosk.Theme.Radius ?? new Ui.Theme().Radius),
            (HeadTag.DimAfter, kiosk.Idle.Dim),
            (HeadTag.SleepAfter, kiosk.Idle.Sleep),
            (HeadTag.HomeAfter, kiosk.Idle.Home),
            (HeadTag.HostTimeout, kiosk.Host.Timeout),
        ];
        return new(
            screen,
            look,
            warning,
            [.. assets.Fonts.All.Take(Bundle.MostAssets).Select(assets.Fonts.Convert)],
            [.. kiosk.Pictures.Take(Bundle.MostAssets).Select(picture => (picture.Id, assets.Convert(picture)))],
            [.. compiled.Select(colors.Adapt)],
            actions.Written)
        {
            Shared = [.. compiler.Shared.Select(colors.Adapt)],
            States = states,
            Icons = assets.Icons.Render(),
            TextWarnings = [.. assets.Fonts.Warnings],
            Zone = Zone(file, kiosk),
        };
    }

    private static (int Minute, int Offset)[]? Zone(JsonFile file, KioskFile kiosk)
    {
        (int, int)[]? table = kiosk.Timezone is null ? null : TimeZones.Table(kiosk.Timezone);
        if (kiosk.Timezone is not null && table is null)
        {
            file.Report(kiosk, nameof(kiosk.Timezone), $"There is no time zone \"{kiosk.Timezone}\". {TimeZones.Advice(kiosk.Timezone)}");
        }

        return table;
    }
}
