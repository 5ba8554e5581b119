using System;

namespace PanelFw.Solids;

/// <summary>One face, line or point on its way from the eye's space to the screen. All coordinates are in 256ths.</summary>
internal sealed class Polygon(Camera camera)
{
    // A corner: its place, how far it is on the cut side of the cutting plane, its place on the screen, and its nearness.
    internal const int Y = 1;
    internal const int Z = 2;
    internal const int Cut = 3;
    internal const int Column = 4;
    internal const int Row = 5;
    internal const int Nearness = 6;
    internal const int Size = 7;

    // Each of the six planes can add a corner.
    internal int[] Corners = new int[(Mesh.MostCorners + 6) * Size];
    internal int End;
    internal int CenterX;
    internal int CenterY;

    // What lies this many pixels from the centre is cut off, so that the screen's fixed point never overflows.
    internal const int Guard = 2000;

    private const int Outside = -1;

    private int[] _spare = new int[(Mesh.MostCorners + 6) * Size];
    private long _focal;
    private long _parallel;
    private int _near;

    internal void FollowCamera()
    {
        _focal = camera.FocalLength;
        _parallel = camera.Perspective ? 0 : camera.Distance;
        _near = camera.Near << 8;
        CenterX = camera.CenterX << 8;
        CenterY = camera.CenterY << 8;
    }

    /// <summary>
    /// Works out where a corner is on the screen. Nearness varies evenly across a flat face there, as distance does not.
    /// </summary>
    internal void Project(int[] corners, int at, bool clipped = false)
    {
        long z = corners[at + Z], divisor = _parallel != 0 ? _parallel : z > 0 ? z : 1;
        long column = (_focal << 8) * corners[at] / divisor, row = (_focal << 8) * corners[at + Y] / divisor;
        corners[at + Column] = CenterX + (int)column;
        corners[at + Row] = CenterY - (int)row;

        // It needs clipping if it is too near, beyond the cutting plane, or outside the guard band round the screen.
        if (!clipped && (z < _near || corners[at + Cut] > 0
            || (ulong)(column + (Guard << 8)) > Guard << 9 || (ulong)(row + (Guard << 8)) > Guard << 9))
        {
            corners[at + Nearness] = Outside;
            return;
        }

        corners[at + Nearness] = _parallel != 0 ? (1 << 30) - ((int)z << 4) : (int)(((long)_near << 29) / divisor);
    }

    /// <summary>Cuts away what cannot show, by Sutherland and Hodgman's method. False if nothing is left.</summary>
    internal bool Clip()
    {
        int all = 0;
        int[] corners = Corners;
        for (int at = Nearness; at < End; at += Size)
        {
            all |= corners[at];
        }

        if (all >= 0)
        {
            return true;
        }

        for (int plane = 0; plane < 6; plane++)
        {
            Clip(plane);
        }

        for (int at = 0; at < End; at += Size)
        {
            Project(Corners, at, clipped: true);
        }

        return End != 0;
    }

    private long Inside(int plane, int at)
    {
        int[] corners = Corners;
        return plane == 0 ? corners[at + Z] - _near
            : plane == 1 ? -corners[at + Cut]
            : (Guard * (_parallel != 0 ? _parallel : corners[at + Z]))
                + (((plane & 1) == 0 ? _focal : -_focal) * corners[plane < 4 ? at : at + Y]);
    }

    private void Clip(int plane)
    {
        int[] corners = Corners, kept = _spare;
        int length = 0;
        for (int at = 0; at < End && length + Size + Size <= kept.Length; at += Size)
        {
            int next = at + Size == End ? 0 : at + Size;
            long here = Inside(plane, at), there = Inside(plane, next);
            if (here >= 0)
            {
                Array.Copy(corners, at, kept, length, Size);
                length += Size;
            }

            if ((here >= 0) != (there >= 0))
            {
                // From the inside out, so that two faces find the same point on the edge that they share.
                int inner = here >= 0 ? at : next, outer = here >= 0 ? next : at;
                long part = ((here >= 0 ? here : there) << 24) / (here >= 0 ? here - there : there - here);
                for (int i = 0; i <= Cut; i++)
                {
                    long change = (long)corners[outer + i] - corners[inner + i];
                    kept[length + i] = corners[inner + i] + (int)(change * part / (1 << 24));
                }

                length += Size;
            }
        }

        // A line is a polygon of two corners, and stays one.
        End = End == 2 * Size && length != 0 ? End : length;
        _spare = corners;
        Corners = kept;
    }
}
