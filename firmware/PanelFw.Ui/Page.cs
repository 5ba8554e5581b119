using System;

namespace PanelFw.Ui;

/// <summary>A screenful of widgets. Later ones lie over earlier ones.</summary>
/// <param name="stage">Where it can be shown.</param>
/// <param name="id">Its name in events and on the host link.</param>
public sealed class Page(Stage stage, string id)
{
    internal readonly Stage Stage = stage;
    internal Widget[] Widgets = new Widget[0];
    internal bool Surveyed;

    /// <summary>Its name.</summary>
    public string Id { get; } = id;

    /// <summary>Anything that the program wants to keep with it.</summary>
    public object? Tag { get; set; }

    /// <summary>How many widgets it has.</summary>
    public int Count => Widgets.Length;

    internal bool IsShown => Stage.Page == this || Stage.Overlay == this;

    /// <summary>The topmost dialog that is open. It takes all input.</summary>
    internal Widget? Modal
    {
        get
        {
            Widget? modal = null;
            foreach (Widget widget in Widgets)
            {
                modal = widget.Shown && widget is Dialog ? widget : modal;
            }

            return modal;
        }
    }

    /// <summary>A widget, in the order of adding.</summary>
    public Widget this[int index] => Widgets[index];

    /// <summary>Puts a widget at a fixed place.</summary>
    public void Add(Widget widget, int x, int y, int width, int height)
    {
        if (widget.Owner != null)
        {
            throw new InvalidOperationException("This widget is on a page already.");
        }

        widget.Place(x, y, width, height);
        Widgets = Appended(Widgets, widget);
        widget.Owner = this;
        widget.Place(x, y, width, height);
    }

    /// <summary>Puts widgets side by side in a rectangle, in equal shares.</summary>
    public void AddRow(int x, int y, int width, int height, int gap, params Widget[] widgets)
    {
        for (int i = 0, start = 0, next; i < widgets.Length; i++, start = next)
        {
            Add(widgets[i], x + start, y, (next = (width + gap) * (i + 1) / widgets.Length) - gap - start, height);
        }
    }

    /// <summary>Puts widgets one under another in a rectangle, in equal shares.</summary>
    public void AddColumn(int x, int y, int width, int height, int gap, params Widget[] widgets)
    {
        for (int i = 0, start = 0, next; i < widgets.Length; i++, start = next)
        {
            Add(widgets[i], x, y + start, width, (next = (height + gap) * (i + 1) / widgets.Length) - gap - start);
        }
    }

    /// <summary>The topmost widget at a point that would take input there, or null.</summary>
    public Widget? Pick(int x, int y)
    {
        Widget? modal = Modal;
        for (int i = Widgets.Length - 1; i >= 0; i--)
        {
            Widget widget = Widgets[i];
            if (x >= widget.Left && y >= widget.Top && x < widget.Left + widget.Across && y < widget.Top + widget.Down && widget.TakesInput && (modal ?? widget) == widget)
            {
                return widget;
            }
        }

        return null;
    }

    /// <summary>Closes its dialogs and clears its PINs. Leaving the page does so too.</summary>
    public void Abandon()
    {
        foreach (Widget widget in Widgets)
        {
            widget.Abandon();
        }
    }

    /// <summary>It has become the overlay, so anything may lie under its labels.</summary>
    internal void Lift()
    {
        Surveyed = false;
        foreach (Widget widget in Widgets)
        {
            if (widget is Label label)
            {
                label.OnBackground = false;
            }
        }
    }

    /// <summary>Finds the labels that lie on the background alone, if any widget has moved.</summary>
    internal void Survey()
    {
        Widget[] widgets = Widgets;
        for (int i = 0; !Surveyed && i < widgets.Length; i++)
        {
            if (widgets[i] is Label label)
            {
                int below = i - 1, left = label.Left, top = label.Top, right = left + label.Across, bottom = top + label.Down;
                for (Widget other; below >= 0 && ((other = widgets[below]).Top + other.Down <= top || other.Top >= bottom || other.Left >= right || other.Left + other.Across <= left);)
                {
                    below--;
                }

                // The two ways differ a little where glyphs overlap, so all of it is painted in the new one.
                if (label.OnBackground != (label.OnBackground = below < 0))
                {
                    label.Repaint(0);
                }
            }
        }

        Surveyed = true;
    }

    /// <summary>A copy with one more, and no room to spare: widgets are added once, and then kept for good.</summary>
    internal static Widget[] Appended(Widget[] widgets, Widget widget)
    {
        Widget[] longer = new Widget[widgets.Length + 1];
        Array.Copy(widgets, longer, widgets.Length);
        longer[widgets.Length] = widget;
        return longer;
    }
}
