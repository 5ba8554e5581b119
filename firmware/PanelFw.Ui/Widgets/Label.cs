using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>Text, which wraps if there is room. Given a value, it shows that number.</summary>
public sealed class Label : Widget
{
    // Whether no widget lies under it, so that its text need not read what it covers.
    internal bool OnBackground;

    private TextAlign _align;

    /// <summary>Where the text stands in its width.</summary>
    public TextAlign Align { get => _align; set => Repaint(_align != (_align = value)); }

    /// <inheritdoc/>
    public override int Value
    {
        get => base.Value;
        set
        {
            base.Value = value;
            Text = base.Value.ToString();
        }
    }

    internal override void Paint(Skin skin, int pressedPart) =>
        skin.Text(Characters, Characters.Length, Font, ColorOr(skin.Theme.Text, skin), _align, 0, 0, Across, Down, true, OnBackground ? skin.Background : -1);
}
