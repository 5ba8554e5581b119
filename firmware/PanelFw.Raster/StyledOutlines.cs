namespace PanelFw.Raster;

/// <summary>
/// Outlines in any line attributes and under any transform. Each is placed and checked first, and then goes the cheapest exact
/// way.
/// </summary>
internal sealed class StyledOutlines(Toolkit tools)
{
    private const int Bits = Subpixel.Bits;

    private readonly Toolkit _tools = tools;
    private readonly Plotter _plotter = tools.Plotter;
    private readonly Style _style = tools.Style;
    private readonly Placement _placed = tools.Placement;
    private readonly Strokers _strokers = tools.Strokers;

    /// <summary>Whether the stroke is the midpoint curve's own pixels, dashed or stamped as may be.</summary>
    private bool IsMidpoint => _style.Pen != null || (_style.LineWidth == 1 && !_style.Antialias);

    /// <summary>Whether a round stroke that is not that is simply the area between two curves.</summary>
    private bool IsRing => _strokers.Dashes.Period == 0;

    internal void Line(int x0, int y0, int x1, int y1)
    {
        int[] points = _placed.Scratch;
        points[0] = x0;
        points[1] = y0;
        points[2] = x1;
        points[3] = y1;
        Polyline(points, 0, 4, false);
    }

    internal void Polyline(int[] points, int start, int end, bool closed)
    {
        Placement placed = _placed;
        placed.Place(points, start, end);
        int[] moved = placed.Points;
        int top = int.MaxValue, bottom = int.MinValue;
        for (int at = placed.Start + 1; at < placed.End; at += 2)
        {
            int y = moved[at];
            if (y < top)
            {
                top = y;
            }

            if (y > bottom)
            {
                bottom = y;
            }
        }

        int reach = (_strokers.StyledReach(end - start > 4) >> Bits) + 1;
        if (top - reach <= _plotter.Bottom && bottom + reach >= _plotter.Top)
        {
            Path(Begin(), moved, placed.Start, placed.End, closed);
            _plotter.BlendOnce(false);
        }
    }

    internal void RoundedRectangle(int x, int y, int width, int height, int radius)
    {
        Placement placed = _placed;
        bool upright = placed.Rectangle(x, y, width, height);
        int[] p = placed.Points;
        placed.Oval(x, y, radius, radius);
        int left = p[0], top = p[1], right = p[2], bottom = p[3];
        placed.Fit(right - left, bottom - top);
        int a = placed.A, b = placed.B;
        if (upright
            && ((a | b) < 0
                || !_plotter.Meets(left << Bits, top << Bits, right << Bits, bottom << Bits, _strokers.StyledReach(true))))
        {
            return;
        }

        IPathSink sink = Begin();
        if (upright && (left == right || top == bottom) && sink is WideStroker wide)
        {
            wide.Rectangle(left << Bits, top << Bits, right << Bits, bottom << Bits);
        }
        else if (radius == 0 || (upright && (a == 0 || b == 0)))
        {
            if (upright)
            {
                p[3] = top;
                p[4] = right;
                p[5] = p[7] = bottom;
                p[6] = left;
            }

            Path(sink, p, 0, 8, true);
        }
        else if (!upright)
        {
            placed.RoundedBox(_tools.Tracer, sink, x + radius, y + radius, x + width - radius, y + height - radius);
        }
        else if (IsMidpoint)
        {
            _strokers.Oval.RoundedBox(left + a, top + b, right - a, bottom - b, a, b);
        }
        else if (a == b && IsRing)
        {
            Ring(left + a, top + a, right - a, bottom - a, a).FillSweep(0, 360, Edge.Tiling, _style.Antialias);
        }
        else
        {
            _tools.Tracer.RoundedBox(sink, left + a, top + b, right - a, bottom - b, a, b);
        }

        _plotter.BlendOnce(false);
    }

    internal void Ellipse(int x, int y, int a, int b)
    {
        Placement placed = _placed;
        if (!PlaceOval(x, y, a, b, false))
        {
            return;
        }

        IPathSink sink = Begin();
        a = placed.A;
        b = placed.B;
        if (placed.Upright && a == b && !IsMidpoint && (IsRing || a == 0))
        {
            Ring(placed.X, placed.Y, placed.X, placed.Y, a).FillSweep(0, 360, Edge.Tiling, _style.Antialias);
        }
        else if (placed.Upright && (a == 0 || b == 0))
        {
            Segment(sink, placed.X, placed.Y, a, b);
        }
        else if (!placed.Upright || !IsMidpoint)
        {
            placed.Arc(_tools.Tracer, sink, x, y, 0, 360, true, true);
            sink.End();
        }
        else if (_plotter.Direct && _strokers.Thin.IsPlain)
        {
            EllipseOutline.Draw(_plotter, placed.X, placed.Y, placed.X, placed.Y, a, b);
        }
        else
        {
            _strokers.Oval.Ellipse(placed.X, placed.Y, a, b);
        }

        _plotter.BlendOnce(false);
    }

    /// <summary>An arc that starts at 0 to 359 degrees and sweeps 1 to 360 either way.</summary>
    internal void Arc(int x, int y, int radius, int start, int sweep)
    {
        Placement placed = _placed;
        if (!PlaceOval(x, y, radius, radius, false))
        {
            return;
        }

        IPathSink sink = Begin();
        bool whole = sweep is 360 or -360, midpoint = IsMidpoint;
        int angle = placed.Angle(start), turn = placed.Mirrored ? -sweep : sweep;
        if (angle < 0 && whole && _strokers.Dashes.Period == 0)
        {
            Ellipse(x, y, radius, radius);
        }
        else if (angle >= 0 && midpoint && placed.A != 0)
        {
            _strokers.Oval.Arc(placed.X, placed.Y, placed.A, angle, turn);
        }
        else if (angle >= 0 && !midpoint && IsRing && (whole || placed.A != 0))
        {
            RingArc(placed.X, placed.Y, placed.A, turn < 0 ? angle + turn : angle, IntegerMath.Abs(turn));
        }
        else
        {
            placed.Arc(_tools.Tracer, sink, x, y, start, sweep, true, whole);
            sink.End();
        }

        _plotter.BlendOnce(false);
    }

