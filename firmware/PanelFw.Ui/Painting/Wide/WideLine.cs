using System;
using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>
/// Draws a series' line in a <see cref="WideTile"/>, with the pixels that <see cref="GraphLine"/> gives it. A segment has one run
/// of pixels in each of its columns, which is copied from a column of ink.
/// </summary>
internal sealed class WideLine
{
    private const int Bits = Subpixel.Bits;
    private const int Size = WidePixels.Bytes;
    private const int InkBytes = 32 * Size;

    private readonly byte[] _inkColumn = new byte[InkBytes];
    private readonly WideTile _tile;
    private readonly Series _series;
    private readonly int _ink;

    internal WideLine(WideTile tile, Series series, int ink)
    {
        _tile = tile;
        _series = series;
        WidePixels.Fill(_inkColumn, 0, InkBytes, _ink = ink);
    }

    internal void Draw(ChartFrame frame)
    {
        WideTile tile = _tile;
        short[] rows = _series.Rows;
        int count = _series.Count, right = frame.Right, width = right - frame.Left, steps = _series.Length - 1;
        if (count == 1)
        {
            tile.Box(right, rows[0], right, rows[0] + 1, _ink);
        }

        // No ink lies more than one pixel outside a segment's points.
        int i = right - tile.Right > 1 ? (((right - tile.Right - 1) * steps) - 1) / width : 0;
        int end = IntegerMath.Min(count - 1, (((right - tile.Left + 2) * steps) + width - 1) / width);
        for (int x = right - (width * i / steps), toX; i < end; i++, x = toX)
        {
            int y = rows[i], toY = rows[i + 1], rise = toY - y, run = x - (toX = right - (width * (i + 1) / steps));
            if (y == GraphLine.NoRow || toY == GraphLine.NoRow)
            {
                // A point between two gaps is a dot.
                if (y != GraphLine.NoRow && (i == 0 || rows[i - 1] == GraphLine.NoRow))
                {
                    tile.Box(x - 1, y - 1, x + 1, y + 1, _ink);
                }
                else if (toY != GraphLine.NoRow && i + 2 == count)
                {
                    tile.Box(toX - 1, toY - 1, toX + 1, toY + 1, _ink);
                }
            }
            else if (rise > run)
            {
                DrawSteep(x, y, rise + 1, run, -1);
            }
            else if (-rise > run)
            {
                DrawSteep(toX, toY, 1 - rise, run, 1);
            }
            else
            {
                DrawShallow(x, y, toX, run == 0 ? 0 : (rise << Bits) / run);
            }
        }
    }

    private void DrawShallow(int x, int y, int toX, int slope)
    {
        WideTile tile = _tile;
        byte[] bytes = tile.Bytes, ink = _inkColumn;
        int first = x < tile.Right ? x : tile.Right, stride = tile.Stride, lastRow = tile.Bottom - tile.Top, row;
        int position = ((y - tile.Top) << Bits) + Subpixel.Half + ((x - first) * slope);
        int last = toX > tile.Left ? (toX - tile.Left) * stride : 0;
        for (int column = (first - tile.Left) * stride; column >= last; column -= stride, position += slope)
        {
            if ((uint)(row = position >> Bits) < (uint)lastRow)
            {
                Array.Copy(ink, 0, bytes, column + (Size * row), 2 * Size);
            }
            else if (row == lastRow || row == -1)
            {
                Array.Copy(ink, 0, bytes, row < 0 ? column : column + (Size * row), Size);
            }
        }
    }

    /// <summary>Draws a segment from its top point down. It goes so many columns left, with -1, or right, with 1.</summary>
    /// <remarks>
    /// Its row k lies (k * speed + bias) / 256 columns on, so dividing by the speed gives the row at which a column begins.
    /// If the segment is thick, each column also has the rows of the one to its right.
    /// </remarks>
    private void DrawSteep(int x, int top, int tall, int run, int direction)
    {
        WideTile tile = _tile;
        int speed = (run << Bits) / tall, more = tall <= GraphLine.SteepestThick * run ? 1 : 0;
        if (speed == 0)
        {
            tile.Box(x, top, x, top + tall, _ink);
            return;
        }

        // The columns that show, counted from x.
        x -= direction < 0 ? more : 0;
        int near = direction > 0 ? tile.Left - x : x - tile.Right, far = near + tile.Right - tile.Left;
        near = near > -more ? near : -more;
        far = far < run ? far : run;

        // The rows that show, counted from the top point.
        int above = tile.Top - top, least = above > 0 ? above : 0;
        int end = (tile.Bottom - top < tall ? tile.Bottom - top : tall) + 1;
        int bias = direction > 0 ? Subpixel.Half : Subpixel.Half - 1;
        int reach = (1 + more) << Bits, position = (near << Bits) - bias + speed - 1;
        int column = ((x + (direction * near) - tile.Left) * tile.Stride) - (Size * above);
        for (; near <= far; near++, position += Subpixel.One, column += direction * tile.Stride)
        {
            int from = position / speed, to = (position + reach) / speed;
            from = from > least ? from : least;
            int length = Size * ((to < end ? to : end) - from);
            if (length > InkBytes)
            {
                Array.Copy(_inkColumn, 0, tile.Bytes, column + (Size * from), InkBytes);
                WidePixels.Repeat(tile.Bytes, column + (Size * from), InkBytes, length);
            }
            else if (length > 0)
            {
                Array.Copy(_inkColumn, 0, tile.Bytes, column + (Size * from), length);
            }
        }
    }
}
