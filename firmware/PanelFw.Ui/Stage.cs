using System;
using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>A screen that shows one page of widgets at a time.</summary>
public sealed class Stage : ITiledScene
{
    internal readonly Theme Theme;
    internal readonly Area Area = new();
    internal readonly Highlight Pressed = new();
    internal readonly Highlight Focused = new();
    internal readonly Skin Skin;
    internal readonly Finger Finger;

    /// <summary>Whether a dialog has opened since this was last cleared.</summary>
    internal bool DialogOpened;

    private readonly StripPainter _paint;
    private Page? _page;
    private Page? _overlay;

    // During a repaint, the dialog behind which all else is dimmed.
    private Widget? _dialog;

    /// <summary>Takes over a screen.</summary>
    public Stage(Screen screen, Theme theme)
    {
        Screen = screen;
        Theme = theme;
        Skin = new Skin(screen.Buffer, theme);
        Finger = new Finger(this);
        _paint = PaintStrip;
    }

    /// <summary>The screen.</summary>
    public Screen Screen { get; }

    /// <summary>What the user has done.</summary>
    public InputEvents Events { get; } = new();

    /// <summary>The page that is shown.</summary>
    public Page? Page
    {
        get => _page;
        set
        {
            if (value != _page)
            {
                Screen.Invalidate();
                SwitchPage(value);
            }
        }
    }

    /// <summary>Widgets that lie over every page and take no input, such as a warning.</summary>
    public Page? Overlay
    {
        get => _overlay;
        set
        {
            _overlay = value;
            Screen.Invalidate();
        }
    }

    /// <summary>Paints and sends what has changed, which may be nothing.</summary>
    public void Render()
    {
        if (Screen.IsDirty)
        {
            Skin.BeginRepaint();
            _dialog = _page?.Dialog;
            try
            {
                Screen.Refresh(_paint, this);
            }
            finally
            {
                _dialog = null;
                Skin.Text.Forget();
            }
        }
    }

    /// <inheritdoc/>
    int ITiledScene.RowsInTiles(int left, int top, int width, int height)
    {
        Area area = Area.Set(left, top, width, height);
        for (int i = _page == null ? -1 : _page.Widgets.Length - 1; i >= 0; i--)
        {
            if (_page!.Widgets[i] is Label { Shown: true } label && label.Surrounds(area, 0))
            {
                int end = Caption.LineEnd(label, Skin, label.Align, top - label.Top);
                return end == 0 ? 0 : IntegerMath.Min(label.Top + end - top, height);
            }

            if (_page.Widgets[i] is Chart { Shown: true } chart && chart.Surrounds(area, 0))
            {
                return chart.RowsInTiles(Skin, top - chart.Top, height);
            }
        }

        return 0;
    }

    /// <inheritdoc/>
    bool ITiledScene.TrySend(int left, int top, int width, int height)
    {
        try
        {
            return BareChart(Area.Set(left, top, width, height)) is { } chart && chart.TrySend(left, top, width, height);
        }
        catch (OutOfMemoryException) when (_page?.Source != null)
        {
            _page.Source.MakeRoom();
            Skin.Recover();
            return false;
        }
    }

    /// <summary>The chart on which an area lies, if nothing is over that part of it.</summary>
    internal Chart? BareChart(Area area) =>
        _page != null && Topmost(_page.Widgets, area) is Chart chart && chart.Surrounds(area, 0)
        && _page.Dialog == null && _page.Popup == null && (_overlay == null || Topmost(_overlay.Widgets, area) == null)
            ? chart
            : null;

    /// <summary>
    /// Shows another page, and leaves it to the caller to have that painted. What leaving the old one changes is dirty.
    /// </summary>
    internal void SwitchPage(Page? page)
    {
        if (_page != null)
        {
            _page.Abandon();
            Finger.SceneChanged();
        }

        Focused.Move(null, -1);
        _page = page;
        Skin.Text.Smooth.BeginPage();
    }

    internal void Invalidate(Area area) => Screen.Invalidate(area.X, area.Y, area.Width, area.Height);

    /// <summary>Adds a command to a list if it can be drawn. The trial borrows the buffer's first pixel.</summary>
    internal void AddCommand(Commands.DisplayList list, string command)
    {
        ushort borrowed = Skin.Plotter.ExchangeFirstPixel(0);
        Canvas canvas = Skin.Canvas(Colors.White);
        Screen.Buffer.Reframe(0, 0, 0, 0, 0);
        canvas.Reset();
        try
        {
            list.Add(command, canvas);
        }
        finally
        {
            Skin.Plotter.ExchangeFirstPixel(borrowed);
            Screen.Buffer.Rest();
            canvas.Reset();
        }
    }

