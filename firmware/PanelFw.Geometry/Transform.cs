using System;

namespace PanelFw.Geometry;

/// <summary>
/// A homogeneous 2D matrix: <c>x' = XX x + XY y + X0</c> and <c>y' = YX x + YY y + Y0</c>, in <see cref="Fixed"/> point.
/// Each step acts on coordinates before the steps already taken, as on an HTML canvas. Amounts that are not whole are
/// given as fractions. A step that would overflow throws, and changes nothing.
/// </summary>
/// <param name="changed">Called after every change.</param>
public sealed class Transform(Action? changed = null)
{
    private const long One = Fixed.One;
    private const long LargestScale = 32767 * One;
    private const long LargestMove = One * One;

    // Decimal fractions are not exact in binary, so a half may come out a shade less. This lifts it back.
    private const long Half = (One / 2) + (One >> 14);

    private readonly Action? _changed = changed;

    /// <summary>What x adds to x.</summary>
    public long XX { get; private set; } = One;

    /// <summary>What y adds to x.</summary>
    public long XY { get; private set; }

    /// <summary>Where the origin goes, along x.</summary>
    public long X0 { get; private set; }

    /// <summary>What x adds to y.</summary>
    public long YX { get; private set; }

    /// <summary>What y adds to y.</summary>
    public long YY { get; private set; } = One;

    /// <summary>Where the origin goes, along y.</summary>
    public long Y0 { get; private set; }

    /// <summary>Whether every point stays where it is.</summary>
    public bool IsIdentity { get; private set; } = true;

    /// <summary>Goes back to the identity.</summary>
    public Transform Reset() => IsIdentity ? this : Set(One, 0, 0, 0, One, 0);

    /// <summary>Becomes equal to another. This is how to save a transform, and to restore it.</summary>
    public Transform CopyFrom(Transform other) =>
        other.IsIdentity ? Reset() : Set(other.XX, other.XY, other.X0, other.YX, other.YY, other.Y0);

    /// <summary>Takes all the steps of another.</summary>
    public Transform Compose(Transform first) => Step(first.XX, first.XY, first.X0, first.YX, first.YY, first.Y0);

    /// <summary>Moves by (x, y) / divisor.</summary>
    public Transform Translate(int x, int y, int divisor = 1) => Step(One, 0, Ratio(x, divisor), 0, One, Ratio(y, divisor));

    /// <summary>Turns clockwise on the screen, about the origin, by degrees / divisor. Quarter turns are exact.</summary>
    public Transform Rotate(int degrees, int divisor = 1) => RotateAbout(0, 0, degrees, divisor);

    /// <summary>Turns clockwise on the screen, about a pivot.</summary>
    public Transform RotateAbout(int x, int y, int degrees, int divisor = 1)
    {
        int sin = Fixed.Sin(degrees, divisor), cos = Fixed.Cos(degrees, divisor);
        return StepAbout(x, y, cos, -sin, sin, cos);
    }

    /// <summary>Scales from the origin by (x, y) / divisor.</summary>
    public Transform Scale(int x, int y, int divisor = 1) => ScaleAbout(0, 0, x, y, divisor);

    /// <summary>Scales from a fixed point by (scaleX, scaleY) / divisor.</summary>
    public Transform ScaleAbout(int x, int y, int scaleX, int scaleY, int divisor = 1) =>
        StepAbout(x, y, Ratio(scaleX, divisor), 0, 0, Ratio(scaleY, divisor));

    /// <summary>Adds y times <paramref name="x"/> / divisor to x, and x times <paramref name="y"/> / divisor to y.</summary>
    public Transform Shear(int x, int y, int divisor = 1) => ShearAbout(0, 0, x, y, divisor);

    /// <summary>Shears, with distances taken from the reference lines through (x, y).</summary>
    public Transform ShearAbout(int x, int y, int shearX, int shearY, int divisor = 1) =>
        StepAbout(x, y, One, Ratio(shearX, divisor), Ratio(shearY, divisor), One);

    /// <summary>Reflects in one of the usual mirrors.</summary>
    public Transform Reflect(Mirror mirror) => mirror switch
    {
        Mirror.XAxis => Scale(1, -1),
        Mirror.YAxis => Scale(-1, 1),
        Mirror.Origin => Scale(-1, -1),
        Mirror.Diagonal => Reflect(0, 0, 1, 1),
        Mirror.AntiDiagonal => Reflect(0, 0, 1, -1),
        _ => throw Fixed.OutOfRange("There is no mirror " + (int)mirror + "."),
    };

