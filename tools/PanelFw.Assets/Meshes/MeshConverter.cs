using System.Numerics;
using PanelFw.Solids;

namespace PanelFw.Assets;

/// <summary>Turns a model into the words that the firmware's Mesh takes: centred, scaled to fit, and in flat convex faces.</summary>
internal static class MeshConverter
{
    private const int MostFaces = 20_000;

    // What a world needs for each face that it has room for, and for each vertex of its largest mesh.
    private const int BytesAFace = 120;
    private const int BytesAVertex = 28;

    internal static short[] Convert(string path, int size, bool zUp, int memory, out int heap)
    {
        List<Vector3[]> read = MeshFile.Read(path);
        if (read.Count > MostFaces || read.Sum(face => (long)face.Length) > 100_000 || read.Any(face => face.Length > 1000))
        {
            long triangles = read.Sum(face => face.Length - 2L), points = read.SelectMany(face => face).Distinct().Count();
            long advised = Advised(triangles, points, ((8 + BytesAFace) * triangles) + ((6 + BytesAVertex) * points), memory);
            throw PanelException.BadInput(path, 1, $"It has {read.Count:N0} faces. A model may have {MostFaces:N0}, with 100,000 corners in all and 1,000 in one. "
                + $"Simplify it to about {advised:N0} faces of three corners.");
        }

        (Vector3 least, Vector3 most) = (read.SelectMany(face => face).Aggregate(Vector3.Min), read.SelectMany(face => face).Aggregate(Vector3.Max));
        float scale = size / Math.Max((most - least).X, Math.Max((most - least).Y, (most - least).Z));
        scale = float.IsFinite(scale) ? scale : 0;
        Vector3 Fit(Vector3 point) => Vector3.Round((zUp ? Turn(point - ((least + most) / 2)) : point - ((least + most) / 2)) * scale);
        Vector3[][] faces = [.. read.Select(face => face.Select(Fit).ToArray()).Select(face => face.Where((corner, i) => corner != face[(i + 1) % face.Length]).ToArray()).SelectMany(Split)];
        Dictionary<Vector3, int> vertices = faces.SelectMany(face => face).Distinct().Index().ToDictionary(vertex => vertex.Item, vertex => vertex.Index);
        int[] words = [vertices.Count, .. vertices.Keys.SelectMany(v => new[] { (int)v.X, (int)v.Y, (int)v.Z }), .. faces.SelectMany(face => face.Select(corner => vertices[corner]).Prepend(face.Length))];
        heap = (2 * words.Length) + (BytesAFace * faces.Length) + (BytesAVertex * vertices.Count);
        return faces.Length == 0 ? throw PanelException.BadInput(path, 1, "None of its faces has any area at this size. Check the model, or raise --size.")
            : vertices.Count > short.MaxValue ? throw PanelException.BadInput(path, 1, $"It has {vertices.Count:N0} vertices, and a mesh holds {short.MaxValue:N0}. Simplify it, or split it into parts.")
            : heap > memory ? throw PanelException.BadInput(path, 1, $"Its {faces.Length:N0} faces need {heap:N0} bytes of heap, more than the {memory:N0} they may. "
                + $"Simplify it to about {Advised(faces.Length, vertices.Count, heap, memory):N0} faces, or raise --memory for a board with PSRAM.")
            : [.. words.Select(word => (short)word)];
    }

    /// <summary>The most faces that keep within every limit, if vertices and bytes go down nearly with them.</summary>
    private static long Advised(long faces, long vertices, long bytes, int memory) => Math.Min(Math.Min(faces, MostFaces), Math.Min(faces * memory / bytes, faces * short.MaxValue / vertices) * 49 / 50);

    private static Vector3 Turn(Vector3 point) => new(point.X, point.Z, -point.Y);

    /// <summary>The face as it is if it is flat and convex, and otherwise as triangles, by cutting off ears.</summary>
    private static IEnumerable<Vector3[]> Split(Vector3[] face)
    {
        Vector3 normal = face.Select((corner, i) => Vector3.Cross(corner - face[0], face[(i + 1) % face.Length] - face[0])).Aggregate(Vector3.Zero, Vector3.Add);
        float Bend(Vector3 a, Vector3 b, Vector3 c) => Vector3.Dot(Vector3.Cross(b - a, c - a), normal);
        List<Vector3> left = normal == Vector3.Zero ? [] : [.. face];
        Vector3[] Ear(int i) => [left[i], left[(i + 1) % left.Count], left[(i + 2) % left.Count]];

        // A star bends the same way at every corner, so each corner is held against each edge.
        if (left.Count is >= 3 and <= Mesh.MostCorners && left.All(corner => Math.Abs(Vector3.Dot(corner - face[0], normal)) <= normal.Length())
            && Enumerable.Range(0, left.Count).Select(Ear).All(ear => left.All(corner => Bend(ear[0], ear[1], corner) >= 0)))
        {
            yield return face;
            yield break;
        }

        while (left.Count >= 3)
        {
            // A face that crosses itself may have no ear, and loses its first corner.
            int at = Enumerable.Range(0, left.Count).FirstOrDefault(i => Ear(i) is var ear && Bend(ear[0], ear[1], ear[2]) > 0
                && !left.Except(ear).Any(other => Bend(ear[0], ear[1], other) >= 0 && Bend(ear[1], ear[2], other) >= 0 && Bend(ear[2], ear[0], other) >= 0));
            yield return Ear(at);
            left.RemoveAt((at + 1) % left.Count);
        }
    }
}
