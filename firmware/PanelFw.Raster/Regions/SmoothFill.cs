using System;
using PanelFw.Geometry;

namespace PanelFw.Raster;

/// <summary>
/// The short way for most of any smooth stroke: a disc, half a ring or a straight band, which half-planes may cut.
/// On each row that is one run between two edges. Each edge is crossed from outside until a pixel is solid, and the rest is a span.
/// </summary>
/// <remarks>The two edges must be at least a pixel apart, so that no pixel has a share of both. Bounds are in pixels, and all else in subpixels.</remarks>
internal sealed class SmoothFill(Plotter plotter, HalfPlanes planes)
{
    /// <summary>Coverage is taken to be linear in the square of the distance. From this radius on, that is out by at most one step of alpha.</summary>
    internal const int LeastRadius = 4 * Subpixel.One;

    private const int Bits = Subpixel.Bits;
    private const int Half = Subpixel.Half;

    // The subpixels in a step of alpha.
    private const int AlphaStep = Subpixel.One / Blend.Opaque;

    private readonly Plotter _plotter = plotter;
    private readonly HalfPlanes _planes = planes;
    private readonly SmoothEdge _outer = new();
    private readonly SmoothEdge _inner = new();

    /// <summary>Fills what lies within a half-width of the line through a point, which must not be level.</summary>
    internal void Band(Heading way, int x, int y, int halfWidth, int left, int top, int right, int bottom)
    {
        // The normal points to the right, so the level of the left edge rises with x as that of the right one falls.
        long normalX = way.Y > 0 ? way.Y : -way.Y, normalY = way.Y > 0 ? -way.X : way.X, onLine = (halfWidth + Half + (AlphaStep / 2)) * way.Length;
        SmoothEdge leftEdge = _outer, rightEdge = _inner;
        leftEdge.Centre = rightEdge.Centre = x;
        leftEdge.Curve = rightEdge.Curve = 0;
        leftEdge.Unit = rightEdge.Unit = AlphaStep * way.Length;
        leftEdge.Slope = normalX;
        rightEdge.Slope = -normalX;
        for (int row = top; row <= bottom; row++)
        {
            long across = normalY * ((row << Bits) - y);
            leftEdge.Level = onLine + across;
            rightEdge.Level = onLine - across;
            long first = (x - ((onLine + across) / normalX) + Subpixel.One - 1) >> Bits, last = (x + ((onLine - across) / normalX)) >> Bits;
            if (first <= right && last >= left)
            {
                CutRun(row, first > left ? (int)first : left, last < right ? (int)last : right, leftEdge, rightEdge);
            }
        }
    }

    /// <summary>Fills the left half of a ring, with a side of -1, or the right half. With a side of 0, and no hole, it fills a whole disc.</summary>
    internal void Ring(int x, int y, int radius, int hole, int side, int left, int top, int right, int bottom)
    {
        // The squares of the distances at which each edge has no coverage left.
        long outside = (long)(radius + Half) * (radius + Half), inside = side == 0 ? 0 : (long)(hole - Half) * (hole - Half);

        // The half's box on these rows, which the half-planes mostly leave whole or take whole.
        long above = y - (top << Bits), below = (bottom << Bits) - y, nearest = above < 0 ? above : below < 0 ? below : 0, farthest = above > below ? above : below;
        int reach = outside > nearest * nearest ? Fixed.Sqrt(outside - (nearest * nearest), radius + Half) : 0;
        int gap = inside > farthest * farthest ? Fixed.Sqrt(inside - (farthest * farthest), hole) : 0, middle = (x + Subpixel.One - 1) >> Bits;
        left = IntegerMath.Max(left, side > 0 ? IntegerMath.Max(middle, (x + gap) >> Bits) : (x - reach) >> Bits);
        right = IntegerMath.Min(right, side < 0 ? IntegerMath.Min(middle - 1, (x - gap) >> Bits) : (x + reach) >> Bits);
        Overlap overlap = left > right ? Overlap.None : _planes.Meet(left, top, right, bottom);
        if (overlap == Overlap.None)
        {
            return;
        }

        SmoothEdge outer = _outer, inner = _inner, leftEdge = side > 0 ? inner : outer, rightEdge = side < 0 ? inner : outer;
        outer.Centre = inner.Centre = x;
        outer.Slope = inner.Slope = 0;
        outer.Curve = -1;
        inner.Curve = 1;
        outer.Unit = 2L * AlphaStep * radius;
        inner.Unit = 2L * AlphaStep * hole;
        for (int row = top; row <= bottom; row++)
        {
            long dy = (row << Bits) - y, reachSquared = outside - (dy * dy), gapSquared = inside - (dy * dy);
            if (reachSquared <= 0)
            {
                continue;
            }

            // Half a unit rounds the alpha.
            outer.Level = reachSquared + (AlphaStep * radius);
            inner.Level = (AlphaStep * hole) - gapSquared;

            // A step of Newton's method from the last row's root is never below this row's, and is nearly there.
            reach = Fixed.Sqrt(reachSquared, reach < Subpixel.One ? radius + Half : (reach + (reachSquared / reach)) >> 1);
            gap = gapSquared <= 0 ? 0 : Fixed.Sqrt(gapSquared, gap < Subpixel.One ? hole : (gap + (gapSquared / gap)) >> 1);
            int first = (x + (side > 0 ? gap : -reach) + Subpixel.One - 1) >> Bits, last = (x + (side < 0 ? -gap : reach)) >> Bits;
            first = first > left ? first : left;
            last = last < right ? last : right;
            if (overlap == Overlap.Part)
            {
                CutRun(row, first, last, leftEdge, rightEdge);
            }
            else if (first <= last)
            {
                Run(row, first, last, leftEdge, rightEdge);
            }
        }
    }

