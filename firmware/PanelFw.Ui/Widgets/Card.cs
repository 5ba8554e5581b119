using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>A rounded patch of colour to put other widgets on, with any text and icon in its middle.</summary>
public sealed class Card : Widget
{
    internal override bool IsOpaque => true;

    internal int Fill(Skin skin) => ColorOr(skin.Theme.Surface);

    internal override void Paint(Skin skin, int pressedPart)
    {
        int fill = Fill(skin);
        PaintBackground(skin, fill);
        if (Characters.Length != 0 || Extras.Icon != null)
        {
            Caption.Paint(this, skin, 4, BoxWidth - 4, TextAlign.Center, TextColorOr(skin.InkOn(fill)), Colors.None);
        }
    }
}
