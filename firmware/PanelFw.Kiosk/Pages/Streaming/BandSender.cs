using System;
using PanelFw.Display;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>
/// Sends a picture's bands round the holes that will be painted live, so that the glass never shows what is out of date.
/// The holes' edges cut the area into slabs, and each slab into spans. How much is sent follows from those alone, so no
/// picture, however damaged, can write outside its window.
/// </summary>
internal sealed class BandSender(DcsPanel panel, byte[] scratch, int bandBytes)
{
    /// <summary>Where in the scratch array the steps end. It becomes 0 when rows have been gathered over them.</summary>
    internal int StepsEnd;

    internal readonly DcsPanel Panel = panel;
    internal readonly int BandBytes = bandBytes;

    private readonly byte[] _scratch = scratch;
    private Area _frame = null!;
    private Area _area = null!;
    private short[] _holes = null!;
    private int _bandTop;
    private int _rows;

    // The row past the present slab, and the first and the one-past-last column of each of its spans.
    private int _slabEnd;
    private short[] _spans = null!;
    private int _spansEnd;

    // The same row, if the slab is one span as wide as the picture.
    private int _plainEnd;

    internal void Begin(Area frame, Area area, short[] holes)
    {
        _frame = frame;
        _area = area;
        _holes = holes;
        _bandTop = frame.Y;
        _rows = BandBytes / (Panel.PixelBytes * frame.Width);
        if (holes.Length == 0 && area.Width == frame.Width && area.Y == frame.Y)
        {
            Panel.OpenWindow(area.X, area.Y, area.Width, area.Height);
            _plainEnd = area.Y + area.Height;
            return;
        }

        _spans = new short[2 + (holes.Length >> 1)];
        _slabEnd = area.Y;
        _plainEnd = _spansEnd = 0;
    }

    /// <summary>Sends the band as so many bands in a row. False when the area is done.</summary>
    internal bool Send(int bands)
    {
        // Most bands are whole, and not the last.
        int top = _bandTop + (bands * _rows);
        if (top >= _plainEnd)
        {
            return SendWithCare(bands);
        }

        for (_bandTop = top; bands != 0; bands--)
        {
            Panel.WriteBytes(_scratch, 0, Panel.PixelBytes * _rows * _frame.Width);
        }

        return true;
    }

    private bool SendWithCare(int bands)
    {
        int stride = Panel.PixelBytes * _frame.Width, rows = _rows, bottom = _area.Y + _area.Height;
        for (; bands != 0 && _bandTop < bottom; bands--, _bandTop += rows)
        {
            int end = _bandTop + rows < bottom ? _bandTop + rows : bottom;
            if (end <= _plainEnd)
            {
                Panel.WriteBytes(_scratch, 0, (end - _bandTop) * stride);
                continue;
            }

            int alike = (_slabEnd - _bandTop) / rows;
            if (alike > 1 && bands > 1)
            {
                alike = alike < bands ? alike : bands;
                SendSpans(_bandTop, rows, alike, opens: false);
                bands -= alike - 1;
                _bandTop += (alike - 1) * rows;
                continue;
            }

            for (int y = _bandTop > _area.Y ? _bandTop : _area.Y; y < end; y = _slabEnd)
            {
                bool opens = y == _slabEnd;
                if (opens)
                {
                    Cut(y, bottom);
                }

                SendSpans(y, (_slabEnd < end ? _slabEnd : end) - y, 1, opens);
            }
        }

        return _bandTop < bottom;
    }

    private void SendSpans(int y, int rows, int times, bool opens)
    {
        for (int i = 0; i != _spansEnd; i += 2)
        {
            // One span keeps its window for the whole slab.
            int left = _spans[i], width = _spans[i + 1] - left, size = Panel.PixelBytes;
            if (opens || _spansEnd > 2)
            {
                Panel.OpenWindow(left, y, width, _slabEnd - y);
            }

            SendRows(size * (((y - _bandTop) * _frame.Width) + left - _frame.X), size * width, rows, times);
        }
    }

    /// <summary>Finds the slab that starts at a row, and its spans. The holes are in the order of their left edges.</summary>
    private void Cut(int y, int bottom)
    {
        short[] holes = _holes;
        int x = _area.X;
        _spansEnd = 0;
        _slabEnd = bottom;
        for (int i = 0; i != holes.Length; i += 4)
        {
            int top = holes[i + 1], end = holes[i + 3], edge = top > y ? top : end;
            _slabEnd = edge > y && edge < _slabEnd ? edge : _slabEnd;
            if (top <= y && end > y)
            {
                AddSpan(x, holes[i]);
                x = holes[i + 2] > x ? holes[i + 2] : x;
            }
        }

        AddSpan(x, _area.X + _area.Width);
        _plainEnd = _spansEnd == 2 && _spans[1] - _spans[0] == _frame.Width ? _slabEnd : 0;
    }

    private void AddSpan(int left, int right)
    {
        if (left < right)
        {
            _spans[_spansEnd++] = (short)left;
            _spans[_spansEnd++] = (short)right;
        }
    }

    // A copy costs a fifth of a transfer, so short rows are gathered: behind the steps if there is room, or else over them.
    private void SendRows(int first, int length, int rows, int times)
    {
        byte[] scratch = _scratch;
        int stride = Panel.PixelBytes * _frame.Width, bytes = rows * length, last = scratch.Length - length;
        int start = length == stride ? first : StepsEnd != 0 && StepsEnd + bytes <= scratch.Length ? StepsEnd : BandBytes;
        StepsEnd = start == BandBytes ? 0 : StepsEnd;
        for (int to = length == stride ? start + bytes : start; times != 0; times--)
        {
            if (to != start + bytes)
            {
                to = start;
                for (int from = first, end = first + (rows * stride); from != end; from += stride, to += length)
                {
                    if (to > last)
                    {
                        Panel.WriteBytes(scratch, start, to - start);
                        to = start;
                    }

                    Array.Copy(scratch, from, scratch, to, length);
                }
            }

            Panel.WriteBytes(scratch, start, to - start);
        }
    }
}
