using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelFw.Device;

/// <summary>The runtime that is on a board, as <c>nanoff --devicedetails</c> describes it.</summary>
/// <param name="Target">The name that it was built under.</param>
/// <param name="Version">Its version.</param>
/// <param name="Built">The day on which it was compiled, if it says.</param>
/// <param name="Loaded">The assemblies of the program that it runs.</param>
/// <param name="Native">The checksum of each assembly for which it has native code.</param>
internal sealed partial record BoardRuntime(
    string Target, Version Version, DateOnly? Built, string[] Loaded, Dictionary<string, uint> Native)
{
    internal const string NetworkLibrary = "System.Net";

    /// <summary>From this nanoff on, the packets of a file have no field for the length of its name.</summary>
    internal static readonly Version NanoffOfNewFiles = new(2, 5, 158);

    // On this day the runtime's source still expected that field.
    private static readonly DateOnly s_oldFiles = new(2026, 7, 24);

    internal bool RunsPanelFw => Loaded.Contains(typeof(Esp32.KioskProgram).Assembly.GetName().Name);

    internal bool IsOnABroker => RunsPanelFw && Loaded.Contains(NetworkLibrary);

    /// <summary>Null if these are not a runtime's details.</summary>
    internal static BoardRuntime? Read(ToolResult details)
    {
        string[] lines = details.Lines;
        string Field(string name) =>
            lines.FirstOrDefault(line => line.StartsWith(name, StringComparison.Ordinal))?[name.Length..].Trim() ?? "";

        Dictionary<string, uint> native = [];
        foreach (Match line in lines.Select(line => NativeLine().Match(line)).Where(match => match.Success))
        {
            native[line.Groups["name"].Value] = Convert.ToUInt32(line.Groups["checksum"].Value, 16);
        }

        string[] loaded = [.. lines.SkipWhile(line => line != "Assemblies:").Skip(1)
            .TakeWhile(line => line != "Native Assemblies:").Select(line => line.Split(',')[0])];
        bool dated = DateOnly.TryParseExact(
            Field("Date:"), "MMM d yyyy", CultureInfo.InvariantCulture, DateTimeStyles.AllowWhiteSpaces, out DateOnly built);
        return native.Count > 0 && Version.TryParse(Field("CLR Version:"), out Version? version)
            ? new BoardRuntime(Field("Target:"), version, dated ? built : null, loaded, native)
            : null;
    }

    public override string ToString() => $"{Target} {Version}";

    /// <summary>
    /// Each reason why it would not run an image. Deploying checks none of them, and the board would stay dark and silent.
    /// </summary>
    internal string[] Mismatches(DeviceImage image) => Version.Major != RuntimeChoice.Series.Major
        ? [$"It is version {Version.Major} of nanoFramework, and the firmware is for version {RuntimeChoice.Series.Major}."]
        : [.. image.NativeChecksums().Select(part => Mismatch(part.Name, part.Checksum)).OfType<string>()];

    /// <summary>Whether it is known to take this nanoff's files for something else.</summary>
    internal bool MisreadsFilesOf(Version nanoff) => nanoff >= NanoffOfNewFiles && Built <= s_oldFiles;

    [GeneratedRegex(@"^(?<name>\S+) v[\d.]+, checksum 0x(?<checksum>[0-9A-F]{8})$")]
    private static partial Regex NativeLine();

    private string? Mismatch(string name, uint needed)
    {
        if (!Native.TryGetValue(name, out uint present))
        {
            return needed == 0 ? null : $"{name}: the firmware needs its native code, and the board has none.";
        }

        return present == needed ? null : $"{name}: the firmware needs checksum 0x{needed:X8}, and the board has 0x{present:X8}.";
    }
}
