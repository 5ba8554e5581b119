using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>The line over a chart's values. Each series has a column, with a swatch, its name and its latest value.</summary>
/// <remarks>Only the values change, so the names are measured once, and passed over when a value is repainted.</remarks>
internal sealed class Legend
{
    private const int Margin = ChartFrame.Margin;
    private const int Gap = ChartFrame.Gap;
    private const int Swatch = 8;

    // What is kept of each text: how many characters the name is; the column after those; and the column after them all, or
    // NotPlain if the text must be cut or shaped.
    private const int NameLengthAt = 0;
    private const int NameEndAt = 1;
    private const int EndAt = 2;
    private const int Cells = 3;
    private const int NotPlain = TextPainter.NotPlain;

    private readonly Chart _chart;
    private readonly int _line;
    private readonly char[][] _texts;
    private readonly short[] _measures;

    internal Legend(Chart chart, Skin skin, int line)
    {
        _chart = chart;
        _line = line;
        _texts = new char[chart.Series.Length][];
        _measures = new short[Cells * _texts.Length];
        for (int i = 0; i != _texts.Length; i++)
        {
            char[] name = (chart.Series[i].Text ?? "").ToCharArray();
            TextPainter painter = InColumn(skin, i);
            _measures[(Cells * i) + NameLengthAt] = (short)name.Length;
            _measures[(Cells * i) + NameEndAt] = (short)painter.PlainEnd(name, 0, painter.BoxLeft);
            TakeText(painter, i);
        }
    }

    /// <summary>Shows a series' latest value, in place of the one before or of none.</summary>
    internal void Update(Skin skin, int series, bool hadNone)
    {
        int at = Cells * series, nameEnd = _measures[at + NameEndAt], endBefore = _measures[at + EndAt];
        if (hadNone && endBefore != NotPlain)
        {
            RepaintValue(skin.FontOr(_chart.Font), series, nameEnd, endBefore);
            return;
        }

        TextPainter painter = InColumn(skin, series);
        char[] before = _texts[series];
        TakeText(painter, series);
        Area area = _chart.Owner!.Stage.Area.Set(0, 0, 0, 0);
        if (endBefore == NotPlain || _measures[at + EndAt] == NotPlain)
        {
            _chart.Repaint(area.Set(Column(series), 0, Column(series + 1) - Column(series), Margin + _line));
            return;
        }

        int start = _measures[at + NameLengthAt];

        // A glyph that touches the edge of an area is slower to paint.
        painter.AddDifference(before, _texts[series], start, nameEnd, nameEnd, endBefore == _measures[at + EndAt], area);
        _chart.Repaint(area.X, area.Y, area.Width + 1, area.Height);
    }

    internal void Paint(Skin skin)
    {
        Plotter plotter = skin.Plotter;
        int ground = _chart.HasCard ? _chart.Ground(skin) : Colors.None, color = _chart.TextColorOr(skin.Theme.Text);
        for (int i = 0, left = Margin, next; i != _texts.Length && plotter.Right >= left; i++, left = next)
        {
            next = Column(i + 1);
            if (plotter.Left >= left + Swatch && plotter.Left >= next)
            {
                continue;
            }

            Series series = _chart.Series[i];
            if (series.Text != null && plotter.Left < left + Swatch)
            {
                skin.Box(left, Margin - 2 + ((_line - Swatch) >> 1), Swatch, Swatch, Swatch, _chart.ColorOf(series, skin));
            }

            TextPainter painter = InColumn(skin, i);
            int at = Cells * i;
            if (_measures[at + EndAt] == NotPlain)
            {
                painter.Draw(_texts[i], _texts[i].Length, color, TextAlign.Left, ground);
            }
            else
            {
                painter.DrawPlain(_texts[i], _measures[at + NameLengthAt], _measures[at + NameEndAt], color, ground);
            }
        }
    }

    /// <summary>Repaints all that follows a name. With no name that covers the unit, which is shown alone until then.</summary>
    private void RepaintValue(Font font, int series, int nameEnd, int end)
    {
        // If the space after the name keeps the two apart, painting can pass over the name.
        int overhang = font.SideOverhang;
        bool isApart = _measures[(Cells * series) + NameLengthAt] != 0 && font.AdvanceOf(' ') >= 2 * overhang;
        int left = isApart ? nameEnd + overhang : nameEnd - overhang;
        _chart.Repaint(left, Margin - 3, _chart.Series[series].Count == 0 ? 0 : end + overhang + 1 - left, _line + 2);
    }

    private void TakeText(TextPainter painter, int series)
    {
        int at = Cells * series, nameEnd = _measures[at + NameEndAt];
        char[] text = _texts[series] = TextOf(series);
        int end = nameEnd == NotPlain ? NotPlain : painter.PlainEnd(text, _measures[at + NameLengthAt], nameEnd);
        _measures[at + EndAt] = (short)end;
    }

    private int Column(int series) => Margin + ((_chart.BoxWidth - Margin) * series / _texts.Length);

    private TextPainter InColumn(Skin skin, int series)
    {
        int x = Column(series) + (_chart.Series[series].Text == null ? 0 : Swatch + Gap);
        return skin.Text.InBox(x, Margin - 3, Column(series + 1) - Gap - x, _line + 2, _chart.Font);
    }

    private char[] TextOf(int number)
    {
        Series series = _chart.Series[number];
        string name = series.Text ?? "";
        string reading = series.Count != 0
            ? (series.Latest == Samples.Gap ? Widget.Dash + _chart.Unit : _chart.FormatWithUnit(series.Latest))
            : series.Text == null ? _chart.Unit.Trim()
            : "";
        return (name == "" ? reading : name + " " + reading).ToCharArray();
    }
}
