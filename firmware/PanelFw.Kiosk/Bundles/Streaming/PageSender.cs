using System;
using PanelFw.Display;
using PanelFw.Raster;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>
/// Sends from a page's stored pictures what they show rightly. The rest stays dirty, with its widgets made, for the stage to
/// paint live.
/// </summary>
internal sealed class PageSender(Stage stage, PictureStream stream)
{
    /// <summary>Whether a stored picture has turned out damaged. Every page is painted live from then on.</summary>
    internal bool FoundDamage;

    // A page's picture is expanded from its top, which costs about as much as painting this many pixels of a full page.
    private const int WorthStreaming = 10_000;

    // A hole costs about as much as painting this many pixels that have little on them.
    private const int HoleCost = 2000;

    private const Changes Moved = Changes.Visible | Changes.Place;

    private readonly Stage _stage = stage;
    private readonly DirtyRegion _holes = new(HoleCost);
    private readonly Area _area = new();
    private readonly Area _frame = new();

    // The edges of the areas that need not be sent for a new page, since the page before had them too.
    private short[]? _unchanged;

    /// <summary>
    /// Call before going from one page to another. Until a stored page is sent, only what has changed meanwhile is dirty.
    /// </summary>
    internal void PrepareTransition(StoredPage? from, StoredPage? to)
    {
        // What is disabled fades into its page's background.
        _unchanged = from is { SharedAreas: { } before, Page.IsNew: false } && to is { SharedAreas: { } after }
            && from.Page.Ground == to.Page.Ground ? CommonAreas(before, after) : null;
        if (to != null)
        {
            to.Page.IsNew = true;
        }

        if (_unchanged == null)
        {
            _stage.Screen.Invalidate();
        }
    }

    internal void Send(StoredPage page)
    {
        Screen screen = _stage.Screen;
        Widget? dialog = page.Page.Dialog;
        int picture = dialog == null ? page.Picture : page.Patch(dialog, 1, false);
        bool canStream = stream.CanSend && picture > 0 && !FoundDamage, isNewPage = page.Page.IsNew;
        page.Page.IsNew = false;
        if (isNewPage && (!canStream || dialog != null || !SendNewPage(page)))
        {
            screen.Invalidate();
            isNewPage = false;
        }

        short[] dirty = canStream && !isNewPage && !FoundDamage ? screen.Dirty.TakeAll() : new short[0];
        for (int i = 0; i != dirty.Length; i += 4)
        {
            Area area = _area.Set(dirty[i], dirty[i + 1], dirty[i + 2] - dirty[i], dirty[i + 3] - dirty[i + 1]);
            if (!(dialog == null && SendPatch(page, area)) && !SendPage(page, picture, area))
            {
                _stage.Invalidate(area);
            }
        }

        short[] live = screen.Dirty.ToArray();
        for (int i = 0; i != live.Length; i += 4)
        {
            page.MakeWithin(live[i], live[i + 1], live[i + 2] - 1, live[i + 3] - 1, WidgetTraits.None);
        }
    }

    /// <summary>The edges of the layers' areas that two pages both have, or null.</summary>
    private static short[]? CommonAreas(byte[] one, byte[] other)
    {
        const int Entry = 10;
        short[]? edges = null;
        for (int i = 0; i != one.Length; i += Entry)
        {
            for (int j = 0; j != other.Length; j += Entry)
            {
                if (BitConverter.ToInt16(one, i) == BitConverter.ToInt16(other, j))
                {
                    edges = Joined(edges,
                    [
                        BitConverter.ToInt16(one, i + 2), BitConverter.ToInt16(one, i + 4),
                        BitConverter.ToInt16(one, i + 6), BitConverter.ToInt16(one, i + 8),
                    ]);
                }
            }
        }

        return edges;
    }

    private static bool Holds(short[]? edges, Area area)
    {
        bool holds = false;
        for (int i = 0; edges != null && i != edges.Length; i += 4)
        {
            holds |= area.X >= edges[i] && area.Y >= edges[i + 1]
                && area.X + area.Width <= edges[i + 2] && area.Y + area.Height <= edges[i + 3];
        }

        return holds;
    }

