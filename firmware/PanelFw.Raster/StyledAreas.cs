namespace PanelFw.Raster;

/// <summary>Filled shapes in any fill attributes and under any transform. Each is placed and checked before anything is drawn.</summary>
internal sealed class StyledAreas(Toolkit tools)
{
    private const int Bits = Subpixel.Bits;

    private readonly Toolkit _tools = tools;
    private readonly Plotter _plotter = tools.Plotter;
    private readonly Style _style = tools.Style;
    private readonly Placement _placed = tools.Placement;
    private readonly EdgeTable _edges = tools.ScanLineFill.Edges;

    private bool IsHollow => _style.Fill is Fill.HollowFill;

    private PathFill PathFill => field ??= new PathFill(_edges);

    /// <summary>Adds one outline of a polygon, which <see cref="EndPolygon"/> fills.</summary>
    internal void AddOutline(int[] points, int start, int end)
    {
        _placed.Place(points, start, end);
        if (start != end && IsHollow)
        {
            _tools.Outlines.Polyline(points, start, end, true);
        }
        else if (start != end)
        {
            _edges.AddOutline(_placed.Points, _placed.Start, _placed.End);
        }
    }

    internal void EndPolygon(FillRule rule)
    {
        Begin(false);
        _tools.ScanLineFill.Fill(rule);
        End();
    }

    internal void RoundedRectangle(int x, int y, int width, int height, int radius)
    {
        if (IsHollow)
        {
            _tools.Outlines.RoundedRectangle(x, y, width, height, radius);
            return;
        }

        Placement placed = _placed;
        bool upright = placed.Rectangle(x, y, width, height);
        int[] p = placed.Points;
        placed.Oval(x, y, radius, radius);
        int left = p[0], top = p[1], right = p[2], bottom = p[3];
        placed.Fit(right - left, bottom - top);
        int a = placed.A, b = placed.B;
        if (upright && (top > _plotter.Bottom || bottom < _plotter.Top))
        {
            return;
        }

        bool traced = !upright && radius != 0;
        Begin(traced);
        _edges.Clear();
        if (upright && (a <= 0 || b <= 0))
        {
            _plotter.Box(left, top, right, bottom);
        }
        else if (upright && a == b)
        {
            RoundedBox(left + a, top + a, right - a, bottom - a, a);
        }
        else if (upright)
        {
            _plotter.Box(left, top + b + 1, right, bottom - b - 1);
            _tools.OvalFill.Draw(left + a, top + b, right - a, bottom - b, a, b);
        }
        else if (radius == 0)
        {
            _edges.AddOutline(p, 0, 8);
        }
        else
        {
            placed.RoundedBox(_tools.Tracer, PathFill, x + radius, y + radius, x + width - radius, y + height - radius);
        }

        _tools.ScanLineFill.Fill(FillRule.NonZero);
        if (traced)
        {
            // The outline and all inside it.
            placed.RoundedBox(_tools.Tracer, Rim(), x + radius, y + radius, x + width - radius, y + height - radius);
        }

        End();
    }

    internal void Ellipse(int x, int y, int a, int b)
    {
        if (IsHollow)
        {
            _tools.Outlines.Ellipse(x, y, a, b);
            return;
        }

        Placement placed = _placed;
        if (!PlaceOval(x, y, a, b))
        {
            return;
        }

        Begin(!placed.Upright);
        if (!placed.Upright)
        {
            // The outline and all inside it.
            _edges.Clear();
            placed.Arc(_tools.Tracer, PathFill, x, y, 0, 360, true, true);
            PathFill.End();
            _tools.ScanLineFill.Fill(FillRule.NonZero);
            IPathSink outline = Rim();
            placed.Arc(_tools.Tracer, outline, x, y, 0, 360, true, true);
            outline.End();
        }
        else if (placed.A == placed.B)
        {
            Disc(placed.X, placed.Y, placed.A);
        }
        else if (placed.A == 0 || placed.B == 0)
        {
            _plotter.Box(placed.X - placed.A, placed.Y - placed.B, placed.X + placed.A, placed.Y + placed.B);
        }
        else
        {
            _tools.OvalFill.Draw(placed.X, placed.Y, placed.X, placed.Y, placed.A, placed.B);
        }

        End();
    }

