namespace PanelFw.Raster;

/// <summary>
/// Filled shapes in any fill attributes and under any transform. Each is placed and checked before anything is drawn.
/// </summary>
internal sealed class StyledAreas(Toolkit tools)
{
    /// <summary>
    /// Half a pixel for a shape that is getting an edge, else 0. A smooth one then ends on the middle of its outline. On the
    /// outside of it, where it usually ends, it would tint the edge's fringe.
    /// </summary>
    internal int Inset;

    private const int Bits = Subpixel.Bits;

    private readonly Toolkit _tools = tools;
    private readonly Plotter _plotter = tools.Plotter;
    private readonly Style _style = tools.Style;
    private readonly Placement _placed = tools.Placement;

    internal SmoothPolygon SmoothPolygon => field ??= new SmoothPolygon(_plotter);

    internal ArcPath ArcPath => field ??= new ArcPath(_plotter, SmoothPolygon);

    /// <summary>What smooths the shapes that are not circles, or null if they are to be hard.</summary>
    private ISmoothAreas? Smoother => _style.Values[(int)Setting.Antialias] == Style.AllSmooth ? Style.SmoothAreas : null;

    private EdgeTable Edges => field ??= _tools.ScanLineFill.Edges;

    private PathFill PathFill => field ??= new PathFill(Edges);

    /// <summary>Adds one outline of a polygon, which <see cref="EndPolygon"/> fills.</summary>
    internal void AddOutline(int[] points, int start, int end)
    {
        if (start == end)
        {
            return;
        }

        if (_style.Fill is HollowFill hollow)
        {
            OutlinedAreas.AddOutline(_tools, hollow, points, start, end);
            return;
        }

        _placed.Place(points, start, end);
        if (Smoother is { } smoother)
        {
            smoother.AddOutline(_tools);
        }
        else
        {
            Edges.AddOutline(_placed.Points, _placed.Start, _placed.End);
        }
    }

    internal void EndPolygon(FillRule rule)
    {
        if (_style.Fill is HollowFill hollow)
        {
            OutlinedAreas.Draw(_tools, hollow, Shape.Polygon, 0, 0, 0, 0, 0, 0);
            return;
        }

        Begin(false);
        if (Smoother is { } smoother)
        {
            smoother.FillPolygon(_tools, rule);
        }
        else
        {
            _tools.ScanLineFill.Fill(rule);
        }

        End();
    }

    internal void RoundedRectangle(int x, int y, int width, int height, int radius)
    {
        if (_style.Fill is HollowFill hollow)
        {
            OutlinedAreas.Draw(_tools, hollow, Shape.RoundedRectangle, x, y, width, height, radius, 0);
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

        if ((!upright || (a != b && a > 0 && b > 0)) && Smoother is { } smoother)
        {
            Begin(false);
            smoother.FillBox(_tools, upright, x, y, width, height, radius);
            End();
            return;
        }

        Begin(!upright && radius != 0);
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
            Edges.Clear();
            Edges.AddOutline(p, 0, 8);
            _tools.ScanLineFill.Fill(FillRule.NonZero);
        }
        else
        {
            // The outline and all inside it.
            Edges.Clear();
            placed.RoundedBox(_tools.Tracer, PathFill, x + radius, y + radius, x + width - radius, y + height - radius);
            _tools.ScanLineFill.Fill(FillRule.NonZero);
            placed.RoundedBox(_tools.Tracer, Rim(), x + radius, y + radius, x + width - radius, y + height - radius);
        }

        End();
    }

    internal void Ellipse(int x, int y, int a, int b)
    {
        if (_style.Fill is HollowFill hollow)
        {
            OutlinedAreas.Draw(_tools, hollow, Shape.Ellipse, x, y, a, b, 0, 0);
            return;
        }

        Placement placed = _placed;
        if (!PlaceOval(x, y, a, b))
        {
            return;
        }

        if ((!placed.Upright || (placed.A != placed.B && placed.A != 0 && placed.B != 0)) && Smoother is { } smoother)
        {
            Begin(false);
            smoother.FillSlice(_tools, x, y, 0, a, b, 0, 360);
            End();
            return;
        }

        Begin(!placed.Upright);
        if (!placed.Upright)
        {
            // The outline and all inside it.
            Edges.Clear();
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

    /// <summary>
    /// The part of a ring, or with an inner radius of 0 of a disc, that starts at 0 to 359 degrees and sweeps 1 to 360 either
    /// way.
    /// </summary>
    internal void Slice(int x, int y, int inner, int outer, int start, int sweep)
    {
        if (_style.Fill is HollowFill hollow)
        {
            OutlinedAreas.Draw(_tools, hollow, Shape.Slice, x, y, inner, outer, start, sweep);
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

        // A slice's edge is traced, so a hard slice under one is traced too, or its pixels would stand out here and there.
        bool midpoint = (angle >= 0 || (placed.Upright && a != 0 && b != 0)) && (Inset == 0 || _style.Antialias);
        if ((!midpoint || a != b) && Smoother is { } smoother)
        {
            Begin(false);
            smoother.FillSlice(_tools, x, y, inner, outer, outer, start, sweep);
            End();
            return;
        }

        Begin(!midpoint);
        if (midpoint)
        {
            bool smooth = _style.Antialias && a == b;
            RegionFill region = _tools.Region;
            region.Clear();
            region.Outer.SetOval(placed.X, placed.Y, a, b, smooth);
            placed.Oval(x, y, inner, inner);
            region.Hole.SetOval(placed.X, placed.Y, placed.A - 1, placed.B - 1, smooth);
            if (smooth && Inset != 0)
            {
                int centreX = placed.X << Bits, centreY = placed.Y << Bits;
                region.Outer.Set(centreX, centreY, centreX, centreY, a << Bits);
                region.Hole.Set(centreX, centreY, centreX, centreY, placed.A << Bits);
            }

            placed.Oval(x, y, outer, outer);
            if (angle >= 0)
            {
                start = angle;
                sweep = placed.Mirrored ? -sweep : sweep;
            }

            region.FillSweep(sweep < 0 ? start + sweep : start, IntegerMath.Abs(sweep),
                smooth ? Edge.Smooth : Edge.Inclusive, smooth, angle < 0 ? placed : null);
        }
        else
        {
            // The outline and all inside it.
            Edges.Clear();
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
        region.Outer.Set(left << Bits, top << Bits, right << Bits, bottom << Bits, (radius << Bits) + Subpixel.Half - Inset);
        region.FillSweep(0, 360, Edge.Tiling, true);
    }
}
