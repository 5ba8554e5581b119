using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>Gives <see cref="EventKind.Click"/> when it is pressed and let go.</summary>
public sealed class Button : Widget
{
    private bool _latch;
    private string? _tab;

    /// <summary>
    /// Whether it stays down until it is pressed again. Its value is then 0 or 1, and it gives <see cref="EventKind.Value"/>.
    /// </summary>
    public bool Latch
    {
        get => _latch;
        set
        {
            Change(value != _latch);
            _latch = value;
            SetRange(0, value ? 1 : Maximum);
        }
    }

    /// <summary>Whether it clicks again and again while it is held: after half a second, eight times a second.</summary>
    public bool Repeat { get; set; }

    /// <summary>The id of a page that it stands for. It looks chosen on that page, and plain on any other.</summary>
    public string? Tab
    {
        get => _tab;
        set
        {
            Change(value != _tab);
            _tab = value;
        }
    }

    internal override int Parts => 1;

    internal override bool IsOpaque => true;

    internal override bool Repeats(int part) => Repeat && !_latch;

    internal override void Paint(Skin skin, int pressedPart)
    {
        if ((Flags & WidgetFlags.OmitsIndicator) != 0)
        {
            return;
        }

        // Under a finger, one that latches looks as it will when that lifts.
        bool pressed = pressedPart >= 0;
        bool plain = _latch ? (Indicated == 0) != pressed : !pressed && _tab != null && _tab != Owner!.Id;
        int fill = plain ? Faded(skin.Theme.Surface) : ColorOr(skin.Theme.Accent);
        int shown = !pressed || _latch ? fill : skin.Pressed(fill);
        int ink = plain && _latch && !IsKnown ? Colors.Mix(InkOn(fill, skin), fill, 3, 5)
            : plain && !_latch && Enabled ? TextColorOr(skin.Theme.Muted) : InkOn(fill, skin);
        PaintBackground(skin, shown);
        if (Extras.Icon == null)
        {
            skin.CenteredText(Owner!.Stage.Area.Set(0, 0, BoxWidth, BoxHeight), CornerRadius,
                Extras.Border < 0 ? shown : Colors.None, ink, Characters, Font);
        }
        else
        {
            Caption.Paint(this, skin, 2, BoxWidth - 2, TextAlign.Center, ink, Colors.None);
        }
    }

    internal override void Choose(int part, InputEvents events)
    {
        if (_latch)
        {
            Flip(events);
        }
        else
        {
            events.Post(EventKind.Click, this);
        }
    }

    private protected override void RepaintValue(int before)
    {
        if (_latch)
        {
            CancelPress();
        }

        Repaint();
    }
}
