using System.ComponentModel;
using PanelFw.Compiler.Model;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Widgets;

[Variant("picture", "Shows one of the kiosk's `pictures`. It may fill the screen")]
internal sealed class PictureBoxSection() : WidgetSection(WidgetKind.Picture)
{
    [Description("The id of its picture.")]
    public string? Picture { get; init; }

    // Its text is the id of a picture.
    internal override string PrepareText(string text, KioskScope scope, object owner, string property)
    {
        scope.Pictures.Names.Find(text, owner, property);
        return text;
    }

    protected override void Check(RecordBuilder record) =>
        record.Reject(Picture is null, null, "A picture needs \"picture\": the id of one in \"pictures\".", nameof(Picture));

    protected override void AddFields(RecordBuilder record) => record.AddText(WidgetTag.Picture, Picture, nameof(Picture));
}
