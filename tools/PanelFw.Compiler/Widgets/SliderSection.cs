using PanelFw.Compiler.Model;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Widgets;

[Variant("slider", "A knob that a finger slides to set a value. It stands upright if it is taller than it is wide")]
internal sealed class SliderSection()
    : WidgetSection(WidgetKind.Slider, new ValueKeys(), new NumberKeys(), new StepKey(), new ColorKey(), new ActionsKey());
