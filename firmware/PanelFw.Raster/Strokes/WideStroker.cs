namespace PanelFw.Raster;

/// <summary>
/// Cuts a path into dashes, by true length, and those into bodies, caps and joins. Each piece is drawn as it comes, so a
/// path of any length needs no memory. A segment waits for the next point, which tells whether it is the last.
/// </summary>
internal sealed class WideStroker(Plotter plotter, DashPattern dashes, StrokePieces pieces) : IPathSink
{
    private const long Endless = 1L << 40;

    private readonly Plotter _plotter = plotter;
    private readonly DashPattern _dashes = dashes;
    private readonly StrokePieces _pieces = pieces;
    private readonly Heading _heading = new();
    private readonly Heading _before = new();
    private readonly Heading _first = new();
    private int _reach;
    private bool _closed;
    private int _firstX;
    private int _firstY;

    // The waiting segment, if its ends differ.
    private int _x0;
    private int _y0;
    private int _x1;
    private int _y1;
    private bool _smooth0;
    private bool _smooth1;
    private bool _isFirst;

    // How far into the dash pattern the waiting segment starts, in subpixels.
    private long _phase;

    // How much of the pattern the waiting segment takes, if it stands for a stretch of a curve. Negative for its own length.
    private int _measure;

    // Whether a dash that shows runs up to the waiting segment, and whether a closed path began with one.
    private bool _inDash;
    private bool _beganWithDash;

    public int Reach => _pieces.HalfWidth * IntegerMath.Max(2, _pieces.Join == LineJoin.Miter ? _pieces.MiterLimit : 0);

    public Dashing Dashing => _dashes.Period == 0 ? Dashing.None : Dashing.Length;

    public void Begin(int x, int y, bool closed)
    {
        _reach = Reach + (2 * Subpixel.One);
        _firstX = _x0 = _x1 = x;
        _firstY = _y0 = _y1 = y;
        _closed = closed;
        _isFirst = true;
        _smooth1 = _inDash = _beganWithDash = false;
        _phase = 0;
        _measure = -1;
    }

    public void LineTo(int x, int y, bool smooth)
    {
        if (x == _x1 && y == _y1)
        {
            _smooth1 &= smooth;
            return;
        }

        if (_x0 != _x1 || _y0 != _y1)
        {
            Segment(false);
        }

        _x0 = _x1;
        _y0 = _y1;
        _smooth0 = _smooth1;
        _x1 = x;
        _y1 = y;
        _smooth1 = smooth;
        _measure = -1;
    }

    public void End()
    {
        if (_closed)
        {
            LineTo(_firstX, _firstY, _smooth1);
        }

        if (_x0 != _x1 || _y0 != _y1)
        {
            Segment(!_closed);
        }
        else
        {
            // A path of one point is its two caps.
            _before.Set(1, 0);
            _first.Set(_before);
            _inDash = _beganWithDash = true;
            _closed = false;
        }

        Finish();
    }

    /// <summary>Goes on to a point by a chord that takes <paramref name="measure"/> subpixels of the dash pattern.</summary>
    internal void ChordTo(int x, int y, bool smooth, int measure)
    {
        bool moves = x != _x1 || y != _y1;
        LineTo(x, y, smooth);
        _measure = moves ? measure : _measure;
    }

    /// <summary>
    /// A whole path, clockwise round a rectangle. A side of no length still has a heading, so there are always four joins.
    /// </summary>
    internal void Rectangle(int left, int top, int right, int bottom)
    {
        Begin(left, top, true);
        for (int side = 0; side < 4; side++)
        {
            _x0 = _x1;
            _y0 = _y1;
            _x1 = side < 2 ? right : left;
            _y1 = side is 1 or 2 ? bottom : top;
            _smooth0 = false;
            _heading.Set((side & 1) == 0 ? 1 - side : 0, (side & 1) == 0 ? 0 : 2 - side);
            Segment(false);
        }

        Finish();
    }

