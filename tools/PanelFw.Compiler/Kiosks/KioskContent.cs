using System.Drawing;
using System.Text.RegularExpressions;
using PanelFw.Kiosk;

namespace PanelFw.Compiler;

/// <summary>All that a kiosk's bundle holds, checked and converted, before it is put in any format.</summary>
/// <param name="Screen">The picture's size.</param>
/// <param name="Look">The theme and the times, in the order of their tags.</param>
/// <param name="HostMessage">The warning for a silent host.</param>
/// <param name="Fonts">The converted fonts.</param>
/// <param name="Pictures">The converted pictures.</param>
/// <param name="Pages">The pages, each with the widgets of its layers.</param>
/// <param name="Commands">What each action has become, without its <c>when</c>.</param>
internal sealed partial record KioskContent(
    Size Screen,
    (HeadTag Tag, int Value)[] Look,
    string HostMessage,
    KioskFont[] Fonts,
    (string Id, ushort[] Words)[] Pictures,
    CompiledPage[] Pages,
    IReadOnlyDictionary<ActionSection, string[]> Commands)
{
    /// <summary>The widgets of all the layers.</summary>
    internal CompiledWidget[] Shared { get; init; } = [];

    /// <summary>Each icon in each size that is wanted, by its id among the bundle's names.</summary>
    internal (string Id, byte[] Bytes)[] Icons { get; init; } = [];

    /// <summary>The time zone's offsets, if there is one.</summary>
    internal (int Minute, int Offset)[]? Zone { get; init; }

    /// <summary>What messages can set, if the bundle is for a panel on a broker.</summary>
    internal WidgetState[]? States { get; init; }

    /// <summary>Every widget, once.</summary>
    internal IEnumerable<CompiledWidget> Widgets => Pages.SelectMany(page => page.Widgets).Union(Shared);

    /// <summary>What converting the fonts found: texts that will not show as they should.</summary>
    internal Warning[] TextWarnings { get; init; } = [];

    /// <summary>A text of a widget as it is stored, which is kerned if it never changes. Items and their details are kerned one by one.</summary>
    internal string AsStored(CompiledWidget widget, string text)
    {
        string? Kerned(string part) => Fonts.Select(font => font.Kerned.GetValueOrDefault((widget.Section, part))).FirstOrDefault(codes => codes is not null);
        return Kerned(text) ?? Cell().Replace(text, cell => Kerned(cell.Value) ?? cell.Value);
    }

    /// <summary>A widget with all its texts so.</summary>
    internal CompiledWidget AsStored(CompiledWidget widget) => widget with
    {
        Fields = [.. widget.Fields.Select(each => each is (WidgetTag.Text or WidgetTag.Hint or WidgetTag.Lines, string text) ? (each.Tag, AsStored(widget, text)) : each)],
    };

    [GeneratedRegex(@"[^\n\t]+")]
    private static partial Regex Cell();
}

internal sealed record CompiledPage(PageSection Section, string Actions, CompiledWidget[] Widgets, int? Background = null)
{
    /// <summary>About how many glyphs the host could have it paint at once.</summary>
    internal int LiveGlyphs => Widgets.Sum(widget => widget.Section.Described.LiveGlyphs(widget));
}

/// <summary>A widget, where it is, and the fields of its record: each a number, a text or bytes.</summary>
internal sealed record CompiledWidget(WidgetSection Section, Rectangle Area, WidgetTraits Traits, (WidgetTag Tag, object Value)[] Fields)
{
    /// <summary>The layer that it is in, if any.</summary>
    internal LayerSection? Layer { get; init; }

    internal object? this[WidgetTag tag] => Fields.FirstOrDefault(field => field.Tag == tag).Value;
}
