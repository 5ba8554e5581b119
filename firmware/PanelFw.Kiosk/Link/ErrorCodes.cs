namespace PanelFw.Kiosk;

/// <summary>
/// What ends the answers that a program must tell apart. A code comes last, so that a host that knows none sees only a
/// longer reason. docs/link.md lists them.
/// </summary>
internal static class ErrorCodes
{
    /// <summary>A read or a write of the flash failed. Any upload has been given up.</summary>
    internal const string Flash = " [flash]";

    /// <summary>A line of an upload came while none was under way.</summary>
    internal const string NoUpload = " [no-upload]";

    /// <summary>The texts' area is full.</summary>
    internal const string NoRoom = " [no-room]";
}
