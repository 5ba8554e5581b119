using PanelFw.Compiler.Model;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Widgets;

[Variant("progress", "A bar that shows a value. It stands upright if it is taller than it is wide")]
internal sealed class ProgressSection()
    : WidgetSection(WidgetKind.Progress, new ValueKeys(), new NumberKeys(), new ColorKey(), new BoxKeys())
{
    internal override bool NeedsGivenValue => true;
}
