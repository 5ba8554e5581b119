using PanelFw.Geometry;

namespace PanelFw.Raster;

/// <summary>
/// Fills what lies inside some half-planes and a round box, and outside another: every piece of a wide stroke, a ring,
/// a slice, or anything round with smooth edges. Only pixels on a smooth edge are visited one by one.
/// </summary>
internal sealed partial class RegionFill(Plotter plotter)
{
    internal readonly HalfPlanes Planes = new();
    internal readonly RoundBox Outer = new();
    internal readonly RoundBox Hole = new();

    /// <summary>Just under half a pixel, so that an edge along a pixel's side needs no smoothing.</summary>
    internal const int Fringe = Subpixel.Half - 1;

    private const int Bits = Subpixel.Bits;

    private readonly Plotter _plotter = plotter;

    internal SmoothFill Smooth => field ??= new SmoothFill(_plotter, Planes);

    /// <summary>Whether the round boxes are a disc or a ring that is large enough for <see cref="SmoothFill"/>.</summary>
    private bool IsRing =>
        Outer.Present && Outer.Left == Outer.Right && Outer.Top == Outer.Bottom && Outer.Radius >= SmoothFill.LeastRadius
        && (!Hole.Present || (Hole.Radius >= SmoothFill.LeastRadius && Outer.Radius - Hole.Radius >= Subpixel.One));

    internal void Clear()
    {
        Planes.Clear();
        Outer.Present = Hole.Present = false;
    }

    /// <summary>Whether anything within a reach of a height, both in subpixels, may be on the visible rows.</summary>
    internal bool MayShow(int y, int reach) =>
        ((y - reach) >> Subpixel.Bits) - 1 <= _plotter.Bottom && ((y + reach) >> Subpixel.Bits) + 2 >= _plotter.Top;

    /// <summary>
    /// Fills what lies within a half-width of the line between two points, as far as the half-planes have it.
    /// Those cut it only at the points.
    /// </summary>
    internal void FillBand(Heading way, int x, int y, int halfWidth, int x0, int y0, int x1, int y1)
    {
        Plotter plotter = _plotter;
        int spreadX = (int)((way.Y < 0 ? -way.Y : way.Y) * halfWidth / way.Length);
        int spreadY = (int)((way.X < 0 ? -way.X : way.X) * halfWidth / way.Length);
        int upper = y0 < y1 ? y0 : y1, lower = y0 < y1 ? y1 : y0;
        int left = (((x0 < x1 ? x0 : x1) - spreadX) >> Bits) - 1, right = (((x0 < x1 ? x1 : x0) + spreadX) >> Bits) + 2;
        int top = ((upper - spreadY) >> Bits) - 1, bottom = ((lower + spreadY) >> Bits) + 2;
        if (left <= plotter.Right && right >= plotter.Left && top <= plotter.Bottom && bottom >= plotter.Top)
        {
            Smooth.Band(
                way, x, y, halfWidth, ((upper + spreadY) >> Bits) + 2, ((lower - spreadY) >> Bits) - 1,
                left > plotter.Left ? left : plotter.Left, top > plotter.Top ? top : plotter.Top,
                right < plotter.Right ? right : plotter.Right, bottom < plotter.Bottom ? bottom : plotter.Bottom);
        }
    }

    /// <summary>Fills the region, which lies within these bounds in subpixels.</summary>
    internal void Fill(int left, int top, int right, int bottom, bool smooth) =>
        FillPixels((left >> Bits) - 1, (top >> Bits) - 1, (right >> Bits) + 2, (bottom >> Bits) + 2, -1, 1, smooth);

    /// <summary>Fills the region within bounds in pixels. The sides are those that the bounds leave of a ring.</summary>
    private void FillPixels(int left, int top, int right, int bottom, int firstSide, int lastSide, bool smooth)
    {
        Plotter plotter = _plotter;
        HalfPlanes planes = Planes;
        left = left > plotter.Left ? left : plotter.Left;
        right = right < plotter.Right ? right : plotter.Right;
        top = top > plotter.Top ? top : plotter.Top;
        bottom = bottom < plotter.Bottom ? bottom : plotter.Bottom;
        if (left > right || top > bottom)
        {
            return;
        }

        if (smooth && IsRing)
        {
            if (!Hole.Present || planes.IsEmpty)
            {
                Smooth.Ring(Outer.Left, Outer.Top, Outer.Radius, Hole.Radius, Hole.Present ? firstSide : 0,
                    Hole.Present ? lastSide : 0, !planes.IsEmpty, left, top, right, bottom);
                return;
            }

            CutHalfRing(-1, left, top, right, bottom);
            CutHalfRing(1, left, top, right, bottom);
        }
        else if (Outer.Present || planes.AnySmooth)
        {
            // Beside the straight sides of round boxes all rows are alike, so they are drawn as one.
            RoundBox inmost = Hole.Present ? Hole : Outer;
            int firstAlike = (inmost.Top + Subpixel.One - 1) >> Bits;
            int lastAlike = Outer.Top == Outer.Bottom ? -1 : inmost.Bottom >> Bits;
            for (int y = top, lastRow; y <= bottom; y = lastRow + 1)
            {
                lastRow = Outer.Present && y >= firstAlike && y < lastAlike ? IntegerMath.Min(lastAlike, bottom) : y;
                Rows(y, lastRow, left, right, smooth ? Fringe : 0);
            }
        }
        else
        {
            HardPolygon(left, top, right, bottom);
        }
    }

