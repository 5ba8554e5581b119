namespace PanelFw.Ui;

/// <summary>The part of a widget that is pressed, or that has the focus.</summary>
/// <param name="rimOnly">Whether it shows only at the part's top and bottom.</param>
internal sealed class Mark(bool rimOnly)
{
    internal Widget? Widget;
    internal int Part = -1;

    internal void Move(Widget? widget, int part)
    {
        Repaint();
        Widget = widget;
        Part = part;
        Repaint();
    }

    private void Repaint()
    {
        if (Part >= 0)
        {
            Widget?.Repaint(Part, rimOnly);
        }
    }
}
