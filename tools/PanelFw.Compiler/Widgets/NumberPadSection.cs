using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler.Widgets;

[Variant("numberpad", "Keys for typing digits. With `pin`, only the right PIN runs the actions. "
    + "Its own line takes 8 characters if you leave out `length`")]
internal sealed class NumberPadSection() : KeypadSection(WidgetKind.NumberPad, defaultLength: 8)
{
    protected override string KeyRows => new NumberPad(1).Layout;
}
