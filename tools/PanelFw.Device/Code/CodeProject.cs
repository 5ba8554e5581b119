namespace PanelFw.Device;

/// <summary>
/// The C# project beside a kiosk.json. What the tool makes for it is in .panel, which git ignores: where the tool is, what to
/// compile against, and all that is built.
/// </summary>
internal sealed class CodeProject
{
    /// <summary>As build/Kiosk.props has it.</summary>
    internal const string AssemblyName = "Kiosk.Code";

    internal const string KioskFileName = "kiosk.json";

    /// <summary>The source file that has the kiosk's names.</summary>
    internal const string NamesFile = "Kiosk.g.cs";

    // What a project imports to say that it is a kiosk's. Any other may lie beside kiosk.json, such as its host's.
    private const string Import = "$(KioskCode)";

    private CodeProject(string kiosk, string file) => (Kiosk, File) = (kiosk, file);

    /// <summary>The path of its kiosk.json.</summary>
    internal string Kiosk { get; }

    internal string File { get; }

    internal string Folder => Path.GetDirectoryName(File)!;

    internal SourcePlaces Places => new(Folder, Path.GetFileName(File));

    /// <summary>Its files and the folders that they are in, which change when one is added.</summary>
    internal string[] Inputs => [File, .. Sources(Path.GetFullPath(Path.Combine(Folder, ".")))];

    /// <summary>The project that goes with a kiosk.json, or null.</summary>
    internal static CodeProject? Beside(string kiosk)
    {
        string folder = Path.GetDirectoryName(kiosk)!, full = Path.GetFullPath(Path.Combine(folder, "."));
        string[] projects =
            Directory.Exists(full) && KioskFileName.Equals(Path.GetFileName(kiosk), StringComparison.OrdinalIgnoreCase)
            ? [.. Directory.GetFiles(full, "*.csproj").Where(IsKioskProject).Order(StringComparer.Ordinal)]
            : [];
        return projects switch
        {
            [] => null,
            [var only] => new(kiosk, Path.Combine(folder, Path.GetFileName(only))),
            _ => throw PanelException.BadInput(kiosk, 1, "A kiosk has one C# project, "
                + $"and this has {string.Join(" and ", projects.Select(Path.GetFileName))}. Move all but one away."),
        };
    }

    /// <summary>A file of the tool's own for this project.</summary>
    internal string Own(params string[] names) => Path.GetFullPath(Path.Combine([Folder, ".panel", .. names]));

    /// <summary>Writes the names, and points the project at this tool.</summary>
    internal void Prepare(string names)
    {
        string settings = Settings();
        if (!OutputFiles.Holds(Own("Panel.props"), settings))
        {
            OutputFiles.Write([.. DeviceReferences.Files().Select(file => (Own("device", file.Name), file.Bytes))]);
            OutputFiles.Write(OutputFiles.Text(Own(".gitignore"), "*\n"), OutputFiles.Text(Own("Panel.props"), settings));
        }

        OutputFiles.Update(Path.Combine(Folder, NamesFile), names);
        OutputFiles.Write((Own("names.stamp"), []));
    }

    private static bool IsKioskProject(string project) => InputFile.ReadText(project).Contains(Import, StringComparison.Ordinal);

    private static IEnumerable<string> Sources(string folder) =>
    [
        .. Directory.GetFiles(folder, "*.cs").Where(path => Path.GetFileName(path) != NamesFile),
        .. Directory.GetDirectories(folder)
            .Where(path => Path.GetFileName(path) is not (['.', ..] or "tests") && new DirectoryInfo(path).LinkTarget is null)
            .SelectMany(path => Sources(path).Prepend(path)),
    ];

    private static string Escaped(string folder) =>
        Dotnet.Escaped(Path.TrimEndingDirectorySeparator(folder) + Path.DirectorySeparatorChar);

    // The build's id is here so that a new tool at the old place writes all of .panel anew.
    private static string Settings() => $"""
        <!-- Written by panel, for this computer. Build {Files.Sources.Build}. -->
        <Project>
          <PropertyGroup>
            <PanelHome>{Escaped(Files.Sources.Home)}</PanelHome>
            <RepositoryRoot>{Escaped(Files.Sources.Root)}</RepositoryRoot>
            <KioskFolder>$([MSBuild]::NormalizeDirectory('$(MSBuildThisFileDirectory)', '..'))</KioskFolder>
            <KioskCode>$(RepositoryRoot)build/Kiosk.props</KioskCode>
            <KioskTests>$(RepositoryRoot)build/KioskTests.props</KioskTests>
            <ArtifactsPath Condition="'$(ArtifactsPath)' == ''">$(MSBuildThisFileDirectory)artifacts</ArtifactsPath>
            <DirectoryBuildTargetsPath>none</DirectoryBuildTargetsPath>
            <DirectoryPackagesPropsPath>$(RepositoryRoot)Directory.Packages.props</DirectoryPackagesPropsPath>
            <ImportDirectoryPackagesProps Condition="'$(ForDevice)' != 'true'">false</ImportDirectoryPackagesProps>
          </PropertyGroup>
        </Project>

        """;
}
