using System;
using PanelFw.Geometry;

namespace PanelFw.Raster;

/// <summary>
/// The short way for most of any smooth stroke: a straight band, a disc or a ring, which half-planes may cut. On each row that is
/// a run between two edges, or for a ring two runs.
/// Each edge is crossed from outside until a pixel is solid, and the rest is a span.
/// </summary>
/// <remarks>
/// <para>
/// A pixel's share is half, and how far its centre is inside the edge. What it leaves of the pixel under it is called
/// <i>bare</i>, and is counted in steps of alpha. A <i>unit</i> is the distance that makes one step. Near a circle, the distance
/// d - r is about (d² - r²) / 2r, so there distances are squared and the unit is times 2r. The two edges must be at least a pixel
/// apart, so that no pixel has a share of both.
/// </para>
/// <para>
/// Rows, columns and bounds are in pixels. Centres, radii and widths are in subpixels.
/// <see cref="Paint"/> is the plain form of a run. Most of a smooth stroke's cost is in runs, so for a display's pixels the two
/// kernels spell it out, with <see cref="SmoothEdge.AlphaAt"/> and the mix that <see cref="Blend.Spaced"/> describes.
/// </para>
/// </remarks>
internal sealed class SmoothFill(Plotter plotter, HalfPlanes planes)
{
    /// <summary>
    /// Coverage is taken to be linear in the square of the distance.
    /// From this radius on, that is out by at most one step of alpha.
    /// </summary>
    internal const int LeastRadius = 4 * Subpixel.One;

    private const int Bits = Subpixel.Bits;
    private const int One = Subpixel.One;
    private const int Half = Subpixel.Half;
    private const int AlphaStep = SmoothEdge.AlphaStep;
    private const int Twice = Blend.Twice;
    private const int Spaced = Blend.Spaced;
    private const int Packed = Blend.Packed;

    private readonly Plotter _plotter = plotter;
    private readonly HalfPlanes _planes = planes;
    private readonly SmoothEdge _left = new();
    private readonly SmoothEdge _right = new();

    /// <summary>
    /// Fills what lies within a half-width of the line through a point, which must not be level.
    /// Between two rows the half-planes leave it whole.
    /// </summary>
    internal void Band(
        Heading way, int x, int y, int halfWidth, int firstWhole, int lastWhole, int left, int top, int right, int bottom)
    {
        Plotter plotter = _plotter;
        HalfPlanes planes = _planes;
        bool paints = !plotter.Direct || !plotter.SwapsBytes;
        ushort[] pixels = plotter.Pixels;
        ushort[] inkRow = right - left < plotter.InkLength ? plotter.InkRow : plotter.InkFor(right - left + 1);
        int spacedInk = ((plotter.Ink * Twice) >> 3) & Spaced, inkTimesOpaque = (spacedInk * Blend.Opaque) + Blend.SpacedHalves;

        // Distances from the line are measured along its normal, which points to the right, and are times the normal's length.
        long normalX = way.Y > 0 ? way.Y : -way.Y, normalY = way.Y > 0 ? -way.X : way.X, perPixel = normalX << Bits;
        long unit = AlphaStep * way.Length, fringeDistance = (halfWidth + Half) * way.Length;

        // A pixel is wholly bare at that distance, and less so by each unit nearer. Half a unit rounds it.
        long bareOnLine = (Blend.Opaque * unit) + (unit / 2) - 1 - fringeDistance;
        for (int row = top; row <= bottom; row++)
        {
            long rowDistance = normalY * ((row << Bits) - y);
            long enters = (x - ((fringeDistance + rowDistance) / normalX) + (One - 1)) >> Bits;
            long leaves = (x + ((fringeDistance - rowDistance) / normalX)) >> Bits;
            if (enters > right || leaves < left)
            {
                continue;
            }

            int first = enters > left ? (int)enters : left, last = leaves < right ? (int)leaves : right;
            if (row < firstWhole || row > lastWhole || paints)
            {
                if (planes.AnySmooth || paints)
                {
                    Paint(row, first, last, _left.Set(x, bareOnLine - rowDistance, -normalX, 0, unit),
                        _right.Set(x, bareOnLine + rowDistance, normalX, 0, unit));
                    continue;
                }

                if (!planes.Narrow(row, first, last, 0))
                {
                    continue;
                }

                first = planes.First;
                last = planes.Last;
            }

            int from = plotter.Origin + (row * plotter.Stride) + first, to = from + last - first;
            long bareTimesUnit = bareOnLine - rowDistance - (normalX * ((first << Bits) - x));
            for (; bareTimesUnit >= unit && from <= to; bareTimesUnit -= perPixel, from++)
            {
                pixels[from] = (ushort)((((((((((pixels[from] * Twice) >> 3) & Spaced) - spacedInk) * (int)(bareTimesUnit / unit))
                    + inkTimesOpaque) >> 2) & Packed) * Twice) >> 16);
            }

            bareTimesUnit = bareOnLine + rowDistance + (normalX * ((last << Bits) - x));
            for (; bareTimesUnit >= unit && from <= to; bareTimesUnit -= perPixel, to--)
            {
                pixels[to] = (ushort)((((((((((pixels[to] * Twice) >> 3) & Spaced) - spacedInk) * (int)(bareTimesUnit / unit))
                    + inkTimesOpaque) >> 2) & Packed) * Twice) >> 16);
            }

            if (from <= to)
            {
                Array.Copy(inkRow, 0, pixels, from, to - from + 1);
            }
        }
    }

