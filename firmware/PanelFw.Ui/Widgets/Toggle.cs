using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>A switch, 0 or 1, with its text to the left.</summary>
public sealed class Toggle : Widget
{
    /// <summary>Makes one that is off.</summary>
    public Toggle() => SetRange(0, 1);

    internal override int Parts => 1;

    internal override void Paint(Skin skin, int pressedPart)
    {
        Area area = Bounds(0, Owner!.Stage.Area);
        int x = area.X, y = area.Y, width = area.Width, height = area.Height, knob = height - 6;
        int fill = Indicated != 0
            ? ColorOr(skin.Theme.Accent)
            : Colors.Mix(skin.Theme.Surface, skin.Theme.Muted, 1, IsKnown ? 2 : 6);
        if (skin.Plotter.Left < x)
        {
            Caption.Paint(
                this, skin, 0, x - 4, TextAlign.Left, Enabled ? TextColorOr(skin.Theme.Text) : skin.Theme.Muted, Colors.None);
        }

        if ((Flags & WidgetFlags.OmitsIndicator) != 0)
        {
            return;
        }

        // While its value is unknown, the knob is dim and stands at neither end.
        int knobX = !IsKnown ? x + ((width - knob) >> 1) : Value != 0 ? BoxWidth - knob - 3 : x + 3;
        skin.Box(x, y, width, height, height, pressedPart < 0 ? fill : Colors.Mix(fill, skin.Theme.Text, 1, 3));
        skin.Box(knobX, y + 3, knob, knob, knob, IsKnown ? Colors.White : Colors.Mix(fill, skin.Theme.Muted, 2, 3));
    }

    // The switch. A press on the text counts too.
    internal override Area Bounds(int part, Area area)
    {
        int height = BoxHeight < 24 ? BoxHeight & ~1 : 24;
        return area.Set(BoxWidth - (height * 7 / 4), (BoxHeight - height) >> 1, height * 7 / 4, height);
    }

    internal override int PartAt(int x, int y, Area area) => (uint)x < BoxWidth && (uint)y < BoxHeight ? 0 : -1;

    internal override void Choose(int part, InputEvents events) => Flip(events);

    private protected override void RepaintValue(int before)
    {
        CancelPress();
        RepaintPart(0);
    }
}
