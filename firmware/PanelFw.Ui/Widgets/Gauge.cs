using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>
/// A half dial, which shows its value as a number too. Its unit and its text follow that; a unit that starts with a space stands under it,
/// if there is room.
/// </summary>
public sealed class Gauge : Widget
{
    /// <summary>Dear to work out, so a bundle brings it along.</summary>
    internal Dial? Dial;

    private const int Margin = 10;

    // The number and the unit, or null when either has changed.
    private char[]? _reading;
    private bool _bare;

    /// <summary>Whether it lies on a card of its own.</summary>
    public bool HasCard
    {
        get => !_bare;
        set
        {
            Change(Changes.Content, value == _bare);
            _bare = !value;
        }
    }

    internal override bool IsOpaque => !_bare;

    private int DialRadius => Clamp(Across >> 1 < Down - Margin ? (Across >> 1) - Margin : Down - Margin - Margin, 4, 240);

    private int HollowHeight => Dial!.Inner[0] * 2 / 3;

    internal override void Prepare() => Dial ??= Dial.Of(DialRadius);

    internal override void Placed() => Dial = Dial != null && Dial.Outer[0] == DialRadius ? Dial : null;

    internal override void Paint(Skin skin, int pressedPart)
    {
        Prepare();
        Theme theme = skin.Theme;
        Plotter plotter = skin.Plotter;
        int radius = Dial!.Outer[0], foot = (Down + radius) >> 1, ground = _bare ? Owner!.GroundUnder(this, skin) : theme.Surface;
        if (!_bare)
        {
            PaintFace(skin, ground);
        }

        if (foot - radius <= plotter.Bottom && foot > plotter.Top)
        {
            Dial.Paint(skin, Across >> 1, foot, Along(Value, 180), ColorOr(theme.Accent), skin.Track, ground);
        }

        // The reading lies on the card where the hollow is wide enough for its top, and the card's corners are out of its way.
        Font font = skin.FontOr(Font);
        int line = foot - HollowHeight + ((HollowHeight - font.Base - font.CapLine) >> 1);
        bool onCard = line + font.Height <= Down - Rounding - 1;
        _reading ??= Shows(Value);
        InHollow(skin).GroundIs(Dial.HollowAt(foot - line)).Draw(_reading, _reading.Length, TextColorOr(theme.Text), TextAlign.Center, onCard ? ground : Colors.None);
        if (plotter.Bottom >= foot && HasUnitBelow(font))
        {
            char[] unit = Unit.Trim().ToCharArray();
            skin.Lettering.In(2, foot - 2, Across - 4, font.Height, Font).Draw(unit, unit.Length, TextColorOr(theme.Muted), TextAlign.Center);
        }
    }

    private protected override void RepaintValue(int before)
    {
        char[]? old = _reading;
        _reading = null;
        if (Watcher is { } stage && Dial != null)
        {
            Area area = stage.Area.Set(0, 0, 0, 0);
            _reading = Shows(Value);
            if (InHollow(stage.Skin).Compare(old ?? Shows(before), _reading, TextAlign.Center, area))
            {
                Repaint(area);
                Dial.Between(Across >> 1, (Down + Dial.Outer[0]) >> 1, Along(before, 180), Along(Value, 180), area.Set(0, 0, 0, 0));
                Repaint(area);
                return;
            }
        }

        Repaint();
    }

    private protected override void RepaintText(char[] before)
    {
        _reading = null;
        Repaint();
    }

    private protected override void RepaintScale(string before) => RepaintText(Characters);

    private bool HasUnitBelow(Font font) =>
        Extras.Unit.StartsWith(" ") && Characters.Length == 0 && (Down - Dial!.Outer[0]) >> 1 >= font.Height - 1;

    private char[] Shows(int value) =>
        ((Extras.Unit != "" && HasUnitBelow(Owner!.Stage.Skin.FontOr(Font)) ? Write(value) : Reading(value)) + new string(Characters)).ToCharArray();

    // The box is made taller about the same middle, so that a small dial does not cut the reading.
    private Lettering InHollow(Skin skin)
    {
        int inner = Dial!.Inner[0], height = HollowHeight;
        return skin.Lettering.In((Across >> 1) - inner, ((Down + Dial.Outer[0]) >> 1) - height - Down,
            2 * inner, height + Down + Down, Font);
    }
}
