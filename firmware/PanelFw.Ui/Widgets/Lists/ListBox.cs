using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>
/// A list or menu, which scrolls under a finger. Each line of its text is an item, and what follows a tab is set at the
/// right. Its value is the chosen item, or -1.
/// </summary>
public sealed class ListBox : Widget
{
    internal const int RowHeight = 32;
    internal const int Margin = 10;

    /// <summary>The dropdown whose list it is, if any.</summary>
    internal Dropdown? Opener;

    /// <summary>How many items the link may append up to.</summary>
    internal int Capacity;

    private const int BarFromRight = 4;

    // The fonts of older bundles do not say how far a glyph stands out of its line, sideways.
    private const int LeastOverhang = 6;

    private Items _items = new("");
    private bool _appended;
    private int _scroll;

    // The rows that are in view, each under its number modulo how many there can be.
    private ListRow?[]? _rows;
    private Font? _rowsFont;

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

    internal override void Paint(Skin skin, int pressedPart)
    {
        Plotter plotter = skin.Plotter;
        int surface = skin.Theme.Surface, whole = _items.Count * RowHeight, bar = BoxWidth - BarFromRight;
        int edge = Extras.Border < 0 ? 0 : 1, top = plotter.Top, bottom = plotter.Bottom;
        int radius = PaintBackground(skin, surface), ink = InkOn(surface, skin);
        plotter.ShowRows(top > edge ? top : edge, bottom < BoxHeight - edge ? bottom : BoxHeight - edge - 1);
        int past = plotter.Top > plotter.Bottom ? 0 : ((plotter.Bottom + _scroll) / RowHeight) + 1;
        for (int i = (plotter.Top + _scroll) / RowHeight; i < past && i < _items.Count; i++)
        {
            PaintRow(skin, i, i == pressedPart, edge, radius, ink);
        }

        plotter.ShowRows(top, bottom);
        if (whole > BoxHeight && plotter.Right >= bar)
        {
            int track = BoxHeight - Margin, start = (Margin >> 1) + (_scroll * track / whole);
            int end = start + (BoxHeight * track / whole) - 1;
            if (start <= bottom && end >= top)
            {
                skin.SetInk(Colors.Mix(surface, skin.Theme.Muted, 2, 3));
                plotter.Box(bar, start, bar, end);
                plotter.Box(bar + 1, start, bar + 1, end);
            }
        }
    }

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

    internal override void RepaintOver(bool empty)
    {
        if (!empty)
        {
            base.RepaintOver(empty);
            return;
        }

        Skin skin = Owner!.Stage.Skin;
        Font font = skin.FontOr(Font);
        int overhang = IntegerMath.Max(LeastOverhang, 2 * font.SideOverhang);
        for (int i = _scroll / RowHeight, line = LineIn(font) - _scroll;
            i < _items.Count && (i * RowHeight) - _scroll < BoxHeight; i++)
        {
            Repaint(Margin - overhang, line + (i * RowHeight), RowAt(i, skin, font).Reach + overhang + overhang, font.Height);
        }

        Repaint(BoxWidth - BarFromRight, 0, _items.Count * RowHeight > BoxHeight ? 2 : 0, BoxHeight);
        RepaintRow(Value);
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

    private static int LineIn(Font font) => (RowHeight - font.Base - font.CapLine) >> 1;

    private void PaintRow(Skin skin, int index, bool pressed, int edge, int radius, int ink)
    {
        Plotter plotter = skin.Plotter;
        Font font = Font ?? skin.FontOr(null);
        bool chosen = index == Value;
        int y = (index * RowHeight) - _scroll;
        int line = y + ((RowHeight - font.Base - font.CapLine) >> 1), bar = BoxWidth - BarFromRight;
        int fill = chosen ? ColorOr(skin.Theme.Accent) : skin.Theme.Surface, ground = pressed ? skin.Pressed(fill) : fill;
        if (chosen || pressed)
        {
            skin.Box(edge, y, BoxWidth - edge - edge, RowHeight, radius, ground);
        }

        if (line <= plotter.Bottom && line + font.Height > plotter.Top && plotter.Left < bar)
        {
            // Rounder corners reach under the text. A pressed row's glyphs would only crowd the others out of the cache.
            int right = plotter.Right, knownGround = radius <= Margin && !pressed ? ground : Colors.None;
            plotter.ShowColumns(plotter.Left, right < bar ? right : bar - 1);
            int nameInk = chosen ? skin.InkOn(fill) : ink, detailInk = chosen ? Colors.None : skin.Theme.Muted;
            RowAt(index, skin, font).Paint(skin, font, BoxWidth - Margin - Margin, y, nameInk, detailInk, knownGround);
            plotter.ShowColumns(plotter.Left, right);
        }
    }

    private void RepaintRow(int index) => Repaint(0, (index * RowHeight) - _scroll, index < 0 ? 0 : BoxWidth, RowHeight);

    /// <summary>Repaints the lines of text of some items, which is half of their rows, and the bar beside them.</summary>
    private void RepaintLines(int first, int count)
    {
        // A pressed or focused row may have come or gone.
        if (Owner is not { IsShown: true, Stage: var stage } || stage.Pressed.Widget == this || stage.Focused.Widget == this
            || stage.Screen.Dirty.Holds(Left, Top, Left + BoxWidth, Top + BoxHeight))
        {
            Repaint();
            return;
        }

        Font font = stage.Skin.FontOr(Font);
        int line = LineIn(font) - _scroll;
        for (int i = IntegerMath.Max(first, _scroll / RowHeight); i < count && (i * RowHeight) - _scroll < BoxHeight; i++)
        {
            Repaint(0, line + (i * RowHeight), BoxWidth - BarFromRight, font.Height);
        }

        Repaint(BoxWidth - BarFromRight, 0, count * RowHeight > BoxHeight ? 2 : 0, BoxHeight);
    }

    private ListRow RowAt(int index, Skin skin, Font font)
    {
        if (font != _rowsFont)
        {
            _rows = null;
            _rowsFont = font;
        }

        ListRow?[] rows = _rows ??= new ListRow?[(BoxHeight / RowHeight) + 2];
        ListRow? row = rows[index % rows.Length];
        if (row == null || row.Index != index)
        {
            row = rows[index % rows.Length] = new ListRow(index, _items.Columns(index), BoxWidth - Margin - Margin, skin, font);
        }

        return row;
    }
}