    private static short[] Joined(short[]? first, short[] second)
    {
        if (first == null)
        {
            return second;
        }

        short[] both = new short[first.Length + second.Length];
        Array.Copy(first, 0, both, 0, first.Length);
        Array.Copy(second, 0, both, first.Length, second.Length);
        return both;
    }

    /// <summary>Puts rectangles in the order of their left edges.</summary>
    private static short[] Sorted(short[] edges)
    {
        short[] moved = new short[4];
        for (int i = 4; i < edges.Length; i += 4)
        {
            int place = i;
            while (place != 0 && edges[place - 4] > edges[i])
            {
                place -= 4;
            }

            Array.Copy(edges, i, moved, 0, 4);
            Array.Copy(edges, place, edges, place + 4, i - place);
            Array.Copy(moved, 0, edges, place, 4);
        }

        return edges;
    }

    /// <summary>Sends a widget's stored picture, if an area is just that widget.</summary>
    private bool SendPatch(StoredPage page, Area area)
    {
        foreach (Widget widget in page.Page.Widgets)
        {
            if (widget.Left == area.X && widget.Top == area.Y && widget.BoxWidth == area.Width
                && widget.BoxHeight == area.Height && SendPatch(page, widget, false))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Sends a button, a dropdown or a keypad's sheet, if nothing but its value has changed.</summary>
    private bool SendPatch(StoredPage page, Widget widget, bool onNewPage)
    {
        Changes harmless = widget is Button ? Changes.Value
            : widget is Keypad or Dropdown ? Changes.Value | Changes.Content
            : Changes.None;
        if (harmless == Changes.None || !widget.Shown || (widget.Changed & ~(harmless | Changes.Held)) != 0)
        {
            return false;
        }

        bool pressed = widget == _stage.Pressed.Widget && _stage.Pressed.Part >= 0 && widget is not Keypad;
        int place = page.Patch(widget, widget.Value, pressed);
        if (place < 0)
        {
            return false;
        }

        // On a new page, all else that differs is still to be painted.
        Area area = _frame.Set(widget.Left, widget.Top, widget.BoxWidth, widget.BoxHeight);
        if (widget is Keypad keypad && (widget.Changed & Changes.Content) != 0)
        {
            AddHole(_stage.Area.Set(area.X, area.Y, area.Width, keypad.EntryHeight), area);
        }

        return Stream(place, area, area, onNewPage ? _holes.TakeAll() : Holes(page.Page, area, widget, !pressed));
    }

    /// <summary>
    /// Sends a whole page that has just been turned to. Going round a reading would cost more than painting it, so for a moment
    /// it shows as it was written. What has been hidden or moved is gone round, and a list that has changed starts empty.
    /// </summary>
    private bool SendNewPage(StoredPage page)
    {
        Screen screen = _stage.Screen;
        Area area = _area.Set(0, 0, screen.Buffer.Width, screen.Buffer.Height);
        short[]? unchanged = screen.Dirty.Holds(0, 0, area.Width, area.Height) ? null : _unchanged;
        short[] dirty = screen.Dirty.TakeAll();
        Widget[] widgets = page.Page.Widgets;
        Widget? emptied = null;
        int place = page.Picture;
        foreach (Widget widget in widgets)
        {
            if ((widget.Changed & Moved) != 0)
            {
                AddHoles(widget, area);
            }
            else if (widget is ListBox { Shown: true, ChangedArea: not null }
                && (widget.Changed & (Changes.Text | Changes.Content)) != 0
                && page.Patch(widget, 0, false) is > 0 and var empty)
            {
                emptied = widget;
                place = empty;
            }
        }

        if (!Stream(place, area, area, TakeHoles(area, true), unchanged))
        {
            return false;
        }

        foreach (Widget widget in widgets)
        {
            if (widget is { Shown: true, Changed: not Changes.None, ChangedArea: { } altered } && (widget.Changed & Moved) == 0
                && (widget == emptied || !(Holds(unchanged, altered) || SendPatch(page, widget, true))))
            {
                widget.RepaintOver(widget == emptied);
            }
        }

        // An area that was not sent may have changed meanwhile.
        for (int i = 0; unchanged != null && i != unchanged.Length; i += 4)
        {
            for (int j = 0; j != dirty.Length; j += 4)
            {
                int left = IntegerMath.Max(unchanged[i], dirty[j]), top = IntegerMath.Max(unchanged[i + 1], dirty[j + 1]);
                screen.Invalidate(left, top, IntegerMath.Min(unchanged[i + 2], dirty[j + 2]) - left,
                    IntegerMath.Min(unchanged[i + 3], dirty[j + 3]) - top);
            }
        }

        return true;
    }

    private bool SendPage(StoredPage page, int picture, Area area)
    {
        int pixels = area.Width * area.Height;
        FrameBuffer screen = _stage.Screen.Buffer;
        int least = IntegerMath.Min(WorthStreaming, screen.Width * screen.Height / 4);
        if (pixels < least)
        {
            return false;
        }

        short[] holes = Holes(page.Page, area, null, true);
        for (int i = 0; i != holes.Length; i += 4)
        {
            pixels -= (holes[i + 2] - holes[i]) * (holes[i + 3] - holes[i + 1]);
        }

        // What is left of a whole page is streamed however little it is, since it may be many widgets.
        bool whole = area.Width == screen.Width && area.Height == screen.Height;
        return (pixels >= least || (whole && pixels > 0))
            && Stream(picture, _frame.Set(0, 0, screen.Width, screen.Height), area, holes);
    }

    private bool Stream(int place, Area frame, Area area, short[] holes, short[]? unchanged = null)
    {
        if (!stream.Send(place, frame, area, unchanged == null ? holes : Sorted(Joined(unchanged, holes))))
        {
            FoundDamage = true;
            return false;
        }

        for (int i = 0; i != holes.Length; i += 4)
        {
            _stage.Screen.Dirty.Add(holes[i], holes[i + 1], holes[i + 2], holes[i + 3]);
        }

        return true;
    }

    /// <summary>The parts of an area that may not look as they were written, leaving one widget's changes aside.</summary>
    private short[] Holes(Page page, Area area, Widget? except, bool withPress)
    {
        int left = area.X, top = area.Y, right = left + area.Width, bottom = top + area.Height;
        foreach (Widget widget in page.Widgets)
        {
            // Only one that has been moved can have been altered outside its outline.
            bool near = widget.Top - Shadows.Reach < bottom && widget.Top + widget.BoxHeight + Shadows.Reach > top
                && widget.Left - Shadows.Reach < right && widget.Left + widget.BoxWidth + Shadows.Reach > left;
            if ((near || (widget.Changed & Changes.Place) != 0) && widget != except
                && (widget.Changed != Changes.None || widget is Dialog))
            {
                AddHoles(widget, area);
            }
        }

        return TakeHoles(area, withPress);
    }

    private void AddHoles(Widget widget, Area area)
    {
        // The stored picture is one in which the topmost dialog is open, and no other.
        bool cameOrWent = widget is Dialog
            ? widget.Shown && widget != widget.Owner!.Dialog
            : (widget.Changed & Changes.Visible) != 0;
        AddHole(cameOrWent ? widget.AreaWithShadow(_stage.Area) : null, area);
        AddHole(cameOrWent || widget.Shown ? widget.ChangedArea : null, area);
    }

    /// <summary>Takes the holes so far, with those of the overlay, an open list, the focus and perhaps the press.</summary>
    private short[] TakeHoles(Area area, bool withPress)
    {
        Area place = _stage.Area;
        for (int i = 0; _stage.Overlay != null && i < _stage.Overlay.Count; i++)
        {
            Widget widget = _stage.Overlay[i];
            AddHole(widget.Shown ? widget.AreaWithShadow(place) : null, area);
        }

        AddHole(_stage.Page!.Popup?.AreaWithShadow(place), area);
        AddHole(withPress ? _stage.Pressed.Place(place) : null, area);
        AddHole(_stage.Focused.Place(place), area);
        return _holes.IsEmpty ? new short[0] : Sorted(_holes.TakeAll());
    }

    private void AddHole(Area? hole, Area area)
    {
        if (hole == null)
        {
            return;
        }

        int left = IntegerMath.Max(hole.X, area.X), right = IntegerMath.Min(hole.X + hole.Width, area.X + area.Width);
        int top = IntegerMath.Max(hole.Y, area.Y), bottom = IntegerMath.Min(hole.Y + hole.Height, area.Y + area.Height);
        if (left < right && top < bottom)
        {
            _holes.Add(left, top, right, bottom);
        }
    }
}
