using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>Marks what a chart's samples repaint, as a few rectangles that follow the lines, or the ends of the bars.</summary>
/// <remarks>
/// The plot is looked at in slices, from the right. One more rectangle costs about as much as one more tile, so a slice joins
/// those before it unless that wastes more than a tile.
/// </remarks>
internal static class PlotChanges
{
    private const int Slices = 5;

    // A span of rows is an int, with the top in its high half and the bottom in its low one. An empty one ends before it begins.
    private const int TopShift = 16;
    private const int NoRows = GraphLine.NoRow << TopShift;

    /// <summary>Repaints where some series are, and where they were before their newest samples were added.</summary>
    /// <param name="chart">The chart.</param>
    /// <param name="frame">Its frame.</param>
    /// <param name="which">A bit for each series to repaint.</param>
    /// <param name="overBlank">Whether the glass shows no samples, so that bars are repainted all the way from zero.</param>
    internal static void Repaint(Chart chart, ChartFrame frame, int which, bool overBlank)
    {
        int count = 0;
        for (int i = 0; i != chart.Series.Length; i++)
        {
            count = (which & (1 << i)) != 0 && chart.Series[i].Count > count ? chart.Series[i].Count : count;
        }

        if (count == 0 || frame.IsEmpty)
        {
            return;
        }

        // A line's ink reaches a pixel beyond its points.
        Stage stage = chart.Owner!.Stage;
        Series[] series = chart.Series;
        int reach = chart.Bars ? 0 : 1, steps = series[0].Length - reach, plotWidth = frame.Right + 1 - reach - frame.Left;
        int leftmost = frame.Left + (plotWidth * (steps + reach - count) / steps) - reach, end = frame.Right + 1 + reach;
        if (overBlank && series.Length > 1)
        {
            // To look at all their samples would cost more than it saves.
            int rows = frame.Bottom + 1 + reach + reach - frame.Top;
            PlotSender.Repaint(chart, frame, stage.Area.Set(leftmost, frame.Top - reach, end - leftmost, rows));
            return;
        }

        // The samples that show from column x up to column end are those from (newest - end * steps) / plotWidth to
        // (oldest - x * steps) / plotWidth. The rows that they had before are each one place further on.
        int newest = chart.Bars ? (frame.Right + 1) * steps : (frame.Right * steps) - 1;
        int oldest = chart.Bars ? newest : ((frame.Right + 2) * steps) + plotWidth - 1;
        int room = stage.Skin.Plotter.Room, slice = (plotWidth / Slices) + 2, rowOfGap = chart.Bars ? frame.Zero : -1;
        int start = overBlank && chart.Bars ? (rowOfGap << TopShift) + rowOfGap : NoRows;

        // The slices that have been joined so far: their rows, the last included, and their columns, from left up to right.
        int top = 0, bottom = 0, left = 0, right = 0;
        for (int x; end != leftmost; end = x)
        {
            x = end - slice > leftmost ? end - slice : leftmost;
            int first = (newest - (end * steps)) / plotWidth, last = ((oldest - (x * steps)) / plotWidth) + 1;
            int span = Include(start, series, which, first < 0 ? 0 : first, last, rowOfGap);
            if (span == NoRows)
            {
                continue;
            }

            int ownTop = (span >> TopShift) - reach, ownBottom = (short)span + reach;
            int joinedTop = ownTop < top ? ownTop : top, joinedBottom = ownBottom > bottom ? ownBottom : bottom;
            int needed = ((right - left) * (bottom - top)) + ((end - x) * (ownBottom - ownTop));
            if (right == 0 || ((right - x) * (joinedBottom - joinedTop)) - needed > room)
            {
                PlotSender.Repaint(chart, frame, stage.Area.Set(left, top, right - left, bottom + 1 - top));
                right = end;
                joinedTop = ownTop;
                joinedBottom = ownBottom;
            }

            left = x;
            top = joinedTop;
            bottom = joinedBottom;
        }

        PlotSender.Repaint(chart, frame, stage.Area.Set(left, top, right - left, bottom + 1 - top));
    }

    /// <summary>Grows a span by some of the rows of some series. A gap counts as a given row, unless that is negative.</summary>
    private static int Include(int span, Series[] series, int which, int first, int last, int rowOfGap)
    {
        int top = span >> TopShift, bottom = (short)span;
        for (int number = 0; which != 0; number++, which >>= 1)
        {
            Series each = series[number];
            short[] rows = each.Rows;
            for (int i = (which & 1) == 0 ? -1 : last < each.Count ? last : each.Count; i >= first; i--)
            {
                int row = rows[i];
                if (row > bottom && (row != GraphLine.NoRow || (row = rowOfGap) > bottom))
                {
                    bottom = row;
                }

                if (row < top && row >= 0)
                {
                    top = row;
                }
            }
        }

        return (top << TopShift) + bottom;
    }
}
