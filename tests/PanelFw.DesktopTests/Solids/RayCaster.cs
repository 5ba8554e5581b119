using System.Numerics;
using PanelFw.Solids;

namespace PanelFw.DesktopTests;

internal sealed record Surface(int Color, float Opacity, Plane? Cut);

/// <summary>What the manual says a camera sees, in floating point and with nothing of the firmware's: a ray for each pixel.</summary>
internal sealed class RayCaster(Camera camera, Vector3 eye)
{
    // In eighths of a pixel: its corners and sides, and points within for faces seen edge on.
    private static readonly (int X, int Y)[] s_around = [(-5, -5), (5, -5), (-5, 5), (5, 5), (0, -5), (0, 5), (-5, 0), (5, 0), (-1, -3), (3, -1), (-3, 1), (1, 3)];

    private readonly Matrix4x4 _view = Matrix4x4.CreateLookAt(eye, Vector3.Zero, Vector3.UnitY);

    // In the view's space, which looks down -z. A face is a corner and two sides: a parallelogram, or half of one.
    private readonly List<(Vector3 Corner, Vector3 U, Vector3 V, Vector3? Outward, Surface Surface, Plane? Cut)> _faces = [];

    internal void AddTriangle(Vector3[] corners, Surface surface) => Add(corners[0], corners[1] - corners[0], corners[2] - corners[0], null, Matrix4x4.Identity, surface);

    internal void AddBox(Vector3 half, Matrix4x4 place, Surface surface)
    {
        Vector3[] axes = [half * Vector3.UnitX, half * Vector3.UnitY, half * Vector3.UnitZ];
        for (int face = 0; face < 6; face++)
        {
            (Vector3 outward, Vector3 u, Vector3 v) = (axes[face % 3] * (face < 3 ? 1 : -1), axes[(face + 1) % 3], axes[(face + 2) % 3]);
            Add(outward - u - v, 2 * u, 2 * v, outward, place, surface);
        }
    }

    /// <summary>A pixel's colour, or null if it is on an edge: if rays round it meet other faces than that through its middle.</summary>
    internal Vector3? Pixel(int x, int y)
    {
        List<(int Face, Vector3 Color)> hits = Cast(x, y);
        return s_around.All(way => Cast(x + (way.X / 8f), y + (way.Y / 8f)).SequenceEqual(hits))
            ? Enumerable.Reverse(hits).Aggregate(Vector3.Zero, (behind, hit) => Vector3.Lerp(behind, hit.Color, _faces[hit.Face].Surface.Opacity))
            : null;
    }

    private void Add(Vector3 corner, Vector3 u, Vector3 v, Vector3? outward, Matrix4x4 place, Surface surface) => _faces.Add((
        Vector3.Transform(corner, place * _view), Vector3.TransformNormal(u, place * _view), Vector3.TransformNormal(v, place * _view),
        outward is { } normal ? Vector3.TransformNormal(normal, place * _view) : null, surface, surface.Cut is { } cut ? Plane.Transform(cut, _view) : null));

    private List<(int Face, Vector3 Color)> Cast(float x, float y)
    {
        // The ray passes through the target's plane where the pixel is.
        Vector3 through = new Vector3(x - camera.CenterX, camera.CenterY - y, -camera.FocalLength) * eye.Length() / camera.FocalLength;
        Vector3 from = (camera.Perspective ? Vector3.Zero : through with { Z = 0 }) + (camera.EyeOffset * Vector3.UnitX), along = (through - from) / eye.Length();
        List<(float Distance, int Face, Vector3 Color)> hits = [];
        for (int i = 0; i < _faces.Count; i++)
        {
            (Vector3 corner, Vector3 u, Vector3 v, Vector3? outward, Surface surface, Plane? cut) = _faces[i];
            Vector3 normal = Vector3.Cross(u, v);
            float distance = Vector3.Dot(corner - from, normal) / Vector3.Dot(along, normal);
            Vector3 point = from + (distance * along);
            float a = Vector3.Dot(Vector3.Cross(point - corner, v), normal) / normal.LengthSquared(), b = Vector3.Dot(Vector3.Cross(u, point - corner), normal) / normal.LengthSquared();
            bool inside = outward is { } away && Vector3.Dot(away, along) > 0;
            if (distance >= camera.Near && a >= 0 && b >= 0 && (outward is null ? a + b : MathF.Max(a, b)) <= 1
                && !(cut is { } plane && Plane.DotCoordinate(plane, point) > 0) && !(inside && cut is null && surface.Opacity == 1))
            {
                float lit = MathF.Max(0, Vector3.Dot(Vector3.Normalize(normal * -MathF.Sign(Vector3.Dot(normal, along))), Vector3.Normalize(new(-1, 2, 3))));
                hits.Add((distance, i, new Vector3(surface.Color >> 16, (surface.Color >> 8) & 255, surface.Color & 255) * (0.3f + (0.7f * lit)) * (inside ? 0.5f : 1)));
            }
        }

        hits.Sort((first, second) => first.Distance.CompareTo(second.Distance));
        int opaque = hits.FindIndex(hit => _faces[hit.Face].Surface.Opacity == 1);
        return [.. hits.Take(opaque < 0 ? hits.Count : opaque + 1).Select(hit => (hit.Face, hit.Color))];
    }
}
