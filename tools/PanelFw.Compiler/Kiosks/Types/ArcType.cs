using System.Drawing;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler;

internal sealed class ArcType() : WidgetType(WidgetKind.Arc, $"Value {Number} Step Text {Type} Color Keep Actions", "A round slider that shows its value. Its text stands under that, in the first font")
{
    internal override string ValueGlyphs => Digits;

    internal override bool HasTextInFirstFont => true;

    internal override IEnumerable<(WidgetTag Tag, object Value)> Fields(WidgetSection widget, Size size, KioskAssets assets)
    {
        assets.Fonts.Need(assets.Fonts.Of(widget), Digits);
        Arc arc = new();
        arc.Place(0, 0, size.Width, size.Height);
        arc.Prepare();
        return [.. base.Fields(widget, size, assets), (WidgetTag.Step, widget.Held(widget.Step) ?? 1), (WidgetTag.OuterEdge, arc.Dial!.Outer), (WidgetTag.InnerEdge, arc.Dial.Inner)];
    }
}
