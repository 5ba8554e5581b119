using System.Drawing;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Widgets;

[Variant("list", "A list of items to scroll and choose from. The host may append items, up to `capacity`")]
internal sealed class ListSection() : ItemsSection(WidgetKind.List)
{
    private const int PixelsPerGlyph = 300;

    internal override int? DefaultValue => -1;

    internal override int LiveGlyphs(Size size, string text) => size.Width * size.Height / PixelsPerGlyph;

    // Rows full of text: as many as it holds, or as one line of the link can bring.
    internal override IEnumerable<string> UpdateCommands(string text)
    {
        IEnumerable<string> rows = Enumerable.Range(0, 9).Select(i => $"Job {i}: quick-fox {37 * i}\t{i}m");
        return Capacity is not null ? AppendCommands : SetCommands($"text {HostLink.Quoted(string.Join('\n', rows))}");
    }
}
