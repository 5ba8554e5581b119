using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>
/// A round slider, with its value in the middle and its text under that. It gives <see cref="EventKind.Value"/> as it moves.
/// With buttons, each half moves it a step, or a twentieth if that is more.
/// </summary>
public sealed class Arc : Widget
{
    /// <summary>Degrees from its least value, at the lower left, clockwise to its greatest.</summary>
    internal const int Sweep = 270;

    /// <summary>Costly to work out, so a bundle stores it.</summary>
    internal Dial? Dial;

    /// <summary>The colour under it, if the theme's muted text would not show on that.</summary>
    internal int Ground = Colors.None;

    // Degrees from its start to the level of its middle.
    private const int Below = 45;

    // How far the knob stands out from the ring on either side.
    private const int Rim = 4;

    private int _step = 1;
    private int _x;
    private int _y;

    // The number and the unit, or null when either has changed.
    private char[]? _reading;

    /// <summary>The values that a finger can choose are this far apart.</summary>
    public int Step { get => _step; set => _step = Sliding.Checked(this, value); }

    internal override int Parts => 2;

    // The ring is 2 radii wide and 1.71 high, and the knob reaches a little further.
    private int RingRadius => Clamp(IntegerMath.Min((BoxWidth >> 1) - Rim, (BoxHeight - Rim - Rim) * 100 / 173), 12, 240);

    private int Thickness => Dial!.Outer[0] - Dial.Inner[0];

    // Half the side of a square in its middle that neither the ring nor the knob reaches, nor anything below that square.
    private int ClearHalfSide => IntegerMath.Max(0, (Dial!.Inner[0] * 7 / 10) - (Thickness / 6) - Rim - 2);

    internal override bool Repeats(int part) => true;

    internal override void Prepare()
    {
        int radius = RingRadius;
        Dial ??= new Dial(Corners.Measure(radius), Corners.Measure(radius - (2 * Clamp(radius / 13, 3, 10))));
    }

    internal override void OnPlaced()
    {
        int radius = RingRadius;
        Dial = Dial != null && Dial.Outer[0] == radius ? Dial : null;
        _x = BoxWidth >> 1;
        _y = ((BoxHeight - (radius * 173 / 100)) >> 1) + radius;
    }

    internal override void Paint(Skin skin, int pressedPart)
    {
        Prepare();
        Plotter plotter = skin.Plotter;
        int clear = ClearHalfSide, ground = Owner!.GroundUnder(this, skin);
        if (plotter.Left < _x - clear || plotter.Right >= _x + clear || plotter.Top < _y - clear)
        {
            PaintRing(skin, Scale(Indicated, Sweep), HasIndicator ? ColorOr(skin.Theme.Accent) : skin.Track, skin.Track, ground);
        }

        int hole = Dial!.Inner[0] - Rim - 1, rows = skin.FontOr(Font).Height;
        if (plotter.Top < _y + rows && plotter.Bottom > _y - rows && plotter.Left < _x + hole && plotter.Right >= _x - hole
            && (Flags & WidgetFlags.OmitsReading) == 0)
        {
            _reading ??= (Reading + Unit).ToCharArray();

            // The hole is narrower at the text's top than in the middle.
            int bare = hole - (rows * rows / (4 * IntegerMath.Max(hole, 1))) - 2;
            int ink = Faded(TextColorOr(skin.Theme.Text));
            TextInHole(skin).WithGroundWidth(2 * bare)
                .Draw(_reading, _reading.Length, ink, TextAlign.Center, rows < hole ? ground : Colors.None);
        }

        if (Characters.Length != 0)
        {
            int inner = Dial.Inner[0], line = skin.FontOr(null).Height;
            skin.Text.InBox(_x - (inner * 3 / 5), _y + (inner * 7 / 10) - (line >> 1), inner * 6 / 5, line, null)
                .Draw(Characters, Characters.Length, Faded(skin.MutedOn(Ground)), TextAlign.Center);
        }
    }

    internal override Area Bounds(int part, Area area) => area.Set(part * (BoxWidth >> 1), 0, BoxWidth >> 1, BoxHeight);

    // Its halves are for buttons.
    internal override int PartAt(int x, int y, Area area) => -1;

    internal override void Choose(int part, InputEvents events) => Sliding.Nudge(this, _step, part != 0, 20, events);

    internal override bool Follow(Finger finger, InputEvents events)
    {
        Prepare();
        int right = (2 * (finger.X - _x)) + 1, up = (2 * (_y - finger.Y)) - 1, angle = AngleOf(right, up);
        if (!finger.Followed)
        {
            // A touch that began on the reading or in the opening does not take hold of it. The ring runs square to its radius.
            int firstRight = right - (2 * finger.ShiftX), firstUp = up + (2 * finger.ShiftY);
            bool inOpening = AngleOf(firstRight, firstUp) is < -Below / 2 or > Sweep + (Below / 2);
            if (IsCentral(firstRight, firstUp) || inOpening || !finger.TakesKnob(firstUp, firstRight))
            {
                return false;
            }
        }

        // Nothing leaps across the opening.
        if (!IsCentral(right, up) && (!finger.Followed || IntegerMath.Abs(angle - Scale(Value, Sweep)) <= 180))
        {
            Sliding.To(this, _step, angle, Sweep, events);
        }

        return true;
    }

