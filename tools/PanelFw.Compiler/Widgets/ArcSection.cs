using PanelFw.Compiler.Model;
using PanelFw.Compiler.Resources;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler.Widgets;

[Variant("arc", "A round slider that shows its value. Its `text` stands under the value, in the first font")]
internal sealed class ArcSection() : WidgetSection(
    WidgetKind.Arc,
    new ValueKeys(), new NumberKeys(), new StepKey(), new TextKey(), new FontKeys(), new ColorKey(), new ActionsKey())
{
    internal override bool ShowsNumber => true;

    internal override FontSection TextFontIn(KioskScope scope) => scope.Fonts.Default;

    protected override void AddFields(RecordBuilder record)
    {
        NeedDigits(record.Scope);

        // The dial's edges are worked out here, to spare the device that.
        Arc arc = new();
        arc.Place(0, 0, record.Size.Width, record.Size.Height);
        arc.Prepare();
        record.Add(WidgetTag.OuterEdge, arc.Dial!.Outer);
        record.Add(WidgetTag.InnerEdge, arc.Dial.Inner);
    }
}
