using System;
using PanelFw.Geometry;

namespace PanelFw.Solids;

/// <summary>The axes of space: x to the right, y up and z toward the viewer.</summary>
public enum Axis
{
    /// <summary>To the right.</summary>
    X,

    /// <summary>Up.</summary>
    Y,

    /// <summary>Toward the viewer.</summary>
    Z,
}

/// <summary>
/// A 4x4 matrix whose last row is 0 0 0 1. Each step acts before those made earlier, as in 2D. It may enlarge up to 256
/// times and move up to 131,072; a step beyond that throws and changes nothing. No step allocates.
/// </summary>
public sealed class Transform3D
{
    /// <summary>What stands for 1 in an entry.</summary>
    public const int One = 1 << Bits;

    internal const int Bits = 16;

    // Three rows of four.
    internal readonly long[] Entries = new long[12];

    private const long Half = One / 2;

    private readonly long[] _step = new long[12];
    private readonly long[] _result = new long[12];
    private readonly long[] _unit = new long[3];

    /// <summary>Makes the identity.</summary>
    public Transform3D() => Reset();

    /// <summary>Whether it turns a right hand into a left one.</summary>
    internal bool IsReflection
    {
        get
        {
            // The determinant, by the first row. The shifts keep it within 64 bits.
            long[] m = Entries;
            long determinant = ((m[0] >> 5) * (((m[5] * m[10]) - (m[6] * m[9])) >> 8))
                + ((m[1] >> 5) * (((m[6] * m[8]) - (m[4] * m[10])) >> 8))
                + ((m[2] >> 5) * (((m[4] * m[9]) - (m[5] * m[8])) >> 8));
            return determinant < 0;
        }
    }

    /// <summary>An entry, times <see cref="One"/>. Rows and columns count from 0.</summary>
    public long this[int row, int column] =>
        (uint)(row | column) > 3 ? throw new ArgumentException("Rows and columns are 0 to 3.")
        : row < 3 ? Entries[(4 * row) + column]
        : column == 3 ? One : 0;

    /// <summary>Makes it the identity.</summary>
    public Transform3D Reset()
    {
        Diagonal(Entries, One, One, One);
        return this;
    }

    /// <summary>Makes it equal to another.</summary>
    public Transform3D CopyFrom(Transform3D other)
    {
        Array.Copy(other.Entries, Entries, 12);
        return this;
    }

    /// <summary>Has another act first.</summary>
    public Transform3D Compose(Transform3D first) => Multiply(first.Entries);

    /// <summary>Moves.</summary>
    public Transform3D Translate(int x, int y, int z)
    {
        Diagonal(_step, One, One, One);
        _step[3] = (long)Checked(x) << Bits;
        _step[7] = (long)Checked(y) << Bits;
        _step[11] = (long)Checked(z) << Bits;
        return Multiply(_step);
    }

    /// <summary>Scales each axis by a fraction.</summary>
    public Transform3D Scale(int x, int y, int z, int divisor = 1) => ScaleAbout(0, 0, 0, x, y, z, divisor);

    /// <summary>Scales each axis by a fraction, about a point that stays.</summary>
    public Transform3D ScaleAbout(int x, int y, int z, int scaleX, int scaleY, int scaleZ, int divisor = 1)
    {
        Diagonal(_step, Ratio(scaleX, divisor), Ratio(scaleY, divisor), Ratio(scaleZ, divisor));
        return About(x, y, z);
    }

    /// <summary>Turns about an axis, anticlockwise as seen from its positive end.</summary>
    public Transform3D Rotate(Axis axis, int degrees, int divisor = 1)
    {
        int first = ((int)axis + 1) % 3, second = ((int)axis + 2) % 3;
        Diagonal(_step, One, One, One);
        _step[5 * first] = _step[5 * second] = Narrow(Fixed.Cos(degrees, divisor));
        _step[(4 * first) + second] = -(_step[(4 * second) + first] = Narrow(Fixed.Sin(degrees, divisor)));
        return Multiply(_step);
    }

