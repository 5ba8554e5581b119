using System;
using PanelFw.Display;

namespace PanelFw.Ui;

/// <summary>A screenful of widgets. Later ones lie over earlier ones.</summary>
/// <param name="stage">Where it can be shown.</param>
/// <param name="id">Its name in events and on the host link.</param>
public sealed class Page(Stage stage, string id)
{
    internal readonly Stage Stage = stage;
    internal Widget[] Widgets = new Widget[0];
    internal IWidgetSource? Source;

    /// <summary>Whether it has a source, and has been turned to but not yet painted.</summary>
    internal bool IsNew;

    /// <summary>The open list of a dropdown. It lies over the widgets, and is not among them.</summary>
    internal ListBox? Popup;

    private int _background = Colors.None;
    private Field? _caret;

    /// <summary>Its name.</summary>
    public string Id { get; } = id;

    /// <summary>Anything that the program wants to keep with it.</summary>
    public object? Tag { get; set; }

    /// <summary>How many widgets it has.</summary>
    public int Count => Widgets.Length;

    /// <summary>The colour behind its widgets, or <see cref="Colors.None"/> for the theme's.</summary>
    public int Background
    {
        get => _background;
        set
        {
            _background = Widget.Checked(value);
            if (IsShown)
            {
                Stage.Screen.Invalidate();
            }
        }
    }

    internal int Ground => _background < 0 ? Stage.Theme.Background : _background;

    internal bool IsShown => Stage.Page == this || Stage.Overlay == this;

    /// <summary>The topmost dialog that is open.</summary>
    internal Widget? Dialog
    {
        get
        {
            Widget? open = null;
            foreach (Widget widget in Widgets)
            {
                open = widget is Ui.Dialog && widget.Shown ? widget : open;
            }

            return open;
        }
    }

    /// <summary>What takes all input, if anything does.</summary>
    internal Widget? Modal => Popup ?? Dialog;

    /// <summary>The field that keys type into. Until one is chosen, that is the first keypad's first.</summary>
    internal Field? Caret
    {
        get
        {
            for (int i = 0; _caret == null && i != Widgets.Length; i++)
            {
                if (Widgets[i] is Keypad { For.Length: > 0 } keypad)
                {
                    return FieldWith(keypad.For[0]);
                }
            }

            return _caret;
        }

        set
        {
            Field? before = Caret;
            _caret = value;
            Field? after = Caret;
            if (before != after)
            {
                before?.Repaint();
                after?.Repaint();
            }
        }
    }

