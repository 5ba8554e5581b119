using System;
using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>The ways in which a finger may move a widget.</summary>
public enum DragAxes
{
    /// <summary>It stays where it is.</summary>
    None,

    /// <summary>Only across.</summary>
    X,

    /// <summary>Only up and down.</summary>
    Y,

    /// <summary>Freely.</summary>
    Both,
}

/// <summary>A rectangle of a page that draws itself. Changing a property repaints its area and no more.</summary>
public abstract class Widget
{
    /// <summary>The largest size of a value, either way.</summary>
    public const int Limit = 1_000_000;

    // Fields, because a property costs a call, and these are read for every strip.
    internal int Left;
    internal int Top;
    internal int Across;
    internal int Down;
    internal bool Shown = true;
    internal char[] Characters = s_nothing;
    internal Page? Owner;

    // Up to this width, one window costs less than a rim's two.
    private const int WidestWhole = 48;

    private static readonly char[] s_nothing = new char[0];
    private bool _enabled = true;
    private int _color = Colors.None;
    private Font? _font;
    private int _value;

    // The minimum above the maximum. Each field takes 12 bytes, whatever its type.
    private long _range = 100;

    private protected Widget()
    {
    }

    /// <summary>Its name in events and on the host link.</summary>
    public string Id { get; set; } = "";

    /// <summary>Anything that the program wants to keep with it.</summary>
    public object? Tag { get; set; }

    /// <summary>How a finger may move it. It stays on the screen.</summary>
    public DragAxes Drag { get; set; }

    /// <summary>Its first column.</summary>
    public int X => Left;

    /// <summary>Its first row.</summary>
    public int Y => Top;

    /// <summary>Pixels across.</summary>
    public int Width => Across;

    /// <summary>Pixels down.</summary>
    public int Height => Down;

    /// <summary>Whether it is drawn.</summary>
    public bool Visible { get => Shown; set => Repaint(Shown != (Shown = value), true); }

    /// <summary>Whether it takes input.</summary>
    public bool Enabled { get => _enabled; set => Repaint(_enabled != (_enabled = value)); }

    /// <summary>Its main colour, or <see cref="Colors.None"/> for the theme's.</summary>
    public int Color
    {
        get => _color;
        set => Repaint(_color != (_color = value is >= Colors.None and <= Colors.White ? value : throw new ArgumentException("A colour is 0x000000 to 0xFFFFFF.")));
    }

    /// <summary>Its font, or null for the theme's.</summary>
    public Font? Font { get => _font; set => Repaint(_font != (_font = value)); }

    /// <summary>What it says.</summary>
    public virtual string Text
    {
        get => new(Characters);
        set
        {
            if (value != new string(Characters))
            {
                Characters = value.ToCharArray();
                Repaint(true);
            }
        }
    }

    /// <summary>Its number, which is kept between the minimum and the maximum.</summary>
    public virtual int Value { get => _value; set => Repaint(_value != (_value = Clamp(value, Minimum, Maximum))); }

    /// <summary>The least value.</summary>
    public int Minimum => (int)(_range >> 32);

    /// <summary>The greatest value.</summary>
    public int Maximum => (int)_range;

    /// <summary>How many separate things it offers to press. With none it takes no input.</summary>
    internal virtual int Parts => 0;

    /// <summary>Whether where it is pressed must stay untold.</summary>
    internal virtual bool IsSecret => false;

    internal bool TakesInput => Shown && _enabled && (Parts != 0 || Drag != DragAxes.None);

    /// <summary>Sets the least and the greatest value.</summary>
    public void SetRange(int minimum, int maximum)
    {
        if (minimum > maximum || minimum < -Limit || maximum > Limit)
        {
            throw new ArgumentException("A range runs upward, within " + Limit + " of 0.");
        }

        _range = ((long)minimum << 32) | (uint)maximum;
        _value = Clamp(_value, minimum, maximum);
        Repaint(true);
    }

    /// <summary>Moves and sizes it.</summary>
    public void Place(int x, int y, int width, int height)
    {
        if ((uint)(x | y | width | height) >= FrameBuffer.MaxSide)
        {
            throw new ArgumentException("A widget's place and size are 0 to " + (FrameBuffer.MaxSide - 1) + ".");
        }

        Repaint(true);
        Left = x;
        Top = y;
        Across = width;
        Down = height;
        Placed();
        if (Owner != null)
        {
            Owner.Surveyed = false;
        }

        Repaint(true);
    }

    internal static int Clamp(int value, int least, int most) => value > most ? (most < least ? least : most) : value < least ? least : value;

    internal abstract void Paint(Skin skin, int pressedPart);

    /// <summary>Works out, ahead of its first showing, what is dear to.</summary>
    internal virtual void Prepare(Corners corners)
    {
    }

    internal virtual Area Bounds(int part, Area area) => area.Set(0, 0, Across, Down);

    /// <summary>The part at a point of the widget, or -1.</summary>
    internal virtual int PartAt(int x, int y, Area area)
    {
        int part = Parts - 1;
        while (part >= 0 && !Bounds(part, area).Holds(x, y))
        {
            part--;
        }

        return part;
    }

    /// <summary>A part was tapped, or chosen with the buttons.</summary>
    internal virtual void Choose(int part, InputEvents events)
    {
    }

    /// <summary>The finger has come down, or moved from a point, in the widget's coordinates. True if the widget follows it, and so is not tapped.</summary>
    internal virtual bool Follow(Finger finger, InputEvents events) => false;

    /// <summary>A finger that it followed has lifted.</summary>
    internal virtual void Drop(InputEvents events)
    {
    }

    /// <summary>The focus has come to a part.</summary>
    internal virtual void Reveal(int part)
    {
    }

    /// <summary>It has a new place or size.</summary>
    internal virtual void Placed()
    {
    }

    /// <summary>Its page has been left, or its user has.</summary>
    internal virtual void Abandon()
    {
    }

    internal void Repaint(int part, bool rimOnly = false)
    {
        if (Owner is not { IsShown: true } page || !Shown)
        {
            return;
        }

        Screen screen = page.Stage.Screen;
        Area area = Bounds(part, page.Stage.Area);

        // A part that sticks out covers the widget's corners with its middle.
        int end = rimOnly && area.Width > WidestWhole && area.Y >= 0 && area.Y + area.Height <= Down ? page.Stage.Theme.Radius + Skin.Rim : area.Height;
        screen.Invalidate(Left + area.X, Top + area.Y, area.Width, end < area.Height ? end : area.Height);
        if (end < area.Height)
        {
            screen.Invalidate(Left + area.X, Top + area.Y + area.Height - end, area.Width, end);
        }
    }

    private protected void Repaint(bool changed, bool evenIfHidden = false)
    {
        if (changed && (Shown || evenIfHidden) && Owner is { IsShown: true } page)
        {
            page.Stage.Screen.Invalidate(Left, Top, Across, Down);
        }
    }

    private protected int ColorOr(int usual, Skin skin) => !_enabled ? Colors.Mix(skin.Theme.Muted, skin.Theme.Background, 1, 2) : _color < 0 ? usual : _color;

    /// <summary>How far along a length a value lies.</summary>
    private protected int Along(int value, int length)
    {
        int least = (int)(_range >> 32), most = (int)_range;
        return least == most ? 0 : (int)((long)(Clamp(value, least, most) - least) * length / (most - least));
    }
}
