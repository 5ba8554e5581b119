using PanelFw.Geometry;

namespace PanelFw.Raster;

/// <summary>
/// The convex pieces of a wide stroke, in subpixels. Neighbours are bounded by the same exact line from opposite sides,
/// so they tile, and together they are the outline filled by the polygon rule. Only outer edges are ever smooth.
/// </summary>
internal sealed class StrokePieces(RegionFill region)
{
    internal int HalfWidth;
    internal LineCap Cap;
    internal LineJoin Join;
    internal int MiterLimit;
    internal bool Smooth;

    // A cap's centre is rounded to a subpixel, so it reaches this far back into its dash, lest a crack open.
    private const int Overlap = 2;
    private const int Unit = 1 << 20;

    private readonly RegionFill _region = region;
    private readonly HalfPlanes _planes = region.Planes;

    private Heading Tangent => field ??= new Heading();

    private int CapReach => Cap == LineCap.Round ? HalfWidth : HalfWidth + (HalfWidth >> 1);

    private Edge Outside => Smooth ? Edge.Smooth : Edge.Tiling;

    /// <summary>The straight part from <paramref name="start"/> past one point to <paramref name="end"/> past another.</summary>
    internal void Body(Heading way, int x0, int y0, int start, bool startShows, int x1, int y1, int end, bool endShows)
    {
        _region.Clear();
        _planes.Add(way.X, way.Y, way.Length, x0, y0, -start, startShows && Cap == LineCap.Butt ? Outside : Edge.Tiling);
        _planes.Add(-way.X, -way.Y, way.Length, x1, y1, end, endShows && Cap == LineCap.Butt ? Outside : Edge.Tiling);
        int fromX = start == 0 ? x0 : x0 + way.AlongX(start), fromY = start == 0 ? y0 : y0 + way.AlongY(start);
        int toX = end == 0 ? x1 : x1 + way.AlongX(end), toY = end == 0 ? y1 : y1 + way.AlongY(end);
        if (Smooth && way.Y != 0)
        {
            _region.FillBand(way, x0, y0, HalfWidth, fromX, fromY, toX, toY);
            return;
        }

        Sides(way, x0, y0);
        int spreadX = IntegerMath.Abs(way.AlongY(HalfWidth)), spreadY = IntegerMath.Abs(way.AlongX(HalfWidth));
        _region.Fill(
            (fromX < toX ? fromX : toX) - spreadX, (fromY < toY ? fromY : toY) - spreadY,
            (fromX < toX ? toX : fromX) + spreadX, (fromY < toY ? toY : fromY) + spreadY, Smooth);
    }

    /// <summary>The cap ahead of a point, or with a side of -1 behind it.</summary>
    internal void End(Heading way, int x, int y, int side)
    {
        if (Cap == LineCap.Butt || !_region.MayShow(y, CapReach))
        {
            return;
        }

        _region.Clear();
        _planes.Add(side * way.X, side * way.Y, way.Length, x, y, Smooth ? 0 : Overlap, Edge.Tiling);
        if (Cap == LineCap.Round)
        {
            _region.Outer.Set(x, y, x, y, HalfWidth);
            Around(x, y, HalfWidth);
            return;
        }

        _planes.Add(-side * way.X, -side * way.Y, way.Length, x, y, HalfWidth, Outside);
        if (Smooth && way.Y != 0)
        {
            _region.FillBand(way, x, y, HalfWidth, x, y, x + way.AlongX(side * HalfWidth), y + way.AlongY(side * HalfWidth));
            return;
        }

        Sides(way, x, y);
        Around(x, y, CapReach);
    }

    /// <summary>
    /// The same, at an angle on a circle in pixels. The rough sine is out by less than a subpixel for each of the radius.
    /// </summary>
    internal void EndOfArc(int x, int y, int radius, int degrees, int side)
    {
        const int ToSubpixels = Fixed.Bits - Subpixel.Bits;
        int centreX = x << Subpixel.Bits, centreY = y << Subpixel.Bits;
        if (_region.MayShow(centreY + ((IntegerMath.RoughSine(degrees) * radius) >> 2), CapReach + radius))
        {
            long sin = Fixed.Sin(degrees), cos = Fixed.Cos(degrees);
            Tangent.Set((int)(-sin / 256), (int)(cos / 256));
            End(Tangent, centreX + (int)((cos * radius) >> ToSubpixels), centreY + (int)((sin * radius) >> ToSubpixels), side);
        }
    }

