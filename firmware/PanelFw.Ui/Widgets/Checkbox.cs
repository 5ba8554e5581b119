using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>A box that is ticked or not, 1 or 0, with its text to the right.</summary>
public sealed class Checkbox : Widget
{
    private const int LargestBox = 22;
    private const int Margin = 4;
    private const int Gap = 8;

    /// <summary>Makes one that is not ticked.</summary>
    public Checkbox() => SetRange(0, 1);

    internal override int Parts => 1;

    internal override void Paint(Skin skin, int pressedPart)
    {
        Theme theme = skin.Theme;
        Area box = Bounds(0, Owner!.Stage.Area);
        int x = box.X, y = box.Y, size = box.Width;
        if ((Flags & WidgetFlags.OmitsIndicator) == 0)
        {
            PaintBox(skin, x, y, size, pressedPart >= 0);
        }

        if (skin.Plotter.Right >= x + size + Gap)
        {
            Caption.Paint(this, skin, x + size + Gap, BoxWidth, TextAlign.Left,
                Enabled ? TextColorOr(theme.Text) : theme.Muted, Colors.None);
        }
    }

    // The box. A press on the text counts too.
    internal override Area Bounds(int part, Area area)
    {
        int size = Clamp(BoxHeight, 1, LargestBox);
        return area.Set(BoxWidth >= size + Margin + Margin ? Margin : 0, (BoxHeight - size) >> 1, size, size);
    }

    internal override int PartAt(int x, int y, Area area) => (uint)x < BoxWidth && (uint)y < BoxHeight ? 0 : -1;

    internal override void Choose(int part, InputEvents events) => Flip(events);

    private protected override void RepaintValue(int before)
    {
        CancelPress();
        RepaintPart(0);
    }

    private void PaintBox(Skin skin, int x, int y, int size, bool pressed)
    {
        Theme theme = skin.Theme;
        int radius = IntegerMath.Min(CornerRadius, size / 4), accent = ColorOr(theme.Accent);
        int fill = Indicated != 0 ? accent : Faded(theme.Surface);
        int line = Faded(IsKnown ? theme.Muted : Colors.Mix(theme.Surface, theme.Muted, 1, 2));
        fill = pressed ? skin.Pressed(fill) : fill;
        skin.Box(x, y, size, size, radius, Indicated != 0 ? fill : line);
        if (Indicated != 0)
        {
            skin.Chevron(x + (size * 2 / 5), y + (size * 7 / 10), size / 6, size * 3 / 8, skin.InkOn(accent), fill);
            return;
        }

        skin.Box(x + 2, y + 2, size - 4, size - 4, IntegerMath.Max(radius - 2, 0), fill);
        if (!IsKnown)
        {
            skin.Box(x + (size / 4), y + (size >> 1) - 1, size - (2 * (size / 4)), 2, 0, line);
        }
    }
}
