using System.ComponentModel;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Model;

internal sealed class ColorKey : KeyGroup
{
    [Description("A colour: #rrggbb, #rgb, a CSS name, or the theme's background, surface, text, muted or accent. "
        + "A row or a column that has a colour gets a card behind it.")]
    public string? Color { get; init; }

    internal override void AddFields(WidgetSection widget, RecordBuilder record) =>
        record.AddColor(WidgetTag.Color, Color, nameof(Color));
}