    /// <summary>Turns about the line through a point in a direction, anticlockwise as seen from ahead.</summary>
    public Transform3D RotateAbout(int x, int y, int z, int alongX, int alongY, int alongZ, int degrees, int divisor = 1)
    {
        long sine = Narrow(Fixed.Sin(degrees, divisor)), cosine = Narrow(Fixed.Cos(degrees, divisor));
        Project(alongX, alongY, alongZ, cosine, One - cosine);
        for (int i = 0; i < 3; i++)
        {
            long across = ((_unit[i] * sine) + Half) >> Bits;
            _step[(4 * ((i + 2) % 3)) + ((i + 1) % 3)] += across;
            _step[(4 * ((i + 1) % 3)) + ((i + 2) % 3)] -= across;
        }

        return About(x, y, z);
    }

    /// <summary>Mirrors in the plane through a point with a normal.</summary>
    public Transform3D Reflect(int x, int y, int z, int normalX, int normalY, int normalZ)
    {
        Project(normalX, normalY, normalZ, One, -2 * One);
        return About(x, y, z);
    }

    /// <summary>Moves points along one axis by a fraction of their place on another.</summary>
    public Transform3D Shear(Axis moved, Axis by, int amount, int divisor = 1)
    {
        if (moved == by || (uint)moved > 2 || (uint)by > 2)
        {
            throw new ArgumentException("A shear takes two different axes.");
        }

        Diagonal(_step, One, One, One);
        _step[(4 * (int)moved) + (int)by] = Ratio(amount, divisor);
        return Multiply(_step);
    }

    /// <summary>Makes it its own inverse.</summary>
    public Transform3D Invert()
    {
        long determinant = Normalise(out int shift) >> (9 + shift);
        long[] entries = Entries, result = _result;
        for (int row = 0; row < 3; row++)
        {
            long moved = 0;
            for (int column = 0; column < 3; column++)
            {
                long entry = determinant is 0 or -1 ? long.MaxValue : (Cofactor(column, row) << 23) / determinant;
                if (entry is < -(256L << Bits) or > 256L << Bits)
                {
                    throw new InvalidOperationException(
                        "This transform has no inverse: it flattens space, or shrinks it more than 256 times.");
                }

                result[(4 * row) + column] = entry;
                moved -= entry * entries[(4 * column) + 3];
            }

            result[(4 * row) + 3] = (moved + Half) >> Bits;
        }

        return Take(result);
    }

    /// <summary>One coordinate of where a point goes, rounded.</summary>
    public int Map(Axis axis, int x, int y, int z)
    {
        int row = 4 * (int)axis;
        long turned = (Entries[row] * Checked(x)) + (Entries[row + 1] * Checked(y)) + (Entries[row + 2] * Checked(z));
        return (int)((turned + Entries[row + 3] + Half) >> Bits);
    }

    internal static int Checked(int value) =>
        value is >= -short.MaxValue and <= short.MaxValue
            ? value
            : throw new ArgumentException("A coordinate is -32767 to 32767, not " + value + ".");

    /// <summary>Writes a direction with a length of <see cref="One"/>. False if it has none.</summary>
    internal static bool Unit(long x, long y, long z, long[] unit, int at)
    {
        long size = (x < 0 ? -x : x) | (y < 0 ? -y : y) | (z < 0 ? -z : z);
        if (size == 0)
        {
            return false;
        }

        // To about 24 bits, so that the squares fit and the root is exact enough.
        long up = size < 1 << 24 ? (1 << 24) / size : 1, down = (size >> 25) + 1;
        x = x * up / down;
        y = y * up / down;
        z = z * up / down;
        long length = Fixed.Sqrt((x * x) + (y * y) + (z * z), 1 << 26);
        unit[at] = (x << Bits) / length;
        unit[at + 1] = (y << Bits) / length;
        unit[at + 2] = (z << Bits) / length;
        return true;
    }

    private static long Narrow(int fraction) => (fraction + (1 << (Fixed.Bits - Bits - 1))) >> (Fixed.Bits - Bits);

    private static long Ratio(int value, int divisor) =>
        divisor > 0 && ((long)value << Bits) / divisor is >= -(256L << Bits) and <= 256L << Bits and var ratio
            ? ratio
            : throw new ArgumentException("A factor is within 256 of 0, and its divisor above 0.");

