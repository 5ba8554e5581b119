using PanelFw.Geometry;

namespace PanelFw.Raster;

// The part of a ring or a disc that lies between two angles.
internal sealed partial class RegionFill
{
    // Rays keep 22 bits of their sines, which leaves room to multiply by a coordinate.
    private const int RayShift = 8;

    /// <summary>
    /// Fills the part between the round boxes that lies in a sweep of 1 to 360 degrees about the outer one's centre.
    /// </summary>
    /// <remarks>The angles are those of the screen, or of the last oval that <paramref name="frame"/> placed.</remarks>
    internal void FillSweep(int start, int sweep, Edge ends, bool smooth, Placement? frame = null)
    {
        if (sweep >= 360)
        {
            FillSides(true, true, smooth);
            return;
        }

        if (frame == null && FillBetweenEnds(start, sweep, smooth))
        {
            return;
        }

        // More than a half turn is not convex, so it is cut in two.
        // Or in three, lest the line of a smooth end run on into the cut.
        int parts = sweep <= 180 ? 1 : sweep > 300 && ends == Edge.Smooth ? 3 : 2;
        for (int part = 0; part != parts; part++)
        {
            Planes.Clear();
            AddRay((start * parts) + (sweep * part), parts, 1, 0, part == 0 ? ends : Edge.Tiling, frame);
            AddRay((start * parts) + (sweep * (part + 1)), parts, -1, 0, part + 1 == parts ? ends : Edge.Tiling, frame);

            // A narrow slice's fringes would otherwise meet behind its centre.
            if (parts == 1 && ends == Edge.Smooth)
            {
                AddRay(start + start + sweep - 180, 2, 1, Subpixel.Half, Edge.Inclusive, frame);
            }

            FillSides(true, true, smooth);
        }
    }

    /// <summary>
    /// The short way for most strips of a sweep, in which neither end shows. Each side of the ring is then wholly in or out.
    /// Going down it from the top, that changes at each end that lies on it. False, with nothing drawn, if an end may show.
    /// </summary>
    private bool FillBetweenEnds(int start, int sweep, bool smooth)
    {
        // These are in pixels. The margin is for the rough sine, for rounding, and for the pixels beside an end that it decides.
        int centreY = Outer.Top >> Bits, radius = Outer.Radius >> Bits;
        int hole = Hole.Present ? Hole.Radius >> Bits : 0, margin = 3 + (radius >> 8);

        // Angles are counted from the top, so that those under 180 are on the right.
        int first = IntegerMath.Wrap(start + 90, 360);
        bool hasRight = first + sweep >= 360, hasLeft = hasRight;
        for (int end = first; end <= first + sweep; end += sweep)
        {
            int sine = IntegerMath.RoughSine(end - 90);
            int innerY = centreY + ((sine * hole) >> 10), outerY = centreY + ((sine * radius) >> 10);
            if ((sine < 0 ? innerY : outerY) + margin < _plotter.Top)
            {
                hasRight ^= end % 360 < 180;
                hasLeft ^= end % 360 >= 180;
            }
            else if ((sine < 0 ? outerY : innerY) - margin < _plotter.Bottom)
            {
                return false;
            }
        }

        FillSides(hasLeft, hasRight, smooth);
        return true;
    }

    /// <summary>Fills the outer box's region left of its centre, right of it, or both.</summary>
    private void FillSides(bool hasLeft, bool hasRight, bool smooth)
    {
        RoundBox outer = Outer;
        int reach = outer.Reach, middle = (outer.Left + (Subpixel.One - 1)) >> Bits;
        FillPixels(
            hasLeft ? ((outer.Left - reach) >> Bits) - 1 : middle, ((outer.Top - reach) >> Bits) - 1,
            hasRight ? ((outer.Right + reach) >> Bits) + 2 : middle - 1, ((outer.Bottom + reach) >> Bits) + 2,
            hasLeft ? -1 : 1, hasRight ? 1 : -1, smooth);
    }

    /// <summary>
    /// Adds the side that is clockwise of a ray at <paramref name="degrees"/> / <paramref name="divisor"/>,
    /// or with a side of -1 the other.
    /// </summary>
    private void AddRay(int degrees, int divisor, int side, int margin, Edge edge, Placement? frame)
    {
        long x = Fixed.Cos(degrees, divisor) / (1 << RayShift);
        long y = Fixed.Sin(degrees, divisor) / (1 << RayShift), length = Fixed.One >> RayShift;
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
}
