using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>Marks what a chart's samples repaint, as upright tiles that follow the lines, or the ends of the bars.</summary>
/// <remarks>
/// A tile costs much the same whatever its size, and least if it just fills the buffer, since it then leaves in one transfer. So
/// each is the widest of the rectangles with that area that holds all that changes in its columns.
/// </remarks>
internal static class PlotChanges
{
    private const int NarrowestTile = 16;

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
        int leftmost = frame.Left + (plotWidth * (steps + reach - count) / steps) - reach, plotEnd = frame.Bottom + 1 + reach;
        int plotHeight = plotEnd - frame.Top + reach, end = frame.Right + 1 + reach;
        if (overBlank && series.Length > 1)
        {
            // To look at all their samples would cost more than it saves.
            chart.Repaint(leftmost, plotEnd - plotHeight, end - leftmost, plotHeight);
            return;
        }

        // Joining would spoil their shapes, but it is worth that if they may overlap what is dirty already.
        bool keepsApart = !stage.Screen.IsDirty && chart.Shown
            && chart.Left + chart.BoxWidth <= stage.Screen.Buffer.Width
            && chart.Top + chart.BoxHeight <= stage.Screen.Buffer.Height;

        // The samples that show from column x up to column end are those from (newest - end * steps) / plotWidth to
        // (oldest - x * steps) / plotWidth. The rows that they had before are each one place further on.
        int newest = chart.Bars ? (frame.Right + 1) * steps : (frame.Right * steps) - 1;
        int oldest = chart.Bars ? newest : ((frame.Right + 2) * steps) + plotWidth - 1;
        int room = stage.Screen.Buffer.Pixels.Length, narrowest = IntegerMath.Max(NarrowestTile, room / plotHeight);
        int rowOfGap = chart.Bars ? frame.Zero : -1;
        int start = overBlank && chart.Bars ? (rowOfGap << TopShift) + rowOfGap : NoRows;
        Area tiles = stage.Area.Set(0, 0, 0, 0);
        for (int width; end > leftmost; end -= width)
        {
            int rest = end - leftmost, span = start, needed = 1, next = (newest - (end * steps)) / plotWidth;
            width = 0;
            for (int wider = narrowest < rest ? narrowest : rest; width != rest && needed * wider <= room;)
            {
                int last = ((oldest - ((end - wider) * steps)) / plotWidth) + 1;
                int taller = Include(span, series, which, next < 0 ? 0 : next, last, rowOfGap);
                int rows = (short)taller - (taller >> TopShift) + 1 + reach + reach;
                if (rows * wider > room && width != 0)
                {
                    break;
                }

                span = taller;
                needed = rows;
                width = wider;
                next = last + 1;
                while (room % ++wider != 0 && wider < rest)
                {
                }
            }

            if (span == NoRows)
            {
                continue;
            }

            // The screen cuts tiles of the same rows apart again, so they need only one rectangle.
            int top = (span >> TopShift) - reach;
            if (tiles.X == end && tiles.Y <= top && tiles.Y + tiles.Height >= top + needed && width * tiles.Height <= room)
            {
                tiles.Set(end - width, tiles.Y, tiles.Width + width, tiles.Height);
                continue;
            }

            Mark(chart, tiles, keepsApart);
            int height = width == rest ? needed : Widget.Clamp(room / width, needed, plotHeight);
            tiles.Set(end - width, top + height > plotEnd ? plotEnd - height : top, width, height);
        }

        Mark(chart, tiles, keepsApart);
    }

    private static void Mark(Chart chart, Area tiles, bool keepsApart)
    {
        if (keepsApart && tiles.Width != 0)
        {
            int left = chart.Left + tiles.X, top = chart.Top + tiles.Y;
            chart.Owner!.Stage.Screen.Dirty.AddApart(left, top, left + tiles.Width, top + tiles.Height);
            return;
        }

        chart.Repaint(tiles);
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
