namespace PanelFw.Device;

/// <summary>What a running panel says of itself: its answers to <c>version</c> and <c>status</c>.</summary>
internal sealed record PanelReport(string Version, string Status)
{
    internal const string NeedsCode = "This kiosk has widgets in C#, and the panel runs none. Use 'panel flash'.";

    /// <summary>A panel that is in trouble may have C# and not be running it, and must still take a cure.</summary>
    internal bool LacksCode =>
        !Version.Contains(" csharp=1", StringComparison.Ordinal) && Status.Contains(" trouble=\"\" ", StringComparison.Ordinal);

    internal bool IsOnABroker => Status.Contains("\" mqtt=\"", StringComparison.Ordinal);

    /// <summary>Says which of a bundle's widgets firmware lacks that has answered <c>version</c> so; or null for none.</summary>
    /// <param name="version">The answer.</param>
    /// <param name="bundle">The bundle.</param>
    /// <param name="flash">The command that flashes its kiosk.</param>
    internal static string? MissingWidgets(string version, byte[] bundle, string flash)
    {
        const string Field = "widgets=";
        if (version.Split(' ').FirstOrDefault(word => word.StartsWith(Field, StringComparison.Ordinal)) is not { } has)
        {
            return null;
        }

        string[] wanted = Kiosk.WidgetKinds.NamesOf(BoardDrive.KindsIn(bundle)).Split(',', StringSplitOptions.RemoveEmptyEntries);
        return wanted.Except(has[Field.Length..].Split(',')).ToArray() is [_, ..] missing
            ? $"The panel must be flashed, since its firmware is without these widgets: {string.Join(", ", missing)}. "
                + $"Add --all-widgets if it is to take any kiosk from then on. With the panel on USB, run: {flash}"
            : null;
    }

    /// <summary>Why firmware that has answered <c>version</c> so cannot take this tool's bundles, or null if it can.</summary>
    internal static string? Mismatch(string version) =>
        version.Split(' ', '=') is ["ok", "bundle", var word, ..]
        && int.TryParse(word, out int read) && read != Kiosk.Bundle.Version
            ? $"The panel's firmware reads bundles of version {read}, and this tool writes {Kiosk.Bundle.Version}. "
                + (read < Kiosk.Bundle.Version ? "Use 'panel flash' once." : "Use a newer tool.")
            : null;
}
