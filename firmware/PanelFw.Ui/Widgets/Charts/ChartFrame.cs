using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>What lies round a chart's values: three rules, the scale at their left, and the legend over them.</summary>
internal sealed class ChartFrame
{
    // The columns and rows of the values, edges included, and the row from which bars rise.
    internal readonly int Left;
    internal readonly int Top;
    internal readonly int Right;
    internal readonly int Bottom;
    internal readonly int Zero;

    internal readonly Font? OwnFont;

    /// <summary>The largest radius with which a card's corners stay clear of the legend and the values.</summary>
    internal const int RoundestClear = 14;

    private const int Margin = 8;
    private const int Swatch = 8;
    private const int Gap = 5;

    private readonly Chart _chart;

    // From the top down; and for each series.
    private readonly char[][]? _scale;
    private readonly char[][]? _legend;
    private readonly int _line;
    private readonly int _rule;

    internal ChartFrame(Chart chart, Skin skin)
    {
        _chart = chart;
        OwnFont = chart.Font;
        _rule = skin.Track;
        Left = Top = Margin;
        Right = chart.BoxWidth - Margin - 1;
        Bottom = chart.BoxHeight - Margin - 1;
        bool hasLegend = chart.Series[0].Text != null || chart.Unit != "";
        _line = hasLegend || chart.ShowsScale ? skin.FontOr(OwnFont).Height : 0;
        if (hasLegend && Bottom - Top >= 2 * _line)
        {
            _legend = new char[chart.Series.Length][];
            for (int i = 0; i < _legend.Length; i++)
            {
                _legend[i] = LegendText(i, true);
            }

            Top += _line + 2;
        }

        if (chart.ShowsScale && Bottom - Top >= 2 * _line && Right - Left >= 5 * _line)
        {
            // The middle may need one decimal more.
            long tenTimesMiddle = 5L * (chart.Minimum + (long)chart.Maximum);
            _scale = [ScaleLabel(chart.Maximum, 0), ScaleLabel(tenTimesMiddle, 1), ScaleLabel(chart.Minimum, 0)];
            foreach (char[] label in _scale)
            {
                Left = IntegerMath.Max(Left, Margin + Gap + skin.Text.InBox(0, 0, 0, 0, OwnFont).Width(label, 0, label.Length));
            }

            Top += _line >> 2;
            Bottom -= _line >> 2;
        }

        Zero = Bottom - chart.Scale(0, Bottom - Top);
    }

    /// <summary>The row of the middle rule.</summary>
    internal int Middle => Top + ((Bottom - Top) / 2);

    /// <summary>Whether the chart is too small to show any values.</summary>
    internal bool IsEmpty => Left >= Right || Top > Bottom;

    internal void Paint(Skin skin)
    {
        Plotter plotter = skin.Plotter;
        skin.SetInk(_rule);
        for (int i = 0, top = plotter.Top, bottom = plotter.Bottom, height = Bottom - Top; i <= 2; i++)
        {
            int y = Top + (height * i / 2);
            if (y >= top && y <= bottom)
            {
                plotter.Span(y, Left, Right);
            }
        }

        if (plotter.Left < Left - Gap && _scale != null)
        {
            PaintScale(skin);
        }

        if (plotter.Top < Margin + _line && _legend != null)
        {
            PaintLegend(skin);
        }
    }

    /// <summary>Shows a series' latest value in the legend, in place of the one before or of none.</summary>
    internal void UpdateLegend(Skin skin, int series, bool hadNone)
    {
        if (_legend != null)
        {
            Area area = _chart.Owner!.Stage.Area.Set(0, 0, 0, 0);
            char[] before = hadNone ? LegendText(series, false) : _legend[series];
            _legend[series] = LegendText(series, true);
            bool simple = TextInLegend(skin, series).AddDifference(before, _legend[series], TextAlign.Left, area);
            _chart.Repaint(simple ? area : area.Set(Column(series), 0, Column(series + 1) - Column(series), Margin + _line));
        }
    }

    private void PaintScale(Skin skin)
    {
        for (int i = 0; i <= 2; i++)
        {
            int y = Top + ((Bottom - Top) * i / 2);
            if (y + _line >= skin.Plotter.Top && y - _line <= skin.Plotter.Bottom)
            {
                skin.Text.InBox(0, y - _line, Left - Gap, _line + _line + 1, OwnFont)
                    .Draw(_scale![i], _scale[i].Length, _chart.TextColorOr(skin.Theme.Muted), TextAlign.Right);
            }
        }
    }

    private void PaintLegend(Skin skin)
    {
        Plotter plotter = skin.Plotter;
        int ground = _chart.HasCard && _chart.CornerRadius <= RoundestClear ? skin.Theme.Surface : Display.Colors.None;
        for (int i = 0; i < _legend!.Length; i++)
        {
            int left = Column(i);
            if (plotter.Right < left || (plotter.Left >= left + Swatch && plotter.Left >= Column(i + 1)))
            {
                continue;
            }

            if (_chart.Series[i].Text != null)
            {
                int color = _chart.ColorOf(_chart.Series[i], skin);
                skin.Box(left, Margin - 2 + ((_line - Swatch) >> 1), Swatch, Swatch, Swatch, color);
            }

            TextInLegend(skin, i)
                .Draw(_legend[i], _legend[i].Length, _chart.TextColorOr(skin.Theme.Text), TextAlign.Left, ground);
        }
    }

    private int Column(int series) => Margin + ((_chart.BoxWidth - Margin) * series / _chart.Series.Length);

    private TextPainter TextInLegend(Skin skin, int series)
    {
        int x = Column(series) + (_chart.Series[series].Text == null ? 0 : Swatch + Gap);
        return skin.Text.InBox(x, Margin - 3, Column(series + 1) - Gap - x, _line + 2, OwnFont);
    }

    private char[] LegendText(int number, bool withValue)
    {
        Series series = _chart.Series[number];
        string name = series.Text ?? "";
        string reading = withValue && series.Count != 0
            ? (series.Latest == Samples.Gap ? Widget.Dash + _chart.Unit : _chart.FormatWithUnit(series.Latest))
            : series.Text == null ? _chart.Unit.Trim()
            : "";
        return (name == "" ? reading : name + " " + reading).ToCharArray();
    }

    /// <summary>A number of the scale, with no more decimals than it needs.</summary>
    private char[] ScaleLabel(long number, int moreDecimals)
    {
        int decimals = _chart.Decimals + moreDecimals;
        for (; decimals != 0 && number % 10 == 0; decimals--)
        {
            number /= 10;
        }

        return Numbers.Write(number, decimals).ToCharArray();
    }
}
