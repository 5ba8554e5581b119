namespace PanelFw.Ui;

/// <summary>A bar that is filled as far as its value.</summary>
public sealed class ProgressBar : Widget
{
    internal override void Paint(Skin skin, int pressedPart)
    {
        skin.Box(0, 0, Across, Down, skin.Theme.Radius, skin.Theme.Surface);
        skin.Box(0, 0, Along(Value, Across), Down, skin.Theme.Radius, ColorOr(skin.Theme.Accent, skin));
    }
}
