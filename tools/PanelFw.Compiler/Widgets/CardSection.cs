using PanelFw.Compiler.Model;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Widgets;

[Variant("card", "A plain rectangle for other widgets to lie on")]
internal sealed class CardSection()
    : WidgetSection(WidgetKind.Card, new TextKey(), new IconKeys(), new FontKeys(), new ColorKey(), new BoxKeys());
