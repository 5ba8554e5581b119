using System;
using PanelFw.Geometry;

namespace PanelFw.Solids;

/// <summary>One far light that moves with the camera, and the light that comes from everywhere.</summary>
public sealed class Light
{
    private readonly long[] _toward = new long[3];
    private int _ambient = 30;

    internal Light() => ComeFrom(-1, 2, 3);

    /// <summary>How bright a face that is turned away is, in percent.</summary>
    public int Ambient
    {
        get => _ambient;
        set => _ambient = (uint)value <= 100 ? value : throw new ArgumentException("The ambient light is 0 to 100 percent.");
    }

    /// <summary>Says where the light is, as the viewer sees it: to the right, above, and on the viewer's side.</summary>
    public void ComeFrom(int right, int up, int front) =>
        _ = Transform3D.Unit(right, up, front, _toward, 0) ? this : throw new ArgumentException("A direction cannot be 0, 0, 0.");

    /// <summary>The colour of the side of a polygon that is seen, by Lambert's law.</summary>
    internal int Shade(int color, Polygon polygon, bool anticlockwise)
    {
        int[] corners = polygon.Corners;
        long x = 0, y = 0, z = 0, firstX = corners[0], firstY = corners[Polygon.Y], firstZ = corners[Polygon.Z];
        long ax = corners[Polygon.Size] - firstX, ay = corners[Polygon.Size + Polygon.Y] - firstY;
        long az = corners[Polygon.Size + Polygon.Z] - firstZ;
        for (int at = 2 * Polygon.Size; at < polygon.End; at += Polygon.Size)
        {
            long bx = corners[at] - firstX, by = corners[at + Polygon.Y] - firstY, bz = corners[at + Polygon.Z] - firstZ;
            x += (ay * bz) - (az * by);
            y += (az * bx) - (ax * bz);
            z += (ax * by) - (ay * bx);
            ax = bx;
            ay = by;
            az = bz;
        }

        return anticlockwise ? Shade(color, x, y, z) : Shade(color, -x, -y, -z);
    }

    /// <summary>
    /// The same for four vertices that are seen anticlockwise. Their normal is the cross product of the diagonals.
    /// </summary>
    internal int Shade(int color, int[] vertices, int a, int b, int c, int d)
    {
        long px = vertices[c] - vertices[a], py = vertices[c + Polygon.Y] - vertices[a + Polygon.Y];
        long pz = vertices[c + Polygon.Z] - vertices[a + Polygon.Z];
        long qx = vertices[d] - vertices[b], qy = vertices[d + Polygon.Y] - vertices[b + Polygon.Y];
        long qz = vertices[d + Polygon.Z] - vertices[b + Polygon.Z];
        return Shade(color, (py * qz) - (pz * qy), (pz * qx) - (px * qz), (px * qy) - (py * qx));
    }

    private int Shade(int color, long x, long y, long z)
    {
        // The normal is cut to 12 bits, so that its length is within 13.
        long divisor = (((x < 0 ? -x : x) | (y < 0 ? -y : y) | (z < 0 ? -z : z)) >> 12) + 1;
        x /= divisor;
        y /= divisor;
        z /= divisor;
        long facing = (z * _toward[2]) - (x * _toward[0]) - (y * _toward[1]);
        long lit = facing <= 0 ? 0 : facing / Fixed.Sqrt((x * x) + (y * y) + (z * z), 1 << 13);
        int thousandths = (_ambient * 10)
            + (int)(((100 - _ambient) * 10 * (lit > Transform3D.One ? Transform3D.One : lit)) >> Transform3D.Bits);
        return (((((color >> 16) * thousandths) + 500) / 1000) << 16)
            | ((((((color >> 8) & 0xFF) * thousandths) + 500) / 1000) << 8)
            | ((((color & 0xFF) * thousandths) + 500) / 1000);
    }
}
