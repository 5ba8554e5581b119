using PanelFw.Compiler.Model;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Widgets;

[Variant("progress", "Upright if it is taller than wide")]
internal sealed class ProgressSection()
    : WidgetSection(WidgetKind.Progress, new ValueKeys(), new NumberKeys(), new ColorKey(), new BoxKeys())
{
    internal override bool NeedsGivenValue => true;
}
