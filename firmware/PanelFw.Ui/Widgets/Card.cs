using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>A rounded patch of colour to put other widgets on, with any text in its middle.</summary>
public sealed class Card : Widget
{
    internal override void Paint(Skin skin, int pressedPart)
    {
        int fill = ColorOr(skin.Theme.Surface, skin);
        skin.Box(0, 0, Across, Down, skin.Theme.Radius, fill);
        if (Characters.Length != 0)
        {
            skin.Text(Characters, Characters.Length, Font, skin.InkOn(fill), TextAlign.Center, 4, 0, Across - 8, Down, true);
        }
    }
}
