using System;

namespace PanelFw.Geometry;

/// <summary>
/// Fixed-point arithmetic with 30 bits after the point. Angles are degrees, as a fraction if they are not whole.
/// </summary>
public static class Fixed
{
    /// <summary>The bits after the point.</summary>
    public const int Bits = 30;

    /// <summary>1.0.</summary>
    public const int One = 1 << Bits;

    /// <summary>The largest divisor of an angle.</summary>
    public const int LargestDivisor = 1 << 24;

    private const long HalfPi = 1_686_629_713;

    /// <summary>
    /// The sine of <paramref name="degrees"/> / <paramref name="divisor"/>, times <see cref="One"/>, to within 4 units.
    /// Where it is 0, ½ or 1 it is exact.
    /// </summary>
    public static int Sin(long degrees, int divisor = 1)
    {
        if (divisor < 1 || divisor > LargestDivisor)
        {
            throw OutOfRange("An angle's divisor is 1 to 16777216, not " + divisor + ".");
        }

        // The angle within a turn, then within a half turn, and then as far from its nearer end.
        long quarter = 90L * divisor, inTurn = degrees % (4 * quarter);
        if (inTurn < 0)
        {
            inTurn += 4 * quarter;
        }

        int sign = inTurn < 2 * quarter ? 1 : -1;
        long inHalf = inTurn % (2 * quarter), angle = inHalf > quarter ? (2 * quarter) - inHalf : inHalf;
        if (angle == quarter || 3 * angle == quarter)
        {
            return sign * (angle == quarter ? One : One / 2);
        }

        // Taylor's series to x^13, from its last term.
        long x = ((((angle << Bits) + (quarter >> 1)) / quarter * HalfPi) + (One / 2)) >> Bits;
        long square = (x * x) >> Bits;
        long sum = One - (square / 156);
        sum = One - (((square * sum) >> Bits) / 110);
        sum = One - (((square * sum) >> Bits) / 72);
        sum = One - (((square * sum) >> Bits) / 42);
        sum = One - (((square * sum) >> Bits) / 20);
        sum = (x * (One - ((((square * sum) >> Bits) + 3) / 6))) >> Bits;
        return sign * (int)(sum > One ? One : sum);
    }

    /// <summary>The cosine, as <see cref="Sin"/> gives the sine.</summary>
    public static int Cos(long degrees, int divisor = 1) =>
        Sin((divisor < 1 ? 0 : degrees % (360L * divisor)) + (90L * divisor), divisor);

    /// <summary>
    /// The square root of 0 to 2^62 - 1, rounded down. For a fixed-point root, shift the value left by <see cref="Bits"/> first.
    /// </summary>
    public static int Sqrt(long value)
    {
        if ((value >> 62) != 0)
        {
            throw OutOfRange("A square root takes 0 to 2^62 - 1, not " + value + ".");
        }

        long atMost = 1;
        for (long rest = value; rest != 0; rest >>= 6)
        {
            atMost <<= 3;
        }

        return Sqrt(value, atMost > int.MaxValue ? int.MaxValue : atMost);
    }

    /// <summary>The same, unchecked, and faster for a caller who knows a number that the root cannot exceed.</summary>
    public static int Sqrt(long value, long atMost)
    {
        // Newton's method, which from above never overshoots.
        while (atMost * atMost > value)
        {
            atMost = (atMost + (value / atMost)) >> 1;
        }

        return (int)atMost;
    }

    /// <summary>A product, rounded. It throws if that would be 2^31 or more.</summary>
    internal static long Multiply(long a, long b)
    {
        if ((a < 0) != (b < 0))
        {
            return a < 0 ? -Multiply(-a, b) : -Multiply(a, -b);
        }

        a = a < 0 ? -a : a;
        b = b < 0 ? -b : b;
        long whole = a >> Bits, part = a & (One - 1);
        return whole != 0 && b > (1L << 61) / whole
            ? throw Overflow()
            : (whole * b) + (part * (b >> Bits)) + (((part * (b & (One - 1))) + (One / 2)) >> Bits);
    }

    /// <summary>
    /// <paramref name="a"/> / <paramref name="b"/> times 2^<paramref name="shift"/>, rounded, for operands below 2^62.
    /// </summary>
    internal static long Divide(long a, long b, int shift)
    {
        int sign = (a < 0) == (b < 0) ? 1 : -1;
        a = a < 0 ? -a : a;
        b = b < 0 ? -b : b;
        if (shift < 62 && (a >> (61 - shift)) == 0)
        {
            return sign * (((a << shift) + (b >> 1)) / b);
        }

        long quotient = a / b;
        for (a %= b; shift != 0; shift--)
        {
            quotient = (quotient >> 60) != 0 ? throw Overflow() : (quotient << 1) + ((a <<= 1) / b);
            a %= b;
        }

        return sign * (a + a >= b ? quotient + 1 : quotient);
    }

    internal static Exception Overflow() =>
        OutOfRange("The transform overflows. It may scale by up to 32767 and move by up to 2^30.");

    internal static Exception OutOfRange(string message) => new ArgumentOutOfRangeException(null, message);
}