    internal override void RepaintReading()
    {
        Prepare();
        int hole = Dial!.Inner[0] - Rim - 1, rows = Owner!.Stage.Skin.FontOr(Font).Height;
        Repaint(_x - hole - Rim, _y - rows, 2 * (hole + Rim), 2 * rows);
    }

    internal override void RepaintOverBlank(bool withText)
    {
        if (withText)
        {
            RepaintReading();
        }

        if (HasIndicator)
        {
            RepaintRing(Minimum);
        }
    }

    // The way is repainted an eighth of a turn at a time, within which its ends are its extremes. The knob is wider than the
    // ring.
    internal override void RepaintRing(int before)
    {
        Prepare();
        Area area = Owner!.Stage.Area;
        int first = Scale(IntegerMath.Min(before, Indicated), Sweep), from = first;
        int last = Scale(IntegerMath.Max(before, Indicated), Sweep), ring = Thickness + 2, knob = ring + Rim + Rim;
        do
        {
            int to = IntegerMath.Min(last, from - (from % Below) + Below);
            SquareAt(to, to == last ? knob : ring, area);
            int x = area.X, y = area.Y, size = area.Width;
            SquareAt(from, from == first ? knob : ring, area).Include(x, y, size, size);
            Repaint(area);
            from = to;
        }
        while (from < last);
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
        _reading = (Reading + Unit).ToCharArray();
        if (old != null && TextInHole(stage.Skin).AddDifference(old, _reading, TextAlign.Center, area))
        {
            Repaint(area);
        }
        else
        {
            RepaintReading();
        }
    }

    private protected override void RepaintScale()
    {
        _reading = null;
        Repaint();
    }

    /// <summary>The degrees, from -45 to 315, at which a point lies from the middle. They are out by less than one.</summary>
    private static int AngleOf(int right, int up)
    {
        // The arc tangent of t, up to 1, is near to 45t + 15.6t(1 - t). Here t is in 1024ths.
        int side = IntegerMath.Abs(right), rise = IntegerMath.Abs(up);
        int t = 1024 * IntegerMath.Min(side, rise) / IntegerMath.Max(side, rise);
        int least = ((45 * t) + (t * (1024 - t) * 156 / 10240) + 512) >> 10, fromTop = side < rise ? least : 90 - least;
        fromTop = up < 0 ? 180 - fromTop : fromTop;
        return (Sweep / 2) + (right < 0 ? -fromTop : fromTop);
    }

    /// <summary>Whether a point, in half pixels from the middle, is nearer to that than to the ring.</summary>
    private bool IsCentral(int right, int up) => (right * right) + (up * up) < Dial!.Inner[0] * Dial.Inner[0];

    private void PaintRing(Skin skin, int angle, int filled, int empty, int ground)
    {
        // The knob's edge, or a round end, covers each cut.
        Dial dial = Dial!;
        int onLeft = Clamp(Below - angle, 0, Below), onRight = Clamp(angle - Sweep + Below, 0, Below), thickness = Thickness;
        if (skin.Plotter.Top < _y)
        {
            dial.Paint(skin, _x, _y, Clamp(angle - Below, 0, 180), filled, empty, ground);
        }

        if (skin.Plotter.Bottom >= _y)
        {
            dial.PaintBelow(skin, _x, _y, 1, 0, onLeft, empty, ground);
            dial.PaintBelow(skin, _x, _y, 1, onLeft, Below, filled, ground);
            dial.PaintBelow(skin, _x, _y, -1, 0, onRight, filled, ground);
            dial.PaintBelow(skin, _x, _y, -1, onRight, Below, empty, ground);
        }

        Area spot = Owner!.Stage.Area;
        if (skin.Plotter.Bottom >= _y + (dial.Inner[0] >> 1))
        {
            SquareAt(0, thickness, spot);
            skin.Box(spot.X, spot.Y, thickness, thickness, thickness, filled);
            skin.Box(_x + _x - spot.X - thickness, spot.Y, thickness, thickness, thickness, empty);
        }

        if (HasIndicator)
        {
            int size = thickness + Rim + Rim;
            SquareAt(angle, size, spot);
            skin.Box(spot.X, spot.Y, size, size, size, filled);
        }
    }

    /// <summary>The square round a point of the ring's middle line.</summary>
    private Area SquareAt(int angle, int size, Area area)
    {
        int level = angle - Below, below = level < 0 ? -level : level - 180;
        Dial!.Point(below > 0 ? below : level, area);
        int x = below > 0 && level > 0 ? -area.X : area.X, y = below > 0 ? -area.Y : area.Y;
        return area.Set(_x + x - (size >> 1), _y + y - (size >> 1), size, size);
    }

    private TextPainter TextInHole(Skin skin)
    {
        int reach = Dial!.Inner[0] - Rim - 1;
        return skin.Text.InBox(_x - reach, _y - BoxHeight, 2 * reach, 2 * BoxHeight, Font);
    }
}
