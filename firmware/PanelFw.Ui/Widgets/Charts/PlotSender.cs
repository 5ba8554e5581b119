using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>Paints and sends an area that holds nothing but a chart's ground, rules and values, in upright tiles.</summary>
/// <remarks>
/// A strip would meet every sample, and a tile meets only its own. A tile that just fills the buffer leaves in one transfer, and
/// any other in a dozen. So a tile fills it, or overfills it by a few pixels of the bare margin under the plot.
/// </remarks>
internal static class PlotSender
{
    /// <summary>The last rows of a card may meet its corners.</summary>
    internal const int CornerRows = 4;

    private const int NarrowestTile = 16;

    /// <summary>Repaints an area of the plot, with any more rows that it takes to cut it into such tiles.</summary>
    internal static void Repaint(Chart chart, ChartFrame frame, Area area)
    {
        int room = chart.Owner!.Stage.Skin.Plotter.Room, end = chart.BoxHeight - CornerRows;
        for (int columns = room / area.Height; columns < area.Width && columns >= NarrowestTile; columns--)
        {
            int rows = ((room - 1) / columns) + 1, top = area.Y < end - rows ? area.Y : end - rows;
            if (top < frame.Top - 1)
            {
                break;
            }

            if (rows * columns == room || top + rows > frame.Bottom + 2)
            {
                area.Set(area.X, top, area.Width, rows);
                break;
            }
        }

        chart.Repaint(area);
    }

    /// <summary>Sends an area of the screen that is larger than the buffer. False if it has more of the chart in it.</summary>
    internal static bool Send(Chart chart, Stage stage, int left, int top, int width, int height)
    {
        Skin skin = stage.Skin;
        ChartFrame frame = chart.Frame(skin);
        int ground = chart.Ground(skin), room = skin.Plotter.Room, end = (top -= chart.Top) + height;
        left -= chart.Left;
        if (ground == Colors.None || frame.IsEmpty || room < NarrowestTile || left < frame.Left - 1
            || left + width > frame.Right + 2 || top < frame.Top - 1 || end > chart.BoxHeight - CornerRows)
        {
            return false;
        }

        skin.IsDimmed = false;
        for (int rows; top != end; top += rows)
        {
            rows = end - top;
            int columns = IntegerMath.Max(NarrowestTile, ((room - 1) / rows) + 1);
            if (columns > width)
            {
                columns = width;
                rows = IntegerMath.Min(rows, room / width);
            }
            else if (top + (room / columns) < frame.Bottom + 2)
            {
                while (room % columns != 0 && columns < width)
                {
                    columns++;
                }

                rows = room / columns;
            }

            SendTiles(chart, frame, stage, skin.Plotter.Encode(ground), left, left + width, top, rows, columns);
        }

        return true;
    }

    private static void SendTiles(
        Chart chart, ChartFrame frame, Stage stage, ushort ground, int left, int end, int top, int rows, int columns)
    {
        Plotter plotter = stage.Skin.Plotter;
        IPanel panel = stage.Screen.Panel;
        Series[] series = chart.Series;
        int[] inks = new int[series.Length];
        ushort rule = plotter.Encode(frame.RuleColor);
        for (int i = 0; i != inks.Length; i++)
        {
            inks[i] = plotter.Encode(chart.ColorOf(series[i], stage.Skin));
        }

        bool hasBars = chart.Bars;
        for (int room = plotter.Room; left != end; left += columns)
        {
            columns = columns < end - left ? columns : end - left;
            int count = columns * rows < room ? columns * rows : room, origin = -((top * columns) + left);
            int bottom = top + (count / columns) - 1;
            Tiles.Fill(plotter, ground, count);
            plotter.SetStride(columns);
            plotter.Frame(origin, left, top, left + columns - 1, bottom);
            plotter.SetPixelInk(rule);
            Tiles.Rules(plotter, frame.Left, frame.Right, frame.Top, frame.Bottom);
            if (hasBars)
            {
                BarPainter.Paint(chart, frame, stage.Skin);
            }

            for (int i = hasBars ? 0 : inks.Length; i-- != 0;)
            {
                plotter.SetPixelInk((ushort)inks[i]);
                series[i].DrawLine(plotter, frame);
            }

            panel.OpenWindow(chart.Left + left, chart.Top + top, columns, rows);
            Tiles.Send(plotter, panel, ground, columns * rows);
        }
    }
}
