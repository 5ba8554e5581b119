using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>An item's name and detail, measured once.</summary>
internal sealed class ListRow
{
    internal readonly int Index;

    /// <summary>How far from the margin its text goes.</summary>
    internal readonly int Reach;

    private const int Margin = ListBox.Margin;
    private const int RowHeight = ListBox.RowHeight;

    private readonly int _split;
    private readonly char[] _name;
    private readonly char[] _detail;
    private readonly int _detailAt;

    internal ListRow(int index, string[] columns, int width, Skin skin, Font font)
    {
        Index = index;
        _name = columns[0].ToCharArray();
        _detail = columns.Length > 1 ? columns[1].ToCharArray() : Widget.NoText;
        Reach = width;
        _split = _detail.Length == 0 ? width : width * 2 / 3;
        if (font.Bits != 0 && _detail.Length != 0)
        {
            // The name takes what a short detail leaves.
            _detail = skin.Text.InBox(Margin + _split, 0, width - _split, RowHeight, font)
                .Ellipsize(_detail, TextAlign.Right, out _detailAt);
            _split = IntegerMath.Max(_split, _detailAt - Margin - Margin);
        }

        if (CanEllipsizeOnce(width, font))
        {
            skin.Text.Smooth.ReserveScreenful();
            _name = skin.Text.InBox(Margin, 0, _split, RowHeight, font).Ellipsize(_name, TextAlign.Right, out int start);
            Reach = _detail.Length == 0 ? width - (start - Margin) : width;
        }
    }

    internal void Paint(Skin skin, Font font, int width, int y, int ink, int detailInk, int ground)
    {
        TextPainter painter = skin.Text;
        detailInk = detailInk == Colors.None ? ink : detailInk;
        if (CanEllipsizeOnce(width, font))
        {
            painter.InBox(Margin, y, _split, RowHeight, font).DrawEllipsized(_name, Margin, ink, ground);
            if (_detail.Length != 0 && skin.Plotter.Right >= Margin + _split)
            {
                painter.InBox(Margin + _split, y, width - _split, RowHeight, font)
                    .DrawEllipsized(_detail, _detailAt, detailInk, ground);
            }
        }
        else
        {
            painter.InBox(Margin, y, _split, RowHeight, font).Draw(_name, _name.Length, ink, TextAlign.Left, ground);
            painter.InBox(Margin + _split, y, width - _split, RowHeight, font)
                .Draw(_detail, _detail.Length, detailInk, TextAlign.Right, ground);
        }
    }

    /// <summary>A smooth font that fits its row, with room in each column for dots, can take the short way.</summary>
    private static bool CanEllipsizeOnce(int width, Font font) =>
        font.Bits == 4 && font.Height <= RowHeight - 4 && width >= 4 * font.Height;
}
