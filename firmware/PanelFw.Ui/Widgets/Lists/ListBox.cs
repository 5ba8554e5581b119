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

    // The columns at its right edge in which a finger takes the bar.
    private const int BarGrip = 20;

    private Items _items = new("");
    private int _scroll;

    // The name of the item that a finger came down on.
    private string? _touchedName;

    /// <summary>Makes an empty one.</summary>
    public ListBox() => SetRange(-1, -1);

    /// <inheritdoc/>
    public override string Text
    {
        get => _items.Text;
        set => base.Text = value;
    }

    /// <summary>How many pixels of it have gone out at the top.</summary>
    internal int Scroll
    {
        get => _scroll;
        set
        {
            int scroll = Clamp(value, 0, (Parts * RowHeight) - BoxHeight);
            if (scroll != _scroll && !Stored(Property.Scroll, scroll))
            {
                // Between the names and the details, only a row that stands out moves.
                Area gap = Gap(null, measures: false);
                bool isPlain = Owner is { Stage: var stage } && stage.Focused.Widget != this
                    && (stage.Pressed.Widget != this || stage.Pressed.Part < 0);
                int chosen = ChosenRow, before = _scroll;
                _scroll = scroll;
                int end = Gap(gap, measures: true).X + gap.Width;
                if (!isPlain || gap.Width == 0)
                {
                    Repaint();
                    return;
                }

                int left = Margin - (2 * Owner!.Stage.Skin.FontOr(Font).SideOverhang);
                left = chosen < 0 ? left : 0;
                Repaint(left, 0, gap.X - left, BoxHeight);
                Repaint(end, 0, BoxWidth - end, BoxHeight);
                int rows = chosen < 0 ? 0 : RowHeight + IntegerMath.Abs(scroll - before);
                Repaint(gap.X, (chosen * RowHeight) - IntegerMath.Max(scroll, before), gap.Width, rows);
            }
        }
    }

    internal Items Items => _items;

    internal int ChosenRow => _items.RowOf(Indicated);

    internal override bool IsOpaque => true;

    internal override int Parts => _items.Count;

    /// <summary>Adds an item at the end. The choice stays.</summary>
    public void Append(string item)
    {
        if (Store == null || !Store.SetText(this, Property.Item, item))
        {
            ShowItems(new Items(_items, Checked(item)), isLonger: true);
        }
    }

    internal static string Checked(string item) =>
        item != "" && !item.Contains("\n")
            ? item
            : throw new System.ArgumentException("An item is one line, and not an empty one.");

    internal override void ShowText(string text) => ShowItems(new Items(text), isLonger: false);

    /// <summary>Shows other items, which clears the choice, or else the same ones and more.</summary>
    internal void ShowItems(Items items, bool isLonger)
    {
        int before = _items.Count;
        int pressed = Owner != null && Owner.Stage.Pressed.Widget == this && _scroll == 0 ? Owner.Stage.Pressed.Part : -1;
        Area gap = isLonger || _scroll != 0 ? new Area() : Gap(null, measures: false);
        if (!isLonger)
        {
            ShowValue(-1, true);
            _rows = null;
            Scroll = 0;
        }

        _items = items;
        SetRange(-1, items.LastNumber);
        RepaintLines(isLonger ? before : 0, IntegerMath.Max(before, items.Count), gap);
        Repaint(BoxWidth - BarFromRight, 0, IntegerMath.Max(before, items.Count) * RowHeight > BoxHeight ? 2 : 0, BoxHeight);

        // A press outlasts new items only if its own has stayed where it was.
        if (!isLonger && (pressed < 0 || pressed >= items.Count || NameOf(pressed) != _touchedName))
        {
            CancelStaleTouch();
        }
    }

    /// <summary>Shows the same items in other words: all of them, or only that of a row. A touch goes on.</summary>
    internal void Reword(Items items, int row = -1)
    {
        Area gap = Gap(null, measures: false);
        _items = items;
        _rows = row < 0 ? null : _rows;
        if (_rows != null && _rows[row % _rows.Length] is { } shown && shown.Index == row)
        {
            _rows[row % _rows.Length] = null;
        }

        RepaintLines(row < 0 ? 0 : row, row < 0 ? items.Count : row + 1, gap);
    }

    /// <summary>Has an item come or go. The rows below it move, and need not be measured again.</summary>
    internal void Toggle(int number)
    {
        Area gap = Gap(null, measures: false);
        RepaintRow(ChosenRow);
        int before = _items.Count, first = _items.Toggle(number), step = _items.Count - before;
        ListRow?[] rows = _rows ?? new ListRow?[0];
        _rows = _rows == null ? null : new ListRow?[rows.Length];
        foreach (ListRow? row in rows)
        {
            if (row != null && (row.Index != first || step > 0))
            {
                row.Index += row.Index < first ? 0 : step;
                _rows![row.Index % rows.Length] = row;
            }
        }

        RepaintRow(ChosenRow);
        RepaintLines(first, IntegerMath.Max(before, _items.Count), gap);
        Repaint(BoxWidth - BarFromRight, 0, IntegerMath.Max(before, _items.Count) * RowHeight > BoxHeight ? 2 : 0, BoxHeight);
        CancelStaleTouch();
    }

    /// <summary>The item in a row without its detail, or nothing for -1.</summary>
    internal string NameOf(int row) => row < 0 ? "" : _items.Columns(row)[0];

    internal override Area Bounds(int part, Area area) => area.Set(0, (part * RowHeight) - _scroll, BoxWidth, RowHeight);

    internal override void Choose(int part, InputEvents events)
    {
        int item = _items.NumberAt(part);
        if (Opener != null)
        {
            Opener.Take(item, events);
        }
        else
        {
            Value = item;
            events.Post(EventKind.Choice, this, item);
        }
    }

    internal override void Abandon() => _rows = null;

    internal override bool Follow(Finger finger, InputEvents events)
    {
        if ((finger.ShiftX | finger.ShiftY) == 0)
        {
            int item = (finger.Y + _scroll) / RowHeight;
            _touchedName = item < Parts ? NameOf(item) : null;
        }

        bool scrolls = Parts * RowHeight > BoxHeight && finger.MovesAlong(0, 1);
        if (scrolls)
        {
            // Its row is let go before it moves, so that only that row need be painted across.
            Owner!.Stage.Pressed.Move(this, -1);

            // A long list's bar can be taken hold of, and then its middle follows the finger.
            int length = Parts * RowHeight;
            Scroll = length > 2 * BoxHeight && finger.X - finger.ShiftX >= BoxWidth - BarGrip
                ? ((finger.Y - (Margin >> 1)) * length / (BoxHeight - Margin)) - (BoxHeight >> 1)
                : Scroll - finger.StepY;
        }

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
        RepaintRow(_items.RowOf(before));
        RepaintRow(ChosenRow);
    }

    private protected override void RepaintScale()
    {
        // New items repaint their own lines. Any other range may have moved the choice.
        if (Minimum != -1 || Maximum != _items.LastNumber)
        {
            Repaint();
        }
    }
}
