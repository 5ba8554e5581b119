namespace PanelFw.Device;

/// <summary>What a running panel says of itself: its answers to <c>version</c> and <c>status</c>.</summary>
internal sealed record PanelReport(string Version, string Status)
{
    internal const string NeedsCode = "This kiosk has widgets in C#, and the panel runs none. Use 'panel flash'.";

    /// <summary>A panel that is in trouble may have C# and not be running it, and must still take a cure.</summary>
    internal bool LacksCode =>
        !Version.Contains(" csharp=1", StringComparison.Ordinal) && Status.Contains(" trouble=\"\" ", StringComparison.Ordinal);

    internal bool IsOnABroker => Status.Contains("\" mqtt=\"", StringComparison.Ordinal);
}
