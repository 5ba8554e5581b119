using PanelFw.Geometry;

namespace PanelFw.Raster;

/// <summary>Takes a shape's coordinates through the canvas's transform, and checks the result against the limits.</summary>
internal sealed class Placement(Transform transform)
{
    /// <summary>The last points placed, from index <see cref="Start"/> up to <see cref="End"/>.</summary>
    internal int[] Points = null!;

    internal int Start;
    internal int End;

    /// <summary>The last point placed, or the centre of the last oval.</summary>
    internal int X;

    internal int Y;

    /// <summary>
    /// Whether the last oval's axes are level and upright, so that it has the radii <see cref="A"/> and <see cref="B"/>.
    /// </summary>
    internal bool Upright;

    internal int A;
    internal int B;

    private const int ToSubpixels = Fixed.Bits - Subpixel.Bits;

    private readonly Transform _transform = transform;
    private int[] _scratch = new int[8];

    // The last oval's points at 0 and at 90 degrees, from its centre, in subpixels.
    private int _zeroX;
    private int _zeroY;
    private int _ninetyX;
    private int _ninetyY;

    /// <summary>Room for up to four points, to be filled in and given to <see cref="Place"/>.</summary>
    internal int[] Scratch => _scratch;

    /// <summary>How far from its centre the last oval reaches at most, in subpixels.</summary>
    internal int Reach => (_zeroY | _ninetyX) == 0 && _zeroX == _ninetyY && _zeroX >= 0
        ? _zeroX + Subpixel.One
        : IntegerMath.Max(IntegerMath.Abs(_zeroX) + IntegerMath.Abs(_ninetyX),
            IntegerMath.Abs(_zeroY) + IntegerMath.Abs(_ninetyY)) + Subpixel.One;

    /// <summary>Whether the last oval's angles run anticlockwise on the screen.</summary>
    internal bool Mirrored => (long)_zeroX * _ninetyY < (long)_zeroY * _ninetyX;

    internal bool IsCircle => (_zeroX == _ninetyY && _zeroY == -_ninetyX) || (_zeroX == -_ninetyY && _zeroY == _ninetyX);

    internal void Point(int x, int y)
    {
        bool moves = !_transform.IsIdentity;
        X = moves ? _transform.MapX(x, y) : x;
        Y = moves ? _transform.MapY(x, y) : y;
        if ((uint)(X | Y) > Limits.Coordinate)
        {
            Limits.CheckPoint(X, Y);
        }
    }

    internal void Place(int[] points, int start, int end)
    {
        if (!_transform.IsIdentity)
        {
            int[] placed = end - start <= _scratch.Length ? _scratch : _scratch = new int[end - start];
            for (int i = start; i != end; i += 2)
            {
                Point(points[i], points[i + 1]);
                placed[i - start] = X;
                placed[i - start + 1] = Y;
            }

            points = placed;
            end -= start;
            start = 0;
        }

        Points = points;
        Start = start;
        End = end;
    }

    /// <summary>
    /// Places the four corners of a rectangle's area. True if it is still level and upright; then the first two points
    /// are instead its top left and bottom right pixels.
    /// </summary>
    internal bool Rectangle(int x, int y, int width, int height)
    {
        int[] p = _scratch;
        p[0] = p[6] = x;
        p[1] = p[3] = y;
        p[2] = p[4] = x + width;
        p[5] = p[7] = y + height;
        Place(p, 0, 8);
        if (!(p[0] == p[6] && p[1] == p[3] && p[2] == p[4] && p[5] == p[7])
            && !(p[0] == p[2] && p[1] == p[7] && p[4] == p[6] && p[3] == p[5]))
        {
            return false;
        }

        p[2] = IntegerMath.Max(p[0], p[4]) - 1;
        p[3] = IntegerMath.Max(p[1], p[5]) - 1;
        p[0] = IntegerMath.Min(p[0], p[4]);
        p[1] = IntegerMath.Min(p[1], p[5]);
        return true;
    }

    internal void Oval(int x, int y, int a, int b)
    {
        Transform t = _transform;
        Point(x, y);
        if (t.IsIdentity)
        {
            A = a;
            B = b;
            _zeroX = a << Subpixel.Bits;
            _ninetyY = b << Subpixel.Bits;
            _zeroY = _ninetyX = 0;
            Upright = true;
            return;
        }

        _zeroX = Offset(t.XX * a);
        _zeroY = Offset(t.YX * a);
        _ninetyX = Offset(t.XY * b);
        _ninetyY = Offset(t.YY * b);
        Upright = IsCircle || (_zeroY | _ninetyX) == 0 || (_zeroX | _ninetyY) == 0;
        A = Radius(_zeroX, _ninetyX);
        B = Radius(_zeroY, _ninetyY);
    }

