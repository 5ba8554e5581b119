using System;

namespace PanelFw.Solids;

/// <summary>Takes what is added to a world through its transform, its camera and its light, to facets on the screen.</summary>
internal sealed class Projector(World world, Facets facets)
{
    private const int Size = Polygon.Size;

    // Twice the area of eight pixels, which is more than rounding makes of three corners in a line.
    private const long ClearTurn = 16 << 16;

    // How far from the eye a point may be along each axis, in 256ths.
    private const long Reach = 1L << 24;

    private readonly Polygon _polygon = new(world.Camera);
    private readonly Transform3D _toEye = new();

    // The cutting plane's normal and distance in space, and then in the model's own coordinates.
    private readonly long[] _cut = new long[8];
    private int[] _vertices = new int[Solids.Mesh.MostCorners * Size];
    private bool _cutting;
    private bool _mirrored;

    private int Alpha => ((world.Opacity * 32) + 50) / 100;

    internal void Cut(int x, int y, int z, int distance)
    {
        _cutting = Transform3D.Unit(x, y, z, _cut, 0);
        _cut[3] = (long)distance << Transform3D.Bits;
    }

    internal void Mesh(Mesh mesh)
    {
        short[] words = mesh.Words;
        Begin();
        _mirrored = world.Transform.IsReflection;
        int[] vertices = _vertices = _vertices.Length < words[0] * Size ? new int[words[0] * Size] : _vertices;
        PlaceVertices(words, mesh.FirstFace);

        Look look = world.Look;
        bool exploded = world.Explode != 0;
        if (exploded)
        {
            ExplodedFaces(words, mesh.FirstFace, look);
        }
        else if (look != Look.Wireframe)
        {
            Faces(words, mesh.FirstFace, look);
        }

        for (int at = 0; !exploded && look != Look.Shaded && at < mesh.Edges.Length; at += 2)
        {
            Line(vertices, mesh.Edges[at] * Size, mesh.Edges[at + 1] * Size);
        }
    }

    internal void Face(int[] points)
    {
        Begin();
        int end = points.Length / 3 * Size;
        for (int at = 0; at < points.Length; at += 3)
        {
            Place(_vertices, at / 3 * Size, points, at);
        }

        if (world.Look != Look.Wireframe)
        {
            Array.Copy(_vertices, _polygon.Corners, _polygon.End = end);
            Fill(world.Look, true, 1);
        }

        for (int at = 0; world.Look != Look.Shaded && at < end; at += Size)
        {
            Line(_vertices, at, (at + Size) % end);
        }
    }

    internal void Polyline(int[] points, int count)
    {
        Begin();
        for (int i = 0; i < count; i++)
        {
            Place(_vertices, (i & 1) * Size, points, 3 * i);
            if (i != 0)
            {
                Line(_vertices, 0, Size);
            }
        }
    }

    /// <summary>Gives the point as a corner, or null if it is cut away.</summary>
    internal int[]? Point(int x, int y, int z, bool draw)
    {
        Begin();
        Place(_vertices, 0, Transform3D.Checked(x), Transform3D.Checked(y), Transform3D.Checked(z));
        if (draw)
        {
            Line(_vertices, 0, 0);
        }

        return _vertices[Polygon.Nearness] < 0 ? null : _vertices;
    }

    private void Begin()
    {
        _polygon.FollowCamera();
        world.Camera.View(_toEye).Compose(world.Transform);
        long[] model = world.Transform.Entries, cut = _cut;
        for (int column = 0; _cutting && column < 4; column++)
        {
            long product = (cut[0] * model[column]) + (cut[1] * model[4 + column]) + (cut[2] * model[8 + column]);
            cut[4 + column] = (product >> Transform3D.Bits) - (column == 3 ? cut[3] : 0);
        }
    }

