using System;

namespace PanelFw.Geometry;

/// <summary>
/// An ellipse at any slant, given by its foci: the points whose distances from the two add up to the major axis.
/// To draw it, compose <see cref="FromCircle"/> with a canvas's transform, and draw the circle of <see cref="Radius"/> about 0,
/// 0.
/// </summary>
public sealed class FocalEllipse
{
    /// <summary>The radius of the circle that <see cref="FromCircle"/> takes to the ellipse.</summary>
    public const int Radius = 10000;

    // Lengths, and their squares, have this many bits after the point.
    private const int Bits = 16;
    private const long LongestAxis = 32766;

    private FocalEllipse(int x0, int y0, int x1, int y1, long semimajor, long squaredSemiminor)
    {
        // The line of the foci, lengthened until rounding its length does not matter. A circle's is level.
        long dx = x0 == x1 && y0 == y1 ? 1 : x1 - x0, dy = y1 - y0;
        while (SquaredLength(dx, dy) < 1L << 58)
        {
            dx *= 2;
            dy *= 2;
        }

        long length = Fixed.Sqrt(SquaredLength(dx, dy)), semiminor = Fixed.Sqrt(squaredSemiminor << Bits);
        long cos = Fixed.Divide(dx, length, Fixed.Bits), sin = Fixed.Divide(dy, length, Fixed.Bits);
        FromCircle = new Transform().Translate(x0 + x1, y0 + y1, 2).Step(
            Entry(cos, semimajor), Entry(-sin, semiminor), 0,
            Entry(sin, semimajor), Entry(cos, semiminor), 0);
    }

    /// <summary>
    /// Takes the circle to the ellipse, and its point at 0 degrees to the end of the major axis beyond the second focus.
    /// </summary>
    public Transform FromCircle { get; }

    /// <summary>The ellipse with two foci that passes through the point (x, y).</summary>
    public static FocalEllipse Through(int x0, int y0, int x1, int y1, int x, int y)
    {
        Exact.CheckCoordinates(x0, y0, x1, y1, x, y);
        long firstX = x0 - x, firstY = y0 - y, secondX = x1 - x, secondY = y1 - y;
        long first = Length(firstX, firstY), second = Length(secondX, secondY);
        if (first + second > LongestAxis << Bits)
        {
            throw TooLong();
        }

        // b² = a² - c² loses a thin ellipse to cancellation. In the vectors u and v from the point to the foci,
        // 2b² = |u||v| + u·v, which is also (u × v)² / (|u||v| - u·v), and one of those two forms always adds.
        long product = (first * second) >> Bits;
        long dot = ((firstX * secondX) + (firstY * secondY)) << Bits, cross = (firstX * secondY) - (firstY * secondX);
        long twiceSquared = dot >= 0 ? product + dot : Fixed.Divide(cross * cross, product - dot, 2 * Bits);
        return new FocalEllipse(x0, y0, x1, y1, (first + second) / 2, twiceSquared / 2);
    }

    /// <summary>The ellipse with two foci whose major axis has a length, from end to end.</summary>
    public static FocalEllipse WithMajorAxis(int x0, int y0, int x1, int y1, int length)
    {
        Exact.CheckCoordinates(x0, y0, x1, y1);
        if (length > LongestAxis)
        {
            throw TooLong();
        }

        long squaredMinorAxis = ((long)length * length) - SquaredLength(x1 - x0, y1 - y0);
        if (length < 0 || squaredMinorAxis < 0)
        {
            throw Fixed.OutOfRange("The major axis, " + length + ", is shorter than the distance between the foci.");
        }

        return new FocalEllipse(x0, y0, x1, y1, ((long)length << Bits) / 2, (squaredMinorAxis << Bits) / 4);
    }

    /// <summary>So many points of the ellipse as x, y pairs, clockwise on the screen, for clipping or picking.</summary>
    public int[] ToPolygon(int vertices)
    {
        if (vertices is < 3 or > 32767)
        {
            throw Fixed.OutOfRange("An ellipse's polygon has 3 to 32767 vertices, not " + vertices + ".");
        }

        Transform t = FromCircle;
        int[] points = new int[2 * vertices];
        for (int i = 0; i < vertices; i++)
        {
            long x = (long)Radius * Fixed.Cos(360 * i, vertices), y = (long)Radius * Fixed.Sin(360 * i, vertices);
            points[2 * i] = Exact.Round(Fixed.Multiply(t.XX, x) + Fixed.Multiply(t.XY, y) + t.X0, Fixed.One);
            points[(2 * i) + 1] = Exact.Round(Fixed.Multiply(t.YX, x) + Fixed.Multiply(t.YY, y) + t.Y0, Fixed.One);
        }

        return points;
    }

    private static long SquaredLength(long dx, long dy) => (dx * dx) + (dy * dy);

    private static long Length(long dx, long dy)
    {
        long squared = SquaredLength(dx, dy);
        return squared <= LongestAxis * LongestAxis ? Fixed.Sqrt(squared << (2 * Bits)) : throw TooLong();
    }

    private static long Entry(long share, long semiaxis) => Fixed.Divide(share * semiaxis, (long)Radius << Bits, 0);

    private static Exception TooLong() => Fixed.OutOfRange("The ellipse is too large. Keep its major axis within 32766.");
}
