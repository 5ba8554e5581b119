using PanelFw.Compiler.Model;
using PanelFw.Compiler.Widgets;

namespace PanelFw.Compiler.Checking;

/// <summary>What to do about a kiosk that needs more heap than its board has.</summary>
internal static class HeapAdvice
{
    private const int FewestRows = 2;
    private const int MostWidgetsNamed = 3;
    private const int WorthNaming = 512;

    /// <summary>Sentences that say how to free so many bytes.</summary>
    internal static string ToFree(CompiledKiosk kiosk, long bytes)
    {
        long row = 2L * kiosk.Board.Size.Width, buffer = Math.Min(kiosk.Board.Buffer, row * kiosk.Board.Size.Height);
        long rows = (buffer - bytes) / row;
        if (rows >= FewestRows)
        {
            return $"Give kiosk.json \"buffer\": {rows * row}, with which it fits and paints changes more slowly.";
        }

        IEnumerable<string> smallerWidgets =
            from widget in kiosk.Content.Widgets
            let room = RoomOf(widget.Section)
            where room.Bytes >= WorthNaming
            orderby room.Bytes descending
            let line = kiosk.File.LineOf(widget.Section, null)
            select $"lower the \"{room.Key}\" of the {widget.Section.Type} in line {line}, which takes {room.Bytes:N0}";
        List<string> ways = [.. smallerWidgets.Take(MostWidgetsNamed)];
        if (buffer > FewestRows * row)
        {
            ways.Add($"lower \"buffer\", which frees up to {buffer - (FewestRows * row):N0}");
        }

        ways.Add("spread the widgets of the fullest page over more pages");
        return $"To free {bytes:N0} bytes, {string.Join("; ", ways)}; or use a board with PSRAM.";
    }

    /// <summary>The key that sizes what a widget holds, and the bytes that it stands for.</summary>
    private static (string Key, long Bytes) RoomOf(WidgetSection widget) => widget switch
    {
        CanvasSection => ("capacity", widget.Room ?? 0),
        ItemsSection { Id: not null } list => ("capacity", ((list.Room ?? 0) - list.Items.Length) * ItemsSection.AppendedBytes),
        ChartSection => ("length", sizeof(int) * (widget.Room ?? 0) * Math.Max(1, widget.AllSeries.Length)),
        _ => ("", 0),
    };
}