    /// <summary>
    /// Places a mesh's vertices. For one that nothing cuts away, in perspective,
    /// this is <c>Place</c> and <c>Project</c> spelled out.
    /// </summary>
    private void PlaceVertices(short[] words, int end)
    {
        const long Guard = Polygon.Guard << 8;
        int[] vertices = _vertices;
        long[] m = _toEye.Entries;
        long xx = m[0], xy = m[1], xz = m[2], x0 = m[3], yx = m[4], yy = m[5];
        long yz = m[6], y0 = m[7], zx = m[8], zy = m[9], zz = m[10], z0 = m[11];
        long focal = world.Camera.FocalLength << 8, near = world.Camera.Near << 8;
        int centerX = _polygon.CenterX, centerY = _polygon.CenterY;
        bool plain = !_cutting && world.Camera.Perspective;
        for (int at = 1, vertex = 0; at != end; at += 3, vertex += Size)
        {
            long x = words[at], y = words[at + 1], z = words[at + 2];
            if (plain)
            {
                long right = ((xx * x) + (xy * y) + (xz * z) + x0) >> 8;
                long up = ((yx * x) + (yy * y) + (yz * z) + y0) >> 8, ahead = ((zx * x) + (zy * y) + (zz * z) + z0) >> 8;
                if (ahead >= near && (ulong)((right + Reach) | (up + Reach) | (ahead + Reach)) < 2 * Reach)
                {
                    long column = focal * right / ahead, row = focal * up / ahead;
                    if ((ulong)(column + Guard) <= 2 * Guard && (ulong)(row + Guard) <= 2 * Guard)
                    {
                        vertices[vertex] = (int)right;
                        vertices[vertex + Polygon.Y] = (int)up;
                        vertices[vertex + Polygon.Z] = (int)ahead;
                        vertices[vertex + Polygon.Cut] = 0;
                        vertices[vertex + Polygon.Column] = centerX + (int)column;
                        vertices[vertex + Polygon.Row] = centerY - (int)row;
                        vertices[vertex + Polygon.Nearness] = (int)((near << 29) / ahead);
                        continue;
                    }
                }
            }

            Place(vertices, vertex, x, y, z);
        }
    }

    /// <summary>
    /// Adds a mesh's faces. Shaded triangles and quadrilaterals that need no clipping go straight from the vertices.
    /// </summary>
    private void Faces(short[] words, int firstFace, Look look)
    {
        int[] vertices = _vertices;
        Light light = world.Light;
        bool twoSided = _cutting || world.Opacity != 100, mirrored = _mirrored;
        int color = world.Color, alpha = Alpha << Facets.AlphaShift;
        for (int at = firstFace, end = words.Length, count; at != end; at += 1 + count)
        {
            count = words[at];

            // Most faces that are turned away show it by their first three corners, before any work is done on them.
            int a = words[at + 1] * Size, b = words[at + 2] * Size, c = words[at + 3] * Size;
            int ax = vertices[a + Polygon.Column], ay = vertices[a + Polygon.Row];
            int bx = vertices[b + Polygon.Column], by = vertices[b + Polygon.Row];
            long toCx = vertices[c + Polygon.Column] - ax;
            long toCy = vertices[c + Polygon.Row] - ay, turn = ((bx - ax) * toCy) - ((by - ay) * toCx);
            bool unclipped =
                (vertices[a + Polygon.Nearness] | vertices[b + Polygon.Nearness] | vertices[c + Polygon.Nearness]) >= 0;
            if (unclipped && !twoSided && (mirrored ? -turn : turn) >= ClearTurn)
            {
                continue;
            }

            int d = words[at + count] * Size;
            if (unclipped && count <= 4 && look == Look.Shaded
                && vertices[d + Polygon.Nearness] >= 0 && (uint)(ax | ay) < Facets.FarOut)
            {
                long area = (toCx * (vertices[d + Polygon.Row] - by)) - (toCy * (vertices[d + Polygon.Column] - bx));
                if (mirrored ? area >= Facets.LeastDoubleArea : area <= -Facets.LeastDoubleArea)
                {
                    facets.AddQuad(vertices, a, b, c, d, area,
                        alpha | (mirrored ? light.Shade(color, vertices, a, d, c, b) : light.Shade(color, vertices, a, b, c, d)));
                    continue;
                }
            }

            Gather(words, at + 1, count, false);
            Fill(look, twoSided, 2);
        }
    }

