using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler.Widgets;

[Variant("numberpad", "Its own line takes 8 characters unless given. With `pin`, only the right one runs the actions")]
internal sealed class NumberPadSection() : KeypadSection(WidgetKind.NumberPad, defaultLength: 8)
{
    protected override string KeyRows => new NumberPad(1).Layout;
}
