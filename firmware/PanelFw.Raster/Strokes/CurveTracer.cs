using PanelFw.Geometry;

namespace PanelFw.Raster;

/// <summary>
/// Turns elliptic arcs and Bézier curves into chords, in subpixels. The points depend on the curve alone, so every strip
/// sees the same ones; halving the range of them finds those near the strip without working out the rest.
/// </summary>
/// <remarks>
/// Dashes by true length need the length of what is passed over. A circle's is known, and any other curve is halved into
/// nearly flat stretches whose lengths are estimated. From there on each stretch shares its length between its halves,
/// so a point's distance along the curve is the same whichever stretches are opened.
/// </remarks>
internal sealed class CurveTracer(Plotter plotter)
{
    // The farthest that a chord strays from its curve: a sixteenth of a pixel.
    private const int ChordTolerance = Subpixel.One / 16;

    // A stretch is measured once it is at most an eighth of its curve, and two chords gain at most 1/128 on one.
    private const int FewestStretches = 8;
    private const int Flatness = 128;

    private const long Pi = 843_314_857;
    private const int PiBits = 28;

    private readonly Plotter _plotter = plotter;
    private IPathSink _sink = null!;
    private int _reach;
    private Dashing _dashing;
    private int _steps;
    private bool _endsSmoothly;

    // An arc is c0 + c1 cos + c2 sin, and a Bézier curve c0 + c1 t + c2 t² + c3 t³. The x's come first, then the y's.
    private readonly long[] _c = new long[8];
    private int _start;
    private int _sweep;
    private int _x;
    private int _y;

    /// <summary>Whether the curve is an arc of a circle, so that its chords are all as long.</summary>
    private bool IsCircular => _sweep != 0 && ((_c[1] == _c[6] && _c[5] == -_c[2]) || (_c[1] == -_c[6] && _c[5] == _c[2]));

    /// <summary>Sets up the ellipse whose points at 0 and at 90 degrees lie at these offsets from its centre.</summary>
    internal void SetEllipse(int x, int y, int zeroX, int zeroY, int ninetyX, int ninetyY)
    {
        long[] c = _c;
        c[0] = x;
        c[1] = zeroX;
        c[2] = ninetyX;
        c[4] = y;
        c[5] = zeroY;
        c[6] = ninetyY;
    }

    /// <summary>Traces an arc of the ellipse, as the start of a path or joined to the path so far.</summary>
    internal void Arc(IPathSink sink, int start, int sweep, bool begins, bool closed)
    {
        // A chord of angle a sags by r a² / 8 at most, and a full turn is less than 6.3.
        long[] c = _c;
        int radius = Fixed.Sqrt((c[1] * c[1]) + (c[2] * c[2]) + (c[5] * c[5]) + (c[6] * c[6]));
        _start = start;
        _sweep = sweep;
        Trace(sink, ((Fixed.Sqrt(5L * radius / ChordTolerance) + 4) * IntegerMath.Abs(sweep) / 360) + 1,
            begins, closed, IntegerMath.Abs(sweep) == 360);
    }

    /// <summary>
    /// Traces a whole path that is an upright box with elliptic corners, about a rectangle of centres. All are in pixels.
    /// </summary>
    internal void RoundedBox(IPathSink sink, int left, int top, int right, int bottom, int a, int b)
    {
        // Nothing shows if the visible rectangle lies well within the centres.
        Plotter plotter = _plotter;
        int reach = (sink.Reach >> Subpixel.Bits) + 3;
        if (plotter.Left - reach > left && plotter.Right + reach < right
            && plotter.Top - reach > top && plotter.Bottom + reach < bottom)
        {
            return;
        }

        for (int corner = 0; corner < 4; corner++)
        {
            SetEllipse((corner < 2 ? right : left) << Subpixel.Bits,
                (corner is 1 or 2 ? bottom : top) << Subpixel.Bits, a << Subpixel.Bits, 0, 0, b << Subpixel.Bits);
            Arc(sink, 90 * ((corner + 3) & 3), 90, corner == 0, true);
        }

        sink.End();
    }

    /// <summary>Traces a whole path that is one curve, from three or four x, y pairs in pixels.</summary>
    internal void Bezier(IPathSink sink, int[] points, int count)
    {
        long bend = 0;
        for (int axis = 0; axis < 2; axis++)
        {
            long p0 = points[axis], p1 = points[axis + 2], p2 = points[axis + 4], p3 = count == 4 ? points[axis + 6] : 0;
            long first = (p0 - p1 - p1 + p2) << Subpixel.Bits, second = count == 4 ? (p1 - p2 - p2 + p3) << Subpixel.Bits : first;
            _c[4 * axis] = p0 << Subpixel.Bits;
            _c[(4 * axis) + 1] = ((count - 1) * (p1 - p0)) << Subpixel.Bits;
            _c[(4 * axis) + 2] = count == 4 ? 3 * first : first;
            _c[(4 * axis) + 3] = second - first;
            bend += IntegerMath.Max(IntegerMath.Abs((int)first), IntegerMath.Abs((int)second));
        }

        // A chord of a step h sags by h² / 8 times the second derivative at most.
        _sweep = 0;
        Trace(sink, Fixed.Sqrt((count == 4 ? 6 : 2) * bend / (8 * ChordTolerance)) + 1, true, false, false);
    }

