using PanelFw.Kiosk;

namespace PanelFw.Compiler;

/// <summary>All the work of going to a page as it was written, and the bytes that that reads from flash.</summary>
internal sealed record PageCost(string Id, long Cost, long FlashBytes);

/// <summary>What running a kiosk shows: the whole heap at its worst, by what takes it, and each page's cost.</summary>
internal sealed record TrialReport((string What, long Bytes)[] HeapParts, PageCost[] Pages, string[] Warnings)
{
    internal long Heap => HeapParts.Sum(part => part.Bytes);
}

/// <summary>Runs a compiled kiosk on the virtual board, for what only running shows.</summary>
internal static class KioskTrial
{
    // Measured on nanoCLR: threads, 1,100; open devices and files, 1,700; the call stack, 4,100; gaps, up to 3,500; and a margin.
    private const int Working = 11_776;

    // A read from the image makes an array, which needs a gap of its own.
    private const int BuiltInWorking = 3840;

    // The built-in fonts are made when a canvas first wants them, and twice over while that lasts, deep in the stack.
    private const int CanvasWorking = 10_240;

    // The socket, the thread that connects it, and what a packet takes while it is read.
    private const int NetworkWorking = 768;

    // A widget of the user's own paints from deeper in the stack than ours do.
    private const int CustomWorking = 1024;

    /// <summary>Runs a bundle of the kiosk, by default the one that is flashed. If the heap cannot hold it, that is a mistake.</summary>
    /// <param name="kiosk">The kiosk.</param>
    /// <param name="bundle">Another bundle of it.</param>
    /// <param name="tables">What the tables of its image take, if that has been built.</param>
    internal static TrialReport Run(CompiledKiosk kiosk, byte[]? bundle = null, int? tables = null)
    {
        TrialReport report = MeasureWithCode(kiosk, bundle ?? kiosk.Bundle, tables);
        BoardFile board = kiosk.Board;
        if (report.Heap > board.MostHeap)
        {
            throw PanelException.BadInput(kiosk.File.Path, 1, $"The kiosk needs {report.Heap:N0} bytes of heap, and the board has {board.MostHeap:N0} at most. "
                + $"It goes to: {string.Join("; ", report.HeapParts.OrderByDescending(part => part.Bytes).Select(part => $"{part.What}, {part.Bytes:N0}"))}.");
        }

        string tight = $"{kiosk.File.Path}:1: The kiosk needs {report.Heap:N0} bytes of heap, and boards like this have from {board.SureHeap:N0} to {board.MostHeap:N0}. "
            + "'panel flash' says how much yours has to spare; state its heap with \"heap\" in a board file." + Saving(board, report.Heap - board.SureHeap);
        return report with { Warnings = report.Heap > board.SureHeap ? [.. report.Warnings, tight] : report.Warnings };
    }

    /// <summary>The code may throw only because its sensors are missing here, so that is no mistake. What no board would bear is.</summary>
    private static TrialReport MeasureWithCode(CompiledKiosk kiosk, byte[] bundle, int? tables)
    {
        try
        {
            return Measure(kiosk, bundle, tables, kiosk.Code);
        }
        catch (Exception problem) when (kiosk.Code is { } code && problem is not PanelException)
        {
            string crash = code.Project.Places.Describe(problem);
            return problem.GetBaseException() is VirtualBoard.BoardFaultException or TimeoutException ? throw PanelException.BadInput([crash])
                : Measure(kiosk, bundle, tables, null) with { Warnings = [$"{crash} That restarts the kiosk. The heap is counted without the code's objects."] };
        }
    }

    /// <summary>The smaller buffer, of two rows or more, that frees so many bytes.</summary>
    private static string Saving(BoardFile board, long bytes)
    {
        long row = 2L * board.Size.Width, rows = (BufferBytes(board) - bytes) / row;
        return rows < 2 ? "" : $" Or give kiosk.json \"buffer\": {rows * row}, with which it fits and paints changes more slowly.";
    }

    private static TrialReport Measure(CompiledKiosk kiosk, byte[] bundle, int? tables, BuiltCode? code)
    {
        KioskScript script = new(kiosk.Content);
        Task<int> image = Task.Run(() => ImageHeap.Bytes(new(kiosk.Board, BoardDrive.IsBuiltIn(bundle), kiosk.Code, kiosk.IsNetworked), tables));
        Task<List<Stretch>> visiting = Task.Run(() => MeteredKiosk.Play(kiosk.Board, bundle, script.Pages(), code, kiosk.IsNetworked));
        List<Stretch> full = MeteredKiosk.Play(kiosk.Board, bundle, [.. code is null ? [] : script.Taps(), .. script.Fullest()], code, kiosk.IsNetworked);
        List<Stretch> written = visiting.GetAwaiter().GetResult();
        Stretch[] visits = [.. written.Where(stretch => stretch.Name.StartsWith("page ", StringComparison.Ordinal))];
        long Holding(string name) => full.Single(stretch => stretch.Name == name).HeapBytes;
        long bare = Holding(KioskScript.Bare), filled = Math.Max(bare, Holding(KioskScript.Filled));
        Stretch worst = full.Where(stretch => stretch.Name.StartsWith("page ", StringComparison.Ordinal)).MaxBy(stretch => stretch.HeapBytes)!;
        long peak = Math.Max(filled, full.Concat(written).Max(stretch => stretch.HeapBytes));
        long buffer = Math.Min(bare, BufferBytes(kiosk.Board));
        WidgetSection[] canvases = [.. kiosk.Content.Widgets.Where(IsCanvas).Select(canvas => canvas.Section)];
        (string What, long Bytes)[] parts =
        [
            ("the runtime's tables", image.Result),
            ("its stack and working room", Working + (BoardDrive.IsBuiltIn(bundle) ? BuiltInWorking : 0) + (kiosk.HasCustomWidgets ? CustomWorking : 0)),
            ("the connection, and a message on its way", kiosk.IsNetworked ? NetworkWorking : 0),
            ("the frame buffer", buffer),
            (code is null ? "the firmware, with its band" : "the firmware, with its band, and your code", bare - buffer),
            ("values, texts, charts, QR codes and ink", filled - bare),
            ($"the fullest page, {worst.Name["page ".Length..]}", peak - filled),
            ("canvases' capacities and fonts", canvases.Sum(canvas => (long)canvas.Described.Room(canvas)!) + (canvases.Any(MayShowText) ? CanvasWorking : 0)),
        ];
        PageCost[] pages = [.. kiosk.Pages.Zip(visits, (page, visit) => new PageCost(page.Id, visit.Dearest.Total, visit.Dearest.FlashBytes))];
        return new([.. parts.Where(part => part.Bytes > 0)], pages, []);
    }

    private static bool IsCanvas(CompiledWidget widget) => widget[WidgetTag.Kind] is (int)WidgetKind.Canvas;

    private static bool MayShowText(WidgetSection canvas) =>
        canvas.Id is not null || canvas.Draw.Any(command => command.Contains("text", StringComparison.Ordinal) || command.Contains("font", StringComparison.Ordinal));

    private static long BufferBytes(BoardFile board) => Math.Min(board.Buffer, 2L * board.Size.Width * board.Size.Height);
}
