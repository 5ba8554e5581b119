namespace PanelFw.Device;

/// <summary>
/// The runtime to install: nanoff's target, a version if the user named one, and a folder if it is not to be downloaded.
/// </summary>
internal sealed record RuntimeChoice(string Target, Version? Named = null, string? Archive = null)
{
    internal const string Loss =
        "The program, the pages, the calibration, kept values, Wi-Fi settings and every other file are lost.";

    /// <summary>The releases whose native code matches the packages in Directory.Packages.props.</summary>
    internal static readonly Version Series = new(1, 17);

    // Builds that are reported to run those packages. docs/flashing.md has the source of each.
    private static readonly Dictionary<string, Version> s_known = new() { ["ESP32_REV3"] = new(1, 17, 0, 334) };

    /// <summary>Whether all of the flash is erased first, through the chip's own boot loader.</summary>
    internal bool Erases { get; init; }

    internal static Version ParseVersion(string text)
    {
        if (!Version.TryParse(text, out Version? version) || version.Revision < 0)
        {
            throw PanelException.BadCall($"--runtime-version is four numbers, as in {Series}.0.123, not '{text}'.");
        }

        return version.Major == Series.Major
            ? version
            : throw PanelException.BadCall($"--runtime-version must start with {Series.Major}: {version} cannot run PanelFw.");
    }

    /// <summary>The target and a build of it, in words. Null is the newest.</summary>
    internal string Describe(Version? build) => build is null ? $"{Target}, in its newest build," : $"{Target} {build}";

    /// <summary>The builds to try, best first. Null is the newest, which nanoff finds at any age.</summary>
    /// <param name="listed">What nanoff lists, which is only from the last month.</param>
    /// <param name="own">The board's own build, if that suits the firmware.</param>
    internal Version?[] Candidates(Version[] listed, Version? own = null)
    {
        Version[] offered = [.. listed.Union(Archived())];
        List<Version?> builds =
        [
            .. offered.Where(version => version.Major == Series.Major)
                .OrderByDescending(version => (version.Minor == Series.Minor, version)),
        ];
        if (Archive is null)
        {
            builds.AddRange(offered.Length == 0 ? [null] : []);
            builds.AddRange(new[] { s_known.GetValueOrDefault(Target), own }.OfType<Version>());
        }

        if (builds.Count > 0)
        {
            return [.. builds.Distinct()];
        }

        string others = offered.Length == 0 ? "" : $", only {string.Join(", ", offered.AsEnumerable())}";
        string cure = Archive is null
            ? "It lists only the last month's. Name an older one with --runtime-version; nanoff's README links to all of them."
            : $"Put one in {Archive} with 'nanoff --updatearchive'.";
        throw PanelException.Failure($"nanoff lists no version {Series.Major} of the runtime {Target}{others}. {cure}");
    }

    // nanoff lists any three of them.
    private IEnumerable<Version> Archived() => (Archive is null ? [] : Directory.GetFiles(Archive, $"{Target}-*.zip"))
        .Select(zip => Path.GetFileNameWithoutExtension(zip)[(Target.Length + 1)..])
        .Select(number => Version.TryParse(number, out Version? build) ? build : null)
        .OfType<Version>();
}
