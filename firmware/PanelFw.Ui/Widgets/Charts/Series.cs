using System;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>One of a chart's series: its samples, the newest first, and how they are drawn.</summary>
internal sealed class Series(int length, string? text, int color)
{
    internal readonly int Length = length;
    internal readonly string? Text = text;
    internal readonly int Color = color;

    /// <summary>How many samples it shows.</summary>
    internal int Count;

    // A line is repainted in this many pieces, each only as tall as it needs to be.
    private const int Pieces = 6;

    // The row of a gap, which is below any strip.
    private const short NoRow = short.MaxValue;

    // Each sample's row, and then that of the one that has just been dropped.
    private readonly short[] _rows = new short[length + 1];
    private bool _dropped;

    // Where its Samples are, and how many of their changes it shows.
    private int[] _cells = new int[Samples.FirstAt + length];
    private int _at;
    private int _changes;

    internal int Latest => _cells[_at + Samples.FirstAt];

    /// <summary>Has it show samples that are kept elsewhere.</summary>
    internal void Bind(int[] cells, int at)
    {
        _cells = cells;
        _at = at;
        _ = TakeChanges();
    }

    internal void Share(Series other) => Bind(other._cells, other._at);

    internal void Add(int value) => Samples.Add(_cells, _at, Length, value);

    internal void Clear() => Samples.Clear(_cells, _at);

    /// <summary>Catches up with its samples, and says how many changes that took.</summary>
    internal int TakeChanges()
    {
        int changes = _cells[_at + Samples.ChangesAt] - _changes;
        _changes += changes;
        _dropped = changes == 0 ? _dropped : Count == Length;
        Count = _cells[_at];
        return changes;
    }

    internal int LatestKnown(int otherwise)
    {
        int at = _at + Samples.FirstAt, end = at + Count;
        while (at != end && _cells[at] == Samples.Gap)
        {
            at++;
        }

        return at == end ? otherwise : _cells[at];
    }

    /// <summary>Works out the rows of all its samples.</summary>
    internal void Place(Chart chart, ChartFrame frame)
    {
        _dropped = false;
        long least = chart.Minimum, range = chart.Maximum == least ? 1 : chart.Maximum - least, height = frame.Bottom - frame.Top;
        for (int i = 0; i < Count; i++)
        {
            int sample = _cells[_at + Samples.FirstAt + i];
            long above = sample - least;
            _rows[i] = sample == Samples.Gap
                ? NoRow
                : (short)(frame.Bottom - ((above < 0 ? 0 : above > range ? range : above) * height / range));
        }
    }

    /// <summary>Moves the rows along for a sample that has been added, and repaints where they were and where they are.</summary>
    internal void Shift(Chart chart, ChartFrame frame)
    {
        Array.Copy(_rows, 0, _rows, 1, Length);
        _rows[0] = Latest == Samples.Gap ? NoRow : (short)frame.RowOf(Latest);
        int each = chart.Bars ? Length : (Length / Pieces) + 1;
        for (int first = 0; first == 0 || first < Count - 1; first += each)
        {
            Repaint(chart, frame, first, IntegerMath.Min(first + each, Length - 1));
        }
    }

    /// <summary>Repaints the piece between two samples, where it is and where it was before the last was added.</summary>
    internal void Repaint(Chart chart, ChartFrame frame, int first, int last)
    {
        short[] rows = _rows;
        int top = chart.Bars ? frame.Zero : NoRow, bottom = chart.Bars ? top : 0, width = frame.Right - frame.Left;
        for (int i = IntegerMath.Min(last + 1, Count - (_dropped ? 0 : 1)); i >= first; i--)
        {
            int row = rows[i];
            top = row < top ? row : top;
            bottom = row > bottom && row != NoRow ? row : bottom;
        }

        int right = frame.Right - (width * first / (Length - 1));
        int left = frame.Right - (width * (chart.Bars ? last : IntegerMath.Min(last, Count - 1)) / (Length - 1));
        chart.Repaint(left - 1, top, Count == 0 ? 0 : right - left + 2, bottom - top + 2);
    }

    /// <summary>Draws it in the plotter's ink. It is two pixels thick, but for its steepest pieces.</summary>
    internal void PaintLine(Plotter plotter, ChartFrame frame)
    {
        short[] rows = _rows;
        int width = frame.Right - frame.Left, steps = Length - 1;
        int right = frame.Right, above = plotter.Top - 1, bottom = plotter.Bottom;
        if (Count == 1 && rows[0] != NoRow)
        {
            plotter.Box(right, rows[0], right, rows[0] + 1);
        }

        int i = width <= 0 ? Count : (right - plotter.Right - 2) * steps / width;
        int end = width <= 0 ? 0 : ((right - plotter.Left + 1) * steps / width) + 1;
        i = i > 0 ? i : 0;
        end = end < Count ? end : Count - 1;
        while (i < end)
        {
            // Most of a tall chart's samples are above the strip or below it, as the one before was.
            int from = rows[i];
            if (from > bottom)
            {
                while (i != end && rows[i + 1] > bottom)
                {
                    i++;
                }
            }
            else if (from < above)
            {
                while (i != end && rows[i + 1] < above)
                {
                    i++;
                }
            }

            if (i != end)
            {
                // A sample beside a gap is a dot.
                int x = right - (width * i / steps), nextX = right - (width * (i + 1) / steps);
                int row = rows[i], nextRow = rows[i + 1];
                if (row != NoRow && nextRow != NoRow)
                {
                    GraphLine.Draw(plotter, x, row, nextX, nextRow);
                }
                else if (row != nextRow)
                {
                    x = row == NoRow ? nextX : x;
                    row = row == NoRow ? nextRow : row;
                    plotter.Box(x, row, x, row + 1);
                }

                i++;
            }
        }
    }

    /// <summary>Draws it in the plotter's ink, as one of so many series whose bars stand side by side.</summary>
    internal void PaintBars(Plotter plotter, ChartFrame frame, int number, int series)
    {
        int width = frame.Right + 1 - frame.Left, gap = width / Length / 4, zero = frame.Zero;
        for (int i = 0; i < Count; i++)
        {
            int row = _rows[i], top = row < zero ? row : zero, bottom = row < zero ? zero : row;
            if (top <= plotter.Bottom && bottom >= plotter.Top && row != NoRow)
            {
                int left = frame.Left + (width * (Length - 1 - i) / Length);
                int room = frame.Left + (width * (Length - i) / Length) - gap - left;
                left += gap >> 1;
                plotter.Box(left + (room * number / series), top,
                    left + IntegerMath.Max(room * (number + 1) / series, (room * number / series) + 1) - 1, bottom);
            }
        }
    }
}
