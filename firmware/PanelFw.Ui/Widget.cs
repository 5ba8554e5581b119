using System;
using PanelFw.Display;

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

/// <summary>A rectangle of a page that draws itself. Changing a property repaints no more than its area.</summary>
public abstract partial class Widget
{
    internal static readonly char[] NoText = new char[0];

    // Fields, because a property costs a call, and these are read for every strip.
    internal int Left;
    internal int Top;
    internal int BoxWidth;
    internal int BoxHeight;
    internal bool Shown = true;
    internal char[] Characters = NoText;
    internal Page? Owner;

    /// <summary>What has been changed since this was last cleared.</summary>
    internal Changes Changed;

    /// <summary>On a page with a source, the part of the screen in which those changes may show.</summary>
    internal Area? ChangedArea;

    private bool _enabled = true;

    private protected Widget()
    {
    }

    /// <summary>Its name in events and on the host link.</summary>
    public string Id { get; set; } = "";

    /// <summary>Anything that the program wants to keep with it.</summary>
    public object? Tag { get; set; }

    /// <summary>How a finger may move it. It stays on the screen.</summary>
    public DragAxes Drag
    {
        get => Extras.Drag;
        set
        {
            if (value != Extras.Drag)
            {
                EditExtras(Changes.None).Drag = value;
            }
        }
    }

    /// <summary>Its first column.</summary>
    public int X => Left;

    /// <summary>Its first row.</summary>
    public int Y => Top;

    /// <summary>Pixels across.</summary>
    public int Width => BoxWidth;

    /// <summary>Pixels down.</summary>
    public int Height => BoxHeight;

    /// <summary>Whether it is drawn.</summary>
    public bool Visible
    {
        get => Shown;
        set
        {
            if (value != Shown)
            {
                Shown = value;
                Changed ^= Changes.Visible;
                RepaintShown();
                CancelStaleTouch();
            }
        }
    }

    /// <summary>Whether it takes input.</summary>
    public bool Enabled
    {
        get => _enabled;
        set
        {
            if (value != _enabled)
            {
                Change(Changes.Enabled, true);
                _enabled = value;
                CancelStaleTouch();
            }
        }
    }

    /// <summary>What it says.</summary>
    public virtual string Text
    {
        get => new(Characters);
        set
        {
            char[] before = Characters;
            if (value != new string(before))
            {
                Characters = value.ToCharArray();
                Changed |= Changes.Text;
                RepaintText(before);
                if (this is Dialog || (this is Button or Toggle or Checkbox && !SameButForDigits(before, Characters)))
                {
                    CancelStaleTouch();
                }
            }
        }
    }

    /// <summary>How many separate things it offers to press. With none it takes no input.</summary>
    internal virtual int Parts => 0;

    /// <summary>Whether the places at which it is pressed must not be reported.</summary>
    internal virtual bool IsSecret => false;

    /// <summary>Whether it hides all that lies under it, but for its corners.</summary>
    internal virtual bool IsOpaque => false;

    /// <summary>Whether it has state that its properties do not show, or that would be costly to rebuild.</summary>
    internal virtual bool HasHiddenState => (Changed & Changes.Content) != 0;

    internal bool IsControl => Parts != 0 || Drag != DragAxes.None;

    internal bool TakesInput => Shown && _enabled && IsControl;

    /// <summary>
    /// Its stage, if it is worth finding just what a change repaints: it can be seen, or it lies on a stored picture.
    /// </summary>
    internal Stage? RepaintStage => Owner is { } page && (page.Source != null || page.IsShown) ? page.Stage : null;

    private protected bool IsUpright => BoxHeight > BoxWidth;

    /// <summary>Moves and sizes it.</summary>
    public void Place(int x, int y, int width, int height)
    {
        if ((uint)(x | y | width | height) >= FrameBuffer.MaxSide)
        {
            throw new ArgumentException("A widget's place and size are 0 to " + (FrameBuffer.MaxSide - 1) + ".");
        }

        bool moves = x != Left || y != Top || width != BoxWidth || height != BoxHeight;
        if (moves)
        {
            Changed |= Changes.Place;
            RepaintWithShadow();
        }

        Left = x;
        Top = y;
        BoxWidth = width;
        BoxHeight = height;
        OnPlaced();
        if (moves)
        {
            RepaintWithShadow();
        }

        // It may be moving with the finger.
        if (moves && Owner is not { Stage.Finger.Followed: true })
        {
            CancelStaleTouch();
        }
    }

