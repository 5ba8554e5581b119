using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>
/// A knob on a track, which gives <see cref="EventKind.Value"/> as it moves. One that is taller than wide stands upright.
/// With buttons, each half moves it a tenth.
/// </summary>
public sealed class Slider : Widget
{
    internal const int Track = 6;

    private const int LargestKnob = 20;

    private int _step = 1;

    /// <summary>The values that a finger can choose are this far apart.</summary>
    public int Step { get => _step; set => _step = Sliding.Checked(this, value); }

    internal override int Parts => 2;

    internal int Knob => IntegerMath.Min(IntegerMath.Min(BoxWidth, BoxHeight) & ~1, LargestKnob);

    /// <summary>How far the knob can move.</summary>
    internal int Travel => IntegerMath.Max(BoxWidth, BoxHeight) - Knob;

    internal override bool Repeats(int part) => true;

    internal override void Paint(Skin skin, int pressedPart)
    {
        int knob = Knob, travel = Travel, at = Scale(Value, travel), fill = ColorOr(skin.Theme.Accent);
        Box(skin, BarPart(0, travel + knob, Track), Colors.Mix(skin.Theme.Surface, skin.Theme.Muted, 1, 2));
        if (HasIndicator)
        {
            Box(skin, BarPart(0, at + (knob >> 1), Track), fill);
            Box(skin, BarPart(at, knob, knob), fill);
        }
    }

    internal override Area Bounds(int part, Area area) =>
        IsUpright
            ? area.Set(0, (1 - part) * (BoxHeight >> 1), BoxWidth, BoxHeight >> 1)
            : area.Set(part * (BoxWidth >> 1), 0, BoxWidth >> 1, BoxHeight);

    // Its halves are for buttons.
    internal override int PartAt(int x, int y, Area area) => -1;

    internal override void Choose(int part, InputEvents events) => Sliding.Nudge(this, _step, part != 0, 10, events);

    internal override bool Follow(Finger finger, InputEvents events)
    {
        bool grips = IsUpright ? finger.TakesKnob(0, 1) : finger.TakesKnob(1, 0);
        if (grips)
        {
            Sliding.To(this, _step, (IsUpright ? BoxHeight - 1 - finger.Y : finger.X) - (Knob >> 1), Travel, events);
        }

        return grips;
    }

    internal override void RepaintOverBlank(bool withText) => RepaintValue(Minimum);

    private protected override void RepaintValue(int before)
    {
        if (Owner != null)
        {
            int knob = Knob, from = Scale(IntegerMath.Min(before, Indicated), Travel);
            int to = Scale(IntegerMath.Max(before, Indicated), Travel);
            Repaint(BarPart(from - Track, to - from + knob + Track, IntegerMath.Max(knob, Track) + 2));
        }
    }

    private static void Box(Skin skin, Area area, int color) =>
        skin.Box(area.X, area.Y, area.Width, area.Height, LargestKnob, color);
}
