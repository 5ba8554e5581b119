using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler.Model;

internal sealed class BoxKeys : KeyGroup
{
    [Description("The radius of its corners. By default the theme's."), Range(0, Widget.LargestRadius)]
    public int? Radius { get; init; }

    [Description("The colour of a line round it.")]
    public string? Border { get; init; }

    [Description("Whether it casts a shadow, which reaches 8 pixels beyond it.")]
    public bool Shadow { get; init; }

    internal override void AddFields(WidgetSection widget, RecordBuilder record)
    {
        record.Add(WidgetTag.Radius, Radius);
        record.AddColor(WidgetTag.Border, Border, nameof(Border));
        record.AddFlag(WidgetTag.Shadow, Shadow);
    }
}