    internal abstract void Paint(Skin skin, int pressedPart);

    /// <summary>Does its costly calculations ahead of its first showing.</summary>
    internal virtual void Prepare()
    {
    }

    /// <summary>It has a new place or size.</summary>
    internal virtual void OnPlaced()
    {
    }

    /// <summary>Its page has been left, or its user has.</summary>
    internal virtual void Abandon()
    {
    }

    /// <summary>Forgets what has been typed, so that the next user finds nothing.</summary>
    internal virtual void Clear()
    {
    }

    /// <summary>Takes its present state as the one that its bundle describes.</summary>
    internal virtual void ResetChanges() => Changed = Changes.None;

    /// <summary>
    /// Repaints where it differs from a stored picture that has just been sent: one as it was written, or one in which it is
    /// empty.
    /// </summary>
    internal virtual void RepaintOver(bool empty) => Owner!.Stage.Invalidate(ChangedArea!);

    /// <summary>Whether a part of the screen lies wholly on it, and clear of corners of a radius.</summary>
    internal bool Surrounds(Area area, int radius)
    {
        int left = area.X - Left, top = area.Y - Top;
        int right = BoxWidth - left - area.Width, bottom = BoxHeight - top - area.Height;
        return (left | top | right | bottom) >= 0 && ((left >= radius && right >= radius) || (top >= radius && bottom >= radius));
    }

    internal void Repaint() => Repaint(0, 0, BoxWidth, BoxHeight);

    /// <summary>Repaints where the text shows.</summary>
    private protected virtual void RepaintText(char[] before) => Repaint();

    /// <summary>A piece along its middle, so far from its left end, or from its bottom if it is upright.</summary>
    private protected Area BarPart(int start, int length, int thickness) => IsUpright
        ? Owner!.Stage.Area.Set((BoxWidth - thickness) >> 1, BoxHeight - start - length, thickness, length)
        : Owner!.Stage.Area.Set(start, (BoxHeight - thickness) >> 1, length, thickness);

    private protected void RepaintPart(int part)
    {
        if (Owner != null)
        {
            Repaint(Bounds(part, Owner.Stage.Area));
        }
    }

    /// <summary>Repaints for its coming or going.</summary>
    private protected virtual void RepaintShown()
    {
        if (Owner is { IsShown: true, Stage: var stage })
        {
            stage.Invalidate(AreaWithShadow(stage.Area));
        }
    }

    internal void Change(Changes what, bool differs)
    {
        if (differs)
        {
            Changed |= what;
            if (Owner != null)
            {
                Repaint(0, 0, BoxWidth, BoxHeight);
            }
        }
    }

    internal void Repaint(Area area) => Repaint(area.X, area.Y, area.Width, area.Height);

    /// <summary>Repaints as much of a rectangle, in its own coordinates, as lies on it.</summary>
    internal void Repaint(int x, int y, int width, int height)
    {
        if (Owner is not { } page)
        {
            return;
        }

        int left = x < 0 ? 0 : x, top = y < 0 ? 0 : y;
        width = (x + width < BoxWidth ? x + width : BoxWidth) - left;
        height = (y + height < BoxHeight ? y + height : BoxHeight) - top;
        if (page.Source != null)
        {
            (ChangedArea ??= new Area()).Include(Left + left, Top + top, width, height);
        }

        if (width > 0 && height > 0 && Shown && page.IsShown)
        {
            page.Stage.Screen.Invalidate(Left + left, Top + top, width, height);
        }
    }

    /// <summary>Repaints all of it, and its shadow.</summary>
    internal void RepaintWithShadow()
    {
        if (Owner is not { } page)
        {
            return;
        }

        Area outline = AreaWithShadow(page.Stage.Area);
        if (page.Source != null)
        {
            (ChangedArea ??= new Area()).Include(outline.X, outline.Y, outline.Width, outline.Height);
        }

        if (Shown && page.IsShown)
        {
            page.Stage.Invalidate(outline);
        }
    }
}
