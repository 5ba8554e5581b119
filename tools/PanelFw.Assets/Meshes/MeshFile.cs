using System.Globalization;
using System.Numerics;
using System.Runtime.InteropServices;

namespace PanelFw.Assets;

/// <summary>Reads the faces of an OBJ file, or of an STL file in text or binary.</summary>
internal static class MeshFile
{
    private const int StlHeader = 84;
    private const int StlRecord = 50;

    internal static List<Vector3[]> Read(string path)
    {
        // A binary STL may begin with "solid" too, so its length tells.
        byte[] bytes = InputFile.ReadBytes(path, AssetLimits.LargestFile);
        long expected = bytes.Length < StlHeader ? -1 : StlHeader + (StlRecord * (long)BitConverter.ToUInt32(bytes, StlHeader - 4));
        bool binary = expected == bytes.Length || (InputFile.WideEncoding(bytes) is null && bytes.AsSpan().Contains((byte)0));
        List<Vector3[]> faces = !binary ? ReadText(path, bytes)
            : expected >= StlHeader && expected <= bytes.Length ? [.. bytes[StlHeader..(int)expected].Chunk(StlRecord).Select(record => MemoryMarshal.Cast<byte, Vector3>(record.AsSpan(12, 36)).ToArray())]
            : throw PanelException.BadInput(path, 1, "This is not an OBJ or STL file, or it is a binary STL that is cut short. Export it again.");
        return faces.Count == 0 ? throw PanelException.BadInput(path, 1, "There are no faces in it. Check that it is an OBJ or STL file with a surface.")
            : faces.Any(face => face.Any(corner => !(Vector3.Abs(corner).LengthSquared() < float.MaxValue))) ? throw PanelException.BadInput(path, 1, "A coordinate is not a number, or is too large. Export it again.")
            : faces;
    }

    private static List<Vector3[]> ReadText(string path, byte[] bytes)
    {
        using StringReader reader = new(InputFile.AsciiText(bytes));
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
            string[] words = line.Split('#')[0].Replace("\u00C2\u00A0", " ", StringComparison.Ordinal).ToLowerInvariant().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            switch (words)
            {
                case ["v" or "vertex", ..]:
                    (words[0] == "v" ? vertices : loop).Add(Point(words) ?? throw Wrong("A vertex is three numbers, such as 1.5 0 -2."));
                    break;
                case ["f", ..]:
                    faces.Add(words.Length < 4 ? throw Wrong("A face has at least three corners.") : [.. words[1..].Select(word =>
                        int.TryParse(word.Split('/')[0], CultureInfo.InvariantCulture, out int index) && index != 0 && index >= -vertices.Count && index <= vertices.Count
                            ? vertices[index > 0 ? index - 1 : vertices.Count + index]
                            : throw Wrong($"'{word}' is not one of the {vertices.Count} vertices so far, which count from 1."))]);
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

        // A survey's model may lie millions of units from the origin, where a float has no fractions. So it is measured from its first corner.
        return open || loop.Count > 0 ? throw PanelException.BadInput(path, number, "The file ends before 'endsolid', so it is cut short. Export it again.")
            : [.. faces.Select(face => face.Select(corner => corner.From(faces[0][0])).ToArray())];
    }

    private static Place? Point(string[] words) => words is [_, var x, var y, var z, ..]
        && double.TryParse(x, NumberStyles.Float, CultureInfo.InvariantCulture, out double across)
        && double.TryParse(y, NumberStyles.Float, CultureInfo.InvariantCulture, out double up)
        && double.TryParse(z, NumberStyles.Float, CultureInfo.InvariantCulture, out double ahead) ? new(across, up, ahead) : null;

    private readonly record struct Place(double X, double Y, double Z)
    {
        internal Vector3 From(Place origin) => new((float)(X - origin.X), (float)(Y - origin.Y), (float)(Z - origin.Z));
    }
}
