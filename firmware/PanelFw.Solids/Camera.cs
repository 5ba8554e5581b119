using System;
using PanelFw.Geometry;

namespace PanelFw.Solids;

/// <summary>Where space is seen from, and how it is put on the screen. It starts 300 along z, looking at the origin.</summary>
public sealed class Camera
{
    // From space to the eye's own: x to the right, y up and z ahead.
    private readonly Transform3D _view = new();
    private int _focalLength = 300;
    private int _near = 10;

    /// <summary>Makes one whose line of sight meets the screen at a pixel.</summary>
    public Camera(int centerX, int centerY)
    {
        CenterX = (uint)(centerX | centerY) < 2048 ? centerX : throw new ArgumentException("The centre is 0 to 2047 either way.");
        CenterY = centerY;
        LookAt(0, 0, 300, 0, 0, 0);
    }

    /// <summary>The column of its centre.</summary>
    public int CenterX { get; }

    /// <summary>The row of its centre.</summary>
    public int CenterY { get; }

    /// <summary>Whether what is farther is smaller. In a parallel view all has the scale that the target has.</summary>
    public bool Perspective { get; set; } = true;

    /// <summary>The distance at which a unit is a pixel, 1 to 4,096.</summary>
    public int FocalLength
    {
        get => _focalLength;
        set => _focalLength = value is >= 1 and <= 4096 ? value : throw new ArgumentException("The focal length is 1 to 4096.");
    }

    /// <summary>What is nearer than this is cut away. Depths are finer the larger it is.</summary>
    public int Near
    {
        get => _near;
        set => _near = value is >= 1 and <= short.MaxValue
            ? value
            : throw new ArgumentException("The near distance is 1 to 32767.");
    }

    /// <summary>For one of a stereo pair, how far to the right the eye is. The target stays in the same place in both.</summary>
    public int EyeOffset { get; set; }

    /// <summary>How far away the target is, in 256ths.</summary>
    internal int Distance { get; private set; }

    /// <summary>Puts the eye at a point, looking at a target, with a direction that is to point up.</summary>
    public void LookAt(int x, int y, int z, int targetX, int targetY, int targetZ, int upX = 0, int upY = 1, int upZ = 0)
    {
        long aheadX = Transform3D.Checked(targetX) - Transform3D.Checked(x);
        long aheadY = Transform3D.Checked(targetY) - Transform3D.Checked(y);
        long aheadZ = Transform3D.Checked(targetZ) - Transform3D.Checked(z);
        long[] rows = _view.Entries;
        long rightX = (aheadY * upZ) - (aheadZ * upY);
        long rightY = (aheadZ * upX) - (aheadX * upZ);
        long rightZ = (aheadX * upY) - (aheadY * upX);
        if (!Transform3D.Unit(rightX, rightY, rightZ, rows, 0))
        {
            throw new ArgumentException(
                "The eye is on its target, or looks along the up direction. Move it, or give another up.");
        }

        Transform3D.Unit(aheadX, aheadY, aheadZ, rows, 8);
        Transform3D.Unit((rows[1] * rows[10]) - (rows[2] * rows[9]), (rows[2] * rows[8]) - (rows[0] * rows[10]),
            (rows[0] * rows[9]) - (rows[1] * rows[8]), rows, 4);
        for (int row = 0; row < 12; row += 4)
        {
            rows[row + 3] = -((rows[row] * x) + (rows[row + 1] * y) + (rows[row + 2] * z));
        }

        Distance = Fixed.Sqrt(((aheadX * aheadX) + (aheadY * aheadY) + (aheadZ * aheadZ)) << 16);
    }

    /// <summary>
    /// Writes the way from space to this eye. The offset is a shear, which leaves the target's plane where it is.
    /// </summary>
    internal Transform3D View(Transform3D into)
    {
        long[] rows = into.CopyFrom(_view).Entries;
        for (int column = 0, offset = Transform3D.Checked(EyeOffset); offset != 0 && column < 4; column++)
        {
            long shear = ((rows[8 + column] * offset) << 8) / Distance;
            rows[column] += shear - (column == 3 ? (long)offset << Transform3D.Bits : 0);
        }

        return into;
    }
}
