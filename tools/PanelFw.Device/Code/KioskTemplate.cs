using System.Text;

namespace PanelFw.Device;

/// <summary>Fills a folder with the files that a new kiosk starts from.</summary>
internal static class KioskTemplate
{
    internal const string Starter = "starter";

    internal static readonly string[] Samples =
        [Starter, "cafe", "machine", "plate", "printer", "shop", "thermostat", "visitor", "wall", "welcome", "widgets"];

    private const string SchemaName = "kiosk.schema.json";

    /// <summary>Throws, and writes nothing, if that would replace any file but the schema.</summary>
    /// <param name="folder">Where they go.</param>
    /// <param name="sample">The one to copy, or null to keep the kiosk.json that is there.</param>
    /// <param name="withCode">Whether to add a C# project, unless the sample has its own.</param>
    /// <param name="schema">The JSON schema of kiosk.json.</param>
    /// <param name="board">The board to write it for, or null for the sample's own.</param>
    internal static void Write(string folder, string? sample, bool withCode, string schema, SampleBoard? board = null)
    {
        List<(string Name, byte[] Bytes)> named = sample is null ? [] : [.. SampleFiles(sample, board)];
        if (withCode && !named.Any(file => file.Name == CodeProject.NamesFile))
        {
            named.AddRange(CodeTemplate.Files(forStarter: sample == Starter));
        }

        // kiosk.json is the clearest one to name.
        (string Path, byte[] Bytes)[] files =
        [
            .. named.OrderBy(file => file.Name != CodeProject.KioskFileName)
                .Select(file => (Path.Combine(folder, file.Name), file.Bytes)),
        ];
        if (files.Select(file => file.Path).FirstOrDefault(Path.Exists) is { } taken)
        {
            throw PanelException.BadCall($"{taken} exists already. Choose another folder.");
        }

        OutputFiles.Write([
            .. files,
            OutputFiles.Text(Path.Combine(folder, SchemaName), schema),
            .. GitIgnore.Including(
                Path.Combine(folder, GitIgnore.FileName), GitIgnore.FailedLooks, NetworkFile.FileName, GitIgnore.Secrets),
        ]);
    }

    private static IEnumerable<(string Name, byte[] Bytes)> SampleFiles(string sample, SampleBoard? board) =>
        from source in Directory.GetFiles(Sources.Sample(sample), "*", SearchOption.AllDirectories)
        let name = Path.GetRelativePath(Sources.Sample(sample), source)
        where name[0] != '.'
        select (name, name == CodeProject.KioskFileName ? KioskFile(source, board) : File.ReadAllBytes(source));

    // The samples share one schema, in the folder above them.
    private static byte[] KioskFile(string source, SampleBoard? board)
    {
        string kiosk = File.ReadAllText(source).Replace($"../{SchemaName}", SchemaName, StringComparison.Ordinal);
        return Encoding.UTF8.GetBytes(board?.ApplyTo(kiosk) ?? kiosk);
    }
}