    /// <summary>The wedge on the outside of a turn. Inside a curve it is round, or mitered if that is as good.</summary>
    internal void Corner(Heading before, Heading after, int x, int y, bool inCurve)
    {
        if (!_region.MayShow(y, HalfWidth * (MiterLimit + 1)))
        {
            return;
        }

        long cross = (before.X * after.Y) - (before.Y * after.X);
        long beforeX = before.AlongX(Unit);
        long beforeY = before.AlongY(Unit);
        long afterX = after.AlongX(Unit);
        long afterY = after.AlongY(Unit);
        long cos = ((beforeX * afterX) + (beforeY * afterY)) / Unit;
        bool round = inCurve ? (Unit - cos) * HalfWidth > Unit * 32L : Join == LineJoin.Round;
        if (cross == 0 && (cos > 0 || !round))
        {
            return;
        }

        _region.Clear();
        _planes.Add(before.X, before.Y, before.Length, x, y, 0, Edge.Tiling);
        _planes.Add(-after.X, -after.Y, after.Length, x, y, 0, Edge.Tiling);
        int inward = cross > 0 ? 1 : -1, reach = HalfWidth;
        if (round)
        {
            _region.Outer.Set(x, y, x, y, HalfWidth);
        }
        else if (inCurve ? cos > 0 : Join == LineJoin.Miter && MiterLimit * MiterLimit * (Unit + cos) >= 2 * Unit)
        {
            // A miter is the width over the cosine of half the turn.
            _planes.Add(-inward * before.Y, inward * before.X, before.Length, x, y, HalfWidth, Outside);
            _planes.Add(-inward * after.Y, inward * after.X, after.Length, x, y, HalfWidth, Outside);
            reach *= cos >= 0 ? 2 : MiterLimit;
        }
        else
        {
            // The bevel faces along the difference of the headings, which for a slight turn is better had from their sum.
            long normalX = cos > 0 ? -inward * (beforeY + afterY) : afterX - beforeX;
            long normalY = cos > 0 ? inward * (beforeX + afterX) : afterY - beforeY;
            _planes.Add(normalX, normalY, Fixed.Sqrt((normalX * normalX) + (normalY * normalY)),
                x + (inward * before.AlongY(HalfWidth)), y - (inward * before.AlongX(HalfWidth)), 0, Outside);
        }

        Around(x, y, reach);
    }

    /// <summary>
    /// The wedge on the inside of a turn within a curve, if the stroke reaches past the centre of the bend. The bodies of
    /// chords of this length fan out there, and do not cover it.
    /// </summary>
    internal void Inside(Heading before, Heading after, int x, int y, int length)
    {
        long turnX = after.AlongX(HalfWidth) - before.AlongX(HalfWidth);
        long turnY = after.AlongY(HalfWidth) - before.AlongY(HalfWidth);
        if ((turnX * turnX) + (turnY * turnY) > (long)length * length)
        {
            _region.Clear();
            _planes.Add(-before.X, -before.Y, before.Length, x, y, 0, Edge.Tiling);
            _planes.Add(after.X, after.Y, after.Length, x, y, 0, Edge.Tiling);
            _region.Outer.Set(x, y, x, y, HalfWidth);
            Around(x, y, HalfWidth);
        }
    }

    private void Sides(Heading way, int x, int y)
    {
        _planes.Add(-way.Y, way.X, way.Length, x, y, HalfWidth, Outside);
        _planes.Add(way.Y, -way.X, way.Length, x, y, HalfWidth, Outside);
    }

    private void Around(int x, int y, int reach) => _region.Fill(x - reach, y - reach, x + reach, y + reach, Smooth);
}
