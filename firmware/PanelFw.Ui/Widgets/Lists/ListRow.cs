using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>An item's name and detail, measured once.</summary>
internal sealed class ListRow
{
    internal readonly int Index;

    /// <summary>How far from the margin its text goes.</summary>
    internal readonly int Reach;

    /// <summary>The rows of its line that its text is known to leave bare, as <see cref="Font.BareRows"/> has them.</summary>
    internal readonly int BareRows;

    private const int Margin = ListBox.Margin;
    private const int RowHeight = ListBox.RowHeight;

    private readonly char[] _name;
    private readonly char[] _detail;
    private readonly int _detailAt;

    // Where the name starts, or 0 if the row cannot take the short way.
    private readonly int _nameAt;

    internal ListRow(int index, string[] columns, int width, Skin skin, Font font)
    {
        Index = index;
        _name = columns[0].ToCharArray();
        _detail = columns.Length > 1 ? columns[1].ToCharArray() : Widget.NoText;
        Reach = width;
        skin.Text.MetMoreThanAscii = false;
        int split = SplitOf(width);
        if (font.Bits != 0 && _detail.Length != 0)
        {
            _detail = skin.Text.InBox(Margin + split, 0, width - split, RowHeight, font)
                .Ellipsize(_detail, TextAlign.Right, out _detailAt);
            split = SplitOf(width);
        }

        if (CanEllipsizeOnce(width, font))
        {
            skin.Text.Smooth.ReserveScreenful();

            // A name by itself is tried at the right, which tells how far it reaches.
            TextAlign align = _detail.Length == 0 ? TextAlign.Right : TextAlign.Left;
            _name = skin.Text.InBox(Margin, 0, split, RowHeight, font).Ellipsize(_name, align, out int start);
            Reach = _detail.Length == 0 ? width - (start - Margin) : width;

            // The margin has room for all but the longest overhangs. For those, the text moves right.
            _nameAt = skin.Text.ClearOfLeftEdge(_name, Margin);
            BareRows = skin.Text.MetMoreThanAscii ? 0 : font.BareRows;
        }
    }

    /// <summary>Paints it, given the top of its row and that of its line of text.</summary>
    internal void Paint(Skin skin, Font font, int width, int y, int line, int ink, int detailInk, int ground)
    {
        int split = SplitOf(width);
        detailInk = detailInk == Colors.None ? ink : detailInk;
        if (_nameAt == 0)
        {
            skin.Text.InBox(Margin, y, split, RowHeight, font).Draw(_name, _name.Length, ink, TextAlign.Left, ground);
            skin.Text.InBox(Margin + split, y, width - split, RowHeight, font)
                .Draw(_detail, _detail.Length, detailInk, TextAlign.Right, ground);
            return;
        }

        if (skin.IsDimmed)
        {
            ink = skin.DimIfNeeded(ink);
            detailInk = skin.DimIfNeeded(detailInk);
            ground = skin.DimIfNeeded(ground);
        }

        Plotter plotter = skin.Plotter;
        int clipTop = plotter.Top, clipBottom = plotter.Bottom, last = y + RowHeight - 1;
        plotter.ShowRows(y > clipTop ? y : clipTop, last < clipBottom ? last : clipBottom);
        SmoothText smooth = skin.Text.InFont(font);
        smooth.InkEnd = SmoothText.NoInk;
        smooth.GroundLeft = Margin;
        smooth.GroundEnd = Margin + split;
        smooth.Draw(_name, 0, _name.Length, _nameAt, line, ink, ground);
        if (_detail.Length != 0 && plotter.Right >= Margin + split)
        {
            smooth.InkEnd = SmoothText.NoInk;
            smooth.GroundLeft = Margin + split;
            smooth.GroundEnd = Margin + width;
            smooth.Draw(_detail, 0, _detail.Length, _detailAt, line, detailInk, ground);
        }

        plotter.ShowRows(clipTop, clipBottom);
    }

    /// <summary>A smooth font that fits its row, with room in each column for dots, can take the short way.</summary>
    private static bool CanEllipsizeOnce(int width, Font font) =>
        font.Bits == 4 && font.Height <= RowHeight - 4 && width >= 4 * font.Height;

    /// <summary>The width of the name's column, which takes what a short detail leaves.</summary>
    private int SplitOf(int width) => _detail.Length == 0 ? width
        : _detailAt - Margin - Margin > width * 2 / 3 ? _detailAt - Margin - Margin
        : width * 2 / 3;
}