    internal void Slice(int x, int y, int inner, int outer, int start, int sweep)
    {
        if (PlaceOval(x, y, outer, outer, true))
        {
            _placed.Slice(_tools.Tracer, Begin(), x, y, inner, outer, start, sweep);
            _plotter.BlendOnce(false);
        }
    }

    /// <summary>A curve through the first three or four points of the placement's scratch array.</summary>
    internal void Bezier(int count)
    {
        _placed.Place(_placed.Scratch, 0, Limits.CheckPoints(_placed.Scratch, 0, count));
        IPathSink sink = Begin();
        _tools.Tracer.Bezier(sink, _placed.Points, count);
        sink.End();
        _plotter.BlendOnce(false);
    }

    internal void Marker(int x, int y)
    {
        _placed.Point(x, y);
        Marker marker = _style.Marker;
        int half = (_style.MarkerSize - 1) >> 1, width = _style.LineWidth;
        bool smooth = _style.Antialias;
        x = _placed.X;
        y = _placed.Y;
        if (!_plotter.Meets(x << Bits, y << Bits, x << Bits, y << Bits, (half + width + 1) << Bits))
        {
            return;
        }

        IPathSink sink = _strokers.Solid(width, LineCap.Square, smooth);
        _plotter.BlendOnce(true);
        if (marker == Raster.Marker.Dot || half == 0)
        {
            _tools.Areas.Disc(x, y, half);
        }
        else if (marker == Raster.Marker.Circle && (smooth || width > 1))
        {
            Ring(x, y, x, y, half).FillSweep(0, 360, Edge.Tiling, smooth);
        }
        else if (marker == Raster.Marker.Circle)
        {
            _strokers.Oval.Ellipse(x, y, half, half);
        }
        else
        {
            if (marker != Raster.Marker.Cross)
            {
                Segment(sink, x, y, half, 0);
                Segment(sink, x, y, 0, half);
            }

            if (marker != Raster.Marker.Plus)
            {
                // An asterisk's arms are all about as long.
                half = marker == Raster.Marker.Cross ? half : ((half * 181) + 128) >> 8;
                Segment(sink, x, y, half, half);
                Segment(sink, x, y, half, -half);
            }
        }

        _plotter.BlendOnce(false);
    }

    private static void Path(IPathSink sink, int[] points, int start, int end, bool closed)
    {
        sink.Begin(points[start] << Bits, points[start + 1] << Bits, closed);
        for (int at = start + 2; at != end; at += 2)
        {
            sink.LineTo(points[at] << Bits, points[at + 1] << Bits, false);
        }

        sink.End();
    }

    /// <summary>A line that reaches equally far each way from a point.</summary>
    private static void Segment(IPathSink sink, int x, int y, int dx, int dy)
    {
        sink.Begin((x - dx) << Bits, (y - dy) << Bits, false);
        sink.LineTo((x + dx) << Bits, (y + dy) << Bits, false);
        sink.End();
    }

    private IPathSink Begin()
    {
        IPathSink sink = _strokers.Styled();
        _plotter.BlendOnce(true);
        return sink;
    }

    /// <summary>Places an oval. False if its bounds miss the visible rectangle.</summary>
    private bool PlaceOval(int x, int y, int a, int b, bool hasCorners)
    {
        _placed.Oval(x, y, a, b);
        int centreX = _placed.X << Bits, centreY = _placed.Y << Bits;
        return _plotter.Meets(centreX, centreY, centreX, centreY, _placed.Reach + _strokers.StyledReach(hasCorners));
    }

    private RegionFill Ring(int left, int top, int right, int bottom, int radius)
    {
        RegionFill region = _tools.Region;
        int half = _style.LineWidth * Subpixel.Half;
        region.Clear();
        region.Outer.Set(left << Bits, top << Bits, right << Bits, bottom << Bits, (radius << Bits) + half);
        region.Hole.Set(left << Bits, top << Bits, right << Bits, bottom << Bits, (radius << Bits) - half);
        return region;
    }

    private void RingArc(int x, int y, int radius, int start, int sweep)
    {
        int width = _style.LineWidth;
        bool smooth = _style.Antialias, capped = sweep < 360 && width > 1 && _style.LineCap != LineCap.Butt;
        Ring(x, y, x, y, radius).FillSweep(start, sweep, smooth && !capped ? Edge.Smooth : Edge.Tiling, smooth);
        if (sweep < 360 && width > 2 * radius)
        {
            // What reaches past the centre sweeps the opposite slice. Caps or a half turn cover the rest of that disc, so it is
            // filled whole, with no seam.
            RegionFill region = _tools.Region;
            region.Clear();
            region.Outer.Set(x << Bits, y << Bits, x << Bits, y << Bits, (width * Subpixel.Half) - (radius << Bits));
            region.FillSweep(start + 180, capped || sweep >= 180 ? 360 : sweep, smooth ? Edge.Smooth : Edge.Tiling, smooth);
        }

        if (capped)
        {
            _strokers.Pieces.EndOfArc(x, y, radius, start, -1);
            _strokers.Pieces.EndOfArc(x, y, radius, start + sweep, 1);
        }
    }
}
