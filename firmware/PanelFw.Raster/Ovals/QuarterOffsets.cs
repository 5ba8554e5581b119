namespace PanelFw.Raster;

/// <summary>
/// The pixels of one small quarter ellipse as address offsets, in order from (0, b) to (a, 0). The visible ones are
/// always a stretch of that list, so a row of like shapes cut by a strip costs four look-ups each and then only stores.
/// </summary>
internal sealed class QuarterOffsets
{
    private const int Largest = HalfWidths.SmallRadius;

    // For the lower right and the upper right quarter. Those on the left are their negatives.
    private readonly int[] _lower = new int[(2 * Largest) + 1];
    private readonly int[] _upper = new int[(2 * Largest) + 1];

    // Where each column starts in the list, and where each row ends.
    private readonly byte[] _columnStarts = new byte[Largest + 2];
    private readonly byte[] _rowEnds = new byte[Largest + 2];
    private int _held;
    private int _askedFor;

    /// <summary>Whether the list is, or now becomes, this quarter's. It is worth making only for radii that come twice running.</summary>
    internal bool Hold(HalfWidths widths, int a, int b, int stride)
    {
        int key = (stride << 16) | (a << 8) | b;
        if (key == _held)
        {
            return true;
        }

        if (key != _askedFor)
        {
            _askedFor = key;
            return false;
        }

        short[] table = widths.Whole(a, b);
        int count = 0;
        _rowEnds[b + 1] = 0;
        for (int y = b, x = -1; y >= 0; y--)
        {
            do
            {
                if (x != table[b - y])
                {
                    _columnStarts[++x] = (byte)count;
                }

                _lower[count] = x + (y * stride);
                _upper[count++] = x - (y * stride);
            }
            while (x != table[b - y]);
            _rowEnds[y] = (byte)count;
        }

        _columnStarts[a + 1] = (byte)count;
        _held = key;
        return true;
    }

    /// <summary>Stores the visible pixels of the upper or lower two quarters, on rows that must lie within the radius.</summary>
    internal void Store(Plotter plotter, int row, int left, int right, int a, int minY, int maxY, bool lower)
    {
        ushort[] pixels = plotter.Pixels;
        ushort ink = plotter.Ink;
        int[] offsets = lower ? _lower : _upper, mirrored = lower ? _upper : _lower;
        int first = _rowEnds[maxY + 1], end = _rowEnds[minY];
        if (((left - a - plotter.Left) | (plotter.Right - right - a)) >= 0)
        {
            left += row;
            right += row;
            do
            {
                pixels[right + offsets[first]] = ink;
                pixels[left - mirrored[first]] = ink;
            }
            while (++first != end);
            return;
        }

        int i = plotter.Left - right, stop = plotter.Right - right;
        if (stop >= 0 && i <= a)
        {
            i = i > 0 && _columnStarts[i] > first ? _columnStarts[i] : first;
            stop = stop < a && _columnStarts[stop + 1] < end ? _columnStarts[stop + 1] : end;
            for (right += row; i < stop;)
            {
                pixels[right + offsets[i++]] = ink;
            }
        }

        if ((stop = left - plotter.Left) >= 0 && (i = left - plotter.Right) <= a)
        {
            i = i > 0 && _columnStarts[i] > first ? _columnStarts[i] : first;
            stop = stop < a && _columnStarts[stop + 1] < end ? _columnStarts[stop + 1] : end;
            for (left += row; i < stop;)
            {
                pixels[left - mirrored[i++]] = ink;
            }
        }
    }
}