    private static int Distance(long x, long y) => Fixed.Sqrt((x * x) + (y * y), (x < 0 ? -x : x) + (y < 0 ? -y : y));

    /// <summary>
    /// Whether all a stretch's chords have its own major axis and direction, so that it is as many pixels long as they are.
    /// Neighbouring chords differ by 8 sags at most, and a pixel more allows for rounding their ends.
    /// </summary>
    private static bool KeepsItsAxis(int x, int y, int span) =>
        IntegerMath.Abs(IntegerMath.Abs(x) - IntegerMath.Abs(y))
        > span * ((6 * ChordTolerance * span) + Subpixel.One + ChordTolerance);

    private void Trace(IPathSink sink, int steps, bool begins, bool closed, bool endsSmoothly)
    {
        _sink = sink;
        _reach = sink.Reach;
        _dashing = sink.Dashing;
        _steps = steps;
        _endsSmoothly = endsSmoothly;
        Evaluate(0);
        int x = _x, y = _y;
        if (begins)
        {
            sink.Begin(x, y, closed);
        }
        else
        {
            sink.LineTo(x, y, false);
        }

        Evaluate(steps);
        int endX = _x, endY = _y, length = -1;

        // Dashes need not be counted along a curve that is the whole path, if none of it shows.
        if (_dashing != Dashing.None && begins && (!closed || endsSmoothly) && !Shows(0, x, y, steps, endX, endY))
        {
            return;
        }

        if (_dashing == Dashing.Length && IsCircular && Distance(_c[1], _c[5]) is >= Subpixel.One and var radius)
        {
            length = (int)(radius * Pi * IntegerMath.Abs(_sweep) / (180L << PiBits));
        }

        Subdivide(0, x, y, steps, endX, endY, length);
    }

    private bool Misses(int span, int x0, int y0, int x1, int y1) =>
        span < 2048 && !_plotter.Meets(x0, y0, x1, y1, _reach + (ChordTolerance * span * span) + (2 * Subpixel.One));

    private bool Shows(int first, int x0, int y0, int last, int x1, int y1)
    {
        bool misses = Misses(last - first, x0, y0, x1, y1);
        if (misses || last - first == 1)
        {
            return !misses;
        }

        int middle = (first + last) >> 1;
        Evaluate(middle);
        int x = _x, y = _y;
        return Shows(first, x0, y0, middle, x, y) || Shows(middle, x, y, last, x1, y1);
    }

    /// <summary>Traces a stretch, whose length is negative if it has not been measured.</summary>
    private void Subdivide(int first, int x0, int y0, int last, int x1, int y1, int length)
    {
        int span = last - first;

        // A stretch that cannot show is taken as one chord, provided that the dashes after it stay in step.
        if (span == 1
            || ((_dashing == Dashing.None || length >= 0 || (_dashing == Dashing.Pixels && KeepsItsAxis(x1 - x0, y1 - y0, span)))
                && Misses(span, x0, y0, x1, y1)))
        {
            if (length < 0)
            {
                _sink.LineTo(x1, y1, last != _steps || _endsSmoothly);
            }
            else
            {
                ((WideStroker)_sink).ChordTo(x1, y1, last != _steps || _endsSmoothly, length);
            }

            return;
        }

        int middle = (first + last) >> 1, share = -1;
        Evaluate(middle);
        int x = _x, y = _y;
        if (length >= 0 && IsCircular)
        {
            share = (int)((long)length * (middle - first) / span);
        }
        else if (length >= 0 || (_dashing == Dashing.Length && span > 4 && span * FewestStretches <= _steps))
        {
            int before = Distance(x - x0, y - y0), both = before + Distance(x1 - x, y1 - y);
            if (length < 0 && both - Distance(x1 - x0, y1 - y0) is var gain && gain <= both / Flatness)
            {
                // Huygens's rule: the curve is longer than two chords by a third of what they gain on one.
                length = both + (gain / 3);
            }

            share = length <= 0 ? length : (int)((long)length * before / IntegerMath.Max(1, both));
        }

        Subdivide(first, x0, y0, middle, x, y, share);
        Subdivide(middle, x, y, last, x1, y1, length < 0 ? length : length - share);
    }

    private void Evaluate(int step)
    {
        long[] c = _c;
        long steps = _steps;
        if (_sweep == 0)
        {
            _x = (int)(c[0] + (((((c[3] * step / steps) + c[2]) * step / steps) + c[1]) * step / steps));
            _y = (int)(c[4] + (((((c[7] * step / steps) + c[6]) * step / steps) + c[5]) * step / steps));
            return;
        }

        long angle = (_start * steps) + (_sweep * step), cos = Fixed.Cos(angle, _steps), sin = Fixed.Sin(angle, _steps);
        _x = (int)(c[0] + (((c[1] * cos) + (c[2] * sin) + (Fixed.One / 2)) >> Fixed.Bits));
        _y = (int)(c[4] + (((c[5] * cos) + (c[6] * sin) + (Fixed.One / 2)) >> Fixed.Bits));
    }
}