    /// <summary>Whether a field has been chosen, so that the caret may not be where it starts.</summary>
    internal bool HasChosenField => _caret != null;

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
        Insert(Widgets.Length, widget);
        widget.RepaintWithShadow();
    }

    /// <summary>Puts widgets side by side in a rectangle, in equal shares.</summary>
    public void AddRow(int x, int y, int width, int height, int gap, params Widget[] widgets)
    {
        for (int i = 0, start = 0, next; i < widgets.Length; i++, start = next)
        {
            next = (width + gap) * (i + 1) / widgets.Length;
            Add(widgets[i], x + start, y, next - gap - start, height);
        }
    }

    /// <summary>Puts widgets one under another in a rectangle, in equal shares.</summary>
    public void AddColumn(int x, int y, int width, int height, int gap, params Widget[] widgets)
    {
        for (int i = 0, start = 0, next; i < widgets.Length; i++, start = next)
        {
            next = (height + gap) * (i + 1) / widgets.Length;
            Add(widgets[i], x, y + start, width, next - gap - start);
        }
    }

    /// <summary>
    /// The topmost widget at a point that would take input there, or null. A card or a disabled control shields what it covers.
    /// </summary>
    public Widget? Pick(int x, int y)
    {
        if (Popup is { } popup)
        {
            return popup.AreaWithShadow(Stage.Area).Contains(x, y) ? popup : null;
        }

        Source?.MakeAt(x, y);
        Widget? modal = Dialog;
        for (int i = Widgets.Length - 1; i >= 0; i--)
        {
            Widget widget = Widgets[i];
            if ((uint)(x - widget.Left) < widget.BoxWidth && (uint)(y - widget.Top) < widget.BoxHeight
                && (modal ?? widget) == widget && widget.Shown && (widget.IsControl || widget is Card))
            {
                return widget.TakesInput ? widget : null;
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

        Caret = null;
    }

    /// <summary>Clears what is secret, or also puts its keypads, open list and caret back as they start.</summary>
    internal void ClearEntries(bool onlySecrets)
    {
        foreach (Widget widget in Widgets)
        {
            if (widget.IsSecret || (!onlySecrets && widget is not Field))
            {
                widget.Clear();
            }
        }

        Caret = onlySecrets ? _caret : null;
    }

    internal Field? FieldWith(string id)
    {
        foreach (Widget widget in Widgets)
        {
            if (widget is Field field && widget.Id == id)
            {
                return field;
            }
        }

        return null;
    }

    /// <summary>Puts a widget among the others, with no room to spare: most pages get theirs once.</summary>
    internal void Insert(int position, Widget widget)
    {
        Widget[] longer = new Widget[Widgets.Length + 1];
        Array.Copy(Widgets, 0, longer, 0, position);
        Array.Copy(Widgets, position, longer, position + 1, Widgets.Length - position);
        longer[position] = widget;
        Widgets = longer;
        widget.Owner = this;
    }

    /// <summary>Where a widget is among the others, or -1.</summary>
    internal int PositionOf(Widget? widget)
    {
        int position = Widgets.Length - 1;
        while (position >= 0 && Widgets[position] != widget)
        {
            position--;
        }

        return position;
    }

    /// <inheritdoc cref="IWidgetSource.Beside"/>
    internal Widget? Beside(Widget? widget, int step)
    {
        if (Popup != null || Source != null || Widgets.Length == 0)
        {
            return Popup ?? Source?.Beside(widget, step);
        }

        int position = PositionOf(widget);
        return Widgets[((position < 0 && step < 0 ? 0 : position) + step + Widgets.Length) % Widgets.Length];
    }

    /// <summary>The one colour that lies under a widget, or <see cref="Colors.None"/> if that is not so simple.</summary>
    internal int GroundUnder(Widget widget, Skin skin)
    {
        int ground = Stage.Overlay == this ? Colors.None : Ground;
        int left = widget.Left, top = widget.Top, right = left + widget.BoxWidth, bottom = top + widget.BoxHeight;
        foreach (Widget other in Widgets)
        {
            if (other == widget)
            {
                break;
            }

            int reach = other.Extras.ShadowReach;
            if (other.Top - reach < bottom && other.Top + other.BoxHeight + reach > top
                && other.Left - reach < right && other.Left + other.BoxWidth + reach > left && other.Shown)
            {
                int edge = other.Extras.Border < 0 ? 0 : 1;
                bool plain = other is Card && other.Characters.Length == 0 && other.Extras.Icon == null
                    && other.Surrounds(
                        Stage.Area.Set(left - edge, top - edge, widget.BoxWidth + edge + edge, widget.BoxHeight + edge + edge),
                        other.CornerRadius);
                ground = plain ? ((Card)other).Fill(skin) : Colors.None;
            }
        }

        return ground;
    }

    /// <summary>The position of the topmost widget that hides all under it in an area, or -1.</summary>
    internal int Covering(Area area)
    {
        Widget[] widgets = Widgets;
        int position = widgets.Length - 1;
        for (int x = area.X, y = area.Y; position >= 0; position--)
        {
            Widget widget = widgets[position];
            if (widget.Top <= y && widget.Left <= x && widget.Top + widget.BoxHeight > y && widget.Shown && widget.IsOpaque
                && widget.Surrounds(area, widget.CornerRadius))
            {
                break;
            }
        }

        return position;
    }
}
