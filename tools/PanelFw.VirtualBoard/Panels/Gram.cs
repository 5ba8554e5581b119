namespace PanelFw.VirtualBoard;

/// <summary>A controller's picture memory and the counters that address it.</summary>
internal sealed class Gram
{
    private readonly int[] _colors;
    private int _column;
    private int _row;

    internal Gram(int width, int height)
    {
        Width = width;
        Height = height;

        // It powers up holding noise, and no reset clears it.
        Random noise = new(width);
        _colors = [.. Enumerable.Range(0, width * height).Select(_ => noise.Next(1 << 24))];
    }

    internal int Width { get; }

    internal int Height { get; }

    internal (int First, int Last) Columns { get; set; }

    internal (int First, int Last) Rows { get; set; }

    internal bool MirrorX { get; set; }

    internal bool MirrorY { get; set; }

    internal bool SwapAxes { get; set; }

    internal int this[int x, int y] => _colors[(y * Width) + x];

    internal void OpenWholeWindow()
    {
        Columns = (0, (SwapAxes ? Height : Width) - 1);
        Rows = (0, (SwapAxes ? Width : Height) - 1);
    }

    internal void Rewind() => (_column, _row) = (Columns.First, Rows.First);

    internal void Write(int color)
    {
        // The axes swap first, so the mirrors always act on the physical ones.
        (int x, int y) = SwapAxes ? (_row, _column) : (_column, _row);
        if (x >= Width || y >= Height)
        {
            throw new BoardFaultException(
                $"A pixel was written to column {_column}, row {_row}, outside the panel's memory, and would be dropped. "
                + "Check the window and the rotation.");
        }

        _colors[((MirrorY ? Height - 1 - y : y) * Width) + (MirrorX ? Width - 1 - x : x)] = color;

        // A window may end beyond the memory, and the counters then turn at its edge. Drivers in wide use rely on that.
        if (++_column > Math.Min(Columns.Last, (SwapAxes ? Height : Width) - 1))
        {
            _column = Columns.First;
            _row = _row == Math.Min(Rows.Last, (SwapAxes ? Width : Height) - 1) ? Rows.First : _row + 1;
        }
    }
}
