using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>
/// A list or menu, which scrolls under a finger. Each line of its text is an item, and what follows a tab is set at the
/// right. Its value is the chosen item, or -1.
/// </summary>
public sealed class ListBox : Widget
{
    private const int RowHeight = 32;
    private const int Margin = 10;

    // Each item's name and detail.
    private char[][] _items = new char[0][];
    private string _text = "";
    private int _scroll;

    /// <summary>Makes an empty one.</summary>
    public ListBox() => Text = "";

    /// <inheritdoc/>
    public override string Text
    {
        get => _text;
        set
        {
            string[] lines = (_text = value) == "" ? new string[0] : value.Split('\n');
            _items = new char[2 * lines.Length][];
            for (int i = 0; i < lines.Length; i++)
            {
                string[] columns = lines[i].Split('\t');
                _items[2 * i] = (columns.Length > 0 ? columns[0] : "").ToCharArray();
                _items[(2 * i) + 1] = (columns.Length > 1 ? columns[1] : "").ToCharArray();
            }

            SetRange(-1, lines.Length - 1);
            Value = -1;
            _scroll = 0;
        }
    }

    internal override int Parts => _items.Length >> 1;

    internal override void Paint(Skin skin, int pressedPart)
    {
        Theme theme = skin.Theme;
        int parts = Parts, whole = parts * RowHeight;
        skin.Box(0, 0, Across, Down, theme.Radius, theme.Surface);
        for (int i = (skin.Top + _scroll) / RowHeight, y; i < parts && (y = (i * RowHeight) - _scroll) <= skin.Bottom; i++)
        {
            int fill = i == Value ? ColorOr(theme.Accent, skin) : theme.Surface;
            if (i == Value || i == pressedPart)
            {
                skin.Key(0, y, Across, RowHeight, theme.Radius, fill, i == pressedPart, Characters, Font);
            }

            char[] name = _items[2 * i], detail = _items[(2 * i) + 1];
            int ink = skin.InkOn(fill), width = Across - Margin - Margin, split = detail.Length == 0 ? width : width * 2 / 3;
            skin.Text(name, name.Length, Font, ink, TextAlign.Left, Margin, y, split, RowHeight);
            skin.Text(detail, detail.Length, Font, i == Value ? ink : theme.Muted, TextAlign.Right, Margin + split, y, width - split, RowHeight);
        }

        if (whole > Down)
        {
            int track = Down - Margin;
            skin.Box(Across - 4, (Margin >> 1) + (_scroll * track / whole), 2, Down * track / whole, 0, Colors.Mix(theme.Surface, theme.Muted, 2, 3));
        }
    }

    internal override Area Bounds(int part, Area area) => area.Set(0, (part * RowHeight) - _scroll, Across, RowHeight);

    internal override void Choose(int part, InputEvents events) => events.Post(EventKind.Choice, this, Value = part);

    internal override bool Follow(Finger finger, InputEvents events)
    {
        bool scrolls = Parts * RowHeight > Down && (finger.Followed || finger.Strayed);
        ScrollTo(scrolls ? _scroll - finger.StepY : _scroll);
        return scrolls;
    }

    internal override void Reveal(int part) => ScrollTo(Clamp(_scroll, ((part + 1) * RowHeight) - Down, part * RowHeight));

    internal override void Placed() => ScrollTo(_scroll);

    private void ScrollTo(int scroll) => Repaint(_scroll != (_scroll = Clamp(scroll, 0, (Parts * RowHeight) - Down)));
}
