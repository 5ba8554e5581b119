using System.Globalization;
using System.Numerics;
using System.Runtime.InteropServices;

namespace PanelFw.Assets;

/// <summary>Reads the faces of an OBJ file, or of an STL file in text or binary.</summary>
internal static class MeshFile
{
    private const int StlHeader = 84;
    private const int StlRecord = 50;

    // Its UTF-8, as that reads in Latin-1.
    private const string NoBreakSpace = "\u00C2\u00A0";

    internal static List<Vector3[]> Read(string path)
    {
        // A binary STL may begin with "solid" too, so its length tells.
        byte[] bytes = InputFile.ReadBytes(path, AssetLimits.LargestFile);
        string? text = BinaryLength(bytes) == bytes.Length ? null : InputFile.AsciiText(bytes);
        List<Vector3[]> faces = text is null || text.Contains('\0', StringComparison.Ordinal)
            ? ReadBinary(path, bytes)
            : ReadText(path, text);
        if (faces.Count == 0)
        {
            throw PanelException.BadInput(
                path, 1, "There are no faces in it. Check that it is an OBJ or STL file with a surface.");
        }

        // NaN fails every comparison.
        return faces.SelectMany(face => face).All(corner => corner.LengthSquared() < float.MaxValue)
            ? faces
            : throw PanelException.BadInput(path, 1, "A coordinate is not a number, or is too large. Export it again.");
    }

    /// <summary>The length that a binary STL with this header would have.</summary>
    private static long BinaryLength(byte[] bytes) =>
        bytes.Length < StlHeader ? long.MaxValue : StlHeader + (StlRecord * (long)BitConverter.ToUInt32(bytes, StlHeader - 4));

    private static List<Vector3[]> ReadBinary(string path, byte[] bytes)
    {
        long length = BinaryLength(bytes);
        if (length > bytes.Length)
        {
            throw PanelException.BadInput(path, 1, "This is not an OBJ or STL file, or it is a binary STL that is cut short, "
                + "or UTF-16 with no byte order mark. Export it again.");
        }

        // A record is a normal, which is not needed, and then three corners.
        static Vector3[] Corners(byte[] record) => MemoryMarshal.Cast<byte, Vector3>(record.AsSpan(12, 36)).ToArray();
        return [.. bytes[StlHeader..(int)length].Chunk(StlRecord).Select(Corners)];
    }

    private static List<Vector3[]> ReadText(string path, string text)
    {
        using StringReader reader = new(text);
        List<Place> vertices = [], loop = [];
        List<Place[]> faces = [];
        bool open = false;
        int number = 0;
        while (reader.ReadLine() is { } line)
        {
            for (number++; line.EndsWith('\\') && !line.Contains('#', StringComparison.Ordinal); number++)
            {
                line = $"{line[..^1]} {reader.ReadLine()}";
            }

            PanelException Wrong(string message) => PanelException.BadInput(path, number, message);
            Place Vertex(string word)
            {
                bool isNumber = int.TryParse(word.Split('/')[0], CultureInfo.InvariantCulture, out int index);
                return isNumber && index != 0 && index >= -vertices.Count && index <= vertices.Count
                    ? vertices[index > 0 ? index - 1 : vertices.Count + index]
                    : throw Wrong($"'{word}' is not one of the {vertices.Count} vertices so far, which count from 1.");
            }

            string[] words = line.Split('#')[0].Replace(NoBreakSpace, " ", StringComparison.Ordinal).ToLowerInvariant()
                .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            switch (words)
            {
                case ["v" or "vertex", ..]:
                    Place point = Point(words) ?? throw Wrong("A vertex is three numbers, such as 1.5 0 -2.");
                    (words[0] == "v" ? vertices : loop).Add(point);
                    break;
                case ["f", ..]:
                    faces.Add(words.Length < 4
                        ? throw Wrong("A face has at least three corners.")
                        : [.. words[1..].Select(Vertex)]);
                    break;
                case ["endloop", ..]:
                    faces.Add(loop.Count >= 3 ? [.. loop] : throw Wrong("A facet has at least three vertices."));
                    loop.Clear();
                    break;
                case ["solid" or "endsolid", ..]:
                    open = words[0] == "solid";
                    break;
            }
        }

        if (open || loop.Count > 0)
        {
            throw PanelException.BadInput(path, number, "The file ends before 'endsolid', so it is cut short. Export it again.");
        }

        // A survey's model may lie millions of units from the origin, where a float has no fractions.
        // So it is measured from its first corner.
        return [.. faces.Select(face => face.Select(corner => corner.From(faces[0][0])).ToArray())];
    }

    private static Place? Point(string[] words) => words is [_, var x, var y, var z, ..]
        && double.TryParse(x, NumberStyles.Float, CultureInfo.InvariantCulture, out double pointX)
        && double.TryParse(y, NumberStyles.Float, CultureInfo.InvariantCulture, out double pointY)
        && double.TryParse(z, NumberStyles.Float, CultureInfo.InvariantCulture, out double pointZ)
            ? new(pointX, pointY, pointZ) : null;

    private readonly record struct Place(double X, double Y, double Z)
    {
        internal Vector3 From(Place origin) => new((float)(X - origin.X), (float)(Y - origin.Y), (float)(Z - origin.Z));
    }
}
