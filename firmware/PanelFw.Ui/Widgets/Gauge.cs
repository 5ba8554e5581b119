using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>
/// A half dial, which shows its value as a number too. Its unit and its text follow that; a unit that starts with a space
/// stands under it, if there is room.
/// </summary>
public sealed class Gauge : Widget
{
    /// <summary>Degrees from its least value, at the left, over the top to its greatest.</summary>
    internal const int Sweep = 180;

    /// <summary>Costly to work out, so a bundle stores it.</summary>
    internal Dial? Dial;

    private const int Margin = 10;

    // The number and the unit, or null when either has changed.
    private char[]? _reading;
    private bool _noCard;

    /// <summary>Whether it lies on a card of its own.</summary>
    public bool HasCard
    {
        get => !_noCard;
        set
        {
            Change(value == _noCard);
            _noCard = !value;
        }
    }

    internal override bool IsOpaque => !_noCard;

    private int DialRadius =>
        Clamp(BoxWidth >> 1 < BoxHeight - Margin ? (BoxWidth >> 1) - Margin : BoxHeight - Margin - Margin, 4, 240);

    private int HoleHeight => Dial!.Inner[0] * 2 / 3;

    internal override void Prepare() => Dial ??= Dial.Of(DialRadius);

    internal override void OnPlaced() => Dial = Dial != null && Dial.Outer[0] == DialRadius ? Dial : null;

    internal override void Paint(Skin skin, int pressedPart)
    {
        Prepare();
        Theme theme = skin.Theme;
        Plotter plotter = skin.Plotter;
        int radius = Dial!.Outer[0], centreY = (BoxHeight + radius) >> 1;
        int ground = _noCard ? Owner!.GroundUnder(this, skin) : theme.Surface;
        if (!_noCard)
        {
            PaintBackground(skin, ground);
        }

        if (centreY - radius <= plotter.Bottom && centreY > plotter.Top)
        {
            Dial.Paint(skin, BoxWidth >> 1, centreY, Scale(Indicated, Sweep), ColorOr(theme.Accent), skin.Track, ground);
        }

        // The reading lies on the card where the hole is wide enough for its top, and the card's corners are out of its way.
        Font font = skin.FontOr(Font);
        int line = centreY - HoleHeight + ((HoleHeight - font.Base - font.CapLine) >> 1);
        bool onCard = line + font.Height <= BoxHeight - CornerRadius - 1;
        if ((Flags & WidgetFlags.OmitsReading) == 0 && line - font.Overhang <= plotter.Bottom)
        {
            _reading ??= WholeReading();
            TextInHole(skin).WithGroundWidth(Dial.HoleWidthAt(centreY - line))
                .Draw(_reading, _reading.Length, TextColorOr(theme.Text), TextAlign.Center, onCard ? ground : Colors.None);
        }

        if (plotter.Bottom >= centreY && HasUnitBelow(font))
        {
            char[] unit = Unit.Trim().ToCharArray();
            skin.Text.InBox(2, centreY - 2, BoxWidth - 4, font.Height, Font)
                .Draw(unit, unit.Length, TextColorOr(theme.Muted), TextAlign.Center);
        }
    }

    /// <summary>The rectangle on the screen round its dial.</summary>
    internal Area DialArea(Area area)
    {
        Prepare();
        int radius = Dial!.Outer[0];
        return area.Set(Left + (BoxWidth >> 1) - radius, Top + ((BoxHeight + radius) >> 1) - radius, 2 * radius, radius);
    }

    internal override void RepaintReading()
    {
        Prepare();
        Font font = Owner!.Stage.Skin.FontOr(Font);
        int reach = Dial!.Inner[0] + font.SideOverhang, centreY = (BoxHeight + Dial.Outer[0]) >> 1;
        int line = centreY - HoleHeight + ((HoleHeight - font.Base - font.CapLine) >> 1) - font.Overhang - 1;
        Repaint((BoxWidth >> 1) - reach, line, 2 * reach, font.Height + (2 * font.Overhang) + 2);
    }

    internal override void RepaintOverBlank(bool withText)
    {
        RepaintRing(Minimum);
        if (withText)
        {
            RepaintReading();
        }
    }

    internal override void RepaintRing(int before)
    {
        Prepare();
        int from = Scale(before, Sweep), to = Scale(Indicated, Sweep);
        if (from != to)
        {
            Area area = Owner!.Stage.Area.Set(0, 0, 0, 0);
            Dial!.AddDifference(BoxWidth >> 1, (BoxHeight + Dial.Outer[0]) >> 1, from, to, area);
            Repaint(area);
        }
    }

    private protected override void RepaintValue(int before)
    {
        char[]? old = _reading;
        _reading = null;
        if (RepaintStage is not { } stage)
        {
            return;
        }

        if ((Flags & WidgetFlags.HasStoredRing) == 0)
        {
            RepaintRing(before);
        }

        if ((Flags & WidgetFlags.HasStoredReading) != 0)
        {
            return;
        }

        Area area = stage.Area.Set(0, 0, 0, 0);
        _reading = WholeReading();
        if (old != null && TextInHole(stage.Skin).AddDifference(old, _reading, TextAlign.Center, area))
        {
            Repaint(area);
        }
        else
        {
            RepaintReading();
        }
    }

    private protected override void RepaintText(char[] before)
    {
        _reading = null;
        Repaint();
    }

    private protected override void RepaintScale() => RepaintText(Characters);

    private bool HasUnitBelow(Font font) =>
        Extras.Unit.StartsWith(" ") && Characters.Length == 0 && (BoxHeight - Dial!.Outer[0]) >> 1 >= font.Height - 1;

    private char[] WholeReading()
    {
        string unit = Extras.Unit != "" && HasUnitBelow(Owner!.Stage.Skin.FontOr(Font)) ? "" : Extras.Unit;
        return (Reading + unit + new string(Characters)).ToCharArray();
    }

    // The box is made taller about the same middle, so that a small dial does not cut the reading.
    private TextPainter TextInHole(Skin skin)
    {
        int inner = Dial!.Inner[0], height = HoleHeight;
        return skin.Text.InBox((BoxWidth >> 1) - inner, ((BoxHeight + Dial.Outer[0]) >> 1) - height - BoxHeight,
            2 * inner, height + BoxHeight + BoxHeight, Font);
    }
}
