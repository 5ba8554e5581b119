using PanelFw.Geometry;

namespace PanelFw.Raster;

/// <summary>A direction, as an exact multiple of the vector that gave it, long enough for its length to be precise.</summary>
internal sealed class Heading
{
    internal long X;
    internal long Y;
    internal long Length;

    private const int Shortest = 1 << 20;

    /// <summary>Takes the direction of a vector that is not zero, and gives that vector's length.</summary>
    internal int Set(int x, int y)
    {
        int size = (x < 0 ? -x : x) + (y < 0 ? -y : y), shift = 0;
        for (; size < Shortest; size <<= 4)
        {
            shift += 4;
        }

        X = (long)x << shift;
        Y = (long)y << shift;
        Length = Fixed.Sqrt((X * X) + (Y * Y), size);
        return (int)((Length + ((1 << shift) >> 1)) >> shift);
    }

    internal void Set(Heading other)
    {
        X = other.X;
        Y = other.Y;
        Length = other.Length;
    }

    internal int AlongX(long distance) => (int)(X * distance / Length);

    internal int AlongY(long distance) => (int)(Y * distance / Length);
}
