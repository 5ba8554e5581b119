using System;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>Paints a chart's bars. Those of several series stand side by side, or with no room the first in front.</summary>
/// <remarks>
/// Filling a bar costs a copy for each of its rows. But on a plain ground, a row is the same as the one further from zero, with
/// the bars that begin on it added. So a tall tile is swept toward zero: each bar is put on its first row, and the rows between
/// are copied by doubling. The sweep passes over the rules' rows and that of zero, on which each bar is put by itself.
/// </remarks>
internal static class BarPainter
{
    // A sweep borrows eight bytes of heap for each bar. A strip may have hundreds, but a tile has few.
    private const int MostSwept = 64;

    // A bar to sweep is a long that sorts by its first row. Its left and its width are cut to the tile.
    private const int RowShift = 48;
    private const int InkShift = 32;
    private const int LeftShift = 12;
    private const int ColumnMask = (1 << LeftShift) - 1;

    internal static void Paint(Chart chart, ChartFrame frame, Skin skin)
    {
        Plotter plotter = skin.Plotter;
        int clipLeft = IntegerMath.Max(plotter.Left, frame.Left), clipRight = IntegerMath.Min(plotter.Right, frame.Right);
        if (clipLeft > clipRight)
        {
            return;
        }

        // Each sample has a cell, and cells count from the left.
        int series = chart.Series.Length, length = chart.Series[0].Length, width = frame.Right + 1 - frame.Left;
        int firstCell = clipLeft == frame.Left ? 0 : (((clipLeft - frame.Left) * length) - 1) / width;
        int endCell = ((((clipRight + 1 - frame.Left) * length) - 1) / width) + 1, gap = width / length / 4;
        int clipTop = plotter.Top, clipBottom = plotter.Bottom, zero = frame.Zero, middle = frame.Middle;
        int most = (endCell - firstCell) * series, count = 0;
        bool standApart = series == 1 || (width / length) - gap >= series;
        long[]? bars = most <= MostSwept && standApart && chart.Ground(skin) >= 0 ? new long[most] : null;
        for (int number = series - 1; number >= 0; number--)
        {
            skin.SetInk(chart.ColorOf(chart.Series[number], skin));
            short[] rows = chart.Series[number].Rows;
            ushort ink = plotter.Ink;
            for (int cell = IntegerMath.Max(firstCell, length - chart.Series[number].Count); cell < endCell; cell++)
            {
                int row = rows[length - 1 - cell], top = row < zero ? row : zero, bottom = row + zero - top;
                if (top > clipBottom || bottom < clipTop || row == GraphLine.NoRow)
                {
                    continue;
                }

                int left = width * cell / length, room = (width * (cell + 1) / length) - gap - left;
                left += frame.Left + (gap >> 1);
                int right = left + (room * (number + 1) / series) - 1;
                left += room * number / series;
                right = right < left ? left : right > clipRight ? clipRight : right;
                left = left < clipLeft ? clipLeft : left;
                int columns = right + 1 - left;
                if (columns <= 0 || left > clipRight)
                {
                    continue;
                }

                top = top < clipTop ? clipTop : top;
                bottom = bottom > clipBottom ? clipBottom : bottom;
                if (bars == null)
                {
                    plotter.Box(left, top, right, bottom);
                }
                else
                {
                    Insert(bars, count++, ((long)row << RowShift) + ((long)ink << InkShift) + (left << LeftShift) + columns);
                    if (zero == top || zero == bottom)
                    {
                        Tiles.Stamp(plotter, ink, zero, left, columns);
                    }

                    if (middle >= top && middle <= bottom)
                    {
                        Tiles.Stamp(plotter, ink, middle, left, columns);
                    }

                    if ((row == frame.Top || row == frame.Bottom) && (row == top || row == bottom))
                    {
                        Tiles.Stamp(plotter, ink, row, left, columns);
                    }
                }
            }
        }

        if (count != 0)
        {
            int wasLeft = plotter.Left, wasRight = plotter.Right;
            plotter.ShowColumns(clipLeft, clipRight);
            Sweep(plotter, frame, bars!, count, 1);
            if (bars![count - 1] >> RowShift > zero)
            {
                Sweep(plotter, frame, bars, count, -1);
            }

            plotter.ShowColumns(wasLeft, wasRight);
        }
    }

    private static void Insert(long[] sorted, int count, long bar)
    {
        int low = 0;
        for (int high = count; low != high;)
        {
            int half = (low + high) >> 1;
            if (sorted[half] < bar)
            {
                low = half + 1;
            }
            else
            {
                high = half;
            }
        }

        Array.Copy(sorted, low, sorted, low + 1, count - low);
        sorted[low] = bar;
    }

    /// <summary>Paints the bars above zero downward, with a direction of 1; or those below it upward, with -1.</summary>
    private static void Sweep(Plotter plotter, ChartFrame frame, long[] bars, int count, int direction)
    {
        // Rows are multiplied by the direction here, so that they grow toward zero either way.
        int rule = frame.Middle * direction;
        int first = direction > 0
            ? IntegerMath.Max(plotter.Top, frame.Top + 1)
            : -IntegerMath.Min(plotter.Bottom, frame.Bottom - 1);
        int last = IntegerMath.Min(direction > 0 ? plotter.Bottom : -plotter.Top, (frame.Zero * direction) - 1);
        last -= last == rule ? 1 : 0;
        int done = int.MaxValue;
        for (int i = direction > 0 ? 0 : count - 1; count != 0; count--, i += direction)
        {
            long bar = bars[i];
            int row = (int)(bar >> RowShift) * direction, left = ((int)bar >> LeftShift) & ColumnMask;
            row = row < first ? first : row;
            if ((row == rule ? ++row : row) > last)
            {
                break;
            }

            if (done < row)
            {
                Tiles.CopyRow(plotter, done, row, rule, direction);
            }

            done = row;
            Tiles.Stamp(plotter, (ushort)(bar >> InkShift), row * direction, left, (int)bar & ColumnMask);
        }

        if (done < last)
        {
            Tiles.CopyRow(plotter, done, last, rule, direction);
        }
    }
}
