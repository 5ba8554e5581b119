using Mono.Cecil;

namespace PanelFw.Device;

/// <summary>The .pe files that a program needs, in the order that the runtime loads them: references first.</summary>
internal sealed class DeviceImage
{
    private const string LaunchedSuite = "NFUnitTest";
    private const string TestFramework = "nanoFramework.TestFramework";
    private const string TestLauncher = "nanoFramework.UnitTestLauncher";

    private readonly Dictionary<string, string> _assemblies;
    private readonly List<string> _parts = [];

    /// <param name="assemblies">The program, then everything that it may refer to. What it does not is left out.</param>
    internal DeviceImage(IReadOnlyList<string> assemblies)
    {
        _assemblies = assemblies.DistinctBy(Path.GetFileNameWithoutExtension)
            .ToDictionary(path => Path.GetFileNameWithoutExtension(path));
        Include(Path.GetFileNameWithoutExtension(assemblies[0]));

        // A test assembly has no Main. The framework's package brings one, which finds the tests by name.
        if (_assemblies.ContainsKey(LaunchedSuite) && _assemblies.TryGetValue(TestFramework, out string? framework))
        {
            _parts.Add(Existing(Path.Combine(Path.GetDirectoryName(framework)!, $"{TestLauncher}.pe")));
        }
    }

    internal IReadOnlyList<string> Parts => _parts;

    /// <summary>What it was built from, which tells the boards that it suits.</summary>
    internal DeviceProgram? Program { get; set; }

    /// <summary>A sentence for the user, if trimming had to leave some library whole.</summary>
    internal string? WhyWhole { get; private set; }

    /// <summary>What the runtime's tables for these assemblies take of a board's heap.</summary>
    internal int TableBytes => _parts.Sum(part => new PeFile(part).TableBytes);

    /// <summary>The deployable form: each part padded with zeros to a multiple of four bytes.</summary>
    internal byte[] ToBytes() =>
        [.. _parts.Select(File.ReadAllBytes).SelectMany(part => part.Concat(new byte[-part.Length & 3]))];

    /// <summary>
    /// Each part's name, and the checksum of the native methods that it expects of the runtime: 0 if it has none.
    /// </summary>
    internal IEnumerable<(string Name, uint Checksum)> NativeChecksums() =>
        _parts.Select(part => (Path.GetFileNameWithoutExtension(part), new PeFile(part).NativeChecksum));

    /// <summary>Puts trimmed copies in place of the libraries, which are the parts that are not beside the program.</summary>
    /// <param name="folder">Where to write them.</param>
    internal void TrimLibraries(string folder)
    {
        PeFile[] files = [.. _parts.Select(part => new PeFile(part))];
        PeFile[] own = Array.FindAll(files, file => Path.GetDirectoryName(file.Location) == Path.GetDirectoryName(_parts[^1]));
        LibraryTrim trim = new(own, [.. files.Except(own)]);
        string Trimmed(PeFile library)
        {
            string path = Path.Combine(Directory.CreateDirectory(folder).FullName, Path.GetFileName(library.Location));
            File.WriteAllBytes(path, trim.Write(library));
            return path;
        }

        WhyWhole = trim.WhyWhole;
        _parts.Clear();
        _parts.AddRange(files.Where(trim.IsNeeded).Select(file => trim.IsWhole(file) ? file.Location : Trimmed(file)));
    }

    private static string Existing(string part) =>
        File.Exists(part) ? part : throw PanelException.Failure(
            $"{part} is missing. Its package is not one for nanoFramework, or is damaged; restore it again.");

    private void Include(string name)
    {
        string path = _assemblies.GetValueOrDefault(name)
            ?? throw PanelException.Failure($"The firmware needs the assembly {name}, which none of its packages has.");
        string part = Existing(Path.ChangeExtension(path, "pe"));
        if (!_parts.Contains(part))
        {
            using ModuleDefinition module = ModuleDefinition.ReadModule(path);
            foreach (AssemblyNameReference reference in module.AssemblyReferences)
            {
                Include(reference.Name);
            }

            _parts.Add(part);
        }
    }
}