    private void Finish()
    {
        if (_closed && _inDash && _beganWithDash)
        {
            _pieces.Corner(_before, _first, _x1, _y1, _smooth1);
            if (_smooth1 && _dashes.Period != 0)
            {
                _pieces.Inside(_before, _first, _x1, _y1, _heading.Set(_x1 - _x0, _y1 - _y0));
            }

            return;
        }

        if (_inDash)
        {
            _pieces.End(_before, _x1, _y1, 1);
        }

        if (_beganWithDash)
        {
            _pieces.End(_first, _firstX, _firstY, -1);
        }
    }

    private void Segment(bool isLast)
    {
        bool near = _plotter.Meets(_x0, _y0, _x1, _y1, _reach), joins = _inDash;
        long period = (long)_dashes.Period << Subpixel.Bits;
        _inDash = false;
        if (near || period != 0)
        {
            int length = _x0 == _x1 && _y0 == _y1 ? 0 : _heading.Set(_x1 - _x0, _y1 - _y0);
            if (period == 0)
            {
                Dash(_isFirst ? 0 : -1, Endless, length, joins, isLast);
            }
            else
            {
                int measure = _measure < 0 ? length : _measure;
                if (near)
                {
                    Dashes(length, measure, period, joins, isLast);
                }

                _phase = (_phase + measure) % period;
            }

            _before.Set(_heading);
        }

        _isFirst = false;
    }

    /// <summary>Draws the dashes that lie beside the visible rectangle, finding the first by arithmetic.</summary>
    private void Dashes(int length, int measure, long period, bool joins, bool isLast)
    {
        Plotter plotter = _plotter;
        Heading way = _heading;
        long from = Along(way.X > 0 ? plotter.Left : plotter.Right, way.Y > 0 ? plotter.Top : plotter.Bottom) - _reach;
        long to = Along(way.X > 0 ? plotter.Right : plotter.Left, way.Y > 0 ? plotter.Bottom : plotter.Top) + _reach;
        from = from < 0 ? 0 : from;
        if (measure != length)
        {
            from = from * measure / length;
            to = (to * measure / length) + 1;
        }

        long start = from - ((_phase + from) % period), end;
        for (int index = 0; (start < measure || start <= 0) && start <= to; index++, start = end)
        {
            end = start + ((long)_dashes.Length(index) << Subpixel.Bits);
            if ((index & 1) == 0 && (end > from || start == from))
            {
                Dash(OnChord(start, length, measure), OnChord(end, length, measure), length, joins, isLast);
            }
        }
    }

    /// <summary>Where a distance in the dash pattern falls on the waiting segment.</summary>
    private static long OnChord(long distance, int length, int measure) =>
        distance <= 0 ? distance : distance >= measure ? distance - measure + length : distance * length / measure;

    private long Along(int x, int y) =>
        ((((x << Subpixel.Bits) - _x0) * _heading.X) + (((y << Subpixel.Bits) - _y0) * _heading.Y)) / _heading.Length;

    /// <summary>Draws the part on this segment of a dash that may have begun before it and may go on after it.</summary>
    private void Dash(long start, long end, int length, bool joins, bool isLast)
    {
        Heading way = _heading;
        bool capped = start > 0 || (start == 0 && !joins);
        if (start == 0 && _isFirst && _closed && end > 0)
        {
            _first.Set(way);
            _beganWithDash = true;
            capped = false;
        }
        else if (capped)
        {
            _pieces.End(way, _x0 + way.AlongX(start), _y0 + way.AlongY(start), -1);
        }
        else if (joins)
        {
            _pieces.Corner(_before, way, _x0, _y0, _smooth0);
            if (_smooth0 && (!_closed || _dashes.Period != 0))
            {
                _pieces.Inside(_before, way, _x0, _y0, length);
            }
        }

        _inDash = end > length;
        if (end > start)
        {
            bool whole = end >= length;
            _pieces.Body(way, _x0, _y0, start < 0 ? 0 : (int)start, capped, whole ? _x1 : _x0,
                whole ? _y1 : _y0, whole ? 0 : (int)end, isLast || !_inDash);
        }

        if (!_inDash)
        {
            _pieces.End(way, _x0 + way.AlongX(end), _y0 + way.AlongY(end), 1);
        }
    }
}
