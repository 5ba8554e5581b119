using System.Drawing;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler;

internal sealed class GaugeType() : WidgetType(WidgetKind.Gauge, $"Value {Number} Text Card {Type} Color {Box} Keep", "Its text follows its number, as a unit does")
{
    internal override string ValueGlyphs => Digits;

    internal override string[]? Captions(string text, string property) => null;

    internal override IEnumerable<(WidgetTag Tag, object Value)> Fields(WidgetSection widget, Size size, KioskAssets assets)
    {
        assets.Fonts.Need(assets.Fonts.Of(widget), Digits);
        Gauge gauge = new();
        gauge.Place(0, 0, size.Width, size.Height);
        gauge.Prepare();
        return [.. base.Fields(widget, size, assets), .. Given((WidgetTag.NoCard, !widget.Card)), (WidgetTag.OuterEdge, gauge.Dial!.Outer), (WidgetTag.InnerEdge, gauge.Dial.Inner)];
    }

    internal override int LiveGlyphs(CompiledWidget widget) => $"{widget.Section.Write(Range(widget.Section).Most)}{widget.Section.Unit}{widget.Section.Text}".Length;
}
