using System.ComponentModel;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Model;

internal sealed class TextKey : KeyGroup
{
    [Description("What it says. A ${…} in the text shows a value. "
        + "On a gauge the text follows the number, and on an arc it stands under the number.")]
    public string? Text { get; set; }

    internal override void AddFields(WidgetSection widget, RecordBuilder record) =>
        record.AddText(WidgetTag.Text, Text, nameof(Text));
}
