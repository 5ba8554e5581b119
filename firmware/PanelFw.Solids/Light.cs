using System;
using PanelFw.Display;
using PanelFw.Geometry;

namespace PanelFw.Solids;

/// <summary>One far light that moves with the camera, and the light that comes from everywhere.</summary>
public sealed class Light
{
    private readonly long[] _toward = new long[3];
    private int _ambient = 30;

    internal Light() => ComeFrom(-1, 2, 3);

    /// <summary>How bright a face that is turned away is, in percent.</summary>
    public int Ambient { get => _ambient; set => _ambient = (uint)value <= 100 ? value : throw new ArgumentException("The ambient light is 0 to 100 percent."); }

    /// <summary>Says where the light is, as the viewer sees it: to the right, above, and on the viewer's side.</summary>
    public void ComeFrom(int right, int up, int front) =>
        _ = Transform3D.Unit(right, up, front, _toward, 0) ? this : throw new ArgumentException("A direction cannot be 0, 0, 0.");

    /// <summary>The colour of the side of a polygon that is seen, by Lambert's law.</summary>
    internal int Shade(int color, Polygon polygon, bool anticlockwise)
    {
        int[] corners = polygon.Corners;
        long x = 0, y = 0, z = 0, firstX = corners[0], firstY = corners[Polygon.Y], firstZ = corners[Polygon.Z];
        long ax = corners[Polygon.Size] - firstX, ay = corners[Polygon.Size + Polygon.Y] - firstY, az = corners[Polygon.Size + Polygon.Z] - firstZ;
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

        long down = (((x < 0 ? -x : x) | (y < 0 ? -y : y) | (z < 0 ? -z : z)) >> 12) + 1;
        long facing = ((z /= down) * _toward[2]) - ((x /= down) * _toward[0]) - ((y /= down) * _toward[1]);
        facing = anticlockwise ? facing : -facing;
        long lit = facing <= 0 ? 0 : facing / Fixed.Sqrt((x * x) + (y * y) + (z * z), 1 << 13);
        return Colors.Mix(Colors.Black, color, (_ambient * 10) + (int)(((100 - _ambient) * 10 * (lit > Transform3D.One ? Transform3D.One : lit)) >> Transform3D.Bits), 1000);
    }
}
