using PanelFw.Geometry;

namespace PanelFw.Raster;

/// <summary>
/// Gives a smooth polygon the chords of closed paths that are elliptic arcs, joined by straight lines. All are in subpixels.
/// </summary>
/// <remarks>
/// Seen from the centre, the middle of an arc of angle a is the sum of its ends over 2 cos(a / 2). So halving an arc takes no
/// sine, and what misses the visible rows is not halved further. Which columns are visible plays no part, or a clip would move
/// pixels.
/// </remarks>
internal sealed class ArcPath(Plotter plotter, SmoothPolygon polygon)
{
    internal int CentreX;
    internal int CentreY;

    // While an arc is halved, its points have this many bits more than subpixels.
    private const int Finer = 6;

    // The farthest that a chord strays from its curve: a sixteenth of a pixel.
    private const long Sag = (Subpixel.One / 16) << Finer;

    // So many halvings bring a quarter of the largest ellipse within that.
    private const int Deepest = 12;

    // 1 / 2 cos(a / 2) for the angle at each depth. These, and the sine and cosine, are of a piece of the sweep that was asked
    // for last.
    private readonly int[] _factors = new int[Deepest];
    private int _pieceTwelfths;
    private int _pieceCos;
    private int _pieceSin;

    // The ellipse's points at 0 and at 90 degrees, from its centre.
    private int _zeroX;
    private int _zeroY;
    private int _ninetyX;
    private int _ninetyY;

    // The visible rows' limits from the centre, with a subpixel to spare.
    private long _top;
    private long _bottom;

    private bool _isOpen;
    private int _firstX;
    private int _firstY;
    private int _lastX;
    private int _lastY;

    internal void SetRadii(int zeroX, int zeroY, int ninetyX, int ninetyY)
    {
        _zeroX = zeroX;
        _zeroY = zeroY;
        _ninetyX = ninetyX;
        _ninetyY = ninetyY;
    }

    /// <summary>Adds an arc of up to a turn either way, joined to the path so far.</summary>
    internal void Arc(int start, int sweep)
    {
        int size = sweep < 0 ? -sweep : sweep, pieces = (size + 89) / 90;
        if (12 * size / pieces != _pieceTwelfths)
        {
            Prepare(12 * size / pieces);
        }

        _top = (((long)plotter.Top << Subpixel.Bits) - CentreY - 1) << Finer;
        _bottom = (((plotter.Bottom + 1L) << Subpixel.Bits) - CentreY + 1) << Finer;
        long cos = start == 0 ? Fixed.One : Fixed.Cos(start);
        long sin = start == 0 ? 0 : Fixed.Sin(start), turn = sweep < 0 ? -_pieceSin : _pieceSin;
        long x = Along(_zeroX, _ninetyX, cos, sin), y = Along(_zeroY, _ninetyY, cos, sin);
        JoinTo(CentreX + (int)(x >> Finer), CentreY + (int)(y >> Finer));
        for (; pieces != 0; pieces--)
        {
            long nextCos = ((cos * _pieceCos) - (sin * turn)) >> Fixed.Bits;
            sin = ((sin * _pieceCos) + (cos * turn)) >> Fixed.Bits;
            cos = nextCos;
            long nextX = Along(_zeroX, _ninetyX, cos, sin), nextY = Along(_zeroY, _ninetyY, cos, sin);
            Halve(x, y, nextX, nextY, 0);
            x = nextX;
            y = nextY;
        }

        _lastX = CentreX + (int)(x >> Finer);
        _lastY = CentreY + (int)(y >> Finer);
    }

    internal void Close()
    {
        JoinTo(_firstX, _firstY);
        _isOpen = false;
    }

    /// <summary>
    /// One coordinate of a point of the ellipse. Half a subpixel is added, so that cutting off the finer bits rounds it.
    /// </summary>
    private static long Along(int zero, int ninety, long cos, long sin) =>
        ((zero * cos) + (ninety * sin) + (Fixed.One / 2)) >> (Fixed.Bits - Finer);

    /// <summary>Works out what depends on a piece's angle, which is in twelfths of a degree.</summary>
    private void Prepare(int twelfths)
    {
        _pieceTwelfths = twelfths;
        _pieceCos = Fixed.Cos(twelfths, 12);
        _pieceSin = Fixed.Sin(twelfths, 12);
        long cos = _pieceCos;
        for (int depth = 0; depth != Deepest; depth++)
        {
            cos = Fixed.Sqrt((Fixed.One + cos) << (Fixed.Bits - 1), Fixed.One);
            _factors[depth] = (int)((1L << ((2 * Fixed.Bits) - 1)) / cos);
        }
    }

    private void JoinTo(int x, int y)
    {
        if (_isOpen)
        {
            polygon.Add(_lastX, _lastY, x, y);
            return;
        }

        _isOpen = true;
        _firstX = x;
        _firstY = y;
    }

    private void Halve(long x0, long y0, long x1, long y1, int depth)
    {
        // The first half is a call, and the second is the next pass.
        while (true)
        {
            // The arc lies in the triangle of its ends and a tip, which is three times as far from the chord as its middle is.
            long factor = _factors[depth++], sumY = y0 + y1, y = (sumY * factor) >> Fixed.Bits, tip = (3 * y) - sumY;
            long top = _top, bottom = _bottom;
            if ((((y0 - top) & (y1 - top) & (tip - top)) | ((bottom - y0) & (bottom - y1) & (bottom - tip))) < 0)
            {
                return;
            }

            long x = ((x0 + x1) * factor) >> Fixed.Bits, twiceSagX = x + x - x0 - x1, twiceSagY = y + y - sumY;
            if ((twiceSagX * twiceSagX) + (twiceSagY * twiceSagY) <= 4 * Sag * Sag)
            {
                polygon.Add(CentreX + (int)(x0 >> Finer), CentreY + (int)(y0 >> Finer),
                    CentreX + (int)(x1 >> Finer), CentreY + (int)(y1 >> Finer));
                return;
            }

            Halve(x0, y0, x, y, depth);
            x0 = x;
            y0 = y;
        }
    }
}
