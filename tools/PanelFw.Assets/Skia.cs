namespace PanelFw.Assets;

/// <summary>Skia's native library, which the tool's package for other platforms lacks.</summary>
internal static class Skia
{
    /// <summary>Whether a problem is that it did not load.</summary>
    internal static bool IsMissing(Exception problem) => problem.GetBaseException() is DllNotFoundException;

    /// <summary>The failure for that, given what needs it, such as "Icons are drawn".</summary>
    internal static PanelException Missing(string work) =>
        PanelException.Failure($"{work} by Skia, which did not load. It runs on Windows, macOS and Linux, on x64 and arm64.");
}