    /// <summary>One side of a smooth ring. The half-planes mostly leave its box on these rows whole, or take it whole.</summary>
    private void CutHalfRing(int side, int left, int top, int right, int bottom)
    {
        int x = Outer.Left, y = Outer.Top;
        long outside = Outer.Radius + Subpixel.Half, inside = Hole.Radius - Subpixel.Half;
        long above = y - (top << Bits), below = (bottom << Bits) - y;
        long nearest = above < 0 ? -above : below < 0 ? -below : 0, farthest = above > below ? above : below;
        int reach = outside > nearest ? Fixed.Sqrt((outside * outside) - (nearest * nearest), outside) : 0;
        int gap = inside > farthest ? Fixed.Sqrt((inside * inside) - (farthest * farthest), inside) : 0;
        left = IntegerMath.Max(left, (side > 0 ? x + gap : x - reach) >> Bits);
        right = IntegerMath.Min(right, (side > 0 ? x + reach : x - gap) >> Bits);
        Overlap overlap = left > right ? Overlap.None : Planes.Meet(left, top, right, bottom);
        if (overlap != Overlap.None)
        {
            Smooth.Ring(x, y, Outer.Radius, Hole.Radius, side, side, overlap == Overlap.Part, left, top, right, bottom);
        }
    }

    /// <summary>Fills what the half-planes leave, when none is smooth.</summary>
    private void HardPolygon(int left, int top, int right, int bottom)
    {
        HalfPlanes planes = Planes;
        for (int y = top; y <= bottom; y++)
        {
            if (!planes.Narrow(y, left, right, 0))
            {
                continue;
            }

            if (!planes.AnySlanted)
            {
                while (!planes.Narrow(bottom, left, right, 0))
                {
                    bottom--;
                }

                _plotter.Box(planes.First, y, planes.Last, bottom);
                return;
            }

            _plotter.Span(y, planes.First, planes.Last);
        }
    }

    /// <summary>
    /// Fills rows that are all alike, from y to a last one. A fringe is how far smooth edges reach either way, or 0.
    /// </summary>
    private void Rows(int y, int lastRow, int left, int right, int fringe)
    {
        HalfPlanes planes = Planes;
        RoundBox outer = Outer, hole = Hole;
        if (!planes.Narrow(y, left, right, fringe) || (outer.Present && !outer.Row(y, fringe)))
        {
            return;
        }

        // The columns that are touched.
        int first = outer.Present && outer.First > planes.First ? outer.First : planes.First;
        int last = outer.Present && outer.Last < planes.Last ? outer.Last : planes.Last;
        if (first > last)
        {
            return;
        }

        // Those wholly inside the half-planes, and those wholly inside the outer box.
        int flatFirst = first, flatLast = last, roundFirst = first, roundLast = last;
        if (planes.AnySmooth)
        {
            flatFirst = planes.Narrow(y, first, last, -fringe) ? planes.First : last + 1;
            flatLast = planes.Last;
        }

        if (outer.Present && fringe != 0)
        {
            roundFirst = outer.Row(y, -fringe) ? outer.First : last + 1;
            roundLast = outer.Last;
        }

        // Those that the hole touches, and those that it takes wholly.
        int rimFirst = last + 1, rimLast = last, holeFirst = last + 1, holeLast = last;
        if (hole.Present && hole.Row(y, fringe))
        {
            rimFirst = hole.First;
            rimLast = hole.Last;
            if (fringe == 0 || hole.Row(y, -fringe))
            {
                holeFirst = hole.First;
                holeLast = hole.Last;
            }
        }

        for (int x = first; x <= last; x++)
        {
            if (x >= holeFirst && x <= holeLast)
            {
                x = holeLast;
                continue;
            }

            bool flat = x >= flatFirst && x <= flatLast;
            bool round = x >= roundFirst && x <= roundLast;
            bool rim = x >= rimFirst && x <= rimLast;
            if (flat && round && !rim)
            {
                int solidLast = flatLast < roundLast ? flatLast : roundLast;
                solidLast = x < rimFirst && rimFirst <= solidLast ? rimFirst - 1 : solidLast;
                _plotter.Box(x, y, solidLast, lastRow);
                x = solidLast;
                continue;
            }

            int between = (round ? Subpixel.One : outer.Coverage(x, y)) - (rim ? hole.Coverage(x, y) : 0);
            int alpha = ((flat ? between : (between * planes.Coverage(x, y)) >> Bits) + (SmoothEdge.AlphaStep / 2)) >> 3;
            for (int row = y; row <= lastRow; row++)
            {
                _plotter.Dot(x, row, alpha);
            }
        }
    }
}