    private static void Diagonal(long[] matrix, long x, long y, long z)
    {
        Array.Clear(matrix, 0, 12);
        matrix[0] = x;
        matrix[5] = y;
        matrix[10] = z;
    }

    /// <summary>Starts a step as so much of the identity, and so much of the projection on a direction.</summary>
    private void Project(int x, int y, int z, long identity, long projection)
    {
        long[] unit = Unit(x, y, z, _unit, 0) ? _unit : throw new ArgumentException("A direction cannot be 0, 0, 0.");
        Diagonal(_step, identity, identity, identity);
        for (int i = 0; i < 9; i++)
        {
            _step[i + (i / 3)] += ((unit[i / 3] * unit[i % 3] * projection) + (1L << 31)) >> 32;
        }
    }

    private Transform3D About(int x, int y, int z)
    {
        long[] step = _step;
        for (int row = 0; row < 12 && (Checked(x) | Checked(y) | Checked(z)) != 0; row += 4)
        {
            long fixedPoint = row == 0 ? x : row == 4 ? y : z;
            step[row + 3] = (fixedPoint << Bits) - (step[row] * x) - (step[row + 1] * y) - (step[row + 2] * z);
            step[row + 3] = step[row + 3] is > -(1L << 36) and < 1L << 36 ? step[row + 3] : throw TooLarge();
        }

        return Multiply(step);
    }

    private Transform3D Multiply(long[] first)
    {
        long[] entries = Entries, result = _result;
        for (int row = 0; row < 12; row += 4)
        {
            long x = entries[row], y = entries[row + 1], z = entries[row + 2];
            result[row] = ((x * first[0]) + (y * first[4]) + (z * first[8]) + Half) >> Bits;
            result[row + 1] = ((x * first[1]) + (y * first[5]) + (z * first[9]) + Half) >> Bits;
            result[row + 2] = ((x * first[2]) + (y * first[6]) + (z * first[10]) + Half) >> Bits;
            result[row + 3] = (((x * first[3]) + (y * first[7]) + (z * first[11]) + Half) >> Bits) + entries[row + 3];
        }

        return Take(result);
    }

    private Transform3D Take(long[] result)
    {
        const long Factor = 256L << Bits, Move = 1L << 33;
        for (int row = 0; row < 12; row += 4)
        {
            if ((ulong)(result[row] + Factor) > 2 * Factor || (ulong)(result[row + 1] + Factor) > 2 * Factor
                || (ulong)(result[row + 2] + Factor) > 2 * Factor || (ulong)(result[row + 3] + Move) > 2 * Move)
            {
                throw TooLarge();
            }
        }

        Array.Copy(result, Entries, 12);
        return this;
    }

    private static ArgumentException TooLarge() =>
        new("The transform would enlarge more than 256 times, or move more than 131072.");

    /// <summary>Copies the 3x3 part, shifted left to 19 bits so that its determinant fits, and gives that determinant.</summary>
    private long Normalise(out int shift)
    {
        long[] entries = Entries, step = _step;
        long size = 1;
        for (int i = 0; i < 11; i += (i & 3) == 2 ? 2 : 1)
        {
            size |= entries[i] < 0 ? -entries[i] : entries[i];
        }

        for (shift = size < 1 << 17 ? 2 : -6; (size << (shift + 6)) < 1 << 24;)
        {
            shift++;
        }

        for (int i = 0; i < 11; i += (i & 3) == 2 ? 2 : 1)
        {
            step[i] = (entries[i] << (shift + 6)) >> 6;
        }

        return (step[0] * Cofactor(0, 0)) + (step[1] * Cofactor(0, 1)) + (step[2] * Cofactor(0, 2));
    }

    private long Cofactor(int row, int column)
    {
        int below = 4 * ((row + 1) % 3), last = 4 * ((row + 2) % 3);
        int next = (column + 1) % 3, afterNext = (column + 2) % 3;
        return (_step[below + next] * _step[last + afterNext]) - (_step[below + afterNext] * _step[last + next]);
    }
}
