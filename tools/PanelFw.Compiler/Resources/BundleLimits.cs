namespace PanelFw.Compiler.Resources;

/// <summary>The limits of a bundle that the firmware has no need to know.</summary>
internal static class BundleLimits
{
    /// <summary>The bytes that the deployment partition has room for, beside the firmware.</summary>
    internal const int MostFlashed = 1_200_000;
}
