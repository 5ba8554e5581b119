using System;
using PanelFw.Display;

namespace PanelFw.Raster;

/// <summary>
/// Flood, boundary and soft fill, by spans. In place of a stack of spans, each row has one range of columns still to be
/// looked at, and a mask tells what has been reached. So memory is fixed, however tangled the area.
/// </summary>
internal sealed class SeedFill(Plotter plotter)
{
    // How far, in 8-bit levels, a pixel may lie from a true mixture, which RGB565 cannot hold exactly.
    private const int Tolerance = 12;

    private readonly Plotter _plotter = plotter;

    // Each row's pending columns, as the first and one past the last, and the rows that have any.
    private readonly short[] _firsts = new short[plotter.Height];
    private readonly short[] _ends = new short[plotter.Height];
    private readonly short[] _rows = new short[plotter.Height];
    private int _pending;

    // A copy of the row being read, when the buffer is indexed.
    private readonly ushort[]? _indexes = plotter.Indexed == null ? null : new ushort[plotter.Width];

    private Kind _kind;
    private int _word;
    private int _foreground;
    private int _background;

    internal enum Kind
    {
        Flood,
        Boundary,
        Soft,
    }

    /// <summary>
    /// Fills from a seed inside the picture. The colour is the boundary's, or for a soft fill the background's.
    /// </summary>
    internal void Fill(Kind kind, int seedX, int seedY, int color, int reach)
    {
        Plotter plotter = _plotter;
        int seed = plotter.Indexed != null
            ? plotter.Indexed.GetIndex(seedX, seedY)
            : plotter.Pixels[(seedY * plotter.Width) + seedX];
        _kind = kind;
        _word = kind != Kind.Boundary ? seed : plotter.Indexed != null ? plotter.Indexed.IndexOf(color) : plotter.Encode(color);
        _foreground = plotter.ColorOf(seed);
        _background = plotter.Decode(plotter.Encode(color));
        PixelMask mask = plotter.Painter.Mask;
        mask.Clear();
        Array.Clear(_ends, 0, _ends.Length);
        _pending = 0;
        Scan(seedY, seedX, seedX + 1, mask, reach, true);
        while (_pending != 0)
        {
            int y = _rows[--_pending], end = _ends[y];
            _ends[y] = 0;
            Scan(y, _firsts[y], end, mask, reach, false);
        }
    }

    private static int Channel(int color, int shift) => (color >> shift) & 0xFF;

    /// <summary>Fills each run of a row that has a pixel in a range of columns next to one already reached.</summary>
    private void Scan(int y, int x, int end, PixelMask mask, int reach, bool isSeed)
    {
        int width = _plotter.Width, row = y * width, start = _indexes == null ? row : 0;
        ushort[] pixels = _indexes ?? _plotter.Pixels;
        while (true)
        {
            x = mask.Next(false, row + x, row + end) - row;
            if (x >= end)
            {
                return;
            }

            int right = RunEnd(pixels, start, y, x, width, 1);
            if (right == x)
            {
                x++;
                continue;
            }

            // Runs are filled whole, so this one is bounded by pixels that the fill cannot enter, not by reached ones.
            int left = RunEnd(pixels, start, y, x - 1, -1, -1) + 1;
            int near = left < reach ? 0 : left - reach, far = right + reach > width ? width : right + reach;
            if (isSeed || Touches(mask, y - 1, near, far) || Touches(mask, y + 1, near, far))
            {
                mask.Mark(row + left, row + right - 1);
                Paint(pixels, start, y, left, right);
                AddPending(y - 1, near, far);
                AddPending(y + 1, near, far);
            }

            x = right < end ? right : end;
        }
    }

    /// <summary>The first column from x, on the way to a limit, that the fill cannot enter.</summary>
    private int RunEnd(ushort[] pixels, int start, int y, int x, int limit, int step)
    {
        int word = _word;
        if (_indexes == null && _kind != Kind.Soft)
        {
            bool wanted = _kind == Kind.Flood;
            for (x += start, limit += start; x != limit && (pixels[x] == word) == wanted;)
            {
                x += step;
            }

            return x - start;
        }

        for (; x != limit; x += step)
        {
            int value = _indexes == null ? pixels[start + x] : pixels[x] = (ushort)_plotter.Indexed!.GetIndex(x, y);
            if (_kind == Kind.Soft ? ForegroundShare(_plotter.ColorOf(value)) == 0 : (value == word) != (_kind == Kind.Flood))
            {
                break;
            }
        }

        return x;
    }

    private bool Touches(PixelMask mask, int y, int first, int end) =>
        (uint)y < (uint)_plotter.Height
            && mask.Next(true, (y * _plotter.Width) + first, (y * _plotter.Width) + end) != (y * _plotter.Width) + end;

    private void AddPending(int y, int first, int end)
    {
        if ((uint)y >= (uint)_plotter.Height)
        {
            return;
        }

        if (_ends[y] == 0)
        {
            _rows[_pending++] = (short)y;
            _firsts[y] = (short)first;
        }

        _firsts[y] = (short)IntegerMath.Min(_firsts[y], first);
        _ends[y] = (short)IntegerMath.Max(_ends[y], end);
    }

    private void Paint(ushort[] pixels, int start, int y, int left, int end)
    {
        Plotter plotter = _plotter;
        if (_kind != Kind.Soft)
        {
            plotter.Box(left, y, end - 1, y);
            return;
        }

        int color = plotter.Color, plain = plotter.Decode(plotter.Ink);
        for (int x = left; x != end; left = x)
        {
            int value = pixels[start + x];
            while (x != end && pixels[start + x] == value)
            {
                x++;
            }

            plotter.SetInk(Colors.Mix(_background, plain, ForegroundShare(plotter.ColorOf(value)), 256));
            plotter.Box(left, y, x - 1, y);
        }

        plotter.SetInk(color);
    }

    /// <summary>
    /// How much of a colour is the old foreground, in 256ths, or 0 if it is no mixture of that and the background.
    /// </summary>
    private int ForegroundShare(int color)
    {
        int along = 0, squared = 0;
        for (int shift = 0; shift != 24; shift += 8)
        {
            int range = Channel(_foreground, shift) - Channel(_background, shift);
            along += range * (Channel(color, shift) - Channel(_background, shift));
            squared += range * range;
        }

        int share = along <= 0 ? 0 : along >= squared ? 256 : ((along * 256) + (squared >> 1)) / squared;
        int mixture = Colors.Mix(_background, _foreground, share, 256);
        for (int shift = 0; shift != 24; shift += 8)
        {
            if (IntegerMath.Abs(Channel(color, shift) - Channel(mixture, shift)) > Tolerance)
            {
                return 0;
            }
        }

        return share;
    }
}