    private void ExplodedFaces(short[] words, int firstFace, Look look)
    {
        for (int at = firstFace, count; at != words.Length; at += 1 + count)
        {
            count = words[at];
            if (look != Look.Wireframe)
            {
                Gather(words, at + 1, count, true);
                Fill(look, true, 2);
            }

            for (int edge = 0; look != Look.Shaded && edge < count; edge++)
            {
                Gather(words, at + 1, count, true);
                Array.Copy(_polygon.Corners, 0, _polygon.Corners, count * Size, Size);
                Line(_polygon.Corners, edge * Size, (edge + 1) * Size);
            }
        }
    }

    private void Place(int[] corners, int at, int[] points, int first) =>
        Place(corners, at, Transform3D.Checked(points[first]),
            Transform3D.Checked(points[first + 1]), Transform3D.Checked(points[first + 2]));

    private void Place(int[] corners, int at, long x, long y, long z)
    {
        long[] m = _toEye.Entries;
        long right = ((m[0] * x) + (m[1] * y) + (m[2] * z) + m[3]) >> 8;
        long up = ((m[4] * x) + (m[5] * y) + (m[6] * z) + m[7]) >> 8;
        long ahead = ((m[8] * x) + (m[9] * y) + (m[10] * z) + m[11]) >> 8;
        corners[at] = (ulong)((right + Reach) | (up + Reach) | (ahead + Reach)) < 2 * Reach
            ? (int)right
            : throw new ArgumentException("A point is more than 65535 from the camera.");
        corners[at + Polygon.Y] = (int)up;
        corners[at + Polygon.Z] = (int)ahead;
        corners[at + Polygon.Cut] = _cutting ? (int)(((_cut[4] * x) + (_cut[5] * y) + (_cut[6] * z) + _cut[7]) >> 8) : 0;
        _polygon.Project(corners, at);
    }

    private void Gather(short[] words, int first, int count, bool exploded)
    {
        int[] corners = _polygon.Corners, vertices = _vertices;
        int end = _polygon.End = count * Size;
        for (int at = 0; at != end; at += Size)
        {
            Array.Copy(vertices, words[first++] * Size, corners, at, Size);
        }

        // An exploded face keeps its place against the cut, as a part would that was cut first.
        for (int axis = 0; exploded && axis < 3; axis++)
        {
            long sum = 0;
            for (int at = axis; at < end; at += Size)
            {
                sum += corners[at];
            }

            for (int at = axis, shift = (int)(((sum / count) - (_toEye.Entries[(4 * axis) + 3] >> 8)) * world.Explode / 100);
                at < end; at += Size)
            {
                corners[at] = corners[at] + shift is > -(1 << 25) and < 1 << 25 and var moved
                    ? moved
                    : throw new ArgumentException("An exploded face is too far from the camera.");
            }
        }

        for (int at = 0; exploded && at != end; at += Size)
        {
            _polygon.Project(corners, at);
        }
    }

    /// <summary>The inside of a face is so many times darker.</summary>
    private void Fill(Look look, bool twoSided, int inside)
    {
        Polygon polygon = _polygon;
        long area = polygon.Clip() ? Facets.Area(polygon) : 0;
        bool outside = (area < 0) != _mirrored;
        if (area != 0 && (outside || twoSided))
        {
            int color = look != Look.Shaded
                ? world.Backdrop
                : world.Light.Shade(outside ? world.Color : Display.Colors.Mix(0, world.Color, 1, inside), polygon, area < 0);
            facets.Add(polygon, area, color, Alpha);
        }
    }

    private void Line(int[] vertices, int from, int to)
    {
        Polygon polygon = _polygon;
        Array.Copy(vertices, from, polygon.Corners, 0, Size);
        Array.Copy(vertices, to, polygon.Corners, Size, Size);
        polygon.End = 2 * Size;
        if (polygon.Clip())
        {
            facets.AddLine(polygon, world.Color, world.Look == Look.HiddenDashed);
        }
    }
}
