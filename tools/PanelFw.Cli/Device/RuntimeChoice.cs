namespace PanelFw.Cli;

/// <summary>The runtime to install: nanoff's target, a version if the user named one, and a folder if it is not to be downloaded.</summary>
internal sealed record RuntimeChoice(string Target, Version? Named = null, string? Archive = null)
{
    internal const string Loss = "The program, the pages, the calibration, kept values, Wi-Fi settings and every other file are lost.";

    /// <summary>The releases whose native code matches the packages in Directory.Packages.props.</summary>
    internal static readonly Version Series = new(1, 17);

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

    /// <summary>The last build of <see cref="Series"/>, or failing that, of version 1.</summary>
    internal Version Among(Version[] offered)
    {
        if (offered.Where(version => version.Major == Series.Major).MaxBy(version => (version.Minor == Series.Minor, version)) is { } best)
        {
            return best;
        }

        string others = offered.Length == 0 ? "" : $", only {string.Join(", ", offered.AsEnumerable())}";
        string cure = Archive is null
            ? "It lists only the last month's. Name an older one with --runtime-version; nanoff's README links to all of them."
            : $"Put one in {Archive} with 'nanoff --updatearchive', or name one that is there with --runtime-version.";
        throw PanelException.Failure($"nanoff lists no version {Series.Major} of the runtime {Target}{others}. {cure}");
    }
}