    /// <summary>The last of some widgets to paint in an area.</summary>
    internal static Widget? Topmost(Widget[] widgets, Area area)
    {
        for (int i = widgets.Length - 1; i >= 0; i--)
        {
            Widget widget = widgets[i];
            int reach = widget.Extras.ShadowReach;
            if (widget.Top - reach < area.Y + area.Height && widget.Top + widget.BoxHeight + reach > area.Y
                && widget.Left - reach < area.X + area.Width && widget.Left + widget.BoxWidth + reach > area.X && widget.Shown)
            {
                return widget;
            }
        }

        return null;
    }

    // Painting has the deepest calls. The runtime compacts the heap to make room for an object but not for a call, which can
    // so fail with 8 KB free.
    private void PaintStrip(FrameBuffer strip)
    {
        try
        {
            Paint(strip);
        }
        catch (OutOfMemoryException) when (_page?.Source != null)
        {
            _page.Source.MakeRoom();
            Skin.Recover();
            Paint(strip);
        }
    }

    /// <summary>Paints a strip: the page's background, its widgets in order, any open list, and then the overlay.</summary>
    private void Paint(FrameBuffer strip)
    {
        Plotter plotter = Skin.Plotter;
        plotter.Follow(strip);
        int origin = strip.WindowOrigin;
        int left = strip.WindowLeft, top = strip.WindowTop, right = strip.WindowRight, bottom = strip.WindowBottom;
        Area area = Area.Set(left, top, right - left + 1, bottom - top + 1);
        Page? page = _page;
        ListBox? popup = page?.Popup;

        // Whatever lies under a widget that covers the whole strip need not be painted.
        int first = page == null ? -1
            : popup != null && popup.Surrounds(area, popup.CornerRadius) ? page.Widgets.Length
            : page.Covering(area);
        if (first < 0)
        {
            Skin.IsDimmed = _dialog != null;
            Skin.Text.Smooth.OnPicture = false;
            Skin.SetInk(page == null ? Theme.Background : page.Ground);
            plotter.Box(left, top, right, bottom);
        }

        try
        {
            if (page != null)
            {
                Paint(page.Widgets, first < 0 ? 0 : first, _dialog, origin, left, top, right, bottom);
            }

            if (popup != null)
            {
                Paint([popup], 0, null, origin, left, top, right, bottom);
            }

            if (_overlay != null)
            {
                Paint(_overlay.Widgets, 0, null, origin, left, top, right, bottom);
            }
        }
        finally
        {
            // A widget that draws on the canvas gives the buffer its own frame.
            strip.Reframe(origin, left, top, right, bottom);
        }
    }

    private void Paint(Widget[] widgets, int first, Widget? dialog, int origin, int left, int top, int right, int bottom)
    {
        for (int i = first; i != widgets.Length; i++)
        {
            // The strip's edges, in the widget's own frame.
            Widget widget = widgets[i];
            int lastY = bottom - widget.Top;
            if (lastY < -Shadows.Reach || top - widget.Top >= widget.BoxHeight + Shadows.Reach || !widget.Shown)
            {
                continue;
            }

            Plotter plotter = Skin.Plotter;
            int firstY = top - widget.Top, firstX = left - widget.Left, lastX = right - widget.Left;
            int widgetOrigin = origin + (widget.Top * plotter.Stride) + widget.Left;
            if (widget.Extras.ShadowReach != 0)
            {
                plotter.Frame(widgetOrigin, firstX, firstY, lastX, lastY);
                Shadows.Paint(plotter, widget.BoxWidth, widget.BoxHeight, widget.CornerRadius);
            }

            if ((lastY | lastX) >= 0 && firstY < widget.BoxHeight && firstX < widget.BoxWidth
                && widget.BoxWidth * widget.BoxHeight != 0)
            {
                plotter.Frame(
                    widgetOrigin,
                    firstX > 0 ? firstX : 0,
                    firstY > 0 ? firstY : 0,
                    lastX < widget.BoxWidth ? lastX : widget.BoxWidth - 1,
                    lastY < widget.BoxHeight ? lastY : widget.BoxHeight - 1);
                Skin.IsDimmed = dialog != null && widget != dialog;
                Skin.Text.Widget = widget;
                Skin.Text.Smooth.LeftGround = false;
                widget.Paint(Skin, widget == Pressed.Widget ? Pressed.Part : -1);
                if (widget == Focused.Widget && Focused.Part < widget.Parts)
                {
                    PaintFocus(widget.Bounds(Focused.Part, Area), widget.CornerRadius);
                }
            }
        }
    }

    internal void PaintFocus(Area area, int radius)
    {
        Canvas canvas = Skin.Canvas(Theme.Text);
        canvas.DrawRoundedRectangle(area.X, area.Y, area.Width, area.Height, radius);
        canvas.DrawRoundedRectangle(area.X + 1, area.Y + 1, area.Width - 2, area.Height - 2, radius - (radius > 0 ? 1 : 0));
    }
}
