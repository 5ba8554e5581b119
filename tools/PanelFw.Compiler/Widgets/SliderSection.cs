using PanelFw.Compiler.Model;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Widgets;

[Variant("slider", "Upright if it is taller than wide")]
internal sealed class SliderSection()
    : WidgetSection(WidgetKind.Slider, new ValueKeys(), new NumberKeys(), new StepKey(), new ColorKey(), new ActionsKey());
