using PanelFw.Geometry;

namespace PanelFw.Raster;

/// <summary>
/// The points within a radius of a rectangle of centres: a disc, or a box with round corners. All are in subpixels.
/// </summary>
internal sealed class RoundBox
{
    internal bool Present;
    internal int Left;
    internal int Top;
    internal int Right;
    internal int Bottom;
    internal int Radius;

    /// <summary>The columns that the last <see cref="Row"/> found.</summary>
    internal int First;

    /// <inheritdoc cref="First"/>
    internal int Last;

    // If this must have the pixels of a midpoint ellipse, its level radius in pixels, and Radius is the upright one.
    // Otherwise negative.
    private int _midpoint;

    /// <summary>How far from the centres it reaches at most.</summary>
    internal int Reach => IntegerMath.Max(Radius, _midpoint << Subpixel.Bits);

    /// <summary>
    /// A radius under half a pixel, even a negative one, gives the box that far from the centres, with sharp corners.
    /// </summary>
    internal void Set(int left, int top, int right, int bottom, int radius)
    {
        int inset = radius < Subpixel.Half && (left != right || top != bottom) ? Subpixel.Half - radius : 0;
        Left = left + inset;
        Top = top + inset;
        Right = right - inset;
        Bottom = bottom - inset;
        Radius = radius + inset;
        Present = Left <= Right && Top <= Bottom && Radius > 0;
        _midpoint = -1;
    }

    /// <summary>
    /// A filled ellipse, in whole pixels. A smooth one must be a circle, and reaches to the outside of its outline.
    /// </summary>
    internal void SetOval(int x, int y, int a, int b, bool smooth)
    {
        Set(x << Subpixel.Bits, y << Subpixel.Bits, x << Subpixel.Bits, y << Subpixel.Bits, (b << Subpixel.Bits) + Subpixel.Half);
        Present &= a >= 0;
        _midpoint = smooth ? -1 : a;
    }

    /// <summary>Finds a row's pixels by the polygon rule, with the radius grown. False if there are none.</summary>
    internal bool Row(int row, int grow)
    {
        int y = row << Subpixel.Bits;
        long radius = Radius + grow, dy = y < Top ? Top - y : y > Bottom ? y - Bottom : 0;
        if (dy > radius || (dy == radius && y > Top))
        {
            return false;
        }

        if (_midpoint >= 0)
        {
            int a = _midpoint, b = Radius >> Subpixel.Bits;
            int pixels = a == 0 || b == 0 ? a : QuarterEllipse.HalfWidth(a, b, (int)dy >> Subpixel.Bits);
            First = (Left >> Subpixel.Bits) - pixels;
            Last = (Left >> Subpixel.Bits) + pixels;
            return true;
        }

        long halfWidthSquared = (radius * radius) - (dy * dy);
        int halfWidth = Fixed.Sqrt(halfWidthSquared, radius);
        First = (Left - halfWidth + (Subpixel.One - 1)) >> Subpixel.Bits;
        Last = (Right + halfWidth - ((long)halfWidth * halfWidth == halfWidthSquared ? 1 : 0)) >> Subpixel.Bits;
        return First <= Last;
    }

    /// <summary>How much of a pixel is inside, in 256ths. Near the edge, (r² - d²) / 2r is r - d without a root.</summary>
    internal int Coverage(int column, int row)
    {
        int x = column << Subpixel.Bits, y = row << Subpixel.Bits;
        long dx = x < Left ? Left - x : x > Right ? x - Right : 0;
        long dy = y < Top ? Top - y : y > Bottom ? y - Bottom : 0;
        long radius = Radius;
        long share = Subpixel.Half
            + (dx == 0 || dy == 0 ? radius - dx - dy : ((radius * radius) - (dx * dx) - (dy * dy)) / (radius + radius));
        return share < 0 ? 0 : share > Subpixel.One ? Subpixel.One : (int)share;
    }
}
