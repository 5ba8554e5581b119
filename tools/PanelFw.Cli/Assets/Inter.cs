using System.Reflection;
using Mono.Cecil;

namespace PanelFw.Cli;

/// <summary>
/// The default typeface: Inter, by Rasmus Andersson and the Inter Project Authors, under the SIL Open Font License 1.1.
/// The build embeds the Avalonia.Fonts.Inter package's assembly, which holds the TrueType files.
/// </summary>
internal static class Inter
{
    private static readonly Lazy<Dictionary<string, byte[]>> s_files = new(Unpack);

    /// <summary>The file for a name such as "inter" or "inter-bold", or null if the name is not one of the family.</summary>
    internal static byte[]? Find(string name) =>
        name.StartsWith("inter", StringComparison.OrdinalIgnoreCase) ? s_files.Value.GetValueOrDefault($"/Assets/{(name.Length == 5 ? "inter-regular" : name)}.ttf") : null;

    // Avalonia's resource is the length of an index, the index (a version, a count, and a name, offset and size for each file), and the files.
    private static Dictionary<string, byte[]> Unpack()
    {
        using ModuleDefinition package = ModuleDefinition.ReadModule(Assembly.GetExecutingAssembly().GetManifestResourceStream("Inter"));
        byte[] bytes = package.Resources.OfType<EmbeddedResource>().Single().GetResourceData();
        using BinaryReader index = new(new MemoryStream(bytes));
        int start = sizeof(int) + index.ReadInt32();
        index.ReadInt32();
        Dictionary<string, byte[]> files = new(StringComparer.OrdinalIgnoreCase);
        for (int count = index.ReadInt32(); count > 0; count--)
        {
            files.Add(index.ReadString(), bytes.AsSpan(start + index.ReadInt32(), index.ReadInt32()).ToArray());
        }

        return files;
    }
}
