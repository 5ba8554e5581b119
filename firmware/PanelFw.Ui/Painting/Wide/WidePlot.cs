using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>
/// Sends an area that holds nothing but a chart's ground, rules and values, at three bytes a pixel. It goes from left to right, a
/// <see cref="WideTile"/> at a time, so that each tile meets only its own samples.
/// </summary>
internal static class WidePlot
{
    /// <summary>Sends an area of the screen to a window that takes columns. The tile has the chart's own coordinates.</summary>
    internal static void Send(Chart chart, Skin skin, DcsPanel panel, byte[] scratch, Area area)
    {
        ChartFrame frame = chart.Frame(skin);
        Plotter plotter = skin.Plotter;
        WideTile tile = new(scratch);
        Series[] series = chart.Series;
        int[] inks = new int[series.Length];
        WideLine[] lines = new WideLine[chart.Bars ? 0 : series.Length];
        for (int i = 0; i != inks.Length; i++)
        {
            inks[i] = plotter.Encode(chart.ColorOf(series[i], skin));
        }

        for (int i = 0; i != lines.Length; i++)
        {
            lines[i] = new WideLine(tile, series[i], inks[i]);
        }

        int ground = plotter.Encode(chart.Ground(skin)), rule = plotter.Encode(frame.RuleColor), middle = frame.Middle;
        int columns = scratch.Length / (WidePixels.Bytes * area.Height);
        for (int x = area.X - chart.Left, end = x + area.Width; x < end; x += columns)
        {
            tile.Begin(x, area.Y - chart.Top, area.Height, ground);
            tile.Dot(frame.Top, rule);
            tile.Dot(middle, rule);
            tile.Dot(frame.Bottom, rule);
            tile.Spread(columns < end - x ? columns : end - x);

            // The area may have a column on either side of the rules.
            if (x < frame.Left || tile.Right > frame.Right)
            {
                tile.Box(frame.Left - 1, frame.Top, frame.Left - 1, frame.Bottom, ground);
                tile.Box(frame.Right + 1, frame.Top, frame.Right + 1, frame.Bottom, ground);
            }

            for (int i = inks.Length - 1; i >= 0; i--)
            {
                if (lines.Length == 0)
                {
                    DrawBars(tile, frame, series, i, inks[i]);
                }
                else
                {
                    lines[i].Draw(frame);
                }
            }

            panel.WriteBytes(scratch, 0, tile.Length);
        }
    }

    /// <summary>Draws the bars of one series where <see cref="BarPainter"/> does.</summary>
    private static void DrawBars(WideTile tile, ChartFrame frame, Series[] all, int number, int ink)
    {
        Series series = all[number];
        int length = series.Length, width = frame.Right + 1 - frame.Left, gap = width / length / 4, zero = frame.Zero;
        int first = IntegerMath.Max((((tile.Left - frame.Left) * length) - 1) / width, length - series.Count);
        int last = IntegerMath.Min((tile.Right + 1 - frame.Left) * length / width, length - 1);
        for (int cell = first; cell <= last; cell++)
        {
            int row = series.Rows[length - 1 - cell], start = width * cell / length;
            if (row != GraphLine.NoRow)
            {
                int room = (width * (cell + 1) / length) - gap - start;
                start += frame.Left + (gap >> 1);
                int left = start + (room * number / all.Length), right = start + (room * (number + 1) / all.Length) - 1;
                tile.Box(left, row < zero ? row : zero, right < left ? left : right, row < zero ? zero : row, ink);
            }
        }
    }
}