    /// <summary>Reflects in the line through two points.</summary>
    public Transform Reflect(int x0, int y0, int x1, int y1)
    {
        long dx = (long)x1 - x0, dy = (long)y1 - y0;
        if ((dx == 0 && dy == 0) || Exceeds(dx, One) || Exceeds(dy, One))
        {
            throw Fixed.OutOfRange("A mirror needs two different points, at most 2^30 apart.");
        }

        long squared = (dx * dx) + (dy * dy);
        long cos = Fixed.Divide((dx * dx) - (dy * dy), squared, Fixed.Bits), sin = Fixed.Divide(2 * dx * dy, squared, Fixed.Bits);
        return StepAbout(x0, y0, cos, sin, sin, -cos);
    }

    /// <summary>Becomes the transform that undoes this one.</summary>
    public Transform Invert()
    {
        // Bring the largest entry to 30 bits, so that the determinant keeps its precision whatever the scale.
        long a = XX, b = XY, c = YX, d = YY, size = Size(a) | Size(b) | Size(c) | Size(d);
        int shift = 0;
        for (; size > One; size >>= 1)
        {
            shift++;
        }

        a >>= shift;
        b >>= shift;
        c >>= shift;
        d >>= shift;
        long determinant = (a * d) - (b * c);

        // Rounding each entry by a unit or two could account for a determinant this small.
        if (Size(determinant) <= 4 * size)
        {
            throw new InvalidOperationException("The transform has no inverse: it flattens the plane to a line or a point.");
        }

        shift = (2 * Fixed.Bits) - shift;
        long xx = Fixed.Divide(d, determinant, shift), xy = Fixed.Divide(-b, determinant, shift);
        long yx = Fixed.Divide(-c, determinant, shift), yy = Fixed.Divide(a, determinant, shift);
        return Set(xx, xy, -Dot(xx, X0, xy, Y0), yx, yy, -Dot(yx, X0, yy, Y0));
    }

    /// <summary>The x of a point's image, rounded once, halves up.</summary>
    public int MapX(int x, int y) => Round(XX, x, XY, y, X0);

    /// <summary>The y of a point's image, rounded once, halves up.</summary>
    public int MapY(int x, int y) => Round(YX, x, YY, y, Y0);

    /// <summary>Takes a step given by its entries.</summary>
    internal Transform Step(long xx, long xy, long x0, long yx, long yy, long y0)
    {
        long a = XX, b = XY, c = YX, d = YY;
        return IsIdentity
            ? Set(xx, xy, x0, yx, yy, y0)
            : Set(
                Dot(a, xx, b, yx), Dot(a, xy, b, yy), Dot(a, x0, b, y0) + X0,
                Dot(c, xx, d, yx), Dot(c, xy, d, yy), Dot(c, x0, d, y0) + Y0);
    }

    private static long Size(long value) => value < 0 ? -value : value;

    private static bool Exceeds(long value, long limit) => value > limit || value < -limit;

    private static long Dot(long a, long b, long c, long d) =>
        (a == 0 || b == 0 ? 0 : Fixed.Multiply(a, b)) + (c == 0 || d == 0 ? 0 : Fixed.Multiply(c, d));

    private static long Ratio(int value, int divisor) =>
        divisor == 1 ? value * One
        : divisor != 0 ? Fixed.Divide(value, divisor, Fixed.Bits)
        : throw Fixed.OutOfRange("A divisor cannot be 0.");

    private static int Round(long a, int x, long b, int y, long origin)
    {
        // Sixteen-bit coordinates cannot overflow the plain products.
        long value = (uint)((x + 32768) | (y + 32768)) <= ushort.MaxValue ? (a * x) + (b * y) : Dot(a, x * One, b, y * One);
        value = (origin + Half + value) >> Fixed.Bits;
        return value == (int)value ? (int)value : throw Fixed.Overflow();
    }

    private Transform StepAbout(int x, int y, long xx, long xy, long yx, long yy) => (x | y) == 0
        ? Step(xx, xy, 0, yx, yy, 0)
        : Step(xx, xy, (x * One) - Dot(xx, x * One, xy, y * One), yx, yy, (y * One) - Dot(yx, x * One, yy, y * One));

    private Transform Set(long xx, long xy, long x0, long yx, long yy, long y0)
    {
        if (xx > LargestScale || xx < -LargestScale || yy > LargestScale || yy < -LargestScale
            || xy > LargestScale || xy < -LargestScale || yx > LargestScale || yx < -LargestScale
            || x0 > LargestMove || x0 < -LargestMove || y0 > LargestMove || y0 < -LargestMove)
        {
            throw Fixed.Overflow();
        }

        XX = xx;
        XY = xy;
        X0 = x0;
        YX = yx;
        YY = yy;
        Y0 = y0;
        IsIdentity = xx == One && yy == One && (xy | yx | x0 | y0) == 0;
        _changed?.Invoke();
        return this;
    }
}