    /// <summary>
    /// Fills a ring's left half, which is side -1, its right half, which is side 1, or both.
    /// With no hole, side 0 is the whole disc.
    /// </summary>
    internal void Ring(
        int x, int y, int radius, int holeRadius, int firstSide, int lastSide, bool planesCut,
        int left, int top, int right, int bottom)
    {
        Plotter plotter = _plotter;
        HalfPlanes planes = _planes;
        bool paints = !plotter.Direct || !plotter.SwapsBytes || (planesCut && planes.AnySmooth);
        ushort[] pixels = plotter.Pixels;
        ushort[] inkRow = right - left < plotter.InkLength ? plotter.InkRow : plotter.InkFor(right - left + 1);
        int spacedInk = ((plotter.Ink * Twice) >> 3) & Spaced, inkTimesOpaque = (spacedInk * Blend.Opaque) + Blend.SpacedHalves;

        // The squares of the distances at which each edge has no coverage left.
        // The inner edge gets barer inward, so its unit is negative.
        long outsideSquared = (long)(radius + Half) * (radius + Half);
        long insideSquared = firstSide == 0 ? 0 : (long)(holeRadius - Half) * (holeRadius - Half);
        long outerUnit = 2L * AlphaStep * radius, innerUnit = -2L * AlphaStep * holeRadius;

        // How bare a pixel is at those distances. Half a unit rounds it.
        long outerBare = (Blend.Opaque * outerUnit) + (outerUnit / 2) - 1;
        long innerBare = (Blend.Opaque * innerUnit) + (innerUnit / 2) + 1;

        // How far from the centre's column a row reaches, and how far its part of the hole does.
        int halfChord = 0, holeChord = 0;
        for (int row = top; row <= bottom; row++)
        {
            long dy = (row << Bits) - y;
            long halfChordSquared = outsideSquared - (dy * dy);
            long holeChordSquared = insideSquared - (dy * dy);
            if (halfChordSquared <= 0)
            {
                continue;
            }

            // A step of Newton's method from the last row's root is never below this row's, and is nearly there.
            halfChord = Fixed.Sqrt(
                halfChordSquared, atMost: halfChord < One ? radius + Half : (halfChord + (halfChordSquared / halfChord)) >> 1);
            holeChord = holeChordSquared <= 0
                ? 0
                : Fixed.Sqrt(holeChordSquared, holeChord < One ? holeRadius : (holeChord + (holeChordSquared / holeChord)) >> 1);
            for (int side = firstSide; side <= lastSide; side += 2)
            {
                // The run's ends; and for each of its edges, how bare the centre's column would be, and the unit.
                int first, last;
                long leftAtCentre, leftUnit, rightAtCentre, rightUnit;
                if (side > 0)
                {
                    first = (x + holeChord + (One - 1)) >> Bits;
                    leftAtCentre = innerBare - holeChordSquared;
                    leftUnit = innerUnit;
                }
                else
                {
                    first = (x - halfChord + (One - 1)) >> Bits;
                    leftAtCentre = outerBare - halfChordSquared;
                    leftUnit = outerUnit;
                }

                if (side < 0)
                {
                    last = (x - holeChord - 1) >> Bits;
                    rightAtCentre = innerBare - holeChordSquared;
                    rightUnit = innerUnit;
                }
                else
                {
                    last = (x + halfChord) >> Bits;
                    rightAtCentre = outerBare - halfChordSquared;
                    rightUnit = outerUnit;
                }

                if (first < left)
                {
                    first = left;
                }

                if (last > right)
                {
                    last = right;
                }

                if (paints)
                {
                    Paint(row, first, last,
                        _left.Set(x, leftAtCentre, 0, 1, leftUnit), _right.Set(x, rightAtCentre, 0, 1, rightUnit));
                    continue;
                }

                if (planesCut)
                {
                    if (first > last || !planes.Narrow(row, first, last, 0))
                    {
                        continue;
                    }

                    first = planes.First;
                    last = planes.Last;
                }

                int from = plotter.Origin + (row * plotter.Stride) + first, to = from + last - first;
                for (long dx = (first << Bits) - x; from <= to; dx += One, from++)
                {
                    int bare = (int)((leftAtCentre + (dx * dx)) / leftUnit);
                    if (bare <= 0)
                    {
                        break;
                    }

                    pixels[from] = (ushort)((((((((((pixels[from] * Twice) >> 3) & Spaced) - spacedInk) * bare)
                        + inkTimesOpaque) >> 2) & Packed) * Twice) >> 16);
                }

                for (long dx = (last << Bits) - x; from <= to; dx -= One, to--)
                {
                    int bare = (int)((rightAtCentre + (dx * dx)) / rightUnit);
                    if (bare <= 0)
                    {
                        Array.Copy(inkRow, 0, pixels, from, to - from + 1);
                        break;
                    }

                    pixels[to] = (ushort)((((((((((pixels[to] * Twice) >> 3) & Spaced) - spacedInk) * bare)
                        + inkTimesOpaque) >> 2) & Packed) * Twice) >> 16);
                }
            }
        }
    }

