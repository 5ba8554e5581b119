using System.Resources;
using Mono.Cecil;

namespace PanelFw.Device;

/// <summary>Byte arrays as a resource file, from which the device reads them by number.</summary>
internal static class BinaryResources
{
    /// <summary>Each array's id is its index. <paramref name="name"/> is what a ResourceManager is opened with.</summary>
    internal static EmbeddedResource Create(string name, IReadOnlyList<byte[]> arrays)
    {
        using MemoryStream file = new();
        using ResourceWriter writer = new(file);
        for (int id = 0; id < arrays.Count; id++)
        {
            writer.AddResource(NameFor(id), arrays[id]);
        }

        writer.Generate();
        return new EmbeddedResource($"{name}.resources", ManifestResourceAttributes.Public, file.ToArray());
    }

    // An id cannot be stated: the metadata processor takes a hash of the name. So names are tried until one gives it.
    private static string NameFor(int id) =>
        Enumerable.Range(0, int.MaxValue).Select(number => $"r{number}").First(name => Id(name) == id);

    // The .NET Framework's string hash, over the even and the odd letters, folded to 16 bits.
    private static short Id(string name)
    {
        Span<int> lanes = [0x15051505, 0x15051505];
        for (int i = 0; i < name.Length; i++)
        {
            lanes[i % 2] = (lanes[i % 2] * 33) ^ name[i];
        }

        int hash = lanes[0] + (lanes[1] * 1_566_083_941);
        return (short)(hash ^ (hash >> 16));
    }
}
