using PanelFw.Geometry;

namespace PanelFw.Raster;

/// <summary>
/// Fills what lies inside some half-planes and a round box, and outside another: every piece of a wide stroke, a ring,
/// a slice, or anything round with smooth edges. Only pixels on a smooth edge are visited one by one.
/// </summary>
internal sealed class RegionFill(Plotter plotter)
{
    internal readonly HalfPlanes Planes = new();
    internal readonly RoundBox Outer = new();
    internal readonly RoundBox Hole = new();

    /// <summary>Just under half a pixel, so that an edge along a pixel's side needs no smoothing.</summary>
    internal const int Fringe = Subpixel.Half - 1;

    // Rays keep 22 bits of their sines, which leaves room to multiply by a coordinate.
    private const int RayShift = 8;

    private readonly Plotter _plotter = plotter;

    internal SmoothFill Smooth => field ??= new SmoothFill(_plotter, Planes);

    /// <summary>Whether the round boxes are a disc or a ring that is large enough for <see cref="SmoothFill"/>.</summary>
    private bool IsRing => Outer.Present && Outer.Left == Outer.Right && Outer.Top == Outer.Bottom && Outer.Radius >= SmoothFill.LeastRadius
        && (!Hole.Present || (Hole.Radius >= SmoothFill.LeastRadius && Outer.Radius - Hole.Radius >= Subpixel.One));

    internal void Clear()
    {
        Planes.Clear();
        Outer.Present = Hole.Present = false;
    }

    /// <summary>Whether anything within a reach of a height, both in subpixels, may be on the visible rows.</summary>
    internal bool MayShow(int y, int reach) => ((y - reach) >> Subpixel.Bits) - 1 <= _plotter.Bottom && ((y + reach) >> Subpixel.Bits) + 2 >= _plotter.Top;

    /// <summary>Fills the part between the round boxes that lies in a sweep of 1 to 360 degrees about the outer one's centre.</summary>
    /// <remarks>The angles are those of the screen, or of the last oval that <paramref name="frame"/> placed.</remarks>
    internal void FillSweep(int start, int sweep, Edge ends, bool smooth, Placement? frame = null)
    {
        int reach = Outer.Reach;
        if (sweep >= 360)
        {
            Fill(Outer.Left - reach, Outer.Top - reach, Outer.Right + reach, Outer.Bottom + reach, smooth);
            return;
        }

        // In half degrees. More than a half turn is not convex, so it is cut in two along its middle.
        int first = 2 * start, middle = first + sweep, last = middle + sweep;
        for (int part = sweep > 180 ? 0 : 2; part <= (sweep > 180 ? 1 : 2); part++)
        {
            Planes.Clear();
            AddRay(part == 1 ? middle : first, 1, 0, part == 1 ? Edge.Tiling : ends, frame);
            AddRay(part == 0 ? middle : last, -1, 0, part == 0 ? Edge.Tiling : ends, frame);

            // A narrow slice's fringes would otherwise meet behind its centre.
            if (part == 2 && ends == Edge.Smooth)
            {
                AddRay(middle - 180, 1, Subpixel.Half, Edge.Inclusive, frame);
            }

            Fill(Outer.Left - reach, Outer.Top - reach, Outer.Right + reach, Outer.Bottom + reach, smooth);
        }
    }

    /// <summary>Fills the region, which lies within these bounds in subpixels.</summary>
    /// <remarks>With a <paramref name="band"/>, that is what the outer box would sweep along that heading, and it must not be present itself.</remarks>
    internal void Fill(int left, int top, int right, int bottom, bool smooth, Heading? band = null)
    {
        Plotter plotter = _plotter;
        left = IntegerMath.Max((left >> Subpixel.Bits) - 1, plotter.Left);
        right = IntegerMath.Min((right >> Subpixel.Bits) + 2, plotter.Right);
        top = IntegerMath.Max((top >> Subpixel.Bits) - 1, plotter.Top);
        bottom = IntegerMath.Min((bottom >> Subpixel.Bits) + 2, plotter.Bottom);
        HalfPlanes planes = Planes;
        if (left > right || top > bottom)
        {
            return;
        }

        if (smooth && IsRing)
        {
            for (int side = Hole.Present ? -1 : 0; side <= 1; side += 2)
            {
                Smooth.Ring(Outer.Left, Outer.Top, Outer.Radius, Hole.Radius, side, left, top, right, bottom);
            }

            return;
        }

        if (band != null)
        {
            Smooth.Band(band, Outer.Left, Outer.Top, Outer.Radius, left, top, right, bottom);
            return;
        }

        if (Outer.Present || planes.AnySmooth)
        {
            // Beside the straight sides of round boxes all rows are alike, so they are drawn as one.
            RoundBox inmost = Hole.Present ? Hole : Outer;
            int firstAlike = (inmost.Top + Subpixel.One - 1) >> Subpixel.Bits, lastAlike = Outer.Top == Outer.Bottom ? -1 : inmost.Bottom >> Subpixel.Bits;
            for (int last; top <= bottom; top = last + 1)
            {
                last = Outer.Present && top >= firstAlike && top < lastAlike ? IntegerMath.Min(lastAlike, bottom) : top;
                Rows(top, last, left, right, smooth ? Fringe : 0);
            }

            return;
        }

        for (; top <= bottom; top++)
        {
            if (!planes.Narrow(top, left, right, 0))
            {
                continue;
            }

            if (!planes.AnySlanted)
            {
                while (!planes.Narrow(bottom, left, right, 0))
                {
                    bottom--;
                }

                plotter.Box(planes.First, top, planes.Last, bottom);
                return;
            }

            plotter.Span(top, planes.First, planes.Last);
        }
    }

