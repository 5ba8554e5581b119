namespace PanelFw.Ui;

/// <summary>The part of a widget that is pressed, or that has the focus.</summary>
internal sealed class Highlight
{
    internal Widget? Widget;
    internal int Part = -1;

    /// <summary>Whether holding it has chosen it already, so that letting go does not.</summary>
    internal bool Repeated;

    internal void Move(Widget? widget, int part)
    {
        Repeated = false;
        Repaint();
        Widget = widget;
        Part = part;
        Repaint();
    }

    /// <summary>Where on the screen it shows, or null if nowhere.</summary>
    internal Area? Place(Area area)
    {
        if (Part < 0 || Widget is not { Shown: true } widget || Part >= widget.Parts)
        {
            return null;
        }

        // A row of a list may be scrolled partly out of it.
        widget.Bounds(Part, area);
        int top = area.Y < 0 ? 0 : area.Y;
        int bottom = area.Y + area.Height < widget.BoxHeight ? area.Y + area.Height : widget.BoxHeight;
        return area.Set(widget.Left + area.X, widget.Top + top, area.Width, bottom - top);
    }

    private void Repaint()
    {
        if (Widget?.Owner is { IsShown: true } page && Place(page.Stage.Area) is { } area)
        {
            page.Stage.Invalidate(area);
        }
    }
}
