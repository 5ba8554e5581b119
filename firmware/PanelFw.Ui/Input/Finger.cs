using static PanelFw.Raster.IntegerMath;

namespace PanelFw.Ui;

/// <summary>Turns a finger's comings and goings into presses, taps, drags and swipes.</summary>
internal sealed class Finger(Stage stage)
{
    // A finger that strays less than this is still tapping.
    internal const int Slack = 10;

    // Where it is in its widget, how far it has just moved, and whether the widget is following it.
    internal int X;
    internal int Y;
    internal int StepY;
    internal bool Followed;

    private const int LongPressTime = 600;
    private const int SwipeTime = 700;
    private const int SwipeLength = 50;

    private readonly Stage _stage = stage;
    private Widget? _widget;
    private Page? _page;
    private long _since;
    private int _startX;
    private int _startY;
    private int _x;
    private int _y;
    private bool _resting;

    internal bool Strayed => Abs(_x - _startX) > Slack || Abs(_y - _startY) > Slack;

    // The page may change, or the widget be put away, under the finger.
    private Widget? Held =>
        _widget != null && _stage.Pressed.Widget == _widget && _widget.TakesInput && (_page!.Modal ?? _widget) == _widget ? _widget : null;

    internal void Press(int x, int y, long now)
    {
        _page = _stage.Page;
        Widget? widget = _widget = _page?.Pick(x, y);
        _startX = _x = x;
        _startY = _y = y;
        _since = now;
        _resting = true;
        Followed = false;
        Tell(EventKind.Press);
        if (widget == null && _page?.Popup is { } popup)
        {
            // A touch beside an open list only closes it.
            popup.Opener!.Close();
            _page = null;
        }

        if (widget != null)
        {
            X = x - widget.Left;
            Y = y - widget.Top;
            StepY = 0;
            Followed = widget.Drag == DragAxes.None && widget.Follow(this, _stage.Events);
            _stage.Pressed.Move(widget, Followed ? -1 : widget.PartAt(X, Y, _stage.Area));
        }
    }

    internal void Move(int x, int y)
    {
        StepY = y - _y;
        _x = x;
        _y = y;
        _resting &= !Strayed;
        if (Held is not { } widget)
        {
            return;
        }

        if (widget.Drag != DragAxes.None)
        {
            // X and Y stay where the widget was taken hold of.
            Followed |= Strayed;
            widget.Place(
                Followed && widget.Drag != DragAxes.Y ? Widget.Clamp(x - X, 0, _stage.Screen.Buffer.Width - widget.Across) : widget.Left,
                Followed && widget.Drag != DragAxes.X ? Widget.Clamp(y - Y, 0, _stage.Screen.Buffer.Height - widget.Down) : widget.Top,
                widget.Across,
                widget.Down);
        }
        else
        {
            X = x - widget.Left;
            Y = y - widget.Top;
            Followed |= widget.Follow(this, _stage.Events);
        }

        if (_stage.Pressed.Part >= 0 && (Followed || (Strayed && widget.PartAt(X, Y, _stage.Area) != _stage.Pressed.Part)))
        {
            _stage.Pressed.Move(widget, -1);
        }
    }

    internal void Rest(long now)
    {
        if (_resting && now - _since >= LongPressTime)
        {
            _resting = false;
            Tell(EventKind.LongPress);
        }
    }

    internal void Release(long now)
    {
        Widget? widget = Held;
        int part = _stage.Pressed.Repeated ? -1 : _stage.Pressed.Part, across = _x - _startX, down = _y - _startY;
        _stage.Pressed.Move(null, -1);
        Tell(EventKind.Release);
        if (Followed && _widget!.Drag != DragAxes.None)
        {
            _stage.Events.Post(EventKind.Move, _widget, _widget.Left, _widget.Top);
        }
        else if (Followed)
        {
            _widget!.Drop(_stage.Events);
        }
        else if (now - _since <= SwipeTime && (Abs(across) >= SwipeLength || Abs(down) >= SwipeLength))
        {
            if (_page != null && _stage.Page is { Modal: null } page && page.IsSame(_page))
            {
                _stage.Events.Post(EventKind.Swipe, null, Abs(across) >= Abs(down) ? (across < 0 ? 0 : 1) : down < 0 ? 2 : 3);
            }
        }
        else if (widget != null && part >= 0 && part < widget.Parts)
        {
            widget.Choose(part, _stage.Events);
        }

        _widget = null;
        _page = null;
        Followed = false;
    }

    private void Tell(EventKind kind)
    {
        if (_widget is not { IsSecret: true })
        {
            _stage.Events.Post(kind, _widget, _x, _y);
        }
    }
}