    /// <summary>The part of a ring, or with an inner radius of 0 of a disc, that starts at 0 to 359 degrees and sweeps 1 to 360 either way.</summary>
    internal void Slice(int x, int y, int inner, int outer, int start, int sweep)
    {
        if (IsHollow)
        {
            _tools.Outlines.Slice(x, y, inner, outer, start, sweep);
            return;
        }

        Placement placed = _placed;
        if (!PlaceOval(x, y, outer, outer))
        {
            return;
        }

        int a = placed.A, b = placed.B, angle = placed.Angle(start);
        if (angle < 0 && inner == 0 && sweep is 360 or -360)
        {
            Ellipse(x, y, outer, outer);
            return;
        }

        bool midpoint = angle >= 0 || (placed.Upright && a != 0 && b != 0);
        Begin(!midpoint);
        if (midpoint)
        {
            bool smooth = _style.Antialias && a == b;
            RegionFill region = _tools.Region;
            region.Clear();
            region.Outer.SetOval(placed.X, placed.Y, a, b, smooth);
            placed.Oval(x, y, inner, inner);
            region.Hole.SetOval(placed.X, placed.Y, placed.A - 1, placed.B - 1, smooth);
            placed.Oval(x, y, outer, outer);
            if (angle >= 0)
            {
                start = angle;
                sweep = placed.Mirrored ? -sweep : sweep;
            }

            region.FillSweep(sweep < 0 ? start + sweep : start, IntegerMath.Abs(sweep), smooth ? Edge.Smooth : Edge.Inclusive, smooth, angle < 0 ? placed : null);
        }
        else
        {
            // The outline and all inside it.
            _edges.Clear();
            placed.Slice(_tools.Tracer, PathFill, x, y, inner, outer, start, sweep);
            _tools.ScanLineFill.Fill(FillRule.NonZero);
            placed.Slice(_tools.Tracer, Rim(), x, y, inner, outer, start, sweep);
        }

        End();
    }

    /// <summary>A filled circle in screen pixels.</summary>
    internal void Disc(int x, int y, int radius)
    {
        if (radius == 0)
        {
            _plotter.Dot(x, y, Blend.Opaque);
        }
        else
        {
            RoundedBox(x, y, x, y, radius);
        }
    }

    private void Begin(bool overlaps)
    {
        _plotter.SetFill(_style.Fill);
        _plotter.BlendOnce(overlaps);
    }

    private void End()
    {
        _plotter.BlendOnce(false);
        _plotter.SetFill(null);
    }

    /// <summary>The stroker for the outline that a traced shape's fill includes.</summary>
    private IPathSink Rim() => _tools.Strokers.Solid(1, LineCap.Butt, _style.Antialias);

    private bool PlaceOval(int x, int y, int a, int b)
    {
        _placed.Oval(x, y, a, b);
        int centreX = _placed.X << Bits, centreY = _placed.Y << Bits;
        return _plotter.Meets(centreX, centreY, centreX, centreY, _placed.Reach + Subpixel.One);
    }

    private void RoundedBox(int left, int top, int right, int bottom, int radius)
    {
        if (!_style.Antialias)
        {
            _tools.OvalFill.RoundedBox(left, top, right, bottom, radius);
            return;
        }

        RegionFill region = _tools.Region;
        region.Clear();
        region.Outer.Set(left << Bits, top << Bits, right << Bits, bottom << Bits, (radius << Bits) + Subpixel.Half);
        region.FillSweep(0, 360, Edge.Tiling, true);
    }
}
