using System.Numerics;
using PanelFw.Solids;

namespace PanelFw.Assets;

/// <summary>
/// Turns a model into the words that the firmware's Mesh takes: centred, scaled to fit, and in flat convex faces.
/// </summary>
internal static class MeshConverter
{
    private const int MostFaces = 20_000;
    private const int MostCorners = 100_000;
    private const int MostCornersInAFace = 1000;

    // What a world needs for each face that it has room for, and for each vertex of its largest mesh.
    private const int BytesPerFace = 120;
    private const int BytesPerVertex = 28;

    internal static short[] Convert(string path, int size, bool zUp, int memory, out int heap)
    {
        List<Vector3[]> read = MeshFile.Read(path);
        RefuseIfTooLarge(path, read, memory);
        Vector3[][] faces = [.. Fitted(read, size, zUp).Select(WithoutRepeats).SelectMany(Split)];
        Dictionary<Vector3, int> vertices = faces.SelectMany(face => face).Distinct().Index()
            .ToDictionary(vertex => vertex.Item, vertex => vertex.Index);
        int[] words =
        [
            vertices.Count,
            .. vertices.Keys.SelectMany(vertex => new[] { (int)vertex.X, (int)vertex.Y, (int)vertex.Z }),
            .. faces.SelectMany(face => face.Select(corner => vertices[corner]).Prepend(face.Length)),
        ];
        heap = (2 * words.Length) + (BytesPerFace * faces.Length) + (BytesPerVertex * vertices.Count);
        if (faces.Length == 0)
        {
            throw PanelException.BadInput(
                path, 1, "None of its faces has any area at this size. Check the model, or raise --size.");
        }

        if (vertices.Count > short.MaxValue)
        {
            throw PanelException.BadInput(path, 1, $"It has {vertices.Count:N0} vertices, and a mesh holds {short.MaxValue:N0}. "
                + "Simplify it, or split it into parts.");
        }

        if (heap > memory)
        {
            long advised = Advised(faces.Length, vertices.Count, heap, memory);
            throw PanelException.BadInput(
                path, 1, $"Its {faces.Length:N0} faces need {heap:N0} bytes of heap, more than the {memory:N0} they may. "
                + $"Simplify it to about {advised:N0} faces, or raise --memory for a board with PSRAM.");
        }

        return [.. words.Select(word => (short)word)];
    }

    // Before any face is split, which would take too long for such a model.
    private static void RefuseIfTooLarge(string path, List<Vector3[]> faces, int memory)
    {
        long corners = faces.Sum(face => (long)face.Length);
        if (faces.Count > MostFaces || corners > MostCorners || faces.Any(face => face.Length > MostCornersInAFace))
        {
            long triangles = corners - (2L * faces.Count), points = faces.SelectMany(face => face).Distinct().Count();
            long advised = Advised(triangles, points, ((8 + BytesPerFace) * triangles) + ((6 + BytesPerVertex) * points), memory);
            throw PanelException.BadInput(path, 1, $"It has {faces.Count:N0} faces. A model may have {MostFaces:N0}, "
                + $"with {MostCorners:N0} corners in all and {MostCornersInAFace:N0} in one. "
                + $"Simplify it to about {advised:N0} faces of three corners.");
        }
    }

    /// <summary>The most faces that keep within every limit, if vertices and bytes go down nearly with them.</summary>
    private static long Advised(long faces, long vertices, long bytes, int memory)
    {
        long fitting = Math.Min(faces * memory / bytes, faces * short.MaxValue / vertices);
        return Math.Min(Math.Min(faces, MostFaces), fitting * 49 / 50);
    }

    /// <summary>The faces centred, upright, scaled to a longest side, and rounded to whole units.</summary>
    private static IEnumerable<Vector3[]> Fitted(List<Vector3[]> faces, int size, bool zUp)
    {
        Vector3 least = faces.SelectMany(face => face).Aggregate(Vector3.Min);
        Vector3 most = faces.SelectMany(face => face).Aggregate(Vector3.Max);
        Vector3 centre = (least + most) / 2, extent = most - least;
        float scale = size / Math.Max(extent.X, Math.Max(extent.Y, extent.Z));
        scale = float.IsFinite(scale) ? scale : 0;
        Vector3 Upright(Vector3 point) => zUp ? new(point.X, point.Z, -point.Y) : point;
        return faces.Select(face => face.Select(point => Vector3.Round(Upright(point - centre) * scale)).ToArray());
    }

    private static Vector3[] WithoutRepeats(Vector3[] face) =>
        [.. face.Where((corner, i) => corner != face[(i + 1) % face.Length])];

    /// <summary>The face as it is if it is flat and convex, and otherwise as triangles, by cutting off ears.</summary>
    private static IEnumerable<Vector3[]> Split(Vector3[] face)
    {
        Vector3 normal = face.Select((corner, i) => Vector3.Cross(corner - face[0], face[(i + 1) % face.Length] - face[0]))
            .Aggregate(Vector3.Zero, Vector3.Add);
        List<Vector3> left = normal == Vector3.Zero ? [] : [.. face];

        float Bend(Vector3 a, Vector3 b, Vector3 c) => Vector3.Dot(Vector3.Cross(b - a, c - a), normal);
        Vector3[] TriangleAt(int i) => [left[i], left[(i + 1) % left.Count], left[(i + 2) % left.Count]];
        bool IsInside(Vector3 point, Vector3[] t) =>
            Bend(t[0], t[1], point) >= 0 && Bend(t[1], t[2], point) >= 0 && Bend(t[2], t[0], point) >= 0;
        bool IsEar(Vector3[] t) => Bend(t[0], t[1], t[2]) > 0 && !left.Except(t).Any(other => IsInside(other, t));
        bool IsFlat() => left.All(corner => Math.Abs(Vector3.Dot(corner - face[0], normal)) <= normal.Length());

        // A star bends the same way at every corner, so each corner is held against each edge.
        bool IsConvex() =>
            Enumerable.Range(0, left.Count).Select(TriangleAt).All(t => left.All(corner => Bend(t[0], t[1], corner) >= 0));

        if (left.Count is >= 3 and <= Mesh.MostCorners && IsFlat() && IsConvex())
        {
            yield return face;
            yield break;
        }

        while (left.Count >= 3)
        {
            // A face that crosses itself may have no ear, and loses its first corner.
            int at = Enumerable.Range(0, left.Count).FirstOrDefault(i => IsEar(TriangleAt(i)));
            yield return TriangleAt(at);
            left.RemoveAt((at + 1) % left.Count);
        }
    }
}
