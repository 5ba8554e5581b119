using PanelFw.Geometry;

namespace PanelFw.Raster;

/// <summary>
/// Turns elliptic arcs and Bézier curves into chords, in subpixels. The points depend on the curve alone, so every strip
/// sees the same ones; halving the range of them finds those near the strip without working out the rest.
/// </summary>
internal sealed class CurveTracer(Plotter plotter)
{
    // The farthest that a chord strays from its curve: a sixteenth of a pixel.
    private const int Sag = Subpixel.One / 16;

    private readonly Plotter _plotter = plotter;
    private IPathSink _sink = null!;
    private int _reach;
    private int _steps;
    private bool _endsSmoothly;

    // An arc is c0 + c1 cos + c2 sin, and a Bézier curve c0 + c1 t + c2 t² + c3 t³. The x's come first, then the y's.
    private readonly long[] _c = new long[8];
    private int _start;
    private int _sweep;
    private int _x;
    private int _y;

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
        Trace(sink, ((Fixed.Sqrt(5L * radius / Sag) + 4) * IntegerMath.Abs(sweep) / 360) + 1, begins, closed, IntegerMath.Abs(sweep) == 360);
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
        Trace(sink, Fixed.Sqrt((count == 4 ? 6 : 2) * bend / (8 * Sag)) + 1, true, false, false);
    }

    private void Trace(IPathSink sink, int steps, bool begins, bool closed, bool endsSmoothly)
    {
        _sink = sink;
        _reach = sink.Reach;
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
        Halve(0, x, y, steps, _x, _y);
    }

    private void Halve(int first, int x0, int y0, int last, int x1, int y1)
    {
        int span = last - first;
        if (span == 1 || (_reach >= 0 && span < 2048 && !_plotter.Meets(x0, y0, x1, y1, _reach + (Sag * span * span) + (2 * Subpixel.One))))
        {
            _sink.LineTo(x1, y1, last != _steps || _endsSmoothly);
            return;
        }

        Evaluate(span = (first + last) >> 1);
        int x = _x, y = _y;
        Halve(first, x0, y0, span, x, y);
        Halve(span, x, y, last, x1, y1);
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