    /// <summary>
    /// Cuts the last oval's radii to fit the corners of an upright box, whose edge pixels are so far apart. A circle stays one.
    /// </summary>
    internal void Fit(int width, int height)
    {
        if (A == B)
        {
            width = height = IntegerMath.Min(width, height);
        }

        A = IntegerMath.Min(A, width >> 1);
        B = IntegerMath.Min(B, height >> 1);
    }

    /// <summary>
    /// Where an angle of the last oval lies on the screen, as 0 to 359 degrees. Negative unless it is a circle that was turned
    /// by whole degrees.
    /// </summary>
    internal int Angle(int degrees)
    {
        if (_zeroX > 0 && _zeroX == _ninetyY && (_zeroY | _ninetyX) == 0)
        {
            return IntegerMath.Wrap(degrees, 360);
        }

        if (!IsCircle)
        {
            return -1;
        }

        degrees = Mirrored ? -degrees : degrees;
        long x = _zeroX, y = _zeroY;
        for (; y < 0 || (x <= 0 && (x | y) != 0); degrees += 90)
        {
            long before = x;
            x = y;
            y = -before;
        }

        // Within the quarter, search for the ray that passes within a subpixel of the oval's point at 0 degrees.
        for (int low = 0, high = 90; y != 0 && low <= high;)
        {
            int turn = (low + high) >> 1;
            long beside = (y * Fixed.Cos(turn)) - (x * Fixed.Sin(turn));
            if (beside is >= -Fixed.One and <= Fixed.One)
            {
                return IntegerMath.Wrap(degrees + turn, 360);
            }

            low = beside > 0 ? turn + 1 : low;
            high = beside > 0 ? high : turn - 1;
        }

        return y == 0 ? IntegerMath.Wrap(degrees, 360) : -1;
    }

    /// <summary>The x on the screen of a direction in the last oval's own frame.</summary>
    internal long AlongX(long cos, long sin) => (_zeroX * cos) + (_ninetyX * sin);

    /// <summary>The y on the screen of a direction in the last oval's own frame.</summary>
    internal long AlongY(long cos, long sin) => (_zeroY * cos) + (_ninetyY * sin);

    /// <summary>Traces an arc of the last oval's shape, about a centre that is placed without rounding.</summary>
    internal void Arc(CurveTracer tracer, IPathSink sink, int x, int y, int start, int sweep, bool begins, bool closed)
    {
        Transform t = _transform;
        tracer.SetEllipse((int)(((t.XX * x) + (t.XY * y) + t.X0) >> ToSubpixels),
            (int)(((t.YX * x) + (t.YY * y) + t.Y0) >> ToSubpixels), _zeroX, _zeroY, _ninetyX, _ninetyY);
        tracer.Arc(sink, start, sweep, begins, closed);
    }

    /// <summary>Traces a box with corners of the last oval's shape, about a rectangle of centres.</summary>
    internal void RoundedBox(CurveTracer tracer, IPathSink sink, int left, int top, int right, int bottom)
    {
        Arc(tracer, sink, right, top, 270, 90, true, true);
        Arc(tracer, sink, right, bottom, 0, 90, false, true);
        Arc(tracer, sink, left, bottom, 90, 90, false, true);
        Arc(tracer, sink, left, top, 180, 90, false, true);
        sink.End();
    }

    /// <summary>Traces a pie or ring slice: out along the outer arc, and back along the inner one.</summary>
    internal void Slice(CurveTracer tracer, IPathSink sink, int x, int y, int inner, int outer, int start, int sweep)
    {
        bool whole = sweep is 360 or -360;
        Oval(x, y, outer, outer);
        Arc(tracer, sink, x, y, start, sweep, true, true);
        if (whole)
        {
            sink.End();
        }

        if (!whole || inner != 0)
        {
            Oval(x, y, inner, inner);
            Arc(tracer, sink, x, y, start + sweep, -sweep, whole, true);
            sink.End();
        }
    }

    private static int Offset(long value)
    {
        Limits.CheckRadius((int)((value < 0 ? -value : value) >> Fixed.Bits));
        int size = (int)(((value < 0 ? -value : value) + (1L << (ToSubpixels - 1))) >> ToSubpixels);
        return value < 0 ? -size : size;
    }

    private static int Radius(long first, long second)
    {
        int radius = (Fixed.Sqrt((first * first) + (second * second)) + Subpixel.Half) >> Subpixel.Bits;
        Limits.CheckRadius(radius);
        return radius;
    }
}