    /// <summary>Draws a row's run as far as the half-planes have it.</summary>
    private void CutRun(int y, int first, int last, SmoothEdge left, SmoothEdge right)
    {
        HalfPlanes planes = _planes;
        if (first > last || !planes.Narrow(y, first, last, RegionFill.Fringe))
        {
            return;
        }

        first = planes.First;
        last = planes.Last;
        if (!planes.AnySmooth)
        {
            Run(y, first, last, left, right);
        }
        else if (planes.Narrow(y, first, last, -RegionFill.Fringe))
        {
            Dots(y, first, planes.First - 1, left, right, planes);
            Dots(y, planes.Last + 1, last, left, right, planes);
            Run(y, planes.First, planes.Last, left, right);
        }
        else
        {
            Dots(y, first, last, left, right, planes);
        }
    }

    /// <summary>Draws pixels of which smooth half-planes have a share too.</summary>
    private void Dots(int y, int first, int last, SmoothEdge left, SmoothEdge right, HalfPlanes planes)
    {
        for (int x = first; x <= last; x++)
        {
            int alpha = IntegerMath.Min(left.AlphaAt(x), right.AlphaAt(x));
            _plotter.Dot(x, y, ((alpha * planes.Coverage(x, y)) + Half) >> Bits);
        }
    }

    // Most of a smooth stroke's cost is here, so for a display's pixels SmoothEdge.AlphaAt and Blend.Mix are spelled out.
    private void Run(int y, int first, int last, SmoothEdge left, SmoothEdge right)
    {
        Plotter plotter = _plotter;
        ushort[] pixels = plotter.Pixels;
        int row = plotter.Origin + (y * plotter.Stride), ink = (int)((plotter.Ink * Blend.Thrice) >> 8) & Blend.Channels;
        bool stores = plotter.Direct && plotter.SwapsBytes;

        // The left edge is crossed rightward, and then the right edge leftward.
        for (int step = 1; step >= -1; step -= 2)
        {
            SmoothEdge edge = step > 0 ? left : right;
            int x = step > 0 ? first : last, end = step > 0 ? last + 1 : first - 1;
            for (; x != end; x += step)
            {
                long dx = (x << Bits) - edge.Centre, alpha = (edge.Level + (dx * (edge.Slope + (dx * edge.Curve)))) / edge.Unit;
                if (alpha >= Blend.Opaque)
                {
                    break;
                }

                if (stores)
                {
                    int under = (int)((pixels[row + x] * Blend.Thrice) >> 8) & Blend.Channels;
                    int mixed = (under + ((((ink - under) * (int)alpha) + Blend.Halves) >> 5)) & Blend.Channels;
                    pixels[row + x] = (ushort)((mixed << 8) | (mixed >> 8) | (mixed >> 24));
                }
                else
                {
                    plotter.Dot(x, y, (int)alpha);
                }
            }

            if (x == end)
            {
                return;
            }

            first = step > 0 ? x : first;
            last = step > 0 ? last : x;
        }

        if (stores && last - first < plotter.InkLength)
        {
            Array.Copy(plotter.InkRow, 0, pixels, row + first, last - first + 1);
        }
        else
        {
            plotter.Span(y, first, last);
        }
    }
}
