using System.Drawing;
using PanelFw.Kiosk;

namespace PanelFw.Compiler;

internal sealed class PictureType() : WidgetType(WidgetKind.Picture, "Picture", "The id of one in `pictures`. It may fill the screen")
{
    internal override IEnumerable<Rule> Rules(WidgetSection widget, Size size) =>
        [new(widget.Picture is null, null, "A picture needs \"picture\": the id of one in \"pictures\".", nameof(widget.Picture))];

    internal override string Showable(string text, WidgetSection widget, KioskAssets assets, object owner, string property)
    {
        assets.PictureNames.Find(text, owner, property);
        return text;
    }

    internal override IEnumerable<(WidgetTag Tag, object Value)> Fields(WidgetSection widget, Size size, KioskAssets assets) =>
        widget.Picture is { } id ? [(WidgetTag.Picture, Showable(id, widget, assets, widget, nameof(widget.Picture)))] : [];
}