    /// <summary>Draws a row's run, as far as the half-planes have it, with any paint.</summary>
    private void Paint(int y, int first, int last, SmoothEdge left, SmoothEdge right)
    {
        HalfPlanes planes = _planes;
        if (first > last || !planes.Narrow(y, first, last, RegionFill.Fringe))
        {
            return;
        }

        // The pixels that the half-planes touch, and the flat ones, which they have wholly.
        // Those that the edges have wholly too are the span.
        int from = planes.First, to = planes.Last;
        int flatFirst = !planes.AnySmooth || planes.Narrow(y, from, to, -RegionFill.Fringe) ? planes.First : to + 1;
        int flatLast = planes.Last;
        for (; from <= to; from++)
        {
            int alpha = left.AlphaAt(from);
            bool flat = from >= flatFirst && from <= flatLast;
            if (flat && alpha == Blend.Opaque)
            {
                break;
            }

            if (!flat)
            {
                alpha = ((IntegerMath.Min(alpha, right.AlphaAt(from)) * planes.Coverage(from, y)) + Half) >> Bits;
            }

            _plotter.Dot(from, y, alpha);
        }

        for (; from <= to; to--)
        {
            int alpha = right.AlphaAt(to);
            if (to <= flatLast && alpha == Blend.Opaque)
            {
                _plotter.Span(y, from, to);
                break;
            }

            _plotter.Dot(to, y, to <= flatLast ? alpha : ((alpha * planes.Coverage(to, y)) + Half) >> Bits);
        }
    }
}
