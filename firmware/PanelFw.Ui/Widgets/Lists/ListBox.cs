using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>
/// A list or menu, which scrolls under a finger. Each line of its text is an item, and what follows a tab is set at the
/// right. Its value is the chosen item, or -1.
/// </summary>
public sealed partial class ListBox : Widget
{
    internal const int RowHeight = 32;
    internal const int Margin = 10;

    /// <summary>The dropdown whose list it is, if any.</summary>
    internal Dropdown? Opener;

    /// <summary>How many items the link may append up to.</summary>
    internal int Capacity;

    private Items _items = new("");
    private bool _appended;
    private int _scroll;

    /// <summary>Makes an empty one.</summary>
    public ListBox() => SetRange(-1, -1);

    /// <inheritdoc/>
    public override string Text
    {
        get => _items.Text;
        set
        {
            int lines = _items.Count;
            int pressed = Owner != null && Owner.Stage.Pressed.Widget == this ? Owner.Stage.Pressed.Part : -1;
            string? pressedName = pressed >= 0 && _scroll == 0 ? NameOf(pressed) : null;
            SetRange(-1, lines - 1);
            Value = -1;
            Scroll = 0;
            _items = new Items(value);
            _appended = false;
            _rows = null;
            SetRange(-1, _items.Count - 1);
            Changed |= Changes.Text;
            RepaintLines(0, IntegerMath.Max(lines, _items.Count));

            // A press outlasts new items only if its own has stayed where it was.
            if (pressedName == null || pressed >= _items.Count || NameOf(pressed) != pressedName)
            {
                CancelStaleTouch();
            }
        }
    }

    /// <summary>How many pixels of it have gone out at the top.</summary>
    internal int Scroll
    {
        get => _scroll;
        set
        {
            int scroll = Clamp(value, 0, (Parts * RowHeight) - BoxHeight);
            Change(Changes.Content, scroll != _scroll);
            _scroll = scroll;
        }
    }

    internal override bool IsOpaque => true;

    internal override bool HasHiddenState => _appended;

    internal override int Parts => _items.Count;

    /// <summary>Adds an item at the end. The choice stays.</summary>
    public void Append(string item)
    {
        if (item == "" || item.Contains("\n"))
        {
            throw new System.ArgumentException("An item is one line, and not an empty one.");
        }

        _items = new Items(_items, item);
        _appended = true;
        SetRange(-1, _items.Count - 1);
        Changed |= Changes.Text;
        RepaintLines(_items.Count - 1, _items.Count);
    }

    /// <summary>An item without its detail, or nothing for -1.</summary>
    internal string NameOf(int item) => item < 0 ? "" : _items.Columns(item)[0];

    internal override Area Bounds(int part, Area area) => area.Set(0, (part * RowHeight) - _scroll, BoxWidth, RowHeight);

    internal override void Choose(int part, InputEvents events)
    {
        if (Opener != null)
        {
            Opener.Take(part, events);
        }
        else
        {
            Value = part;
            events.Post(EventKind.Choice, this, part);
        }
    }

    internal override void Abandon() => _rows = null;

    internal override bool Follow(Finger finger, InputEvents events)
    {
        bool scrolls = Parts * RowHeight > BoxHeight && finger.MovesAlong(0, 1);
        Scroll -= scrolls ? finger.StepY : 0;
        return scrolls;
    }

    internal override void ScrollIntoView(int part) =>
        Scroll = Clamp(_scroll, ((part + 1) * RowHeight) - BoxHeight, part * RowHeight);

    internal override void OnPlaced()
    {
        _rows = null;
        Scroll = _scroll;
    }

    private protected override void RepaintValue(int before)
    {
        RepaintRow(before);
        RepaintRow(Value);
    }

    private protected override void RepaintScale(string before)
    {
        // New items repaint their own lines. Any other range may have moved the choice.
        if (Minimum != -1 || Maximum != _items.Count - 1)
        {
            Repaint();
        }
    }
}