    /// <summary>Adds the side that is clockwise of a ray, or with a side of -1 the other.</summary>
    private void AddRay(int halfDegrees, int side, int margin, Edge edge, Placement? frame)
    {
        long x = Fixed.Cos(halfDegrees, 2) / (1 << RayShift), y = Fixed.Sin(halfDegrees, 2) / (1 << RayShift), length = Fixed.One >> RayShift;
        if (frame != null)
        {
            // A diagonal is kept small, so that it stays exact and keeps the pixels that lie on it.
            long unit = x == y || x == -y ? IntegerMath.Abs((int)x) : 1, cos = x / unit, sin = y / unit;
            x = frame.AlongX(cos, sin);
            y = frame.AlongY(cos, sin);
            while (x is > Fixed.One or < -Fixed.One || y is > Fixed.One or < -Fixed.One)
            {
                x /= 16;
                y /= 16;
            }

            length = Fixed.Sqrt((x * x) + (y * y));
            side = frame.Mirrored ? -side : side;
        }

        Planes.Add(-side * y, side * x, length, Outer.Left, Outer.Top, margin, edge);
    }

    private void Rows(int y, int lastRow, int x, int last, int fringe)
    {
        HalfPlanes planes = Planes;
        RoundBox outer = Outer, hole = Hole;
        if (!planes.Narrow(y, x, last, fringe) || (outer.Present && !outer.Row(y, fringe)))
        {
            return;
        }

        // The columns that are touched; of those, the ones wholly inside the planes and the outer box; and the ones
        // that the hole touches and that it takes wholly.
        x = outer.Present && outer.First > planes.First ? outer.First : planes.First;
        last = outer.Present && outer.Last < planes.Last ? outer.Last : planes.Last;
        int flatFirst = x, flatLast = last, roundFirst = x, roundLast = last, rimFirst = last + 1, rimLast = last, holeFirst = rimFirst, holeLast = last;
        if (x > last)
        {
            return;
        }

        if (planes.AnySmooth)
        {
            flatFirst = planes.Narrow(y, x, last, -fringe) ? planes.First : last + 1;
            flatLast = planes.Last;
        }

        if (outer.Present && fringe != 0)
        {
            roundFirst = outer.Row(y, -fringe) ? outer.First : last + 1;
            roundLast = outer.Last;
        }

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

        for (int end; x <= last; x = end + 1)
        {
            if (x >= holeFirst && x <= (end = holeLast))
            {
                continue;
            }

            bool flat = x >= flatFirst && x <= flatLast, round = x >= roundFirst && x <= roundLast, rim = x >= rimFirst && x <= rimLast;
            if (flat && round && !rim)
            {
                end = flatLast < roundLast ? flatLast : roundLast;
                _plotter.Box(x, y, end = x < rimFirst && rimFirst <= end ? rimFirst - 1 : end, lastRow);
                continue;
            }

            int coverage = (round ? Subpixel.One : outer.Coverage(x, y)) - (rim ? hole.Coverage(x, y) : 0);
            coverage = ((flat ? coverage : (coverage * planes.Coverage(x, y)) >> Subpixel.Bits) + 4) >> 3;
            for (end = y; end <= lastRow; end++)
            {
                _plotter.Dot(x, end, coverage);
            }

            end = x;
        }
    }
}
