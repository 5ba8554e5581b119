namespace PanelFw.Assets;

/// <summary>
/// The default typeface: Inter, by Rasmus Andersson and the Inter Project Authors, under the SIL Open Font License 1.1.
/// </summary>
internal static class Inter
{
    /// <summary>The file for a name such as "inter" or "inter-bold", or null if the name is not one of the family.</summary>
    internal static byte[]? Find(string name)
    {
        string wanted = $"fonts/{(name.Equals("inter", StringComparison.OrdinalIgnoreCase) ? "inter-regular" : name)}";
        string? found = typeof(Inter).Assembly.GetManifestResourceNames()
            .FirstOrDefault(resource => resource.Equals(wanted, StringComparison.OrdinalIgnoreCase));
        if (found is null)
        {
            return null;
        }

        using BinaryReader file = new(typeof(Inter).Assembly.GetManifestResourceStream(found)!);
        return file.ReadBytes((int)file.BaseStream.Length);
    }
}
