using System.ComponentModel;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Model;

internal sealed class FontKeys : KeyGroup
{
    [Description("The id of its font.")]
    public string? Font { get; init; }

    [Description("The colour of its text and icon. By default a colour that stands out from what lies under them.")]
    public string? TextColor { get; init; }

    internal override void AddFields(WidgetSection widget, RecordBuilder record)
    {
        record.AddUnless(0, WidgetTag.Font, record.Scope.Fonts.All.IndexOf(widget.FontIn(record.Scope)));
        record.AddColor(WidgetTag.TextColor, TextColor, nameof(TextColor));
    }
}
