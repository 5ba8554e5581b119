using PanelFw.Compiler.Model;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Widgets;

[Variant("card", "A patch to put others on")]
internal sealed class CardSection()
    : WidgetSection(WidgetKind.Card, new TextKey(), new IconKeys(), new FontKeys(), new ColorKey(), new BoxKeys());
